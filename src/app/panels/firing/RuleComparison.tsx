import { estimateOf, type ResultRef } from '../../../core/methods/solution.ts';
import type { Model } from '../../../core/net/model.ts';
import type { Net } from '../../../core/net/schema.ts';
import { solvePoints } from '../../studies/asking/points.ts';
import { studyKey } from '../../studies/asking/studyKey.ts';
import { useAnswer } from '../../studies/asking/useAnswer.ts';
import { EstimateValue } from '../../ui/numbers/EstimateValue.tsx';
import { presentQuestion } from '../../workers/analysis.ts';

const MOST_ROWS = 8;

function useUnderRule(net: Net, firing: Net['firing']) {
  const study = { net: { ...net, firing }, question: presentQuestion() };
  const { answer, failure, isCurrent } = useAnswer(studyKey(study), ({ signal }) =>
    solvePoints(study, [new Map()], signal),
  );
  return isCurrent ? { solution: answer?.[0].solution, reason: failure ?? answer?.[0].error?.message } : {};
}

/** The net's measures and first throughputs under both firing rules. */
export function RuleComparison({ model: { net } }: { model: Model }) {
  const columns = [
    { title: 'Atomic', ...useUnderRule(net, 'atomic') },
    { title: 'Three-phase', ...useUnderRule(net, 'three-phase') },
  ];
  const rows: ResultRef[] = [
    ...net.measures.map(({ name }) => ({ kind: 'measure', name }) as const),
    ...net.transitions.map(({ name }) => ({ kind: 'transition', name }) as const),
  ];
  return (
    <>
      <table className="firing-table" aria-label="The long run under both rules">
        <thead>
          <tr>
            <th scope="col">Long run</th>
            {columns.map(({ title }) => (
              <th key={title} scope="col">
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, MOST_ROWS).map((row) => (
            <tr key={`${row.kind} ${row.name}`}>
              <th scope="row" className="truncated">
                {row.kind === 'measure' ? row.name : `X{${row.name}}`}
              </th>
              {columns.map(({ title, solution, reason }) => (
                <td key={title}>
                  {solution ? (
                    <EstimateValue estimate={estimateOf(solution, row)} kind={solution.kind} />
                  ) : reason ? (
                    '–'
                  ) : (
                    '…'
                  )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {columns.map(({ title, reason }) => reason && <p key={title}>{`${title}: ${reason}`}</p>)}
    </>
  );
}
