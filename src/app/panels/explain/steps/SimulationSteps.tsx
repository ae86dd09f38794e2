import { toText } from '../../../../core/net/expressions/write.ts';
import { GROUPS, type Sample, STUDENT, standardError } from '../../../../core/numerics/statistics/intervals.ts';
import { counted, formatNumber } from '../../../../core/text.ts';
import { EstimateValue } from '../../../ui/numbers/EstimateValue.tsx';
import { formatShort } from '../../../ui/numbers/formatShort.ts';
import { Facts } from '../../methods/findings/parts.tsx';
import { numberTex } from '../../methods/findings/tex.ts';
import { estimateOfTerm, leavesOf } from '../terms.ts';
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
  const { solution, model, measure, result, topic } = props;
  const found = solution.explanation?.simulation;
  const batches = solution.explanation?.batches;
  const leaves = leavesOf(measure);
  // A utilisation or a waiting time has no batches of its own, but its terms may be results that do.
  const samples =
    batches?.[result.kind].get(result.name) ??
    leaves.map((leaf) => {
      if (leaf.type === 'throughput') return batches?.transition.get(leaf.name)?.[0];
      const isMean = leaf.type === 'term' && leaf.letter === 'E';
      return isMean && leaf.operand.type === 'place' ? batches?.place.get(leaf.operand.name)?.[0] : undefined;
    });
  if (topic.time !== undefined) {
    return (
      <>
        <Step title={`Play the net to time ${formatShort(topic.time)}`} source={['haddad', 'section 3.1']}>
          <p>
            Many independent runs with random delays begin in the initial marking. Each term is the mean of what they
            show at that time, and their spread gives the 95 % interval.
          </p>
        </Step>
        <Combine {...props} />
      </>
    );
  }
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
        {!batches && <p className="muted">The batches are shown when the simulation has ended.</p>}
      </Step>
      {leaves.map((leaf, at) => {
        const sample = samples[at];
        const mean = estimateOfTerm(at, measure, model, solution)?.value;
        return (
          batches &&
          (sample || mean !== undefined) && (
            <Step key={at} title={`Average ${toText(leaf)} over the batches`}>
              <p>Each batch {OBSERVED[measure.terms[at].letter]}:</p>
              {sample ? (
                <Batches sample={sample} />
              ) : (
                <p>
                  Only their mean is kept, which is {formatNumber(mean ?? NaN)}. A measure of its own would also have an
                  interval.
                </p>
              )}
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
