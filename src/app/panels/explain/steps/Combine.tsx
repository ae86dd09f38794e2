import { type Estimate, estimateOf } from '../../../../core/methods/solution.ts';
import { nodesIn } from '../../../../core/net/expressions/nodesIn.ts';
import { toTex, toText } from '../../../../core/net/expressions/write.ts';
import { EstimateValue } from '../../../ui/numbers/EstimateValue.tsx';
import { Table } from '../../methods/findings/parts.tsx';
import { numberTex } from '../../methods/findings/tex.ts';
import { estimateOfTerm, inNumbers, leavesOf } from '../terms.ts';
import { Line, Step, type StepsProps } from './Step.tsx';

const HOW = {
  exact: undefined,
  approximation: undefined,
  bounds: 'The ranges of the terms are put through the expression, each end at its worst.',
  simulation: 'The interval comes from the expression in each batch, so it allows for terms that move together.',
};

/** A measure from its terms. `known` has those that earlier steps worked out. */
export function Combine({ known = [], ...props }: StepsProps & { known?: (Estimate | undefined)[] }) {
  const { solution, model, measure, result, topic } = props;
  const leaves = leavesOf(measure);
  if (leaves[0] === measure.expression) return null;
  const estimates = leaves.map((_, at) => known[at] ?? estimateOfTerm(at, measure, model, solution));
  const values = new Map(leaves.map((leaf, at) => [leaf, estimates[at]?.value ?? NaN]));
  const value = estimateOf(solution, result)?.value;
  const isWhole = value !== undefined && [value, ...values.values()].every(Number.isFinite);
  return (
    <Step title="Put the terms together">
      <Table
        isWordy
        label="Terms"
        head={['Term', 'Value']}
        rows={leaves.map((leaf, at) => ({
          nodes: nodesIn(leaf),
          cells: [toText(leaf), <EstimateValue key="value" estimate={estimates[at]} kind={solution.kind} />],
        }))}
      />
      <Line>{`\\displaystyle ${toTex(measure.expression)}`}</Line>
      {isWhole && (
        <Line>{`\\displaystyle = ${toTex(inNumbers(measure.expression, values, model))} = ${numberTex(value)}`}</Line>
      )}
      {HOW[solution.kind] && !topic.expression && <p>{HOW[solution.kind]}</p>}
      {estimates.includes(undefined) && <p className="muted">Add a term as a measure of its own to see its value.</p>}
    </Step>
  );
}
