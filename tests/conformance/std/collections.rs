include!("show.rs");

use std::collections::*;
use std::iter;
use std::ops::ControlFlow::{self, Break, Continue};
use std::rc::Rc;
use std::slice::{ArrayWindows, GetDisjointMutError};
use std::sync::Arc;

fn words() -> Vec<String> {
    ["ash", "birch", "cedar", "elm", "fir", "oak"]
        .map(String::from)
        .into()
}

fn vectors() {
    let mut all = words();
    let short = |word: &mut String| word.len() == 3;
    show! { "vec";
        "Vec::extract_if ExtractIf" => { let taken: std::vec::ExtractIf<_, _> = all.extract_if(1..5, short); (taken.size_hint(), taken.collect::<Vec<_>>(), all.clone()) },
        "Vec::extract_if" => { let mut all = words(); let first = all.extract_if(2.., short).next(); (first, all) },
        "Vec::extract_if" => { let mut all = words(); (panic_of!(all.extract_if(.., |word| word == "ash" || panic!("stop")).count()), all) },
        "Vec::pop_if" => (all.pop_if(short), all.pop_if(short), Vec::new().pop_if(short)),
        "Vec::push_mut Vec::insert_mut" => { all.push_mut("yew".into()).push('s'); all.insert_mut(1, "box".into()).pop(); &all },
        "Vec::into_flattened" => vec![[1, 2], [3, 4]].into_flattened(),
        "Vec::into_raw_parts" => { let (start, length, room) = vec![1, 2].into_raw_parts(); unsafe { Vec::from_raw_parts(start, length, room) } },
    }
    let mut queue = VecDeque::from([1, 2, 3]);
    let mut list = LinkedList::from([1, 2, 3]);
    show! { "collections";
        "VecDeque::pop_front_if VecDeque::pop_back_if" => (queue.pop_front_if(|n| *n == 1), queue.pop_back_if(|n| *n == 1), queue.pop_back_if(|n| *n == 3)),
        "VecDeque::push_front_mut VecDeque::push_back_mut VecDeque::insert_mut" => { *queue.push_front_mut(4) += 10; *queue.push_back_mut(5) += 20; *queue.insert_mut(1, 6) += 30; &queue },
        "LinkedList::push_front_mut LinkedList::push_back_mut" => { *list.push_front_mut(4) += 10; *list.push_back_mut(5) += 20; &list },
        "LinkedList::extract_if linked_list::ExtractIf" => { let odd: linked_list::ExtractIf<_, _> = list.extract_if(|n| *n % 2 == 1); (odd.collect::<Vec<_>>(), &list) },
        "BinaryHeap::as_slice" => BinaryHeap::from([1, 3]).as_slice(),
    }
}

fn maps() {
    let mut tree: BTreeMap<_, _> = (1..9).map(|n| (n, n * n)).collect();
    let mut set: BTreeSet<_> = words().into_iter().collect();
    let mut map = HashMap::from([("a", 1), ("b", 2)]);
    show! { "collections";
        "BTreeMap::extract_if btree_map::ExtractIf" => { let even: btree_map::ExtractIf<_, _, _, _> = tree.extract_if(3..=6, |key, value| { *value += 1; key % 2 == 0 }); (even.collect::<Vec<_>>(), &tree) },
        "BTreeSet::extract_if btree_set::ExtractIf" => { let short: btree_set::ExtractIf<_, _, _> = set.extract_if(.."fir".to_owned(), |word| word.len() == 3); (short.collect::<Vec<_>>(), &set) },
        "HashMap::get_disjoint_mut" => map.get_disjoint_mut(["b", "z", "a", "z"].each_ref()),
        "HashMap::get_disjoint_mut" => panic_of!(map.get_disjoint_mut([&"a", &"a"])),
        "HashMap::get_disjoint_unchecked_mut" => unsafe { map.get_disjoint_unchecked_mut([&"a", &"c"]) },
        "HashMap::extract_if hash_map::ExtractIf" => { let two: hash_map::ExtractIf<_, _, _> = map.extract_if(|_, n| *n == 2); (two.collect::<Vec<_>>(), &map) },
        "HashSet::extract_if hash_set::ExtractIf" => { let mut set = HashSet::from([1, 2]); let one: hash_set::ExtractIf<_, _> = set.extract_if(|n| *n == 1); (one.count(), set) },
        "hash_map::Entry::insert_entry" => map.entry("a").insert_entry(7).get(),
        "hash_map::VacantEntry::insert_entry" => match map.entry("q") { hash_map::Entry::Vacant(gap) => gap.insert_entry(8).remove(), _ => 0 },
    }
    type Hasher = std::hash::BuildHasherDefault<std::hash::DefaultHasher>;
    show! { "hash"; "BuildHasherDefault::new" => const { Hasher::new() }, }
    show_const! { "collections";
        "BinaryHeap::new HashMap::with_hasher HashSet::with_hasher" => (BinaryHeap::<u8>::new(), HashMap::<u8, u8, _>::with_hasher(Hasher::new()), HashSet::<u8, _>::with_hasher(Hasher::new())),
    }
}

fn slices() {
    let mut digits = [3i32, 1, 4, 1, 5];
    let mut rest = &[1, 2, 3, 4, 5, 6][..];
    let mut room = &mut [1, 2, 3, 4, 5, 6][..];
    show! { "slice";
        "array_windows ArrayWindows" => { let pairs: ArrayWindows<_, 2> = digits.array_windows(); pairs.map(|[a, b]| b - a).collect::<Vec<_>>() },
        "as_array as_mut_array" => (digits[..2].as_array::<2>().copied(), digits[..].as_array::<2>().copied(), digits[3..].as_mut_array::<2>()),
        "as_chunks as_rchunks as_chunks_unchecked" => (digits.as_chunks::<2>(), digits.as_rchunks::<2>(), unsafe { digits.as_chunks_unchecked::<1>() }),
        "as_chunks_mut as_rchunks_mut as_chunks_unchecked_mut" => { digits.as_chunks_mut::<2>().1[0] = 9; digits.as_rchunks_mut::<2>().1[0].swap(0, 1); unsafe { digits.as_chunks_unchecked_mut::<5>() } },
        "as_flattened as_flattened_mut" => (const { [[1, 2], [3, 4]].as_flattened() }, [[0; 3]; 2].as_flattened_mut().len()),
        "element_offset" => (digits.element_offset(&digits[3]), digits[2..].element_offset(&digits[1]), digits[..2].element_offset(&digits[2])),
        "get_disjoint_mut" => digits.get_disjoint_mut([4, 0]).map(|[a, b]| std::mem::swap(a, b)).map(|()| digits),
        "get_disjoint_mut" => [[0..2, 2..5], [0..3, 2..4], [0..1, 4..6], [1..1, 1..2], [2..2, 1..3]].map(|ranges| digits.get_disjoint_mut(ranges).map(|[a, b]| (a.len(), b.len()))),
        "get_disjoint_mut" => [[0..=1, 2..=4], [0..=2, 2..=2], [0..=0, 1..=5]].map(|ranges| digits.get_disjoint_mut(ranges).err()),
        "get_disjoint_unchecked_mut" => unsafe { digits.get_disjoint_unchecked_mut([1, 3]) },
        "GetDisjointMutError GetDisjointMutError::IndexOutOfBounds GetDisjointMutError::OverlappingIndices" => [GetDisjointMutError::IndexOutOfBounds, GetDisjointMutError::OverlappingIndices].map(|error| error.to_string()),
        "is_sorted is_sorted_by is_sorted_by_key" => (digits.is_sorted(), [3, 2].is_sorted_by(|a, b| a > b), [1i8, -2].is_sorted_by_key(|n| n.abs())),
        "split_at_checked split_at_unchecked" => const { ([1, 2].split_at_checked(3), unsafe { [1, 2].split_at_unchecked(1) }) },
        "split_at_mut_checked split_at_mut_unchecked" => ([1, 2].split_at_mut_checked(1), unsafe { digits.split_at_mut_unchecked(2) }),
        "split_off split_off_first split_off_last" => (rest.split_off(..2), rest.split_off(9..), rest.split_off_first(), rest.split_off_last(), rest),
        "split_off_mut split_off_first_mut split_off_last_mut" => (room.split_off_mut(4..), room.split_off_first_mut(), room.split_off_last_mut(), room),
    }
    show! { "array"; "repeat" => std::array::repeat::<_, 2>(String::from("la")), }
    show_const! { "slice";
        "first_mut last_mut swap" => { let mut a = [1, 2, 3]; *a.first_mut().unwrap() = 7; *a.last_mut().unwrap() = 8; a.swap(0, 1); a },
        "split_first_mut split_last_mut split_at_mut" => { let mut a = [1, 2, 3]; *a.split_first_mut().unwrap().0 = 7; *a.split_last_mut().unwrap().0 = 8; a.split_at_mut(1).1[0] = 9; a },
        "first_chunk_mut last_chunk_mut last_chunk" => { let mut a = [1, 2, 3]; *a.first_chunk_mut().unwrap() = [7]; *a.last_chunk_mut().unwrap() = [8]; *a.last_chunk::<2>().unwrap() },
        "split_first_chunk_mut split_last_chunk_mut" => { let mut a = [1, 2, 3]; *a.split_first_chunk_mut().unwrap().0 = [7]; *a.split_last_chunk_mut().unwrap().1 = [8]; a },
        "from_mut from_raw_parts_mut" => { let mut n = 1; std::slice::from_mut(&mut n)[0] += 1; unsafe { std::slice::from_raw_parts_mut(&raw mut n, 1)[0] += 1 }; n },
    }
    show_const! { "";
        "array::from_mut array::as_mut_slice" => std::array::from_mut(&mut 4).as_mut_slice()[0],
        "slice::copy_from_slice" => { let mut a = [0; 2]; a.copy_from_slice(&[1, 2]); a },
        "ops::ControlFlow::is_break ops::ControlFlow::is_continue" => (Break::<u8>(1).is_break(), Break::<u8>(1).is_continue()),
    }
    show_const! { "vec::Vec";
        "len capacity is_empty" => { let all = Vec::<u8>::new(); let sizes = (all.len(), all.capacity(), all.is_empty()); (sizes, all) },
        "as_slice as_mut_slice as_ptr as_mut_ptr" => { let mut all = Vec::<u8>::new(); ((all.as_slice().len(), all.as_mut_slice().len(), all.as_ptr(), all.as_mut_ptr()), all) },
    }
}

fn iterators() {
    let mut peeks = words().into_iter().peekable();
    let initial = |word: String| {
        if word.len() == 3 {
            Ok(word.as_bytes()[0])
        } else {
            Err(word + "!")
        }
    };
    show! { "iter";
        "chain" => iter::chain([1, 2], Some(3)).rev().collect::<Vec<_>>(),
        "repeat_n RepeatN" => { let copies: iter::RepeatN<_> = iter::repeat_n("a", 3); (copies.len(), copies.collect::<String>()) },
        "Iterator::is_sorted Iterator::is_sorted_by Iterator::is_sorted_by_key" => ((1..4).is_sorted(), (1..4).is_sorted_by(|a, b| a > b), (1..4).is_sorted_by_key(|n| n % 3)),
        "Peekable::next_if_map" => (peeks.next_if_map(initial), peeks.next_if_map(initial), peeks.next()),
        "Peekable::next_if_map" => (panic_of!(peeks.next_if_map::<()>(|_| panic!("stop"))), peeks.peek().cloned()),
        "Peekable::next_if_map_mut" => (peeks.next_if_map_mut(|word| word.pop().filter(|_| false)), peeks.next_if_map_mut(|word| word.pop()), peeks.next()),
    }
    let range = std::range::RangeInclusive::from(2..=4);
    show! { "";
        "range range::RangeInclusive" => (range, range.start, range.last, words().drain(range).count()),
        "range::RangeInclusive::contains range::RangeInclusive::is_empty" => (range.contains(&4), range.contains(&5), range.is_empty()),
        "range::RangeInclusive::iter range::RangeInclusiveIter" => { let all: std::range::RangeInclusiveIter<_> = range.iter(); all.rev().chain(range).collect::<Vec<_>>() },
    }
    let (stop, go): (ControlFlow<u8, u8>, ControlFlow<u8, u8>) = (Break(1), Continue(2));
    show! { "ops::ControlFlow";
        "break_value continue_value map_break map_continue" => [stop, go].map(|flow| (flow.map_break(|n| n + 5).break_value(), flow.map_continue(|n| n + 5).continue_value())),
    }
    let mut slot = None::<u8>;
    show! { "option::Option";
        "is_none_or" => [None, Some(1), Some(2)].map(|n| n.is_none_or(|n| n > 1)),
        "get_or_insert_default take_if" => (*slot.get_or_insert_default(), slot.take_if(|n| *n > 0), slot.take_if(|n| *n == 0), slot),
    }
    show! { "result::Result"; "flatten" => Ok::<_, u8>(Err::<u8, _>(3)).flatten(), }
    show_const! { "option::Option";
        "as_mut take replace expect unwrap" => { let mut n = Some(1); *n.as_mut().unwrap() += 1; (n.replace(5).expect("some"), n.take(), n) },
        "copied flatten transpose unwrap_unchecked" => (Some(Some(&1)).flatten().copied(), Some(Ok::<u8, u8>(1)).transpose(), unsafe { Some(2).unwrap_unchecked() }),
        "as_pin_ref as_pin_mut" => (std::pin::Pin::new(&Some(1)).as_pin_ref().is_some(), std::pin::Pin::new(&mut Some(1)).as_pin_mut().is_some()),
    }
    show_const! { "result::Result"; "as_mut transpose" => (Ok::<u8, u8>(1).as_mut().is_ok(), Ok::<_, u8>(Some(1)).transpose()), }
}

fn implementations() {
    let mut boxed: Box<[String]> = words().into();
    show! { "impl";
        "FromIterator" => (1..4).map(|n| (n, n * n)).collect::<(Vec<_>, BTreeSet<_>)>(),
        "FromIterator" => (1..3).map(|n| (n, 'x', n > 1)).collect::<(Vec<_>, String, Vec<_>)>(),
        "FromIterator" => ("abc".chars().rev().collect::<Box<str>>(), words().into_iter().collect::<Box<str>>()),
        "IntoIterator" => { for word in &mut boxed { word.pop(); } let mut size = 0; for word in &boxed { size += word.len(); } size },
        "IntoIterator" => boxed.into_iter().collect::<Vec<String>>(),
        "ExactSizeIterator DoubleEndedIterator" => (iter::repeat(1).take(3).len(), iter::repeat_with(|| 1).take(2).len(), iter::repeat('a').take(2).rev().collect::<String>()),
        "Default" => (Rc::<str>::default(), Arc::<[u8]>::default(), Rc::<std::ffi::CStr>::default(), std::pin::Pin::<Box<u8>>::default(), <*const u8>::default()),
        "From" => (Rc::<[u8]>::from(&mut [1, 2][..]), Box::<str>::from(String::from("a").as_mut_str())),
    }
}

fn main() {
    vectors();
    maps();
    slices();
    iterators();
    implementations();
}
