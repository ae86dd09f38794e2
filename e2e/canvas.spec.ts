import type { Page } from '@playwright/test';
import type { NetInput } from '../src/core/net/schema.ts';
import {
  arc,
  click,
  drag,
  expectDrawn,
  label,
  node,
  positionOf,
  press,
  pull,
  rename,
  typeOver,
} from './fixtures/canvas.ts';
import { expect, openNet, test } from './fixtures/test.ts';

const EMPTY = { places: [], transitions: [], arcs: [] };
const LINE: NetInput = {
  parameters: [{ name: 'mu', value: 2 }],
  places: [
    { name: 'waiting', tokens: 2, x: 0, y: 0 },
    { name: 'done', x: 320, y: 0 },
  ],
  transitions: [{ name: 'work', delay: { type: 'exponential', rate: 'mu * #waiting' }, x: 160, y: 0 }],
  arcs: [
    { from: 'waiting', to: 'work' },
    { from: 'work', to: 'done' },
  ],
};
const UNDO = 'ControlOrMeta+z';
const selected = (page: Page) => page.locator('[data-node][data-selected]');

async function beside(page: Page, name: string, right: number, down: number) {
  const { x, y } = await positionOf(page, name);
  return { x: x + right, y: y + down };
}

test('a cycle is a few drags, and each is one undo step', async ({ page }) => {
  await openNet(page, EMPTY);
  await expect(page.getByText('Draw a net', { exact: true })).toBeVisible();
  await press(page, 'p');
  await click(page, { x: 300, y: 200 });
  await drag(page, 'p1', { x: 500, y: 200 });
  await drag(page, 't1', { x: 500, y: 400 });
  await drag(page, 'p2', { x: 300, y: 400 });
  await drag(page, 't2', 'p1');
  await expectDrawn(page, 4, 4);
  await press(page, UNDO, UNDO);
  await expectDrawn(page, 3, 2);
  await press(page, 'ControlOrMeta+Shift+z');
  await expectDrawn(page, 4, 3);
});

test('arcs: by handle, by two clicks, doubled, inhibiting and refused', async ({ page }) => {
  await openNet(page, LINE);
  await click(page, 'waiting');
  await drag(page, node(page, 'waiting').locator('.figure-handle'), 'work');
  await expect(arc(page, 'waiting', 'work')).toHaveText('2');
  await press(page, 'a');
  await pull(page, 'waiting', 'done');
  await expect(page.getByText('An arc cannot join two places.')).toBeVisible();
  await page.mouse.up();
  await expectDrawn(page, 3, 2);
  await press(page, 'h');
  await click(page, 'done');
  await click(page, 'work');
  await expect(arc(page, 'done', 'work', 'Inhibitor arc')).toBeAttached();
});

test('a move snaps, Escape rolls it back, and a marquee moves as one', async ({ page }) => {
  await openNet(page, LINE);
  const home = await positionOf(page, 'done');
  await pull(page, 'done', await beside(page, 'done', 3, 104));
  await expect.poll(() => positionOf(page, 'done')).toEqual({ x: home.x, y: home.y + 100 });
  await press(page, 'Escape');
  await page.mouse.up();
  await expect.poll(() => positionOf(page, 'done')).toEqual(home);
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();

  await drag(page, await beside(page, 'work', -50, 80), await beside(page, 'done', 50, -80));
  await expect(selected(page)).toHaveCount(2);
  await drag(page, 'work', await beside(page, 'work', 0, 50));
  await press(page, 'ArrowRight');
  await expect.poll(() => positionOf(page, 'done')).toEqual({ x: home.x + 25, y: home.y + 50 });
  await press(page, 'Delete');
  await expectDrawn(page, 1, 0);
});

test('typing in place renames, sets a rate and marks a fault', async ({ page }) => {
  await openNet(page, LINE);
  await rename(page, 'waiting', 'done');
  await expect(page.getByText('A place is already named done.')).toBeVisible();
  await press(page, 'Escape');
  await rename(page, 'waiting', 'in line');
  await expect(label(page, 'work')).toContainText('mu * #"in line"');
  await press(page, '+', '+', '-');
  await expect(node(page, 'in line').locator('.figure-token')).toHaveCount(3);
  await click(page, node(page, 'work').locator('.figure-timing'), 2);
  await typeOver(page, 'nu');
  await expect(node(page, 'work').locator('.figure-fault')).toContainText('no parameter is named nu');
});

test('bends, labels and notes', async ({ page }) => {
  await openNet(page, LINE);
  const bends = arc(page, 'work', 'done').locator('.arc-bend');
  await drag(page, await beside(page, 'work', 100, 0), await beside(page, 'work', 100, 100));
  await drag(page, bends, await beside(page, 'work', 50, 150));
  await expect.poll(() => positionOf(page, bends)).toEqual(await beside(page, 'work', 50, 150));
  await click(page, bends, 2);
  await expect(bends).toHaveCount(0);

  const goal = await beside(page, 'done', 40, -90);
  await drag(page, label(page, 'done'), goal);
  await expect.poll(async () => Math.abs((await positionOf(page, label(page, 'done'))).y - goal.y)).toBeLessThan(4);

  await press(page, 'n');
  await click(page, { x: 300, y: 120 });
  await typeOver(page, '<b>plain</b> text');
  await expect(page.getByRole('note')).toHaveText('<b>plain</b> text');
  await press(page, 'Delete');
  await expect(page.getByRole('note')).toHaveCount(0);
});

test('a copy is pasted in another tab with its parameter', async ({ page, context }) => {
  await openNet(page, LINE);
  await press(page, 'ControlOrMeta+a', 'ControlOrMeta+c', 'ControlOrMeta+d');
  await expect(label(page, 'work2')).toContainText('mu * #waiting2');
  const other = await context.newPage();
  await openNet(other, EMPTY);
  await press(other, 'ControlOrMeta+v');
  await expectDrawn(other, 3, 2);
  await expect(other.getByRole('slider', { name: /mu/ })).toBeVisible();
  await press(other, 'ControlOrMeta+x');
  await expectDrawn(other, 0, 0);
});

test('a drag to the edge moves the view, and the View settings outlast a reload', async ({ page }) => {
  await openNet(page, LINE);
  const [waiting, done] = [await positionOf(page, 'waiting'), await positionOf(page, 'done')];
  await pull(page, 'done', { x: 1000, y: done.y });
  await expect.poll(async () => (await positionOf(page, 'waiting')).x).toBeLessThan(waiting.x - 100);
  await page.mouse.move(900, done.y);
  await page.mouse.up();
  await expect.poll(async () => Math.abs((await positionOf(page, 'done')).x - 900)).toBeLessThan(15);

  await press(page, 'g');
  await page.reload();
  await page.getByRole('menuitem', { name: 'View' }).click();
  await expect(page.getByRole('menuitemcheckbox', { name: 'Snap to the grid' })).not.toBeChecked();
  await expect(page.getByRole('menuitemcheckbox', { name: 'Results on the net' })).toBeChecked();
});

test('automatic layout moves the nodes, as one undo step', async ({ page }) => {
  await openNet(page, { ...LINE, transitions: [{ ...LINE.transitions[0], x: 60, y: 200 }] });
  const tilt = async () => (await positionOf(page, 'work')).y - (await positionOf(page, 'waiting')).y;
  await press(page, 'Shift+L');
  await expect.poll(tilt, { timeout: 40_000 }).toBe(0);
  await press(page, UNDO);
  await expect.poll(tilt).toBe(250);
});
