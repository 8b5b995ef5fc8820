//! The language of today that editions 2021 and 2024 share.

use std::convert::Infallible;
use std::fmt::{Debug, Display};
use std::task::{Context, Waker};

fn patterns() {
    for text in ["7", "70", "x"] {
        match text {
            digits
                if let Ok(n) = digits.parse::<u8>()
                    && n > 9 =>
            {
                println!("large {n}")
            }
            digits if let Ok(n) = digits.parse::<u8>() => println!("small {n}"),
            _ => println!("no number"),
        }
    }
    let grade = |score: u8| match score {
        ..50 => 'F',
        50..80 => 'C',
        80.. => 'A',
    };
    let Ok(sure) = Ok::<u8, Infallible>(80);
    println!("{:?}", [49, 50, sure].map(grade));
}

const fn double(value: &mut f64) {
    *value = (*value * 2.0).abs().max(0.5);
}

const extern "C" fn three() -> u8 {
    3
}

static BASE: u8 = three();
const NEAR: &u8 = &BASE;

#[repr(u128)]
enum Huge {
    Bit = 1 << 100,
}

#[repr(C)]
struct Frame {
    kind: u8,
    size: (u32,),
}

fn constants() {
    let area = const {
        let mut side = -1.25;
        double(&mut side);
        side
    };
    let empty: [Option<String>; _] = [const { None }, const { None }];
    println!(
        "{area} {NEAR} {empty:?} {:?}",
        vec![const { None::<u8> }; 2]
    );
    let mut frame = Frame {
        kind: 1,
        size: (2,),
    };
    let size = &raw mut frame.size.0;
    unsafe { *size += u32::from(*&raw const frame.kind) };
    println!(
        "{} {} {}",
        frame.size.0,
        std::mem::offset_of!(Frame, size.0),
        Huge::Bit as u128
    );
}

trait Shape: Debug + std::any::Any {}
impl Shape for u8 {}

#[diagnostic::on_unimplemented(message = "not a unit")]
trait Unit {}
#[diagnostic::do_not_recommend]
impl<T: Shape> Unit for T {}

fn list(_: impl Unit, items: impl Iterator<Item: Display>) {
    items.for_each(|item| println!("{item}"));
}

fn places(text: &str) -> impl Iterator<Item = usize> + use<> {
    0..text.len()
}

fn copies<'a, T: Clone>(items: &'a [T], _: &str) -> Option<impl use<'a, T> + Iterator<Item = T>> {
    Some(items.iter().cloned())
}

fn traits() {
    let shape: Box<dyn Shape> = Box::new(5);
    let any: Box<dyn std::any::Any> = shape;
    println!("{:?}", any.downcast_ref::<u8>());
    let text = String::from("ab");
    let (places, copies) = (places(&text), copies(&[8, 9], &text));
    drop(text);
    list(1, places.chain(copies.into_iter().flatten()));
}

async fn twice(mut step: impl AsyncFnMut(&str) -> usize) -> usize {
    step("a").await + step("bc").await
}

fn closures() {
    let mut seen = String::new();
    let work = twice(async |text: &str| {
        seen += text;
        seen.len()
    });
    let done = std::future::Future::poll(
        std::pin::pin!(work),
        &mut Context::from_waker(Waker::noop()),
    );
    println!("{done:?}");
}

mod exported {
    #[unsafe(no_mangle)]
    extern "C" fn add_both(a: i32, b: i32) -> i32 {
        a + b
    }

    #[cfg_attr(true, unsafe(export_name = "seven_of_ours"))]
    extern "C" fn seven() -> i32 {
        7
    }
}

unsafe extern "C" {
    /// Safe to call, with no `unsafe` block.
    pub safe fn add_both(_: i32, _: i32) -> i32;
    #[link_name = "seven_of_ours"]
    safe fn seven() -> i32;
    unsafe fn strlen(text: *const std::ffi::c_char) -> usize;
}

macro_rules! older {
    ($value:expr_2021) => {
        $value
    };
}

/// A name of the learner's own keeps its meaning, unless today's std has a better claim to it.
mod own_names {
    pub trait Maybe: Sized {
        fn is_none_or(self, _: fn(u8) -> bool) -> &'static str {
            "ours"
        }
        fn is_multiple_of(self, _: i8) -> &'static str {
            "ours"
        }
    }
    impl<T> Maybe for T {}

    pub fn size_of<T>() -> String {
        format!("no {}", std::any::type_name::<T>())
    }
    #[derive(Debug)]
    pub struct Future;
}

fn names() {
    use own_names::*;
    println!(
        "{:?}",
        (Some(1).is_none_or(|n| n > 0), 1.is_none_or(|n| n > 0))
    );
    println!("{:?}", (4u8.is_multiple_of(2), 4i8.is_multiple_of(2)));
    println!("{} {:?} {}", size_of::<u8>(), Future, align_of::<u16>());
}

#[cfg(false)]
fn main() {}

#[cfg(not(false))]
#[allow(
    mismatched_lifetime_syntaxes,
    reason = "a lint that is newer than the page"
)]
fn main() {
    #[expect(unused_variables)]
    let unused = "unsafe extern { #[no_mangle] use<'a> }"; // extern "C" {}
    patterns();
    constants();
    traits();
    closures();
    names();
    println!("{} {}", add_both(seven(), older!(1)), unsafe {
        strlen(c"abc".as_ptr())
    });
    let _: Option<&dyn core::error::Error> = None;
}
