// What the findings of all methods are put together from.
import { type ComponentType, type ReactNode, useState } from 'react';
import type { Explanations, ResultRef, Solution } from '../../../../core/methods/solution.ts';
import { formatCount } from '../../../../core/text.ts';
import { Button } from '../../../ui/Button.tsx';
import { useLights } from '../../../ui/useLights.ts';
import { bringIntoView } from '../../problems/goTo.ts';
import { groupClass } from '../found.ts';
import './parts.css';

export interface FindingsProps {
  id: string;
  /** The one that the methods are compared on. */
  result: ResultRef;
  /** It may be unsettled, and is absent when the method has failed or has not begun. */
  solution: Solution | undefined;
}

type Shown<Key extends keyof Explanations> = { found: Explanations[Key]; solution: Solution; result: ResultRef };

/** Findings that show one entry of a solution's explanation, once there is one. */
export function findingsOf<Key extends keyof Explanations>(key: Key, View: ComponentType<Shown<Key>>) {
  return function Findings({ solution, result }: FindingsProps) {
    const found = solution?.explanation?.[key] as Explanations[Key] | undefined;
    return (
      solution &&
      found && (
        <div className="finding">
          <View {...{ found, solution, result }} />
        </div>
      )
    );
  };
}

/** For the bounds that go by cycles, which must say what a cycle is. */
export function cycleFindingsOf<Key extends keyof Explanations>(key: Key, View: ComponentType<Shown<Key>>) {
  return findingsOf(key, (shown) => (
    <>
      <View {...shown} />
      <p className="muted">A cycle is one firing of {shown.solution.explanation?.cycleOf}.</p>
    </>
  ));
}

/** A fact without a value is left out. */
export function Facts({ facts }: { facts: [name: string, value: ReactNode][] }) {
  return (
    <dl className="facts">
      {facts
        .filter(([, value]) => value !== undefined && value !== false)
        .map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{typeof value === 'number' ? formatCount(value) : value}</dd>
          </div>
        ))}
    </dl>
  );
}

const FIRST_ROWS = 12;
const MORE_ROWS = 60;

interface Row {
  /** Lit on the canvas while the row is pointed at. */
  nodes?: string[];
  /** The first names the row. */
  cells: ReactNode[];
}

interface TableProps {
  label: string;
  head: ReactNode[];
  rows: Row[];
  /** The first cells hold words, and wrap. */
  isWordy?: boolean;
}

export function Table({ label, head, rows, isWordy }: TableProps) {
  const [most, setMost] = useState(FIRST_ROWS);
  if (!rows.length) return null;
  return (
    <div className="finding-table" data-wordy={isWordy}>
      <table aria-label={label}>
        <thead>
          <tr>
            {head.map((title, at) =>
              title ? (
                <th key={at} scope="col">
                  {title}
                </th>
              ) : (
                <td key={at} />
              ),
            )}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, most).map((row, at) => (
            <TableRow key={at} {...row} />
          ))}
        </tbody>
      </table>
      {rows.length > most && (
        <Button variant="link" onClick={() => setMost(most + MORE_ROWS)}>
          Show {Math.min(MORE_ROWS, rows.length - most)} more
        </Button>
      )}
    </div>
  );
}

function TableRow({ nodes = [], cells: [name, ...cells] }: Row) {
  const lights = useLights(nodes);
  return (
    <tr {...lights}>
      <th scope="row">
        {nodes.length ? (
          <button type="button" onClick={() => bringIntoView(nodes[0])}>
            {name}
          </button>
        ) : (
          name
        )}
      </th>
      {cells.map((content, at) => (
        <td key={at}>{content}</td>
      ))}
    </tr>
  );
}

/** The sign of a group, as it stands at the group's nodes on the canvas. */
export function Badge({ index, children }: { index: number; children: ReactNode }) {
  return <span className={`group-badge ${groupClass(index)}`}>{children}</span>;
}
