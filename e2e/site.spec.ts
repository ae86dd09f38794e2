import { listen, siteHandler } from '../src/cli/server/server.ts';
import { choose, current } from './fixtures/page.ts';
import { expect, test } from './fixtures/test.ts';

test('a first visit shows the solved example', async ({ page }) => {
  await page.goto('./');
  await expect(current(page, 'response')).toContainText('2.756');
  await expect(current(page, 'loss')).toContainText('0.08847');
});

test('the site works from a sub-path', async ({ page }) => {
  const prefix = '/courses/petri';
  const site = siteHandler('dist/site');
  const server = await listen((request, response) => {
    if (request.url.startsWith(`${prefix}/`))
      site(Object.assign(request, { url: request.url.slice(prefix.length) }), response);
    else response.writeHead(404).end();
  }, 0);
  const missing = [];
  page.on('response', (response) => response.ok() || missing.push(response.url()));
  try {
    await page.goto(`http://127.0.0.1:${server.address().port}${prefix}/`);
    await expect(current(page, 'response')).toContainText('2.756');
    await choose(page, 'Examples', 'Kanban');
    await expect(current(page, 'output')).toContainText('0.1739');
    expect(missing).toEqual([]);
  } finally {
    server.close();
  }
});
