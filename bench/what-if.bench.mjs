import { measureCommand } from './support/command.mjs';
import { median } from './support/median.mjs';
import { kanban, tandem } from './support/nets.mjs';
import { withPage } from './support/page.mjs';
import { timeDigit, timeKey, valueField } from './support/timeKey.mjs';

const STEPS = 21;
/** The hand is at the slider this long before it moves it. */
const APPROACH_MS = 1000;
const RUNS = 3;
const NETS = [
  ['Tandem, 1,024 states', tandem(31), 16],
  ['Kanban, 58,400 states', kanban(3), 100],
];

/** The Sweep tab is open, as on a first visit. */
async function* sliderSteps() {
  for (const [title, file, target] of NETS) {
    const steps = [];
    const typed = [];
    await withPage({ file }, async (page) => {
      await page.locator('.study .chart').waitFor();
      for (let step = 0; step < STEPS; step++) {
        steps.push(await timeKey(page, 'arrival', 'ArrowRight', step ? undefined : APPROACH_MS));
      }
      await valueField(page, 'arrival').fill('0.99');
      for (let step = 0; step < STEPS; step++) typed.push(await timeDigit(page, 'arrival', 1 + (step % 8)));
    });
    const middle = (key) => ({ unit: 'ms', value: median(steps.map((step) => step[key])) });
    yield { ...middle('written'), label: `${title}: slider step to the page, median` };
    yield { ...middle('shown'), label: `${title}: slider step to the screen, median`, target };
    const unforeseen = median(typed.map(({ shown }) => shown));
    yield { unit: 'ms', value: unforeseen, label: `${title}: a step not solved ahead, median` };
  }
}

/** In processor time, less what a process takes to start and solve a small net. */
function* sweepCost() {
  const seconds = (command, N, ...flags) =>
    measureCommand([command, 'src/examples/kanban.json', '--set', `N=${N}`, ...flags]).processorSeconds;
  const solving = (N) => median(Array.from({ length: RUNS }, () => seconds('solve', N)));
  const start = solving(1);
  const cold = solving(3) - start;
  const swept = seconds('sweep', 3, '--vary', 'arrival=0.06:3:0.06') - start;
  yield { label: 'Kanban, 58,400 states: one cold run', value: cold, unit: 's' };
  yield { label: 'Kanban, 58,400 states: a 50-point sweep, in cold runs', value: swept / cold, unit: '×', target: 15 };
}

export default async function* measures() {
  yield* sliderSteps();
  yield* sweepCost();
}
