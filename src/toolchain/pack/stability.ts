// Marks as stable, in the metadata of core, alloc and std, what has become stable since. A gate
// would also open the rest of its feature; a mark opens one item, and rustc refuses the others.
import { Metadata, builtInNames, type Definition, type Mark } from './metadata.ts';
import { readStdItems, type StdItem } from './std-items.ts';

const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

/** An item of one of these features is marked if std-items.tsv has its name. */
const FEATURES = words(`
  absolute_path alloc_layout_extra array_windows as_array_of_cells async_fn_traits
  atomic_bool_fetch_not bigint_helper_methods binary_heap_as_slice bufread_skip_until
  byte_slice_trim_ascii char_indices_offset char_min control_flow_enum cstr_count_bytes
  duration_abs_diff duration_constructors entry_insert extract_if float_next_up_down generic_nonzero
  hash_extract_if hint_assert_unchecked io_error_downcast io_error_more io_slice_advance ip ip_bits
  is_sorted isqrt iter_repeat_n new_uninit non_null_convenience non_zero_count_ones noop_waker
  num_midpoint option_get_or_insert_default option_take_if path_file_prefix pin_deref_mut
  pointer_is_aligned ready_into_inner result_flattening round_char_boundary seek_seek_relative
  slice_as_chunks slice_flatten slice_ptr_len slice_split_at_unchecked split_at_checked
  strict_overflow_ops strict_provenance strict_provenance_atomic_ptr string_extend_from_within
  thread_spawn_unchecked unchecked_math unchecked_neg unchecked_shifts unsafe_cell_from_mut
  utf8_chunks vec_into_raw_parts
`);

/** The same, for calls at compile time. */
const CONST_FEATURES = words(`
  const_align_of_val const_alloc_layout const_arguments_as_str const_array_from_ref
  const_atomic_from_ptr const_binary_heap_constructor const_black_box const_caller_location
  const_cell_into_inner const_char_from_u32_unchecked const_collections_with_hasher
  const_cstr_from_ptr const_float_bits_conv const_float_classify const_hint_assert_unchecked
  const_intrinsic_copy const_io_structs const_ipv6 const_location_fields
  const_maybe_uninit_as_mut_ptr const_maybe_uninit_assume_init const_maybe_uninit_write
  const_nonnull_new const_num_midpoint const_option const_option_ext const_pin const_ptr_as_ref
  const_ptr_is_null const_ptr_write const_replace const_result const_size_of_val
  const_slice_first_last const_slice_first_last_chunk const_slice_from_raw_parts_mut
  const_slice_from_ref const_slice_ptr_len const_slice_split_at_mut const_str_from_utf8
  const_str_from_utf8_unchecked_mut const_strict_overflow_ops const_swap const_type_id
  const_unicode_case_lookup const_unsafecell_get_mut const_waker duration_consts_float
  float_next_up_down ip_bits isqrt non_null_convenience non_zero_count_ones split_at_checked
  unchecked_math unchecked_neg unchecked_shifts
`);

/** Paths are rustc's own. In `core::num`, the first six impls are those of the signed integers. */
const path = (...patterns: string[]): RegExp =>
  new RegExp(`^(${patterns.join('|').replaceAll('_::', '\\{impl#\\d+\\}::')})$`);

/** Stable today, under a path that std-items.tsv does not list. */
const ALSO_STABLE = path('core::error', 'core::ops::async_function::AsyncFnOnce::Output');

/** Still unstable, though a stable item of the same feature has the same name. */
const STILL_UNSTABLE = path(
  'core::num::\\{impl#[0-5]\\}::(carrying_add|borrowing_sub)',
  'core::str::lossy::_::new',
  'core::slice::(iter::_::is_empty|_::flatten)',
  'core::alloc::layout::_::dangling',
);

/** These have changed, or could not be made `const`. They are made private, and the facades have today's. */
const REPLACED = path(
  'core::num::\\{impl#[0-5]\\}::midpoint',
  '(core|std)::f(32|64)::_::(midpoint|abs|min|max|copysign|signum)',
  'core::cell::_::update',
  'core::time::_::div_duration_f(32|64)',
  'core::alloc::layout::_::repeat',
  'alloc::(vec|collections::btree::(map|set))::_::extract_if',
);

/** Stable functions that are `const` today, and whose old bodies call nothing that is not. */
const NOW_CONST = path(
  'core::array::_::as_mut_slice',
  'core::cell::\\{impl#(9|10|11|15)\\}::(get|get_mut|from_mut|replace|as_slice_of_cells)',
  'core::char::methods::_::(is_digit|make_ascii_(lower|upper)case)',
  'core::f(32|64)::_::(clamp|recip|to_degrees|to_radians)',
  'core::num::(error::_::kind|_::make_ascii_(lower|upper)case)',
  'core::ops::control_flow::_::is_(break|continue)',
  'core::slice::_::copy_from_slice',
  'core::str::_::(as_bytes_mut|as_mut_ptr)',
  'alloc::string::\\{impl#0\\}::(as_bytes|as_mut_str|as_mut_vec|as_str|capacity|into_bytes|is_empty|len)',
  'alloc::vec::_::(as_mut_ptr|as_mut_slice|as_ptr|as_slice|capacity|is_empty|len)',
);

/** The types to which the facades add methods. rustc looks for those only where it is told to. */
const EXTENDED = path(
  'core::alloc::layout::Layout',
  'core::cell::Cell',
  'core::fmt::builders::Debug(List|Map|Set|Tuple)',
  'core::hash::BuildHasherDefault',
  'core::iter::adapters::peekable::Peekable',
  'core::net::ip_addr::Ipv[46]Addr',
  'core::num::nonzero::NonZero',
  'core::option::Option',
  'core::panic::panic_info::PanicInfo',
  'core::ptr::non_null::NonNull',
  'core::sync::atomic::Atomic(Bool|Ptr)',
  'core::task::wake::Waker',
  'core::time::Duration',
  'alloc::collections::(btree::map::BTreeMap|btree::set::BTreeSet)',
  'alloc::collections::(linked_list::LinkedList|vec_deque::VecDeque)',
  'alloc::vec::Vec',
  'std::collections::hash::map::HashMap',
  'std::ffi::os_str::Os(Str|String)',
  'std::io::error::ErrorKind',
  'std::path::Path(Buf)?',
  'std::sync::(once::Once|once_lock::OnceLock)',
);
/** A macro wrote these, and they have no comments of their own. They share `AtomicBool`'s attributes. */
const ATOMIC_INTEGER = path('core::sync::atomic::Atomic[IU](8|16|32|64|size)');

/** In each crate, a stable `const fn` and something private, whose marks are copied to others. */
const MODELS = {
  core: { stable: path('core::cell::_::new'), private: path('core::cell::Cell::value') },
  alloc: { stable: path('alloc::vec::_::new'), private: path('alloc::vec::Vec::buf') },
  std: { stable: path('std::sync::once::_::new'), private: path('std::path::Path::inner') },
};

const isConst = ({ kind, signature }: StdItem): boolean =>
  kind === 'const' || /^const (unsafe )?fn/.test(signature);
const namesOf = (items: StdItem[]): Set<string | undefined> =>
  new Set(items.map((item) => item.path.split('::').at(-1)));

function marked(crate: keyof typeof MODELS, metadata: Metadata): Buffer {
  const definitions = metadata.definitions();
  const is = (pattern: RegExp, { path }: Definition): boolean => pattern.test(`${crate}::${path}`);
  const model = (pattern: RegExp): Definition => {
    const found = definitions.find((each) => is(pattern, each));
    if (!found) throw new Error(`The library has no ${pattern.source}.`);
    return found;
  };
  const [stable, hidden] = [model(MODELS[crate].stable), model(MODELS[crate].private)];
  const items = readStdItems();
  const opened: [Mark, Set<string>, Set<string | undefined>][] = [
    ['stability', FEATURES, namesOf(items.filter(({ kind }) => kind === 'item'))],
    ['constStability', CONST_FEATURES, namesOf(items.filter(isConst))],
  ];
  for (const each of definitions) {
    if (is(EXTENDED, each)) metadata.addAttribute(each, 'rustc_has_incoherent_inherent_impls');
    if (is(ALSO_STABLE, each)) metadata.copyMark('stability', stable, each);
    if (is(REPLACED, each)) metadata.copyMark('visibility', hidden, each);
    if (is(NOW_CONST, each)) metadata.makeConst(stable, each);
    for (const [mark, features, names] of opened) {
      if (!names.has(each.name) || is(STILL_UNSTABLE, each)) continue;
      if (features.has(metadata.gateOf(each, mark) ?? '')) metadata.copyMark(mark, stable, each);
    }
  }
  for (const each of definitions.filter((each) => is(ATOMIC_INTEGER, each))) {
    metadata.copyMark('attributes', model(path('core::sync::atomic::AtomicBool')), each);
  }
  return metadata.bytes;
}

/** The metadata of the library in this file, such as `libcore-4b8e.rlib.gz`, with today's marks. */
export function withTodaysMarks(file: string, metadata: Buffer, compiler: Buffer): Buffer {
  const crate = /^lib(core|alloc|std)-/.exec(file)?.[1] as keyof typeof MODELS | undefined;
  return crate ? marked(crate, new Metadata(metadata, builtInNames(compiler))) : metadata;
}
