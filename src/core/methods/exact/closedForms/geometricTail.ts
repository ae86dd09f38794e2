import type { Marking, Model, Quantity } from '../../../net/model.ts';
import { dot, sum } from '../../../numerics/arrays.ts';
import type { Geometric } from '../../../numerics/qbd/geometric.ts';
import { type Envelope, envelopeOf, envelopeOfSum } from '../../../states/trends/envelope.ts';
import { latest, Trends } from '../../../states/trends/trends.ts';
import type { Task } from '../../../task.ts';
import type { TermValue } from '../../measures.ts';
import type { TokenDistribution } from '../../solution.ts';

/** Markings that recur with `width` more tokens in the place at each level, and probabilities `start · Rⁿ`. */
export interface Tail {
  place: number;
  width: number;
  start: number[];
  geometric: Geometric;
  /** By phase, in level 0. Absent where it takes no time. */
  phases: ({ marking: Marking; dead: boolean } | undefined)[];
}

/** Multiplications that going level by level may take. */
const MAX_WORK = 4e8;
const UNDERFLOW = 1e-290;
const PRECISION = 1e-14;
/** A distribution is listed until `rest` remains, in `most` counts; and not at all if more than `tolerated` then does. */
const LISTING = { rest: 1e-12, most: 100_000, tolerated: 1e-6 };

const mostLevels = ({ length }: readonly number[]) => MAX_WORK / (length * (length + 30));

/**
 * What the levels add to the mean of a quantity. Once it is a polynomial in the level, the rest is summed in closed
 * form. Any other is summed until a proved bound on the rest is lost in rounding.
 */
export async function meanOverTail(model: Model, quantity: Quantity, tail: Tail, task: Task): Promise<TermValue> {
  const { place, width, geometric } = tail;
  const visited = geometric.sumFrom(tail.start);
  const phases = tail.phases.map((phase, at) => (visited[at] > 0 ? phase : undefined));
  const live = phases.filter((phase) => phase !== undefined);
  if (!live.length) return 0;
  const scratch = new Float64Array(model.places.length);
  const valuesIn = (level: number) =>
    phases.map((phase) => {
      if (!phase) return 0;
      scratch.set(phase.marking);
      scratch[place] += level * width;
      return quantity.at(scratch, phase.dead);
    });
  const trends = new Trends(model, place);
  const shapes = live.map(({ marking, dead }) => trends.at(marking, dead).trend(quantity.expression));
  const polynomialFrom = latest(shapes);
  const envelope = live
    .map(({ marking, dead }) => envelopeOf(quantity.expression, trends.at(marking, dead)))
    .reduce(envelopeOfSum);
  const lowest = Math.min(...live.map(({ marking }) => marking[place]));
  const { name } = model.places[place];
  if (Number.isNaN(envelope.from) || geometric.boundWith(envelope.base ** width) === Infinity) {
    return { reason: `it may grow too fast with ${name} to have a mean` };
  }

  let [row, total, size] = [tail.start, 0, 0];
  for (let level = 0; level < mostLevels(row); level++) {
    const tokens = lowest + level * width;
    if (polynomialFrom !== undefined && tokens >= polynomialFrom) {
      const terms = Math.max(...shapes.map((shape) => shape?.polynomial.length ?? 0));
      return (
        total +
        polynomialSum(
          geometric,
          row,
          Array.from({ length: terms }, (_, ahead) => valuesIn(level + ahead)),
        )
      );
    }
    if (level % 64 === 0) {
      const rest = tokens < Math.max(1, envelope.from) ? Infinity : restBound(envelope, tail, tokens) * sum(row);
      if (rest <= PRECISION * size || (sum(row) < UNDERFLOW && envelope.base <= 1)) return total;
      if (sum(row) < UNDERFLOW) break;
      if (task.due) await task.pause();
    }
    const added = dot(row, valuesIn(level));
    total += added;
    size += Math.abs(added);
    row = geometric.step(row);
  }
  return { reason: `its sum over the tokens of ${name} settles too slowly` };
}

/** Newton's series: Σ C(n, k) Rⁿ = Rᵏ (I − R)^−(k+1) weighs the k-th differences of the values in successive levels. */
function polynomialSum(geometric: Geometric, start: number[], values: number[][]): number {
  let [total, moments] = [0, geometric.sumFrom(start)];
  for (let differences = values; differences.length; moments = geometric.sumFrom(geometric.step(moments))) {
    total += dot(moments, differences[0]);
    differences = differences.slice(1).map((next, at) => next.map((value, phase) => value - differences[at][phase]));
  }
  return total;
}

/** Per unit of probability in the level of these tokens. It uses (n + k)^d ≤ n^d · e^(dk/n). */
function restBound({ factor, degree, base }: Envelope, { width, geometric }: Tail, tokens: number): number {
  const [top, rising] = [tokens + width, Math.max(1, base)];
  return factor * top ** degree * rising ** top * geometric.boundWith((rising * Math.exp(degree / top)) ** width);
}

/** `head` has the probabilities below the levels. Absent when the tail is too long to list. */
export function distributionWithTail(head: Map<number, number>, tail: Tail): TokenDistribution | undefined {
  const { place, width, geometric, phases } = tail;
  const onward = geometric.sumOf(phases.map((phase) => Number(phase !== undefined)));
  const listed = new Map(head);
  const levels = Math.min(LISTING.most / width, mostLevels(onward) / 10);
  let row = tail.start;
  for (let level = 0; level < levels && dot(row, onward) > LISTING.rest; level++) {
    phases.forEach((phase, at) => {
      const tokens = (phase?.marking[place] ?? 0) + level * width;
      if (phase) listed.set(tokens, (listed.get(tokens) ?? 0) + row[at]);
    });
    row = geometric.step(row);
  }
  return dot(row, onward) > LISTING.tolerated ? undefined : distributionOf(listed);
}

export function distributionOf(byTokens: Map<number, number>): TokenDistribution {
  const tokens = [...byTokens.keys()].filter((count) => byTokens.get(count)).sort((a, b) => a - b);
  return { tokens, probabilities: tokens.map((count) => byTokens.get(count) ?? 0) };
}
