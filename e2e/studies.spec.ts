import type { Page } from '@playwright/test';
import { label, node, positionOf, pull } from './fixtures/canvas.ts';
import { path, queueNet, timed } from './fixtures/nets.ts';
import { button, current, enter, openTab, parameter, setParameter, study } from './fixtures/page.ts';
import { expect, openNet, saved, test } from './fixtures/test.ts';
import { downloaded } from './fixtures/transfer.ts';

/** M/M/1/2 served at rate 2. With r = lam / 2, its loss is r² / (1 + r + r²). */
const net = {
  ...queueNet,
  parameters: [{ name: 'lam', value: 1, min: -1, max: 3 }, queueNet.parameters[1]],
  measures: [{ name: 'loss', expression: 'P{#queue == K}' }],
};
const loss = (lam: number, mu = 2) => (lam / mu) ** 2 / (1 + lam / mu + (lam / mu) ** 2);

const chart = (page: Page) => study(page).locator('.chart');
const readout = (page: Page) => page.locator('.chart-readout');

async function save(page: Page, format: string): Promise<string> {
  await study(page).getByRole('button', { name: 'Save the chart' }).click();
  const { text } = await downloaded(page, () => button(page, format).click());
  await page.keyboard.press('Escape');
  return text;
}

const rowsOf = (csv: string) =>
  csv
    .trim()
    .split('\n')
    .map((line) => line.split(','));

test('a sweep draws the closed form with its gaps, sets a parameter, follows others, and saves', async ({ page }) => {
  await openNet(page, net);
  const [heading, ...rows] = rowsOf(await save(page, 'CSV'));
  expect([heading, rows.length]).toEqual([['lam', 'loss', 'error'], 41]);
  for (const [lam, value, error] of rows) {
    if (Number(lam) < 0) expect([value, error]).toEqual(['', expect.stringContaining('arrive')]);
    else expect(Number(value)).toBeCloseTo(loss(Number(lam)), 9);
  }
  expect(await save(page, 'SVG')).toMatch(/^<svg .*>loss<.*<\/svg>$/s);
  expect((await save(page, 'PNG')).slice(1, 4)).toBe('PNG');

  await chart(page).press('Home');
  await expect(readout(page)).toContainText(/lam = −1.*arrive/);
  const { width = 0 } = (await chart(page).boundingBox()) ?? {};
  await chart(page).click({ position: { x: width - 12, y: 60 } });
  await expect(parameter(page, 'lam')).toHaveValue('3');

  await setParameter(page, 'K', 1);
  await chart(page).press('End');
  await expect(readout(page)).toContainText('loss0.6000');

  await page.getByLabel('Second parameter').selectOption({ label: 'rate of serve' });
  const cells = rowsOf(await save(page, 'CSV')).filter(([lam]) => Number(lam) > 0);
  expect(cells).toHaveLength(15 * 21);
  for (const [lam, mu, value] of cells.map((cell) => cell.map(Number))) expect(value).toBeCloseTo(lam / (lam + mu), 9);

  await button(page, 'Range and method').click();
  await enter(page, 'Points on an axis', '1000');
  await expect(study(page)).toContainText('1,000,000 points');
  await enter(page, 'lam to', '-5');
  await expect(study(page)).toContainText('is reversed');
});

test('results are set against a pin, which is kept, renamed and compared', async ({ page }) => {
  await openNet(page, net);
  await button(page, 'Pin').click();
  await setParameter(page, 'lam', 2);
  // From 1/7 to 1/3.
  await expect(current(page, 'loss')).toContainText('0.3333+133 %');
  await enter(page, 'Name of lam', 'arrivals');
  await saved(page);
  await page.reload();
  await expect(page.getByText('Against Scenario 1, where arrivals = 1')).toBeVisible();
  await expect(current(page, 'queue')).toContainText('1.000+75 %');

  await button(page, 'Compare').click();
  await enter(page, 'Name of Scenario 1', 'Quiet');
  await button(page, 'Pin the present values').click();
  await expect(page.getByRole('row', { name: /^loss/ }).getByRole('cell')).toHaveText([
    '0.33330 %',
    '0.1429−57 %',
    '0.3333',
  ]);
  await button(page, 'Apply Quiet').click();
  await button(page, 'Done').click();
  await expect(current(page, 'loss')).toContainText('0.1429−57 %');
});

test('a goal is met, stepped over by a count, or out of reach', async ({ page }) => {
  await openNet(page, net);
  await openTab(page, 'Goal');
  const answer = study(page).getByRole('status', { name: 'Answer' });
  await enter(page, 'Target', '0.2');
  // 4r² − r − 1 = 0
  await button(page, `Set lam = ${((1 + Math.sqrt(17)) / 4).toPrecision(6)}`).click();
  await expect(current(page, 'loss')).toContainText('0.2000');
  await enter(page, 'Target', '0.9');
  await expect(answer).toContainText(/No lam from −1 to 3 .* Nearest:lam = 3gives 0.4737/);

  await setParameter(page, 'lam', 2);
  await page.getByLabel('Parameter to find').selectOption({ label: 'K' });
  await enter(page, 'Target', '0.22');
  await expect(answer).toContainText(/K = 3gives 0.2500.*K = 4gives 0.2000/);
  await page.getByLabel('Aim').selectOption('least');
  await expect(answer).toContainText('Best at the end of the range:K = 10');
});

test('the time cursor paints a dying net at that instant', async ({ page }) => {
  const [places, transitions] = [[{ name: 'up', tokens: 1, x: 0, y: 0 }], [{ ...timed('fail', 0.5), x: 200, y: 0 }]];
  await openNet(page, { places, transitions, arcs: path('up', 'fail') });
  await expect(current(page, 'Mean time to deadlock')).toContainText('2.000');
  await openTab(page, 'Over time');
  await enter(page, 'Horizon', '2');
  await chart(page).press('End');
  await expect(readout(page)).toContainText('chance of deadlock0.6321');
  await expect(page.getByText('At time 2 · not the long run')).toBeVisible();
  await expect(label(page, 'up')).toHaveText('up 0.3679');
  await chart(page).press('PageUp');
  await expect(label(page, 'up')).toHaveText(`up ${Math.exp(-0.9).toPrecision(4)}`);
  await button(page, 'Back to the long run').click();
  await expect(label(page, 'up')).toHaveText('up 0');
});

test('sensitivities show on the net, and follow a rate that is scrubbed there', async ({ page }) => {
  await openNet(page, net);
  await openTab(page, 'Sensitivity');
  // The elasticity by lam is (2 + r) / (1 + r + r²).
  await expect(label(page, 'arrive')).toHaveText('arrive lam +1.43');
  await expect(label(page, 'serve')).toHaveText('serve 2 −1.43');
  await expect(study(page)).toContainText('adjoint');

  const timing = node(page, 'arrive').locator('.figure-timing');
  const { x, y } = await positionOf(page, timing);
  await pull(page, timing, { x: x + 60, y });
  await page.mouse.up();
  const lam = Number(await parameter(page, 'lam').inputValue());
  expect(lam).toBeGreaterThan(1.2);
  await expect(label(page, 'arrive')).toHaveText(
    `arrive lam +${(((2 + lam / 2) * loss(lam)) / (lam / 2) ** 2).toPrecision(3)}`,
  );
  await page.keyboard.press('ControlOrMeta+z');
  await expect(parameter(page, 'lam')).toHaveValue('1');
  await openTab(page, 'Sweep');
  await expect(label(page, 'arrive')).toHaveText('arrive lam 0.8571');
});
