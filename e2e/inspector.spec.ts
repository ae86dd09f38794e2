import { queueNet } from './fixtures/nets.ts';
import { button, enter, field, find, result } from './fixtures/page.ts';
import { expect, openNet, test } from './fixtures/test.ts';

test('a field is live, takes a decimal comma, and a visit is one undo step or none', async ({ page }) => {
  await openNet(page, queueNet);
  await find(page, 'serve');
  await field(page, 'Rate').click();
  await page.keyboard.type('0,5');
  await expect(field(page, 'Mean delay')).toHaveValue('2');
  await expect(result(page, 'queue')).toHaveText('1.429');
  await page.keyboard.press('Escape');
  await expect(field(page, 'Rate')).toHaveValue('2');
  await expect(button(page, 'Undo')).toBeDisabled();

  await field(page, 'Mean delay').click();
  await page.keyboard.type('3.0\n');
  await expect(field(page, 'Rate')).toHaveValue('1/3');
  await expect(result(page, 'queue')).toHaveText('1.615');
  await button(page, 'Undo').click();
  await expect(field(page, 'Rate')).toHaveValue('2');
  await expect(button(page, 'Undo')).toBeDisabled();
});

test('names complete, a fault is pointed at, and an unknown name becomes a parameter', async ({ page }) => {
  await openNet(page, queueNet);
  await find(page, 'serve');
  await field(page, 'Rate').click();
  await page.keyboard.type('nu * #q');
  await expect(page.getByRole('option', { name: '#queue' })).toBeVisible();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(field(page, 'Rate')).toHaveValue('nu * #queue');
  await expect(page.locator('mark')).toHaveText('nu');
  await button(page, 'Close properties').click();
  await page.getByRole('button', { name: /The rate of serve: no parameter is named nu/ }).click();
  await button(page, 'Create parameter nu').click();
  await expect(result(page, 'queue')).toHaveText('0.8000');
});

test('a number becomes a parameter in one click, and servers can be infinite', async ({ page }) => {
  await openNet(page, queueNet);
  await find(page, 'serve');
  await button(page, 'Make rate a parameter').click();
  await expect(field(page, 'Rate')).toHaveValue('serve_rate');
  await enter(page, 'Value of serve_rate', '1');
  await button(page, 'Infinite servers').click();
  await expect(result(page, 'queue')).toHaveText('0.8000');
});

test('a name that is taken is refused, and a new one reaches the results', async ({ page }) => {
  await openNet(page, queueNet);
  await find(page, 'queue');
  await field(page, 'Name').fill('serve');
  await expect(page.getByRole('alert')).toHaveText('A transition is already named serve.');
  await field(page, 'Name').fill('<b>line');
  await field(page, 'Capacity').fill('1');
  await expect(result(page, '<b>line')).toHaveText('0.3333');
});

test('a delay survives a look at another type', async ({ page }) => {
  const [arrive, serve] = queueNet.transitions;
  await openNet(page, {
    ...queueNet,
    transitions: [arrive, { ...serve, delay: { type: 'weibull', shape: 1.5, scale: 7 } }],
  });
  await find(page, 'serve');
  await page.getByRole('combobox', { name: 'Delay' }).selectOption('immediate');
  await page.getByRole('combobox', { name: 'Delay' }).selectOption('weibull');
  await expect(field(page, 'Shape')).toHaveValue('1.5');
  await expect(field(page, 'Scale')).toHaveValue('7');
});

test('several items are edited at once', async ({ page }) => {
  await openNet(page, queueNet);
  await page.keyboard.press('ControlOrMeta+a');
  await expect(field(page, 'Rate')).toHaveAttribute('placeholder', 'mixed');
  await enter(page, 'Rate', '3');
  await expect(result(page, 'serve')).toHaveText('2.000');
  await enter(page, 'Multiplicity', '2');
  await expect(result(page, 'serve')).toHaveText('1.500');
});

test('an arc turns into an inhibitor and stays selected', async ({ page }) => {
  await openNet(page, queueNet);
  await find(page, 'queue');
  await page.keyboard.press('.');
  await page.getByRole('checkbox', { name: 'Inhibitor' }).check();
  await expect(result(page, 'queue')).toHaveText('2.000');
  await enter(page, 'Multiplicity', '3');
  await expect(result(page, 'serve')).toHaveText('2.000');
});
