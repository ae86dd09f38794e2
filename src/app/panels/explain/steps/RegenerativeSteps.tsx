import { formatNumber } from '../../../../core/text.ts';
import { formatShort } from '../../../ui/numbers/formatShort.ts';
import { useInquiry } from '../../../workers/inquiry.ts';
import { Table } from '../../methods/findings/parts.tsx';
import { timedRow } from './markings.ts';
import { StateSums } from './StateSums.tsx';
import { Findings, Line, Step, type StepsProps, Wrap } from './Step.tsx';

const lines = (texts: string[]) => texts.map((text, at) => <Wrap key={at}>{text}</Wrap>);
const chances = (next: { to: number; probability: number }[]) =>
  lines(next.map(({ to, probability }) => `m${to} (${formatShort(probability, 4)})`));

export function RegenerativeSteps(props: StepsProps) {
  const reply = useInquiry('derivation', props.topic);
  const chains = props.solution.explanation?.dspn?.chains;
  const leftOut = <p className="muted">Its rows are left out: they are kept for nets of up to 20 states.</p>;
  return (
    <>
      <Step title="Find the regeneration points" source={['haddad', 'sections 2.6 and 3.4']}>
        <p>Only one fixed delay runs at a time. Whenever none is under way, the future depends on the marking alone.</p>
        <Findings {...props} />
        <Table
          isWordy
          label="States"
          head={['State', 'π']}
          rows={(chains?.states ?? []).map((state, at) => {
            const { nodes, name } = timedRow(`m${at}`, state);
            return { nodes, cells: [name, formatNumber(state.probability)] };
          })}
        />
      </Step>
      <Step title="Follow the subordinated chain" source={['haddad', 'section 3.4']}>
        <p>
          While a fixed delay d runs, the other transitions form a Markov chain with generator Q. Where it stands at the
          end, and the time in each state until then, are:
        </p>
        <Line>{'e^{Q d}, \\quad \\textstyle\\int_0^d e^{Q t}\\,dt'}</Line>
        {chains?.subordinated.map(({ transition, rows }) => (
          <Table
            key={transition}
            label={`Chain subordinated to ${transition}`}
            head={['In', 'Moves, with rate', `If ${transition} ends`]}
            rows={rows.map(({ state, moves, ending }) => ({
              nodes: [transition, ...moves.map((move) => move.transition)],
              cells: [
                `m${state}`,
                lines(
                  moves.map(
                    (move) =>
                      `${move.transition} → m${move.to} (${formatShort(move.rate, 4)})${move.keepsClock ? '' : ', pre-empts'}`,
                  ),
                ),
                chances(ending),
              ],
            }))}
          />
        )) ?? leftOut}
      </Step>
      <Step title="Solve the embedded chain" source={['haddad', 'section 2.6.2']}>
        <p>
          It goes from one regeneration point to the next. Point i is entered ν times per unit of time, and a time C is
          then spent in state j.
        </p>
        <Line>{'\\nu = \\nu P, \\quad \\pi_j = \\sum_i \\nu_i\\,C_{ij}'}</Line>
        {chains ? (
          <Table
            label="Embedded chain"
            head={['From', 'Next, P', 'Time, C', 'ν']}
            rows={chains.embedded.map(({ state, next, sojourns, frequency }) => ({
              nodes: [...chains.states[state].marking.keys()],
              cells: [
                `m${state}`,
                chances(next),
                lines(sojourns.map(({ state: at, time }) => `m${at} (${formatShort(time, 4)})`)),
                formatNumber(frequency),
              ],
            }))}
          />
        ) : (
          leftOut
        )}
        <p className="muted">Below, states have the numbers of the States panel.</p>
      </Step>
      <StateSums {...props} reply={reply} />
    </>
  );
}
