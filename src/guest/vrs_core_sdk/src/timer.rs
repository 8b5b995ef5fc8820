use crate::error::RuntimeError;
use crate::node::{self, bytes};
use crate::CallResult;
use std::time::Duration;

const LONGEST_DELAY: u64 = 365 * 24 * 60 * 60;
const MOST_ARGUMENT_BYTES: usize = 1 << 20;
const LONGEST_NAME: usize = 1024;

/// Unix seconds.
pub fn now() -> u64 {
    unsafe { node::now_timestamp() }
}

pub fn _set_timer(delay: Duration, handler: &[u8], arguments: &[u8]) -> CallResult<()> {
    let seconds = delay.as_secs();
    let refusal = if arguments.len() > MOST_ARGUMENT_BYTES {
        "params size exceeds maximum allowed size"
    } else if seconds > LONGEST_DELAY {
        "delay exceeds maximum allowed size"
    } else if handler.len() > LONGEST_NAME {
        "func size exceeds maximum allowed size"
    } else if unsafe { node::timer_set_delay(seconds as u32, bytes(handler), bytes(arguments)) }
        == 0
    {
        return Ok(());
    } else {
        "timer queue is full"
    };
    Err(RuntimeError::TimerError(refusal.to_string()))
}

/// src/nucleus/source/explain.ts words the warning that using this gives.
#[doc(hidden)]
#[deprecated]
pub fn __old_timer_form() {}

#[macro_export]
macro_rules! set_timer {
    ($delay:expr, $handler:ident $(, $argument:expr)* $(,)?) => {
        $crate::timer::_set_timer(
            $delay,
            stringify!($handler).as_bytes(),
            &::vrs_core_sdk::codec::Encode::encode(&($($argument,)*)),
        )
    };
    ($delay:expr, $handler:ident($($argument:expr),* $(,)?) $(,)?) => {{
        $crate::timer::__old_timer_form();
        $crate::set_timer!($delay, $handler $(, $argument)*)
    }};
}
