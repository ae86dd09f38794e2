import type { Page } from '@playwright/test';
import type { Point } from '../src/core/net/schema.ts';
import { arc, expectDrawn, node, positionOf, typeOver } from './fixtures/canvas.ts';
import { button, current } from './fixtures/page.ts';
import { expect, openNet, test } from './fixtures/test.ts';

test.use({ hasTouch: true, isMobile: true, viewport: { width: 1024, height: 768 } });

async function fingersOn(page: Page) {
  const session = await page.context().newCDPSession(page);
  const send = (type: 'touchStart' | 'touchMove' | 'touchEnd', ...touchPoints: Point[]) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints });
  const spot = (where: Parameters<typeof positionOf>[1]) => positionOf(page, where);
  type Where = Parameters<typeof spot>[0];
  const down = async (...where: Where[]) => send('touchStart', ...(await Promise.all(where.map(spot))));
  const move = async (...where: Where[]) => send('touchMove', ...(await Promise.all(where.map(spot))));
  const up = () => send('touchEnd');
  // A finger that leaves while it moves starts a fling, and the browser spends the next tap on ending that.
  const stop = () => page.waitForTimeout(150).then(up);
  const tap = async (where: Where) => {
    const { x, y } = await spot(where);
    await page.touchscreen.tap(x, y);
  };
  const swipe = async (from: Where, to: Where) => {
    const [start, end] = [await spot(from), await spot(to)];
    await down(start);
    await move({ x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 });
    await move(end);
    await stop();
  };
  return { send, down, move, up, stop, tap, swipe };
}

test('a net is drawn, changed and studied by touch alone, with the tablet either way up', async ({ page }) => {
  const { send, down, move, up, stop, tap, swipe } = await fingersOn(page);
  const selected = page.locator('[data-node][data-selected]');
  await openNet(page, { places: [], transitions: [], arcs: [] });
  await button(page, 'Place').tap();
  await tap({ x: 200, y: 170 });
  await page.getByRole('button', { name: /^Add a token/ }).tap();
  await swipe('p1', { x: 450, y: 170 });
  await swipe('t1', { x: 450, y: 370 });
  await button(page, 'Immediate transition').tap();
  await swipe('p2', { x: 200, y: 370 });
  await button(page, 'Select').tap();
  await swipe(node(page, 't2').locator('.figure-handle'), 'p1');
  await expectDrawn(page, 4, 4);
  await tap('t1');
  await page.getByRole('textbox', { name: 'Rate', exact: true }).tap();
  await page.keyboard.press('Backspace');
  await page.keyboard.insertText('3');
  await expect(current(page, 't2')).toContainText('3.000');
  const p1 = await positionOf(page, 'p1');
  // Sent together, since a busy machine would otherwise part the two taps.
  await Promise.all([send('touchStart', p1), up(), send('touchStart', p1), up()]);
  await typeOver(page, 'idle');

  // A thin bar is hit from beside it.
  const t2 = await positionOf(page, 't2');
  await swipe({ x: t2.x - 15, y: t2.y }, { x: t2.x + 35, y: t2.y });
  await expect.poll(() => positionOf(page, 't2')).toEqual({ x: t2.x + 50, y: t2.y });

  // A resting finger starts a marquee, or adds a node to the selection.
  await down({ x: 540, y: 110 });
  await expect(page.locator('.marquee')).toBeVisible();
  await move({ x: 400, y: 420 });
  await stop();
  await expect(selected).toHaveCount(2);
  expect(await positionOf(page, 'idle')).toEqual(p1);
  await down('idle');
  await expect(selected).toHaveCount(3);
  await up();
  await button(page, 'Delete').tap();
  await expectDrawn(page, 1, 0);
  await button(page, 'Undo').tap();
  await expect(arc(page, 'idle', 't1')).toBeAttached();

  await swipe({ x: 300, y: 100 }, { x: 360, y: 100 });
  await expect.poll(async () => (await positionOf(page, 'idle')).x).toBe(p1.x + 60);
  const apart = (gap: number) => [350 - gap, 350 + gap].map((x) => ({ x, y: 90 }));
  await down(...apart(100));
  await move(...apart(80));
  await move(...apart(60));
  await stop();
  await expect(button(page, '75 %')).toBeVisible();

  await page.setViewportSize({ width: 820, height: 1180 });
  await expect(button(page, '125 %')).toBeVisible();
  await tap('t1');
  await button(page, 'Make rate a parameter').tap();
  const slider = page.getByRole('slider');
  const track = await positionOf(page, slider);
  await swipe(track, { x: track.x + 200, y: track.y });
  await expect.poll(async () => Number(await slider.inputValue())).toBeGreaterThan(3);
  await expect(page.locator('.study[data-freshness=current] .chart svg').first()).toBeVisible();
  const value = await slider.inputValue();
  await page.locator('.chart').tap();
  await expect(page.locator('.chart-readout')).toContainText('Tap again to set');
  await expect(slider).toHaveValue(value);
  await page.locator('.chart').tap();
  await expect(slider).not.toHaveValue(value);
  for (const name of ['Undo', 'Share', 'Collapse the dock', 'Delete']) {
    await expect(button(page, name)).toBeInViewport({ ratio: 1 });
  }
});
