import { readFileSync } from 'node:fs';
import { button, editorOf, expect, openLab, test, write } from './site.ts';

// The first line is in no file of the lab, so only a saved draft can bring it back.
const MARK = '// My own meter';
const ANSWER = `${MARK}\n${readFileSync('labs/intervals/solution/src/lib.rs', 'utf8')}`;

test('a reader solves the intervals lab, watches it tick, and finds it after a reload', async ({
  page,
}) => {
  await page.goto('/nucleus/intervals/');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Intervals');
  const lab = await openLab(page, 'intervals');
  const progress = page.locator('.sidebar [aria-current] .ring');
  const storage = lab.getByRole('region', { name: 'Storage', exact: true });
  const count = storage.locator('tbody tr', { hasText: 'ticks' });
  const timers = lab.getByRole('list', { name: 'Pending timers' });

  await button(lab, 'Check').click();
  await expect(lab.getByText('Not passed: 0 of 5 checks hold')).toBeVisible();
  const failure = lab.locator('.checks .broken').first();
  await expect(failure.locator('.expected')).toContainText('4');
  await expect(failure.locator('.got')).toContainText('1');
  await expect(failure).toContainText('the handler must set the next timer itself');
  await expect(progress).toHaveAccessibleName('');

  await write(lab, ANSWER);
  await button(lab, 'Deploy').click();
  const start = lab.getByRole('form', { name: 'post start' });
  await start.getByLabel('period u64').fill('10');
  await button(start, 'Call start').click();
  await expect(start.locator('.outcome')).toContainText('Ok');
  await expect(timers).toContainText('in 10 s tick');
  await expect(count).toHaveCount(0);

  const clock = lab.getByRole('region', { name: 'Clock and timers' });
  await clock.getByLabel('seconds').fill('14');
  await button(clock, 'Advance').click();
  await expect(clock).toContainText('1 timer fired');
  await expect(timers).toContainText('in 6 s tick');
  await expect(count).toContainText('0x0100000000000000');
  await button(clock, 'Next timer').click();
  await expect(count).toContainText('0x0200000000000000');
  await button(lab, 'Call ticks').click();
  await expect(lab.getByRole('form', { name: 'get ticks' })).toContainText('Ok(2)');

  await button(lab, 'Check').click();
  await expect(lab.getByText('Passed', { exact: true })).toBeVisible();
  await expect(progress).toHaveAccessibleName('1 of 3 done');

  await page.reload();
  await openLab(page, 'intervals');
  await expect(editorOf(lab)).toContainText(MARK);
  await expect(progress).toHaveAccessibleName('1 of 3 done');

  // The meter's own ticks are kept too, and the saved draft runs on from them.
  await button(lab, 'Go on from there').click();
  await expect(count).toContainText('0x0200000000000000');
  await button(clock, 'Next timer').click();
  await expect(count).toContainText('0x0300000000000000');

  // A restart loses the pending timer, and #[init] sets one that waits a whole period.
  await clock.getByLabel('seconds').fill('4');
  await button(clock, 'Advance').click();
  await expect(timers).toContainText('in 6 s tick');
  await button(lab, 'Restart').click();
  await expect(timers.getByRole('listitem')).toHaveText([/in 10 s tick/]);
  await expect(lab.getByText('The restart lost all that was pending')).toBeVisible();

  // The upload, the post and three ticks, which the reload has kept.
  await expect(storage).not.toContainText('0x0000000000000001');
  await button(storage, "Show the node's 5 keys").click();
  await expect(
    storage.getByRole('group', { name: "The node's keys" }).locator('tbody tr'),
  ).toHaveText([
    /^0x0{15}1nodeupload of version 1/,
    /nodepost start/,
    ...Array(3).fill(/nodetimer tick/),
  ]);
});
