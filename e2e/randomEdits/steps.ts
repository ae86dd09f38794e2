// What a restless user does. A step depends on the seed and the net alone, never on how far the analysis has got.
import type { Page } from '@playwright/test';
import type { Net } from '../../src/core/net/schema.ts';
import { press, typeOver } from '../fixtures/canvas.ts';
import { button, find } from '../fixtures/page.ts';

interface Hand {
  page: Page;
  net: Net;
  /** Never the same twice. */
  serial: number;
  pick<Item>(items: readonly Item[]): Item;
}

const RATES = [0.3, 0.7, 1.1, 1.9, 2.6, 4];
const FAULTY = ['2 *', 'nobody', '#nowhere', '-1', '1/0', '(('];

const times = (count: number, key: string) => Array<string>(count).fill(key);
const nodesOf = ({ places, transitions }: Net) => [...places, ...transitions];
const labelled = (page: Page, name: string) => page.locator(`[aria-label="${name}"]`);

/** Clicks with the mouse if nothing covers the element. It spares the frames that `click` waits for it to hold still. */
async function tap(page: Page, selector: string, text = ''): Promise<boolean> {
  const spot = await page.evaluate(
    ([selector, text]) => {
      const found = [...document.querySelectorAll(selector)].find(({ textContent }) => textContent.includes(text));
      const { x = 0, y = 0, width = 0, height = 0 } = found?.getBoundingClientRect() ?? {};
      const [across, down] = [x + width / 2, y + height / 2];
      return found?.contains(document.elementFromPoint(across, down)) && { across, down };
    },
    [selector, text],
  );
  if (spot) await page.mouse.click(spot.across, spot.down);
  return !!spot;
}

const openTab = async (page: Page, name: string) =>
  (await tap(page, '[role=tab]', name)) || page.getByRole('tab', { name }).click();

export async function onCanvas(page: Page, ...keys: string[]): Promise<void> {
  await page.evaluate(() => document.querySelector<HTMLElement>('.canvas-surface')?.focus());
  await press(page, ...keys);
}

async function select({ page, pick }: Hand, among: { name: string }[]): Promise<string> {
  const { name } = pick(among);
  await onCanvas(page);
  if (!(await tap(page, `[data-node="${name}"] .figure-grip`))) await find(page, name);
  await onCanvas(page);
  return name;
}

/** Each key is an edit of its own. */
async function type(page: Page, name: string, text: string): Promise<void> {
  await labelled(page, name).evaluate((input: HTMLInputElement) => {
    input.focus();
    input.select();
  });
  await page.keyboard.type(text);
  await onCanvas(page);
}

async function typeRate(hand: Hand, text: string): Promise<void> {
  await select(hand, hand.net.transitions);
  await onCanvas(hand.page, 'Shift+Enter');
  await typeOver(hand.page, text);
}

async function connect(hand: Hand, key: string, from: { name: string }[], to: { name: string }[]): Promise<void> {
  const names = nodesOf(hand.net).map(({ name }) => name);
  const start = names.indexOf(await select(hand, from));
  const away = (names.indexOf(hand.pick(to).name) - start + names.length) % names.length;
  await onCanvas(hand.page, key, ...times(away, '.'), 'Enter', 'Escape');
}

function measureOf({ net, pick }: Hand): string {
  const [place, transition] = [pick(net.places).name, pick(net.transitions).name];
  return pick([`P{#${place} > 0}`, `E{#${place}^2}`, `X{${transition}} / (1 + E{#${place}})`]);
}

/** By name: how often it is taken, and what it does. */
export const STEPS: Record<string, [weight: number, (hand: Hand) => Promise<unknown>]> = {
  slide: [
    9,
    async ({ page, net, pick }) => {
      await labelled(page, pick(net.parameters).name).focus();
      await press(page, ...times(pick([1, 2, 4]), pick(['ArrowLeft', 'ArrowRight'])));
    },
  ],
  'drag a slider': [
    3,
    async ({ page, net, pick }) => {
      const slider = labelled(page, pick(net.parameters).name);
      await slider.focus();
      const { x = 0, y = 0, width = 0, height = 0 } = (await slider.boundingBox()) ?? {};
      await page.mouse.move(x + width * pick([0.2, 0.5, 0.8]), y + height / 2);
      await page.mouse.down();
      await page.mouse.move(x + width * pick([0.3, 0.4, 0.7]), y + height / 2, { steps: 4 });
      await press(page, ...pick([[], [], ['Escape']]));
      await page.mouse.up();
    },
  ],
  'set a parameter': [
    4,
    ({ page, net, pick }) => type(page, `Value of ${pick(net.parameters).name}`, pick(['1', '2', '3'])),
  ],
  'rename a parameter': [
    1,
    ({ page, net, pick, serial }) => type(page, `Name of ${pick(net.parameters).name}`, `λ${serial}`),
  ],
  'add a parameter': [
    1,
    async ({ page }) => {
      await labelled(page, 'Add parameter').press('Enter');
      await press(page, 'Enter');
    },
  ],
  'type a rate': [5, (hand) => typeRate(hand, String(hand.pick(RATES)))],
  'type a formula': [2, (hand) => typeRate(hand, `2 * ${hand.pick(hand.net.parameters).name}`)],
  'type a faulty rate': [2, (hand) => typeRate(hand, hand.pick(FAULTY))],
  'type a guard': [
    2,
    async (hand) => {
      await select(hand, hand.net.transitions);
      await type(hand.page, 'Guard', `#${hand.pick(hand.net.places).name} < 3`);
    },
  ],
  'change a kind': [
    4,
    async (hand) => {
      await select(hand, hand.net.transitions);
      const kind = hand.pick(['exponential', 'exponential', 'immediate', 'erlang', 'deterministic']);
      await hand.page.getByLabel('Delay', { exact: true }).selectOption(kind);
    },
  ],
  'count tokens': [
    4,
    async (hand) => {
      await select(hand, hand.net.places);
      await press(hand.page, ...hand.pick([['+'], ['-'], ['+', '-', '-'], ['+', '+', '-']]));
    },
  ],
  'rename a node': [
    3,
    async (hand) => {
      await select(hand, nodesOf(hand.net));
      await type(hand.page, 'Name', `n${hand.serial}`);
    },
  ],
  'move a node': [1, (hand) => select(hand, nodesOf(hand.net)).then(() => press(hand.page, 'ArrowDown', 'r'))],
  'add a node': [1, ({ page, pick }) => onCanvas(page, pick(['Shift+p', 'Shift+t']), 'Escape')],
  'add a node with its arc': [1, (hand) => select(hand, nodesOf(hand.net)).then(() => press(hand.page, 'e'))],
  'delete a node': [2, (hand) => select(hand, nodesOf(hand.net)).then(() => press(hand.page, 'Delete'))],
  'delete an arc': [1, (hand) => select(hand, nodesOf(hand.net)).then(() => press(hand.page, '.', 'Delete'))],
  'draw an input arc': [1, (hand) => connect(hand, 'Shift+a', hand.net.places, hand.net.transitions)],
  'draw an output arc': [1, (hand) => connect(hand, 'Shift+a', hand.net.transitions, hand.net.places)],
  'draw an inhibitor': [1, (hand) => connect(hand, 'Shift+h', hand.net.places, hand.net.transitions)],
  paste: [
    2,
    async (hand) => {
      await select(hand, nodesOf(hand.net));
      await press(hand.page, hand.pick(['ControlOrMeta+c', 'ControlOrMeta+x']), 'ControlOrMeta+v');
    },
  ],
  'write a measure': [
    3,
    async (hand) => {
      const { page, net, pick } = hand;
      await openTab(page, 'Results');
      await page
        .locator(net.measures.length < 2 ? '.measure-add' : `.measure-title >> nth=${pick([0, 1])}`)
        .press('Enter');
      await labelled(page, 'Measure expression').fill(pick([measureOf(hand), measureOf(hand), 'P{#nowhere']));
      await button(page, pick(['Done', 'Done', 'Remove'])).press('Enter');
    },
  ],
  explain: [
    2,
    async ({ page, pick }) => {
      await openTab(page, 'Results');
      // Only a row with a number can be explained, and its number may go at any moment.
      await page.locator('.explain-button').evaluateAll((all: HTMLElement[], at) => all[at]?.click(), pick([0, 2, 9]));
      await page
        .locator('.slider')
        .first()
        .press(pick(['ArrowLeft', 'ArrowRight']));
      await page.waitForTimeout(100);
      await page.locator('.explain, .results:visible').first().waitFor();
      await tap(page, '.explain header button');
    },
  ],
  undo: [8, ({ page, pick }) => onCanvas(page, ...times(pick([1, 1, 2, 3]), 'ControlOrMeta+z'))],
  'undo and redo': [
    5,
    ({ page, pick }) => onCanvas(page, ...times(3, 'ControlOrMeta+z'), ...times(pick([1, 2, 3]), 'ControlOrMeta+y')),
  ],
  'open a panel': [10, ({ page, pick }) => openTab(page, pick(['Results', 'Structure', 'States', 'Methods']))],
  'view the states': [
    4,
    async ({ page, pick }) => {
      await openTab(page, 'States');
      await page.locator('.states').waitFor();
      await tap(page, '.states .segmented label', pick(['Graph', 'Chain', 'Table', 'Table', 'Table', 'Table']));
    },
  ],
  'open a study': [7, ({ page, pick }) => openTab(page, pick(['Sweep', 'Over time', 'Sensitivity', 'Goal']))],
  look: [5, ({ page }) => page.waitForTimeout(300)],
};
