// Each part of the page is broken in turn, by what the server sends for it.

import type { Page } from '@playwright/test';
import { pipe } from '../src/core/formats/testing/samples.ts';
import { click, expectDrawn, node } from './fixtures/canvas.ts';
import { queueNet } from './fixtures/nets.ts';
import { button, choose, current, notices, openTab, setParameter, statusLine } from './fixtures/page.ts';
import { expect, openNet, test } from './fixtures/test.ts';
import { paste } from './fixtures/transfer.ts';

const tab = (name: string) => (page: Page) => openTab(page, name);
const menu = (title: string, item: string) => (page: Page) => choose(page, title, item);
const press = (name: string) => (page: Page) => button(page, name).first().click();

/** The component, how a user gets to it, and what shows once it works. */
const PARTS: [string, (page: Page) => Promise<unknown>, string][] = [
  ['Explain', press('Explain'), '.explain'],
  ['StructurePanel', tab('Structure'), '.structure-section'],
  ['StatesPanel', tab('States'), '.states'],
  ['MethodsPanel', tab('Methods'), '.methods'],
  ['OverTimePanel', tab('Over time'), '.study'],
  ['SensitivityPanel', tab('Sensitivity'), '.study'],
  ['GoalPanel', tab('Goal'), '.study'],
  ['TransitionFields', (page) => click(page, 'serve'), '.inspector'],
  ['FiringRules', press('Atomic firing'), '[role=dialog] [type=radio]'],
  ['Palette', (page) => page.keyboard.press('ControlOrMeta+k'), '.palette'],
  ['ShareDialog', press('Share'), '.dialog'],
  ['ExportDialog', menu('File', 'Export'), '.export'],
  ['NetListDialog', menu('File', 'My nets'), '.dialog'],
  ['Gallery', menu('Examples', 'Gallery'), '.gallery-card'],
  ['PlayBar', (page) => page.keyboard.press('m'), '.play-bar'],
];

const failure = (page: Page) => page.locator('.callout, .toast').filter({ hasText: 'could not be shown' });
const chunkOf = (name: string) => new RegExp(`/assets/${name}-[^/]*\\.js$`);

/** Serves the real component inside one that throws for as long as the page is marked as broken. */
function breakRendering(page: Page, name: string) {
  return page.route(chunkOf(name), (route) => {
    const real = JSON.stringify(`${route.request().url()}?real`);
    const body = `export * from ${real}; import { ${name} as real } from ${real};
      export function ${name}(props) { if (globalThis.broken) throw new Error('Out of order'); return real(props); }`;
    return route.fulfill({ body, contentType: 'text/javascript' });
  });
}

const setBroken = (page: Page, broken: boolean) => page.evaluate((is) => Reflect.set(globalThis, 'broken', is), broken);

/** M/M/1/2 at load 1/2 holds 4/7 on average, and at load 1 it holds 1. */
async function expectLiveCanvas(page: Page): Promise<void> {
  await expectDrawn(page, 3, 2);
  await setParameter(page, 'lam', 2);
  await expect(node(page, 'queue').locator('.figure-result')).toHaveText(/^ 1(\.000)?$/);
  await button(page, 'Undo').click();
  await expect(node(page, 'queue')).toContainText('0.5714');
}

test('a part that cannot be fetched, and then throws, leaves the canvas and comes back on request', async ({
  page,
}) => {
  page.setDefaultTimeout(15_000);
  await openNet(page, queueNet);
  await expect(current(page, 'queue')).toContainText('0.5714');
  for (const [name, open, working] of PARTS) {
    await test.step(name, async () => {
      await page.route(chunkOf(name), (route) => route.abort());
      await setBroken(page, true);
      await open(page);
      await expect(failure(page)).toContainText('Its code could not be loaded');
      await expectDrawn(page, 3, 2);

      await page.unroute(chunkOf(name));
      await breakRendering(page, name);
      await failure(page).getByRole('button', { name: 'Try again' }).click();
      await expect(failure(page)).toContainText('Out of order');
      await expectDrawn(page, 3, 2);

      await setBroken(page, false);
      await failure(page).getByRole('button', { name: 'Try again' }).click();
      await expect(page.locator(working).first()).toBeVisible();
      await expect(failure(page)).toBeHidden();
      await page.keyboard.press('Escape');
    });
  }
  await expectLiveCanvas(page);
});

test('with none of the later code to be had, the net can still be edited, solved and kept', async ({ page }) => {
  const later = /\/assets\/[A-Z]\w+-[^/]*\.(js|css)$/;
  const first = await (await page.request.get('./')).text();
  await page.route(later, (route) =>
    first.includes(route.request().url().split('/').at(-1) ?? '') ? route.fallback() : route.abort(),
  );
  await openNet(page, queueNet);
  await expect(notices(page)).toContainText('The menus could not be shown');
  await expect(page.locator('.dock')).toContainText('The Sweep panel could not be shown');
  await expectLiveCanvas(page);
  await expect(current(page, 'queue')).toContainText('0.5714');
  await paste(page, pipe);
  await expect(current(page, 'busy')).toContainText('0.6667');

  await page.unroute(later);
  await page.reload();
  await expect(current(page, 'busy')).toContainText('0.6667');
});

test('a part of the frame that throws is tried again when the net changes', async ({ page }) => {
  await page.addInitScript(() => {
    const { toExponential } = Number.prototype;
    Number.prototype.toExponential = function (digits) {
      if (Reflect.get(globalThis, 'broken') && digits === 0) throw new Error('Out of order');
      return toExponential.call(this, digits);
    };
  });
  await openNet(page, queueNet);
  await setBroken(page, true);
  await expectLiveCanvas(page);
  await expect(notices(page)).toContainText('The status line could not be shown');
  await setBroken(page, false);
  await expectLiveCanvas(page);
  await expect(statusLine(page)).toContainText('3 tangible states');
});
