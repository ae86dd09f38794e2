import { on } from 'node:events';
import { kanban } from './support/nets.mjs';
import { SOLVED, withPage } from './support/page.mjs';

/** An hour's worth, at one a second. The first ones fill the undo history and the caches, which are bounded. */
const EDITS = { warming: 900, measured: 3600 };
const FLAT_MB = 5;

/** Runs in the page: changes rates and the number of cards, moves a node, and undoes. */
async function replay({ count, solved }) {
  const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;
  const slide = (name, value) => {
    const slider = document.querySelector(`input.slider[aria-label="${name}"]`);
    setValue.call(slider, value);
    slider.dispatchEvent(new Event('input', { bubbles: true }));
  };
  const press = (key, ctrlKey) => {
    for (const type of ['keydown', 'keyup'])
      document.body.dispatchEvent(new KeyboardEvent(type, { key, ctrlKey, bubbles: true }));
  };
  press('.');
  for (let edit = 0; edit < count; edit++) {
    if (edit % 10 === 0) slide('N', 1 + ((edit / 10) % 2));
    else if (edit % 10 === 3) press('z', true);
    else if (edit % 10 > 7) press(edit % 2 ? 'ArrowLeft' : 'ArrowRight');
    else slide('arrival', 0.1 + ((37 * edit) % 290) / 100);
    do await new Promise((resume) => setTimeout(resume));
    while (!document.querySelector(solved));
  }
}

/** Megabytes that the page and its workers hold after a collection, typed arrays included. */
async function memoryOf(page) {
  const session = await page.context().browser().newBrowserCDPSession();
  const held = { page: 0, worker: 0 };
  for (const { targetId, type } of (await session.send('Target.getTargets')).targetInfos) {
    if (!(type in held)) continue;
    const { sessionId } = await session.send('Target.attachToTarget', { targetId });
    const ask = async (method) => {
      const replies = on(session, 'Target.receivedMessageFromTarget');
      await session.send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id: 1, method }) });
      for await (const [{ message }] of replies) {
        const { id, result, error } = JSON.parse(message);
        if (error) throw new Error(`${method}: ${error.message}`);
        if (id) return result;
      }
    };
    await ask('HeapProfiler.collectGarbage');
    const { usedSize, embedderHeapUsedSize, backingStorageSize } = await ask('Runtime.getHeapUsage');
    held[type] += (usedSize + embedderHeapUsedSize + backingStorageSize) / 1e6;
  }
  await session.detach();
  return held;
}

export default async function* measures() {
  const [before, after] = await withPage({ file: kanban(1) }, async (page) => {
    const held = [];
    for (const count of Object.values(EDITS)) {
      await page.evaluate(replay, { count, solved: SOLVED });
      await page.locator('.study[aria-busy="false"] .chart').waitFor();
      held.push(await memoryOf(page));
    }
    return held;
  });
  for (const [part, whose] of [
    ['page', 'The page'],
    ['worker', 'The workers'],
  ]) {
    yield { label: `${whose} after ${EDITS.warming} edits`, value: before[part], unit: 'MB' };
    const growth = after[part] - before[part];
    yield { label: `${whose}: growth in ${EDITS.measured} more`, value: growth, unit: 'MB', target: FLAT_MB };
  }
}
