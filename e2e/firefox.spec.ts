// The main path in a stock Firefox, which Playwright cannot drive. Puppeteer does, over WebDriver BiDi.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { type ElementHandle, launch, type Page } from 'puppeteer-core';
import { findFirefox } from '../scripts/findBrowser.mjs';

const executablePath = findFirefox();
const CURRENT = '.results[data-freshness=current]';

const showing = (page: Page, selector: string, text = '') =>
  page.waitForFunction(
    (selector, text) => [...document.querySelectorAll(selector)].find(({ textContent }) => textContent.includes(text)),
    { polling: 50 },
    selector,
    text,
  ) as Promise<ElementHandle>;

const click = async (page: Page, selector: string, text = '') => (await showing(page, selector, text)).click();

async function choose(page: Page, menu: string, item: string): Promise<void> {
  await click(page, '[role=menubar] [role=menuitem]', menu);
  await click(page, '[role=menu] [role=menuitem]', item);
}

/** Two places and two transitions in a ring, with one token. */
async function drawRing(page: Page): Promise<void> {
  const corners = [
    [300, 200],
    [450, 200],
    [450, 330],
    [300, 330],
    [300, 200],
  ];
  // The view is fitted to a new net in the frame after it opens.
  await page.evaluate(() => new Promise((resume) => requestAnimationFrame(() => requestAnimationFrame(resume))));
  await page.keyboard.press('p');
  await page.mouse.click(300, 200);
  await showing(page, '[data-node=p1]');
  for (let at = 1; at < corners.length; at++) {
    await page.mouse.down();
    await page.mouse.move(corners[at][0], corners[at][1], { steps: 3 });
    await page.mouse.up();
  }
  await page.keyboard.press('Escape');
  await page.mouse.click(300, 200);
  await page.keyboard.press('+');
}

test('the main path works in Firefox', async ({ baseURL }, testInfo) => {
  if (!executablePath) console.log('Firefox is not tested: none is installed, and SEMIFLOW_FIREFOX names none.');
  test.skip(!executablePath, 'There is no Firefox.');
  test.slow();
  const folder = testInfo.outputPath();
  const browser = await launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: { width: 1366, height: 768 },
    extraPrefsFirefox: {
      'browser.download.dir': folder,
      'browser.download.folderList': 2,
      'browser.download.alwaysOpenPanel': false,
    },
  });
  try {
    const page = await browser.newPage();
    const errors: unknown[] = [];
    page.on('pageerror', (error) => errors.push(error));
    const downloaded = async (name: string) => {
      const read = () => (existsSync(join(folder, name)) ? readFileSync(join(folder, name), 'latin1') : '');
      await expect.poll(read).not.toBe('');
      return read();
    };
    // With rates r and 1, the token is in the first place for 1 / (1 + r) of the time.
    const solved = (share: string) => showing(page, `${CURRENT} [data-name=p1] data`, share);

    await test.step('the first visit solves, with bounds and a sweep', async () => {
      await page.goto(String(baseURL));
      await showing(page, `${CURRENT} .measure data`, '.');
      await showing(page, '.proved-range');
      await showing(page, '.study[data-freshness=current] .chart-data');
    });
    await test.step('a net is drawn, and follows a rate and a slider', async () => {
      await choose(page, 'File', 'New net');
      await showing(page, '.canvas-start');
      await drawRing(page);
      await solved('0.5000');
      await page.mouse.click(450, 200);
      await (await showing(page, '[aria-label=Rate]')).click({ count: 3 });
      await page.keyboard.type('3\n');
      await solved('0.2500');
      await click(page, '[aria-label="Make rate a parameter"]');
      await (await showing(page, '.slider')).press('End');
      const rate = await page.$eval('.slider', (slider) => Number(slider.ariaValueText));
      expect(rate).toBeGreaterThan(3);
      await solved((1 / (1 + rate)).toPrecision(4));
      await click(page, '[aria-label=Undo]');
      await click(page, '[aria-label="Close properties"]');
      await solved('0.2500');
    });
    await test.step('every panel answers', async () => {
      await page.hover('.node-row');
      await click(page, '.node-row .explain-button');
      await showing(page, '.explain .katex');
      await click(page, '[role=tab]', 'Structure');
      await showing(page, '.structure-row', '#p1');
      await click(page, '[role=tab]', 'States');
      await showing(page, '.state-graph svg', 's1');
      await click(page, '[role=tab]', 'Methods');
      await showing(page, '[data-method=bounds-lp][aria-busy=false] data', '0.75');
    });
    await test.step('the net survives a reload, a file and a link, and makes pictures', async () => {
      await showing(page, 'footer', 'Saved in this browser');
      await page.reload();
      await solved('0.2500');
      for (const [format, start] of [
        ['SVG', '<svg'],
        ['PNG', '\x89PNG'],
      ]) {
        await choose(page, 'File', 'Export');
        await click(page, '.export-formats label', format);
        await click(page, '.dialog-footer button:enabled', `Save .${format.toLowerCase()}`);
        expect(await downloaded(`Untitled net.${format.toLowerCase()}`)).toContain(start);
      }
      await choose(page, 'File', 'Save as a file');
      await downloaded('Untitled net.json');
      await click(page, '.share-button');
      const link = await (await showing(page, '.dialog :is(input, textarea)')).evaluate((field) =>
        Reflect.get(field, 'value'),
      );
      await page.keyboard.press('Escape');

      await choose(page, 'Examples', 'Gallery');
      await click(page, '.gallery-card strong', 'M/M/1/K queue');
      await showing(page, '[data-node=queue] .figure-result', '1.868');
      await click(page, '[role=tab]', 'Results');
      const [chooser] = await Promise.all([page.waitForFileChooser(), choose(page, 'File', 'Open a file')]);
      await chooser.accept([join(folder, 'Untitled net.json')]);
      await solved('0.2500');
      const stranger = await (await browser.createBrowserContext()).newPage();
      await stranger.goto(link);
      await showing(stranger, `${CURRENT} [data-name=p1] data`, '0.2500');
    });
    expect(errors).toEqual([]);
  } catch (error) {
    await (await browser.pages()).at(-1)?.screenshot({ path: join(folder, 'failed.png') });
    throw error;
  } finally {
    await browser.close();
  }
});
