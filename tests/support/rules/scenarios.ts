// Every rule of the host, with the result that it must give. `lib.rs` is the nucleus.
const START = 1_700_000_000;

const is = (value: unknown, more = {}) => ({ expect: { value, ...more } });
const fails = (error: number, more = {}) => ({ expect: { error, ...more } });
const put = (key: string, value = '') => ({ post: 'put', args: [key, value] });
const keys = (...keys: string[]) => keys.map((key) => [key, '$any']);

const eventKey = (id: number) => `0x${id.toString(16).padStart(16, '0')}`;
const send = (uri: string, name = 'a', value = 'b') => ({ post: 'send', args: [uri, name, value] });
const HTTP_ERROR = { Err: { $contains: 'HttpError' } };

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
    {
      get: 'range',
      args: ['b2', false, 1000],
      ...is(keys('b2', 'b10', 'a', ...[7, 6, 5, 4, 3, 2, 1].map(eventKey), '')),
    },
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
    { get: 'range', args: ['a', true, 9], ...is(keys('a', 'b', 'c', 'd')) },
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
  "the node's events are in storage": [
    { get: 'search', args: ['', true], ...is(eventKey(1)) },
    put(eventKey(4), 'mine'),
    { get: 'read', args: [eventKey(4)], ...is('mine') },
    { post: 'mark_in', args: [1000, 0x31] },
    { advance: 1 },
    { get: 'read', args: [eventKey(4)], ...is('0x030400000000000000106d61726b0431') },
    { get: 'read', args: [eventKey(3)], ...is('0x011c6d61726b5f696e24e80300000000000031') },
    { get: 'read', args: [eventKey(5)], ...is(null) },
    { get: 'search', args: ['a', false], ...is(eventKey(4)) },
    { storage: '0x', expect: { entries: keys('m1') } },
  ],
  'a range that ends before it starts': [
    put('a'),
    { post: 'try_del_range', args: ['b', 'a'], ...is({ Err: { $contains: 'KvStorageError' } }) },
    { post: 'try_del_range', args: ['a', 'a'], ...is({ Ok: null }, { unchanged: true }) },
  ],
  restarts: [
    { post: 'fail', args: [false] },
    { post: 'start_interval', args: [60] },
    { post: 'fetch', args: ['https://example.com'] },
    { advance: 1 },
    { restart: true, expect: { timers: 0, requests: 0, unchanged: true, log: `at ${START + 1}` } },
    { get: 'calls', ...is(0) },
    { advance: 600, expect: { fired: 0, unchanged: true } },
    put('wants interval'),
    { restart: true, repeat: 2, expect: { timers: [{ handler: 'every', in: 10 }] } },
    put('init must fail'),
    { restart: true, ...fails(-32076, { timers: 0 }) },
  ],
  'a timer that sets itself with no delay fires once a second': [
    { post: 'start_interval', args: [0] },
    { advance: 3, expect: { fired: 4, timers: [{ in: 1 }] } },
  ],
  'what a node refuses to send, and how long it waits': [
    { ...send('https://example.test/?q=green tea'), ...is(HTTP_ERROR) },
    { ...send('https://example.test/', 'authorization', 'Bearer key\n'), ...is(HTTP_ERROR) },
    { ...send('https://example.test/', 'content type'), ...is(HTTP_ERROR, { requests: 0 }) },
    { ...send('https://example.test/é?q={%22a%22}'), repeat: 2, ...is({ Ok: '$any' }) },
    { respond: { headers: { 'Retry-After': '5' } } },
    { get: 'read', args: ['answer 0'], ...is('200 {"retry-after": "5"} ') },
    { advance: 59, expect: { requests: 1 } },
    { advance: 1, expect: { requests: 0, fired: 0 } },
    { get: 'read', args: ['answer 1'], ...is({ $contains: 'timed out' }) },
  ],
  tss: [
    {
      get: 'signed',
      args: [1, 'a', 'hello'],
      ...is({ Ok: [{ $length: 32 }, { $length: 64 }] }, { log: 'practice only' }),
    },
    {
      get: 'signed',
      args: [6, 'a', 'x'.repeat(32)],
      ...is({ Ok: [{ $length: 33 }, { $length: 65 }] }),
    },
    { get: 'signed', args: [6, 'a', 'hello'], ...is({ Err: { $contains: 'TssError' } }) },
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
