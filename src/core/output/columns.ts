import type { Cell } from '../formats/spreadsheet.ts';
import type { Estimate } from '../methods/solution.ts';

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
