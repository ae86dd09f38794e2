// What makes the page quick must not change what it shows. Times are measured in bench/.
import { winding } from '../bench/support/nets.mjs';
import { drag, label, node, positionOf } from './fixtures/canvas.ts';
import { queueNet } from './fixtures/nets.ts';
import { field, find, result, setParameter } from './fixtures/page.ts';
import { expect, openNet, test } from './fixtures/test.ts';

function meanQueue(lam: number, K: number): string {
  const weights = Array.from({ length: K + 1 }, (_, count) => (lam / 2) ** count);
  return (
    weights.reduce((sum, weight, count) => sum + count * weight, 0) / weights.reduce((a, b) => a + b)
  ).toPrecision(4);
}

test('a step that was solved ahead shows its own numbers at once, also after another edit', async ({ page }) => {
  await openNet(page, queueNet);
  const slider = page.getByRole('slider', { name: 'lam' });
  for (const K of [2, 5]) {
    await setParameter(page, 'K', K);
    await slider.focus();
    await expect(async () => {
      const { lam, freshness, shown } = await slider.evaluate(async (input: HTMLInputElement) => {
        input.stepUp();
        input.dispatchEvent(new Event('input', { bubbles: true }));
        await Promise.resolve();
        const panel = document.querySelector<HTMLElement>('.results');
        const shown = panel?.querySelector('[data-name="queue"] data')?.textContent;
        return { lam: input.valueAsNumber, freshness: panel?.dataset.freshness, shown };
      });
      expect({ freshness, shown }).toEqual({ freshness: 'current', shown: meanQueue(lam, K) });
    }).toPass({ timeout: 30_000 });
  }
  await setParameter(page, 'K', 3);
  await expect(result(page, 'queue')).toHaveText(meanQueue(Number(await slider.inputValue()), 3));
});

test('a large net is sketched from afar, where it can be edited, and drawn in full from near', async ({ page }) => {
  await openNet(page, JSON.parse(winding(600)));
  await expect(page.locator('.sketch')).toBeAttached();
  await expect(page.locator('[data-node]')).toHaveCount(0);

  await find(page, 'p300');
  const before = await positionOf(page, page.locator('.sketch-halo.is-selected'));
  await page.keyboard.press('Escape');
  await drag(page, before, { x: before.x + 9, y: before.y + 9 });
  await expect(field(page, 'Name')).toHaveValue('p300');
  expect((await positionOf(page, page.locator('.sketch-halo.is-selected'))).x).toBeGreaterThan(before.x + 4);

  await page.keyboard.press('ControlOrMeta+0');
  await find(page, 'p598');
  await expect(page.locator('.sketch')).not.toBeAttached();
  // The token spends 1 at each of 240 places, and 1 / 0.9 at the other 60.
  await expect(label(page, 'p598')).toContainText((1 / (240 + 60 / 0.9)).toPrecision(4));
  await expect(node(page, 'p200')).not.toBeAttached();
});
