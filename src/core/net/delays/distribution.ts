import { dot, sum } from '../../numerics/arrays.ts';
import { gammaTails } from '../../numerics/special/incompleteGamma.ts';
import { logGamma } from '../../numerics/special/specialFunctions.ts';
import type { ModelDelay } from '../model.ts';

/** A delay's law at one time. */
interface Point {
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
  /** For a finite time of 0 or more. */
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
      const exits = delay.generator.map((row) => Math.max(0, -sum(row)));
      const stagesAt = stagesOverTime(delay.initial, delay.generator);
      return unbounded((time) => inStages(stagesAt(time), exits));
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

function inStages(probabilities: number[], exits: number[]): Point {
  const above = Math.min(1, sum(probabilities));
  return { density: dot(probabilities, exits), below: 1 - above, above };
}

function times(vector: number[], matrix: number[][]): number[] {
  const product = new Array(vector.length).fill(0);
  for (let i = 0; i < vector.length; i++) {
    for (let j = 0; vector[i] !== 0 && j < vector.length; j++) product[j] += vector[i] * matrix[i][j];
  }
  return product;
}

/**
 * Gives the probability of each stage at a time: by uniformisation for what is under one tick, and by squares of the
 * tick's matrix for the rest. Nothing is subtracted.
 */
function stagesOverTime(initial: number[], generator: number[][]): (time: number) => number[] {
  const pace = Math.max(...generator.map((row, stage) => -row[stage]));
  const tick = 2 ** -Math.ceil(Math.log2(16 * pace));
  const shifted = generator.map((row, stage) => row.with(stage, row[stage] + pace));
  const advance = (vector: number[], time: number) => {
    let series = vector;
    for (let n = 9; n > 0; n--) {
      series = times(series, shifted);
      for (let j = 0; j < series.length; j++) series[j] = vector[j] + (series[j] * time) / n;
    }
    const decay = Math.exp(-pace * time);
    return series.map((value) => value * decay);
  };
  const squares = [
    initial.map((_, i) =>
      advance(
        initial.map((_, j) => Number(i === j)),
        tick,
      ),
    ),
  ];
  return (time) => {
    let stages = advance(initial, time % tick);
    for (let ticks = Math.floor(time / tick), power = 0; ticks > 0 && ticks < Infinity; power++) {
      squares[power] ??= squares[power - 1].map((row, _, matrix) => times(row, matrix));
      if (ticks % 2) stages = times(stages, squares[power]);
      ticks = Math.floor(ticks / 2);
    }
    return stages;
  };
}
