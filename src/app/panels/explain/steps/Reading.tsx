import { Fragment } from 'react';
import type { Estimate } from '../../../../core/methods/solution.ts';
import { toTex, toText } from '../../../../core/net/expressions/write.ts';
import type { ModelTransition } from '../../../../core/net/model.ts';
import { formatNumber } from '../../../../core/text.ts';
import { Table } from '../../methods/findings/parts.tsx';
import { numberTex } from '../../methods/findings/tex.ts';
import { byTokens, estimateOfTerm, leavesOf } from '../terms.ts';
import { useTerms } from '../useTerms.ts';
import { Combine } from './Combine.tsx';
import { Line, Step, type StepsProps } from './Step.tsx';

const agree = (a: number, b: number) => Math.abs(a - b) <= 1e-6 * Math.abs(b);

/** The last steps of a method whose states stay out of reach: each term from the distributions that it reported. */
export function Reading(props: StepsProps) {
  const { solution, model, measure, topic } = props;
  const leaves = leavesOf(measure);
  const sums = measure.terms.map((term) => byTokens(term, model, solution));
  const own = leaves.map((_, at) => estimateOfTerm(at, measure, model, solution));
  // A distribution may have been cut short, so values stand for the terms only if the measure then comes out.
  const isBorneOut = (estimates: (Estimate | undefined)[]) => {
    const combined = measure.combine(estimates.map((estimate) => estimate?.value ?? NaN));
    return 'value' in combined && agree(combined.value, solution.measures.get(measure.name)?.value ?? NaN);
  };
  const summed = own.map((estimate, at) => estimate ?? (sums[at] && { value: sums[at].total }));
  const asked = useTerms(solution.method, model, own.includes(undefined) && !isBorneOut(summed) ? leaves : []);
  const shown = [summed, asked].find((estimates) => estimates && isBorneOut(estimates)) ?? own;
  return (
    <>
      {measure.terms.map((term, at) => {
        const [leaf, sum, value] = [leaves[at], sums[at], shown[at]?.value];
        return (
          <Fragment key={at}>
            {value !== undefined && (
              <Step title={`Read off ${toText(leaf)}`}>
                {term.letter === 'X' && (
                  <Flow transition={model.transitions[term.transition]} value={value} {...props} />
                )}
                {topic.clocks && (
                  <p>The method follows its clocks through the markings, weighed by their probabilities.</p>
                )}
                {sum && (
                  <>
                    <p>
                      The solution gives the probability of each number of tokens in <b>{sum.place}</b>.
                    </p>
                    <Table
                      label={`Tokens in ${sum.place}`}
                      head={['Tokens n', 'P(n)', 'Value', 'Product']}
                      rows={sum.tokens.flatMap((tokens, row) => {
                        const [probability, worth] = [sum.probabilities[row], sum.worths[row]];
                        const cells = [
                          tokens,
                          formatNumber(probability),
                          Number(worth.toPrecision(4)),
                          formatNumber(probability * worth),
                        ];
                        return worth ? [{ nodes: [sum.place], cells }] : [];
                      })}
                    />
                    {!agree(sum.total, value) && (
                      <p className="muted">The table leaves out the rest of the distribution.</p>
                    )}
                  </>
                )}
                {term.letter !== 'X' && (
                  <Line>{`${toTex(leaf)} = ${sum ? '\\sum_n P(n) \\cdot \\text{value}(n) = ' : ''}${numberTex(value)}`}</Line>
                )}
              </Step>
            )}
          </Fragment>
        );
      })}
      <Combine {...props} known={shown} />
    </>
  );
}

function Flow({
  transition: { name, delay },
  value,
  solution,
}: StepsProps & { transition: ModelTransition; value: number }) {
  const rate = (delay.type === 'exponential' && delay.rate.constant) || NaN;
  const busy = solution.transitions.get(name)?.busyServers ?? NaN;
  const isProduct = agree(rate * busy, value);
  return (
    <>
      <p>
        <b>{name}</b>{' '}
        {isProduct
          ? 'fires at its rate for each server at work, so its throughput is the rate times their mean number.'
          : 'fires as often as the solution’s flow passes through it.'}
      </p>
      <Line>{`X = ${isProduct ? `${numberTex(rate)} \\cdot ${numberTex(busy)} = ` : ''}${numberTex(value)}`}</Line>
    </>
  );
}
