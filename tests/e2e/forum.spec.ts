import type { Locator, Page } from '@playwright/test';
import { readLabFolder } from '../../src/labs/read.ts';
import { button, expect, expectAccessible, openLab, test, write } from './site.ts';

const { lab, wrong } = readLabFolder('labs/forum-sync');
const MARKUP = '<img src="https://elsewhere.example/a.png"><b>bold</b>';

async function deploy(page: Page, answer: Record<string, string>) {
  await page.goto('/labs/forum-sync/');
  const work = await openLab(page, 'forum-sync');
  for (const [path, text] of Object.entries(answer)) {
    if (text === lab.starter[path]) continue;
    await work.getByRole('tab', { name: path.replace('src/', '') }).click();
    await write(work, text);
  }
  await button(work, 'Deploy').click();
  return page.getByRole('region', { name: 'Forum', exact: true });
}

async function fill(forum: Locator, fields: Record<string, string>, action: string) {
  for (const [name, text] of Object.entries(fields)) {
    await forum.getByRole('textbox', { name, exact: true }).fill(text);
  }
  await button(forum, action).press('Enter');
}

test('a forum on the solution: post, search, pause, catch up, and come back', async ({ page }) => {
  const forum = await deploy(page, lab.solution);
  const search = forum.getByRole('searchbox');
  const results = forum.getByRole('list', { name: 'Search results' }).getByRole('listitem');
  const heading = forum.getByRole('heading', { level: 3 });
  const latestWrite = forum.getByRole('list', { name: 'Writes' }).getByRole('listitem').first();

  await button(forum, 'New subspace').press('Enter');
  await expect(forum.getByLabel('Title')).toBeFocused();
  await fill(forum, { Banner: MARKUP }, 'Create subspace');
  await expect(forum.getByRole('alert')).toHaveText('The nucleus refused: the title is blank');
  await fill(forum, { Title: 'Fees' }, 'Create subspace');
  await expect(forum.locator('.forum-banner')).toHaveText(MARKUP);
  await expect(forum.locator('img, b')).toHaveCount(0);

  await button(forum, 'New article').press('Enter');
  await expectAccessible(page, '.nucleus-panel');
  const post = { Title: 'Flat tariffs', Text: `Twopence. ${MARKUP}`, Link: 'javascript:alert(1)' };
  await fill(forum, post, 'Post article');
  await expect(heading).toHaveText('Flat tariffs');
  await expect(heading).toBeFocused();
  await expect(latestWrite).toHaveText(/create_article #2 Create article 1.*in the index/);
  await expect(forum).toContainText(post.Text);
  await expect(forum).toContainText(post.Link);
  await expect(forum.locator('img, b, a')).toHaveCount(0);
  await search.fill('twopense');
  await expect(results).toHaveText([/Flat tariffs/]);
  await expect(results.locator('mark')).toHaveText('Twopence');
  await expect(forum.locator('img, b, a')).toHaveCount(0);
  await button(results, 'Flat tariffs').press('Enter');

  await button(forum, 'Pause surrogate').click();
  await fill(forum, { 'Your comment': 'Cheap at the price' }, 'Post comment');
  await expect(forum).toContainText('on its way to the index');
  await button(forum, 'Edit').click();
  await fill(forum, { Title: 'Sliding scales' }, 'Save article');
  await expect(forum).toContainText('The index is 2 changes behind');
  await expect(latestWrite).toContainText('in the log');
  await expect(heading).toHaveText('Flat tariffs');
  await search.fill('cheap');
  await expect(forum).toContainText('Nothing matches');
  await button(forum, 'Resume surrogate').click();
  await expect(results).toHaveText([/Re: Sliding scales.*Cheap at the price/]);
  await expect(forum).toContainText('The index is up to date');

  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize({ width: 360, height: 800 });
  await button(results, 'Re: Sliding scales').click();
  await expectAccessible(page, '.nucleus-panel');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

  await page.reload();
  await openLab(page, 'forum-sync');
  await button(page, 'Go on from there').click();
  await button(forum, 'Sliding scales').click();
  await expect(forum.getByRole('list', { name: 'Comments' }).getByRole('listitem')).toHaveCount(1);
  await button(forum.getByRole('group', { name: 'Change article 1' }), 'Delete').click();
  await button(forum, 'Delete it').click();
  await expect(forum).toContainText('No articles here yet');
  await expect(forum.locator('.stations')).toContainText('Index 1 record');

  await button(page, 'Reset nucleus').click();
  await expect(forum).toContainText('Nobody has posted yet');
  await button(page, 'Undo reset').click();
  await expect(button(forum, 'Fees')).toBeVisible();
});

test('a wrong answer breaks the forum, which points to the failing call', async ({ page }) => {
  const forum = await deploy(page, wrong['comments-go-unlogged']!);
  await button(forum, 'Post sample articles').click();
  await expect(forum.locator('.stations')).toContainText('Index 8 records');
  await button(page, 'Deploy').click();
  await expect(page.locator('.events .badge').filter({ hasText: 'upgrade' })).toBeAttached();
  await expect(forum.locator('.stations')).toContainText('Index 8 records');
  await expectAccessible(page, '.nucleus-panel');
  await button(forum, 'The borrow checker was right again').click();
  await button(forum.getByRole('group', { name: 'Change article 1' }), 'Delete').click();
  await button(forum, 'Delete it').click();

  const fault = forum.getByRole('alert').filter({ hasText: 'The forum is broken' });
  await expect(fault).toContainText('no Delete entry for comment 1');
  await expect(fault).toContainText('delete_article(1)');
  await expectAccessible(page, '.nucleus-panel');
  await button(fault, 'Show storage after this call').click();
  await expect(page.getByRole('region', { name: 'Timeline and log' })).toContainText(
    'delete_article(1)',
  );
});
