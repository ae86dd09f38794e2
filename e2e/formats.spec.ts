import { definitions, iso, legacy, pipe, pm4py, project } from '../src/core/formats/testing/samples.ts';
import { example } from './fixtures/nets.ts';
import { choose, current, downloaded, netName, notices, parameter } from './fixtures/page.ts';
import { expect, openNet, test } from './fixtures/test.ts';

async function open(page, files) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), choose(page, 'File', 'Open a file')]);
  await chooser.setFiles(
    Object.entries(files).map(([name, text]) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) })),
  );
}

const done = (page) => page.getByRole('dialog').getByRole('button', { name: 'Done' }).click();

test.beforeEach(({ page }) => openNet(page, example('mm1k')));

test('a project asks for its page, refuses a coloured one, and reports on the other', async ({ page }) => {
  await open(page, { 'two.PNPRO': project });
  await page.getByRole('button', { name: 'Coloured' }).click();
  await expect(page.getByText('this is a coloured net')).toBeVisible();
  await page.getByRole('button', { name: 'Ring', exact: true }).click();
  await expect(page.getByRole('dialog', { name: 'Opened two.PNPRO' })).toContainText('N = 2');
  await done(page);
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(current(page, 'busy')).toContainText('0.6667');
});

test('a .net opens with its .def, together or one after the other', async ({ page }) => {
  await open(page, { 'ring.net': legacy });
  await expect(notices(page)).toContainText('open that too');
  for (const files of [{ 'ring.def': definitions }, { 'both.def': definitions, 'both.net': legacy }]) {
    await open(page, files);
    await done(page);
    await expect(netName(page)).toHaveValue(Object.keys(files)[0].replace('.def', ''));
    await expect(current(page, 'all')).toContainText('0.1111');
  }
});

test("the report switches between ProM's reading and pm4py's", async ({ page }) => {
  await open(page, { 'mined.pnml': pm4py });
  await page.getByRole('radiogroup', { name: 'Written by' }).getByText('ProM').click();
  await expect(page.getByRole('dialog')).toContainText("Read as ProM's");
  await done(page);
  await expect(current(page, 'busy')).toContainText('1.429');
});

test("another tool's text, pasted, opens as a net of its own", async ({ page }) => {
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    document.dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
  }, pipe);
  await expect(netName(page)).toHaveValue('Pasted net');
  await expect(current(page, 'busy')).toContainText('0.6667');
});

test('a dropped net without timing opens untimed, with its names as text', async ({ page }) => {
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'plain.xml'));
      return transfer;
    },
    iso.replace('café', '&lt;script&gt;'),
  );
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
  await open(page, { [file.name]: file.text });
  await expect(parameter(page, 'K')).toHaveValue('5');
});
