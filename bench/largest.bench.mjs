import { measureCommand } from './support/command.mjs';

const STATES = 11_261_376;

export default function* measures() {
  const run = measureCommand(['solve', 'src/examples/kanban.json', '--set', 'N=6', '--max-states', '12000000']);
  const { states, transitions } = run.answer;
  if (states !== STATES) throw new Error(`Kanban N=6 has ${STATES} states, not ${states}.`);
  yield { label: 'Kanban N=6, 11,261,376 states: whole process', value: run.seconds, unit: 's' };
  yield { label: '  peak memory', value: run.megabytes, unit: 'MB', target: 2000 };
  // No value is known to enough digits, but what enters must leave.
  const imbalance = Math.abs(transitions.enter.value / transitions.leave.value - 1);
  yield { label: '  relative difference of the flows in and out', value: imbalance, unit: '', target: 1e-8 };
}
