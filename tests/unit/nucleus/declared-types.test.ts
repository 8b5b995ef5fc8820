import { describe, expect, test } from 'vitest';
import { declaredTypes } from '../../../src/nucleus/abi/declared-types.ts';
import { fitsOf, storableTypes } from '../../../src/nucleus/abi/fit.ts';
import { fromHex, utf8 } from '../../../src/nucleus/bytes.ts';
import { timerText } from '../../../src/ui/nucleus/format.ts';

const FILES = {
  'src/lib.rs': `
    type Id = u16;
    #[derive(Encode, Decode)] struct Page<T> { items: Vec<T>, next: Option<Box<Page<T>>> }
    #[derive(Encode, Decode)] struct Small(#[codec(skip)] u64, #[codec(compact)] pub u32);
    #[derive(codec::Decode)] enum Step { #[codec(skip)] Never, Wait, #[codec(index = 9)] Go { by: i8 }, Halt = 7 }
    #[derive(Encode, Decode)] struct Tree { below: Vec<Tree> }
    #[derive(Debug)] struct ByHand(u8);
    type Loop = Vec<Loop>;
    mod v1 { #[derive(Encode, Decode)] pub struct Member { points: u8 } }
    #[nucleus] mod api {
      #[timer] fn none() {}
      /// Documented.
      #[vrs_core_sdk::timer] pub fn remind(mut to: String, /* aside */ id: Id) {}
      #[timer] fn shapes((a, b): (bool, [u8; 2]), map: std::collections::BTreeMap<u8, char>) {}
      #[timer] fn steps(all: [Step; 3], small: Small) {}
      #[timer] fn tree(tree: Tree) {}
      #[timer] fn page(page: Page<u16>) {}
      #[timer] fn members(old: v1::Member, new: crate::v2::Member) {}
      #[timer] fn unsure(member: Member) {}
      #[timer] fn by_hand(value: ByHand) {}
      #[timer] fn endless(value: Loop) {}
    }`,
  'src/v2.rs': '#[derive(Encode, Decode)] pub struct Member { points: u16, name: String }',
};
const { timers, types } = declaredTypes(FILES);

describe("a timer's arguments", () => {
  test.each([
    ['none', '0x', 'none()'],
    ['remind', '0x0c4164610201', 'remind(to: "Ada", id: 258)'],
    ['shapes', '0x0100ff040561000000', "shapes((true, 0x00ff), map: {5: 'a'})"],
    ['steps', '0x0009ff0714', 'steps(all: [Wait, Go { by: -1 }, Halt], small: Small(5))'],
    ['tree', '0x0400', 'tree(tree: Tree { below: [Tree { below: [] }] })'],
    ['page', '0x04030000', 'page(page: Page { items: [3], next: None })'],
    [
      'members',
      '0x01020000',
      'members(old: Member { points: 1 }, new: Member { points: 2, name: "" })',
    ],
    ['endless', '0x00', 'endless(value: [])'],
  ])('of %s are decoded', (handler, args, text) => {
    expect(timerText({ handler, args: fromHex(args), due: 0 }, timers.get(handler))).toBe(text);
  });

  test.each([
    ['are too short', 'remind', '0x0c41646102'],
    ['are too long', 'none', '0x01'],
    ['have a type that two modules declare', 'unsure', '0x01'],
    ['are decoded by hand', 'by_hand', '0x01'],
    ['have no handler', 'gone', '0x01'],
  ])('stay hex when they %s', (_, handler, args) => {
    expect(timerText({ handler, args: fromHex(args), due: 0 }, timers.get(handler))).toBe(
      `${handler}(${args})`,
    );
  });
});

describe('a stored value', () => {
  const fits = (key: string, value: Uint8Array) =>
    fitsOf(storableTypes(undefined, types), utf8(key), value).map(
      ({ name, text }) => `${name}: ${text}`,
    );

  test.each([
    ['count', '0x2a00000000000000', 'u64: 42'],
    ['count', '0x000000000000002a', 'u64, big-endian: 42'],
    ['name', '0x0c416461', 'String: "Ada"'],
    ['m:1', '0x07000c416461', 'Member: Member { points: 7, name: "Ada" }'],
    ['x', '0x07', 'u8: 7'],
    ['step:1', '0x07', 'Step: Halt'],
    ['ids', '0x040100000000000000', 'Vec<u64>: [1]'],
  ])('under %s, %s is first of all %s', (key, value, fit) => {
    expect(fits(key, fromHex(value))[0]).toBe(fit);
  });

  test('fits nothing with a byte left over, and plain text is left as it is', () => {
    expect(fits('count', fromHex('0x2a00000000000000ff'))).toEqual([]);
    expect(fits('rate', utf8('1.25'))).toEqual([]);
  });
});
