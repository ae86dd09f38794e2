import { toText } from '../../../../core/net/expressions/write.ts';
import { GROUPS, type Sample, STUDENT, standardError } from '../../../../core/numerics/statistics/intervals.ts';
import { counted, formatNumber } from '../../../../core/text.ts';
import { EstimateValue } from '../../../ui/numbers/EstimateValue.tsx';
import { Facts } from '../../methods/findings/parts.tsx';
import { numberTex } from '../../methods/findings/tex.ts';
import { leavesOf } from '../terms.ts';
import { Combine } from './Combine.tsx';
import { Line, Step, type StepsProps } from './Step.tsx';

const OBSERVED = {
  X: 'counts the firings per unit of time',
  P: 'takes the share of the time in which the condition holds',
  E: 'averages the value over time',
  F: 'takes the share of its runs that meet the condition',
  T: 'averages the time until the condition is met',
};

export function SimulationSteps(props: StepsProps) {
  const { solution, measure, result } = props;
  const found = solution.explanation?.simulation;
  const samples = solution.explanation?.batches?.[result.kind].get(result.name);
  if (!found) return null;
  return (
    <>
      <Step title="Play the net" source={['haddad', 'section 3.1']}>
        <p>
          {counted(found.runs, 'independent run')} with random delays were dealt to {GROUPS} batches. For the long run,
          the start of each is left out as a warm-up.
          {!found.isWarmedUp && ' The runs are still too short for the intervals to hold.'}
        </p>
        <Facts
          facts={[
            ['Seed', String(found.seed)],
            ['Firings', found.firings],
          ]}
        />
        {!samples && <p className="muted">The batches are shown when the simulation has ended.</p>}
      </Step>
      {leavesOf(measure).map((leaf, at) => {
        const sample = samples?.[at];
        return (
          sample && (
            <Step key={at} title={`Average ${toText(leaf)} over the batches`}>
              <p>Each batch {OBSERVED[measure.terms[at].letter]}:</p>
              <Batches sample={sample} />
            </Step>
          )
        );
      })}
      <Combine {...props} known={samples} />
    </>
  );
}

function Batches({ sample }: { sample: Sample }) {
  const { value, lower, upper, deviations, unvaried } = sample;
  const error = unvaried ? 0 : standardError(deviations);
  if (lower === upper || !Number.isFinite(value + error)) return <p>It is {formatNumber(value)} in all of them.</p>;
  const isStretched = Math.max(upper - value, value - lower) > 1.01 * STUDENT * error;
  return (
    <>
      <ul className="explain-batches" aria-label="Batch means">
        {Array.from(deviations, (deviation, at) => (
          <li key={at}>{formatNumber(value + deviation)}</li>
        ))}
      </ul>
      <p>Their mean is the estimate. Their standard deviation s and Student’s t give the 95 % interval.</p>
      <Line>{`\\bar{x} \\pm t\\,s / ${GROUPS}^{1/2} = ${numberTex(value)} \\pm ${numberTex(STUDENT)} \\cdot ${numberTex(error)}`}</Line>
      <p>
        {isStretched ? 'Widened for events that were rare or unseen, that is ' : 'That is '}
        <EstimateValue estimate={{ value, lower, upper }} kind="simulation" />.
      </p>
    </>
  );
}
