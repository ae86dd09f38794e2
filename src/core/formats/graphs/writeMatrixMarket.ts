import { SemiflowError } from '../../errors.ts';
import type { Net } from '../../net/schema.ts';
import { formatCount } from '../../text.ts';
import { toCsv } from '../spreadsheet.ts';
import type { WriteContext, Written } from '../writers.ts';

/** More would not fit into one string. */
const MOST_RATES = 12_000_000;

/** The generator Q, whose rows sum to zero, and beside it the marking of each row. */
export async function write(_: Net, { chain, report }: WriteContext): Promise<Written> {
  const { places, size, start, target, marking, rate, initial } = await chain();
  if (start[size] > MOST_RATES) {
    const counts = `${formatCount(start[size])} rates, and a file may have ${formatCount(MOST_RATES)}`;
    throw new SemiflowError('limit', `The generator has ${counts}. Export the net in the PRISM language.`);
  }
  const rows: string[] = [];
  const states = [toCsv([['row', 'initial probability', ...places]])];
  let entries = 0;
  for (let state = 0; state < size; state++) {
    const row = new Map<number, number>();
    for (let edge = start[state]; edge < start[state + 1]; edge++) {
      if (target[edge] === state) continue;
      row.set(target[edge], (row.get(target[edge]) ?? 0) + rate(edge));
      row.set(state, (row.get(state) ?? 0) - rate(edge));
    }
    entries += row.size;
    const sorted = [...row].sort(([a], [b]) => a - b);
    rows.push(sorted.map(([to, value]) => `${state + 1} ${to + 1} ${value}\n`).join(''));
    states.push([state + 1, initial[state], ...Array.from(marking(state))].join());
  }
  report.note('Entry (i, j) is the rate from tangible state i to j, and each row sums to zero');
  return {
    content: `%%MatrixMarket matrix coordinate real general\n${size} ${size} ${entries}\n${rows.join('')}`,
    companion: { ending: '.states.csv', content: `${states.join('\n')}\n` },
  };
}
