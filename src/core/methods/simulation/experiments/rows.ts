import { addToHistogram, type Histograms } from '../engine/tally.ts';

export function addRow(total: Float64Array, row: Float64Array): void {
  for (let column = 0; column < row.length; column++) total[column] += row[column];
}

export function addHistograms(total: Histograms, more: Histograms): void {
  for (const [place, times] of more.entries()) {
    if (!times) total[place] = null;
    else
      for (let tokens = 0; tokens < times.length; tokens++)
        if (times[tokens] > 0) addToHistogram(total, place, tokens, times[tokens]);
  }
}

/** By group, one column of its row divided by the weight. */
export const columnOf = (rows: Float64Array[], column: number, weight: number) =>
  Float64Array.from(rows, (row) => row[column] / weight);
