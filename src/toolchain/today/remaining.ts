// What is valid today and still refused by the page's compiler. Each gets one note at its error.
import type { Diagnostic, Edition, Ending, Files } from '../types.ts';

/** What the compiler said, and the source around the place that it means. */
interface Refused {
  /** The error's code and message, and then all of its text. */
  said: string;
  before: string;
  at: string;
  source: string;
  edition: Edition;
}

interface Gap {
  /** The minor version: 85 for Rust 1.85. */
  since: number;
  cure: string;
  is: (refused: Refused) => boolean;
}

/** Items of std that the page lacks, by their paths in pack/std-items.tsv. */
export const MISSING_ITEMS: [paths: string, since: number, cure: string][] = [
  ['cfg_select', 95, 'put `#[cfg(…)]` on each alternative'],
  [
    'collections::btree_map::Entry::insert_entry collections::btree_map::VacantEntry::insert_entry',
    92,
    'call `insert` on the map, and then `entry` again',
  ],
  [
    'ffi::c_str::FromBytesWithNulError::InteriorNul ffi::c_str::FromBytesWithNulError::NotNulTerminated',
    88,
    'look for the zero with `bytes.iter().position(|&byte| byte == 0)`',
  ],
  [
    'fs::File::lock fs::File::lock_shared fs::File::try_lock fs::File::try_lock_shared fs::File::unlock fs::TryLockError',
    89,
    'use a `Mutex`, since no other process can open the file here',
  ],
  ['io::ErrorKind::QuotaExceeded', 85, 'match it with `_`'],
  ['io::pipe io::PipeReader io::PipeWriter', 87, 'use `std::sync::mpsc::channel`'],
  ['panic::Location::file_as_c_str', 92, 'write `CString::new(location.file())`'],
  ['sync::RwLockWriteGuard::downgrade', 92, 'drop the guard, and then call `read`'],
];

/** Functions that the page has, but not yet as `const`. `int` is any integer, `float` either float. */
export const NOT_CONST: Record<number, string> = {
  78: 'Barrier::new',
  82: 'int::from_str_radix',
  83: 'OnceCell::into_inner char::encode_utf8 Result::copied',
  84: `char::encode_utf16 Option::as_mut_slice Option::as_slice slice::make_ascii_lowercase
    slice::make_ascii_uppercase str::make_ascii_lowercase str::make_ascii_uppercase`,
  85: 'Layout::align_to Layout::extend',
  86: 'Cursor::get_mut Cursor::set_position str::is_char_boundary str::split_at str::split_at_mut',
  87: `char::is_whitespace SocketAddr::set_ip SocketAddr::set_port SocketAddrV4::set_ip
    SocketAddrV4::set_port SocketAddrV6::set_flowinfo SocketAddrV6::set_ip SocketAddrV6::set_port
    SocketAddrV6::set_scope_id`,
  88: 'pointer::replace',
  89: 'slice::eq_ignore_ascii_case str::eq_ignore_ascii_case',
  90: `float::ceil float::floor float::fract float::round float::round_ties_even float::trunc
    slice::reverse`,
  91: 'array::each_mut array::each_ref OsString::new PathBuf::new',
  92: 'slice::rotate_left slice::rotate_right',
  94: 'float::mul_add',
};

/** How rustc writes the owners that are not named types. */
const OWNERS: Record<string, string> = {
  int: '<impl [iu]\\w+>',
  float: '<impl f\\d+>',
  slice: '<impl \\[[^;]*\\]>',
  array: '<impl \\[.*;.*\\]>',
  pointer: '<impl \\*.*>',
};

const listed = (paths: string): string[] => paths.trim().split(/\s+/);

const says =
  (pattern: RegExp): Gap['is'] =>
  ({ said }) =>
    pattern.test(said);

function itemGaps([paths, since, cure]: (typeof MISSING_ITEMS)[number]): Gap[] {
  return listed(paths).map((path) => {
    const [name, owner = ''] = path.split('::').reverse();
    const lacks = '(E0599|E0425|E0412|E0432|E0433|cannot find macro)';
    return {
      since,
      cure,
      is: says(new RegExp(`^(?=.*${lacks})(?=.*\\b${name}\`)(?=[^]*${owner}\\b)`)),
    };
  });
}

function constGaps([since, paths]: [string, string]): Gap[] {
  return listed(paths).map((path) => {
    const [owner = '', name] = path.split('::');
    const call = `${OWNERS[owner] ?? `\\b${owner}\\b.*`}::${name}(::<.*>)?`;
    return {
      since: Number(since),
      cure: 'call it at run time, for example inside a `LazyLock`',
      is: says(
        new RegExp(
          `^E0015 cannot call non-const fn \`((std|core|alloc)::.*|(?=Option|Result))${call}\``,
        ),
      ),
    };
  });
}

const lacksTrait = (type: string, trait: string): Gap['is'] =>
  says(new RegExp(`^E0277 the trait bound \`(\\w+::)*${type}.*: (\\w+::)*${trait}\` is not`));

const lacksTryFrom = (from: string, to: string): Gap['is'] =>
  says(new RegExp(`^E0277 [^]*required for \`${to}\` to implement \`[\\w:]*TryFrom<${from}>`));

const TRAIT_GAPS: Gap[] = [
  { since: 87, cure: 'call `String::from_utf8`', is: lacksTryFrom('Vec<u8>', 'String') },
  { since: 85, cure: 'call `into_string`', is: lacksTryFrom('[\\w:]*CString', 'String') },
  { since: 94, cure: 'write `as usize`', is: lacksTryFrom('char', 'usize') },
  { since: 95, cure: 'use a `match` on 0 and 1', is: lacksTryFrom('[iu]\\d+', 'bool') },
  {
    since: 80,
    cure: 'use edition 2024, or loop over `boxed.into_vec()`',
    is: says(/^E0277 `\[[^]*required for `Box<\[.*\]>` to implement `[\w:]*IntoIterator`/),
  },
  {
    since: 83,
    cure: 'take the iterator from an empty collection',
    is: lacksTrait('(hash_map|hash_set)::(Into|Iter|Keys|Values)', 'Default'),
  },
  {
    since: 82,
    cure: 'take the iterator from an empty collection',
    is: lacksTrait('(btree_map::(Range|Values)Mut|(binary_heap|vec_deque)::Iter)', 'Default'),
  },
  { since: 89, cure: 'use an empty `Vec`', is: lacksTrait('array::IntoIter', 'Default') },
  { since: 89, cure: 'seek before calling `take`', is: lacksTrait('io::Take', 'Seek') },
  {
    since: 84,
    cure: 'pass a shared reference, as in `&*value`',
    is: lacksTrait('(Box|Rc|Arc)<', 'From<&mut [\\w:]*(CStr|OsStr|Path)>'),
  },
  {
    since: 84,
    cure: 'format `number.get()`',
    is: lacksTrait('NonZero', '(Lower|Upper)Exp'),
  },
  {
    since: 90,
    cure: 'compare two `&CStr`, from `as_c_str()`',
    is: ({ said, before }) =>
      /[=!]=\s*$/.test(before) &&
      /^E0308[^]*expected `CStr(ing)?`, found `(&CStr|CStr|CString|Cow<'_, CStr>)`/.test(said),
  },
  {
    since: 95,
    cure: 'index with `range.start..=range.last`',
    is: says(
      /^E0277 the type `(str|\[.*\])` cannot be indexed by `std::range::RangeInclusive<usize>/,
    ),
  },
];

const isSafeStatic = ({ at, source }: Refused): boolean =>
  /^\w+$/.test(at) && new RegExp(`\\bsafe\\s+static\\s+${at}\\b`).test(source);

const ASYNC_FUNCTION: Gap = {
  since: 85,
  cure: 'pass a closure that calls it, as in `async |text: &str| count(text).await`',
  is: says(/^.*rustc_mir_transform.*fn pointer .* is not an fn/),
};

const LANGUAGE_GAPS: Gap[] = [
  ASYNC_FUNCTION,
  {
    since: 85,
    cure: 'end the last expression with `;`, or put its value in a variable and return that',
    is: ({ said, edition }) =>
      edition === '2024' &&
      /^E0(597|716)[^]*(expression at the end of a block|semicolon after the expression)/.test(
        said,
      ),
  },
  {
    since: 85,
    cure: 'put the value after `=` in a variable first, or end the `if let` before the `else` part',
    is: ({ said, edition, before }) =>
      edition === '2024' &&
      /^E0(499|502|505|506)[^]*when that temporary is dropped/.test(said) &&
      /\bif let\b[^]*\belse\s*\{[^}]*$/.test(before),
  },
  {
    since: 79,
    cure: 'declare a variable for the value before the `let`, and borrow that',
    is: ({ said, before }) =>
      /^E0716[^]*borrow later stored here/.test(said) &&
      /\blet\b[^;]*=\s*(if|match)\b[^;]*(\{|=>)\s*&(mut\s*)?$/.test(before),
  },
  {
    since: 89,
    cure: 'use `format!`, or pass `format_args!` on without storing it',
    is: ({ said, at }) => said.startsWith('E0716') && at.startsWith('format_args!'),
  },
  {
    since: 82,
    cure: 'put it in an `unsafe` block',
    is: (refused) =>
      /^E0133 use of (mutable|extern) static/.test(refused.said) &&
      (/(&raw\s+\w+\s+|addr_of(_mut)?!\(\s*)$/.test(refused.before) || isSafeStatic(refused)),
  },
  {
    since: 92,
    cure: 'put it in an `unsafe` block',
    is: ({ said, before }) =>
      said.startsWith('E0133 access to union field') && /&raw\s+\w+\s+$/.test(before),
  },
  {
    since: 84,
    cure: 'put it in an `unsafe` block',
    is: ({ said, before, at }) =>
      said.startsWith('E0133 dereference of raw') &&
      /&raw\s+\w+\s+$/.test(before) &&
      /^\*\w+$/.test(at),
  },
  {
    since: 85,
    cure: 'go through a pointer, as in `&mut *&raw mut NAME`',
    is: ({ said, source }) =>
      said.startsWith('E0796') && /(allow|expect|warn)\([^)]*\bstatic_mut_refs/.test(source),
  },
  {
    since: 85,
    cure: "write the type of each of the closure's parameters",
    is: ({ said, before }) =>
      said.startsWith('E0282') &&
      /\basync\s+(move\s+)?\|(?![^|]*:)[^|]+\|[^;]*$|\basync\s+(move\s+)?\|[^|]*$/.test(before),
  },
  {
    since: 89,
    cure: 'write the number, or leave out the `::<…>`',
    is: says(/^E0747[^]*cannot yet be inferred with `_`/),
  },
  {
    since: 85,
    cure: 'match it as a `tt`, or give `_` a rule of its own',
    is: ({ said, edition }) =>
      edition === '2024' && /^ no rules expected the token `_`[^]*:expr`/.test(said),
  },
  {
    since: 85,
    cure: 'put braces around the `const` block',
    is: ({ said, edition }) =>
      edition === '2024' && /^ no rules expected the token `const`[^]*:expr`/.test(said),
  },
  {
    since: 83,
    cure: 'give the lifetime a name that is not a keyword',
    is: ({ before, at }) => before.endsWith("'r") && at === '#',
  },
  {
    since: 83,
    cure: 'convert it at run time',
    is: says(/^E0080[^]*cannot use f\d+::(from|to)_bits on/),
  },
];

const GAPS = [
  ...MISSING_ITEMS.flatMap(itemGaps),
  ...Object.entries(NOT_CONST).flatMap(constGaps),
  ...TRAIT_GAPS,
  ...LANGUAGE_GAPS,
];

const noteOf = ({ since, cure }: Gap): string =>
  `this is valid since Rust 1.${since}, but the page's compiler is older: ${cure}`;

/** How much of the source before an error tells what it is part of. */
const CONTEXT = 600;

/** The note for an error that today's Rust would not give. */
export function gapNote(error: Diagnostic, source: string, edition: Edition): string | undefined {
  const { start = 0, end = 0 } = error.spans.find(({ primary }) => primary) ?? {};
  const refused: Refused = {
    said: `${error.code ?? ''} ${error.message}\n${error.rendered}`,
    before: source.slice(Math.max(0, start - CONTEXT), start),
    at: source.slice(start, end),
    source,
    edition,
  };
  const gap = GAPS.find(({ is }) => is(refused));
  return gap && noteOf(gap);
}

/** The compiler may also crash on that use of `AsyncFn`, and give no error to put a note on. */
export function withCrashNote(ending: Ending, files: Files): Ending {
  const crashed = ending.kind === 'fault' && ending.message.startsWith('The compiler crashed');
  if (!crashed || !Object.values(files).some((text) => text.includes('AsyncFn'))) return ending;
  const note = `If an \`async fn\` is passed for an \`AsyncFn\`, ${noteOf(ASYNC_FUNCTION)}.`;
  return { ...ending, message: `${ending.message} ${note}` };
}
