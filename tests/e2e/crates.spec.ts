import { join } from 'node:path';
import { leftOutOf } from '../../src/toolchain/crates/crate-list.ts';
import { readManifest } from '../../src/toolchain/open.ts';
import { SITE, button, expect, expectAccessible, write } from './site.ts';
import { FAULTS, test } from './static-host.ts';

const leftOut = leftOutOf(readManifest(join(SITE, 'toolchain')).crates);
test.skip(leftOut !== undefined, leftOut);

const PROGRAM = `#[derive(serde::Serialize)]
struct Point { x: u8 }
fn main() { println!("{}", serde_json::to_string(&Point { x: 7 }).unwrap()); }`;

const NUCLEUS = `#[vrs_core_sdk::nucleus]
pub mod nucleus {
    use vrs_core_sdk::get;

    #[derive(serde::Deserialize)]
    struct Quote { prices: Vec<u32> }

    #[get]
    pub fn total(json: String) -> u32 {
        serde_json::from_str::<Quote>(&json).unwrap().prices.iter().sum()
    }
}`;

test('a crate is fetched once, when it is used, and a nucleus parses JSON offline', async ({
  page,
  serve,
}) => {
  test.slow();
  const host = await serve(SITE, { isolating: true });
  const fetched = () => host.asked.filter((path) => /\/(crate|code|macros)-.*\.bin/.test(path));
  const run = async (source: string) => {
    await write(page, source);
    await button(page, 'Run').click();
  };
  await page.goto(host.url('playground/'));
  await run('fn main() { println!("no crate"); }');
  await expect(page.locator('.output')).toContainText('no crate');
  expect(fetched()).toEqual([]);

  await run(PROGRAM);
  await expect(page.locator('.output')).toContainText('{"x":7}');
  expect(fetched().join()).toMatch(/macros-serde_derive/);
  expect(fetched().join()).not.toMatch(/tokio|rand|regex/);
  expect(fetched()).toEqual([...new Set(fetched())]);

  await page.getByText('Expanded macros').click();
  await expect(page.locator('.expanded-code pre')).toContainText('Serialize for Point');
  await expectAccessible(page, '.expanded-code');
  await page.getByText('Expanded macros').click();

  await test.step('a download shows its progress, and one that fails can be tried again', async () => {
    host.fault = [/crate-hex/, FAULTS.cut];
    await run('fn main() { println!("{}", hex::encode("hi")); }');
    await expect(page.getByText('The download was cut off.')).toBeVisible();
    host.fault = undefined;
    let release = (): void => undefined;
    const held = new Promise<void>((resolve) => (release = resolve));
    await page.context().route(/crate-hex/, (route) => held.then(() => route.continue()));
    await button(page, 'Run').click();
    await expect(page.getByRole('progressbar', { name: /Fetching the crates/ })).toBeVisible();
    release();
    await expect(page.locator('.output')).toContainText('6869');
  });

  await page.goto(host.url());
  await page.getByRole('link', { name: 'Use offline' }).click();
  await button(page, 'Make available offline').click();
  await expect(page.locator('nl-offline').getByRole('status')).toContainText(
    'is available offline',
  );
  await host.stop();

  await page.goto(host.url('playground/'));
  await page.getByLabel('What to run').selectOption('nucleus');
  await write(page, NUCLEUS);
  await button(page, 'Deploy').click();
  const form = page.getByRole('form', { name: 'get total' });
  await form.getByLabel('json String').fill('{"prices": [4000, 321]}');
  await button(form, 'Call total').click();
  await expect(form).toContainText('4321');
});
