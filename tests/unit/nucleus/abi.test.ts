import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { byteRuns, decodeValue } from '../../../src/nucleus/abi/decode.ts';
import { encodeArguments, encodeValue } from '../../../src/nucleus/abi/encode.ts';
import { signatureText, typeName } from '../../../src/nucleus/abi/type-names.ts';
import { printValue } from '../../../src/nucleus/abi/print.ts';
import { readAbi } from '../../../src/nucleus/abi/read-abi.ts';
import { fromHex, toHex } from '../../../src/nucleus/bytes.ts';
import { T, abiBytes } from '../../support/abi.ts';
import { damagedBytes, survives } from '../../support/damage.ts';

const bytes = abiBytes(['post', 'r#add', [T.long, T.users], T.found]);
const abi = readAbi(bytes);
const type = (name: keyof typeof T) => abi.types.get(T[name])!;
const ADA = { id: 1, name: 'Ada', email: null };

describe('values', () => {
  test.each([
    ['bool', 'bool', true, '0x01', 'true'],
    ['char', 'char', '€', '0xac200000', "'€'"],
    ['string', 'String', '\ufeffé', '0x14efbbbfc3a9', '"\ufeffé"'],
    ['small', 'i8', -2, '0xfe', '-2'],
    ['long', 'u64', 2 ** 53 - 1, '0xffffffffffff1f00', '9007199254740991'],
    ['long', 'u64', '9007199254740992', '0x0000000000002000', '9007199254740992'],
    ['compact', 'Compact<u64>', 64, '0x0101', '64'],
    ['compact', 'Compact<u64>', 2 ** 30, '0x0300000040', '1073741824'],
    ['unit', '()', null, '0x', '()'],
    ['marker', 'Marker', null, '0x', 'Marker'],
    ['memo', 'Memo', 'a', '0x0461', 'Memo("a")'],
    ['bytes', 'Vec<u8>', '0x6869', '0x086869', 'b"hi"'],
    ['hash', '[u8; 2]', '0x00ff', '0x00ff', '0x00ff'],
    ['pair', '(bool, i8)', [false, 1], '0x0001', '(false, 1)'],
    ['twice', 'Option<Option<u8>>', null, '0x00', 'None'],
    ['twice', 'Option<Option<u8>>', { Some: null }, '0x0100', 'Some(None)'],
    ['totals', 'BTreeMap<String, u8>', { 10: 1, 9: 2 }, '0x0808313001043902', '{"9": 2, "10": 1}'],
    [
      'totals',
      'BTreeMap<String, u8>',
      JSON.parse('{"__proto__":1}'),
      '0x04245f5f70726f746f5f5f01',
      '{"__proto__": 1}',
    ],
    ['owners', 'BTreeMap<u8, bool>', [[7, true]], '0x040701', '{7: true}'],
    ['set', 'BTreeSet<u8>', [1, 2], '0x080102', '[1, 2]'],
    ['state', 'State', 'Open', '0x00', 'Open'],
    ['state', 'State', { Split: [1, true] }, '0x0a0101', 'Split(1, true)'],
    ['state', 'State', { Moved: { to: 3 } }, '0x0f03', 'Moved { to: 3 }'],
    ['chain', 'Chain', { Link: { Link: 'End' } }, '0x010100', 'Link(Link(End))'],
    [
      'found',
      'Result<Option<User>, String>',
      { Ok: ADA },
      '0x000101000000000000000c41646100',
      'Ok(Some(User { id: 1, name: "Ada", email: None }))',
    ],
  ])('%s as %s: %j', (name, rust, value, hex, printed) => {
    expect(typeName(type(name))).toBe(rust);
    expect(toHex(encodeValue(type(name), value))).toBe(hex);
    expect(decodeValue(type(name), fromHex(hex))).toEqual(value);
    expect(printValue(type(name), value)).toBe(printed);
  });

  test('other spellings give the same bytes', () => {
    const same = (name, left, right) =>
      expect(encodeValue(type(name), left)).toEqual(encodeValue(type(name), right));
    same('bytes', 'hi', [104, 105]);
    same('owners', { 7: true }, [['7', true]]);
    same('user', { id: '1', name: 'Ada' }, ADA);
  });

  test('wide and compact integers lose nothing', () => {
    const property = fc.property(fc.bigInt(0n, 2n ** 128n - 1n), fc.nat(64), (wide, shift) => {
      for (const [name, value] of [
        ['wide', wide],
        ['compact', wide >> BigInt(64 + shift)],
      ]) {
        expect(BigInt(decodeValue(type(name), encodeValue(type(name), String(value))))).toBe(value);
      }
    });
    fc.assert(property, { seed: 7, numRuns: 500 });
  });

  test.each([
    ['users', [ADA, { ...ADA, id: -1 }], [1, 'id'], /does not fit u64/],
    ['users', [{ id: 1 }], [0, 'name'], /missing/],
    ['user', { ...ADA, nmae: '' }, ['nmae'], /no such field/],
    ['long', 2 ** 53, [], /in quotes/],
    ['long', 1.5, [], /whole number/],
    ['hash', '0x01', [], /expected 2 bytes, found 1/],
    ['bytes', '0x1', [], /two hex digits/],
    ['state', 'Shut', [], /Open, Paid, Split, Moved/],
    ['state', 'Paid', [], /holds data/],
    ['state', { Moved: { to: 256 } }, ['Moved', 'to'], /0 to 255/],
    ['endless', 1, [], /nesting limit/],
  ])('a wrong %s is marked at its field: %j', (name, value, path, reason) => {
    expect(() => encodeValue(type(name), value)).toThrow(
      expect.objectContaining({ path, reason: expect.stringMatching(reason) }),
    );
  });

  test.each([
    ['bool', '0x02', /0 or 1/],
    ['bool', '0x0100', /left over/],
    ['string', '0x04ff', /not UTF-8/],
    ['char', '0x00d80000', /not a character/],
    ['compact', '0x0100', /shortest form/],
    ['compact', '0x17000000000000000001', /too large/],
    ['state', '0x01', /no variant numbered 1/],
    ['bytes', '0x03ffffffff', /end early/],
    ['users', '0x03ffffffff', /end early/],
    ['units', '0x03ffffffff', /limit of 1,000,000 parts/],
    ['chain', `0x${'01'.repeat(300)}`, /nesting limit/],
    ['endless', '0x', /nesting limit/],
  ])('damaged bytes of %s are refused (%#)', (name, hex, reason) => {
    expect(() => decodeValue(type(name), fromHex(hex))).toThrow(reason);
  });

  test('each run of bytes has its field', () => {
    const runs = byteRuns(type('found'), encodeValue(type('found'), { Ok: ADA }));
    expect(
      runs.map(({ start, end, path, role, meaning }) => [
        start,
        end,
        path.join('.'),
        role,
        meaning,
      ]),
    ).toEqual([
      [0, 1, '', 'variant', 'Ok'],
      [1, 2, 'Ok', 'variant', 'Some'],
      [2, 10, 'Ok.id', 'value', 1],
      [10, 11, 'Ok.name', 'length', 3],
      [11, 14, 'Ok.name', 'value', 'Ada'],
      [14, 15, 'Ok.email', 'variant', 'None'],
    ]);
  });

  test('bytes that decode encode to themselves, and the rest are refused', async () => {
    const types = ['users', 'state', 'found', 'chain', 'compact', 'owners', 'twice', 'char'];
    const inputs = fc.tuple(fc.constantFrom(...types), fc.uint8Array({ max: 5, maxLength: 4 }));
    const damaged = damagedBytes(encodeValue(type('users'), [ADA, ADA])).map((bytes) => [
      'users',
      bytes,
    ]);
    const { accepted, refused } = await survives(fc.oneof(inputs, damaged), ([name, bytes]) => {
      expect(encodeValue(type(name), decodeValue(type(name), bytes))).toEqual(bytes);
    });
    expect(Math.min(accepted, refused)).toBeGreaterThan(10);
  });
});

describe('the ABI', () => {
  const [add] = abi.functions;

  test('gives signatures, and errors that name the parameter', () => {
    expect(signatureText(add)).toBe(
      'add(arg1: u64, arg2: Vec<User>) -> Result<Option<User>, String>',
    );
    expect(() => encodeArguments(add, [1])).toThrow(/takes 2 arguments, not 1/);
    expect(() => encodeArguments(add, [1, [{ id: 1, name: 2 }]])).toThrow(
      'arg2[0].name: expected a string, found 2.',
    );
  });

  test('that uses a type it lacks is refused', () => {
    expect(() => readAbi(abiBytes(['get', 'f', [], 999]))).toThrow(/damaged.*type 999/);
  });

  test('when damaged, is refused or can be used', async () => {
    const { accepted, refused } = await survives(damagedBytes(bytes), (bytes) => {
      for (const type of readAbi(bytes).types.values()) {
        expect(typeName(type)).not.toBe('');
        try {
          printValue(type, decodeValue(type, new Uint8Array(1)));
        } catch (error) {
          expect(error).toHaveProperty('path');
        }
      }
    });
    expect(Math.min(accepted, refused)).toBeGreaterThan(10);
  });
});
