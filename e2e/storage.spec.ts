import { button, choose, netName, notices, parameter, rename, setParameter } from './fixtures/page.ts';
import { expect, saved, test } from './fixtures/test.ts';
import { downloaded } from './fixtures/transfer.ts';

async function visit(page) {
  await page.goto('./');
  await saved(page);
  return page;
}

const titles = (page) => page.locator('.net-row-title');

/** Keeps the database busy, as a slow disk would, until `release()` is called in the page. */
const holdDatabase = (page) =>
  page.evaluate(
    () =>
      new Promise((held) => {
        indexedDB.open('semiflow').onsuccess = ({ target }) => {
          const store = target.result.transaction('nets', 'readwrite').objectStore('nets');
          let spin = () => Object.assign(store.count(), { onsuccess: () => spin() });
          window.release = () => {
            spin = () => {};
          };
          spin();
          held(true);
        };
      }),
  );

test('a reload keeps an edit that the database has not yet taken', async ({ page }) => {
  await visit(page);
  await holdDatabase(page);
  await setParameter(page, 'K', 9);
  await expect(page.getByText('Saving…')).toBeVisible();
  await page.reload();
  await expect(parameter(page, 'K')).toHaveValue('9');
  await choose(page, 'File', 'My nets');
  await expect(titles(page)).toHaveText(['Unreliable server']);
});

test('a crash loses nothing', async ({ page, context }) => {
  await visit(page);
  await setParameter(page, 'K', 9);
  await saved(page);
  const debugging = await context.newCDPSession(page);
  debugging.send('Page.crash').catch(() => {});
  await page.waitForEvent('crash');
  await expect(parameter(await visit(await context.newPage()), 'K')).toHaveValue('9');
});

test('nets are made, duplicated, opened and deleted, and a deletion is undone', async ({ page }) => {
  await visit(page);
  await choose(page, 'File', 'New net');
  await rename(page, 'Mine');
  await choose(page, 'File', 'My nets');
  await button(page, 'Duplicate Mine').click();
  await expect(titles(page)).toHaveText(['Mine (copy)', 'Mine', 'Unreliable server']);
  await button(page, 'Delete Mine (copy)').click();
  await button(page, 'Delete Mine').click();
  await expect(titles(page)).toHaveText(['Unreliable server']);
  await page.getByRole('dialog').getByRole('button', { name: 'Undo' }).click();
  await expect(titles(page)).toHaveText(['Mine', 'Unreliable server']);
  await titles(page).last().click();
  await page.reload();
  await expect(netName(page)).toHaveValue('Unreliable server');
});

test('two tabs follow each other, through a deletion too', async ({ page, context }) => {
  await visit(page);
  const other = await visit(await context.newPage());
  await setParameter(page, 'K', 9);
  await expect(parameter(other, 'K')).toHaveValue('9');
  await setParameter(other, 'μ', 2);
  await expect(parameter(page, 'μ')).toHaveValue('2');
  await choose(page, 'File', 'My nets');
  await expect(titles(page)).toHaveCount(1);
  await button(page, 'Delete Unreliable server').click();
  await expect(notices(other)).toContainText('was deleted in another tab');
  await button(other, 'Restore').click();
  await expect(parameter(other, 'K')).toHaveValue('9');
});

test('edits in two tabs at once are both kept', async ({ page, context }) => {
  await visit(page);
  const other = await visit(await context.newPage());
  await holdDatabase(page);
  await setParameter(page, 'K', 3);
  await setParameter(other, 'K', 4);
  await page.evaluate(() => window.release());
  await expect(notices(other)).toContainText('Both versions are kept');
  await saved(other);
  for (const tab of [page, other]) await tab.reload();
  await expect(parameter(page, 'K')).toHaveValue('3');
  await expect(parameter(other, 'K')).toHaveValue('4');
  await expect(netName(other)).toHaveValue('Unreliable server (other version)');
});

test('with storage forbidden the page works, says so and offers the file', async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get });
  });
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText('does not let Semiflow store nets');
  await setParameter(page, 'K', 9);
  await choose(page, 'File', 'New net');
  await choose(page, 'File', 'My nets');
  await titles(page).getByText('Unreliable server').click();
  const { text } = await downloaded(page, () => button(page, 'Save as a file').click());
  expect(JSON.parse(text).parameters).toContainEqual(expect.objectContaining({ name: 'K', value: 9 }));
});

test('full storage is reported, and saving goes on once there is room', async ({ page, context, baseURL }) => {
  const debugging = await context.newCDPSession(page);
  const origin = new URL(baseURL).origin;
  await debugging.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  await page.goto('./');
  await setParameter(page, 'K', 9);
  await expect(page.getByRole('alert')).toContainText('storage is full');
  await expect(page.getByText('Not saved', { exact: true })).toBeVisible();
  await debugging.send('Storage.overrideQuotaForOrigin', { origin });
  await button(page, 'Try again').click();
  await saved(page);
  await expect(parameter(await visit(await context.newPage()), 'K')).toHaveValue('9');
});

test('a stored net that cannot be read is kept and offered as a file', async ({ page }) => {
  const text = '{"format": "semiflow", "version": 99}';
  await visit(page);
  await page.evaluate(
    (text) =>
      new Promise((done) => {
        indexedDB.open('semiflow').onsuccess = ({ target }) => {
          const store = target.result.transaction('nets', 'readwrite').objectStore('nets');
          store.openCursor().onsuccess = ({ target: { result } }) => result.update({ ...result.value, text });
          store.transaction.oncomplete = () => done(true);
        };
      }),
    text,
  );
  await page.reload();
  await expect(notices(page)).toContainText('newer Semiflow');
  await setParameter(page, 'K', 9);
  await choose(page, 'File', 'My nets');
  const file = await downloaded(page, () => button(page, 'Save Unreadable net as a file').click());
  expect(file.text).toBe(text);
});
