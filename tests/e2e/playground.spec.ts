import { readFileSync } from 'node:fs';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { encodeShare } from '../../src/learner/share.ts';
import { button, choose, downloadBy, drop, editorOf, expect, test, write } from './site.ts';

const output = (page) => page.locator('.output');
const status = (page) => page.locator('.console-title');
const run = async (page, source: string) => {
  await write(page, source);
  await page.keyboard.press('Control+Enter');
};

test('programs with files, typed input, tests and checked mode', async ({ page }) => {
  await page.goto('/playground/');
  await page.getByLabel('What to run').selectOption('test');
  await button(page, 'Run tests').click();
  await expect(output(page)).toContainText('1 passed');
  await page.getByLabel('What to run').selectOption('program');

  await write(page, 'fn main() { missing(); }');
  await expect(page.getByRole('img', { name: 'has errors' })).toBeVisible();
  await button(page, 'Reset').click();
  await expect(page.getByRole('img', { name: 'has errors' })).toBeHidden();

  await button(page, 'New file').click();
  await page.getByLabel('Name of the new file').fill('bank');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('tab', { name: 'bank.rs', selected: true })).toBeVisible();
  await write(page, 'pub fn greet(name: &str) { println!("hello {name}"); }');
  await page.getByRole('tab', { name: 'main.rs' }).click();
  await run(
    page,
    'mod bank;\nfn main() { println!("who?"); for l in std::io::stdin().lines() { bank::greet(&l.unwrap()); } }',
  );
  await expect(output(page)).toHaveText('who?');
  await expect(status(page)).toHaveText('Waiting for input');
  await page.getByLabel('Input for the program').fill('Ada');
  await page.keyboard.press('Enter');
  await expect(output(page)).toContainText('hello Ada');
  await button(page, 'End input').click();
  await expect(status(page)).toHaveText('Finished');

  await page.getByLabel('Checked mode').check();
  await run(page, 'fn main() { let _b: bool = unsafe { std::mem::transmute(3u8) }; }');
  await expect(status(page)).toHaveText('Undefined behaviour');
});

test('Stop and the limits end runaway code, and the next run works', async ({ page }) => {
  await page.goto('/playground/');
  let runs = 0;
  const nextRunWorks = async () => {
    await run(page, `fn main() { print!("run ${(runs += 1)}"); }`);
    await expect(output(page)).toHaveText(`run ${runs}`);
  };
  await run(page, 'fn main() { println!("spinning"); loop {} }');
  await expect(output(page)).toHaveText('spinning');
  await button(page, 'Stop').click();
  await expect(status(page)).toHaveText('Stopped');
  await nextRunWorks();

  for (const [body, words] of [
    [
      'let mut n = 0u8;\nloop { n ^= 1; std::hint::black_box(n); }',
      /time limit of 15 seconds.*line 3/,
    ],
    ['fn f(n: u64) -> u64 { f(n + 1) + 1 }\nf(0);', /Stack overflow/],
    ['let mut v = vec![]; loop { v.push(vec![1u8; 1 << 24]); }', /out of memory/],
    ['let s = "x\\n".repeat(50_000); loop { print!("{s}"); }', /output limit/],
    ['let (_t, r) = std::sync::mpsc::channel::<u8>(); r.recv().unwrap();', /Deadlock/],
  ] as const) {
    await run(page, `fn main() {\n${body}\n}`);
    await expect(page.locator('.diagnostic').first()).toContainText(words);
    await expect(page.locator('.console')).not.toContainText(/wasm|RuntimeError/);
    await nextRunWorks();
  }

  await run(page, '#![allow(long_running_const_eval)]\nconst N: u8 = loop {};\nfn main() { N; }');
  await page.waitForTimeout(2000);
  await button(page, 'Stop').click();
  await expect(status(page)).toHaveText('Stopped');
  await nextRunWorks();
});

test('a share link does not run, leaves the draft alone, and says when it is damaged', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('/playground/');
  await write(page, '// shared');
  await button(page, 'Share').click();
  await expect(page.getByText('The link is copied')).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await write(page, '// my draft');

  await page.goto(link);
  await expect(editorOf(page)).toHaveText('// shared');
  await expect(page.locator('[data-phase]')).toHaveAttribute('data-phase', 'idle');
  await write(page, '// shared, edited');
  await button(page, 'Back to my draft').click();
  await expect(editorOf(page)).toHaveText('// my draft');

  await page.goto(link.slice(0, -6));
  await expect(page.getByRole('alert')).toContainText('damaged');
  await expect(editorOf(page)).toHaveText('// my draft');

  await page.goto('/');
  await button(page, 'Open in playground').click();
  await expect(editorOf(page)).toContainText('balance.checked_sub(amount)');
});

test("a link's settings do not become the reader's own", async ({ page }) => {
  const files = { 'src/main.rs': '// shared' };
  await page.goto(
    `/playground/#${await encodeShare({ files, mode: 'program', checked: true, stdin: 'theirs' })}`,
  );
  await expect(page.locator('.stdin textarea')).toHaveValue('theirs');
  await page.getByLabel('What to run').selectOption('nucleus');
  await page.getByLabel('What to run').selectOption('program');
  await expect(page.getByLabel('Checked mode')).not.toBeChecked();
  await expect(page.locator('.stdin')).toBeHidden();
});

test('files open as people save them, and come back out as a Cargo project', async ({ page }) => {
  await page.goto('/playground/');
  await write(page, '// my draft');
  const text = '\ufefffn main() {\r\n    print!("café");\r\n}\r\n';
  await choose(page, 'mön compte.rs', Buffer.from(text, 'utf16le'));
  await expect(editorOf(page)).toContainText('café');
  await button(page, 'Undo').click();
  await expect(editorOf(page)).toHaveText('// my draft');

  await choose(page, 'old.rs', Buffer.from('// café', 'latin1'));
  await expect(page.getByRole('alert')).toContainText('Windows-1252');
  await expect(editorOf(page)).toHaveText('// my draft');

  const zip = zipSync({
    'bank/src/main.rs': strToU8('mod fee;\nfn main() {}\n'),
    'bank/src/fee.rs': strToU8('// fee\n'),
  });
  await drop(editorOf(page), 'bank.zip', zip);
  await expect(page.getByRole('tab', { name: 'fee.rs' })).toBeVisible();

  const project = unzipSync(readFileSync(await downloadBy(page, 'Download as Cargo project')));
  expect(Object.keys(project)).toEqual(
    expect.arrayContaining(['playground/Cargo.toml', 'playground/src/fee.rs']),
  );
  expect(Buffer.from(project['playground/Cargo.toml']!).toString()).not.toContain('cdylib');
});
