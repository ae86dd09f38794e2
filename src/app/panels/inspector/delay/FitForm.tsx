import { Popover } from 'radix-ui';
import { useState } from 'react';
import { fitPhases } from '../../../../core/net/delays/fitPhases.ts';
import { meanOf, varianceOf } from '../../../../core/net/delays/moments.ts';
import type { Delay } from '../../../../core/net/schema.ts';
import { counted } from '../../../../core/text.ts';
import { currentNet } from '../../../store/document.ts';
import { Button } from '../../../ui/Button.tsx';
import { constantOf, toAmount } from '../../../ui/fields/amounts.ts';
import { boundDelay } from './bound.ts';
import { Density } from './Density.tsx';
import { DELAY_NAMES } from './delayTypes.ts';
import { startsOf } from './stages.ts';

/** Past this an Erlang delay is as good as fixed, and its chain too long. */
const MOST_STAGES = 10_000;

/** Those of the present delay; a fixed one starts from ten stages. */
function momentTexts(delay: Delay): { Mean: string; Variance: string } {
  const bound = boundDelay(delay, currentNet());
  const usable = (value = NaN) => (value > 0 && value < Infinity ? value : undefined);
  const mean = usable(bound && meanOf(bound)) ?? 1;
  const variance = usable(bound && varianceOf(bound)) ?? mean ** 2 / 10;
  return { Mean: String(Number(mean.toPrecision(10))), Variance: String(Number(variance.toPrecision(10))) };
}

function stagesOf(delay: Delay): number {
  if (delay.type === 'erlang') return Number(delay.stages);
  return delay.type === 'hyperexponential' || delay.type === 'phase-type' ? startsOf(delay).length : 1;
}

function fitOf(...texts: string[]): ReturnType<typeof fitPhases> {
  const [mean = NaN, variance = NaN] = texts.map((text) => constantOf(toAmount(text), currentNet().parameters));
  const fit = fitPhases(mean, variance);
  if ('reason' in fit || stagesOf(fit.delay) <= MOST_STAGES) return fit;
  return { reason: `So small a variance needs over ${counted(MOST_STAGES, 'stage')}. Use a deterministic delay.` };
}

export function FitForm({ from, onFit }: { from: Delay; onFit(delay: Delay): void }) {
  const [texts, setTexts] = useState(() => momentTexts(from));
  const fit = fitOf(texts.Mean, texts.Variance);
  const delay = 'delay' in fit ? fit.delay : undefined;
  return (
    <div className="fields">
      <p className="muted inspector-hint">
        The fewest exponential stages with this mean and variance. A Markov chain can solve them exactly.
      </p>
      {(['Mean', 'Variance'] as const).map((name) => (
        <label key={name} className="half">
          <span className="field-label">{name}</span>
          <input
            className="input"
            // biome-ignore lint/a11y/noAutofocus: the form loads after its popover has looked for a field to focus
            autoFocus={name === 'Mean'}
            value={texts[name]}
            onFocus={({ target }) => target.select()}
            onChange={({ target }) => setTexts({ ...texts, [name]: target.value })}
            onKeyDown={({ key, currentTarget }) => key === 'Escape' && currentTarget.blur()}
          />
        </label>
      ))}
      {delay && <Density delay={delay} />}
      <div className="fit-outcome">
        <p role="status" className={delay ? undefined : 'field-problem'}>
          {'reason' in fit ? fit.reason : `${DELAY_NAMES[fit.delay.type]}, ${counted(stagesOf(fit.delay), 'stage')}`}
        </p>
        <Popover.Close asChild>
          <Button variant="primary" disabled={!delay} onClick={() => delay && onFit(delay)}>
            Use it
          </Button>
        </Popover.Close>
      </div>
    </div>
  );
}
