// The command line as it is built. tests/install covers getting it onto another machine.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readFileSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { startServer } from '../../src/cli/server.ts';

const folder = mkdtempSync(join(tmpdir(), 'mön dossier '));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name: string, contents: string | Buffer) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), contents);
  return join(folder, name);
}

function cli(args: string[], stdin = '') {
  return new Promise<{ status: number | null; stdout: string; stderr: string }>((resolve) => {
    const child = execFile(
      process.execPath,
      ['dist/cli/nucleus-lab.js', ...args],
      { maxBuffer: 2 ** 24 },
      (_, stdout, stderr) => resolve({ status: child.exitCode, stdout, stderr }),
    );
    child.stdin!.on('error', () => undefined).end(stdin);
  });
}

const PATIENT = '--time-limit=120';

describe('run', () => {
  test('passes input, output and the status through, for files as people save them', async () => {
    saved('app/bank.rs', '\ufeffpub fn greet(name: &str) {\r\n    println!("é {name}");\r\n}\r\n');
    const source =
      'mod bank;\r\nfn main() {\r\n for l in std::io::stdin().lines() { bank::greet(&l.unwrap()); }\r\n panic!("late");\r\n}';
    const file = saved('app/mön "programme".rs', Buffer.from(`\ufeff${source}`, 'utf16le'));
    expect(await cli(['run', file, PATIENT], 'Ada\nBo\n')).toEqual({
      status: 101,
      stdout: 'é Ada\né Bo\n',
      stderr: expect.stringContaining("mön 'programme'.rs:4:2:\nlate"),
    });
  });

  test('gives a lone file its name and the files beside it, and passes long output on', async () => {
    saved('lone/beside.txt', 'hello\n');
    const source = `fn main() {
      let args: Vec<String> = std::env::args().collect();
      println!("{}", args.len());
      print!("{}", std::fs::read_to_string("beside.txt").unwrap());
      print!("{}", "x\\n".repeat(5001));
      let (line, gen) = ("y".repeat(1 << 20), 9);
      for _ in 0..gen { print!("{line}"); }
    }`;
    const { status, stdout, stderr } = await cli(['run', saved('lone/a.rs', source), PATIENT]);
    expect([status, stderr]).toEqual([0, '']);
    expect(stdout === `1\nhello\n${'x\n'.repeat(5001)}${'y'.repeat(9 << 20)}`).toBe(true);
  });

  test('runs a folder with arguments, and leaves the disk as it was', async () => {
    saved('tool/Cargo.toml', '[package]\nname = "tool"\nedition = "2024"\n');
    saved('tool/src/lib.rs', 'pub const FILE: &str = "data.bin";');
    const data = saved('tool/data.bin', Buffer.from([0, 255]));
    saved(
      'tool/src/main.rs',
      `fn main() {
        print!("{:?} {:?}", std::env::args().skip(1).collect::<Vec<_>>(), std::fs::read(tool::FILE).unwrap());
        std::fs::write(tool::FILE, "changed").unwrap();
      }`,
    );
    expect(await cli(['run', dirname(data), PATIENT, '--', '--help', 'a b', '', '--'])).toEqual({
      status: 0,
      stdout: '["--help", "a b", "", "--"] [0, 255]',
      stderr: expect.stringContaining('wrote data.bin. Nothing is saved'),
    });
    expect([...readFileSync(data)]).toEqual([0, 255]);
    expect(readdirSync(dirname(data)).sort()).toEqual(['Cargo.toml', 'data.bin', 'src']);
  });

  test('takes input only as the program reads it, and all of it if it asks', async () => {
    const source = `use std::io::Read;
      fn main() { print!("{}", std::io::stdin().take(300_000).read_to_end(&mut vec![]).unwrap()); }`;
    const args = ['dist/cli/nucleus-lab.js', 'run', saved('head.rs', source), PATIENT];
    const child = spawn(process.execPath, args);
    let given = 0;
    const give = () =>
      child.stdin.write(Buffer.alloc(1e4), (error) => error || ((given += 1e4), give()));
    child.stdin.on('error', () => undefined);
    give();
    expect((await child.stdout.toArray()).join('')).toBe('300000');
    expect(given).toBeLessThan(1e7);
  });

  test.each([
    ['a compile error', 'fn main() { let _n: u8 = ""; }', [], 1, /E0308[^]*a\.rs:1:26/],
    [
      'undefined behaviour',
      '#[test] fn t() { let _b: bool = unsafe { std::mem::transmute(3u8) }; }',
      ['--test', '--checked'],
      1,
      /Undefined Behavior/,
    ],
    [
      'an endless loop',
      'fn main() { loop {} }',
      ['--time-limit=3'],
      124,
      /time limit of 3 seconds[^]*--time-limit/,
    ],
    ['a stated edition', 'fn main() { let gen = 1; }', ['--edition=2024'], 1, /`gen`/],
    ['a nucleus', 'use vrs_core_sdk::post;', [], 1, /E0432[^]*nucleus-lab play/],
    ['too much source', `//${'x'.repeat(2 ** 20)}`, [], 124, /source size limit of 1 MiB/],
  ])('reports %s', async (_, source, flags, status, words) => {
    const result = await cli(['run', saved('a.rs', source), PATIENT, ...flags]);
    expect(result).toMatchObject({ status, stderr: expect.stringMatching(words) });
    expect(result.stderr).not.toMatch(/wasm|\n\s+at /);
  });
});

describe('check', () => {
  test('refuses a wrong answer with the input, what was expected and what came', async () => {
    const answer = 'labs/ownership-two-copies/wrong/clones-too-late';
    expect(await cli(['check', 'ownership-two-copies', '--answer', answer, PATIENT])).toMatchObject(
      {
        status: 1,
        stdout: expect.stringMatching(
          /input +records.*\n +expected +"rent \(received\)"\n +got +"rent \(sent\) \(received\)"/,
        ),
      },
    );
  });

  test('verifies a lab', async () => {
    expect(await cli(['check', 'ownership-two-copies', PATIENT])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('1 passed, 0 failed'),
    });
  });
});

test.each([
  [[], /nucleus-lab serve/],
  [['fly'], /no command "fly"/],
  [['run'], /takes one file/],
  [['run', 'missing.rs'], /Cannot read missing\.rs: there is no such file/],
  [['run', 'a.rs', '--fast'], /Unknown option '--fast'/],
  [['run', saved('old.rs', Buffer.from('// é', 'latin1'))], /Windows-1252/],
  [['check', 'two-copies'], /Did you mean ownership-two-copies/],
  [['check', '--answer', 'a.rs'], /An answer is for one lab/],
  [
    ['play', 'a.rs', saved('bad.json', '{"steps":[{"advance":"soon"}]}')],
    /bad\.json: steps\[0\]\.advance/,
  ],
  [['run', 'a.rs', '--time-limit', '-5'], /^[^\n]*is ambiguous\. Usage/],
  [['run', 'labs'], /labs has no Cargo\.toml, src\/main\.rs or src\/lib\.rs/],
  [['run', 'a.rs', '--edition', '2020'], /--edition cannot be "2020"/],
  [['run', 'a.rs', 'input.txt'], /Arguments for the program go after --/],
  [['serve', '--port', 'many'], /--port cannot be "many"/],
])('a wrong call exits with 2 and says why (%#)', async (args, words) => {
  expect(await cli(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(words) });
});

test.each(['serve', 'run', 'play', 'check'])('%s has --help', async (command) => {
  expect(await cli([command, '--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`nucleus-lab ${command} `),
  });
});

describe('output that cannot be written', () => {
  const start = (args: string[], stdout: 'ignore' | number) =>
    spawn(process.execPath, ['dist/cli/nucleus-lab.js', ...args], {
      stdio: ['ignore', stdout, 'pipe'],
    });

  test('is no failure when its reader has left', async () => {
    const child = start(
      ['run', saved('loud.rs', 'fn main() { eprintln!("a"); }'), PATIENT],
      'ignore',
    );
    child.stderr!.destroy();
    expect(await once(child, 'exit')).toEqual([0, null]);
  });

  test.runIf(existsSync('/dev/full'))('is a failure when the disk is full', async () => {
    const child = start(['--help'], openSync('/dev/full', 'w'));
    const [said, [status]] = await Promise.all([child.stderr!.toArray(), once(child, 'exit')]);
    expect([status, said.join('')]).toEqual([2, expect.stringContaining('no space left')]);
  });
});

test('serve follows a site that is built again, and outlives a range that makes no sense', async () => {
  saved('site/404.html', 'gone');
  saved('site/index.html', 'old');
  const script = saved('site/old.js', '');
  const { server, url } = await startServer(dirname(script), 0, '127.0.0.1');
  onTestFinished(() => void server.close());
  const text = async (path: string, headers = {}) =>
    (await fetch(url + path, { headers, signal: AbortSignal.timeout(60_000) })).text();
  rmSync(script);
  saved('site/index.html', 'new and longer');
  expect(await text('')).toBe('new and longer');
  expect(await text('old.js')).toBe('gone');
  expect(await text('', { range: 'bytes=5-2' })).toBe('new and longer');
});

test('serve gives out nothing outside the site, and says when its port is taken', async () => {
  const { server, url } = await startServer('dist/site', 0, '127.0.0.1');
  onTestFinished(() => void server.close());
  const { port } = new URL(url);
  const statusOf = (path: string) =>
    new Promise((resolve) =>
      get({ host: '127.0.0.1', port, path, agent: false }, (response) =>
        resolve(response.resume().statusCode),
      ),
    );
  expect(await statusOf('/rust/ownership/')).toBe(200);
  for (const path of [
    '/../../package.json',
    '/..%2f..%2fpackage.json',
    '/%2e%2e/cli/nucleus-lab.js',
    '/..\\cli\\nucleus-lab.js',
    '/%',
    '/%00',
  ]) {
    expect(await statusOf(path), path).toBe(404);
  }
  expect(await cli(['serve', '--port', port])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`Port ${port} is already in use`),
  });
});
