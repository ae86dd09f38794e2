import { SemiflowError } from '../../core/errors.ts';
import { type Cell, toCsv } from '../../core/formats/spreadsheet.ts';
import { estimateColumns, sideBySide } from '../../core/output/columns.ts';
import { type Axis, type Point, sweep } from '../../core/studies/sweep/sweep.ts';
import { countObjection, spanObjection, steppedCount, steppedValues } from '../../core/studies/sweep/sweepRange.ts';
import { formatNumber } from '../../core/text.ts';
import type { Invocation, Output } from '../command.ts';
import { FLAGS, type Flags, parseAssignments, parseNumber, UsageError } from '../flags.ts';
import { loadModel } from '../model.ts';
import { warningLines } from '../print/solutionText.ts';
import { table } from '../print/table.ts';
import { withProgress } from '../progress.ts';
import { questionOf } from '../question.ts';

const LISTS = ['measures', 'places', 'transitions'] as const;
const HEADINGS = {
  measures: (name: string) => name,
  places: (name: string) => `E{#${name}}`,
  transitions: (name: string) => `X{${name}}`,
};

export async function run({ operands: [file], flags, terminal }: Invocation): Promise<Output> {
  if (flags.csv && flags.json) throw new UsageError('Choose one of --csv and --json.');
  const axes = axesOf(flags);
  const question = { ...questionOf(flags), method: flags.method };
  const { model, warnings } = loadModel(file, flags);
  const points = await withProgress(terminal.err, (context) => sweep(model.net, axes, question, context));
  const { error } = points[0];
  // One failure at every point has nothing to do with the values.
  if (error && error.code !== 'internal' && points.every((point) => point.error?.message === error.message)) {
    throw new SemiflowError(error.code, error.message, error.nodes);
  }
  const columns = (lists: readonly (typeof LISTS)[number][]) =>
    sideBySide(
      [axes.map(({ name }) => name), ...points.map(({ parameters }) => [...parameters.values()])],
      ...lists.flatMap((list) =>
        model[list].map(({ name }) =>
          estimateColumns(
            HEADINGS[list](name),
            points.map(({ solution }) => solution?.[list].get(name)),
          ),
        ),
      ),
    );
  const notes = warningLines([...warnings, ...new Set(points.flatMap(({ solution }) => solution?.warnings ?? []))]);
  const json = { points: points.map(pointJson), warnings };
  if (flags.csv) {
    for (const note of notes) terminal.err.write(`${note.replace(/\p{Cc}/gu, ' ')}\n`);
    return { json, text: toCsv(sideBySide(columns(LISTS), [['error'], ...points.map((point) => [gapOf(point)])])) };
  }
  const written = (cell: Cell, column: number) =>
    typeof cell === 'string' || column < axes.length ? String(cell) : formatNumber(cell ?? NaN, 6);
  const rows = columns(model.measures.length ? ['measures'] : LISTS).map((row) => row.map(written));
  const gaps = points.filter(gapOf).map((point) => {
    const where = [...point.parameters].map(([name, value]) => `${name} = ${value}`).join(', ');
    return `At ${where}: ${gapOf(point)}`;
  });
  return { json, text: [table(rows, true), gaps.join('\n'), ...notes].filter(Boolean).join('\n\n') };
}

function gapOf({ solution, error }: Point): string | undefined {
  const reasons = [...(solution?.measures ?? [])].flatMap(([name, { reason }]) =>
    reason ? `${name} has no number: ${reason}` : [],
  );
  return error?.message ?? (reasons.join('; ') || undefined);
}

function pointJson({ parameters, solution, error }: Point) {
  if (!solution) return { parameters, places: {}, transitions: {}, measures: {}, error };
  const { method, kind, states, places, transitions, measures, warnings } = solution;
  return { parameters, method, kind, states, places, transitions, measures, warnings };
}

function axesOf(flags: Flags): Axis[] {
  const varied = [...parseAssignments('vary', flags)];
  if (varied.length < 1 || varied.length > 2 || varied.length !== flags.vary?.length) {
    throw new UsageError(`Give --vary ${FLAGS.vary.value} for one parameter, or for each of two.`);
  }
  const ranges = varied.map(([name, text]) => {
    const parts = text.split(':');
    if (parts.length !== 3) throw new UsageError(`--vary takes ${FLAGS.vary.value}, but got "${name}=${text}".`);
    const span = {
      from: parseNumber(parts[0], `The start of ${name}`),
      to: parseNumber(parts[1], `The end of ${name}`),
    };
    const objection = spanObjection(name, span);
    if (objection) throw new UsageError(objection);
    return { name, span, step: parseNumber(parts[2], `The step of ${name}`, 'a number above 0', (step) => step > 0) };
  });
  const objection = countObjection(ranges.reduce((count, { span, step }) => count * steppedCount(span, step), 1));
  if (objection) throw new SemiflowError('limit', `${objection} Take a longer step.`);
  return ranges.map(({ name, span, step }) => ({ name, values: steppedValues(span, step) }));
}
