import { meanOf } from '../../../../core/net/delays/moments.ts';
import { tryParse } from '../../../../core/net/expressions/parse.ts';
import type { Amount, Delay, Net } from '../../../../core/net/schema.ts';
import { constantOf, reciprocal } from '../../../ui/fields/amounts.ts';
import { boundDelay } from './bound.ts';
import { asPhaseType } from './stages.ts';

/** Of shape 2 and scale 1. */
const WEIBULL_MEAN = Math.sqrt(Math.PI) / 2;

/** Drops the noise of binary arithmetic. */
const tidy = (value: number) => Number(value.toPrecision(14));

function times(factor: number, amount: Amount): Amount {
  const value = constantOf(amount);
  if (value !== undefined) return tidy(factor * value);
  const inverse = String(reciprocal(amount));
  if (String(amount) === `1/${inverse}`) return `${tidy(factor)}/${inverse}`;
  return tryParse(String(amount))?.type === 'binary' ? `${tidy(factor)}*(${amount})` : `${tidy(factor)}*${amount}`;
}

function withMean(type: Delay['type'], mean: Amount): Delay {
  const time = (factor: number) => times(factor, mean);
  const rate = (factor: number) => times(factor, reciprocal(mean));
  switch (type) {
    case 'immediate':
      return { type };
    case 'exponential':
      return { type, rate: reciprocal(mean) };
    case 'deterministic':
      return { type, value: mean };
    case 'erlang':
      return { type, stages: 2, rate: rate(2) };
    case 'hyperexponential':
      return { type, probabilities: [0.8, 0.2], rates: [rate(1.6), rate(0.4)] };
    case 'phase-type':
      return {
        type,
        initial: [1, 0],
        generator: [
          [rate(-2), rate(2)],
          [0, rate(-2)],
        ],
      };
    case 'uniform':
      return { type, min: time(0.5), max: time(1.5) };
    case 'normal':
      // So narrow that the cut at zero does not move the mean.
      return { type, mean, sd: time(0.1) };
    case 'lognormal': {
      const value = constantOf(mean);
      return { type, mu: value === undefined ? `log(${mean}) - 0.125` : tidy(Math.log(value) - 0.125), sigma: 0.5 };
    }
    case 'gamma':
      return { type, shape: 2, rate: rate(2) };
    case 'weibull':
      return { type, shape: 2, scale: time(1 / WEIBULL_MEAN) };
  }
}

/** Undefined unless it is a positive number. */
function meanValue(delay: Delay, net: Net): number | undefined {
  const bound = boundDelay(delay, net);
  const mean = bound ? meanOf(bound) : NaN;
  return mean > 0 && mean < Infinity ? mean : undefined;
}

/** In the delay's own parameters where that is a short expression, so that their sliders keep their hold. */
function meanAmount(delay: Delay, net: Net): Amount {
  const value = meanValue(delay, net);
  if (value === undefined) return 1;
  const written = (amount: Amount) => (constantOf(amount) === undefined ? amount : tidy(value));
  switch (delay.type) {
    case 'exponential':
      return reciprocal(delay.rate);
    case 'deterministic':
      return delay.value;
    case 'erlang':
      return written(`(${delay.stages})/(${delay.rate})`);
    case 'gamma':
      return written(`(${delay.shape})/(${delay.rate})`);
    case 'uniform':
      return written(`((${delay.min}) + (${delay.max}))/2`);
    default:
      return tidy(value);
  }
}

/**
 * A delay of another type with the same mean. `history` holds the transition's delays, the present one first:
 * coming back to a type finds it as it was, unless the mean has been changed since.
 */
export function switchType(type: Delay['type'], history: Delay[], net: Net): Delay {
  const means = history.map((delay) => meanValue(delay, net));
  const latest = history.findIndex((delay) => delay.type !== 'immediate');
  const mean = means[latest];
  const alike = history.filter((_, at) => mean === undefined || Math.abs((means[at] ?? 1) / mean - 1) < 1e-9);
  const known = alike.find((delay) => delay.type === type);
  if (known) return known;
  const same = type === 'phase-type' && mean !== undefined && asPhaseType(history[latest], net);
  const source = mean === undefined ? undefined : alike.findLast((delay) => meanValue(delay, net) !== undefined);
  return same || withMean(type, source ? meanAmount(source, net) : 1);
}
