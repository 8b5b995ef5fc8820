// The guest crate lab_maths, built by the machine's Rust, against the system's maths library.
// Rust 1.95 links its own cube roots and exact functions in place of glibc's, so those are compared.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';

/**
 * Functions, how many ULP they may be from the system's, and the share of random results that must
 * be equal. Ours are within 0.52 ULP of the truth, so the slack is for glibc's own errors.
 */
const BOUNDS: [names: string, distance: number, equal: number][] = [
  ['fabs copysign fmin fmax fdim fmod fma round rint nearbyint floor ceil trunc', 0, 1],
  [
    'fabsf copysignf fminf fmaxf fdimf fmodf fmaf roundf rintf nearbyintf floorf ceilf truncf',
    0,
    1,
  ],
  ['sin cos tan asin acos atan atan2 exp exp2 log log2 pow hypot', 1, 0.997],
  ['sinf cosf expf exp2f logf log2f powf hypotf', 1, 0.99],
  ['tanf asinf acosf atanf log1p log1pf', 1, 0.97],
  ['sinh cosh tanh expm1 log10 sinhf coshf tanhf expm1f log10f atan2f', 2, 0.85],
  ['cbrt cbrtf', 1, 0.999],
];

const cwd = mkdtempSync(join(tmpdir(), 'nucleus-lab-test-'));
afterAll(() => rmSync(cwd, { recursive: true }));

function rustc(root: string, ...flags: string[]) {
  // With debug assertions, an overflow or an index outside a table fails the test.
  const common = ['--edition=2021', '-Copt-level=1', '-Cdebug-assertions', '-Dwarnings'];
  execFileSync('rustc', [resolve(root), ...common, ...flags], { cwd });
}

function run(program: string) {
  rustc(`tests/support/maths/${program}.rs`, '--extern=lab_maths=liblab_maths.rlib');
  return execFileSync(join(cwd, program), { encoding: 'utf8' });
}

const LIBRARY = ['--crate-name=lab_maths', '--crate-type=rlib', '--cfg=feature="mangled"'];
rustc('src/guest/lab_maths/src/lib.rs', ...LIBRARY);

test('a result that a double can hold exactly is exact', () => {
  expect(() => run('exact_cases')).not.toThrow();
});

test('every function agrees with the system on special values and random inputs', () => {
  const lines = run('compare').trim().split('\n');
  const reports = new Map(lines.map((line) => JSON.parse(line)).map((each) => [each.name, each]));
  expect([...reports.keys()].sort()).toEqual(BOUNDS.flatMap(([names]) => names.split(' ')).sort());
  for (const [names, distance, equal] of BOUNDS) {
    for (const name of names.split(' ')) {
      const report = reports.get(name);
      expect.soft(report.faults, `${name} with a zero, an infinity or NaN`).toEqual([]);
      expect.soft(report.distance, report.worst).toBeLessThanOrEqual(distance);
      expect.soft(report.equal, `share of ${name} that is equal`).toBeGreaterThanOrEqual(equal);
    }
  }
});
