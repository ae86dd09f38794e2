import { memo, useState } from 'react';
import type { Averages } from '../../../core/methods/simulation/stepper.ts';
import { estimateOf, type ResultRef } from '../../../core/methods/solution.ts';
import type { Model } from '../../../core/net/model.ts';
import { formatNumber } from '../../../core/text.ts';
import { lights } from '../../store/highlight.ts';
import type { Game } from '../../store/play.ts';
import { useResults } from '../../store/results.ts';
import { EstimateValue } from '../../ui/numbers/EstimateValue.tsx';
import { KIND_LABELS } from '../../ui/numbers/kinds.ts';
import { Approach } from './Approach.tsx';
import { useRun } from './run.ts';
import './timed.css';

/** Every row is drawn again several times a second. */
const MOST_ROWS = 60;

interface Row extends ResultRef {
  title: string;
  of(averages: Averages | undefined): number;
}

function rowsOf({ measures, places, transitions }: Model): Row[] {
  const row = (kind: Row['kind'], list: keyof Averages, name: string, at: number, title: string): Row => ({
    kind,
    name,
    title,
    of: (averages) => averages?.[list][at] ?? NaN,
  });
  return [
    // One run has no average of a first passage.
    ...measures.flatMap(({ name, terms }, at) =>
      terms.some(({ letter }) => 'FT'.includes(letter)) ? [] : row('measure', 'measures', name, at, name),
    ),
    ...places.slice(0, MOST_ROWS).map(({ name }, at) => row('place', 'tokens', name, at, `Tokens in ${name}`)),
    ...transitions
      .slice(0, MOST_ROWS)
      .map(({ name }, at) => row('transition', 'throughputs', name, at, `Throughput of ${name}`)),
  ];
}

const keyOf = ({ kind, name }: ResultRef) => `${kind} ${name}`;

/** What a timed run has averaged so far, beside the long run that it approaches. */
export const RunningAverages = ({ game }: { game: Game }) => <AveragesOf model={game.model} />;

/** The game changes at every frame, and the averages less often. */
const AveragesOf = memo(function AveragesOf({ model }: { model: Model }) {
  const { clock, averages, trail } = useRun();
  const solution = useResults((results) => (results.freshness === 'current' ? results.solution : undefined));
  const [chosen, setChosen] = useState<string>();
  const rows = rowsOf(model);
  const plotted = rows.find((row) => keyOf(row) === chosen) ?? rows.at(0);
  if (!plotted) return null;
  return (
    <section className="running-averages" aria-label="Running averages">
      <Approach
        title={plotted.title}
        points={[...trail, { clock, averages }].map((reading) => [reading.clock, plotted.of(reading.averages)])}
        goal={solution && estimateOf(solution, plotted)?.value}
      />
      <div className="running-table">
        <table>
          <thead>
            <tr>
              <th scope="col">Averages</th>
              <th scope="col">This run</th>
              <th scope="col">{solution ? KIND_LABELS[solution.kind] : 'Long run'}</th>
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={keyOf(row)} {...lights(row.kind === 'measure' ? [] : [row.name])}>
                <th scope="row">
                  <button
                    type="button"
                    className="truncated"
                    title={`Plot: ${row.title}`}
                    aria-pressed={row === plotted}
                    onClick={() => setChosen(keyOf(row))}
                  >
                    {row.title}
                  </button>
                </th>
                <td>{formatNumber(row.of(averages))}</td>
                <td className="muted">
                  <EstimateValue estimate={solution && estimateOf(solution, row)} kind={solution?.kind ?? 'exact'} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        {Math.max(model.places.length, model.transitions.length) > MOST_ROWS && (
          <p className="muted">{`The first ${MOST_ROWS} places and transitions. Add a measure to follow another.`}</p>
        )}
      </div>
    </section>
  );
});
