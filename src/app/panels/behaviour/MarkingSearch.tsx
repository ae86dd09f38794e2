import { useState } from 'react';
import { describeMarking } from '../../../core/net/model.ts';
import { counted } from '../../../core/text.ts';
import { useInquiry } from '../../workers/inquiry.ts';
import { ConditionField, useConditionProblem } from './ConditionField.tsx';
import { Witness } from './Witness.tsx';

export function MarkingSearch() {
  const [condition, setCondition] = useState('');
  const isAsked = !useConditionProblem(condition) && condition.trim();
  const { answer, model, failure, isCurrent } = useInquiry('search', isAsked ? { condition } : undefined);
  const among = answer && !answer.complete ? ` among the ${counted(answer.explored, 'marking')} explored` : '';
  return (
    <div className="marking-search">
      <ConditionField label="Find a marking" value={condition} onChange={setCondition} />
      <div role="status" inert={!isCurrent} data-stale={!isCurrent || undefined}>
        {failure && <p>{failure.message}</p>}
        {answer && !answer.nearest && (
          <p>{answer.complete ? 'No reachable marking meets it.' : `Undecided: none meets it${among}.`}</p>
        )}
        {answer?.nearest && model && (
          <>
            <p>
              {`Met by ${counted(answer.count, 'marking')}${among}. `}
              <span className="muted">The nearest has {describeMarking(model.places, answer.nearest.marking)}.</span>
            </p>
            <Witness trace={answer.nearest} goal="the marking that was found" />
          </>
        )}
      </div>
    </div>
  );
}
