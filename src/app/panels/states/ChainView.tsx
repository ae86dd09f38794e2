import { toTex } from '../../../core/net/expressions/write.ts';
import { clockedTransitions } from '../../../core/states/behaviour/caveats.ts';
import { balanceEquations, generatorMatrix, jumpMatrix } from '../../../core/states/views/chainMatrices.ts';
import { MOST_TYPESET_STATES } from '../../../core/states/views/generator.ts';
import type { StateFacts } from '../../../core/states/views/stateView.ts';
import { counted, formatNumber } from '../../../core/text.ts';
import { lights } from '../../store/highlight.ts';
import { Button } from '../../ui/Button.tsx';
import { copyText } from '../../ui/copyText.ts';
import { Segmented } from '../../ui/Segmented.tsx';
import { Tex } from '../../ui/Tex.tsx';
import { useInquiry } from '../../workers/inquiry.ts';
import { Waiting } from '../behaviour/Waiting.tsx';
import { equationsCsv, equationsTex, matrixCsv, matrixTex } from './chainText.ts';
import { set, useStatesSettings } from './settings.ts';
import { showState, useIsShown } from './showState.ts';
import { stateText } from './stateText.ts';

const SHEETS = {
  generator: { label: 'Generator', about: 'Q: the rate from the row’s state to the column’s. Each row sums to 0.' },
  jumps: { label: 'Jump chain', about: 'P: the probability that the column’s state follows the row’s.' },
  balance: { label: 'Balance', about: 'πQ = 0: the flow out of each state equals the flow into it.' },
};
const SHEET_OPTIONS = (['generator', 'jumps', 'balance'] as const).map((value) => ({ value, ...SHEETS[value] }));
const NOTATIONS = [
  { value: 'names', label: 'Names' },
  { value: 'numbers', label: 'Numbers' },
];

/** The Markov chain of a small net, typeset. */
export function ChainView() {
  const { sheet, named } = useStatesSettings();
  const reply = useInquiry('chain', {});
  const isShown = useIsShown();
  const { answer, model, isCurrent } = reply;
  if (!answer || !model) return <Waiting reply={reply} />;
  if (!answer.small) {
    const reason =
      !model.net.untimed && !clockedTransitions(model).length
        ? 'The net has no solved Markov chain. Results says why.'
        : 'The chain is written out for a timed net whose delays are all exponential or immediate. The table has the states of other nets.';
    const tooLarge = `Matrices and equations are written out for up to ${MOST_TYPESET_STATES} states, and this chain has ${counted(answer.size ?? 0, 'state')}. Try fewer tokens, or see the table.`;
    return <p className="muted">{answer.size ? tooLarge : reason}</p>;
  }

  const { rows, states, partlyNumeric, terminalClasses } = answer.small;
  const numbers = states.map(({ state }) => state);
  const matrix = sheet === 'balance' ? undefined : (sheet === 'jumps' ? jumpMatrix : generatorMatrix)(rows, named);
  const equations = matrix ? [] : balanceEquations(rows, named, numbers);
  const latex = () => (matrix ? matrixTex(sheet === 'jumps' ? 'P' : 'Q', matrix) : equationsTex(equations));
  const csv = () => (matrix ? matrixCsv(matrix, numbers) : equationsCsv(rows, named, numbers));
  const stateButton = (facts: StateFacts) => (
    <button type="button" title={stateText(model, facts)} onClick={() => isCurrent && showState(facts.state)}>
      s{facts.state}
    </button>
  );
  const firingsOf = (from: number, to: number) =>
    rows[from].filter((rate) => from === to || rate.to === to).flatMap((rate) => rate.transitions);

  return (
    <>
      <Segmented
        label="What to write"
        options={SHEET_OPTIONS}
        value={sheet}
        onChange={(value) => set({ sheet: value })}
      />
      <p className="muted states-note">
        {SHEETS[sheet].about}
        {named && partlyNumeric && ' Some chances of passing vanishing markings stand as numbers.'}
        {!matrix && terminalClasses > 1 && ' With several terminal classes, π also depends on the initial marking.'}
      </p>
      <section
        className="chain-sheet"
        aria-label={SHEETS[sheet].label}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls by keyboard
        tabIndex={0}
        data-stale={!isCurrent || undefined}
      >
        <table data-sheet={sheet}>
          <thead>
            <tr>
              <td />
              {matrix ? (
                states.map((facts) => (
                  <th key={facts.state} scope="col">
                    {stateButton(facts)}
                  </th>
                ))
              ) : (
                <>
                  <th scope="col">π</th>
                  <th scope="col">Flow out</th>
                  <th scope="col">= flow in</th>
                </>
              )}
            </tr>
          </thead>
          <tbody>
            {matrix?.map((row, from) => (
              <tr key={numbers[from]} aria-current={isShown(states[from]) || undefined}>
                <th scope="row">{stateButton(states[from])}</th>
                {row.map((entry, to) => (
                  <td
                    key={numbers[to]}
                    className={entry ? undefined : 'is-zero'}
                    {...(entry && lights(firingsOf(from, to)))}
                  >
                    {entry ? <Tex>{toTex(entry)}</Tex> : 0}
                  </td>
                ))}
              </tr>
            ))}
            {equations.map(([left, right], at) => {
              const facts = states.at(at);
              return (
                <tr key={facts?.state ?? 'sum'} aria-current={(facts && isShown(facts)) || undefined}>
                  <th scope="row">{facts ? stateButton(facts) : 'all'}</th>
                  <td className="muted">{facts && formatNumber(facts.probability ?? NaN)}</td>
                  <td>
                    <Tex>{left}</Tex>
                  </td>
                  <td>
                    <Tex>{`= ${right}`}</Tex>
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </section>
      <div className="states-line">
        <Segmented
          label="Rates"
          options={NOTATIONS}
          value={named ? 'names' : 'numbers'}
          onChange={(value) => set({ named: value === 'names' })}
        />
        <Button variant="link" disabled={!isCurrent} onClick={() => copyText(latex(), 'Copied as LaTeX')}>
          Copy LaTeX
        </Button>
        <Button variant="link" disabled={!isCurrent} onClick={() => copyText(csv(), 'Copied as CSV')}>
          Copy CSV
        </Button>
      </div>
    </>
  );
}
