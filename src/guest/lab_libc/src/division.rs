/// One digit of a long division in base 2³²: the digit, and what is left over. The divisor's top
/// bit is set, so a guess from its upper half is at most 2 too large.
#[inline(always)]
fn step(left: u64, next_digit: u64, divisor: u64) -> (u64, u64) {
    let (upper, lower) = (divisor >> 32, divisor & 0xffff_ffff);
    let mut digit = left / upper;
    let mut rest = left - digit * upper;
    while rest >> 32 == 0 && (digit >> 32 != 0 || digit * lower > (rest << 32 | next_digit)) {
        digit -= 1;
        rest += upper;
    }
    let left = (left << 32 | next_digit).wrapping_sub(digit.wrapping_mul(divisor));
    (digit, left)
}

/// x86's `div` with a dividend of 128 bits. As there, `high` is less than `divisor`.
#[no_mangle]
extern "C" fn lab_divide_wide(high: u64, low: u64, divisor: u64) -> u64 {
    let shift = divisor.leading_zeros();
    let high = high << shift | (low >> 1) >> (63 - shift);
    let (low, divisor) = (low << shift, divisor << shift);
    let (first, left) = step(high, low >> 32, divisor);
    first << 32 | step(left, low & 0xffff_ffff, divisor).0
}
