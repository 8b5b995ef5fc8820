include!("show.rs");

use std::num::{NonZero, Saturating};
use std::sync::atomic::{Ordering::SeqCst, *};
use std::time::Duration;

macro_rules! either_sign {
    ($($int:ident)*) => {$({
        const SEVEN: $int = 7;
        let (least, most) = ($int::MIN, $int::MAX);
        show! { stringify!($int);
            "isqrt" => (const { SEVEN.isqrt() }, most.isqrt()),
            "midpoint" => [
                const { SEVEN.midpoint(2) }, least.midpoint(most), most.midpoint(most),
                most.midpoint(most - 1), least.midpoint(least + 1), least.midpoint(least + 3),
                least.midpoint(3),
            ],
            "strict_add strict_sub strict_mul" => const { SEVEN.strict_add(3).strict_sub(1).strict_mul(2) },
            "strict_div strict_rem strict_pow" => const { SEVEN.strict_pow(2).strict_div(4).strict_rem(5) },
            "strict_div_euclid strict_rem_euclid" => const { SEVEN.strict_div_euclid(2).strict_rem_euclid(2) },
            "strict_shl strict_shr strict_neg" => const { (SEVEN.strict_shl(3).strict_shr(1), $int::strict_neg(0)) },
            "unbounded_shl" => [const { SEVEN.unbounded_shl(2) }, most.unbounded_shl($int::BITS - 1), most.unbounded_shl($int::BITS)],
            "unbounded_shr" => [const { SEVEN.unbounded_shr(2) }, least.unbounded_shr(200), most.unbounded_shr($int::BITS)],
            "unchecked_add unchecked_sub unchecked_mul" => const { unsafe { SEVEN.unchecked_add(3).unchecked_sub(1).unchecked_mul(2) } },
            "unchecked_shl unchecked_shr" => const { unsafe { SEVEN.unchecked_shl(3).unchecked_shr(1) } },
        }
    })*};
}

macro_rules! pairs {
    ($($unsigned:ident $signed:ident)*) => {$({
        either_sign!($unsigned $signed);
        const NINE: $unsigned = 9;
        const MINUS: $signed = -9;
        const TEN: NonZero<$unsigned> = NonZero::new(10).unwrap();
        let (most, lowest, highest) = ($unsigned::MAX, $signed::MIN, $signed::MAX);
        let edges: [($unsigned, $signed); 5] = [(9, 4), (0, 1), (most, -1), (0, lowest), (most, highest)];
        show! { stringify!($unsigned);
            "is_multiple_of" => [const { NINE.is_multiple_of(3) }, NINE.is_multiple_of(2), NINE.is_multiple_of(0), $unsigned::is_multiple_of(0, 0)],
            "cast_signed" => const { $unsigned::MAX.cast_signed() },
            "checked_signed_diff" => [(0, most / 2 + 1), (most / 2 + 1, 0), (0, most), (9, 4)].map(|(a, b)| $unsigned::checked_signed_diff(a, b)),
            "checked_sub_signed saturating_sub_signed" => edges.map(|(a, b)| (a.checked_sub_signed(b), a.saturating_sub_signed(b))),
            "overflowing_sub_signed wrapping_sub_signed" => edges.map(|(a, b)| (a.overflowing_sub_signed(b), a.wrapping_sub_signed(b))),
            "strict_add_signed strict_sub_signed" => const { NINE.strict_add_signed(-2).strict_sub_signed(-5) },
            "carrying_add borrowing_sub" => (most.carrying_add(0, true), NINE.borrowing_sub(9, true)),
            "carrying_mul" => [most.carrying_mul(most, most), (most / 3).carrying_mul(most / 7, 99)],
            "carrying_mul_add" => [most.carrying_mul_add(most, most, most), (most / 5).carrying_mul_add(most - 8, 3, most)],
        }
        show! { stringify!($signed);
            "cast_unsigned" => const { MINUS.cast_unsigned() },
            "checked_isqrt" => const { (MINUS.checked_isqrt(), (-MINUS).checked_isqrt()) },
            "strict_abs unchecked_neg" => const { unsafe { MINUS.strict_abs().unchecked_neg() } },
            "strict_add_unsigned strict_sub_unsigned" => const { MINUS.strict_add_unsigned(20).strict_sub_unsigned(2) },
        }
        show! { "num::NonZero";
            "cast_signed cast_unsigned" => const { (NonZero::<$unsigned>::MAX.cast_signed(), TEN.cast_signed().cast_unsigned()) },
            "count_ones div_ceil isqrt midpoint" => const { (TEN.count_ones(), TEN.div_ceil(TEN.isqrt()), TEN.midpoint(TEN.isqrt())) },
        }
        show! { "impl";
            "DivAssign RemAssign" => { let mut n: $unsigned = 125; n /= TEN; n %= TEN; n },
            "Sum Product" => { let all = [Saturating(most), Saturating(2)]; (all.iter().sum::<Saturating<_>>(), all.into_iter().product::<Saturating<_>>()) },
        }
    })*};
}

macro_rules! floats {
    ($($float:ident)*) => {$({
        const X: $float = -1.5;
        show! { stringify!($float);
            "midpoint" => [const { X.midpoint(4.0) }, $float::MAX.midpoint($float::MAX), $float::from_bits(1).midpoint($float::from_bits(1)), X.midpoint($float::INFINITY)],
            "next_up next_down" => const { (X.next_up(), X.next_down()) },
            "consts::EULER_GAMMA consts::GOLDEN_RATIO" => (std::$float::consts::EULER_GAMMA, core::$float::consts::GOLDEN_RATIO),
        }
        show_const! { stringify!($float);
            "abs copysign signum" => [X.abs(), (-0.0 as $float).abs(), $float::copysign(2.0, X), X.signum(), $float::NAN.signum()],
            "min max" => [X.min(2.0), X.max(2.0), X.min($float::NAN), $float::NAN.max(X)],
            "clamp recip to_degrees to_radians" => [X.clamp(0.0, 1.0), X.recip(), X.to_degrees(), X.to_radians()],
            "classify is_finite is_infinite is_nan" => (X.classify(), X.is_finite(), X.is_infinite(), X.is_nan()),
            "is_normal is_subnormal is_sign_negative is_sign_positive" => (X.is_normal(), X.is_subnormal(), X.is_sign_negative(), X.is_sign_positive()),
            "to_bits from_bits to_be_bytes from_be_bytes" => ($float::from_bits(X.to_bits() + 1), $float::from_be_bytes(X.to_be_bytes())),
            "to_le_bytes from_ne_bytes to_ne_bytes from_le_bytes" => ($float::from_ne_bytes(X.to_le_bytes()), $float::from_le_bytes(X.to_ne_bytes())),
        }
    })*};
}

macro_rules! atomics {
    ($($atomic:ident $first:expr, $second:expr;)*) => {$({
        let owner = concat!("sync::atomic::", stringify!($atomic));
        let cell = $atomic::new($first);
        show! { owner;
            "update" => (cell.update(SeqCst, SeqCst, |_| $second), cell.load(SeqCst)),
            "try_update" => (cell.try_update(SeqCst, SeqCst, |_| None), cell.try_update(SeqCst, SeqCst, |_| Some($first)), cell.load(SeqCst)),
        }
        show_const! { owner;
            "from_ptr into_inner" => { let cell = $atomic::new($first); unsafe { $atomic::from_ptr(cell.as_ptr()) }; cell.into_inner() },
        }
    })*};
}

fn main() {
    pairs!(u8 i8 u16 i16 u32 i32 u64 i64 u128 i128 usize isize);
    floats!(f32 f64);
    atomics! {
        AtomicU8 1, 2; AtomicU16 1, 2; AtomicU32 1, 2; AtomicU64 1, 2; AtomicUsize 1, 2;
        AtomicI8 1, 2; AtomicI16 1, 2; AtomicI32 1, 2; AtomicI64 1, 2; AtomicIsize 1, 2;
        AtomicBool true, false; AtomicPtr std::ptr::null_mut::<u8>(), std::ptr::dangling_mut();
    }
    let pointer = AtomicPtr::<u32>::new(std::ptr::null_mut());
    show! { "sync::atomic";
        "AtomicBool::fetch_not" => AtomicBool::new(true).fetch_not(SeqCst),
        "AtomicPtr::fetch_ptr_add AtomicPtr::fetch_ptr_sub" => (pointer.fetch_ptr_add(5, SeqCst), pointer.fetch_ptr_sub(1, SeqCst)),
        "AtomicPtr::fetch_byte_add AtomicPtr::fetch_byte_sub" => (pointer.fetch_byte_add(5, SeqCst), pointer.fetch_byte_sub(1, SeqCst)),
        "AtomicPtr::fetch_or AtomicPtr::fetch_xor AtomicPtr::fetch_and" => (pointer.fetch_or(3, SeqCst), pointer.fetch_xor(1, SeqCst), pointer.fetch_and(6, SeqCst), &pointer),
    }
    const HOUR: Duration = Duration::from_hours(1);
    show! { "time::Duration";
        "from_hours from_mins abs_diff" => const { Duration::from_mins(1).abs_diff(HOUR) },
        "div_duration_f32 div_duration_f64" => const { (HOUR.div_duration_f32(Duration::from_mins(8)), HOUR.div_duration_f64(HOUR)) },
        "from_nanos_u128" => (const { Duration::from_nanos_u128(1 << 70) }, panic_of!(Duration::from_nanos_u128(u128::MAX))),
    }
    show_const! { "time::Duration"; "as_secs_f32 as_secs_f64" => (HOUR.as_secs_f32(), HOUR.as_secs_f64()), }
    show! { "num"; "NonZero" => (NonZero::new(0u8), "12".parse::<NonZero<i64>>()), }
    show! { "u8"; "strict_add strict_sub_signed" => (panic_of!(255u8.strict_add(1)), panic_of!(0u8.strict_sub_signed(1))), }
}
