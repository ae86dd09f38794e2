import { readFileSync } from 'node:fs';
import { measureCommand } from './support/command.mjs';
import { median } from './support/median.mjs';
import { kanban } from './support/nets.mjs';
import { withPage } from './support/page.mjs';
import { timeDigit, valueField } from './support/timeKey.mjs';

const RUNS = 3;
const PATIENCE = { timeout: 600_000 };

/** The bounds around the first sweep keep both cores busy for about this long after it. */
const STARTING_MS = 2000;

/** Lends a page with a small Kanban, once it has come to rest. */
const withKanban = (use) =>
  withPage({ file: kanban(1) }, async (page) => {
    await page.locator('.study[aria-busy="false"] .chart').waitFor();
    await page.waitForTimeout(STARTING_MS);
    return use(page);
  });

async function* againstCommand() {
  const ratios = [];
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    const { seconds } = measureCommand(['solve', 'src/examples/kanban.json', '--set', 'N=4']);
    times.push((await withKanban((page) => timeDigit(page, 'N', 4))).shown / 1000);
    ratios.push(times[run] / seconds);
  }
  yield {
    label: `Kanban N=4 in a tab, from the key to the screen, median of ${RUNS}`,
    value: median(times),
    unit: 's',
  };
  yield { label: 'The same, as a multiple of the whole command', value: median(ratios), unit: '×', target: 1.25 };
}

/** The page's own report of its tasks, which lists only those over 50 ms. Tracing would take a core from it. */
async function* longTasks() {
  const longest = [];
  for (let run = 0; run < RUNS; run++) {
    longest.push(
      await withKanban(async (page) => {
        await page.evaluate(() => {
          window.longest = 0;
          const note = (list) => {
            window.longest = Math.max(window.longest, ...list.getEntries().map(({ duration }) => duration));
          };
          addEventListener('keydown', () => new PerformanceObserver(note).observe({ type: 'longtask' }), true);
        });
        await timeDigit(page, 'N', 4);
        return page.evaluate(() => window.longest);
      }),
    );
  }
  const label = `Kanban N=4: longest task of the page, or 0 if none is over 50 ms; worst of ${RUNS}`;
  yield { label, value: Math.max(...longest), unit: 'ms', target: 50 };
}

/** A worker hears of a cancel between its tasks, so the longest is the longest that it may go on. */
async function* tracedTasks() {
  const events = await withKanban(async (page) => {
    const browser = page.context().browser();
    await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline'] });
    await timeDigit(page, 'N', 4);
    return JSON.parse(await browser.stopTracing()).traceEvents;
  });
  const threadOf = ({ pid, tid }) => `${pid} ${tid}`;
  for (const [whose, thread, target] of [
    ['the page', 'CrRendererMain', 50],
    ['a worker', 'DedicatedWorker thread', 100],
  ]) {
    const threads = new Set(events.filter(({ args }) => args?.name === thread).map(threadOf));
    const tasks = events.filter((event) => event.name === 'RunTask' && threads.has(threadOf(event)));
    const value = tasks.reduce((most, { tdur = 0 }) => Math.max(most, tdur), 0) / 1000;
    yield { label: `Kanban N=4: longest task of ${whose}, processor time`, value, unit: 'ms', target };
  }
}

async function* cancelling() {
  const value = await withKanban(async (page) => {
    await valueField(page, 'N').fill('5');
    await page.evaluate(() => {
      window.latency = new Promise((resolve) => {
        const onClick = ({ timeStamp }) =>
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
        addEventListener('click', onClick, { once: true });
      });
    });
    await page.getByRole('button', { name: 'Cancel' }).click();
    await page.getByText('Solving was cancelled').waitFor();
    return page.evaluate(() => window.latency);
  });
  yield { label: 'Kanban N=5: from a click on Cancel to the screen', value, unit: 'ms', target: 100 };
}

/** In MB, on Linux. `own` is what the browser's task manager shows; `resident` adds the code that all tabs share. */
function memoryOf(pid) {
  const status = readFileSync(`/proc/${pid}/status`, 'utf8');
  const field = (name) => (Number(status.match(new RegExp(`${name}:\\s*(\\d+)`))[1]) * 1024) / 1e6;
  return { own: field('RssAnon') + field('VmSwap'), resident: field('VmRSS') };
}

/** Of the tab's process, which holds its workers too. The first try ends at the state limit. */
async function* peakMemory() {
  const samples = await withKanban(async (page) => {
    const session = await page.context().browser().newBrowserCDPSession();
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    const renderers = processInfo.filter(({ type }) => type === 'renderer');
    const [tab] = renderers.sort((a, b) => b.cpuTime - a.cpuTime);
    const taken = [memoryOf(tab.id)];
    const sampler = setInterval(() => taken.push(memoryOf(tab.id)), 50);
    try {
      await valueField(page, 'N').fill('5');
      await page.getByRole('button', { name: 'Raise the limit' }).click(PATIENCE);
      await page.locator('.results[data-freshness="current"] .badge-exact').waitFor(PATIENCE);
      await page.getByText('2,546,432 tangible states').waitFor();
    } finally {
      clearInterval(sampler);
    }
    return taken;
  });
  const peak = (kind) => ({ unit: 'MB', value: Math.max(...samples.map((sample) => sample[kind])) });
  yield { label: 'Kanban N=1 in a tab: memory', value: samples[0].own, unit: 'MB' };
  yield { ...peak('own'), label: 'Kanban N=5 in a tab, 2,546,432 states: peak memory', target: 500 };
  yield { ...peak('resident'), label: 'The same, with the browser’s shared code' };
}

export default async function* measures() {
  yield* longTasks();
  yield* tracedTasks();
  yield* cancelling();
  if (process.platform === 'linux') yield* peakMemory();
  yield* againstCommand();
}
