import { sum } from '../../numerics/arrays.ts';
import type { ModelDelay } from '../model.ts';
import type { Subject } from '../problems.ts';
import type { Amount, Delay } from '../schema.ts';
import type { Binder, Field } from './binder.ts';
import { ANY, NON_NEGATIVE, POSITIVE, POSITIVE_COUNT, PROBABILITY, type Range } from './ranges.ts';

/** Room for thirds written to nine digits. */
const SUM_TOLERANCE = 1e-8;

export function bindDelay(delay: Delay, subject: Subject, binder: Binder): ModelDelay {
  const field = (path: string, noun: string, range = ANY): Field => ({ subject, path: `delay.${path}`, noun, range });
  const number = (amount: Amount, path: string, range: Range, noun = path) =>
    binder.number(amount, field(path, noun, range));
  const distribution = (amounts: Amount[], path: string, noun: string) => {
    const values = amounts.map((amount, index) => number(amount, `${path}.${index}`, PROBABILITY, noun));
    const whole = sum(values);
    if (Math.abs(whole - 1) > SUM_TOLERANCE) {
      binder.report(field(path, noun), `they sum to ${Number(whole.toPrecision(9))}, but must sum to 1`);
    }
    return values.map((value) => value / whole);
  };

  const { type } = delay;
  switch (type) {
    case 'immediate':
      return { type };
    case 'exponential':
      return { type, rate: binder.quantity(delay.rate, { ...field('rate', 'rate', NON_NEGATIVE), reads: 'marking' }) };
    case 'deterministic':
      return { type, value: number(delay.value, 'value', NON_NEGATIVE, 'delay') };
    case 'erlang':
      return {
        type,
        stages: number(delay.stages, 'stages', POSITIVE_COUNT, 'number of stages'),
        rate: number(delay.rate, 'rate', NON_NEGATIVE),
      };
    case 'hyperexponential': {
      if (delay.rates.length !== delay.probabilities.length) {
        binder.report(field('rates', 'rates'), 'there must be one for each probability');
      }
      return {
        type,
        probabilities: distribution(delay.probabilities, 'probabilities', 'probabilities'),
        rates: delay.rates.map((rate, index) => number(rate, `rates.${index}`, POSITIVE, 'rates')),
      };
    }
    case 'phase-type': {
      const initial = distribution(delay.initial, 'initial', 'initial probabilities');
      const generator = delay.generator.map((row, i) =>
        row.map((rate, j) => number(rate, `generator.${i}.${j}`, i === j ? ANY : NON_NEGATIVE, 'generator')),
      );
      const fault = generatorFault(generator, initial.length);
      if (fault) binder.report(field('generator', 'generator'), fault);
      return { type, initial, generator };
    }
    case 'uniform': {
      const min = number(delay.min, 'min', NON_NEGATIVE, 'least delay');
      const max = number(delay.max, 'max', NON_NEGATIVE, 'greatest delay');
      if (min > max) binder.report(field('min', 'least delay'), `it is ${min}, which is above the greatest, ${max}`);
      return { type, min, max };
    }
    case 'normal':
      return {
        type,
        mean: number(delay.mean, 'mean', NON_NEGATIVE),
        sd: number(delay.sd, 'sd', NON_NEGATIVE, 'standard deviation'),
      };
    case 'lognormal':
      return { type, mu: number(delay.mu, 'mu', ANY), sigma: number(delay.sigma, 'sigma', NON_NEGATIVE) };
    case 'gamma':
      return { type, shape: number(delay.shape, 'shape', POSITIVE), rate: number(delay.rate, 'rate', POSITIVE) };
    case 'weibull':
      return { type, shape: number(delay.shape, 'shape', POSITIVE), scale: number(delay.scale, 'scale', POSITIVE) };
  }
}

function generatorFault(generator: number[][], stages: number): string | undefined {
  if (generator.length !== stages || generator.some((row) => row.length !== stages)) {
    return `it must have ${stages} rows of ${stages} numbers, one for each stage`;
  }
  if (generator.flat().some(Number.isNaN)) return undefined;
  const slack = (stage: number) => 1e-12 * Math.abs(generator[stage][stage]);
  const overfull = generator.findIndex((row, stage) => sum(row) > slack(stage));
  if (overfull >= 0)
    return `row ${overfull + 1} sums to more than 0; its diagonal must be minus the stage's total rate`;
  const ending = new Set(generator.flatMap((row, stage) => (sum(row) < -slack(stage) ? [stage] : [])));
  for (const target of ending) {
    for (const [stage, row] of generator.entries()) if (row[target] > 0) ending.add(stage);
  }
  const endless = generator.findIndex((_, stage) => !ending.has(stage));
  return endless >= 0 ? `from stage ${endless + 1} the delay never ends` : undefined;
}
