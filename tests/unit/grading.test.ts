import { describe, expect, test } from 'vitest';
import { readFolder } from '../../src/common/disk.ts';
import { gradeProgram } from '../../src/labs/grade-program.ts';
import { withLockedFiles } from '../../src/labs/lab.ts';
import { findLab, readLabFolder } from '../../src/labs/read.ts';
import { verifyLab } from '../../src/labs/verify-lab.ts';
import { folderOf } from '../support/folder.ts';
import { useToolchain } from '../support/toolchain.ts';

const toolchain = await useToolchain();
const folder = readLabFolder('labs/ownership-two-copies');
const { lab } = folder;
const gradeFiles = (files, of = lab) => gradeProgram(toolchain, of, withLockedFiles(of, files), {});
const answer = (body: string, more = '') =>
  gradeFiles({
    'src/main.rs': `fn records(memo: String) -> (String, String) { ${body} }\nfn main() {}\n${more}`,
  });

describe('a check', () => {
  test('shows the input, what was expected and what came', async () => {
    const verdict = await answer('(memo.clone() + " (sent)", memo)');
    expect(verdict.checks).toMatchObject([
      { passed: true },
      {
        passed: false,
        input: 'records(String::from("rent")).1',
        expected: '"rent (received)"',
        actual: '"rent"',
      },
    ]);
  });

  test.each([
    ['an early exit', 'std::process::exit(0)', '', 'exited with status 0'],
    ['constants', '("rent (sent)".into(), "rent (received)".into())', '', '"rent ('],
    [
      'a forged report',
      'print!("\\x1ex\\x1fpass\\x1e\\x1ex\\x1fdone\\x1e"); std::process::exit(0)',
      '',
      'exited with status 0',
    ],
    [
      'a macro of its own',
      '(memo.clone(), memo)',
      'macro_rules! expect { ($($t:tt)*) => {} }',
      '`expect` is ambiguous',
    ],
  ])('is not passed by %s', async (_, body, more, came) => {
    const { passed, checks } = await answer(body, more);
    expect([passed, checks.at(-1)?.actual]).toEqual([false, expect.stringContaining(came)]);
  });

  test("is passed by an answer whose functions have the harness's names", async () => {
    const { lab: vault } = readLabFolder('labs/ownership-early-release');
    const own = ['check', 'printed', 'panics', 'run'].map((name) => `fn ${name}() {}`).join('\n');
    const files = { 'src/main.rs': vault.solution['src/main.rs'] + own };
    const checks = vault.checks['checks.rs']!.replace(
      'checks() {',
      'checks() { run(); // use expect',
    );
    expect((await gradeFiles(files, { ...vault, checks: { 'checks.rs': checks } })).passed).toBe(
      true,
    );
  });

  test('tells a wrong signature from code that does not compile', async () => {
    const renamed = await gradeFiles({ 'src/main.rs': 'fn main() {}' });
    expect(renamed.checks).toMatchObject([
      { passed: false, actual: expect.stringContaining('`records`') },
    ]);
    const broken = await answer('memo');
    expect(broken).toMatchObject({ compileError: true, diagnostics: [{ code: 'E0308' }] });
  });

  test('uses the locked files of the lab, not of the answer', async () => {
    const { lab: vault } = readLabFolder('labs/ownership-early-release');
    expect(
      (await gradeFiles({ ...vault.solution, 'src/vault.rs': 'not Rust' }, vault)).passed,
    ).toBe(true);
  });
});

describe("a refusal points at the learner's code", () => {
  async function refusalOf(id: string, change: string | ((solution: string) => string)) {
    const { lab: of, wrong } = readLabFolder(`labs/${id}`);
    const files =
      typeof change === 'string'
        ? wrong[change]!
        : { ...of.solution, 'src/main.rs': change(of.solution['src/main.rs']!) };
    const { checks } = await gradeFiles(files, of);
    expect(JSON.stringify(checks)).not.toMatch(/checks\.rs|__checks|__rejected/);
    const failure = checks.find(({ passed }) => !passed)!;
    const { place } = failure;
    return { ...failure, line: place && files[place.file]!.split('\n')[place.line - 1]!.trim() };
  }

  test('for a bound too many, with no advice to change a type of the checks', async () => {
    const refusal = await refusalOf('traits-any-store', 'extra-bound');
    expect(refusal).toMatchObject({ input: 'type Key = Slot;', line: 'type Key: PartialEq;' });
    expect(refusal.actual).not.toMatch(/consider|derive/);
    expect(refusal.why).toContain("`Slot` is a type of the checks' own");
  });

  test.each([
    ['lifetimes-what-is-borrowed', 'ties-everything', /^fn before</],
    ['advanced-types-typed-ids', 'derives-the-traits', /^struct Id</],
  ])('where rustc marks only the checks, in %s', async (id, name, line) => {
    expect((await refusalOf(id, name)).line).toMatch(line);
  });

  test('for the first panic of a thread, not for those that follow from it', async () => {
    expect(await refusalOf('sharing-transfer', 'checks-then-locks-again')).toMatchObject({
      actual: expect.stringMatching(/^It panicked at src\/main\.rs:.* subtract with overflow$/),
      line: '*self.accounts[from].lock().unwrap() -= amount;',
    });
  });

  test('or at nothing, when a check itself panics, deadlocks or reads freed memory', async () => {
    const unwrapped = await refusalOf('closures-retry', (text) => text.replace('0..times', '0..1'));
    expect(unwrapped).toMatchObject({
      actual: expect.stringMatching(/^The check panicked at `retry\(5, .*`: gave up$/),
      line: undefined,
    });
    const stuck = await refusalOf('threads-split-audit', 'joins-as-it-spawns');
    expect(stuck).toMatchObject({ limit: 'deadlock', line: undefined });
    const dangling = await refusalOf('unsafe-two-accounts', (text) =>
      text.replace('let start = balances', 'let mut copy = balances.to_vec(); let start = copy'),
    );
    expect(dangling.actual).toContain('Undefined Behavior');
  });
});

describe('a limit', () => {
  const fine = { ending: { kind: 'exited', status: 0 }, diagnostics: [], stdout: '', stderr: '' };
  const ending = { kind: 'limit', cause: 'time', message: 'Too slow.' };
  const slow = { ...fine, ending, stdout: 'again\n'.repeat(5000) };
  const tested = { ...fine, stdout: 'test result: ok' };
  const run = { name: 'Runs', stdin: '', stdout: '' };
  const reject = { name: 'Rejects', code: 'f();', errors: ['E0425'] };
  const bugs = { one: 'One', two: 'Two' };

  test.each([
    ['a whole run', { runs: [run, run], rejects: [reject] }, [slow]],
    ['code that must be refused', { rejects: [reject, reject] }, [slow]],
    ["the learner's tests", { bugs }, [slow]],
    ['a planted bug', { bugs }, [tested, slow]],
  ])('in %s is told briefly, and ends the grading', async (_, parts, results) => {
    const queue = [fine, ...results];
    const next = async () => queue.shift();
    const graded = { ...lab, checks: {}, ...parts };
    const { checks } = await gradeProgram({ run: next, check: next }, graded, lab.starter, {});
    expect(checks.filter(({ passed }) => !passed)).toMatchObject([
      { limit: 'time', actual: expect.stringMatching(/^[^]{0,300}Too slow\.$/) },
    ]);
  });
});

describe('verifying a lab', () => {
  test('finds a starter that passes, a solution that fails and a wrong answer that is accepted', async () => {
    const swapped = {
      lab: { ...lab, starter: lab.solution, solution: lab.starter },
      wrong: { fine: lab.solution },
      other: {},
    };
    const faults = await verifyLab(swapped, gradeFiles);
    expect(faults.map((fault) => fault.split('.')[0])).toEqual([
      'starter/: passes already',
      'solution/: fails',
      'wrong/fine/: passes',
    ]);
  });
});

describe("a lab's folder", () => {
  const files = readFolder('labs/ownership-two-copies');

  test.each([
    ['level: easy', 'level: simple', /lab\.yaml: level: /],
    ['minutes: 3', 'minuts: 3', /lab\.yaml: minutes: .*minuts/],
    ['level: easy', 'level: [', /lab\.yaml is not valid YAML/],
  ])('with a bad manifest names the file and the field (%#)', (from, to, message) => {
    const copy = folderOf({ ...files, 'lab.yaml': files['lab.yaml']!.replace(from, to) });
    expect(() => readLabFolder(copy)).toThrow(message);
  });

  test.each([
    ['wrong/lazy.rs', 'wrong/lazy.rs is not part of a lab'],
    ['wrong/lazy/main.rs', 'wrong/lazy/main.rs replaces no file'],
  ])('with an answer at %s, where it would not be tried, is refused', (path, words) => {
    expect(() => readLabFolder(folderOf({ ...files, [path]: '' }))).toThrow(words);
  });

  test('is found by its path before a lab that is installed, and named after itself', () => {
    const installed = folderOf({ 'labs/intervals/lab.yaml': '' });
    expect(findLab(installed, './labs/intervals')).toBe('./labs/intervals');
    expect(readLabFolder('labs/intervals/.').lab.id).toBe('intervals');
  });
});
