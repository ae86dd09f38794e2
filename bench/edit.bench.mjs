import { median } from './support/median.mjs';
import { kanban, tandem } from './support/nets.mjs';
import { withPage } from './support/page.mjs';
import { timeDigit, timeKey, valueField } from './support/timeKey.mjs';

const EDITS = 15;
const TARGET_MS = 100;

const NETS = [
  ['Kanban, 4,600 states', kanban(2)],
  ['Tandem, 5,041 states', tandem(70)],
];

export default async function* measures() {
  for (const [title, file] of NETS) {
    const times = { timing: [], structural: [] };
    await withPage({ file }, async (page) => {
      await valueField(page, 'arrival').fill('0.99');
      for (let edit = 0; edit < EDITS; edit++) {
        times.timing.push((await timeDigit(page, 'arrival', 1 + (edit % 8))).shown);
        await timeKey(page, 'N', 'ArrowLeft');
        times.structural.push((await timeKey(page, 'N', 'ArrowRight')).shown);
      }
    });
    for (const [kind, values] of Object.entries(times)) {
      yield {
        unit: 'ms',
        target: TARGET_MS,
        label: `${title}: ${kind} edit, median of ${EDITS}`,
        value: median(values),
      };
      yield { unit: 'ms', label: `${title}: ${kind} edit, slowest`, value: Math.max(...values) };
    }
  }
}
