/** Rows in aligned columns. With `numeric`, all but the first column align to the right. */
export function table(rows: string[][], numeric = false): string {
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, row[column].length), 0));
  const pad = (cell: string, column: number) =>
    numeric && column > 0 ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return rows.map((row) => row.map(pad).join('   ').trimEnd()).join('\n');
}
