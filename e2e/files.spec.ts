import { example, path, timed } from './fixtures/nets.ts';
import { choose, netName, notices, parameter, rename, setParameter } from './fixtures/page.ts';
import { expect, fileOf, openNet, saved, test } from './fixtures/test.ts';
import { downloaded, draggedFile, openFiles } from './fixtures/transfer.ts';

test.beforeEach(({ page }) => openNet(page, example('mm1k')));

test('a net saved as a file opens again as it was', async ({ page }) => {
  await rename(page, 'M/M/1');
  const file = await downloaded(page, () => page.keyboard.press('ControlOrMeta+s'));
  expect(file.name).toBe('M-M-1.json');
  expect(JSON.parse(file.text)).toEqual({ ...example('mm1k'), name: 'M/M/1' });
  await setParameter(page, 'K', 9);
  await openFiles(page, { [file.name]: file.text });
  await expect(parameter(page, 'K')).toHaveValue('5');
  expect(await downloaded(page, () => choose(page, 'File', 'Save as a file'))).toEqual(file);
});

test('a dropped file opens, is laid out, and what was ignored is said', async ({ page }) => {
  const text = fileOf({ places: [{ name: 'p', token: 1 }], transitions: [timed('t', 1)], arcs: path('p', 't') });
  const dataTransfer = await draggedFile(page, 'Dropped.json', text);
  await page.dispatchEvent('main', 'dragenter', { dataTransfer });
  await expect(page.getByText('Drop to open')).toBeVisible();
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(netName(page)).toHaveValue('Dropped');
  await expect(page.getByText('Drop to open')).toBeHidden();
  await expect(notices(page)).toContainText('places[0].token');
  const { places, transitions } = JSON.parse((await downloaded(page, () => choose(page, 'File', 'Save as'))).text);
  expect(Math.hypot(places[0].x - transitions[0].x, places[0].y - transitions[0].y)).toBeGreaterThan(40);
});

test('a broken file says what and where, and the open net stays', async ({ page }) => {
  await setParameter(page, 'K', 9);
  await openFiles(page, { 'broken.json': '{"format": "semiflow",\n"version" 1}' });
  await expect(notices(page)).toContainText(/Could not open broken\.json.*colon expected at line 2, column 11/);
  await expect(parameter(page, 'K')).toHaveValue('9');
});

test('a reload returns to the edited net, not to the file that was served', async ({ page }) => {
  await setParameter(page, 'K', 9);
  await page.reload();
  await expect(parameter(page, 'K')).toHaveValue('9');
});

test('an example that is opened twice is listed once', async ({ page }) => {
  for (const title of ['Kanban', 'Machine repair', 'Kanban']) {
    await choose(page, 'Examples', title);
    await expect(netName(page)).toHaveValue(title);
  }
  await saved(page);
  await choose(page, 'File', 'My nets');
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(3);
});
