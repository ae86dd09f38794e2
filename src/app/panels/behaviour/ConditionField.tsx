import { useId } from 'react';
import { quoteName } from '../../../core/net/expressions/syntax.ts';
import { bindCondition } from '../../../core/states/behaviour/search.ts';
import { useDocument } from '../../store/document.ts';
import { ExpressionInput } from '../../ui/fields/ExpressionInput.tsx';
import { ProblemNote } from '../problems/ProblemNote.tsx';

/** What is wrong with a condition on the open net's markings. An empty one has no problem. */
export function useConditionProblem(text: string) {
  const net = useDocument((state) => state.net);
  return text.trim() ? bindCondition(net, text).problem : undefined;
}

export function ConditionField({
  label,
  value,
  onChange,
}: {
  label: string;
  value: string;
  onChange(text: string): void;
}) {
  const noteId = useId();
  const problem = useConditionProblem(value);
  const place = useDocument(({ net }) => net.places.at(0)?.name ?? 'place');
  return (
    <div>
      <ExpressionInput
        {...{ label, value, problem, onChange }}
        reads="marking"
        describedBy={noteId}
        placeholder={`${label}: #${quoteName(place)} == 0`}
      />
      {problem && <ProblemNote id={noteId} problem={problem} text={value} />}
    </div>
  );
}
