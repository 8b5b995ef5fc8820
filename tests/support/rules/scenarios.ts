// Every rule of the host, with the result that it must give. `lib.rs` is the nucleus.
const START = 1_700_000_000;

const is = (value: unknown, more = {}) => ({ expect: { value, ...more } });
const fails = (error: number, more = {}) => ({ expect: { error, ...more } });
const put = (key: string, value = '') => ({ post: 'put', args: [key, value] });
const keys = (...keys: string[]) => keys.map((key) => [key, '$any']);

const LEDGER = {
  entries: [
    'Open',
    { Paid: '340282366920938463463374607431768211455' },
    { Split: [-128, { Moved: { to: '0x01020304', memo: 'café' } }] },
  ],
  totals: { a: '-9223372036854775808', b: 1 },
  owners: [[2, true]],
  tags: [1, 9],
  height: 2 ** 40,
  limit: { Some: null },
};

const READ_ONLY = { Err: 'ReadOnly' };
const QUEUE_FULL = { Err: 'TimerError("timer queue is full")' };

export const RULES = {
  'values and call errors': [
    { get: 'echo', args: [LEDGER], ...is(LEDGER, { log: `starting at ${START}` }) },
    { get: 'outside_the_abi', payload: '0x0100ffff', expect: { hex: '0x0200' } },
    { get: 'outside_the_abi', payload: '0x01', ...fails(-32077) },
    { get: 'put', ...fails(-32070) },
    { post: 'mark', ...fails(-32070) },
    { get: 'identity', ...is([{ $length: 32 }, { Err: { $contains: 'TssError' } }]) },
    {
      get: 'write_in_get',
      ...is([...Array(4).fill(READ_ONLY), QUEUE_FULL], { unchanged: true, timers: 0, requests: 0 }),
    },
  ],
  'failure rolls back timers only': [
    { post: 'fail', args: [true], ...fails(-32076, { timers: 0 }) },
    { storage: '0x', expect: { entries: keys('written') } },
    { get: 'calls', ...is(1) },
    {
      post: 'fail',
      args: [false],
      ...is({ Err: 'refused' }, { timers: [{ handler: 'mark', in: 5 }] }),
    },
    { storage: '0x', expect: { entries: keys('dropped', 'written') } },
    { get: 'panic_with_large_frame', repeat: 12, ...fails(-32076) },
    { get: 'calls', ...is(2) },
  ],
  'keys sort and seek': [
    ...['b2', '0xff', 'a', 'b10', 'c', ''].map((key) => put(key)),
    { storage: '0x', expect: { entries: keys('', 'a', 'b10', 'b2', 'c', '0xff') } },
    { get: 'search', args: ['b3', true], ...is('c') },
    { get: 'search', args: ['b', false], ...is('a') },
    { get: 'search', args: ['c', false], ...is('c') },
    { get: 'search', args: ['0xff00', true], ...is(null) },
    { get: 'range', args: ['b', true, 3], ...is(keys('b10', 'b2', 'c')) },
    { get: 'range', args: ['b2', false, 1000], ...is(keys('b2', 'b10', 'a', '')) },
    { get: 'range', args: ['', true, 0], ...is([]) },
    { get: 'range', args: ['', true, 1001], ...fails(-32076) },
    { post: 'del_range', args: ['a', 'c'] },
    { post: 'del', args: ['0xff'] },
    { storage: '0x', expect: { entries: keys('', 'c') } },
  ],
  'values over the 64 KiB buffer': [
    // With its tags and length, the reply to the first is two bytes short of the buffer.
    { post: 'put_large', args: ['a', 9361] },
    { post: 'put_large', args: ['b', 30_000] },
    put('c', 'x'.repeat(65_530)),
    put('d', 'y'.repeat(65_531)),
    { get: 'read', args: ['b'], ...is('abcdefg'.repeat(30_000)) },
    { get: 'read', args: ['c'], ...is('x'.repeat(65_530)) },
    { get: 'read', args: ['d'], ...is('y'.repeat(65_531)) },
    { get: 'search', args: ['b', true], ...is('b') },
    { get: 'range', args: ['', true, 9], ...is(keys('a', 'b', 'c', 'd')) },
  ],
  timers: [
    { post: 'mark_in', args: [2999, 0x33] },
    { post: 'mark_in', args: [2000, 0x31] },
    { post: 'mark_in', args: [999, 0x32], expect: { timers: [{ in: 0 }, { in: 2 }, { in: 2 }] } },
    { advance: 10, expect: { fired: 3, log: 'mark 50\nmark 51\nmark 49' } },
    { get: 'read', args: ['m1'], ...is(String(START + 2)) },
    { post: 'mark_in', args: [31_536_001_000, 0], ...is({ Err: { $contains: 'TimerError' } }) },
    { post: 'bad_timers', ...is({ Err: { $contains: 'TimerError' } }) },
    {
      advance: 1,
      expect: {
        fired: ['nobody', 'mark'],
        unchanged: true,
        log: ['named nobody', 'do not decode'],
      },
    },
    { post: 'start_interval', args: [3] },
    { advance: 10, expect: { fired: 3, timers: [{ in: 2 }] } },
  ],
  upgrades: [
    put('wants interval'),
    { post: 'fail', args: [false] },
    { upgrade: '$self', expect: { timers: [{ handler: 'mark' }, { handler: 'every' }] } },
    { get: 'calls', ...is(0) },
    { upgrade: '$self' },
    { advance: 10, expect: { fired: ['mark', 'every', 'every'] } },
    put('init must fail'),
    { upgrade: '$self', ...fails(-32076, { timers: 2 }) },
    { get: 'read', args: ['written'], ...is('') },
  ],
  http: [
    { post: 'fetch', args: ['http://example.com'], ...is({ Err: { $contains: 'HttpError' } }) },
    { post: 'fetch', args: ['https://example.com/$i'], repeat: 3, ...is({ Ok: '$any' }) },
    {
      respond: { id: 1, fail: 'timed out' },
      expect: {
        requests: [
          {
            id: 0,
            method: 'POST',
            uri: 'https://example.com/1',
            headers: { accept: 'text/plain' },
            body: 'price?',
          },
          { id: 2 },
        ],
      },
    },
    { respond: { status: 404, headers: { b: '2', a: '1' }, body: 'gone' } },
    { respond: { bodyHex: '0xff' }, ...fails(-32076, { requests: 0 }) },
    { respond: {}, ...fails(-32000) },
    {
      storage: 'answer',
      expect: {
        entries: [
          ['answer 0', '404 {"a": "1", "b": "2"} gone'],
          ['answer 1', 'Http error: timed out'],
        ],
      },
    },
  ],
};
