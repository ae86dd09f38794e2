import { nice as niceEnds, ticks as roundValues } from 'd3-array';
import { formatShort } from '../numbers/formatShort.ts';

export interface AxisSpec {
  title: string;
  log?: boolean;
  /** Ticks stand at whole numbers only. */
  whole?: boolean;
}

export interface Size {
  width: number;
  height: number;
}

export interface Scale {
  (value: number): number;
  /** Whether the value has a place on the axis. */
  holds(value: number | undefined): value is number;
  ticks: { value: number; text: string }[];
}

/** Text is laid out before it can be measured. This is the mean width of a figure in the charts' font. */
export const CHARACTER = 6.4;

export const shorten = (text: string, width: number) =>
  text.length * CHARACTER > width ? `${text.slice(0, Math.max(1, Math.floor(width / CHARACTER) - 1))}…` : text;

const isPlottable = (value: number | undefined, log?: boolean): value is number =>
  value !== undefined && Number.isFinite(value) && (!log || value > 0);

/** The least and the greatest of the values that an axis can show, set apart where they are equal but for noise. */
export function extentOf(values: (number | undefined)[], log?: boolean): [number, number] {
  const shown = values.filter((value) => isPlottable(value, log));
  if (!shown.length) return log ? [1, 10] : [0, 1];
  const low = shown.reduce((a, b) => Math.min(a, b));
  const high = shown.reduce((a, b) => Math.max(a, b));
  if (high - low > 1e-7 * Math.abs(high)) return [low, high];
  if (log) return [low / 2, high * 2];
  return low ? [Math.min(0, 2 * low), Math.max(0, 2 * low)] : [0, 1];
}

/** At 1, 2 and 5 times each power of ten where there is room, and else at some of the powers. */
function logTicks(low: number, high: number, count: number): number[] {
  const [first, last] = [Math.floor(Math.log10(low)), Math.floor(Math.log10(high))];
  const decades = Math.log10(high / low);
  const factors = 3 * decades <= count + 1 ? [1, 2, 5] : [1];
  return Array.from({ length: last - first + 1 }, (_, index) => first + index)
    .filter((power) => power % Math.ceil(decades / (count + 1)) === 0)
    .flatMap((power) => factors.map((factor) => Number(`${factor}e${power}`)))
    .filter((value) => value >= low && value <= high);
}

/** With `nice` the domain grows to round ends. `spacing` is the room that a tick needs, in pixels. */
export function scaleOf(
  { log, whole }: Omit<AxisSpec, 'title'>,
  domain: [number, number],
  range: [number, number],
  { spacing, nice }: { spacing: number; nice?: boolean },
): Scale {
  const count = Math.max(2, Math.floor(Math.abs(range[1] - range[0]) / spacing));
  const decades = [10 ** Math.floor(Math.log10(domain[0])), 10 ** Math.ceil(Math.log10(domain[1]))];
  const [low, high] = nice
    ? log
      ? decades.map((end) => Number(end.toPrecision(1)))
      : niceEnds(...domain, count)
    : domain;
  const warp = log ? Math.log : (value: number) => value;
  const position = (value: number) =>
    range[0] + ((range[1] - range[0]) * (warp(value) - warp(low))) / (warp(high) - warp(low));
  const round = log && high > 10 * low ? logTicks(low, high, count) : roundValues(low, high, count);
  const ticks = round.filter((value) => !whole || Number.isInteger(value));
  return Object.assign(position, {
    holds: (value: number | undefined): value is number => isPlottable(value, log),
    ticks: ticks.map((value) => ({ value, text: formatShort(value) })),
  });
}

/** The index of the position that lies nearest to `wanted`. */
export const nearest = (positions: number[], wanted: number) =>
  positions.reduce((best, at, index) => (Math.abs(at - wanted) < Math.abs(positions[best] - wanted) ? index : best), 0);
