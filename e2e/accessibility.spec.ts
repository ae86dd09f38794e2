import type { Page } from '@playwright/test';
import axe from 'axe-core';
import { expect, test } from './fixtures/test.ts';
import { TOURS } from './fixtures/tour.ts';

async function findings(page: Page, part: string, options: axe.RunOptions): Promise<string[]> {
  // What the test evaluates is not subject to the page's security policy.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const violations = await page.evaluate(
    async ([part, options]) =>
      (await window.axe.run(part, { ...options, resultTypes: ['violations'], selectors: false })).violations,
    [part, options] as const,
  );
  return violations.flatMap(({ id, impact, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${impact} ${id}: ${html.slice(0, 160)} ${failureSummary}`),
  );
}

for (const [title, tour] of Object.entries(TOURS)) {
  test(`axe finds nothing in either theme: ${title}`, async ({ page }) => {
    test.slow();
    const found: string[] = [];
    await tour(page, async (name, part = 'html') => {
      // A theme changes only colours, so the second needs only their rules.
      for (const [colorScheme, options] of [
        ['dark', { runOnly: ['color-contrast', 'link-in-text-block'] }],
        ['light', {}],
      ] as const) {
        await page.emulateMedia({ colorScheme });
        for (const finding of await findings(page, part, options)) found.push(`${name}, ${colorScheme}: ${finding}`);
      }
    });
    expect(found).toEqual([]);
  });
}
