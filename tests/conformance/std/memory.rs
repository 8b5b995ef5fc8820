include!("show.rs");

use std::alloc::Layout;
use std::cell::*;
use std::mem::{self, MaybeUninit};
use std::num::NonZero;
use std::pin::Pin;
use std::ptr::{self, NonNull};
use std::rc::Rc;
use std::sync::*;
use std::task::{Context, Poll, RawWaker, Waker};

macro_rules! owners {
    ($($owner:literal $pointer:ident)*) => {$(
        show! { $owner;
            "new_zeroed new_zeroed_slice assume_init" => unsafe { ($pointer::<u8>::new_zeroed().assume_init(), $pointer::<[u8]>::new_zeroed_slice(2).assume_init()) },
            "new_uninit new_uninit_slice" => (size_of_val(&*$pointer::<u32>::new_uninit()), $pointer::<[u8]>::new_uninit_slice(3).len()),
        }
    )*};
}

fn allocations() {
    owners!("boxed::Box" Box "rc::Rc" Rc "sync::Arc" Arc);
    show! { "boxed::Box"; "write" => Box::write(Box::new_uninit(), 5), }
    let mut numbers = [MaybeUninit::<u8>::uninit(); 2];
    let mut texts = [const { MaybeUninit::<String>::uninit() }; 1];
    show! { "slice";
        "write_copy_of_slice assume_init_mut assume_init_ref" => unsafe { numbers.write_copy_of_slice(&[1, 2]); numbers.assume_init_mut()[0] = 3; numbers.assume_init_ref() },
        "write_clone_of_slice assume_init_drop" => { let copy = texts.write_clone_of_slice(&["a".into()]).concat(); unsafe { texts.assume_init_drop() }; copy },
    }
    let parts = |layout: Layout| (layout.size(), layout.align());
    let odd = Layout::from_size_align(6, 4).unwrap();
    show! { "alloc::Layout";
        "dangling_ptr" => odd.dangling_ptr(),
        "repeat" => [0, 1, 3, usize::MAX].map(|n| odd.repeat(n).map(|(all, step)| (parts(all), step))),
        "repeat_packed extend_packed" => (odd.repeat_packed(3).map(parts), odd.extend_packed(odd).map(parts)),
    }
    show_const! { "alloc::Layout"; "array for_value pad_to_align" => (Layout::array::<u16>(3).is_ok(), Layout::for_value("abc").pad_to_align().size()), }
    show_const! { "mem";
        "swap replace size_of_val align_of_val" => { let (mut a, mut b) = (1u16, 2); mem::swap(&mut a, &mut b); (mem::replace(&mut a, 3), a, size_of_val(&b), align_of_val(&b)) },
        "MaybeUninit::write MaybeUninit::as_mut_ptr MaybeUninit::assume_init_mut" => unsafe { let mut n = MaybeUninit::uninit(); n.write(1); *n.as_mut_ptr() += 1; *n.assume_init_mut() },
    }
}

fn pointers() {
    let mut cells = [10u32, 20, 30, 40];
    let whole: *mut [u32] = &raw mut cells;
    let first = whole.cast::<u32>();
    let start = NonNull::new(first).unwrap();
    let eight = NonZero::new(8).unwrap();
    unsafe {
        let third = start.add(2);
        show! { "pointer";
            "addr map_addr with_addr is_aligned" => (*first.map_addr(|at| at + 4), *first.cast_const().with_addr(first.addr() + 8), first.is_aligned()),
            "len is_empty as_array as_mut_array" => (whole.len(), whole.is_empty(), whole.cast_const().as_array::<3>(), *whole.as_mut_array::<4>().unwrap()),
            "as_mut_unchecked as_ref_unchecked" => { *first.as_mut_unchecked() += 1; (first.as_ref_unchecked(), first.cast_const().as_ref_unchecked()) },
            "offset_from_unsigned byte_offset_from_unsigned" => (first.add(3).offset_from_unsigned(first), first.add(3).byte_offset_from_unsigned(first), first.cast_const().byte_offset_from_unsigned(first)),
            "expose_provenance" => first.expose_provenance() == first.cast_const().expose_provenance(),
        }
        show! { "ptr";
            "with_exposed_provenance with_exposed_provenance_mut" => (*ptr::with_exposed_provenance::<u32>(first.addr()), *ptr::with_exposed_provenance_mut::<u32>(first.addr())),
            "dangling dangling_mut without_provenance without_provenance_mut" => const { (ptr::dangling::<u32>(), ptr::dangling_mut::<u16>(), ptr::without_provenance::<u8>(9), ptr::without_provenance_mut::<u8>(7)) },
            "fn_addr_eq" => { let f = main as fn(); (ptr::fn_addr_eq(f, f), ptr::fn_addr_eq(f, pointers as fn())) },
        }
        show! { "ptr::NonNull";
            "add sub offset read" => third.sub(1).offset(2).read(),
            "byte_add byte_sub byte_offset read_unaligned read_volatile" => (start.byte_add(8).byte_sub(4).read_unaligned(), start.byte_offset(12).read_volatile()),
            "offset_from byte_offset_from offset_from_unsigned byte_offset_from_unsigned" => (start.offset_from(third), start.byte_offset_from(third), third.offset_from_unsigned(start), third.byte_offset_from_unsigned(start)),
            "write write_unaligned write_volatile write_bytes" => { start.write(1); start.add(1).write_unaligned(2); third.write_volatile(3); third.add(1).write_bytes(1, 1); (*whole).to_vec() },
            "copy_to copy_from" => { start.copy_to(start.add(1), 2); start.copy_from(third, 1); (*whole).to_vec() },
            "copy_to_nonoverlapping copy_from_nonoverlapping" => { third.add(1).copy_to_nonoverlapping(start, 1); third.copy_from_nonoverlapping(start.add(1), 1); (*whole).to_vec() },
            "replace swap drop_in_place" => { start.swap(third); start.drop_in_place(); (start.replace(6), third.read()) },
            "addr map_addr with_addr" => (start.map_addr(|at| at.saturating_add(4)).read(), start.with_addr(third.addr()).read()),
            "align_offset is_aligned is_empty" => (start.align_offset(4), start.is_aligned(), NonNull::new(whole).unwrap().is_empty()),
            "from_ref from_mut" => const { (NonNull::from_ref(&1).read(), NonNull::from_mut(&mut 2).read()) },
            "expose_provenance with_exposed_provenance without_provenance" => (NonNull::<u32>::with_exposed_provenance(start.expose_provenance()).read(), NonNull::<u8>::without_provenance(eight)),
        }
    }
    show_const! { "pointer";
        "as_ref as_mut is_null" => unsafe { let p: *mut u8 = &mut 1; *p.as_mut().unwrap() += 1; (*p.as_ref().unwrap(), p.is_null()) },
        "write write_bytes write_unaligned swap" => unsafe { let mut a = [0u8; 3]; let p = &raw mut a as *mut u8; p.write_bytes(1, 3); p.write(2); p.add(1).write_unaligned(3); p.swap(p.add(2)); a },
        "copy_to copy_from copy_to_nonoverlapping copy_from_nonoverlapping" => unsafe { let mut a = [1u8, 2, 3]; let p = &raw mut a as *mut u8; p.copy_to(p.add(1), 2); p.copy_from(p.add(2), 1); p.copy_to_nonoverlapping(p.add(1), 1); p.copy_from_nonoverlapping(&9, 1); a },
    }
    show_const! { "ptr";
        "write write_bytes write_unaligned replace" => unsafe { let p: *mut u8 = &mut 0; ptr::write_bytes(p, 1, 1); ptr::write(p, *p + 1); ptr::write_unaligned(p, *p + 1); ptr::replace(p, 0) },
        "copy copy_nonoverlapping swap swap_nonoverlapping" => unsafe { let (mut a, mut b) = (0u8, 0); ptr::copy(&1, &mut a, 1); ptr::copy_nonoverlapping(&2, &mut b, 1); ptr::swap(&mut a, &mut b); ptr::swap_nonoverlapping(&mut a, &mut 5, 1); (a, b) },
        "slice_from_raw_parts_mut NonNull::slice_from_raw_parts" => (ptr::slice_from_raw_parts_mut(ptr::null_mut::<u8>(), 2).len(), NonNull::<[u8]>::slice_from_raw_parts(NonNull::dangling(), 3).len()),
        "NonNull::new NonNull::as_mut" => unsafe { *NonNull::new(&mut 4).unwrap().as_mut() },
    }
}

fn cells() {
    let count = Cell::new(1);
    let mut lazy = LazyCell::new(|| vec![1]);
    show! { "cell";
        "Cell::update" => (count.update(|n| n + 1), &count),
        "Cell::as_array_of_cells" => Cell::new([1, 2]).as_array_of_cells(),
        "UnsafeCell::from_mut" => *UnsafeCell::from_mut(&mut 3).get_mut(),
        "LazyCell LazyCell::new LazyCell::get LazyCell::get_mut" => (LazyCell::get(&lazy).is_none(), LazyCell::get_mut(&mut lazy).is_none(), &lazy),
        "LazyCell::force LazyCell::force_mut" => { LazyCell::force_mut(&mut lazy).push(2); lazy.push(3); (LazyCell::force(&lazy), LazyCell::get(&lazy), &lazy) },
        "LazyCell" => { let broken: LazyCell<u8> = LazyCell::new(|| panic!("first")); (panic_of!(*broken + 1), panic_of!(*broken + 1), *LazyCell::<u8>::default()) },
    }
    show_const! { "cell";
        "Cell::into_inner RefCell::into_inner UnsafeCell::into_inner UnsafeCell::get_mut" => (Cell::new(1).into_inner(), RefCell::new(2).into_inner(), UnsafeCell::new(3).into_inner(), *UnsafeCell::new(4).get_mut()),
        "Cell::get Cell::get_mut Cell::replace" => { let mut cell = Cell::new(1); *cell.get_mut() += 1; (cell.replace(5), cell.get()) },
        "Cell::from_mut Cell::as_slice_of_cells" => { let all: &mut [u8] = &mut [1, 2]; Cell::from_mut(all).as_slice_of_cells()[1].get() },
    }
}

fn threads() {
    static NAMES: LazyLock<Vec<&str>> = LazyLock::new(|| vec!["one"]);
    let mut lazy = LazyLock::new(|| vec![1]);
    let (once, slot, broken) = (Once::new(), OnceLock::new(), Once::new());
    show! { "sync";
        "LazyLock LazyLock::new LazyLock::get LazyLock::get_mut" => (LazyLock::get(&NAMES), LazyLock::get_mut(&mut lazy).is_none(), &lazy),
        "LazyLock::force LazyLock::force_mut" => { LazyLock::force_mut(&mut lazy).push(2); lazy.push(3); (std::thread::spawn(|| NAMES.len()).join().ok(), LazyLock::force(&NAMES), &lazy) },
        "Once::wait Once::wait_force OnceLock::wait" => std::thread::scope(|scope| { let waiter = scope.spawn(|| { once.wait(); once.wait_force(); *slot.wait() }); once.call_once(|| ()); slot.get_or_init(|| 4); waiter.join().ok() }),
        "Once::wait" => (panic_of!(broken.call_once(|| panic!("first"))), panic_of!(broken.wait())),
    }
    show! { "thread"; "Builder::spawn_unchecked" => unsafe { std::thread::Builder::new().spawn_unchecked(|| slot.get().copied()) }.unwrap().join().ok(), }
}

async fn thrice(
    a: impl AsyncFn(u8) -> u8,
    mut b: impl AsyncFnMut(),
    c: impl AsyncFnOnce() -> u8,
) -> u8 {
    b().await;
    a(c().await).await
}

fn tasks() {
    let noop = Waker::noop();
    let mut calls = 0;
    let work = thrice(async |n: u8| n * 2, async || calls += 1, async || 4);
    let done: Poll<u8> = std::pin::pin!(work).poll(&mut Context::from_waker(noop));
    show! { "ops"; "AsyncFn AsyncFnMut AsyncFnOnce" => (done, calls), }
    show! { "task::Waker"; "noop new data vtable" => unsafe { Waker::new(ptr::without_provenance(5), noop.vtable()) }.data(), }
    show! { "future"; "Ready::into_inner" => std::future::ready(3).into_inner(), }
    show! { "pin"; "Pin::as_deref_mut" => Pin::new(&mut Box::pin(2)).as_deref_mut(), }
    show_const! { "task";
        "Context::from_waker Context::waker" => size_of_val(Context::from_waker(Waker::noop()).waker()),
        "Waker::from_raw" => { const fn wrap(raw: RawWaker) -> Waker { unsafe { Waker::from_raw(raw) } } size_of_val(&wrap) },
    }
    show_const! { "pin::Pin";
        "new into_inner get_mut get_ref into_ref" => (*Pin::into_inner(Pin::new(&1)), *Pin::new(&mut 2).get_mut(), *Pin::new(&mut 3).into_ref().get_ref()),
        "new_unchecked into_inner_unchecked get_unchecked_mut" => unsafe { (*Pin::into_inner_unchecked(Pin::new_unchecked(&1)), *Pin::new(&mut 2).get_unchecked_mut()) },
        "static_ref static_mut" => (Pin::static_ref(&1), Pin::<&mut [u8; 0]>::static_mut(&mut []).get_mut().len()),
    }
}

fn main() {
    allocations();
    pointers();
    cells();
    if cfg!(not(compiled)) {
        threads();
    }
    tasks();
    show! { "hint";
        "assert_unchecked cold_path" => const { unsafe { std::hint::assert_unchecked(true) }; std::hint::cold_path() },
        "select_unpredictable" => [true, false].map(|which| std::hint::select_unpredictable(which, 'a', 'b')),
    }
    show_const! { "";
        "hint::black_box" => std::hint::black_box(1),
        "any::TypeId::of" => size_of_val(&std::any::TypeId::of::<u8>()),
    }
}
