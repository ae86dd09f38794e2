import type { Estimate } from './methods/solution.ts';

export type Cell = string | number | undefined;

/** Text that a spreadsheet would run as a formula is marked as text. */
function delimited(rows: Cell[][], separator: string): string {
  const format = (cell: Cell) => {
    if (typeof cell !== 'string') return String(cell ?? '');
    const text = /^\s*[=+\-@]/.test(cell) ? `'${cell}` : cell;
    return /["\t\r\n]/.test(text) || text.includes(separator) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return rows.map((row) => row.map(format).join(separator)).join('\n');
}

/** Tab-separated, as spreadsheets paste it. */
export const toSpreadsheet = (rows: Cell[][]) => delimited(rows, '\t');
export const toCsv = (rows: Cell[][]) => delimited(rows, ',');

/** A heading row and a row for each estimate, with a column for each of value, lower and upper that any of them has. */
export function estimateColumns(title: string, estimates: (Estimate | undefined)[]): Cell[][] {
  const parts = (['value', 'lower', 'upper'] as const).filter((part) =>
    estimates.some((one) => one?.[part] !== undefined),
  );
  return [
    parts.map((part) => (part === 'value' ? title : `${title}, ${part}`)),
    ...estimates.map((estimate) => parts.map((part) => estimate?.[part])),
  ];
}

/** Sets tables with the same number of rows side by side. */
export function sideBySide(...tables: Cell[][][]): Cell[][] {
  return tables[0].map((_, row) => tables.flatMap((table) => table[row]));
}
