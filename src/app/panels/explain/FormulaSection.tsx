import { useState } from 'react';
import type { Topic } from '../../../core/studies/explain/topic.ts';
import { type FractionTex, fractionTex } from '../../../core/studies/formula/formulaText.ts';
import { formatNumber, listNames } from '../../../core/text.ts';
import { Button } from '../../ui/Button.tsx';
import { copyText } from '../../ui/copyText.ts';
import { Tex } from '../../ui/Tex.tsx';
import { NodeLinks } from '../problems/NodeLinks.tsx';
import { Line } from './steps/Step.tsx';
import { useFormula } from './useFormula.ts';

/** A fraction cannot wrap, so one with more signs than this in a line is written as N / D. */
const MOST_SIGNS = 30;
const signsIn = (tex: string) =>
  tex
    .replace(/\\textit|\\,|[{}^_\s]/g, '')
    .replace(/\\[a-zA-Z]+/g, 'x')
    .replace(/[+-]/g, 'xx').length;

export function FormulaSection({ topic }: { topic: Topic }) {
  const [isAsked, setAsked] = useState(false);
  return (
    <div className="finding">
      <Button variant="link" aria-expanded={isAsked} onClick={() => setAsked(!isAsked)}>
        {isAsked ? 'Hide the formula' : 'Show as a formula'}
      </Button>
      {isAsked && (
        <section className="explain-formula" aria-label="Formula">
          <Found topic={topic} />
        </section>
      )}
    </div>
  );
}

function Found({ topic }: { topic: Topic }) {
  const { outcome, isCurrent } = useFormula(topic);
  if (outcome?.status !== 'done') {
    if (!isCurrent || !outcome) return <p role="status">Solving the balance equations in symbols…</p>;
    const { message, nodes } =
      outcome.status === 'failed' ? outcome.failure : { message: 'Its worker stopped.', nodes: [] };
    return (
      <div role="status">
        <p>No formula. {message}</p>
        <NodeLinks nodes={nodes} />
      </div>
    );
  }
  const { plain, inRatio, held, parameters, value } = outcome.answer;
  const values = Array.from(held, ([name, at]) => `${name} = ${at}`);
  return (
    <div className="finding" aria-busy={!isCurrent} data-stale={!isCurrent || undefined}>
      {inRatio && (
        <>
          <p>
            With <Tex>{`${inRatio.ratio} = ${inRatio.meaning}${inRatio.isSummed ? ' \\ne 1' : ''}`}</Tex>:
          </p>
          <Written fraction={inRatio} copies={isCurrent} />
          <p>In the parameters themselves:</p>
        </>
      )}
      <Written fraction={plain} copies={isCurrent} />
      <p className="muted">
        {values.length > 0 && `It is for ${listNames(values, 12)}. `}
        {parameters.length
          ? 'It holds wherever the same rates and weights are above 0. '
          : 'Make a rate a parameter to see it here. '}
        {Number.isFinite(value) && `Now it gives ${formatNumber(value)}.`}
      </p>
    </div>
  );
}

function Written({ fraction, copies }: { fraction: FractionTex; copies: boolean }) {
  const { above, below } = fraction;
  const fits = Math.max(signsIn(above), signsIn(below)) <= MOST_SIGNS;
  const lines =
    below === '1'
      ? [above]
      : fits
        ? [`\\displaystyle ${fractionTex(fraction)}`]
        : ['N / D, \\text{ where}', `N = ${above}`, `D = ${below}`];
  return (
    <>
      <div className="explain-written" tabIndex={fits ? undefined : 0}>
        {lines.map((line, at) => (
          <Line key={at}>{line}</Line>
        ))}
      </div>
      <Button variant="link" disabled={!copies} onClick={() => copyText(fractionTex(fraction), 'Copied as LaTeX')}>
        Copy LaTeX
      </Button>
    </>
  );
}
