import type { Page } from '@playwright/test';
import { click, drag, label, node, positionOf, press, rename } from './fixtures/canvas.ts';
import { example } from './fixtures/nets.ts';
import {
  button,
  choose,
  current,
  enter,
  netName,
  openTab,
  parameter,
  pickMethod,
  setParameter,
} from './fixtures/page.ts';
import { expect, openNet, saved, test } from './fixtures/test.ts';

const guide = (page: Page) => page.getByRole('region', { name: 'Guide' });

async function startLesson(page: Page, title: string) {
  await choose(page, 'Examples', 'Lessons…');
  await page.getByRole('button', { name: title }).click();
  await expect(guide(page)).toContainText('Step 1');
}

/** The step is open before the learner acts, and done after. */
async function step(page: Page, act: () => Promise<unknown>) {
  const next = guide(page).getByRole('button', { name: /Next step|Finish/ });
  await expect(next).toBeDisabled();
  await act();
  await next.click();
}

async function setField(page: Page, transition: string, field: string, text: string) {
  await click(page, transition);
  await enter(page, field, text);
  await button(page, 'Close properties').click();
}

/** From an empty spot, with the names p1, t1, p2 and t2. */
async function drawLoop(page: Page, { x, y }: { x: number; y: number }) {
  await drag(page, { x, y }, { x: x + 110, y: y - 30 });
  await drag(page, { x: x + 110, y: y - 30 }, { x: x + 220, y });
  await drag(page, { x: x + 220, y }, { x: x + 110, y: y + 30 });
  await drag(page, { x: x + 110, y: y + 30 }, { x, y });
  await press(page, 'v');
}

async function addMarkedPlace(page: Page, spot: { x: number; y: number }) {
  await page.getByRole('application', { name: 'Net', exact: true }).focus();
  await press(page, 'p');
  await click(page, spot);
  await press(page, '+');
}

test.beforeEach(({ page }, { title }) =>
  title.startsWith('a first visit') ? page.goto('./') : openNet(page, example('mm1k')),
);

test('a first visit is welcomed, and led to the lessons', async ({ page }) => {
  await guide(page).getByRole('button', { name: 'Take a lesson' }).click();
  await page.getByRole('button', { name: 'Your first net' }).click();
  await expect(guide(page)).toContainText('Step 1');
});

test('a showcase opens from the gallery with its method, and its guide outlasts a reload', async ({ page }) => {
  await choose(page, 'Examples', 'Gallery…');
  await expect(page.getByRole('dialog').locator('img').nth(20)).toBeAttached();
  await page.getByRole('searchbox').fill('campos implicit');
  await page.getByRole('button', { name: /The hidden circuit/ }).click();
  await expect(page.locator('[data-method="bounds-implicit"] .method-body')).toBeInViewport();
  await choose(page, 'Examples', 'Gallery…');
  await page.getByRole('button', { name: /Readers and writers/ }).click();
  await expect(page.locator('[data-method="bounds-lp"] .method-body')).toBeInViewport({ ratio: 0.5 });
  await expect(page.getByLabel('Compare on').locator(':checked')).toHaveText('reads');
  await saved(page);
  await page.reload();
  await expect(guide(page)).toContainText('Haddad and Moreaux');
  await button(page, 'Close the guide').click();
  await expect(guide(page)).toBeHidden();
});

test.describe('the lesson', () => {
  test.afterEach(({ page }) => expect(guide(page)).toContainText('Lesson complete'));

  test('on a first net takes any names', async ({ page }) => {
    await startLesson(page, 'Your first net');
    const spot = { x: 480, y: 200 };
    await step(page, () => addMarkedPlace(page, spot));
    await step(page, () => drawLoop(page, spot));
    await rename(page, 't1', 'tire');
    await step(page, async () => {
      await press(page, 'm');
      for (const name of ['tire', 't2'])
        await page
          .getByRole('button', { name: `Fire ${name}` })
          .first()
          .click();
    });
    await step(page, async () => {
      await press(page, 'm');
      await setField(page, 'tire', 'Rate', '3');
    });
  });

  test('on conflict', async ({ page }) => {
    await startLesson(page, 'Conflict and concurrency');
    await step(page, async () => {
      const { x, y } = await positionOf(page, 'waiting');
      await press(page, 'a');
      await drag(page, 'waiting', { x: x - 30, y: y - 90 });
      await drag(page, 't1', 'waiting');
      await press(page, 'v');
    });
    await step(page, () => setField(page, 'answer', 'Rate', '3'));
    await step(page, async () => {
      const spot = { x: 600, y: 100 };
      await addMarkedPlace(page, spot);
      await drawLoop(page, spot);
    });
    await step(page, () => openTab(page, 'States'));
  });

  test('on the Markov chain leaves the open net alone, and resumes after a reload', async ({ page }) => {
    await startLesson(page, 'From net to Markov chain');
    await step(page, () => setParameter(page, 'K', 2));
    await saved(page);
    await page.reload();
    await step(page, () => openTab(page, 'States'));
    await step(page, () => setParameter(page, 'λ', 1));
    await step(page, () => setParameter(page, 'λ', 2));
    await step(page, async () => {
      await openTab(page, 'Results');
      await page.getByRole('button', { name: 'Add measure' }).click();
      await page.keyboard.press('ControlOrMeta+a');
      await page.keyboard.type('P{#queue == 2}\n');
    });
    await choose(page, 'File', 'My nets…');
    await expect(page.getByRole('dialog')).toContainText('M/M/1/K queue');
    await press(page, 'Escape');
  });

  test('on servers', async ({ page }) => {
    await startLesson(page, 'Immediate transitions and servers');
    await step(page, () => setField(page, 'work', 'Servers', '2'));
    await step(page, async () => {
      for (const name of ['work', 'reorder']) await setField(page, name, 'Servers', '3');
    });
    await step(page, async () => {
      const { x, y } = await positionOf(page, 'work');
      await press(page, 'i');
      await click(page, { x, y: y - 90 });
      await drag(page, 'inspect', 't1');
      await drag(page, 't1', 'jobs');
      await press(page, 'v');
    });
    await step(page, () => setField(page, 'pass', 'Weight', '4'));
  });

  test('on bottlenecks', async ({ page }) => {
    await startLesson(page, 'Bottlenecks and bounds');
    await step(page, async () => {
      await openTab(page, 'Methods');
      await page.getByRole('button', { name: /^Slowest semiflow/ }).click();
    });
    await step(page, () => setParameter(page, 'vans', 5));
    await step(page, () => setParameter(page, 'clerks', 4));
  });

  test('on exploding states', async ({ page }) => {
    await startLesson(page, 'When states explode');
    await step(page, () => setParameter(page, 'N', 2));
    await step(page, () => setParameter(page, 'N', 3));
    await step(page, () => pickMethod(page, 'simulation'));
    await step(page, async () => {
      await pickMethod(page, 'bounds-lp');
      await setParameter(page, 'N', 100);
    });
  });
});

test('presenting enlarges the type, and hides every result until it is revealed', async ({ page }) => {
  const height = async () => (await current(page, 'loss').boundingBox())?.height ?? 0;
  const usual = await height();
  await expect(label(page, 'queue')).toContainText('1.868');
  await press(page, 'Shift+F');
  await expect.poll(height).toBeGreaterThan(1.2 * usual);
  // The enlarged chart still knows where it is clicked: four fifths along is short of the greatest λ.
  const chart = await page.locator('.chart > svg').boundingBox();
  await page.mouse.click(chart.x + 0.8 * chart.width, chart.y + chart.height / 2);
  await expect(parameter(page, 'λ')).not.toHaveValue('0.8');
  expect(Number(await parameter(page, 'λ').inputValue())).toBeLessThan(
    Number(await page.getByRole('slider').first().getAttribute('max')),
  );
  await page.getByRole('switch', { name: 'Hide results' }).check();
  await expect(page.locator('data, .chart')).toHaveCount(0);
  await expect(label(page, 'queue')).toHaveText('queue');
  await setParameter(page, 'λ', 1);
  await button(page, 'Reveal the results').click();
  await expect(current(page, 'loss')).toContainText('0.1667');
  await button(page, 'Stop presenting').click();
  await expect(netName(page)).toBeVisible();
});

test('the report alone is printed, with the net, parameters, results and the charts that were made', async ({
  page,
}) => {
  await openTab(page, 'Sensitivity');
  await expect(page.getByRole('img', { name: /^Elasticity of/ })).toBeVisible();
  await openTab(page, 'Sweep');
  await expect(page.locator('.study[data-freshness="current"]').getByRole('img', { name: /against λ/ })).toBeVisible();
  await choose(page, 'File', 'Print a report…');
  const report = page.getByRole('article');
  await expect(report.getByRole('table', { name: 'Parameter' })).toContainText('λ0.8');
  await expect(report.getByRole('row', { name: /^loss/ })).toContainText('0.08882');
  await expect(report.locator('figcaption')).toHaveText([/against λ/, /^Elasticity of/]);
  await page.getByRole('checkbox', { name: 'Over time' }).check();
  await page.emulateMedia({ media: 'print' });
  await expect(report.getByRole('img', { name: 'The net' })).toBeVisible();
  await expect(report.locator('figure svg:visible')).toHaveCount(3);
  await expect(node(page, 'queue')).toBeHidden();
});
