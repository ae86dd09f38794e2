import { path, queueNet, timed } from './fixtures/nets.ts';
import {
  button,
  current,
  enter,
  field,
  find,
  openTab,
  pick,
  result,
  results,
  setParameter,
  statusLine,
  study,
} from './fixtures/page.ts';
import { expect, openNet, test } from './fixtures/test.ts';

const [arrive, serve] = queueNet.transitions;
const servedIn = (delay, rest = {}) => ({ ...queueNet, transitions: [arrive, { ...serve, delay }], ...rest });
/** M/D/1/2 at load 1/2. A departure leaves it empty with probability e^-0.5, so the throughput is 1 / (e^-0.5 + 0.5). */
const fixedService = servedIn({ type: 'deterministic', value: 0.5 });
const FIXED_THROUGHPUT = '0.9037';

/** Zuberek's figure 1. */
const priority = {
  firing: 'three-phase',
  places: [1, 1, 0, 1, 0].map((tokens, at) => ({ name: `p${at + 1}`, tokens })),
  transitions: [
    timed('t1', 1),
    timed('t2', 2),
    { ...timed('t3', 2), weight: 0.25 },
    { ...timed('t4', 5), weight: 0.75 },
    timed('t5', 2),
  ],
  arcs: [
    ...path('p2', 't2', 'p3', 't1', 'p2'),
    ...path('p5', 't5', 'p4'),
    ...['t2', 't3', 't4'].flatMap((name) => path('p1', name, 'p1')),
    ...['t3', 't4'].flatMap((name) => [...path('p4', name, 'p5'), { from: 'p2', to: name, type: 'inhibitor' }]),
  ],
};

const list = (page, name) => page.getByRole('combobox', { name, exact: true });
const properties = (page) => page.getByRole('region', { name: 'Properties' });
const firings = (page, name) => page.locator(`.play-layer [data-transition="${name}"]`);
const SIMULATING = { timeout: 80_000 };

async function stateRows(page) {
  await openTab(page, 'States');
  await pick(page, 'Table');
  return page.locator('.state-table tbody tr');
}

test('every type of delay keeps the mean, and the best method follows', async ({ page }) => {
  await openNet(page, queueNet);
  await find(page, 'serve');
  for (const type of [
    'erlang',
    'hyperexponential',
    'phase-type',
    'uniform',
    'normal',
    'lognormal',
    'gamma',
    'weibull',
  ]) {
    await list(page, 'Delay').selectOption(type);
    await expect(properties(page).locator('.density')).toContainText('Mean0.5000');
  }
  await list(page, 'Delay').selectOption('deterministic');
  await expect(result(page, 'serve')).toHaveText(FIXED_THROUGHPUT);
  await expect(statusLine(page)).toContainText('Regenerative process');
  await expect(list(page, 'Memory')).toBeInViewport({ ratio: 1 });
  await list(page, 'Memory').selectOption('resample');
  // Each arrival that it lets in starts the service again.
  await expect(result(page, 'serve')).not.toHaveText(FIXED_THROUGHPUT);
});

test('a bad delay is pointed out at its field', async ({ page }) => {
  await openNet(page, fixedService);
  await find(page, 'serve');
  const expectFault = async (name, bad, good, words) => {
    await enter(page, name, bad);
    await expect(field(page, name)).toHaveAttribute('aria-invalid', 'true');
    await expect(field(page, name)).toHaveAccessibleDescription(words);
    await enter(page, name, good);
    await expect(field(page, name)).toHaveAttribute('aria-invalid', 'false');
  };
  await expectFault('Duration', '-1', '0.5', /0 or more/);
  await list(page, 'Delay').selectOption('uniform');
  await expectFault('Min', '2', '0.25', /above the greatest/);
  await list(page, 'Delay').selectOption('hyperexponential');
  await expectFault('Probability of stage 2', '0.3', '1 - 0.8', /sum to 1\.1/);
  await list(page, 'Delay').selectOption('phase-type');
  await expectFault('Generator row 1, column 2', '9', '0', /row 1 sums to more than 0/);
  await expectFault('Generator row 2, column 2', '0', '-lam', /from stage 2 the delay never ends/);
});

test('a delay is fitted, its stages are edited, and States lists them', async ({ page }) => {
  await openNet(page, queueNet);
  await find(page, 'serve');
  await button(page, 'Fit…').click();
  await field(page, 'Variance').fill('0');
  await expect(button(page, 'Use it')).toBeDisabled();
  await field(page, 'Variance').fill('0.1');
  await button(page, 'Use it').click();
  await expect(properties(page).locator('.density')).toContainText('Mean0.5000Variance0.1000');
  await expect(statusLine(page)).toContainText('7 tangible states');
  await button(page, 'Add a stage').click();
  await expect(field(page, 'Generator row 4, column 4')).toHaveValue('-1');
  await button(page, 'Remove stage 4').click();
  await button(page, 'Remove stage 1').click();
  await expect(statusLine(page)).toContainText('5 tangible states');
  await button(page, 'Close properties').click();
  await expect((await stateRows(page)).filter({ hasText: 'serve 2' })).toHaveCount(2);
});

test('a three-phase net gives Zuberek’s tables and times, and differs from the atomic one', async ({ page }) => {
  await openNet(page, priority);
  await expect(page.locator('[data-node="t2"] .firings')).toHaveText('0.31');
  await expect(page.getByRole('table', { name: 'Times of jobs' })).toContainText('p20.11761.618');
  await expect(page.getByRole('table', { name: 'Firings' })).toContainText('t20.3091');
  const rows = await stateRows(page);
  await expect(rows).toHaveCount(7);
  const idle = rows.filter({ hasText: '0.3909' });
  await expect(idle.getByRole('cell')).toHaveText(['0.3909', '0.3333', ...'1000010001', /0\.333.*0\.167.*0\.5/]);
  await idle.getByRole('button').click();
  await expect(firings(page, 't5')).toHaveAttribute('data-firings', '1');
  await expect(idle).toHaveAttribute('aria-current', 'true');
  await button(page, 'End t5, chance 66.7 %').click();
  await button(page, 'Start t4, chance 75 %').click();
  await expect(firings(page, 't4')).toHaveAttribute('data-firings', '1');
  await expect(page.locator('.play-layer [data-place="p1"]')).toHaveAttribute('data-tokens', '0');

  await openTab(page, 'Results');
  await button(page, 'Three-phase firing').click();
  await expect(page.getByRole('table', { name: 'The long run under both rules' })).toContainText('X{t1}0.66670.6182');
  await pick(page, /^Atomic/);
  await expect(current(page, 't1')).toContainText('0.6667');
  await expect(button(page, 'Fire t2, chance 100 %')).toBeAttached();
});

test('timed play steps, pauses, and approaches the exact values', async ({ page }) => {
  await openNet(page, fixedService);
  // The empty queue holds the rest of the time that the server does not work: 1 - 0.9037 / 2.
  await expect((await stateRows(page)).first()).toContainText('0.54811.000');
  await pick(page, 'Play');
  await pick(page, 'Timed');
  await button(page, 'Pause').click();
  await button(page, 'Start a new run').click();
  await expect(page.getByRole('timer')).toHaveText('t = 0');
  await button(page, 'On to the next firing').click();
  await expect(page.locator('.play-layer [data-place="queue"]')).toHaveAttribute('data-tokens', '1');

  await page.getByRole('slider', { name: 'Speed' }).fill('12');
  await button(page, 'Run the clock').click();
  await expect(page.getByRole('timer')).toHaveText(/\d{2},\d{3}/, SIMULATING);
  await button(page, 'Pause').click();
  const [average, exact] = await page
    .getByRole('row', { name: 'Throughput of serve' })
    .getByRole('cell')
    .allTextContents();
  expect(exact).toBe(FIXED_THROUGHPUT);
  // Six standard deviations at time 10,000.
  expect(Math.abs(Number(average) - Number(exact))).toBeLessThan(0.05);
  await setParameter(page, 'lam', 0);
  await expect(page.getByRole('region', { name: 'Token game' })).toContainText('Deadlock');
});

test('fixed delays that overlap are named and simulated, in the studies too', async ({ page }) => {
  test.slow();
  const leave = { name: 'leave', delay: { type: 'deterministic', value: 0.7 }, x: 200, y: 120 };
  const { transitions, arcs } = fixedService;
  await openNet(page, {
    ...fixedService,
    transitions: [...transitions, leave],
    arcs: [...arcs, ...path('queue', 'leave')],
  });
  await expect(results(page)).toContainText(/Simulated.*serve and leave run at the same time/, SIMULATING);
  await expect(study(page).locator('.chart')).toBeVisible(SIMULATING);
  await openTab(page, 'Over time');
  await expect(study(page)).toContainText('Simulated', SIMULATING);
  await openTab(page, 'Sensitivity');
  await expect(study(page)).toContainText(/elasticities ± .* by chance/, SIMULATING);
  await openTab(page, 'Goal');
  await expect(study(page)).toContainText('The target is met', SIMULATING);
});
