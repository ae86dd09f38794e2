import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { measureCommand } from './support/command.mjs';
import { median } from './support/median.mjs';

const RUNS = 9;
const RATES = [1, 1.1, 1.3, 1.05, 2, 1.5, 1.2, 3, 1.4, 1.01];
const THROUGHPUT = 0.9972251518885085;

const closedRing = {
  format: 'semiflow',
  version: 1,
  parameters: [{ name: 'N', value: 200 }],
  places: RATES.map((_, at) => ({ name: `q${at}`, tokens: at ? 0 : 'N' })),
  transitions: RATES.map((rate, at) => ({ name: `s${at}`, delay: { type: 'exponential', rate } })),
  arcs: RATES.flatMap((_, at) => [
    { from: `q${at}`, to: `s${at}` },
    { from: `s${at}`, to: `q${(at + 1) % RATES.length}` },
  ]),
};

/** A cold run in processor time, loading the method included, less a process that solves a ring of one token. */
export default function* measures() {
  const folder = mkdtempSync(join(tmpdir(), 'semiflow-'));
  const file = join(folder, 'closed-ring.json');
  writeFileSync(file, JSON.stringify(closedRing));
  const solve = (method, N) => measureCommand(['solve', file, '--method', method, '--set', `N=${N}`]);
  const cost = (N) =>
    1000 *
    median(
      Array.from({ length: RUNS }, () => solve('product-form', N).processorSeconds - solve('ctmc', 1).processorSeconds),
    );
  try {
    const { value } = solve('product-form', 200).answer.transitions.s0;
    if (Math.abs(value - THROUGHPUT) > 1e-12) throw new Error(`The ring's throughput is ${THROUGHPUT}, not ${value}.`);
    yield { label: 'Closed ring, 200 tokens, 1.8e15 states: product form', value: cost(200), unit: 'ms', target: 100 };
    yield { label: 'Closed ring, 10,000 tokens, 2.8e30 states: product form', value: cost(10_000), unit: 'ms' };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
