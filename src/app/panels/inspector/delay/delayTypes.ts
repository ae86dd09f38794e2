import type { Amount, Delay } from '../../../../core/net/schema.ts';

export const DELAY_NAMES: Record<Delay['type'], string> = {
  immediate: 'Immediate',
  exponential: 'Exponential',
  deterministic: 'Deterministic',
  erlang: 'Erlang',
  hyperexponential: 'Hyperexponential',
  'phase-type': 'Phase-type',
  uniform: 'Uniform',
  normal: 'Normal, cut at zero',
  lognormal: 'Lognormal',
  gamma: 'Gamma',
  weibull: 'Weibull',
};

/** Of the types whose fields are single amounts: each field's key, label and hint. */
export const PLAIN_FIELDS: Partial<Record<Delay['type'], [string, string, string][]>> = {
  deterministic: [['value', 'Duration', 'The time from enabling to firing']],
  erlang: [
    ['stages', 'Stages', 'Exponential stages in a row'],
    ['rate', 'Rate of a stage', 'The mean delay is stages / rate'],
  ],
  uniform: [
    ['min', 'Min', 'The least delay'],
    ['max', 'Max', 'The greatest delay'],
  ],
  normal: [
    ['mean', 'Mean', 'Before the cut at zero'],
    ['sd', 'Deviation', 'The standard deviation before the cut at zero'],
  ],
  lognormal: [
    ['mu', 'Mu', 'The mean of the logarithm of the delay'],
    ['sigma', 'Sigma', 'The standard deviation of the logarithm of the delay'],
  ],
  gamma: [
    ['shape', 'Shape', 'At 1 it is exponential; the higher, the more regular'],
    ['rate', 'Rate', 'The mean delay is shape / rate'],
  ],
  weibull: [
    ['shape', 'Shape', 'At 1 it is exponential; above, the older a clock the sooner it ends'],
    ['scale', 'Scale', '63 % of all delays are shorter'],
  ],
};

/** A number that was worked out has too many digits for its field. The net keeps them all. */
export const abridged = (amount: Amount) =>
  typeof amount === 'number' && String(amount).length > 13 ? Number(amount.toPrecision(4)) : amount;
