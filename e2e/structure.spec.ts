import type { Page } from '@playwright/test';
import { example, immediate, path, timed } from './fixtures/nets.ts';
import { openTab, setParameter, statusLine } from './fixtures/page.ts';
import { expect, openNet, test } from './fixtures/test.ts';
import { allowClipboard } from './fixtures/transfer.ts';

/** A section, once it answers the present net. */
const section = (page: Page, title: string) => page.locator(`.structure [aria-label="${title}"][aria-busy="false"]`);
const unfold = (page: Page, title: string) => section(page, title).getByRole('heading').getByRole('button').click();
const lit = (page: Page) => page.locator('.figure-light');

async function openStructure(page: Page, net): Promise<void> {
  await openNet(page, net);
  await openTab(page, 'Structure');
}

/** A ring of forks and joins, with 2^stages circuits. */
function forkJoinRing(stages: number) {
  const all = [...Array(stages).keys()];
  const sides = ['a', 'b'];
  return {
    places: all.flatMap((i) =>
      sides.map((side, y) => ({ name: side + i, tokens: i ? 0 : 1, x: 160 * i + 80, y: 120 * y })),
    ),
    transitions: all.map((i) => ({ ...timed(`t${i}`, 1), x: 160 * i, y: 60 })),
    arcs: all.flatMap((i) => sides.flatMap((side) => path(`t${i}`, side + i, `t${(i + 1) % stages}`))),
  };
}

test('a law lights its nodes, follows the tokens, and a rate recomputes nothing', async ({ page }) => {
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Object.assign(window, { asked: [] });
    Worker.prototype.postMessage = function (message, ...rest) {
      const order = message.argumentList?.[0]?.value;
      if (order?.request?.allowance) window.asked.push(order.endpoint);
      post.call(this, message, ...rest);
    };
  });
  await openStructure(page, example('mm1k', { K: 3 }));
  const law = section(page, 'P-semiflows').getByRole('listitem');
  await expect(law).toHaveText('#queue + #free = 3');
  await law.hover();
  await expect(lit(page)).toHaveCount(4);
  await expect(section(page, 'Implicit places')).toBeVisible();

  await page.evaluate('asked.length = 0');
  await setParameter(page, 'μ', 2);
  expect(await page.evaluate('asked')).toEqual([]);
  await setParameter(page, 'K', 5);
  await expect(law).toHaveText('#queue + #free = 5');
  await expect(section(page, 'Place bounds')).toContainText('at most 5');
  expect(await page.evaluate('asked')).not.toContain('pSemiflows');
  await setParameter(page, 'K', 0);
  await expect(section(page, 'Rank theorem')).toContainText('not live');
});

test('the structure shows while a large chain is built, and a missed class names its nodes', async ({ page }) => {
  await openStructure(page, example('kanban', { N: 6 }));
  await expect(section(page, 'P-semiflows').getByRole('listitem')).toHaveCount(6);
  await expect(statusLine(page).getByRole('button', { name: 'Cancel' })).toBeVisible();
  await unfold(page, 'Classes');
  await expect(page.locator('[data-class="free-choice"]')).toHaveAttribute('data-holds', 'yes');
  const missed = page.locator('[data-class="state-machine"]');
  await missed.getByText('State machine').first().click();
  await missed.getByRole('button', { name: /Several input places/ }).focus();
  await expect(lit(page)).not.toHaveCount(0);
});

test('an enumeration that explodes says so and holds nothing up; a large matrix is windowed and copied whole', async ({
  page,
}) => {
  const clipboard = await allowClipboard(page);
  await openStructure(page, forkJoinRing(60));
  await expect(section(page, 'Rank theorem')).toContainText('live and bounded');
  await expect(section(page, 'P-semiflows')).toContainText('partial: the search stopped at its budget');
  await expect(section(page, 'Minimal siphons')).toContainText('at least');
  await expect(section(page, 'Matrices')).toContainText('120 × 60, rank 59');
  await unfold(page, 'Matrices');
  const matrix = page.getByRole('table', { name: 'Incidence matrix' });
  await expect(matrix.getByRole('row').nth(1)).toContainText('a01−10');
  expect(await matrix.getByRole('cell').count()).toBeLessThan(1000);
  await page.locator('.matrix').evaluate((element) => element.scrollTo(1e5, 1e5));
  await expect(matrix.getByRole('row').last()).toHaveText(/^b590+1$/);
  await page.getByRole('button', { name: 'Copy the Incidence matrix' }).click();
  const rows = (await clipboard()).split('\n');
  expect([rows.length, rows[120].split('\t').slice(0, 3)]).toEqual([121, ['b59', '-1', '0']]);
});

test('confusion is warned of, and an inhibitor arc makes the rank theorem unsafe', async ({ page }) => {
  await openStructure(page, {
    places: [{ name: 'a', tokens: 1 }, { name: 'b', tokens: 1 }, { name: 'c' }, { name: 'd' }],
    transitions: [immediate('take'), immediate('skip'), immediate('clear'), timed('back', 1)],
    arcs: [
      ...path('a', 'take', 'd', 'back', 'a', 'skip', 'd'),
      ...path('b', 'clear', 'c', 'back', 'b'),
      { from: 'b', to: 'take', type: 'inhibitor' },
    ],
  });
  await expect(section(page, 'Confusion')).toContainText(/skip.*take.*clear/);
  await unfold(page, 'Rank theorem');
  await expect(section(page, 'Rank theorem').getByRole('note')).toContainText(/Unsafe.*Inhibitor arcs to take/);
});
