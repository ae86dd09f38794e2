import type { Page } from '@playwright/test';
import { expectDrawn, label, positionOf, press, typeOver } from './fixtures/canvas.ts';
import { current, field } from './fixtures/page.ts';
import { expect, openNet, test } from './fixtures/test.ts';

async function name(page: Page, text: string): Promise<void> {
  await press(page, 'Enter');
  await typeOver(page, text);
}

/** Tabs from the net until it comes round again, and returns the stops at which the focus cannot be seen. */
async function unmarkedStops(page: Page): Promise<string[]> {
  const unmarked = [];
  for (let stops = 0; stops < 120; stops++) {
    await press(page, 'Tab');
    const { html, isMarked, isNet } = await page.evaluate(() => {
      const focused = document.activeElement as Element;
      const { outlineStyle, backgroundImage } = getComputedStyle(focused);
      // The panel's edge shows a line instead, and a state of the graph a thicker border.
      const border = focused.matches('g') && getComputedStyle(focused.querySelector('rect') as Element).strokeWidth;
      const isMarked =
        outlineStyle !== 'none' ||
        (focused.matches('hr') && backgroundImage !== 'none') ||
        parseFloat(`${border}`) >= 2;
      const isNet = focused.matches('.canvas-surface');
      return { html: focused.outerHTML.slice(0, 100), isMarked: isMarked || focused === document.body, isNet };
    });
    if (!isMarked) unmarked.push(html);
    if (isNet) return unmarked;
  }
  throw new Error('The focus is trapped.');
}

test('a net is drawn, changed and read by keyboard alone', async ({ page }) => {
  const net = page.getByRole('application', { name: 'Net', exact: true });
  const spoken = page.locator('.canvas-announcement');
  await openNet(page, { places: [], transitions: [], arcs: [] });
  await press(page, 'F6');
  await expect(net).toBeFocused();
  await expect(net).toHaveAccessibleDescription(/Shift P adds a place/);

  // M/M/1/2 at load 1/2, whose waiting customer is let in when the server is not busy.
  await press(page, 'Shift+P', '+', '+');
  await name(page, 'free');
  await press(page, 'e');
  await name(page, 'arrive');
  await press(page, 'e');
  await name(page, 'queue');
  await press(page, 'Shift+I');
  await name(page, 'start');
  await press(page, 'Alt+ArrowLeft', 'Shift+A', 'ArrowRight', 'Enter', 'e');
  await name(page, 'busy');
  await press(page, 'Shift+H', 'ArrowLeft', 'Enter', 'Alt+ArrowRight', 'e', 'Shift+Enter');
  await typeOver(page, '2');
  await name(page, 'serve');
  await press(page, 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Shift+A', '.', 'Enter');
  await expectDrawn(page, 6, 7);

  await expect(spoken).toContainText('Place free, tokens 2, mean 1.429, from serve, to arrive, at x');
  await press(page, '.', '+');
  await expect(spoken).toContainText('Arc from free to arrive, multiplicity 2');
  await press(page, '.');
  await expect(spoken).toContainText(/Place queue/);
  await press(page, 'Alt+ArrowLeft');
  await expect(spoken).toContainText('from free times 2, to queue');
  await press(page, 'ControlOrMeta+z', 'Alt+ArrowRight', 'Alt+ArrowRight');
  await expect(spoken).toContainText(/start, immediate, throughput 0.8571, from queue, to busy, inhibited by busy/);
  await press(page, 'Delete');
  await expect(spoken).toContainText('The net has 3 places, 2 transitions and 4 arcs');
  await press(page, 'ControlOrMeta+z');
  await expect(spoken).toContainText('3 transitions and 7 arcs');

  await press(page, ',', ',');
  await expect(spoken).toContainText('Transition serve, exponential 2, throughput 0.8571');
  const before = await positionOf(page, label(page, 'serve'));
  await press(page, ...Array(4).fill('ControlOrMeta+ArrowDown'));
  await expect.poll(async () => (await positionOf(page, label(page, 'serve'))).y - before.y).toBeCloseTo(25, -0.7);

  // The rate becomes a parameter in the properties, and its slider is moved.
  await press(page, 'Alt+Enter');
  await expect(field(page, 'Name')).toBeFocused();
  await press(page, 'Tab', 'Tab', 'Tab', 'Tab');
  await expect(page.getByRole('button', { name: 'Make rate a parameter' })).toBeFocused();
  await press(page, 'Enter');
  await expect(field(page, 'Rate')).toBeFocused();
  await press(page, 'Escape');
  await expect(net).toBeFocused();
  await press(page, 'F6', 'End');
  await expect(current(page, 'serve')).not.toContainText('0.8571');
  for (const tab of ['Sweep', 'Results']) {
    await press(page, 'F6');
    await expect(page.getByRole('tab', { name: tab })).toBeFocused();
  }
  await press(page, 'F6');
  await expect(field(page, 'Name')).toBeFocused();
  // Menus and tabs move the focus on a timer, which keys sent without a pause would overtake.
  await press(page, 'F6', 'ArrowRight');
  await expect(page.getByRole('menuitem', { name: 'Edit' })).toBeFocused();
  await press(page, 'Enter');
  await expect(page.getByRole('menuitem', { name: 'Undo' })).toBeFocused();
  await press(page, 'Enter');
  await expect(net).toBeFocused();
  await expect(spoken).toContainText('throughput 0.8571');

  // Every panel can be tabbed through, with the focus in sight.
  const pairs = { Structure: 'Over time', States: 'Sensitivity', Methods: 'Goal', Results: 'Sweep' };
  for (const [tab, study] of Object.entries(pairs)) {
    await press(page, 'F6', 'F6', 'ArrowRight');
    await expect(page.getByRole('tab', { name: study, selected: true })).toBeFocused();
    await press(page, 'F6', 'ArrowRight');
    await expect(page.getByRole('tabpanel', { name: tab })).not.toBeEmpty();
    await press(page, 'Escape');
    expect(await unmarkedStops(page)).toEqual([]);
  }
});
