import { ArrowDownWideNarrow } from 'lucide-react';
import { memo, useState } from 'react';
import type { Kind } from '../../../core/methods/solution.ts';
import { estimateColumns, sideBySide } from '../../../core/output/columns.ts';
import { formatCount } from '../../../core/text.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { CopyButton } from '../../ui/numbers/CopyButton.tsx';
import { type Column, type NodeResult, sizeOf } from './columns.ts';
import { NodeRow } from './NodeRow.tsx';
import './NodeTable.css';

/** Rows are drawn afresh at every step of a slider, so a large net shows few until asked. */
const FIRST_ROWS = 20;
const MORE_ROWS = 100;

interface NodeTableProps {
  noun: 'place' | 'transition';
  names: string[];
  columns: Column[];
  results: ReadonlyMap<string, NodeResult> | undefined;
  /** Present while results are set against a pin. */
  pinned: ReadonlyMap<string, NodeResult> | undefined;
  kind: Kind;
  /** The numbers are current, and so fit to be copied. */
  copies: boolean;
}

export const NodeTable = memo(function NodeTable({
  noun,
  names,
  columns,
  results,
  pinned,
  kind,
  copies,
}: NodeTableProps) {
  const [column, setColumn] = useState(columns[0]);
  const [sorted, setSorted] = useState(false);
  const [filter, setFilter] = useState('');
  const [room, setRoom] = useState(FIRST_ROWS);
  if (!names.length) return null;

  const filters = names.length > FIRST_ROWS;
  const size = (name: string) => sizeOf(column.of(results?.get(name)));
  const wanted = filters ? filter.trim().toLowerCase() : '';
  const rows = names.filter((name) => !wanted || name.toLowerCase().includes(wanted));
  if (sorted) rows.sort((a, b) => size(b) - size(a));
  const fullBar =
    column.whole ??
    names
      .map(size)
      .filter(Number.isFinite)
      .reduce((a, b) => Math.max(a, b), 0);
  const table = () =>
    sideBySide(
      [[noun === 'place' ? 'Place' : 'Transition'], ...rows.map((name) => [name])],
      ...columns.map(({ title, of }) =>
        estimateColumns(
          title,
          rows.map((name) => of(results?.get(name))),
        ),
      ),
    );

  return (
    <section className={`result-section node-table-${noun}`}>
      <header>
        <select
          className="caption"
          aria-label={`Quantity shown for ${noun}s`}
          title={column.meaning}
          value={columns.indexOf(column)}
          onChange={({ target }) => setColumn(columns[target.selectedIndex])}
        >
          {columns.map(({ title }, index) => (
            <option key={title} value={index}>
              {title}
            </option>
          ))}
        </select>
        <span className="range-heading" aria-hidden>
          bounds
        </span>
        <IconButton
          icon={ArrowDownWideNarrow}
          label={`Largest ${noun}s first`}
          aria-pressed={sorted}
          onClick={() => setSorted(!sorted)}
        />
        <CopyButton label={`Copy the table of ${noun}s`} disabled={!copies} table={table} />
      </header>
      {filters && (
        <input
          type="search"
          className="input node-filter"
          aria-label={`Find a ${noun}`}
          placeholder={`Find among ${formatCount(names.length)} ${noun}s`}
          value={filter}
          onChange={({ target }) => setFilter(target.value)}
        />
      )}
      <table className="node-table" aria-label={`${column.title} of ${noun}s`}>
        <tbody>
          {rows.slice(0, room).map((name) => (
            <NodeRow
              key={name}
              result={results?.get(name)}
              pinned={pinned && (pinned.get(name) ?? {})}
              {...{ noun, name, column, columns, kind, fullBar, copies }}
            />
          ))}
        </tbody>
      </table>
      {rows.length > room && (
        <Button variant="link" className="node-more" onClick={() => setRoom(room + MORE_ROWS)}>
          Show {Math.min(MORE_ROWS, rows.length - room)} more
        </Button>
      )}
    </section>
  );
});
