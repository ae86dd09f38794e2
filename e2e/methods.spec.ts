import type { Page } from '@playwright/test';
import { example, path, timed } from './fixtures/nets.ts';
import { button, current, enter, openTab, results, setParameter, statusLine } from './fixtures/page.ts';
import { expect, openNet, test } from './fixtures/test.ts';

const row = (page: Page, id: string) => page.locator(`[data-method="${id}"][aria-busy="false"]`);
const openRow = (page: Page, id: string) => row(page, id).locator('.method-head').click();
const bottleneck = (page: Page) => page.locator('.marks:not([data-stale]) .is-bottleneck [data-mark]');
const marks = (page: Page) => page.locator('.marks:not(.is-under)');

/** Single servers in a ring, with all customers at the first. */
function ring(rates: (number | string)[], customers: number) {
  const at = (step: number) => {
    const angle = (Math.PI * step) / rates.length;
    return { x: Math.round(60 * rates.length * Math.cos(angle)), y: Math.round(40 * rates.length * Math.sin(angle)) };
  };
  return {
    parameters: [{ name: 'mu', value: 1, min: 0.5, max: 4, step: 0.1 }],
    places: rates.map((_, k) => ({ name: `q${k}`, tokens: k ? 0 : customers, ...at(2 * k) })),
    transitions: rates.map((rate, k) => ({ ...timed(`s${k}`, rate), ...at(2 * k + 1) })),
    arcs: path(...rates.flatMap((_, k) => [`q${k}`, `s${k}`]), 'q0'),
  };
}

test('the bottleneck moves as a rate is dragged, and can be turned off', async ({ page }) => {
  await openNet(page, ring(['mu', 2], 5));
  await expect(results(page)).toContainText('the server of s0');
  await expect(bottleneck(page)).toHaveAttribute('data-mark', 's0');

  const slider = await page.getByRole('slider', { name: 'mu' }).boundingBox();
  await page.mouse.move(slider.x + slider.width / 2, slider.y + slider.height / 2);
  await page.mouse.down();
  await page.mouse.move(slider.x + slider.width + 300, slider.y, { steps: 8 });
  await expect(bottleneck(page)).toHaveAttribute('data-mark', 's1');
  await page.mouse.up();
  await expect(results(page)).toContainText('the server of s1');
  // All work in sequence takes 1/4 + 1/2, and the ring is its own queueing network, which serves 2 · 62/63.
  await expect(current(page, 's0').locator('.proved-range[aria-busy="false"]')).toContainText('1.333 – 1.969');
  await expect(page.locator('.chart-bounds .chart-band')).toBeVisible();

  await button(page, 'Bottleneck on the net').click();
  await expect(page.locator('.is-bottleneck')).toHaveCount(0);
});

test('a range is the result while a large chain is explored', async ({ page }) => {
  await openNet(page, example('kanban', { N: 1000 }));
  await expect(results(page).locator('.badge')).toHaveText('Bounds');
  await expect(results(page).locator('[data-name="output"] data')).toContainText(/–|≤/);
});

test('a product form on countless states shows at once and ends the exploration', async ({ page }) => {
  // Twelve equal stations serve N / (N + 11) customers per unit of time.
  await openNet(page, ring(Array(12).fill('mu'), 89));
  await expect(current(page, 's0').locator('data')).toHaveText('0.8900');
  await expect(statusLine(page)).toContainText('Product form');
  await setParameter(page, 'mu', 2);
  await expect(current(page, 's0').locator('data')).toHaveText('1.780');
  await openTab(page, 'Methods');
  await openRow(page, 'product-form');
  await expect(row(page, 'product-form').locator('.katex').first()).toBeVisible();
  await expect(marks(page).locator('.mark-badge')).toHaveCount(12);
});

test('methods are compared, and one can be picked for Results', async ({ page }) => {
  await openNet(page, ring(['mu', 1], 3));
  await openTab(page, 'Methods');
  await expect(row(page, 'ctmc')).toContainText('0.7500');
  await expect(row(page, 'product-form')).toContainText('0.7500');
  await expect(row(page, 'bounds-semiflow')).toContainText('0.5000 – 1.000');
  await expect(page.getByRole('region', { name: 'Do not apply' })).toContainText('Open processes');

  await openRow(page, 'simulation');
  const before = await row(page, 'simulation').locator('data').getAttribute('value');
  await enter(page, 'Seed', '7');
  await expect(row(page, 'simulation').locator('data')).not.toHaveAttribute('value', before);
  await button(page, 'Use for Results and studies').click();
  await expect(statusLine(page)).toContainText('Simulation, by your choice');
  await openTab(page, 'Results');
  await expect(results(page).locator('.badge')).toHaveText('Simulated');
  await button(page, 'Back to automatic').click();
  await expect(current(page, 's0').locator('data')).toHaveText('0.7500');
});

test('the groundwork and the reduced nets can be read', async ({ page }) => {
  await openNet(page, ring(['mu', 4], 1));
  await openTab(page, 'Structure');
  await page.getByRole('button', { name: 'Visits and demands' }).click();
  await expect(page.getByRole('row', { name: 's1' }).getByRole('cell')).toHaveText(['1', '0.25', '1', '1']);
  await openTab(page, 'Methods');
  await openRow(page, 'bounds-reduction');
  await expect(page.getByRole('img', { name: 'Net before reduction' })).toContainText('s1');
  await button(page, 'Next step').click();
  await expect(page.getByRole('img', { name: 'Reduced net after step 1' })).toBeVisible();
});

test('an open queue shows its repeating level, and both rates when it is unstable', async ({ page }) => {
  await openNet(page, {
    parameters: [{ name: 'lam', value: 1 }],
    places: [{ name: 'queue', x: 200, y: 0 }],
    transitions: [
      { ...timed('arrive', 'lam'), x: 0, y: 0 },
      { ...timed('serve', 2), x: 400, y: 0 },
    ],
    arcs: path('arrive', 'queue', 'serve'),
  });
  await expect(current(page, 'queue').locator('data')).toHaveText('1.000');
  await expect(marks(page)).toContainText(/unbounded · repeats from \d/);
  await setParameter(page, 'lam', 3);
  await expect(results(page)).toContainText(/unstable.*3\.000.*2\.000/);
  await expect(marks(page)).toHaveText('unstable');
});

test('a cut is proposed, another is picked on the net, and a subsystem opens', async ({ page }) => {
  await openNet(page, ring(['mu', 2, 3, 4], 3));
  await openTab(page, 'Methods');
  await openRow(page, 'marked-graph-cut');
  const cutRow = row(page, 'marked-graph-cut');
  await expect(cutRow).toContainText(/The exact value is.*Proposed cut.*It settled in/);
  await button(page, 'Pick another cut').click();
  const picked = page.locator('.cut-pick[aria-pressed="true"]');
  await picked.first().click();
  await expect(cutRow).toContainText('still in one piece');
  await page.locator('.cut-pick[aria-pressed="false"]').last().click();
  await expect(cutRow).toContainText(/Your cut.*It settled in/);
  await expect(page.locator('.mark-cut')).toHaveCount(2);
  await button(page, 'Open Subsystem 1').click();
  await button(page, 'Open as a new net').click();
  await expect(page.getByRole('textbox', { name: 'Net name' })).toHaveValue(/subsystem 1/i);
});
