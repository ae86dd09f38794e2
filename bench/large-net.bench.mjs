import { median } from './support/median.mjs';
import { winding } from './support/nets.mjs';
import { SOLVED, withPage } from './support/page.mjs';
import { timeKey } from './support/timeKey.mjs';

const STEPS = 40;
/** 30 frames a second. */
const FRAME_MS = 33;
const NODE = '.figure-body.is-place';

/** Seconds from the drop of a file to the end of the first frame that shows its net. */
function timeOpening(page, file) {
  return page.evaluate(async (text) => {
    const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], 'Large.json'));
    const start = performance.now();
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    while (!document.title.startsWith('Large')) await frame();
    // The net is fitted into view a frame later.
    await frame();
    return (performance.now() - start) / 1000;
  }, file);
}

/** The median time between frames while the mouse moves in every one, and 25 pixels at that. */
async function timeDrag(page, { x, y }, button) {
  await page.mouse.move(x, y);
  await page.mouse.down({ button });
  const times = [];
  for (let step = 1; step <= STEPS; step++) {
    // The browser hands over a move as a frame begins, and takes the next one only then.
    await page.mouse.move(x + 25 * Math.min(step, STEPS - step), y);
    times.push(performance.now());
  }
  await page.mouse.up({ button });
  return median(times.slice(1).map((time, step) => time - times[step]));
}

/** A point on a place, near the left of the canvas. */
function findPlace(page) {
  return page.evaluate((selector) => {
    for (let x = 150; x < 600; x += 3) {
      for (let y = 200; y < 400; y += 3) if (document.elementFromPoint(x, y).matches(selector)) return { x, y };
    }
    throw new Error('No place is in view.');
  }, NODE);
}

export default async function* measures() {
  for (const count of [1000, 10_000]) {
    yield* await withPage({}, async (page) => {
      const results = [];
      const record = (what, value, unit, target) =>
        results.push({ label: `${count} nodes: ${what}`, value, unit, ...(count === 1000 && { target }) });
      record('opening', await timeOpening(page, winding(count)), 's', 1);
      for (const view of ['all in view', 'at 100 %']) {
        await page.locator(SOLVED).waitFor({ timeout: 120_000 });
        record(`a frame of a drag, ${view}`, await timeDrag(page, await findPlace(page), 'left'), 'ms', FRAME_MS);
        record(`a frame of a pan, ${view}`, await timeDrag(page, { x: 150, y: 300 }, 'middle'), 'ms', FRAME_MS);
        const steps = [];
        for (let step = 0; step < 5; step++) steps.push((await timeKey(page, 'arrival', 'ArrowRight')).shown);
        record(`a slider step to the screen, ${view}`, median(steps), 'ms');
        await page.locator('.zoom-buttons .button:not(.button-icon)').click();
      }
      return results;
    });
  }
  for (const count of [100, 1000]) {
    const value = await withPage({}, (page) => timeOpening(page, winding(count, { drawn: false })));
    yield { label: `${count} nodes without coordinates: opening`, value, unit: 's' };
  }
}
