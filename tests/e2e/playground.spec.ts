import { readFileSync } from 'node:fs';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { encodeShare } from '../../src/learner/share.ts';
import {
  button,
  choose,
  downloadBy,
  drop,
  editorOf,
  expect,
  expectAccessible,
  openLab,
  test,
  write,
} from './site.ts';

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

const downloaded = async (page) => {
  const entries = unzipSync(readFileSync(await downloadBy(page, 'Download as Cargo project')));
  return (path: string) => Buffer.from(entries[path]!);
};

const ARTIST = String.raw`use std::fs;
fn main() {
    println!("{:?} {}", std::env::args().skip(1).collect::<Vec<_>>(), art::wrap(255));
    print!("{:?}", fs::read_to_string("src/data.txt").unwrap());
    fs::write("copy.png", fs::read("dot.png").unwrap()).unwrap();
    fs::write("flag.ppm", "P3 2 1 255 255 0 0 0 0 255").unwrap();
    let head = [58, 0, 54, 40, 1, 1, 0x18_0001, 0, 4, 0, 0, 0, 0, 0xff].map(u32::to_le_bytes);
    fs::write("dot.bmp", [b"BM", head.concat().as_slice()].concat()).unwrap();
    fs::write("ring.svg", r#"<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"
        onload="parent.document.title='ran'"><circle cx="20" cy="20" r="15" fill="teal"/></svg>"#).unwrap();
    fs::write("notes.html", "<b>plain</b>").unwrap();
}`;

test('a zipped project runs with its arguments and data, and shows what it writes', async ({
  page,
}) => {
  await page.goto('/playground/');
  const dot = await page.screenshot({ clip: { x: 0, y: 0, width: 3, height: 3 } });
  const manifest =
    '[package]\nname = "art"\nedition = "2021"\n[profile.dev]\noverflow-checks = false\n';
  await choose(
    page,
    'art.zip',
    zipSync({
      'art/Cargo.toml': strToU8(manifest),
      'art/src/main.rs': strToU8(ARTIST),
      'art/src/lib.rs': strToU8('pub fn wrap(n: u8) -> u8 { n + 1 }'),
      'art/src/data.txt': strToU8('a\r\nb'),
      'art/dot.png': dot,
    }),
  );
  await expect(page.getByLabel('Edition')).toHaveValue('2021');
  await page.getByRole('tab', { name: 'dot.png' }).click();
  await expect(page.getByRole('img', { name: 'dot.png' })).toBeVisible();
  await page.getByRole('tab', { name: 'data.txt' }).click();
  await page.getByRole('tab', { name: 'main.rs' }).click();
  await page.getByLabel('Arguments').fill('one "two words"');
  await button(page, 'Run').click();
  await expect(output(page)).toHaveText('["one", "two words"] 0\n"a\\r\\nb"');

  const picture = (name: string) => page.getByRole('img', { name });
  await expect(picture('copy.png')).toHaveJSProperty('naturalWidth', 3);
  await expect(picture('dot.bmp')).toHaveJSProperty('naturalWidth', 1);
  await expect(picture('ring.svg')).toHaveJSProperty('naturalWidth', 40);
  const pixels = await picture('flag.ppm').evaluate((canvas: HTMLCanvasElement) => [
    ...canvas.getContext('2d')!.getImageData(0, 0, 2, 1).data,
  ]);
  expect(pixels).toEqual([255, 0, 0, 255, 0, 0, 255, 255]);
  await expect(page.locator('.written-files pre')).toHaveText('<b>plain</b>');
  await expect(page).not.toHaveTitle('ran');
  expect(readFileSync(await downloadBy(page, 'Save copy.png'))).toEqual(dot);
  await expectAccessible(page);

  await page.getByLabel('Arguments').fill('other');
  await expect(page.locator('.stale-note')).toContainText('a setting has changed');
  await page.evaluate(() => (navigator.clipboard.writeText = () => Promise.reject(new Error())));
  await button(page, 'Share').click();
  const link = await page.getByLabel('Share link').inputValue();
  await write(page, 'fn main() {}');
  await expect(page.locator('.stale-note')).toHaveText('The code has changed since this run.');
  await expect(page.getByLabel('Share link')).toBeHidden();

  await page.goto(link);
  await expect(page.getByText('This code came from a link')).toBeVisible();
  await expect(page.getByLabel('Arguments')).toHaveValue('other');
  const file = await downloaded(page);
  expect(file('playground/dot.png')).toEqual(dot);
  expect(file('playground/src/data.txt').toString()).toBe('a\r\nb');
});

test('editions, a manifest from before it counted, and long output', async ({ page }) => {
  await page.goto('/playground/');
  await run(page, 'fn main() { if let Some(n) = Some(4) && n > 1 { print!("{n}"); } }');
  await expect(output(page)).toHaveText('4');
  await expect(page.getByLabel('Edition')).toHaveValue('2024');

  await run(page, String.raw`fn main() { let gen = "x\n"; print!("{}end", gen.repeat(5001)); }`);
  await expect(status(page)).toHaveText('Finished');
  expect(await output(page).textContent()).toBe(`${'x\n'.repeat(5001)}end`);
  await expect(page.getByLabel('Edition')).toHaveValue('2021');
  expect((await downloaded(page))('playground/Cargo.toml').toString()).toContain('"2021"');
  await page.getByLabel('Edition').selectOption('2024');
  await button(page, 'Run').click();
  await expect(status(page)).toHaveText('It does not compile');

  await run(page, String.raw`fn main() { print!("{}end", "x\n".repeat(1_000_000)); }`);
  await expect(status(page)).toHaveText('Finished');
  await expect(page.locator('.output-dropped')).toContainText('990,001 lines are not shown');
  expect(await output(page).textContent()).toBe(`${'x\n'.repeat(9999)}end`);

  const files = {
    'Cargo.toml': '[package]\nname = "old"\n',
    'src/main.rs': 'fn main() { print!("{:?}", u8::try_from(7u32)); }',
  };
  await page.goto(`/playground/#${await encodeShare({ files, mode: 'program', checked: false })}`);
  await expect(editorOf(page)).toContainText('try_from');
  await button(page, 'Run').click();
  await expect(output(page)).toHaveText('Ok(7)');
  await expect(page.locator('.diagnostic')).toContainText('was compiled by itself');
  await page.getByRole('tab', { name: 'Cargo.toml' }).click();
  await run(page, '[package]\nname = "new"\nedition = "2018"\n');
  await expect(status(page)).toHaveText('It does not compile');
});

test('a downloaded lab has its task, and the command that grades it', async ({ page }) => {
  const id = 'ownership-two-copies';
  await page.goto(`/labs/${id}/`);
  await openLab(page, id);
  const readme = (await downloaded(page))(`${id}/README.md`).toString();
  expect(readme).toContain('records');
  expect(readme).toContain(`nucleus-lab check ${id} --answer .`);
});
