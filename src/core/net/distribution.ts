import { gammaTails } from './incompleteGamma.ts';
import type { ModelDelay } from './model.ts';
import { logGamma } from './specialFunctions.ts';

/** A delay's law at one time. */
export interface Point {
  /** 0 for a fixed delay, whose whole mass lies at `least`. */
  density: number;
  /** The distribution function. */
  below: number;
  /** `1 - below`, but with all its digits far out. */
  above: number;
}

export interface Distribution {
  /** The shortest and the longest delay. They are equal for a fixed one, and `most` may be infinite. */
  least: number;
  most: number;
  /** For a time of 0 or more. */
  at(time: number): Point;
}

/** Undefined where the rate is 0 or reads the marking. */
export function distributionOf(delay: ModelDelay): Distribution | undefined {
  const unbounded = (at: Distribution['at']) => ({ least: 0, most: Infinity, at });
  const ofGamma = (shape: number, rate = 0) => (rate > 0 ? unbounded((time) => gamma(shape, rate, time)) : undefined);
  switch (delay.type) {
    case 'immediate':
      return between(0, 0);
    case 'deterministic':
      return between(delay.value, delay.value);
    case 'uniform':
      return between(delay.min, delay.max);
    case 'exponential':
      return ofGamma(1, delay.rate.constant);
    case 'erlang':
      return ofGamma(delay.stages, delay.rate);
    case 'gamma':
      return ofGamma(delay.shape, delay.rate);
    case 'hyperexponential':
      return unbounded((time) => {
        const left = delay.rates.map((rate, stage) => delay.probabilities[stage] * Math.exp(-rate * time));
        return inStages(left, delay.rates);
      });
    case 'phase-type': {
      const exits = delay.generator.map((row) => Math.max(0, -total(row)));
      return unbounded((time) => inStages(times(delay.initial, exponential(delay.generator, time)), exits));
    }
    case 'weibull':
      return unbounded((time) => {
        const { shape, scale } = delay;
        const hazard = (time / scale) ** shape;
        const above = Math.exp(-hazard);
        const density = above && (shape / scale) * (time / scale) ** (shape - 1) * above;
        return { density, below: -Math.expm1(-hazard), above };
      });
    case 'lognormal':
      if (delay.sigma === 0) return between(Math.exp(delay.mu), Math.exp(delay.mu));
      return unbounded((time) => {
        const point = standardNormal((Math.log(time) - delay.mu) / delay.sigma);
        return { ...point, density: time && point.density / (time * delay.sigma) };
      });
    case 'normal': {
      if (delay.sd === 0) return between(delay.mean, delay.mean);
      const cut = standardNormal(-delay.mean / delay.sd);
      return unbounded((time) => {
        const { density, below, above } = standardNormal((time - delay.mean) / delay.sd);
        return {
          density: density / delay.sd / cut.above,
          below: (below - cut.below) / cut.above,
          above: above / cut.above,
        };
      });
    }
  }
}

function between(least: number, most: number): Distribution {
  const at = (time: number): Point => {
    if (time >= most) return { density: 0, below: 1, above: 0 };
    if (time < least) return { density: 0, below: 0, above: 1 };
    const width = most - least;
    return { density: 1 / width, below: (time - least) / width, above: (most - time) / width };
  };
  return { least, most, at };
}

function gamma(shape: number, rate: number, time: number): Point {
  const x = rate * time;
  const power = shape === 1 ? 0 : (shape - 1) * Math.log(x);
  return { density: rate * Math.exp(power - x - logGamma(shape)), ...gammaTails(shape, x) };
}

function standardNormal(z: number): Point {
  const tail = gammaTails(0.5, (z * z) / 2).above / 2;
  const [below, above] = z < 0 ? [tail, 1 - tail] : [1 - tail, tail];
  return { density: Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI), below, above };
}

const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);

function inStages(probabilities: number[], exits: number[]): Point {
  const above = Math.min(1, total(probabilities));
  return { density: total(probabilities.map((p, stage) => p * exits[stage])), below: 1 - above, above };
}

function times(vector: number[], matrix: number[][]): number[] {
  const product = vector.map(() => 0);
  for (let i = 0; i < vector.length; i++) {
    for (let j = 0; vector[i] !== 0 && j < vector.length; j++) product[j] += vector[i] * matrix[i][j];
  }
  return product;
}

/** exp(generator · time), by uniformisation over a short time and then squaring, so that nothing is subtracted. */
function exponential(generator: number[][], time: number): number[][] {
  const pace = Math.max(...generator.map((row, stage) => -row[stage]));
  const squarings = Math.max(0, Math.ceil(Math.log2(pace * time)));
  const short = time / 2 ** squarings;
  const shifted = generator.map((row, i) => row.map((rate, j) => (i === j ? rate + pace : rate) * short));
  let power = generator.map((row, i) => {
    let term = row.map((_, j): number => (i === j ? Math.exp(-pace * short) : 0));
    let series = term;
    for (let n = 1; n <= 18; n++) {
      term = times(term, shifted).map((value) => value / n);
      series = series.map((value, j) => value + term[j]);
    }
    return series;
  });
  for (let done = 0; done < squarings; done++) power = power.map((row, _, matrix) => times(row, matrix));
  return power;
}
