import { memo, useState } from 'react';
import type { Kind, MeasureResult } from '../../../core/methods/solution.ts';
import { freshName, namesOf } from '../../../core/net/edits/names.ts';
import { estimateColumns, sideBySide } from '../../../core/output/columns.ts';
import { useCompiled } from '../../store/compiled.ts';
import { edit, useDocument } from '../../store/document.ts';
import { Button } from '../../ui/Button.tsx';
import { CopyButton } from '../../ui/numbers/CopyButton.tsx';
import { exampleTerms } from './exampleTerms.ts';
import { MeasureRow } from './MeasureRow.tsx';
import './Measures.css';

interface MeasuresProps {
  results: ReadonlyMap<string, MeasureResult> | undefined;
  /** Present while results are set against a pin. */
  pinned: ReadonlyMap<string, MeasureResult> | undefined;
  kind: Kind;
  copies: boolean;
}

export const Measures = memo(function Measures({ results, pinned, kind, copies }: MeasuresProps) {
  const measures = useDocument(({ net }) => net.measures);
  const problems = useCompiled().problems.filter(({ subject }) => subject.kind === 'measure');
  const [editing, setEditing] = useState<number>();

  const add = () => {
    edit((draft) => {
      const expression = exampleTerms(draft)[0].text;
      draft.measures.push({ name: freshName(namesOf(draft, 'measure'), 'measure1'), expression });
    });
    setEditing(measures.length);
  };
  const table = () =>
    sideBySide(
      [['Measure', 'Expression'], ...measures.map(({ name, expression }) => [name, expression])],
      estimateColumns(
        'Value',
        measures.map(({ name }) => results?.get(name)),
      ),
    );

  return (
    <section className="result-section" aria-label="Measures">
      <header>
        <h3 className="caption">Measures</h3>
        <Button variant="link" className="measure-add" aria-label="Add measure" onClick={add}>
          Add
        </Button>
        {measures.length > 0 && <CopyButton label="Copy the table of measures" disabled={!copies} table={table} />}
      </header>
      {!measures.length && <p className="muted measures-empty">Add a probability, a mean or a ratio of your own.</p>}
      <ul>
        {measures.map((measure, index) => (
          <MeasureRow
            // Not its name, or a row would lose the focus when it is renamed.
            key={index}
            {...{ measure, index, kind }}
            result={results?.get(measure.name)}
            pinned={pinned && (pinned.get(measure.name) ?? {})}
            problem={problems.find(({ subject }) => subject.key === measure.name)}
            editing={editing === index}
            setEditing={(open) => setEditing(open ? index : undefined)}
          />
        ))}
      </ul>
    </section>
  );
});
