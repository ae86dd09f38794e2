import { tryParse } from '../../../core/net/expressions/parse.ts';
import type { Problem } from '../../../core/net/problems.ts';
import { useDocument } from '../../store/document.ts';
import { Button } from '../../ui/Button.tsx';
import { createParameter } from '../parameters/createParameter.ts';

/** What is wrong with the `text` of a field. An unknown name can be made a parameter on the spot. */
export function ProblemNote({ id, problem, text }: { id?: string; problem: Problem; text: string }) {
  const faulty = problem.span && tryParse(text.slice(problem.span.start, problem.span.end));
  const name = faulty?.type === 'parameter' ? faulty.name : '';
  const isKnown = useDocument(({ net }) => net.parameters.some((parameter) => parameter.name === name));
  return (
    <p className="field-problem">
      <span id={id}>{`${problem.reason[0].toUpperCase()}${problem.reason.slice(1)}.`}</span>{' '}
      {name.trim() && !isKnown && (
        <Button variant="link" onClick={() => createParameter(name, 1)}>
          Create parameter {name}
        </Button>
      )}
    </p>
  );
}
