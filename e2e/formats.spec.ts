import { definitions, iso, legacy, pipe, pm4py, project } from '../src/core/formats/testing/samples.ts';
import { example } from './fixtures/nets.ts';
import { choose, current, netName, notices, parameter } from './fixtures/page.ts';
import { expect, openNet, test } from './fixtures/test.ts';
import { downloaded, draggedFile, openFiles, paste } from './fixtures/transfer.ts';

const done = (page) => page.getByRole('dialog').getByRole('button', { name: 'Done' }).click();

test.beforeEach(({ page }) => openNet(page, example('mm1k')));

test('a project asks for its page, refuses a coloured one, and reports on the other', async ({ page }) => {
  await openFiles(page, { 'two.PNPRO': project });
  await page.getByRole('button', { name: 'Coloured' }).click();
  await expect(page.getByText('this is a coloured net')).toBeVisible();
  await page.getByRole('button', { name: 'Ring', exact: true }).click();
  await expect(page.getByRole('dialog', { name: 'Opened two.PNPRO' })).toContainText('N = 2');
  await done(page);
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(current(page, 'busy')).toContainText('0.6667');
});

test('a .net opens with its .def, together or one after the other', async ({ page }) => {
  await openFiles(page, { 'ring.net': legacy });
  await expect(notices(page)).toContainText('open that too');
  for (const files of [{ 'ring.def': definitions }, { 'both.def': definitions, 'both.net': legacy }]) {
    await openFiles(page, files);
    await done(page);
    await expect(netName(page)).toHaveValue(Object.keys(files)[0].replace('.def', ''));
    await expect(current(page, 'all')).toContainText('0.1111');
  }
});

test("the report switches between ProM's reading and pm4py's", async ({ page }) => {
  await openFiles(page, { 'mined.pnml': pm4py });
  await page.getByRole('radiogroup', { name: 'Written by' }).getByText('ProM').click();
  await expect(page.getByRole('dialog')).toContainText("Read as ProM's");
  await done(page);
  await expect(current(page, 'busy')).toContainText('1.429');
});

test("another tool's text, pasted, opens as a net of its own", async ({ page }) => {
  await paste(page, pipe);
  await expect(netName(page)).toHaveValue('Pasted net');
  await expect(current(page, 'busy')).toContainText('0.6667');
});

test('a dropped net without timing opens untimed, with its names as text', async ({ page }) => {
  const dataTransfer = await draggedFile(page, 'plain.xml', iso.replace('café', '&lt;script&gt;'));
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await done(page);
  await expect(page.getByText('This net is untimed')).toBeVisible();
  await expect(page.locator('.canvas-area').getByText('<script>').first()).toBeVisible();
});

test('an export tells what it cannot hold, and PNML returns with its parameters', async ({ page }) => {
  await choose(page, 'File', 'Export');
  await page.getByRole('radio', { name: 'GreatSPN solvers' }).check();
  await expect(page.getByRole('dialog')).toContainText('Measures were left out');
  await page.getByRole('radio', { name: 'PNML' }).check();
  const file = await downloaded(page, () => page.getByRole('button', { name: 'Save .pnml' }).click());
  await choose(page, 'File', 'New net');
  await openFiles(page, { [file.name]: file.text });
  await expect(parameter(page, 'K')).toHaveValue('5');
});
