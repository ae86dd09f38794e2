import { type Cell, toCsv } from '../../../core/formats/spreadsheet.ts';
import { toTex, toText } from '../../../core/net/expressions/write.ts';
import { generatorMatrix, type Matrix } from '../../../core/states/views/chainMatrices.ts';
import type { Rate } from '../../../core/states/views/generator.ts';

/** An `array`, since amsmath's matrices stop at ten columns. */
export function matrixTex(symbol: string, matrix: Matrix): string {
  const rows = matrix.map((row) => `  ${row.map((entry) => (entry ? toTex(entry) : '0')).join(' & ')}`);
  return `${symbol} = \\left(\\begin{array}{${'c'.repeat(matrix.length)}}\n${rows.join(' \\\\\n')}\n\\end{array}\\right)`;
}

export function equationsTex(equations: [string, string][]): string {
  return `\\begin{aligned}\n${equations.map((sides) => `  ${sides.join(' &= ')}`).join(' \\\\\n')}\n\\end{aligned}`;
}

/** A formula that begins with a minus gets brackets, so that no spreadsheet takes it for one of its own. */
function cellOf(entry: Matrix[number][number]): Cell {
  if (!entry || entry.type === 'number') return entry?.value ?? 0;
  return toText(entry).replace(/^-.*/s, '($&)');
}

export function matrixCsv(matrix: Matrix, states: number[]): string {
  const names = states.map((state) => `s${state}`);
  return toCsv([['from / to', ...names], ...matrix.map((row, from) => [names[from], ...row.map(cellOf)])]);
}

/** A row of coefficients for each equation, and its right side. */
export function equationsCsv(rows: Rate[][], named: boolean, states: number[]): string {
  const generator = generatorMatrix(rows, named);
  return toCsv([
    ['equation', ...states.map((state) => `pi${state}`), 'equals'],
    ...states.map((state, to) => [`s${state}`, ...generator.map((row) => cellOf(row[to])), 0]),
    ['sum', ...states.map(() => 1), 1],
  ]);
}
