import type { Expression } from '../../../../core/net/expressions/syntax.ts';
import { toTex, toText } from '../../../../core/net/expressions/write.ts';
import type { Model } from '../../../../core/net/model.ts';
import type { Derivation, StateSum } from '../../../../core/studies/derivation.ts';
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

const PASSAGES = {
  F: [
    'The chance f of ever meeting the condition is 1 where it holds, and 0 where it is out of reach. Elsewhere, with q the rates between states:',
    'q_i\\,f_i = \\sum_j q_{ij}\\,f_j',
  ],
  T: [
    'The mean time t until the condition holds is 0 where it does, and infinite where it may never. Elsewhere, with q the rates between states:',
    'q_i\\,t_i = 1 + \\sum_j q_{ij}\\,t_j',
  ],
};

/** Each term as a sum over the solved states, and the measure from its terms. */
export function StateSums({ reply, ...props }: StepsProps & { reply: Reply<Derivation | undefined> }) {
  const { measure, solution } = props;
  const { answer, model, isCurrent } = reply;
  const leaves = leavesOf(measure);
  // While the measure is being edited, the answer may be about other terms.
  const fits = isCurrent || model?.net.measures === props.model.net.measures;
  if (!answer || !model || !fits || answer.terms.length !== leaves.length)
    return (
      <li>
        <Waiting reply={reply} />
      </li>
    );
  const known = answer.terms.map(({ value }) => (value === undefined ? undefined : { value }));
  return (
    <>
      {answer.terms.map(({ sum }, at) => {
        const leaf = leaves[at];
        const value = (known[at] ?? estimateOfTerm(at, measure, props.model, solution))?.value;
        const passage = leaf.type === 'term' && (leaf.letter === 'F' || leaf.letter === 'T') && PASSAGES[leaf.letter];
        return (
          <Step key={at} title={`${sum ? 'Add up' : 'Find'} ${toText(leaf)}`}>
            <div className="finding" data-stale={!isCurrent || undefined}>
              {sum && value !== undefined && <Sum {...{ leaf, sum, value, model }} />}
              {passage && solution.method === 'ctmc' && (
                <>
                  <p>{passage[0]}</p>
                  <Line>{passage[1]}</Line>
                </>
              )}
              {passage && (
                <p>The net is followed from its initial marking, and stopped where the condition first holds.</p>
              )}
              {!sum && !passage && <p>It has no rate, so its firings are counted in the flow between states.</p>}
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

function Sum({ leaf, sum, value, model }: { leaf: Expression; sum: StateSum; value: number; model: Model }) {
  const { summands, count, isByVisits } = sum;
  const isProbability = leaf.type === 'term' && leaf.letter === 'P';
  const [worthTitle, words] = isByVisits
    ? ['Chance', 'How often a vanishing marking is passed per unit of time, v, times the chance that it fires there.']
    : leaf.type === 'throughput'
      ? ['Rate', 'The probability of each state in which it can fire, times its rate there.']
      : isProbability
        ? ['', 'The probabilities of the states in which the condition holds.']
        : ['Value', 'The probability of each state, times the value there.'];
  const parts = summands.slice(0, MOST_TYPESET).map(({ facts, worth }) => {
    return `${worth === 1 ? '' : `${numberTex(worth)}\\,`}${isByVisits ? 'v' : '\\pi'}_{${facts.state}}`;
  });
  const rest = summands.reduce((left, { mass, worth }) => left - mass * worth, value);
  return (
    <>
      <p>{count ? words : 'No state that the net keeps visiting adds anything.'}</p>
      <Line>{`${toTex(leaf)} = ${count ? `${[...parts, ...(count > parts.length ? ['\\cdots'] : [])].join(' + ')} = ` : ''}${numberTex(value)}`}</Line>
      <Table
        isWordy
        label={`Summands of ${toText(leaf)}`}
        head={['State', isByVisits ? 'v' : 'π', ...(isProbability ? [] : [worthTitle, 'Product'])]}
        rows={summands.map(({ facts, mass, worth }) => {
          const { nodes, name } = stateRow(model, facts);
          return {
            nodes,
            cells: [
              name,
              formatNumber(mass),
              ...(isProbability ? [] : [formatShort(worth, 4), formatNumber(mass * worth)]),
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
