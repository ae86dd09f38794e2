import type { Expression } from '../../../../core/net/expressions/syntax.ts';
import { toTex, toText } from '../../../../core/net/expressions/write.ts';
import type { Model } from '../../../../core/net/model.ts';
import type { Derivation } from '../../../../core/studies/explain/derivation.ts';
import type { StateSum } from '../../../../core/studies/explain/stateSum.ts';
import { counted, formatCount, formatNumber } from '../../../../core/text.ts';
import { formatShort } from '../../../ui/numbers/formatShort.ts';
import type { Reply } from '../../../workers/inquiry.ts';
import { Waiting } from '../../behaviour/Waiting.tsx';
import { Table } from '../../methods/findings/parts.tsx';
import { numberTex } from '../../methods/findings/tex.ts';
import { estimateOfTerm, leavesOf } from '../terms.ts';
import { Combine } from './Combine.tsx';
import { stateRow } from './markings.ts';
import { Line, Step, type StepsProps } from './Step.tsx';

const MOST_TYPESET = 8;

const STOPPED = 'The net is followed from its initial marking, and stopped where the condition first holds.';
const TIMES =
  'The mean times τ in the states on the way balance what enters each, the start included, with what leaves it.';

/** Each term as a sum over the solved states, and the measure from its terms. */
export function StateSums({ reply, ...props }: StepsProps & { reply: Reply<Derivation | undefined> }) {
  const { measure, solution, topic } = props;
  const { answer, model, isCurrent } = reply;
  const leaves = leavesOf(measure);
  // While the measure is being edited, the answer may be about other terms.
  const fits = isCurrent || topic.time !== undefined || model?.net.measures === props.model.net.measures;
  if (!answer || !model || !fits || answer.terms.length !== leaves.length)
    return (
      <li>
        <Waiting reply={reply} />
      </li>
    );
  const known = answer.terms.map(({ value }) => (value === undefined ? undefined : { value }));
  return (
    <>
      {answer.terms.map(({ sum, atOnce = 0 }, at) => {
        const leaf = leaves[at];
        const value = (known[at] ?? estimateOfTerm(at, measure, props.model, solution))?.value;
        const { letter } = measure.terms[at];
        const isPassage = letter === 'F' || letter === 'T';
        return (
          <Step key={at} title={`${sum ? 'Add up' : 'Find'} ${toText(leaf)}`}>
            <div className="finding" data-stale={!isCurrent || undefined}>
              {isPassage && (
                <p>
                  {STOPPED} {sum ? TIMES : whyNoSum(letter, value, topic.time)}
                </p>
              )}
              {isPassage && sum && solution.method === 'ctmc' && (
                <Line>{'\\tau_j\\,q_j = \\pi_j(0) + \\sum_i \\tau_i\\,q_{ij}'}</Line>
              )}
              {sum && value !== undefined && <Sum {...{ leaf, sum, value, atOnce, model }} />}
              {!sum && value !== undefined && (
                <Line>{`${toTex(leaf)} = ${value < Infinity ? numberTex(value) : '\\infty'}`}</Line>
              )}
            </div>
          </Step>
        );
      })}
      <Combine {...props} known={isCurrent ? known : undefined} />
    </>
  );
}

function whyNoSum(letter: 'F' | 'T', value: number | undefined, time: number | undefined): string {
  if (value === undefined) return 'That is beyond what could be solved.';
  if (value === Infinity) return 'It can reach a state from which the condition never holds, so the mean is infinite.';
  if (letter === 'F' && time !== undefined) return 'The result is the probability that it has stopped by that time.';
  return letter === 'F' && !value ? 'It can reach no such state.' : 'It holds from the start.';
}

const SYMBOLS = { probability: ['π', '\\pi'], visits: ['v', 'v'], time: ['τ', '\\tau'] };

/** The title of the column of worths, if they are not all 1, and what is summed. */
function wordsFor(leaf: Expression, { by }: StateSum, model: Model): [string, string] {
  if (by === 'visits')
    return [
      'Chance',
      'How often a vanishing marking is passed per unit of time, v, times the chance that it fires there.',
    ];
  if (leaf.type === 'throughput') {
    const isFixed = model.transitions.some(({ name, delay }) => name === leaf.name && delay.type === 'deterministic');
    return isFixed
      ? ['Rate', 'The probability of each state in which its delay can end, times the mean rate of its firings there.']
      : ['Rate', 'The probability of each state in which it can fire, times its rate there.'];
  }
  const letter = leaf.type === 'term' && leaf.letter;
  if (letter === 'T') return ['', 'The mean time is their sum.'];
  if (letter === 'F') return ['Rate', 'The chance is the sum of each, times the rate from there into the condition.'];
  if (letter === 'P') return ['', 'The probabilities of the states in which the condition holds.'];
  return ['Value', 'The probability of each state, times the value there.'];
}

interface SumProps {
  leaf: Expression;
  sum: StateSum;
  value: number;
  atOnce: number;
  model: Model;
}

function Sum({ leaf, sum, value, atOnce, model }: SumProps) {
  const { summands, count, by } = sum;
  const [worthTitle, words] = wordsFor(leaf, sum, model);
  const [symbol, symbolTex] = SYMBOLS[by];
  const parts = [
    ...(atOnce ? [numberTex(atOnce)] : []),
    ...summands
      .slice(0, MOST_TYPESET)
      .map(({ facts, worth }) => `${worth === 1 ? '' : `${numberTex(worth)}\\,`}${symbolTex}_{${facts.state}}`),
    ...(count > MOST_TYPESET ? ['\\cdots'] : []),
  ];
  const rest = summands.reduce((left, { mass, worth }) => left - mass * worth, value - atOnce);
  return (
    <>
      <p>
        {count ? words : 'No state in which time is spent adds anything.'}
        {atOnce > 0 && ` With chance ${formatNumber(atOnce)} it holds before any time has passed.`}
      </p>
      <Line>{`${toTex(leaf)} = ${count ? `${parts.join(' + ')} = ` : ''}${numberTex(value)}`}</Line>
      <Table
        isWordy
        label={`Summands of ${toText(leaf)}`}
        head={['State', symbol, ...(worthTitle ? [worthTitle, 'Product'] : [])]}
        rows={summands.map(({ facts, mass, worth }) => {
          const { nodes, name } = stateRow(model, facts);
          return {
            nodes,
            cells: [
              name,
              formatNumber(mass),
              ...(worthTitle ? [formatShort(worth, 4), formatNumber(mass * worth)] : []),
            ],
          };
        })}
      />
      {count > summands.length && (
        <p className="muted">
          The largest {summands.length} of {formatCount(count)} are listed. The other{' '}
          {counted(count - summands.length, 'state adds', 'states add')}{' '}
          {Math.abs(rest) > 1e-9 * Math.abs(value) ? formatNumber(rest) : 'next to nothing'}.
        </p>
      )}
    </>
  );
}
