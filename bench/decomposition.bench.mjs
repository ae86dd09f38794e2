import { runnerImport } from 'vite';
import { median } from './support/median.mjs';

const NETS = 30;
/** The papers' claims, and the states that each net has at least. */
const METHODS = [
  { method: 'marked-graph-cut', percent: 1, leastStates: 10_000 },
  { method: 'dssp-machines', percent: 3, leastStates: 5000 },
  { method: 'dssp-siso', percent: 3, leastStates: 10_000 },
];

export default async function* measures() {
  const { module } = await runnerImport('./src/core/methods/approximate/testing/trials.ts');
  for (const { method, percent, leastStates } of METHODS) {
    const trials = [];
    for (let seed = 0; seed < NETS; seed++) trials.push(await module.trial(method, seed, leastStates));
    const rows = [
      { what: 'throughput error', read: ({ error }) => 100 * error, unit: '%', target: percent },
      { what: 'mean marking error in tokens', read: ({ markingError }) => markingError, unit: '' },
      { what: 'iterations', read: ({ iterations }) => iterations, unit: '' },
      { what: 'state reduction', read: ({ reduction }) => reduction, unit: '×', worst: Math.min },
    ];
    for (const { what, read, worst = Math.max, ...rest } of rows) {
      const values = trials.map(read);
      yield { label: `${method}, ${what}: median of ${NETS}`, value: median(values), ...rest };
      yield { label: `${method}, ${what}: worst`, value: worst(...values), ...rest };
    }
  }
}
