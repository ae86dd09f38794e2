import { queueNet } from './fixtures/nets.ts';
import { button, enter, field, find, result } from './fixtures/page.ts';
import { expect, openNet, test } from './fixtures/test.ts';

test('a first visit is solved, and invites a drag until there has been one', async ({ page }) => {
  await page.goto('./');
  await expect(page.getByText('Exact', { exact: true })).toBeVisible();
  await expect(page.getByRole('contentinfo')).toContainText(/Markov chain · \d+ tangible states/);
  await expect(page.getByText('Drag a slider')).toBeVisible();
  await page.getByRole('slider').first().press('ArrowRight');
  await page.reload();
  await expect(page.getByRole('slider').first()).toBeVisible();
  await expect(page.getByText('Drag a slider')).toBeHidden();
});

test('the theme follows the system until one is chosen, and the layout is remembered', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await openNet(page, queueNet);
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(23, 26, 33)');
  await page.getByRole('menuitem', { name: 'View' }).click();
  await page.getByRole('menuitemcheckbox', { name: 'Light theme' }).click();
  await button(page, 'Collapse the dock').click();
  await page.getByRole('separator', { name: 'Width of the panel' }).hover();
  await page.mouse.down();
  await page.mouse.move(866, 300);
  await page.mouse.up();
  await page.reload();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await expect(page.getByRole('complementary')).toHaveCSS('width', '500px');
  await expect(button(page, 'Expand the dock')).toBeVisible();
});

test('keys run commands, but not while they are typed into a field', async ({ page }) => {
  await openNet(page, queueNet);
  await field(page, 'Net name').press('End');
  await page.keyboard.type('?\n');
  await expect(page).toHaveTitle('Queue? · Semiflow');
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('Save as a file');
  await page.keyboard.press('Escape');
  await find(page, 'new net');
  await expect(page.getByText('Draw a net, and its results appear here')).toBeVisible();
});

test('a drag is one undo step on a range that stays put, and Escape takes it back', async ({ page }) => {
  await openNet(page, queueNet);
  const slider = page.getByRole('slider', { name: 'lam' });
  const dragToEnd = async () => {
    await slider.hover();
    await page.mouse.down();
    await page.mouse.move(1000, 650, { steps: 8 });
    await expect(field(page, 'Value of lam')).toHaveValue('2');
  };
  await dragToEnd();
  await page.mouse.up();
  await expect(slider).toHaveAttribute('max', '2');
  await expect(result(page, 'queue')).toHaveText('1.000');
  await button(page, 'Undo').click();
  await expect(result(page, 'queue')).toHaveText('0.5714');
  await dragToEnd();
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect(field(page, 'Value of lam')).toHaveValue('1');
  await expect(button(page, 'Undo')).toBeDisabled();
});

test('parameters are whole where they count, and can be scaled, renamed, removed and added', async ({ page }) => {
  await openNet(page, queueNet);
  await page.getByRole('slider', { name: 'K' }).press('ArrowLeft');
  await expect(result(page, 'queue')).toHaveText('0.3333');
  await enter(page, 'Name of lam', 'λ');
  await button(page, 'Settings of λ').click();
  await page.getByRole('radio', { name: 'Logarithmic' }).check();
  await enter(page, 'Maximum', '18');
  await page.keyboard.press('Escape');
  await page.getByRole('slider', { name: 'λ' }).press('End');
  await expect(result(page, 'queue')).toHaveText('0.9000');
  await button(page, 'Settings of λ').click();
  await button(page, 'Remove parameter').click();
  await expect(page.getByRole('list', { name: 'Problems' })).toContainText('no parameter is named λ');
  await button(page, 'Add parameter').click();
  await page.keyboard.type('λ\n');
  await expect(result(page, 'queue')).toHaveText('0.3333');
});

test('Escape in a popover first restores its field, and a bad number changes nothing', async ({ page }) => {
  await openNet(page, { ...queueNet, description: 'One server' });
  await button(page, 'Describe this net').click();
  await field(page, 'Description').fill('Two servers');
  await page.keyboard.press('Escape');
  await expect(field(page, 'Description')).toHaveValue('One server');
  await page.keyboard.press('Escape');
  await field(page, 'Value of lam').click();
  await page.keyboard.type('3x\n');
  await expect(page.getByText('Value of lam was left as it was')).toBeVisible();
  await expect(field(page, 'Value of lam')).toHaveValue('1');
  await expect(button(page, 'Undo')).toBeDisabled();
});
