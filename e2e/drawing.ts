import type { Locator, Page } from '@playwright/test';
import type { Point } from '../src/core/net/schema.ts';
import { expect } from './fixtures/test.ts';

/** A node's name, a part of the page, or a point of the window. */
type Spot = string | Locator | Point;

export const node = (page: Page, name: string) => page.locator(`[data-node=${JSON.stringify(name)}]`);
export const label = (page: Page, name: string) => node(page, name).locator('.figure-label');
export const arc = (page: Page, from: string, to: string, kind = 'Arc') =>
  page.locator(`[aria-label=${JSON.stringify(`${kind} from ${from} to ${to}`)}]`);

export async function positionOf(page: Page, spot: Spot): Promise<Point> {
  if (typeof spot !== 'string' && 'x' in spot) return spot;
  const element = typeof spot === 'string' ? node(page, spot).locator('.figure-body') : spot;
  return element.evaluate((found) => {
    const { x, y, width, height } = found.getBoundingClientRect();
    return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
  });
}

export async function click(page: Page, spot: Spot, clickCount = 1): Promise<void> {
  const { x, y } = await positionOf(page, spot);
  await page.mouse.click(x, y, { clickCount });
}

/** Drags without letting go. */
export async function pull(page: Page, from: Spot, to: Spot): Promise<void> {
  const [start, end] = [await positionOf(page, from), await positionOf(page, to)];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 3 });
}

export async function drag(page: Page, from: Spot, to: Spot): Promise<void> {
  await pull(page, from, to);
  await page.mouse.up();
}

export async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

/** Replaces the text of the field that is open on the canvas. */
export async function typeOver(page: Page, text: string): Promise<void> {
  await expect(page.locator('.typing > :focus')).toBeVisible();
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}

export async function rename(page: Page, name: string, to: string): Promise<void> {
  await click(page, name, 2);
  await typeOver(page, to);
}

export async function expectDrawn(page: Page, nodes: number, arcs: number): Promise<void> {
  await expect(page.locator('[data-node]')).toHaveCount(nodes);
  await expect(page.locator('[data-arc]')).toHaveCount(arcs);
}
