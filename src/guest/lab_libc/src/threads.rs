//! What std asks about threads and signals, answered for one thread that never gets a signal.
//! `pthread_create` is left out on purpose.

use crate::host::*;
use std::ptr::addr_of_mut;

type Destructor = unsafe extern "C" fn(usize);

static mut DESTRUCTORS: Vec<(Destructor, usize)> = Vec::new();

#[no_mangle]
unsafe extern "C" fn __cxa_thread_atexit_impl(destructor: Destructor, value: usize) -> i32 {
    (*addr_of_mut!(DESTRUCTORS)).push((destructor, value));
    0
}

pub unsafe fn drop_thread_locals() {
    while !DESTRUCTORS.is_empty() {
        for (destructor, value) in std::mem::take(&mut *addr_of_mut!(DESTRUCTORS)) {
            destructor(value);
        }
    }
}

/// The linker makes each thread-local an ordinary static, and passes its address.
#[no_mangle]
extern "C" fn __tls_get_addr(address: usize) -> usize {
    address
}

/// Nothing else could wake this thread, so a wait lasts until its deadline or for ever.
#[no_mangle]
unsafe extern "C" fn syscall(
    number: i64,
    word: &u32,
    operation: i32,
    expected: u32,
    deadline: Option<&libc::timespec>,
) -> i64 {
    if number != libc::SYS_futex {
        return not_implemented();
    }
    if operation & !libc::FUTEX_PRIVATE_FLAG != libc::FUTEX_WAIT_BITSET || *word != expected {
        return 0;
    }
    let Some(deadline) = deadline else {
        host_end(End::Deadlock, 0)
    };
    host_sleep(crate::clock::nanoseconds(deadline) - host_nanoseconds(0));
    checked(-libc::ETIMEDOUT as i64)
}

/// Says that the signal is ignored, so std sets up no handler and no second stack for one.
#[no_mangle]
extern "C" fn sigaction(_signal: i32, _new: usize, old: Option<&mut libc::sigaction>) -> i32 {
    if let Some(old) = old {
        old.sa_sigaction = libc::SIG_IGN;
    }
    0
}

#[no_mangle]
extern "C" fn sysconf(name: i32) -> i64 {
    match name {
        libc::_SC_PAGESIZE => crate::pages::PAGE as i64,
        libc::_SC_NPROCESSORS_ONLN => 1,
        _ => -1,
    }
}

macro_rules! answer {
    ($answer:expr => $($name:ident)*) => {$(
        #[no_mangle]
        unsafe extern "C" fn $name() -> i64 {
            $answer
        }
    )*};
}

answer!(0 => poll fcntl signal sched_yield pthread_self pthread_attr_destroy);
answer!(not_implemented() => pthread_getattr_np pthread_attr_getstack sched_getaffinity);
answer!(not_implemented() => sigaltstack mmap64 mprotect munmap);
// std falls back on these only where `__cxa_thread_atexit_impl` is missing.
answer!(not_implemented() => pthread_key_create pthread_key_delete);
answer!(not_implemented() => pthread_getspecific pthread_setspecific);
