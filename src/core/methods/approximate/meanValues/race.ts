import type { Distribution } from '../../../net/delays/distribution.ts';
import { sum } from '../../../numerics/arrays.ts';

/** Clocks of one random delay that have all run for `age`. */
export interface Contender {
  distribution: Distribution;
  mean: number;
  age: number;
  count: number;
}

/** The probability of ending first, and the mean time that it takes then. */
interface Win {
  probability: number;
  time: number;
}

export interface Outcome {
  byContender: Win[];
  /** Of all exponential clocks together. */
  memoryless: Win;
  /** The probability that nothing ends before the deadline. */
  late: number;
}

/** Nodes and weights of the eight-point Gauss rule on [-1, 1]. */
const GAUSS = [
  [0.1834346424956498, 0.362683783378362],
  [0.525532409916329, 0.3137066458778873],
  [0.7966664774136267, 0.2223810344533745],
  [0.9602898564975363, 0.1012285362903763],
].flatMap(([node, weight]) => [
  [node, weight],
  [-node, weight],
]);
/** For an interval that is sure to be reached; later ones count for less, and may be rougher. */
const TOLERANCE = 1e-10;
const MOST_HALVINGS = 100;

/**
 * The integrals of Haddad and Moreaux, section 4.3.2, for clocks that race each other, exponential ones of total `rate`
 * and a fixed `deadline`. What ends within an interval is known exactly from the distribution functions: that tells
 * whether quadrature has seen every peak, and makes up for what it misses where a density is infinite.
 */
export function race(contenders: Contender[], rate: number, deadline: number): Outcome {
  const [only] = contenders;
  if (contenders.length === 1 && only.count === 1 && only.age === 0 && rate === 0 && deadline === Infinity) {
    return { byContender: [{ probability: 1, time: only.mean }], memoryless: { probability: 0, time: 0 }, late: 0 };
  }
  const lasted = contenders.map(({ distribution, age }) => distribution.at(age).above);
  const hazards = new Float64Array(contenders.length + 1).fill(rate);
  /** The probability that all last this much longer. It leaves their hazard rates behind. */
  const survival = (time: number) =>
    contenders.reduce(
      (product, { distribution, age, count }, at) => {
        const { density, above } = distribution.at(age + time);
        hazards[at] = above > 0 ? (count * density) / above : 0;
        return product * (above / lasted[at]) ** count;
      },
      Math.exp(-rate * time),
    );

  const masses = new Float64Array(hazards.length);
  const moments = new Float64Array(hazards.length);
  const integrate = (from: number, to: number, atFrom: number, atTo: number, halvings: number): void => {
    const [middle, radius] = [(from + to) / 2, (to - from) / 2];
    const [mass, moment] = [new Float64Array(hazards.length), new Float64Array(hazards.length)];
    for (const [node, weight] of GAUSS) {
      const time = middle + radius * node;
      const share = radius * weight * survival(time);
      for (let at = 0; at < hazards.length; at++) {
        mass[at] += share * hazards[at];
        moment[at] += share * hazards[at] * time;
      }
    }
    const [found, exact] = [sum(mass), atFrom - atTo];
    const isRough = Math.abs(found - exact) > TOLERANCE * Math.sqrt(atFrom) + 1e-15;
    if (isRough && halvings < MOST_HALVINGS && radius > 1e-10 * middle) {
      const atMiddle = survival(middle);
      integrate(from, middle, atFrom, atMiddle, halvings + 1);
      integrate(middle, to, atMiddle, atTo, halvings + 1);
      return;
    }
    const factor = isRough && found > 0 ? exact / found : 1;
    for (let at = 0; at < hazards.length; at++) {
      masses[at] += factor * mass[at];
      moments[at] += factor * moment[at];
    }
  };

  const end = Math.min(deadline, ...contenders.map(({ distribution, age }) => distribution.most - age));
  const kinks = contenders.map(({ distribution, age }) => distribution.least - age);
  const scale = Math.min(1 / rate, ...contenders.map(({ mean }) => mean));
  let [time, alive] = [0, 1];
  while (time < end && alive * time >= 1e-12 * sum(moments) && alive > 0) {
    const next = Math.min(end, Math.max(scale, 2 * time), ...kinks.filter((kink) => kink > time));
    const atNext = survival(next);
    integrate(time, next, alive, atNext, 0);
    [time, alive] = [next, atNext];
  }
  const wins = Array.from(masses, (probability, at) => ({
    probability,
    time: probability && moments[at] / probability,
  }));
  const late = deadline === end && end < Infinity ? survival(end) : 0;
  return { byContender: wins.slice(0, -1), memoryless: wins[contenders.length], late };
}
