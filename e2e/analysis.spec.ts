import { example, immediate, path, timed } from './fixtures/nets.ts';
import { current, netName, notices, pickMethod, rename, results, setParameter, statusLine } from './fixtures/page.ts';
import { expect, openNet, test } from './fixtures/test.ts';

const cancelButton = (page) => statusLine(page).getByRole('button', { name: 'Cancel' });

test('a timeless trap names its transitions', async ({ page }) => {
  await openNet(page, {
    places: [{ name: 'a', tokens: 1 }, { name: 'b' }],
    transitions: [immediate('ping'), immediate('pong')],
    arcs: path('a', 'ping', 'b', 'pong', 'a'),
  });
  await expect(results(page)).toContainText(/Time never passes.*ping and pong/);
});

test('an unbounded net names the place that grows', async ({ page }) => {
  await openNet(page, { places: [{ name: 'heap' }], transitions: [timed('add', 1)], arcs: path('add', 'heap') });
  await expect(results(page).locator('.callout')).toContainText(/heap is unstable/);
});

test('one that only simulation can follow has no mean for that place, but the other numbers', async ({ page }) => {
  const add = { name: 'add', delay: { type: 'uniform', min: 0, max: 2 } } as const;
  await openNet(page, { places: [{ name: 'heap' }], transitions: [add], arcs: path('add', 'heap') });
  await expect(results(page).locator('.callout')).toContainText([
    /heap keeps growing/,
    /no exact answer.*add is uniform/,
  ]);
  await expect(current(page, 'heap')).toContainText('–');
  await expect(current(page, 'add')).toContainText(/(0\.9|1\.0)\d+ ± 0\.0/);
});

test('simulated intervals show while they narrow, other workers help, and Cancel keeps them', async ({ page }) => {
  const net = example('mm1k', { λ: 0.5, K: 18 });
  net.transitions[1].delay = { type: 'weibull', shape: 1, scale: 1 };
  await openNet(page, net);
  await expect(results(page)).toHaveAttribute('data-freshness', 'narrowing');
  await expect(results(page)).toContainText(/Simulated.*Why there is no exact answer.*serve is weibull/);
  if (await page.evaluate(() => navigator.hardwareConcurrency > 1)) {
    await expect.poll(() => page.workers().length).toBeGreaterThan(1);
  }
  await cancelButton(page).click();
  await expect(statusLine(page)).toContainText('Cancelled');
  await expect(results(page).locator('[data-name="queue"]')).toContainText(/(0\.9|1\.0)\d+ ± 0\.0/);
});

test('a net with a faulty measure is still solved', async ({ page }) => {
  await openNet(page, { ...example('mm1k', { λ: 1, K: 3 }), measures: [{ name: 'typo', expression: 'E{#quue}' }] });
  await expect(current(page, 'queue')).toContainText('1.500');
  await expect(current(page, 'typo')).toContainText('No place is named quue');
});

test('a negative rate takes the numbers away until it is mended', async ({ page }) => {
  await openNet(page, example('mm1k', { λ: 1, K: 3 }));
  await setParameter(page, 'μ', -1);
  await expect(results(page)).toContainText(/rate of serve.*-1/);
  await expect(results(page)).not.toContainText('1.500');
  await setParameter(page, 'μ', 1);
  await expect(current(page, 'queue')).toContainText('1.500');
});

test('exploration stops at the state limit, which can be raised', async ({ page }) => {
  const net = example('mm1k', { λ: 0.5, K: 2_000_100 });
  // The guard changes nothing, but keeps the product form from answering.
  net.transitions[1].guard = '#queue > 0';
  await openNet(page, net);
  await expect(results(page)).toContainText(/Simulated.*more than 2,000,000 states/, { timeout: 40_000 });
  await page.getByRole('button', { name: 'Raise the limit to 10,000,000 states' }).click();
  await expect(statusLine(page)).toContainText('2,000,101 tangible states', { timeout: 45_000 });
  await expect(current(page, 'queue')).toContainText('1.000');
});

test('Cancel stops a large solve, and leaves old numbers marked as old', async ({ page }) => {
  await openNet(page, example('kanban', { N: 1 }));
  await pickMethod(page, 'ctmc');
  await expect(current(page, 'output')).toContainText('0.09258');
  await setParameter(page, 'N', 5);
  await cancelButton(page).click();
  await expect(statusLine(page)).toContainText('Cancelled');
  await expect(results(page)).toHaveAttribute('data-freshness', 'stale');
  await statusLine(page).getByRole('button', { name: 'Solve again' }).click();
  await expect(cancelButton(page)).toBeVisible();
});

test('editing goes on during a large solve, and the newest net wins', async ({ page }) => {
  await openNet(page, example('kanban', { N: 5 }));
  await expect(statusLine(page)).toContainText('Exploring');
  await rename(page, 'Still editable');
  await expect(netName(page)).toHaveValue('Still editable');
  await setParameter(page, 'N', 2);
  await expect(current(page, 'output')).toContainText('0.1739');
  await expect(statusLine(page)).toContainText('4,600 tangible states');
});

test('a drawing edit sends the worker nothing', async ({ page }) => {
  await openNet(page, example('mm1k', { λ: 1, K: 3 }));
  await expect(current(page, 'queue')).toContainText('1.500');
  const [worker] = page.workers();
  await worker.evaluate(() => {
    self.messages = 0;
    addEventListener('message', () => self.messages++);
  });
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('ArrowRight');
  await expect(page.getByRole('button', { name: /^Undo/ })).toBeEnabled();
  expect(await worker.evaluate(() => self.messages)).toBe(0);
  await setParameter(page, 'K', 1);
  await expect(current(page, 'queue')).toContainText('0.5000');
  expect(await worker.evaluate(() => self.messages)).toBeGreaterThan(0);
});

test('a worker that dies is restarted, and the page says so', async ({ page }) => {
  await openNet(page, example('kanban', { N: 5 }));
  await expect(statusLine(page)).toContainText('Exploring');
  const worker = page.workers().find((candidate) => candidate.url().includes('chain'));
  await worker.evaluate(() => void setTimeout(() => self.close()));
  await expect(notices(page)).toContainText('The solver stopped and was restarted');
  await setParameter(page, 'N', 1);
  await expect(current(page, 'output')).toContainText('0.09258');
});
