import { measureCommand } from './support/command.mjs';
import { median } from './support/median.mjs';

const RUNS = 3;
const STATES = 454_475;

export default function* measures() {
  const runs = Array.from({ length: RUNS }, () =>
    measureCommand(['solve', 'src/examples/kanban.json', '--set', 'N=4']),
  );
  const { states } = runs[0].answer;
  if (states !== STATES) throw new Error(`Kanban N=4 has ${STATES} states, not ${states}.`);
  const measure = (what, key) => ({
    label: `Kanban N=4, 454,475 states: ${what}, median of ${RUNS}`,
    value: median(runs.map((run) => run[key])),
  });
  yield { ...measure('whole process', 'seconds'), unit: 's', target: 5 };
  yield { ...measure('processor time', 'processorSeconds'), unit: 's' };
  yield { ...measure('peak memory', 'megabytes'), unit: 'MB', target: 250 };
}
