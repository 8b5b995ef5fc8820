import { describe, expect, test } from 'vitest';
import { readText } from '../../../src/common/disk.ts';
import { gradeNucleus, gradeNucleusLab } from '../../../src/labs/grade-nucleus.ts';
import { NO_BYTES, utf8 } from '../../../src/nucleus/bytes.ts';
import { BuildError } from '../../../src/nucleus/engine.ts';
import { playScenario } from '../../../src/nucleus/scenario/player.ts';
import { otherCode, readScenario } from '../../../src/nucleus/scenario/scenario-format.ts';
import { T, abiBytes } from '../../support/abi.ts';
import { damagedJson, survives } from '../../support/damage.ts';
import { PANIC, fakeNucleus } from '../../support/fake-nucleus.ts';

const ECHOED = ['users', 'found', 'long', 'string', 'bytes', 'totals'] as const;

const code = fakeNucleus(
  {
    ...Object.fromEntries(ECHOED.map((name) => [`get_${name}`, (_, payload) => payload])),
    get_bare: () => Uint8Array.of(7),
    get_misfit: () => Uint8Array.of(7),
    post_panic: () => PANIC,
    post_spin: () => ({ kind: 'died', cause: 'limit', limit: 'time', message: 'Too slow.' }),
    post_busy(host) {
      host.storagePut(utf8('key'), utf8('value'));
      host.setTimer(5, 'tick', NO_BYTES);
      host.print('stdout', 'on a node\n');
      host.print('std', 'only here\n');
    },
  },
  abiBytes(...ECHOED.map((name) => ['get', name, [T[name]], T[name]]), [
    'get',
    'misfit',
    [],
    T.bool,
  ]),
);

const read = (scenario) => readScenario(JSON.stringify(scenario), 's.json');

async function play(...steps) {
  const reports = [];
  for await (const report of playScenario(read({ steps }), code)) reports.push(report);
  return reports;
}

const [ADA, BOB] = [
  { id: 1, name: 'Ada', email: null },
  { id: 2, name: 'Bob', email: 'b@x' },
];

describe('reading', () => {
  test.each([
    [{}, 's.json: steps: '],
    [{ steps: [{ post: 'a', get: 'a' }] }, 'steps[0]: a step needs exactly one of'],
    [{ steps: [{ psot: 'a' }] }, 'psot'],
    [{ steps: [{ advance: -1 }] }, 'steps[0].advance'],
    [{ steps: [{ get: 'a', payload: '0x1' }] }, 'steps[0].payload: expected 0x'],
    [{ steps: [{ get: 'a', args: [], payload: '0x' }] }, 'not both'],
    [{ steps: [{ get: 'a', expect: { fired: 1 } }] }, 'steps[0].expect.fired: only for advance'],
    [{ steps: [{ get: 'a', expect: { value: [{ $lenght: 1 }] } }] }, 'expect.value[0].$lenght'],
    [{ steps: [{ respond: { fail: '', status: 1 } }] }, 'steps[0].respond'],
    [{ steps: [{ get: 'a', repeat: 100_000 }, { get: 'a' }] }, 'limit of 100,000 steps'],
  ])('%j is refused', (scenario, message) => {
    expect(() => read(scenario)).toThrow(message);
  });

  test('so is what is too large, too deep or not JSON', () => {
    const deep = '['.repeat(100_000) + ']'.repeat(100_000);
    expect(() =>
      readScenario(`{"steps":[{"get":"a","args":[${deep}],"expect":{"value":${deep}}}]}`, 's.json'),
    ).toThrow(/nesting limit/);
    expect(() => readScenario(' '.repeat(2 ** 24 + 1), 's.json')).toThrow(/size limit of 16 MiB/);
    expect(() => readScenario('{', 's.json')).toThrow(/s.json is not valid JSON/);
  });

  test('the examples in the manual are valid', () => {
    const examples = [...readText('docs/scenarios.md').matchAll(/```json\n([^`]+)/g)];
    expect(examples.map(([, text]) => readScenario(text, 'manual').steps.length)).toEqual([2, 4]);
  });

  test('a damaged scenario is refused or can be played', async () => {
    const steps = [
      {
        get: 'users',
        args: [[ADA]],
        expect: { value: { $unordered: [{ $has: { id: { $min: 1 } } }] } },
      },
      { get: 'found', args: [{ Ok: BOB }], expect: { value: { Ok: { $not: BOB } } } },
      { post: 'busy', expect: { timers: [{ in: 5 }], log: ['node'] } },
      { storage: 'k', expect: { entries: { $contains: ['key', '$any'] } } },
    ];
    const { accepted, refused } = await survives(damagedJson({ steps }), (data) =>
      gradeNucleus(code, [read(data)]),
    );
    expect(Math.min(accepted, refused)).toBeGreaterThan(10);
  });
});

describe('playing', () => {
  test('gives a line for each step, and goes on after an error', async () => {
    const reports = await play(
      { get: 'long', args: ['$i'], repeat: 2 },
      { get: 'bare' },
      { post: 'panic' },
      { post: 'busy' },
      { advance: 5 },
      { storage: '0x6b' },
      { upgrade: '$self' },
    );
    expect(reports.map(({ line }) => JSON.stringify(line))).toEqual([
      '{"hex":"0x0100000000000000","value":1}',
      '{"hex":"0x0200000000000000","value":2}',
      '{"hex":"0x07"}',
      '{"error":{"code":-32076,"message":"panic panicked: as scripted"}}',
      '{"hex":"0x"}',
      '{"now":1700000005,"fired":["tick"]}',
      '{"entries":[["0x6b6579","0x76616c7565"]]}',
      '{"ok":true}',
    ]);
    expect([reports.filter(({ failure }) => failure), code.running]).toEqual([[], 0]);
  });

  test.each([
    ['long', 5, '5', 6, '6'],
    ['string', '5', '5', 5, '5'],
    ['bytes', '0x6869', 'hi', 'ho', 'b"ho"'],
    ['bytes', 'price', { $contains: 'ric' }, { $contains: '0x07' }, 'containing "0x07"'],
    ['totals', { a: 1, b: 2 }, { $has: { b: 2 } }, { b: 2 }, '{"b": 2}'],
    ['found', { Err: 'no' }, { Err: '$any' }, { Ok: '$any' }, 'Ok(_)'],
    ['found', { Ok: ADA }, { Ok: { $not: null } }, { Ok: null }, 'Ok(None)'],
    [
      'found',
      { Ok: ADA },
      { Ok: { $has: { id: 1 } } },
      { Ok: { $has: { id: 2 } } },
      'Ok(Some(User { id: 2, .. }))',
    ],
    ['users', [ADA, BOB], { $length: 2 }, { $length: { $min: 3 } }, 'a list of length at least 3'],
    [
      'users',
      [ADA, BOB],
      { $unordered: ['$any', ADA] },
      { $unordered: [ADA, ADA] },
      /in any order/,
    ],
    ['users', [ADA, BOB], [ADA, BOB], [BOB, ADA], /^\[User \{ id: 2/],
    ['users', [ADA, BOB], { $contains: BOB }, { $each: BOB }, /^each item User/],
    ['long', 5, { $min: 5, $max: 5 }, { $max: 4 }, 'at most 4'],
    ['long', 5, { $oneOf: [4, 5] }, { $oneOf: [3, 4] }, '3 or 4'],
    ['long', 5, '$any', { Ok: [1] }, '{"Ok":[1]}'],
  ])('a %s of %j matches %j and not %j', async (get, value, right, wrong, expected) => {
    const reports = await play(
      ...[right, wrong].map((pattern) => ({ get, args: [value], expect: { value: pattern } })),
    );
    expect(reports[0].failure).toBeUndefined();
    expect(reports[1].failure.expected).toMatch(expected);
  });

  test('a saved value is used by later steps', async () => {
    const reports = await play(
      { get: 'long', args: [9], expect: { value: { $save: 'id' } } },
      { get: 'long', args: [{ $use: 'id' }], expect: { value: 9 } },
      { get: 'long', args: [8], expect: { value: { $use: 'id' } } },
    );
    expect(reports.map(({ failure }) => failure)).toEqual([
      undefined,
      undefined,
      { expected: '9', actual: '8' },
    ]);
  });

  test.each([
    [{ get: 'nothing', expect: { value: 1 } }, /no #\[get\] function named nothing/],
    [{ get: 'bare', expect: { value: 7 } }, /0x07, and bare is not in a #\[nucleus\] module/],
    [{ get: 'bare', args: [1], expect: {} }, /not in the ABI/],
    [{ get: 'misfit', expect: { value: true } }, /does not decode as bool/],
    [{ get: 'long', args: ['x'], expect: {} }, /arg1: expected a whole number/],
    [{ get: 'bare', expect: { hex: '0x08' } }, '0x07'],
    [{ get: 'found', args: [{ Ok: null }], expect: { refused: true } }, 'Ok(None)'],
    [{ post: 'spin', expect: { refused: true } }, 'Too slow.'],
    [{ post: 'spin', expect: { error: 'allowed' } }, 'Too slow.'],
    [{ post: 'panic', expect: { error: -32070 } }, /^-32076/],
    [{ post: 'busy', expect: { unchanged: true } }, 'it added the key b"key"'],
    [
      { post: 'busy', expect: { timers: [{ in: 6 }] } },
      /pending timers: \[Timer \{ handler: "tick", in: 5/,
    ],
    [{ post: 'busy', expect: { requests: 1 } }, 'open requests: 0'],
    [{ post: 'busy', expect: { log: 'only here' } }, '"on a node\\n"'],
    [{ advance: 1, expect: { fired: ['tick'] } }, 'timers fired: []'],
    [{ storage: '0x', expect: { entries: 1 } }, 'entries: 0'],
  ])('%j fails readably', async (step, actual) => {
    expect((await play(step))[0].failure.actual).toMatch(actual);
  });

  test('in a list of any order, a value is saved from the item that matched', async () => {
    const value = { $unordered: [{ $has: { id: { $save: 'ada' }, name: 'Ada' } }, BOB] };
    const reports = await play(
      { get: 'users', args: [[ADA, BOB]], expect: { value } },
      { get: 'long', args: [{ $use: 'ada' }] },
    );
    expect(reports[1].line.value).toBe(ADA.id);
  });

  test('a refusal is an Err or a panic', async () => {
    const steps = [{ post: 'panic' }, { get: 'found', args: [{ Err: '' }] }];
    const reports = await play(...steps.map((step) => ({ ...step, expect: { refused: true } })));
    expect(reports.map(({ failure }) => failure)).toEqual([undefined, undefined]);
  });
});

describe('grading', () => {
  test('shows the failing call and the steps that led to it', async () => {
    const steps = [
      { get: 'string', args: ['user $i'], repeat: 3 },
      { post: 'busy' },
      { advance: 5 },
      {
        get: 'found',
        args: [{ Ok: ADA }],
        expect: { value: { Err: '$any' } },
        why: 'Ada has left.',
      },
      { post: 'spin' },
    ];
    const { passed, checks } = await gradeNucleus(code, [
      read({ name: 'Leaving', steps }),
      read({ steps: [] }),
    ]);
    expect(passed).toBe(false);
    expect(checks).toEqual([
      {
        name: 'Leaving',
        passed: false,
        trail: [
          '3 steps like this one: string("user 3") → "user 3"',
          'busy() → 0x',
          '5 seconds pass → tick fired',
          'The timer tick failed. The nucleus has no #[timer] function named tick.',
        ],
        input: 'found(Ok(Some(User { id: 1, name: "Ada", email: None })))',
        expected: 'Err(_)',
        actual: 'Ok(Some(User { id: 1, name: "Ada", email: None }))',
        why: 'Ada has left.',
      },
      { name: 'Scenario 2', passed: true },
    ]);
  });

  test('tells of a failed #[init] before the steps, and of a failed timer with its advance', async () => {
    const faulty = fakeNucleus({
      init: () => PANIC,
      post_arm: (host) => void host.setTimer(5, 'tick', NO_BYTES),
    });
    const steps = [{ post: 'arm' }, { advance: 5, expect: { timers: 1 } }];
    expect((await gradeNucleus(faulty, [read({ steps })])).checks).toMatchObject([
      {
        trail: [expect.stringContaining('#[init]'), 'arm() → 0x'],
        input: '5 seconds pass',
        actual: expect.stringMatching(/^pending timers: 0\nThe timer tick failed/),
      },
    ]);
  });

  test("plays a lab's checks in the order of their names, with the code beside them", async () => {
    const old = fakeNucleus({ post_old: () => NO_BYTES });
    const source = (files) => (files['src/lib.rs'] === 'old' ? old : code);
    const first = JSON.stringify({ name: 'A', from: 'v1.rs', steps: [{ post: 'old' }] });
    const checks = {
      'checks/2.json': '{"name":"B","steps":[{"post":"old"}]}',
      'checks/1.json': first,
    };
    const grade = (checks) => gradeNucleusLab(source, { id: 'shop', checks }, {}, {});
    await expect(grade(checks)).rejects.toThrow('shop/checks/1.json names v1.rs');
    expect((await grade({ ...checks, 'checks/v1.rs': 'old' })).checks).toMatchObject([
      { name: 'A', passed: true },
      { name: 'B', passed: false, why: expect.stringMatching(/the name and the parameters/) },
    ]);
  });

  test('shows an Err from #[init] among the steps, and does not count it as logged', async () => {
    const silent = fakeNucleus({ init: () => Uint8Array.of(1, 8, ...utf8('no')) });
    const steps = [{ storage: '0x', expect: { log: 'no' } }];
    expect((await gradeNucleus(silent, [read({ steps })])).checks).toMatchObject([
      { passed: false, trail: [expect.stringContaining('#[init] returned Err("no")')] },
    ]);
  });

  test('fails on any error, and stops at a limit', async () => {
    const scenarios = ['panic', 'spin', 'busy'].map((post) => read({ steps: [{ post }] }));
    const { checks } = await gradeNucleus(code, scenarios);
    expect(checks).toMatchObject([{ passed: false }, { passed: false, limit: 'time' }]);
  });

  test('can start from old code, and reports an answer that does not compile', async () => {
    const old = fakeNucleus({ init: (host) => void host.storagePut(utf8('old'), NO_BYTES) });
    const steps = [
      { upgrade: '$self' },
      { get: 'bare' },
      { storage: 'old', expect: { entries: 1 } },
    ];
    const scenario = read({ from: 'v1.rs', steps });
    expect(otherCode(scenario)).toEqual(['v1.rs']);
    expect((await gradeNucleus(code, [scenario], { load: () => old })).passed).toBe(true);
    const broken = { engine: 'source', instantiate: () => Promise.reject(new BuildError([])) };
    expect((await gradeNucleus(broken, [scenario], { load: () => old })).compileError).toBe(true);
  });
});
