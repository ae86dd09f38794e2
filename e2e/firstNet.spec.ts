import { formatNumber } from '../src/core/text.ts';
import { click, drag, expectDrawn, label, press, rename, typeOver } from './fixtures/canvas.ts';
import { expect, saved, test } from './fixtures/test.ts';

const ROOM = 4;
const SERVICE_RATE = 2;

/** The closed form of M/M/1/K: the probability of n customers is proportional to ρⁿ. */
function closedForm(arrivalRate: number) {
  const weights = Array.from({ length: ROOM + 1 }, (_, n) => (arrivalRate / SERVICE_RATE) ** n);
  const total = weights.reduce((a, b) => a + b);
  const mean = weights.reduce((sum, weight, n) => sum + n * weight, 0) / total;
  return { mean: formatNumber(mean), throughput: formatNumber(SERVICE_RATE * (1 - 1 / total)) };
}

test('a queue is drawn, solved, varied and found again', async ({ page }) => {
  const expectSolved = async (arrivalRate: number) => {
    const { mean, throughput } = closedForm(arrivalRate);
    await expect(label(page, 'queue')).toHaveText(`queue ${mean}`);
    await expect(label(page, 'serve')).toHaveText(`serve ${SERVICE_RATE} ${throughput}`);
  };
  await page.goto('./');
  await expect(label(page, 'queue')).toBeVisible();
  await page.getByRole('menuitem', { name: 'File' }).click();
  await page.getByRole('menuitem', { name: /^New/ }).click();
  await expect(page.getByText('Draw a net', { exact: true })).toBeVisible();

  await page.getByRole('button', { name: 'Place', exact: true }).click();
  await click(page, { x: 300, y: 400 });
  await press(page, ...Array(ROOM).fill('+'));
  await drag(page, 'p1', { x: 300, y: 200 });
  await drag(page, 't1', { x: 550, y: 200 });
  await drag(page, 'p2', { x: 550, y: 400 });
  await press(page, 'Shift+Enter');
  await typeOver(page, String(SERVICE_RATE));
  await drag(page, 't2', 'p1');
  await press(page, 'v');
  for (const [old, name] of Object.entries({ p1: 'free', p2: 'queue', t2: 'serve', t1: 'arrive' })) {
    await rename(page, old, name);
  }
  await expectSolved(1);

  await page.getByRole('button', { name: 'Make rate a parameter' }).click();
  const slider = page.getByRole('slider');
  const track = await slider.boundingBox();
  if (!track) throw new Error('The slider is not shown.');
  await drag(page, slider, { x: track.x + 0.8 * track.width, y: track.y + track.height / 2 });
  const arrivalRate = Number(await slider.inputValue());
  expect(arrivalRate).toBeGreaterThan(1);
  await expectSolved(arrivalRate);

  await saved(page);
  await page.reload();
  await expectDrawn(page, 4, 4);
  await expectSolved(arrivalRate);
  await press(page, 'o');
  await expect(label(page, 'queue')).toHaveText('queue');
});
