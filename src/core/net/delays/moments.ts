import { dot, sum } from '../../numerics/arrays.ts';
import { inverseMillsRatio, logGamma } from '../../numerics/special/specialFunctions.ts';
import type { ModelDelay } from '../model.ts';

/** Infinity for a rate of 0, and NaN for a rate that reads the marking. */
export const meanOf = (delay: ModelDelay): number => momentsOf(delay).mean;

/** Infinity for a rate of 0, and NaN for a rate that reads the marking. */
export const varianceOf = (delay: ModelDelay): number => momentsOf(delay).variance;

function momentsOf(delay: ModelDelay): { mean: number; variance: number } {
  const ofGamma = (shape: number, rate: number) => ({ mean: shape / rate, variance: shape / rate ** 2 });
  const ofRaw = (mean: number, second: number) => ({ mean, variance: Math.max(0, second - mean ** 2) });
  switch (delay.type) {
    case 'immediate':
      return { mean: 0, variance: 0 };
    case 'exponential':
      return ofGamma(1, delay.rate.constant ?? NaN);
    case 'deterministic':
      return { mean: delay.value, variance: 0 };
    case 'erlang':
      return ofGamma(delay.stages, delay.rate);
    case 'gamma':
      return ofGamma(delay.shape, delay.rate);
    case 'hyperexponential': {
      const moment = (power: number) => delay.rates.reduce((all, r, i) => all + delay.probabilities[i] / r ** power, 0);
      return ofRaw(moment(1), 2 * moment(2));
    }
    case 'phase-type': {
      const means = earnedUntilExit(delay.generator, new Array(delay.initial.length).fill(1));
      return ofRaw(dot(delay.initial, means), 2 * dot(delay.initial, earnedUntilExit(delay.generator, means)));
    }
    case 'uniform':
      return { mean: (delay.min + delay.max) / 2, variance: (delay.max - delay.min) ** 2 / 12 };
    case 'normal': {
      // Cut at zero: conditioned on being positive.
      const { mean, sd } = delay;
      if (sd === 0) return { mean, variance: 0 };
      const ratio = inverseMillsRatio(mean / sd);
      return { mean: mean + sd * ratio, variance: sd ** 2 * (1 - ratio * (mean / sd + ratio)) };
    }
    case 'lognormal': {
      const mean = Math.exp(delay.mu + delay.sigma ** 2 / 2);
      return { mean, variance: mean ** 2 * Math.expm1(delay.sigma ** 2) };
    }
    case 'weibull': {
      const moment = (power: number) => delay.scale ** power * Math.exp(logGamma(1 + power / delay.shape));
      return ofRaw(moment(1), moment(2));
    }
  }
}

/** By starting stage, the mean total of a reward that each stage earns per unit of time. Nothing is subtracted. */
function earnedUntilExit(generator: number[][], reward: number[]): number[] {
  const rates = generator.map((row) => [...row]);
  const exits = generator.map((row) => Math.max(0, -sum(row)));
  const earned = [...reward];
  const leaving = (k: number) => exits[k] + sum(rates[k].slice(k + 1));
  for (const k of rates.keys()) {
    const out = leaving(k);
    for (let i = k + 1; i < rates.length; i++) {
      const share = rates[i][k] / out;
      for (let j = k + 1; j < rates.length; j++) rates[i][j] += share * rates[k][j];
      exits[i] += share * exits[k];
      earned[i] += share * earned[k];
    }
  }
  for (let k = rates.length - 1; k >= 0; k--) {
    earned[k] = (earned[k] + dot(rates[k].slice(k + 1), earned.slice(k + 1))) / leaving(k);
  }
  return earned;
}
