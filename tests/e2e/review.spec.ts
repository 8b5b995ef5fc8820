import { readFileSync } from 'node:fs';
import { button, downloadBy, expect, expectAccessible, test } from './site.ts';

const DAY = 86_400_000;
const option = (within, tone: 'right' | 'wrong') =>
  within.locator(`.option.${tone} > summary`).first();

test('a missed question comes back at once, and a right one days later', async ({ page }) => {
  await page.goto('/rust/ownership/');
  const [first, second] = [page.locator('nl-quiz').first(), page.locator('nl-quiz').nth(1)];
  const [known, missed] = [await first.getAttribute('id'), await second.getAttribute('id')];
  await option(first, 'right').click();
  await option(second, 'wrong').click();
  await option(second, 'right').click();

  await page.getByRole('link', { name: 'Review', exact: true }).click();
  await expect(page.getByText('1 question to review, 1 missed last time.')).toBeVisible();
  const labs = page.getByRole('list', { name: 'Unfinished labs' });
  await expect(labs.getByRole('link', { name: 'Hand the statement back' })).toBeVisible();
  await button(page, 'Start review').click();
  await expect(page.locator(`#${missed} .option`).first()).toBeVisible();
  await expect(page.locator('.option[open]')).toHaveCount(0);
  await option(page, 'wrong').click();
  await option(page, 'right').click();
  await expectAccessible(page, 'main');
  await button(page, 'Finish').click();
  await expect(page.getByRole('heading', { name: '0 of 1 right' })).toBeFocused();

  await button(page, 'Start review').click();
  await option(page, 'right').click();
  await button(page, 'Finish').click();
  await expect(page.getByText(/^Nothing is due/)).toBeVisible();

  await page.clock.setFixedTime(Date.now() + 4 * DAY);
  await page.reload();
  await expect(page.getByText('2 questions to review.')).toBeVisible();
  await button(page, 'Start review').click();
  await expect(page.locator(`#${known}`)).toBeVisible();
  await option(page, 'right').click();
  await button(page, 'Next question').click();
  await expect(page.locator(`#${missed}`)).toBeVisible();
  await button(page, 'I don’t know').click();
  await expect(page.locator('.option.right[open]')).toBeVisible();

  await page.goto('/saved/');
  const { reviews } = JSON.parse(readFileSync(await downloadBy(page, 'Export'), 'utf8'));
  expect(reviews[missed.replace('quiz-', '')].answers.map(({ right }) => right)).toEqual([
    false,
    true,
    false,
  ]);
});

test('a part ends in a review of eight of its lessons', async ({ page }) => {
  await page.goto('/rust/slices/');
  await page.getByRole('link', { name: 'Next Review: Foundations' }).click();
  await button(page, 'Start review').click();
  const lessons = new Set();
  for (let at = 1; at <= 8; at += 1) {
    await expect(page.getByRole('heading', { name: `Question ${at} of 8` })).toBeVisible();
    await option(page, at === 3 ? 'wrong' : 'right').click();
    lessons.add(await page.locator('.round-source a').textContent());
    await button(page, at < 8 ? 'Next question' : 'Finish').click();
  }
  expect(lessons.size).toBe(8);
  await expect(page.getByRole('heading', { name: '7 of 8 right' })).toBeVisible();
  await expect(page.locator('.neighbours .next')).toHaveAttribute('href', '/rust/structs/');
});

test('the placement test survives a reload, and says where to start', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('link', { name: 'I know some Rust' }).click();
  await button(page, 'Start the test').click();
  for (let at = 0; at < 2; at += 1) {
    await option(page, 'right').click();
    await button(page, 'Next question').click();
  }
  await page.reload();
  await button(page, 'Continue').click();
  for (let at = 1; at <= 10; at += 1) {
    await expect(page.getByRole('heading', { name: `Question ${at} of 10` })).toBeVisible();
    await button(page, 'I don’t know').click();
    await button(page, at < 10 ? 'Next question' : 'Finish').click();
  }
  await page.reload();
  await expect(page.getByRole('heading', { name: '2 of 12 right' })).toBeVisible();
  await expect(page.getByRole('link', { name: /^Start at/ })).toHaveAttribute(
    'href',
    '/rust/borrowing/',
  );
  await page.goto('/review/');
  await expect(page.getByText(/nothing to review yet/)).toBeVisible();
});
