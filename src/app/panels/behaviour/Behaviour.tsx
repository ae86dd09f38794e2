import { Check, CircleHelp, X } from 'lucide-react';
import { caveatsOf } from '../../../core/states/behaviour/caveats.ts';
import { summarise } from '../../../core/states/behaviour/verdicts.ts';
import { answerOf, extentText, type Finding, findingsOf } from '../../../core/states/behaviour/wording.ts';
import { formatCount } from '../../../core/text.ts';
import { setUntimed } from '../../actions/timingActions.ts';
import { useCompiled } from '../../store/compiled.ts';
import { useDocument } from '../../store/document.ts';
import { raisedStateLimit, useStateLimit } from '../../store/stateLimit.ts';
import { Button } from '../../ui/Button.tsx';
import { Callout } from '../../ui/Callout.tsx';
import { useLights } from '../../ui/useLights.ts';
import { raiseStateLimit } from '../../workers/analysis.ts';
import { Section } from '../structure/Section.tsx';
import { Details } from './Details.tsx';
import { MarkingSearch } from './MarkingSearch.tsx';
import { useBehaviour } from './useBehaviour.ts';
import { Waiting } from './Waiting.tsx';
import { Witness } from './Witness.tsx';
import './Behaviour.css';

const ICONS = { yes: Check, no: X, undecided: CircleHelp };
const FAULTS: Partial<Record<Finding['property'], string>> = {
  Bounded: 'endless growth',
  'Free of deadlock': 'the deadlock',
  Live: 'a dead transition',
  Reversible: 'a marking with no way back',
};

/** What the net can do, read from its state graph. */
export function Behaviour() {
  const { model } = useCompiled();
  const untimed = useDocument(({ net }) => Boolean(net.untimed));
  const maxStates = useStateLimit((state) => state.maxStates);
  const reply = useBehaviour();
  const { answer, isCurrent } = reply;
  if (!model || model.places.length + model.transitions.length === 0) return null;
  const meaning = (
    <>
      From the initial marking.
      <label className="untimed-switch" title="Ignore delays, weights and priorities: whatever is enabled can fire">
        <input type="checkbox" checked={untimed} onChange={({ target }) => setUntimed(target.checked)} />
        Untimed
      </label>
    </>
  );
  return (
    <Section
      title="Behaviour"
      gist={answer ? summarise(answer) || 'undecided' : undefined}
      meaning={meaning}
      standing={{ isStale: !!answer && !isCurrent, failure: undefined }}
      startsOpen
    >
      <div className="behaviour">
        {!answer && <Waiting reply={reply} />}
        {answer && reply.model && (
          <div className="behaviour-verdicts" inert={!isCurrent}>
            <p className="muted">
              {extentText(answer)}.{' '}
              {answer.bounded === null && (
                <Button variant="link" onClick={raiseStateLimit}>
                  Explore up to {formatCount(raisedStateLimit(maxStates))} states
                </Button>
              )}
            </p>
            <ul>
              {findingsOf(answer).map((finding) => (
                <Verdict key={finding.property} finding={finding} />
              ))}
            </ul>
            {caveatsOf(model).map((caveat) => (
              <Callout key={caveat} tone="info">
                <p>{caveat}</p>
              </Callout>
            ))}
            <Details behaviour={answer} model={reply.model} />
          </div>
        )}
        <MarkingSearch />
      </div>
    </Section>
  );
}

function Verdict({ finding: { property, holds, detail, nodes = [], witness } }: { finding: Finding }) {
  const answer = answerOf(holds);
  const Icon = ICONS[answer];
  return (
    <li className="behaviour-verdict" data-answer={answer} data-property={property} {...useLights(nodes)}>
      <Icon size={14} aria-hidden />
      <h4>{property}</h4>
      <span>{answer}</span>
      <p className="muted">{detail}</p>
      {witness && <Witness trace={witness} goal={FAULTS[property] ?? property} />}
    </li>
  );
}
