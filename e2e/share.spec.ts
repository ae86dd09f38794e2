import { createServer } from 'node:http';
import { queueNet } from './fixtures/nets.ts';
import {
  button,
  choose,
  current,
  field,
  netName,
  notices,
  openTab,
  parameter,
  rename,
  setParameter,
  tab,
} from './fixtures/page.ts';
import { expect, openNet, saved, test } from './fixtures/test.ts';
import { allowClipboard } from './fixtures/transfer.ts';

async function shared(page, what = 'Link') {
  await button(page, 'Share').click();
  const text = await field(page, what).inputValue();
  await page.keyboard.press('Escape');
  return text;
}

const zoom = (page) => page.getByTitle('Zoom to 100 %');

test("a link brings the net and the view, and leaves the visitor's work alone", async ({ page }) => {
  const clipboard = await allowClipboard(page);
  await openNet(page, queueNet);
  await setParameter(page, 'K', 3);
  await openTab(page, 'Structure');
  await openTab(page, 'Over time');
  for (let step = 0; step < 4; step++) await button(page, 'Zoom in').click();
  const zoomed = await zoom(page).innerText();
  await button(page, 'Share').click();
  await button(page, 'Copy link').click();
  await expect(button(page, 'Copied')).toBeVisible();
  const link = await clipboard();
  await page.keyboard.press('Escape');
  await setParameter(page, 'K', 7);
  await rename(page, 'My own work');
  await saved(page);

  await page.goto('about:blank');
  await page.goto(link);
  await expect(netName(page)).toHaveValue('Queue');
  await expect(parameter(page, 'K')).toHaveValue('3');
  for (const name of ['Structure', 'Over time']) await expect(tab(page, name)).toHaveAttribute('aria-selected', 'true');
  await expect
    .poll(async () => Number.parseInt(await zoom(page).innerText(), 10))
    .toBeCloseTo(Number.parseInt(zoomed, 10), -1);

  await setParameter(page, 'K', 4);
  await saved(page);
  await page.reload();
  await expect(parameter(page, 'K')).toHaveValue('4');
  // Pasted into the address bar of an open tab, it changes only the fragment.
  await page.goto(link);
  await expect(parameter(page, 'K')).toHaveValue('3');
  await choose(page, 'File', 'My nets');
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(3);
  await expect(page.getByRole('dialog')).toContainText('My own work');
});

test('a link that is cut short says so, and the last net opens', async ({ page }) => {
  await openNet(page, queueNet);
  const link = await shared(page);
  await page.goto('about:blank');
  await page.goto(link.slice(0, -20));
  await expect(notices(page)).toContainText('cut short');
  await expect(current(page, 'queue')).toContainText('0.5714');
});

test('embedded in another origin and without storage, sliders work and editing does not', async ({ page, context }) => {
  await openNet(page, { ...queueNet, name: '"><b>Queue', measures: [{ name: 'full', expression: 'P{#queue == K}' }] });
  const snippet = await shared(page, 'Embed in a page');
  await context.addInitScript(() => {
    if (window === top) return;
    const get = () => {
      throw new DOMException('Storage is blocked.', 'SecurityError');
    };
    for (const name of ['localStorage', 'sessionStorage', 'indexedDB']) Object.defineProperty(window, name, { get });
  });
  const course = createServer((_, response) => response.setHeader('Content-Type', 'text/html').end(snippet));
  await new Promise((listening) => course.listen(0, '127.0.0.1', listening));
  try {
    await page.goto(`http://127.0.0.1:${course.address().port}/`);
    const frame = page.frameLocator('iframe');
    const full = frame.locator('[data-freshness="current"] [data-name="full"]');
    await expect(frame.getByRole('heading', { name: '"><b>Queue' })).toBeVisible();
    await expect(full).toContainText('0.1429');
    await frame.getByRole('slider', { name: 'K' }).press('ArrowRight');
    await expect(full).toContainText('0.06667');

    const place = frame.locator('[data-node="queue"] .figure-body');
    const box = await place.boundingBox();
    await page.mouse.move(box.x + 10, box.y + 20);
    await page.mouse.down();
    await page.mouse.move(box.x + 90, box.y + 60);
    await page.mouse.up();
    for (const key of ['ControlOrMeta+a', 'Delete']) await page.keyboard.press(key);
    expect(await place.boundingBox()).toEqual(box);

    const [editor] = await Promise.all([
      context.waitForEvent('page'),
      frame.getByRole('link', { name: 'Open in Semiflow' }).click(),
    ]);
    await expect(parameter(editor, 'K')).toHaveValue('3');
    await frame.getByRole('button', { name: 'Reset' }).click();
    await expect(full).toContainText('0.1429');
  } finally {
    course.close();
  }
});

test('the page itself forbids inline scripts, for hosts that send no policy', async ({ page }) => {
  await page.goto('./');
  const policy = await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute('content');
  expect(policy).toContain("default-src 'none'");
  expect(policy).not.toMatch(/'unsafe-/);
});
