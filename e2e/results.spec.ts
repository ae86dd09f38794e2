import { queueNet } from './fixtures/nets.ts';
import { button, enter, field, pickMethod, result } from './fixtures/page.ts';
import { expect, openNet, test } from './fixtures/test.ts';
import { allowClipboard } from './fixtures/transfer.ts';

test('a measure is added, edited, renamed and removed, and says why it has no number', async ({ page }) => {
  await openNet(page, queueNet);
  await button(page, 'Add measure').click();
  await expect(result(page, 'measure1')).toHaveText('0.4286');
  await enter(page, 'Measure name', 'loss');
  await enter(page, 'Measure expression', '1 / P{#queue > K}');
  await expect(page.getByText(/No number: .* divides by zero/)).toBeVisible();
  await enter(page, 'Measure expression', 'P{#queue = K}');
  await expect(page.getByText('Write == to compare.')).toBeVisible();
  await expect(result(page, 'queue')).toHaveText('0.5714');
  await enter(page, 'Measure expression', 'P{#queue == K}');
  await button(page, 'Done').click();
  await expect(result(page, 'loss')).toHaveText('0.1429');
  await page.getByRole('button', { name: 'Edit loss' }).click();
  await button(page, 'Remove').click();
  await expect(result(page, 'loss')).toBeHidden();
});

test('a row unfolds to its waiting time and distribution', async ({ page }) => {
  await openNet(page, queueNet);
  await page.getByRole('table').getByRole('button', { name: 'queue' }).click();
  await expect(result(page, 'Waiting time of queue')).toHaveText('0.6667');
  await page.getByRole('slider', { name: 'Token distribution of queue' }).press('End');
  await expect(page.getByRole('figure')).toContainText('Probability of 2 tokens0.1429');
  await page.getByRole('combobox', { name: 'Quantity shown for transitions' }).selectOption('Utilisation');
  await expect(result(page, 'serve')).toHaveText('0.4286');
});

test('copies carry every digit, and text stays text', async ({ page }) => {
  const clipboard = await allowClipboard(page);
  await openNet(page, { ...queueNet, measures: [{ name: '=SUM(A1)', expression: '-E{#queue}' }] });
  await expect(result(page, 'queue')).toHaveText('0.5714');
  await result(page, 'queue').click();
  await page.keyboard.press('ControlOrMeta+c');
  expect(Number(await clipboard())).toBeCloseTo(4 / 7, 12);
  await button(page, 'Copy the table of measures').click();
  await expect.poll(clipboard).toMatch(/^Measure\tExpression\tValue\n'=SUM\(A1\)\t'-E{#queue}\t-0\.571428571428/);
});

test('a failure names its nodes and leads to them', async ({ page }) => {
  await openNet(page, { ...queueNet, places: [{ name: 'queue', x: 200, y: 0 }], arcs: [queueNet.arcs[0]] });
  const failure = page.getByRole('status').filter({ hasText: 'The net has no long run' });
  await failure.getByRole('button', { name: 'queue' }).click();
  await enter(page, 'Capacity', '3');
  await expect(result(page, 'queue')).toHaveText('3.000');
});

test('a long run can be cancelled and resumed, and old numbers never pass for new', async ({ page }) => {
  await openNet(page, queueNet);
  await pickMethod(page, 'ctmc');
  await expect(result(page, 'queue')).toHaveText('0.5714');
  await field(page, 'Value of K').fill('9000000');
  await button(page, 'Cancel').click();
  await expect(page.getByText('Out of date')).toBeVisible();
  await expect(page.getByRole('table').first()).toHaveCSS('opacity', '0.4');
  await expect(button(page, 'Copy the table of places')).toBeDisabled();
  await button(page, 'Resume').click();
  await expect(button(page, 'Raise the limit to 10,000,000 states')).toBeVisible({ timeout: 60_000 });
});
