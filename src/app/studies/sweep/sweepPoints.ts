import type { Cell } from '../../../core/formats/spreadsheet.ts';
import { estimateColumns, sideBySide } from '../../../core/output/columns.ts';
import type { Axis, Point } from '../../../core/studies/sweep/sweep.ts';
import { coarseToFine, gridCells, snake } from '../../../core/studies/sweep/sweepOrder.ts';
import type { Study } from '../../workers/endpoints/studyEndpoints.ts';
import { solvePoints } from '../asking/points.ts';
import type { Knob } from '../frame/knobs.ts';
import { datumOf, type ResultChoice } from '../frame/resultChoices.ts';

/** Fewer points than this show less than the last curve does, dimmed. */
const FIRST_SHOWN = 3;

export interface Swept {
  axes: Axis[];
  /** By `String` of the indices along the axes. Those still to come are absent. */
  points: Map<string, Point>;
}

const sizesOf = (axes: Axis[]) => axes.map(({ values }) => values.length);

export async function sweepPoints(
  study: Study,
  knobs: Knob[],
  axes: Axis[],
  signal: AbortSignal,
  show: (swept: Swept) => void,
): Promise<Swept> {
  // Each value of a count has its own state graph, and may cost many times what the one before it did.
  const count = knobs.findIndex(({ whole }) => whole);
  const cells = count < 0 ? coarseToFine(sizesOf(axes)) : snake(gridCells(sizesOf(axes)), count);
  const wanted = cells.map((cell) => new Map(axes.map(({ name, values }, axis) => [name, values[cell[axis]]])));
  const sweptOf = (points: (Point | undefined)[]): Swept => ({
    axes,
    points: new Map(points.flatMap((point, index) => (point ? [[String(cells[index]), point] as const] : []))),
  });
  const onSome = (points: (Point | undefined)[]) =>
    points.filter(Boolean).length >= FIRST_SHOWN && show(sweptOf(points));
  return sweptOf(await solvePoints(study, wanted, signal, onSome));
}

export function sweptTable({ axes, points }: Swept, results: ResultChoice[]): Cell[][] {
  const cells = gridCells(sizesOf(axes));
  const data = results.map((result) => cells.map((cell) => datumOf(points.get(String(cell)) ?? {}, result)));
  const reasons = cells.map((_, row) => [data.map((column) => column[row].reason).find(Boolean)]);
  return sideBySide(
    [axes.map(({ name }) => name), ...cells.map((cell) => cell.map((index, axis) => axes[axis].values[index]))],
    ...results.map(({ label }, index) => estimateColumns(label, data[index])),
    ...(reasons.flat().some(Boolean) ? [[['error'], ...reasons]] : []),
  );
}
