import type { Solution } from '../../../core/methods/solution.ts';
import { lights } from '../../store/highlight.ts';
import { EstimateValue } from '../../ui/numbers/EstimateValue.tsx';
import { ExplainButton } from '../explain/ExplainButton.tsx';
import { type Column, type NodeResult, THREE_PHASE_PLACE_COLUMNS, TRANSITION_COLUMNS } from '../results/columns.ts';
import './firing.css';

/** In a larger net the tables below give the same numbers, with a search. */
const MOST_ROWS = 12;

/** Zuberek's results for a three-phase net (section 4): utilisations, and the times of the places where jobs wait. */
export function JobTimes({ solution: { places, transitions, kind } }: { solution: Solution }) {
  const table = (title: string, noun: 'place' | 'transition', results: [string, NodeResult][], columns: Column[]) =>
    results.length > 0 &&
    results.length <= MOST_ROWS && (
      <table className="firing-table" aria-label={title}>
        <thead>
          <tr>
            <th scope="col">{title}</th>
            {columns.map(({ title, meaning }) => (
              <th key={title} scope="col" title={meaning}>
                {title.replace(' time', '')}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {results.map(([name, result]) => (
            <tr key={name} {...lights([name])}>
              <th scope="row" className="truncated">
                {name}
              </th>
              {columns.map(({ title, aspect, of }) => (
                <td key={title}>
                  <EstimateValue estimate={of(result)} kind={kind} />
                  {of(result) && <ExplainButton kind={noun} {...{ name, aspect }} />}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    );
  const queues = [...places].filter(([, { waitingTime }]) => waitingTime);
  const servers = [...transitions].filter(([, { utilisation }]) => utilisation !== undefined);
  return (
    <section className="result-section job-times">
      {table('Times of jobs', 'place', queues, THREE_PHASE_PLACE_COLUMNS.slice(-2))}
      {table('Firings', 'transition', servers, TRANSITION_COLUMNS.slice(-2))}
    </section>
  );
}
