#![allow(invalid_from_utf8)]

include!("show.rs");

use std::ffi::{c_str, os_str};
use std::fmt;
use std::io::{self, BufRead, Cursor, ErrorKind::*, IoSlice, IoSliceMut, Seek};
use std::net::{Ipv4Addr, Ipv6Addr};
use std::num::{IntErrorKind, ParseIntError};
use std::panic::{Location, PanicHookInfo};
use std::path::{Path, PathBuf};
use std::str::{Utf8Chunk, Utf8Chunks};

fn strings() {
    let mut text = String::from("añb");
    show! { "str";
        "floor_char_boundary ceil_char_boundary" => [0, 2, 9].map(|at| (text.floor_char_boundary(at), text.ceil_char_boundary(at))),
        "split_at_checked split_at_mut_checked" => (text.split_at_checked(2).is_none(), text.split_at_mut_checked(3)),
        "trim_ascii trim_ascii_start trim_ascii_end" => const { [" a ".trim_ascii(), " a ".trim_ascii_start(), " a ".trim_ascii_end()] },
        "from_utf8 from_utf8_unchecked" => const { (str::from_utf8(b"a"), unsafe { str::from_utf8_unchecked(b"b") }) },
        "from_utf8_mut from_utf8_unchecked_mut" => (str::from_utf8_mut(&mut [200]), unsafe { str::from_utf8_unchecked_mut(&mut [99]).len() }),
        "CharIndices::offset" => { let mut places = text.char_indices(); places.nth(1); places.offset() },
        "Utf8Chunks Utf8Chunk Utf8Chunk::valid Utf8Chunk::invalid" => { let parts: Utf8Chunks = b"a\xffb".utf8_chunks(); parts.map(|part: Utf8Chunk| (part.valid(), part.invalid())).collect::<Vec<_>>() },
    }
    show! { "slice";
        "utf8_chunks" => b"\xc0a\xc0".utf8_chunks().count(),
        "trim_ascii trim_ascii_start trim_ascii_end" => const { [b" a ".trim_ascii(), b" a ".trim_ascii_start(), b" a ".trim_ascii_end()] },
    }
    show! { "string::String";
        "extend_from_within" => { text.extend_from_within(1..); &text },
        "into_raw_parts" => { let (start, length, room) = text.into_raw_parts(); unsafe { String::from_raw_parts(start, length, room) } },
    }
    show! { "char"; "MIN MAX_LEN_UTF8 MAX_LEN_UTF16" => (char::MIN, char::MAX_LEN_UTF8, char::MAX_LEN_UTF16), }
    show_const! { "";
        "char::is_lowercase char::is_uppercase char::from_u32_unchecked" => ('é'.is_lowercase(), 'é'.is_uppercase(), unsafe { char::from_u32_unchecked(65) }),
        "str::from_utf8_mut str::from_utf8_unchecked_mut" => (std::str::from_utf8_mut(&mut [200]).is_ok(), unsafe { std::str::from_utf8_unchecked_mut(&mut [99]).len() }),
        "fmt::Arguments::as_str" => { const fn text(of: fmt::Arguments) -> Option<&'static str> { of.as_str() } size_of_val(&text) },
        "char::is_digit" => 'f'.is_digit(16),
        "char::make_ascii_lowercase char::make_ascii_uppercase" => { let (mut a, mut b) = ('A', 'b'); a.make_ascii_lowercase(); b.make_ascii_uppercase(); (a, b) },
        "u8::make_ascii_lowercase u8::make_ascii_uppercase" => { let (mut a, mut b) = (b'A', b'b'); a.make_ascii_lowercase(); b.make_ascii_uppercase(); (a, b) },
        "num::ParseIntError::kind" => { const fn why(error: &ParseIntError) -> &IntErrorKind { error.kind() } size_of_val(&why) },
        "str::as_bytes_mut str::as_mut_ptr" => unsafe { let mut bytes = *b"ab"; let text = str::from_utf8_unchecked_mut(&mut bytes); *text.as_mut_ptr() += 1; text.as_bytes_mut()[1] += 1; bytes },
        "string::String::len string::String::capacity string::String::is_empty" => { let text = String::new(); ((text.len(), text.capacity(), text.is_empty()), text) },
        "string::String::as_str string::String::as_mut_str string::String::as_bytes" => { let mut text = String::new(); ((text.as_str().len(), text.as_mut_str().len(), text.as_bytes().len()), text) },
        "string::String::as_mut_vec string::String::into_bytes" => { let mut text = String::new(); (unsafe { text.as_mut_vec().len() }, text.into_bytes()) },
        "ffi::CStr::from_ptr" => unsafe { std::ffi::CStr::from_ptr(c"hi".as_ptr()) },
    }
    show! { "impl";
        "FromStr" => "c".parse::<c_str::CString>(),
        "PartialEq" => (Path::new("a/b") == "a/b", Path::new("a/b") == "a//b/", PathBuf::from("a") == String::from("b"), "a" == Path::new("a")),
    }
}

fn formats() {
    let both = |value: &dyn fmt::Debug| format!("{value:?} {value:#?}");
    let greeting: fmt::FromFn<_> = fmt::from_fn(|f| f.pad("hi"));
    show! { "fmt";
        "from_fn FromFn" => format!("{greeting:>4} {greeting:?}"),
        "DebugList::finish_non_exhaustive" => both(&[fmt::from_fn(|f| f.debug_list().entries([1, 2]).finish_non_exhaustive())]),
        "DebugSet::finish_non_exhaustive" => both(&fmt::from_fn(|f| f.debug_set().entry(&1).finish_non_exhaustive())),
        "DebugMap::finish_non_exhaustive" => both(&fmt::from_fn(|f| f.debug_map().entry(&1, &2).finish_non_exhaustive())),
        "DebugTuple::finish_non_exhaustive" => both(&fmt::from_fn(|f| f.debug_tuple("T").field(&1).finish_non_exhaustive())),
    }
}

fn foreign() {
    let shown: os_str::Display = os_str::OsStr::new("née").display();
    let no_end: c_str::FromBytesUntilNulError =
        c_str::CStr::from_bytes_until_nul(b"a").unwrap_err();
    let early: c_str::NulError = c_str::CString::new("a\0").unwrap_err();
    let missing: c_str::FromVecWithNulError =
        c_str::CString::from_vec_with_nul(vec![1]).unwrap_err();
    let not_text: c_str::IntoStringError = c"\xff".to_owned().into_string().unwrap_err();
    show! { "ffi";
        "CStr::count_bytes c_str c_str::CStr c_str::CString" => const { c"abc".count_bytes() },
        "c_str::FromBytesUntilNulError c_str::NulError c_str::FromVecWithNulError c_str::IntoStringError" => (no_end, early.nul_position(), missing.into_bytes(), not_text.into_cstring()),
        "OsStr::display os_str os_str::OsStr os_str::Display" => format!("{shown:>5} {shown:?}"),
        "OsString::leak os_str::OsString" => os_str::OsString::from("a").leak(),
    }
    let added = |(path, ending): (&str, &str)| {
        let mut path = PathBuf::from(path);
        (path.add_extension(ending), path)
    };
    show! { "path";
        "PathBuf::add_extension" => [("a.tar", "gz"), ("d/a/", "b"), ("a", ""), ("/", "b"), ("a/..", "b")].map(added),
        "Path::with_added_extension Path::file_prefix" => (Path::new("a.b").with_added_extension("c"), Path::new("d/a.b.c").file_prefix()),
        "PathBuf::leak absolute" => (PathBuf::from("a").leak(), std::path::absolute("/a/./b").ok()),
    }
    show! { "fs"; "exists" => ["/", "/no such file"].map(|path| std::fs::exists(path).ok()), }
    const LOCAL: Ipv6Addr = Ipv6Addr::from_segments([0xfe80, 1, 2, 3, 4, 5, 6, 7]);
    show! { "net::Ipv4Addr"; "BITS from_bits to_bits from_octets" => const { (Ipv4Addr::BITS, Ipv4Addr::from_bits(258), Ipv4Addr::from_octets([1, 2, 3, 4]).to_bits()) }, }
    show! { "net::Ipv6Addr";
        "BITS from_bits to_bits from_octets from_segments" => const { (Ipv6Addr::BITS, Ipv6Addr::from_bits(LOCAL.to_bits() + 1), Ipv6Addr::from_octets(LOCAL.octets())) },
        "is_unicast_link_local is_unique_local" => const { (LOCAL.is_unicast_link_local(), LOCAL.is_unique_local()) },
    }
}

fn streams() {
    let mut input = Cursor::new("ab,cd");
    let (mut one, mut two) = ([1, 2], [3, 4]);
    show! { "io";
        "BufRead::skip_until Seek::seek_relative" => (input.skip_until(b',').ok(), input.seek_relative(-1).ok(), input.position()),
        "Error::downcast" => io::Error::other(fmt::Error).downcast::<fmt::Error>().ok(),
        "IoSlice::advance IoSlice::advance_slices" => { let mut all = &mut [IoSlice::new(&one), IoSlice::new(&two)][..]; all[0].advance(1); IoSlice::advance_slices(&mut all, 2); all[0].to_vec() },
        "IoSliceMut::advance IoSliceMut::advance_slices" => { let mut all = &mut [IoSliceMut::new(&mut one), IoSliceMut::new(&mut two)][..]; all[0].advance(1); IoSliceMut::advance_slices(&mut all, 2); all[0].to_vec() },
    }
    show! { "io::ErrorKind";
        "ArgumentListTooLong CrossesDevices Deadlock DirectoryNotEmpty ExecutableFileBusy" => [ArgumentListTooLong, CrossesDevices, Deadlock, DirectoryNotEmpty, ExecutableFileBusy],
        "FileTooLarge HostUnreachable InvalidFilename IsADirectory NetworkDown" => [FileTooLarge, HostUnreachable, InvalidFilename, IsADirectory, NetworkDown],
        "NetworkUnreachable NotADirectory NotSeekable ReadOnlyFilesystem" => [NetworkUnreachable, NotADirectory, NotSeekable, ReadOnlyFilesystem],
        "ResourceBusy StaleNetworkFileHandle StorageFull TooManyLinks" => [ResourceBusy, StaleNetworkFileHandle, StorageFull, TooManyLinks],
    }
    show_const! { "io";
        "Cursor::new Cursor::get_ref Cursor::position" => (*Cursor::new(1).get_ref(), Cursor::new(1).position()),
        "empty repeat sink" => (io::empty(), io::repeat(1), io::sink()),
    }
}

fn panics() {
    std::panic::set_hook(Box::new(|info: &PanicHookInfo| {
        show! { "panic"; "PanicHookInfo PanicHookInfo::payload_as_str" => info.payload_as_str(), }
    }));
    let count = std::hint::black_box(1);
    _ = std::panic::catch_unwind(|| panic!("plain"));
    _ = std::panic::catch_unwind(|| panic!("{count} formatted"));
    _ = std::panic::catch_unwind(|| std::panic::panic_any(count));
    const HERE: &Location = Location::caller();
    show_const! { "panic::Location"; "caller file line column" => (HERE.file(), HERE.line(), HERE.column()), }
}

fn main() {
    strings();
    formats();
    foreign();
    streams();
    if cfg!(not(compiled)) {
        panics();
    }
}
