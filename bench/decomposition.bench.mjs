import { median } from './support/median.mjs';
import { importCore } from './support/sources.mjs';

const NETS = 30;
/** The papers' claims, and the states that each net has at least. */
const METHODS = [
  { method: 'marked-graph-cut', name: 'markedGraphCut', percent: 1, leastStates: 10_000 },
  { method: 'dssp-machines', name: 'dsspMachines', percent: 3, leastStates: 5000 },
  { method: 'dssp-siso', name: 'dsspSiso', percent: 3, leastStates: 10_000 },
];

export default async function* measures() {
  const files = ['testing/trials', ...METHODS.map(({ name }) => `${name}/${name}`)];
  const core = await importCore(files.map((file) => `methods/approximate/${file}.ts`));
  for (const { method, name, percent, leastStates } of METHODS) {
    const trials = [];
    for (let seed = 0; seed < NETS; seed++) trials.push(await core.trial(method, core[name], seed, leastStates));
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
