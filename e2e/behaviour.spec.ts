import { example, immediate, path, queueNet, timed } from './fixtures/nets.ts';
import { button, field, openTab, pick, result, setParameter, statusLine } from './fixtures/page.ts';
import { expect, openNet, test } from './fixtures/test.ts';
import { allowClipboard } from './fixtures/transfer.ts';

const SEATS = [0, 1, 2];
const philosophers = {
  places: SEATS.flatMap((i) => [
    { name: `think${i}`, tokens: 1, x: 0, y: 200 * i },
    { name: `fork${i}`, tokens: 1, x: 200, y: 200 * i - 80 },
    { name: `wait${i}`, x: 240, y: 200 * i },
    { name: `eat${i}`, x: 480, y: 200 * i },
  ]),
  transitions: SEATS.flatMap((i) =>
    ['left', 'right', 'done'].map((name, step) => ({ ...timed(name + i, 1), x: 120 + 240 * step, y: 200 * i })),
  ),
  arcs: SEATS.flatMap((i) => [
    ...path(`think${i}`, `left${i}`, `wait${i}`, `right${i}`, `eat${i}`, `done${i}`, `think${i}`),
    ...path(`done${i}`, `fork${i}`, `left${i}`),
    ...path(`done${i}`, `fork${(i + 1) % SEATS.length}`, `right${i}`),
  ]),
};

const game = (page) => page.getByRole('region', { name: 'Token game' });
const expectTokens = (page, place, count) =>
  expect(page.locator(`.play-layer [data-place="${place}"]`)).toHaveAttribute('data-tokens', String(count));

test('the philosophers’ deadlock is found and replayed', async ({ page }) => {
  await openNet(page, philosophers);
  await expect(statusLine(page)).toContainText('bounded, can deadlock');
  await openTab(page, 'Structure');
  await expect(page.locator('[data-property="Free of deadlock"]')).toContainText('left0 › left1 › left2');
  await button(page, 'Replay the way to the deadlock').click();
  await expect(game(page)).toContainText('Deadlock: nothing can fire');
  for (const i of SEATS) await expectTokens(page, `wait${i}`, 1);
  await openTab(page, 'States');
  await expect(page.locator('.state-node[aria-current]')).toHaveAttribute('data-kind', 'dead');
  await button(page, 'Step back').click();
  await expect(button(page, 'Fire right1, chance 50 %')).toBeVisible();
  await expect(page.locator('.state-node[aria-current]')).toHaveAttribute('data-kind', 'tangible');
  await expect(button(page, 'Undo')).toBeDisabled();

  await openTab(page, 'Structure');
  await field(page, 'Find a marking').fill('#eat0 + #eat1 == 2');
  await expect(page.locator('.marking-search')).toContainText('No reachable marking meets it.');
  await field(page, 'Find a marking').fill('#eat2 == 1');
  await expect(page.locator('.marking-search')).toContainText('left2 › right2');
});

test('a game is played by keyboard, follows a parameter, and edits only when told', async ({ page }) => {
  await openNet(page, queueNet);
  await page.getByRole('application', { name: 'Net' }).focus();
  await page.keyboard.press('m');
  await expect(button(page, 'Fire arrive, chance 100 %')).toBeVisible();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(button(page, 'Fire serve, chance 66.7 %')).toBeVisible();
  await page.keyboard.press('ArrowLeft');
  await expectTokens(page, 'queue', 0);
  await page.keyboard.press('ArrowRight');
  await expectTokens(page, 'queue', 1);
  await expect(button(page, 'Undo')).toBeDisabled();

  await setParameter(page, 'lam', 6);
  await expect(button(page, 'Fire serve, chance 25 %')).toBeVisible();
  await button(page, 'Use as initial marking').click();
  await page.keyboard.press('Escape');
  await expect(game(page)).toBeHidden();
  await expect(page.locator('[data-node="queue"] .figure-token')).toHaveCount(1);
});

test('the chain is typeset and copied, and its states lead to the net', async ({ page }) => {
  const clipboard = await allowClipboard(page);
  await openNet(page, queueNet);
  await openTab(page, 'States');
  await pick(page, 'Chain');
  await expect(page.locator('.chain-sheet .katex')).toHaveCount(7);
  await button(page, 'Copy LaTeX').click();
  await expect.poll(clipboard).toContain('-\\textit{lam} & \\textit{lam} & 0');
  await pick(page, 'Numbers');
  await button(page, 'Copy CSV').click();
  await expect.poll(clipboard).toBe('from / to,s0,s1,s2\ns0,-1,1,0\ns1,2,-3,1\ns2,0,2,-2');
  await button(page, 's2').last().click();
  await expectTokens(page, 'queue', 2);
});

test('vanishing states can be hidden', async ({ page }) => {
  await openNet(page, example('unreliable-server', { K: 3 }));
  await openTab(page, 'States');
  await expect(page.locator('.state-node[data-kind="vanishing"]')).toHaveCount(2);
  await page.getByRole('checkbox', { name: 'Vanishing' }).uncheck();
  await expect(page.locator('.state-node')).toHaveCount(7);
});

test('a table of over a million states scrolls, sorts and filters', async ({ page }) => {
  const parameters = [
    { name: 'lam', value: 2 },
    { name: 'K', value: 1_500_000 },
  ];
  await openNet(page, { ...queueNet, parameters });
  test.slow();
  await expect(statusLine(page)).toContainText('bounded, live', { timeout: 180_000 });
  await openTab(page, 'States');
  await pick(page, 'Table');
  const table = page.getByRole('region', { name: 'State table' });
  const rows = table.locator('tbody tr');
  await expect(rows.first()).toHaveText(/^s06\.667e-70\.50000$/);
  await table.press('End');
  await expect(rows.last()).toContainText('s1500000');
  await table.getByRole('button', { name: 'queue' }).click();
  await expect(rows.first()).toContainText('s1500000');
  await field(page, 'Filter').fill('#queue < 3');
  await expect(rows).toHaveText([/^s2/, /^s1/, /^s0/]);
  await rows.first().click();
  await expectTokens(page, 'queue', 2);
});

test('an unbounded net has a coverability graph', async ({ page }) => {
  await openNet(page, { ...queueNet, places: [{ name: 'queue', x: 200, y: 0 }] });
  await expect(statusLine(page)).toContainText('unbounded, live');
  await openTab(page, 'States');
  await expect(page.locator('.state-node')).toHaveText(['c0 0', 'c1 ω']);
});

test('an untimed net ignores priorities, and can be given timing', async ({ page }) => {
  await openNet(page, {
    untimed: true,
    places: [{ name: 'a', tokens: 1 }, { name: 'b' }],
    transitions: [immediate('now'), timed('later', 1), timed('back', 1)],
    arcs: [...path('a', 'now', 'b', 'back', 'a'), ...path('a', 'later', 'b')],
  });
  await expect(statusLine(page)).toContainText('bounded, live');
  await button(page, 'Give it timing').click();
  await expect(result(page, 'b')).toHaveText('1.000');
  await expect(statusLine(page)).toContainText('bounded, not live');
});
