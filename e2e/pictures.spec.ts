import { queueNet } from './fixtures/nets.ts';
import { choose, current } from './fixtures/page.ts';
import { expect, openNet, test } from './fixtures/test.ts';
import { downloaded } from './fixtures/transfer.ts';

test('pictures are saved with or without results, and so are the states', async ({ page }) => {
  await openNet(page, queueNet);
  await expect(current(page, 'queue')).toContainText('0.5714');
  const exported = async (format, withResults?) => {
    await choose(page, 'File', 'Export');
    await page.getByRole('radio', { name: format }).check();
    if (withResults !== undefined) await page.getByLabel('With results').setChecked(withResults);
    return downloaded(page, () => page.getByRole('button', { name: /^Save/ }).click());
  };
  expect(await exported('SVG picture', true)).toEqual({ name: 'Queue.svg', text: expect.stringContaining('>0.5714<') });
  expect((await exported('TikZ picture', false)).text).not.toContain('0.5714');
  expect((await exported('PNG picture')).text.slice(1, 4)).toBe('PNG');
  expect((await exported('State graph')).text).toContain('s2 -> s1 [label="serve (2)"]');
});
