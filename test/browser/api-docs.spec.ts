import { visitor } from '../support/browser';
import { serve } from '../support/cli';

test('a user gets a price from the API page, which loads nothing from elsewhere', async () => {
  const { url, signIn } = await serve(['demo']);
  const { page, complaints } = await visitor(url);

  await page.goto(`${signIn}&next=/docs`);
  await page.getByText('The prices that applied on a day').click();
  await page.getByRole('button', { name: 'Execute' }).click();

  expect(await page.locator('.live-responses-table .highlight-code').innerText()).toContain('"net": "14.8732"');
  expect(await page.locator('.errors-wrapper').count()).toBe(0);
  expect(complaints).toEqual([]);
});
