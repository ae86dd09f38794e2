import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listen, siteHandler } from '../src/cli/server/server.ts';
import { queueNet } from './fixtures/nets.ts';
import { button, choose, current, netName, notices, openTab, rename, setParameter } from './fixtures/page.ts';
import { test as base, expect, fileOf, saved } from './fixtures/test.ts';

/** A copy of the site on a server of its own, which a test may change or stop. */
const test = base.extend({
  site: async ({ context: _ }, use, { outputDir }) => {
    const [folder, file] = ['site', 'net.json'].map((name) => join(outputDir, name));
    cpSync('dist/site', folder, { recursive: true });
    writeFileSync(file, fileOf(queueNet));
    const server = await listen(siteHandler(folder, file), 0);
    const stop = () => server.close().closeAllConnections();
    await use({ folder, file, stop, url: `http://127.0.0.1:${server.address().port}/` });
    stop();
  },
});
test.use({ serviceWorkers: 'allow' });

const stored = (page) =>
  expect.poll(() => page.evaluate(() => !!navigator.serviceWorker.controller), { timeout: 60_000 }).toBe(true);

test('after one visit all of the site works without its server', async ({ page, context, site }) => {
  await page.goto(site.url);
  await stored(page);
  site.stop();
  await (await context.newCDPSession(page)).send('Network.clearBrowserCache');
  // The tab of the first visit, whose workers started before anything was stored.
  await openTab(page, 'States');
  await expect(page.getByRole('tabpanel', { name: 'States' })).toContainText('13');

  await page.reload();
  await setParameter(page, 'λ', 0.7);
  await expect(current(page, 'response')).toContainText('2.23');
  await choose(page, 'Examples', 'Kanban');
  await expect(current(page, 'output')).toContainText('0.1739');
  await choose(page, 'File', 'Export');
  // PRISM's bounds on places take the formats' worker and GLPK.
  await page.getByRole('radio', { name: 'PRISM' }).check();
  await expect(page.getByRole('button', { name: /^Save/ })).toBeEnabled();
});

test('a new release shows at the next load with all work kept, and a served file is never stale', async ({
  page,
  site,
}) => {
  await page.goto(`${site.url}?file=net.json`);
  await expect(netName(page)).toHaveValue('Queue');
  await rename(page, 'My own work');
  await saved(page);
  await stored(page);

  release(site.folder);
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await expect(notices(page)).toContainText('new release');
  // What this tab has yet to load is gone from the server.
  await button(page, 'Share').click();
  await expect(button(page, 'Copy link')).toBeVisible();
  await page.keyboard.press('Escape');
  await Promise.all([page.waitForEvent('load'), button(page, 'Reload now').click()]);
  await expect(page.locator('script[type=module]')).toHaveAttribute('src', /-next\.js$/);
  await expect(netName(page)).toHaveValue('My own work');

  writeFileSync(site.file, fileOf({ ...queueNet, name: 'Changed on disk' }));
  await page.goto(`${site.url}?file=net.json`);
  await expect(netName(page)).toHaveValue('Changed on disk');
});

/** Gives every script another name, as a new build may. */
function release(folder) {
  const scripts = readdirSync(join(folder, 'assets')).filter((name) => name.endsWith('.js'));
  const next = (name) => name.replace(/\.js$/, '-next.js');
  const names = new RegExp(scripts.map((name) => name.replaceAll('.', '\\.')).join('|'), 'g');
  for (const path of ['index.html', 'offline.js', ...scripts.map((name) => `assets/${name}`)]) {
    const text = readFileSync(join(folder, path), 'utf8').replace(names, next);
    writeFileSync(join(folder, path), path === 'offline.js' ? text.replace('"version":"', '$&next') : text);
    if (path.startsWith('assets/')) renameSync(join(folder, path), join(folder, next(path)));
  }
}
