import { queueNet } from './fixtures/nets.ts';
import { button, current, enter, openTab, pickMethod, setParameter } from './fixtures/page.ts';
import { expect, openNet, test } from './fixtures/test.ts';
import { allowClipboard } from './fixtures/transfer.ts';

test('a result opens to its steps and its formula, which follow the net', async ({ page }) => {
  const clipboard = await allowClipboard(page);
  await openNet(page, queueNet);
  const opener = current(page, 'queue').getByRole('button', { name: 'Explain' });
  await opener.click();
  const explanation = page.getByRole('region', { name: 'Explanation of queue' });
  const summands = explanation.getByRole('table', { name: 'Summands of E{#queue}' });
  await expect(explanation.getByRole('table', { name: 'Balance equations' })).toContainText('0.5714');
  await expect(summands.getByRole('row').last()).toHaveText(/queue = 2.*0\.1429.*2.*0\.2857/);

  await button(page, 'Show as a formula').click();
  const formula = explanation.getByRole('region', { name: 'Formula' });
  await expect(formula).toContainText('Now it gives 0.5714');
  await setParameter(page, 'K', 1);
  await expect(formula).toContainText('It is for K = 1');
  await expect(summands.getByRole('row').last()).toHaveText(/queue = 1.*0\.3333/);
  await button(page, 'Copy LaTeX').click();
  expect(await clipboard()).toBe('\\frac{\\textit{lam}}{\\textit{lam} + 2}');

  await page.keyboard.press('Escape');
  await expect(opener).toBeFocused();

  await current(page, 'queue').getByRole('button', { name: 'queue' }).click();
  await current(page, 'Waiting time of queue').getByRole('button', { name: 'Explain' }).click();
  await expect(explanation.getByRole('table', { name: 'Terms' })).toHaveText(/#queue.*0\.3333.*serve.*0\.6667/);
  await expect(explanation.locator('header data')).toHaveText('0.5000');

  // With room for one, the queue is full at time t with probability (1 − exp(−3 t)) / 3.
  await openTab(page, 'Over time');
  await enter(page, 'Horizon', '1');
  await expect(page.locator('.study')).toHaveAttribute('data-freshness', 'current');
  await page.getByRole('application', { name: /over time/ }).press('End');
  await page.locator('.study').getByRole('button', { name: 'Explain' }).click();
  await expect(explanation.getByRole('heading', { level: 2 })).toHaveText('Mean tokens in queue at time 1');
  await expect(summands.getByRole('row').last()).toHaveText(/queue = 1.*0\.3167/);
  await button(page, 'All results').click();

  await pickMethod(page, 'simulation');
  await opener.click();
  await expect(explanation.getByRole('list', { name: 'Batch means' }).getByRole('listitem')).toHaveCount(32);
});
