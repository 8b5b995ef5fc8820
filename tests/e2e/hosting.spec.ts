import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  readFileSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { listFiles } from '../../src/common/disk.ts';
import { launchOptions } from './chromium.ts';
import { SITE, button, editorOf, expect, openLab, write } from './site.ts';
import { FAULTS, fullLoads, searchFor, stopTheClock, test, untilIsolated } from './static-host.ts';

const LESSON = 'rust/ownership/';
const solution = readFileSync('labs/ownership-two-copies/solution/src/main.rs', 'utf8');

/** A copy of the project as Git for Windows would leave it without `.gitattributes`. */
function crlfCheckout() {
  const copy = resolve('.cache/crlf');
  rmSync(copy, { recursive: true, force: true });
  const top = readdirSync('.').filter((name) => statSync(name).isFile());
  for (const path of [...top, 'content', 'docs', 'labs', 'scripts', 'src']) {
    cpSync(path, join(copy, path), { recursive: true });
  }
  for (const path of listFiles(copy)) {
    const text = readFileSync(join(copy, path), 'latin1');
    if (!text.includes('\0'))
      writeFileSync(join(copy, path), text.replace(/\r?\n/g, '\r\n'), 'latin1');
  }
  return copy;
}

test('the build suits a static host', () => {
  const tooLarge = listFiles(SITE).filter((path) => statSync(join(SITE, path)).size > 25 * 2 ** 20);
  expect(tooLarge).toEqual([]);
  expect(existsSync(join(SITE, '.nojekyll'))).toBe(true);
  expect(readFileSync(join(SITE, '_headers'), 'utf8')).toBe(
    '/*\n  Cross-Origin-Opener-Policy: same-origin\n  Cross-Origin-Embedder-Policy: require-corp\n',
  );
});

test('built from CRLF files for an address, on a host without headers, everything works, also after bad downloads', async ({
  page,
  serve,
}) => {
  test.slow();
  const [base, origin] = ['/some/path/', 'https://course.example'];
  const checkout = crlfCheckout();
  const folder = join(checkout, 'dist/site');
  execFileSync(process.execPath, ['scripts/build.ts'], {
    cwd: checkout,
    env: { ...process.env, NUCLEUS_LAB_URL: origin + base, NUCLEUS_LAB_OUT: 'dist/site' },
  });
  const read = (path: string) => readFileSync(join(folder, path), 'utf8');
  const pages = listFiles(folder).filter((path) => path.endsWith('index.html'));
  expect(pages.filter((path) => /\r|&#(13|x0?d);/i.test(read(path)))).toEqual([]);
  const canonical = pages.map((path) => /<link rel="canonical" href="(.*?)"/.exec(read(path))?.[1]);
  expect(canonical).toEqual(pages.map((path) => origin + base + path.replace('index.html', '')));
  expect(read('sitemap-index.xml')).toContain(`${origin}${base}sitemap-0.xml`);
  const mapped = [...read('sitemap-0.xml').matchAll(/<loc>(.*?)</g)].map(([, address]) => address);
  expect(mapped.sort()).toEqual(canonical.sort());
  expect(read('404.html')).not.toContain('canonical');
  for (const tag of [
    'og:title" content="Ownership"',
    `og:url" content="${origin}${base}${LESSON}"`,
    `og:image" content="${origin}${base}social.png"`,
  ]) {
    expect(read(`${LESSON}index.html`)).toContain(tag);
  }
  expect(existsSync(join(folder, 'social.png'))).toBe(true);

  const addresses = listFiles(folder)
    .filter((path) => /\.(html|css)$/.test(path))
    .flatMap((path) => [
      ...readFileSync(join(folder, path), 'utf8').matchAll(
        /(?:\b(?:href|src|source)="|\burl\()(\/[^")]*)/g,
      ),
    ])
    .map(([, address]) => address!);
  expect(addresses).toContain(base + LESSON);
  expect(addresses.filter((address) => !address.startsWith(base))).toEqual([]);

  const host = await serve(folder, { base });
  const loads = fullLoads(page);
  await stopTheClock(page);
  await page.goto(host.url(), { waitUntil: 'commit' });
  await untilIsolated(page);
  await searchFor(page, 'ownership', /Ownership/);
  await page.getByRole('link', { name: 'Rust', exact: true }).click();
  await page
    .locator(`main a[href="${base + LESSON}"]`)
    .first()
    .click();
  const lab = await openLab(page, 'ownership-two-copies');
  expect(host.asked.filter((path) => path.endsWith('.bin'))).toEqual([]);
  expect(await page.evaluate(() => caches.keys())).toEqual([]);

  const example = page.locator('nl-example').first();
  let next = 'Run';
  for (const [fault, words] of [
    [FAULTS.cut, 'was cut off'],
    [FAULTS.damage, 'arrived damaged'],
    [FAULTS.stall, 'stalled'],
  ] as const) {
    host.fault = [/\/decoder-/, fault];
    await button(example, next).click();
    await expect(example.getByText(`The download ${words}`)).toBeVisible();
    next = 'Try again';
  }
  host.fault = undefined;
  await button(example, 'Try again').click();
  await expect(example.locator('.live .output')).toContainText('three amounts:   24');

  await button(lab, 'Check').click();
  await expect(lab.getByRole('link', { name: 'What E0382 means' })).toHaveAttribute(
    'href',
    `${base}cheatsheets/errors/#e0382`,
  );
  await write(lab, solution);
  await button(lab, 'Check').click();
  await expect(lab.getByText('Passed', { exact: true })).toBeVisible();
  await button(example, 'Open in playground').click();
  await expect(editorOf(page.locator('nl-playground'))).toContainText('three amounts');
  expect(loads).toEqual([host.url(), host.url()]);

  await page.goto(host.url('glossary'));
  await untilIsolated(page);
  expect(page.url()).toBe(host.url('glossary/'));
  expect(host.missing).toEqual([]);
  rmSync(checkout, { recursive: true });
});

test('without headers, a reader who has begun is never reloaded, and the next page is isolated', async ({
  page,
  serve,
}) => {
  const host = await serve(SITE);
  const worker = Promise.withResolvers<undefined>();
  host.fault = [
    /service-worker\.js/,
    (response, body) => worker.promise.then(() => response.end(body)),
  ];
  const loads = fullLoads(page);
  await stopTheClock(page);
  await page.goto(host.url(LESSON));
  const example = page.locator('nl-example').first();
  await button(example, 'Edit').click();
  await write(example, '// my own edit');
  worker.resolve(undefined);
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');

  await button(example, 'Run').click();
  await expect(page.getByRole('alert')).toContainText('only after one reload');
  await button(page, 'Not now').click();
  await expect(editorOf(example)).toHaveText('// my own edit');
  expect(loads).toHaveLength(1);

  await page.getByRole('link', { name: 'Next Borrowing' }).click();
  await untilIsolated(page);
  expect(loads).toEqual([host.url(LESSON), host.url('rust/borrowing/')]);
});

test('with headers, there is no service worker and no reload', async ({ page }) => {
  const loads = fullLoads(page);
  await page.goto(`/${LESSON}`);
  await openLab(page, 'ownership-two-copies');
  expect(
    await page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length),
  ).toBe(0);
  expect(loads).toHaveLength(1);
});

test('where memory is refused, the page says so before it downloads the compiler, and does not offer to try again', async ({
  playwright,
  serve,
}) => {
  const options = launchOptions();
  const args = [...options.args, '--js-flags=--wasm-max-mem-pages=4000'];
  const browser = await playwright.chromium.launch({ ...options, args });
  try {
    const [host, page] = [await serve(SITE, { isolating: true }), await browser.newPage()];
    await page.goto(host.url(LESSON));
    const example = page.locator('nl-example').first();
    await button(example, 'Run').click();
    await expect(example).toContainText('refused the memory that the compiler needs');
    await expect(example).not.toContainText('Try again');
    await expect(example.locator('.recorded')).toBeVisible();
    expect(host.asked.filter((path) => path.endsWith('.bin'))).toEqual([]);
  } finally {
    await browser.close();
  }
});

for (const [lack, words, loadsExpected, sabotage] of [
  [
    'WebAssembly',
    'WebAssembly is switched off',
    2,
    () => Reflect.deleteProperty(window, 'WebAssembly'),
  ],
  [
    'service workers',
    'needs threads',
    1,
    () => Reflect.deleteProperty(Navigator.prototype, 'serviceWorker'),
  ],
  [
    'isolation',
    'needs threads',
    2,
    () => Object.defineProperty(window, 'crossOriginIsolated', { value: false }),
  ],
] as const) {
  test(`a browser without ${lack} is told why, does not loop, and can read on`, async ({
    page,
    serve,
  }) => {
    const host = await serve(SITE);
    const loads = fullLoads(page);
    await stopTheClock(page);
    await page.addInitScript(sabotage);
    await page.goto(host.url(LESSON), { waitUntil: 'commit' });
    await expect.poll(() => loads.length).toBe(loadsExpected);
    await expect(async () => void (await openLab(page, 'ownership-two-copies'))).toPass();
    const example = page.locator('nl-example').first();
    await button(example, 'Run').click();
    await expect(example.getByText(words)).toContainText('You can still read everything');
    await expect(example.locator('.recorded')).toBeVisible();
    await page.getByRole('link', { name: 'Next Borrowing' }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Borrowing');
    expect(loads).toHaveLength(loadsExpected);
  });
}
