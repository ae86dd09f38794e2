import { varianceOf } from '../../../net/delays/moments.ts';
import type { ModelDelay } from '../../../net/model.ts';
import { sum } from '../../../numerics/arrays.ts';
import type { Random } from '../../../numerics/random/random.ts';
import { gamma, normal, weightedIndex } from '../../../numerics/random/variates.ts';

export type Sampler = (random: Random) => number;

/** Whether the delay is always the same, so that its clocks can end together with others. */
export const isFixed = (delay: ModelDelay): boolean => delay.type !== 'immediate' && varianceOf(delay) === 0;

/** An exponential delay is drawn at rate 1, since its rate may change while its clock runs. */
export function samplerOf(delay: ModelDelay): Sampler {
  switch (delay.type) {
    case 'immediate':
      return () => 0;
    case 'exponential':
      return (random) => random.exponential();
    case 'deterministic':
      return () => delay.value;
    case 'erlang':
      return (random) => gamma(random, delay.stages) / delay.rate;
    case 'gamma':
      return (random) => gamma(random, delay.shape) / delay.rate;
    case 'hyperexponential':
      return (random) => random.exponential() / delay.rates[weightedIndex(random, delay.probabilities, 1)];
    case 'phase-type':
      return phaseTypeSampler(delay.initial, delay.generator);
    case 'uniform':
      return (random) => delay.min + (delay.max - delay.min) * random.uniform();
    case 'normal':
      // The mean is never negative, so at least half of the draws are kept.
      return (random) => {
        for (;;) {
          const value = delay.mean + delay.sd * normal(random);
          if (value >= 0) return value;
        }
      };
    case 'lognormal':
      return (random) => Math.exp(delay.mu + delay.sigma * normal(random));
    case 'weibull':
      return (random) => delay.scale * random.exponential() ** (1 / delay.shape);
  }
}

function phaseTypeSampler(initial: number[], generator: number[][]): Sampler {
  // A stage's own entry stands for its exit.
  const moves = generator.map((row, stage) => row.with(stage, Math.max(0, -sum(row))));
  return (random) => {
    let time = 0;
    for (let stage = weightedIndex(random, initial, 1); ; ) {
      const rate = -generator[stage][stage];
      time += random.exponential() / rate;
      const next = weightedIndex(random, moves[stage], rate);
      if (next === stage) return time;
      stage = next;
    }
  };
}
