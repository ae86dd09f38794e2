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
