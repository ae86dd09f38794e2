import { useId, useRef } from 'react';
import type { Kind, MeasureResult } from '../../../core/methods/solution.ts';
import { nameObjection } from '../../../core/net/edits/names.ts';
import { nodesIn } from '../../../core/net/expressions/nodesIn.ts';
import { tryParse } from '../../../core/net/expressions/parse.ts';
import type { Problem } from '../../../core/net/problems.ts';
import type { Measure } from '../../../core/net/schema.ts';
import { currentNet, edit } from '../../store/document.ts';
import { openOverlay } from '../../store/overlay.ts';
import { ChangeValue } from '../../studies/scenarios/ChangeValue.tsx';
import { Button } from '../../ui/Button.tsx';
import { ExpressionInput } from '../../ui/fields/ExpressionInput.tsx';
import { TextField } from '../../ui/fields/TextField.tsx';
import { EstimateValue } from '../../ui/numbers/EstimateValue.tsx';
import { useLights } from '../../ui/useLights.ts';
import { ExplainButton } from '../explain/ExplainButton.tsx';
import { ProblemNote } from '../problems/ProblemNote.tsx';
import { exampleTerms } from './exampleTerms.ts';
import { ProvedRange } from './ProvedRange.tsx';

interface MeasureRowProps {
  measure: Measure;
  index: number;
  result: MeasureResult | undefined;
  pinned: MeasureResult | undefined;
  problem: Problem | undefined;
  kind: Kind;
  editing: boolean;
  setEditing(editing: boolean): void;
}

function namedNodes(source: string): string[] {
  const expression = tryParse(source);
  return expression ? nodesIn(expression) : [];
}

export function MeasureRow({
  measure: { name, expression },
  index,
  result,
  pinned,
  problem,
  kind,
  editing,
  setEditing,
}: MeasureRowProps) {
  const noteId = useId();
  const wasEdited = useRef(false);
  const change = (fields: Partial<Measure>) => edit((draft) => Object.assign(draft.measures[index], fields));
  const finish = () => {
    wasEdited.current = true;
    setEditing(false);
  };
  const remove = () => {
    edit((draft) => draft.measures.splice(index, 1));
    setEditing(false);
  };
  const regainFocus = (button: HTMLButtonElement | null) => {
    if (!button || !wasEdited.current) return;
    wasEdited.current = false;
    button.focus();
  };

  return (
    <li className="measure" data-name={name} {...useLights(namedNodes(expression))}>
      {editing ? (
        <TextField
          label="Measure name"
          value={name}
          check={(text) => nameObjection(currentNet(), 'measure', text.trim(), name)}
          onChange={(text) => change({ name: text.trim() })}
        />
      ) : (
        <button type="button" ref={regainFocus} className="measure-title" title="Edit" onClick={() => setEditing(true)}>
          <span className="visually-hidden">Edit </span>
          <span>{name}</span>
          <code className="muted">{expression}</code>
        </button>
      )}
      <div className="measure-value">
        <EstimateValue estimate={problem ? undefined : result} kind={kind} />
        {pinned && <ChangeValue now={problem ? undefined : result} pinned={pinned} />}
        {result && !problem && !pinned && kind !== 'bounds' && <ProvedRange kind="measure" name={name} />}
        <ExplainButton kind="measure" name={name} />
      </div>
      {editing && (
        <ExpressionInput
          autoFocus
          label="Measure expression"
          reads="terms"
          value={expression}
          problem={problem}
          describedBy={problem && noteId}
          onChange={(text) => change({ expression: text })}
        />
      )}
      {problem && <ProblemNote id={noteId} problem={problem} text={expression} />}
      {!problem && result?.reason && <p className="measure-reason">No number: {result.reason}</p>}
      {editing && (
        <>
          <dl className="measure-help">
            {exampleTerms(currentNet()).map(({ text, meaning }) => (
              <div key={meaning}>
                <dt className="truncated">
                  <code>{text}</code>
                </dt>
                <dd>{meaning}</dd>
              </div>
            ))}
          </dl>
          <div className="measure-actions">
            <Button variant="link" onClick={() => openOverlay('expressions')}>
              More on expressions
            </Button>
            <Button variant="danger" onClick={remove}>
              Remove
            </Button>
            <Button variant="primary" onClick={finish}>
              Done
            </Button>
          </div>
        </>
      )}
    </li>
  );
}
