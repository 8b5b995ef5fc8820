import { execFileSync } from 'node:child_process';
import { copyFileSync, readFileSync } from 'node:fs';
import { BUFFER, assemble, op } from '../support/wasm.ts';
import { button, choose, downloadBy, drop, expect, expectAccessible, test, write } from './site.ts';

const CRATE = 'tests/fixtures/panel';
const SOURCE = readFileSync(`${CRATE}/src/lib.rs`, 'utf8');
const U128_MAX = '340282366920938463463374607431768211455';

async function deploy(page, source: string) {
  await page.goto('/playground/');
  await page.getByLabel('What to run').selectOption('nucleus');
  await write(page, source);
  await button(page, 'Deploy').click();
}

const pane = (page, name: string) => page.getByRole('region', { name, exact: true });

test('the panel: forms, bytes, storage, timers, requests, history and a scenario', async ({
  page,
}) => {
  await deploy(page, SOURCE.replace('invoice.id).unwrap()', 'invoice.number).unwrap()'));
  await expect(page.locator('.diagnostic').first()).toContainText(
    'set_timer!(Duration::from_secs(30), remind, invoice.number)',
  );
  await expect(page.locator('.cm-lintRange-error')).toHaveText('number');
  await write(page, SOURCE);
  await button(page, 'Deploy').click();

  const form = page.getByRole('form', { name: 'post file' });
  await form.getByLabel('id u64').fill('18446744073709551615');
  await form.getByLabel('total u128').fill(U128_MAX);
  await form.getByLabel('Variant of terms').selectOption('Credit');
  await form.getByLabel('days u8').fill('300');
  await form.getByLabel('Variant of note').selectOption('Some');
  await form.getByLabel('Some String').fill('<i>soon</i>');
  await button(form, 'Add to lines').click();
  await form.getByLabel('.0 String').fill('nails');
  await button(form, 'Add to tags').click();
  await form.getByLabel('.1 bool').check();
  await form.getByLabel('seal Vec<u8>').fill('0x00ff');
  await button(form, 'Call file').click();
  await expect(form.getByLabel('days u8')).toHaveAccessibleDescription(/300 does not fit u8/);
  await form.getByLabel('days u8').fill('30');
  await button(form, 'Call file').click();
  await expect(form.locator('.outcome')).toContainText(
    `id: 18446744073709551615, total: ${U128_MAX}`,
  );
  await expect(form.locator('.outcome')).toContainText('<i>soon</i>');
  await expect(
    form.locator('.scale-run', { hasText: 'invoice.terms.Credit.days' }).locator('code'),
  ).toHaveText('1e');

  const storage = pane(page, 'Storage');
  await expect(storage.locator('tr.new')).toContainText('invoice:0xffffffffffffffff');
  await storage.getByLabel('Show values as').selectOption('Invoice');
  await expect(storage.locator('tr.new')).toContainText('Credit { days: 30 }');
  await storage.getByLabel('Show values as').selectOption('Text');

  await expect(page.getByRole('list', { name: 'Pending timers' })).toContainText('in 30 s remind');
  await button(page, 'Next timer').click();
  await expect(pane(page, 'Timeline and log')).toContainText(
    '<b>reminder</b> for 18446744073709551615',
  );
  const request = page.getByRole('form', { name: 'Request 0' });
  await expect(request).toContainText('GET https://rates.example/today');
  await request.getByLabel('body').fill('1.25');
  await expectAccessible(page);
  await button(request, 'Answer').click();
  await expect(storage.locator('tr.new')).toHaveText(/rate.*1\.25/);

  await storage.getByLabel('Key prefix').fill('ra');
  await expect(storage.locator('tbody tr')).toHaveCount(1);
  await button(page, 'Storage after this post').click();
  await expect(storage.locator('tbody tr')).toHaveCount(0);
  await button(page, 'Back to now').click();

  await button(page, 'Call broken').click();
  await expect(page.getByRole('form', { name: 'get broken' })).toContainText(
    /Error -32076: .*line 55: on purpose/,
  );

  const scenario = await downloadBy(page, 'Save scenario');
  const wasm = `${scenario}.wasm`;
  copyFileSync(await downloadBy(page, 'Download .wasm'), wasm);
  const args = ['dist/cli/nucleus-lab.js', 'play', wasm, scenario, '--time-limit=120'];
  const lines = execFileSync(process.execPath, args, { encoding: 'utf8', stdio: 'pipe' })
    .trim()
    .split('\n');
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { value: { total: U128_MAX, note: '<i>soon</i>' } },
    { fired: ['remind'] },
    { ok: true },
    { error: { code: -32076 } },
  ]);

  await button(page, 'Upgrade').click();
  await expect(pane(page, 'Timeline and log').locator('.badge').first()).toHaveText('upgrade');
  await page.reload();
  await button(page, 'Go on from there').click();
  await expect(storage).toContainText('2 keys');
  await button(page, 'Let it run').click();
  await expect(pane(page, 'Clock and timers')).toContainText(/now\(\) is 170000003[2-9]/);
  await button(page, 'Reset nucleus').click();
  await expect(storage).toContainText('0 keys');
});

test('a .wasm runs on the same host, Stop ends it, and what is no nucleus is refused', async ({
  page,
}) => {
  const put = [op.i32(0, 1), op.payload, op.i32(BUFFER), op.call(0), op.drop];
  const functions = {
    __nucleus_post_put: [...put, op.returnUnit],
    __nucleus_post_spin: [op.forever(), op.returnUnit],
  };
  await page.goto('/labs/hello-nucleus/');
  await expect(page.getByText('Check grades your answer')).toBeVisible();

  await choose(page, '<b>.wasm', Buffer.from('not WebAssembly'));
  await expect(page.getByRole('alert')).toContainText('<b>.wasm');
  await choose(page, 'odd.wasm', assemble({ imports: { 'env.open_socket': 5 }, functions }));
  await expect(page.getByRole('alert')).toContainText('open_socket');

  const results = page.locator('.lab-results');
  await drop(results, 'mine.wasm', assemble({ imports: { 'env.storage_put': 5 }, functions }));
  await expect(page.getByText('Deployed mine.wasm')).toBeVisible();
  await button(page, 'Call spin').click();
  await button(page, 'Stop').click();
  await expect(page.getByRole('form', { name: 'post spin' })).toContainText('Stopped');
  await page.getByRole('form', { name: 'post put' }).getByLabel('payload').fill('0x6869');
  await button(page, 'Call put').click();
  await expect(pane(page, 'Storage').locator('tr.new')).toContainText('hi');

  await page.setViewportSize({ width: 1440, height: 600 });
  await results.evaluate((pane) => pane.scrollTo(0, pane.scrollHeight));
  await expect(page.getByText('Deployed mine.wasm')).not.toBeInViewport();
  await button(page, 'Check').click();
  await expect(page.locator('.verdict > .console-title')).toBeInViewport();
});
