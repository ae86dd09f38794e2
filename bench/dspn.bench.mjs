import { measureCommand } from './support/command.mjs';
import { median } from './support/median.mjs';

const RUNS = 3;

export default function* measures() {
  for (const load of [0.8, 1]) {
    const runs = Array.from({ length: RUNS }, () =>
      measureCommand(['solve', 'bench/nets/md1k.json', '--set', `load=${load}`]),
    );
    const { method, states } = runs[0].answer;
    if (method !== 'dspn' || states !== 1001)
      throw new Error(`M/D/1/1000 was solved by ${method} in ${states} states.`);
    const label = (what) => `M/D/1/1000 at load ${load}: ${what}, median of ${RUNS}`;
    yield { label: label('whole process'), value: median(runs.map((run) => run.seconds)), unit: 's', target: 1 };
    yield { label: label('processor time'), value: median(runs.map((run) => run.processorSeconds)), unit: 's' };
  }
}
