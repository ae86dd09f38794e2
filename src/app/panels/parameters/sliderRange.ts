import type { Parameter } from '../../../core/net/schema.ts';

export interface SliderRange {
  min: number;
  max: number;
  /** Absent on a logarithmic scale, unless the parameter asks for one or is whole. */
  step: number | undefined;
  log: boolean;
}

const LOG_POSITIONS = 200;

const tidy = (value: number, digits = 12) => Number(value.toPrecision(digits));
const decade = (value: number) => Number(`1e${Math.floor(Math.log10(value))}`);

/** The least of 1, 2, 5, 10, 20, … (at any power of ten) that reaches `value`. */
function roundUp(value: number): number {
  return tidy(([1, 2, 5].find((factor) => factor * decade(value) >= value) ?? 10) * decade(value));
}

/** The parameter's own limits, or round ones about `anchor`. Either way the range holds `anchor`. */
export function sliderRange(parameter: Omit<Parameter, 'value'>, anchor: number, whole: boolean): SliderRange {
  const size = Math.min(Math.max(Math.abs(anchor || 0.5), 1e-300), 1e300);
  const log = parameter.scale === 'log' && anchor > 0;
  const ownMin = log && (parameter.min ?? 0) <= 0 ? undefined : parameter.min;
  const reach = log ? tidy(decade(size) * 100) : Math.max(roundUp(2 * size), whole ? 10 : 0);
  let max = Math.max(parameter.max ?? reach, anchor);
  let min = Math.min(ownMin ?? (log ? tidy(decade(size) / 100) : anchor < 0 ? -reach : 0), anchor);
  if (whole) [min, max] = [Math.ceil(min), Math.floor(max)];
  if (max <= min) max = min + reach;

  const ownStep = parameter.step !== undefined && parameter.step > 0 ? parameter.step : undefined;
  const fineStep = log ? undefined : decade((max - min) / 100);
  const step = whole ? Math.max(1, Math.round(ownStep ?? 1)) : (ownStep ?? fineStep);
  // A rate or a count of 0 usually stops the net, so it is typed on purpose and not slid into.
  if (ownMin === undefined && step && anchor >= step && max > step) min = step;
  return { min, max, step, log };
}

/** The range of the native slider, which runs over positions where the scale is logarithmic. */
export function track({ min, max, step, log }: SliderRange) {
  return log ? { min: 0, max: LOG_POSITIONS, step: 1 } : { min, max, step };
}

export function positionOf(value: number, { min, max, log }: SliderRange): number {
  return log ? (LOG_POSITIONS * Math.log(value / min)) / Math.log(max / min) : value;
}

export function valueAt(position: number, { min, max, step, log }: SliderRange): number {
  if (!log) return position;
  const exact = min * (max / min) ** (position / LOG_POSITIONS);
  return Math.min(max, Math.max(min, step ? tidy(Math.round(exact / step) * step) : tidy(exact, 3)));
}

/** The values up to `reach` steps of the slider from `value`, nearest first. */
export function valuesAround(value: number, range: SliderRange, reach: number): number[] {
  const { min, max, step = 1 } = track(range);
  const here = Math.round((positionOf(value, range) - min) / step);
  return Array.from({ length: 2 * reach + 1 }, (_, at) => here + (at % 2 ? (at + 1) / 2 : -at / 2))
    .map((steps) => tidy(min + steps * step))
    .filter((position) => position >= min && position <= max)
    .map((position) => valueAt(position, range));
}
