use crate::host::{host_nanoseconds, host_sleep};
use libc::timespec;

const SECOND: i64 = 1_000_000_000;

pub fn nanoseconds(time: &timespec) -> i64 {
    time.tv_sec
        .saturating_mul(SECOND)
        .saturating_add(time.tv_nsec)
}

#[no_mangle]
unsafe extern "C" fn clock_gettime(clock: i32, time: &mut timespec) -> i32 {
    let now = host_nanoseconds((clock == libc::CLOCK_REALTIME).into());
    (time.tv_sec, time.tv_nsec) = (now / SECOND, now % SECOND);
    0
}

#[no_mangle]
unsafe extern "C" fn nanosleep(time: &timespec, _left: *mut timespec) -> i32 {
    host_sleep(nanoseconds(time));
    0
}
