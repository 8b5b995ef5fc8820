import { button, expect, test, write } from './site.ts';

const HEAVY = 'let mut sum = 0u64; for n in 0..30_000_000u64 { sum += n % 7; } println!("{sum}");';

test('a heavy program goes over to compiled code, which is fetched only then', async ({ page }) => {
  const fetched: string[] = [];
  page.context().on('request', (request) => fetched.push(request.url()));
  const linkerFetched = () => fetched.some((url) => url.includes('/toolchain/linker-'));
  const [output, engine] = [page.locator('.output'), page.locator('.console-engine')];
  const run = async (body: string) => {
    await write(page, `fn main() {\n${body}\n}`);
    await page.keyboard.press('Control+Enter');
  };
  await page.goto('/playground/');
  await run('let _n: u8 = "x";');
  await expect(page.locator('.console-title')).toHaveText('It does not compile');
  expect(linkerFetched()).toBe(false);

  await run(
    `println!("name?"); let name = std::io::stdin().lines().next().unwrap().unwrap(); ${HEAVY} println!("bye {name}");`,
  );
  await expect(page.locator('.console-title')).toHaveText('Waiting for input');
  await page.getByLabel('Input for the program').fill('Ada');
  await page.keyboard.press('Enter');
  await expect(engine).toHaveText('compiled');
  await expect(output).toHaveText('name?\nAda\n89999995\nbye Ada\n');
  expect(linkerFetched()).toBe(true);

  // Far more calls than fit on one of the browser's stacks.
  await run(
    `${HEAVY} fn down(n: u32) -> u32 { if n == 0 { 0 } else { 1 + down(n - 1) } } println!("{}", down(100_000));`,
  );
  await expect(output).toHaveText('89999995\n100000\n');
  await run(
    `${HEAVY}\nfn down(n: u64) -> u64 { if n == 0 { 0 } else { 1 + down(n + 1) } }\ndown(1);`,
  );
  await expect(page.locator('.diagnostic').first()).toContainText(/Stack overflow.*line 3/);

  await run(`std::panic::catch_unwind(|| ()).unwrap(); ${HEAVY}`);
  await expect(page.locator('.diagnostic')).toContainText(
    'It stayed in the interpreter because it catches panics',
  );
  await expect(engine).toHaveText('interpreted');
  await button(page, 'Run it as compiled code').click();
  await expect(output).toHaveText('89999995\n');
  await expect(engine).toHaveText('compiled');

  // Somebody who has run code gets the compiler started while they read. A phone does not.
  const startsCompiler = async () => {
    await page.goto('/rust/ownership/', { waitUntil: 'networkidle' });
    return page.workers().some((worker) => worker.url().includes('/toolchain/worker-'));
  };
  await expect.poll(startsCompiler).toBe(true);
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setTouchEmulationEnabled', { enabled: true });
  expect(await startsCompiler()).toBe(false);
  await session.send('Emulation.setTouchEmulationEnabled', { enabled: false });
  await page.evaluate(() => localStorage.clear());
  expect(await startsCompiler()).toBe(false);
});
