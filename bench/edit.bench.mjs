import { readFileSync } from 'node:fs';
import { median } from './support/median.mjs';
import { withPage } from './support/page.mjs';

const EDITS = 15;
const TARGET_MS = 100;

const timed = (name, rate) => ({ name, delay: { type: 'exponential', rate } });
const path = ['arrive', 'first', 'pass', 'second', 'leave'];

/** Two queues in a row under heavy load, which mix far more slowly than Kanban. */
const tandem = {
  format: 'semiflow',
  version: 1,
  parameters: [
    { name: 'N', value: 70, min: 1, max: 100, step: 1 },
    { name: 'arrival', value: 0.9, min: 0.1, max: 2, step: 0.01 },
  ],
  places: ['first', 'second'].map((name) => ({ name, capacity: 'N' })),
  transitions: [timed('arrive', 'arrival'), timed('pass', 1), timed('leave', 1.1)],
  arcs: path.slice(1).map((to, index) => ({ from: path[index], to })),
};

const NETS = [
  ['Kanban, 4,600 states', readFileSync('src/examples/kanban.json', 'utf8')],
  ['Tandem, 5,041 states', JSON.stringify(tandem)],
];

/** Milliseconds from a key on a slider to the end of the frame that shows the new numbers. */
async function timeKey(page, slider, key) {
  await page.getByRole('slider', { name: slider, exact: true }).focus();
  await page.evaluate(() => {
    const panel = document.querySelector('.results');
    window.latency = new Promise((resolve) => {
      let start;
      const onKey = (event) => {
        start = event.timeStamp;
      };
      addEventListener('keydown', onKey, { once: true, capture: true });
      const observer = new MutationObserver(() => {
        if (panel.dataset.freshness !== 'current') return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
      });
      observer.observe(panel, { attributeFilter: ['data-freshness'] });
    });
  });
  await page.keyboard.press(key);
  const latency = await page.evaluate(() => window.latency);
  await page.waitForTimeout(100);
  return latency;
}

export default async function* measures() {
  for (const [title, file] of NETS) {
    const times = { timing: [], structural: [] };
    await withPage({ file }, async (page) => {
      for (let edit = 0; edit < EDITS; edit++) {
        times.timing.push(await timeKey(page, 'arrival', 'ArrowRight'));
        await timeKey(page, 'N', 'ArrowLeft');
        times.structural.push(await timeKey(page, 'N', 'ArrowRight'));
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
