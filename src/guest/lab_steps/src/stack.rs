//! The calls that are running, their variables, and which of those have been moved.

use crate::{plan, value, wire};
use std::io::Write;
use std::ptr::{null, null_mut};

extern "Rust" {
    fn miri_backtrace_size(flags: u64) -> usize;
}

const SLOTS: usize = 1 << 13;
/// However deep the calls go, this many of the outermost are shown.
const OUTERMOST: usize = 2;
const NO_SITE: u64 = u64::MAX;
/// An edge's key is the next site, or this for code that std calls back, or a function's above it.
const CALLBACK: u64 = 1 << 32;

const READ: u64 = 0;
const MOVED: u64 = 1;
const UNSET: u64 = 2;
const UNREAD: u64 = 3;

/// One bit for each place that the function ever moves.
#[derive(Clone, Copy)]
struct Moves {
    moved: u64,
    /// Those that the MIR moves on only some of the ways here.
    unsure: u64,
}

#[derive(Clone, Copy)]
struct Call {
    function: u64,
    serial: u64,
    /// The interpreter's own count, which has std's frames too.
    depth: usize,
    /// Its callers may hold a value that is half freed, as those of a destructor do.
    hides_callers: bool,
    site: u64,
    first_slot: usize,
    at_site: Moves,
    /// As they are inside the call that it is making.
    now: Moves,
}

#[derive(Clone, Copy)]
struct Slot {
    variable: u64,
    place: *const (),
    show: unsafe fn(*const (), bool),
}

const NONE: Moves = Moves {
    moved: 0,
    unsure: 0,
};

static mut STACK: *mut Call = null_mut();
static mut HELD: *mut Slot = null_mut();
static mut TOP: *mut Call = null_mut();
static mut CALL_COUNT: usize = 0;
static mut SLOT_COUNT: usize = 0;
static mut SERIAL: u64 = 0;
static mut STEPS: u64 = 0;
static mut STARTED: bool = false;
static mut FINISHED: bool = false;
static mut UNWINDING: bool = false;

/// Off in other threads, in a destructor that a panic runs, and once the trace is cut.
#[thread_local]
static mut ON: bool = false;

#[inline(always)]
unsafe fn call(index: usize) -> *mut Call {
    STACK.add(index)
}

#[inline(always)]
unsafe fn slot(index: usize) -> *mut Slot {
    HELD.add(index)
}

/// The moves after going from the call's site to `key`, where the plan has such an edge.
unsafe fn after(call: *const Call, key: u64) -> Option<Moves> {
    if (*call).site == NO_SITE {
        return None;
    }
    let site = plan::at(plan::SITES) as usize + 2 * (*call).site as usize;
    let mut edge = plan::at(site) as usize;
    while plan::at(edge) != NO_SITE {
        if plan::at(edge) == key {
            let Moves { moved, unsure } = (*call).at_site;
            let (kept, set) = (plan::at(edge + 1), plan::at(edge + 2));
            return Some(Moves {
                moved: moved & kept | set,
                unsure: unsure & kept & !set | plan::at(edge + 3),
            });
        }
        edge += 4;
    }
    None
}

unsafe fn cut() {
    (ON, FINISHED) = (false, true);
    wire::begin(wire::CUT);
    wire::send();
}

pub enum Frame {
    Traced,
    /// It turned the tracer off until it returns.
    Muting,
    Ignored,
}

/// Begins a function or a closure. `name` is the same for all functions of one name.
pub fn enter(function: u32, name: u32, is_destructor: bool) -> Frame {
    unsafe {
        if !STARTED {
            STARTED = true;
            wire::open();
            plan::load();
            // Each call takes a step before it makes another.
            STACK = wire::reserve(plan::at(plan::MOST_STEPS) as usize + 1);
            HELD = wire::reserve(SLOTS);
            ON = true;
        }
        if !ON {
            return Frame::Ignored;
        }
        if std::thread::panicking() {
            report_panic();
            ON = false;
            return Frame::Muting;
        }
        let depth = miri_backtrace_size(0);
        let is_direct = CALL_COUNT > 0 && depth == (*TOP).depth + 1;
        if CALL_COUNT > 0 {
            let mut during = None;
            if is_direct {
                during = after(TOP, CALLBACK + name as u64);
            }
            if let None = during {
                during = after(TOP, CALLBACK);
            }
            (*TOP).now = match during {
                Some(moves) => moves,
                None => (*TOP).at_site,
            };
        }
        SERIAL += 1;
        TOP = call(CALL_COUNT);
        *TOP = Call {
            function: function as u64,
            serial: SERIAL,
            depth,
            hides_callers: is_destructor || !is_direct && plan::at(plan::WARY) != 0,
            site: NO_SITE,
            first_slot: SLOT_COUNT,
            at_site: NONE,
            now: NONE,
        };
        CALL_COUNT += 1;
        Frame::Traced
    }
}

/// Tells the page how many calls were running when the panic began.
unsafe fn report_panic() {
    if !UNWINDING {
        UNWINDING = true;
        wire::begin(wire::PANIC);
        wire::word(CALL_COUNT as u64);
        wire::word(if CALL_COUNT > 0 { (*TOP).site } else { 0 });
        wire::send();
    }
}

impl Drop for Frame {
    fn drop(&mut self) {
        unsafe {
            match self {
                Frame::Traced if ON => {
                    if std::thread::panicking() {
                        report_panic();
                    }
                    CALL_COUNT -= 1;
                    TOP = call(CALL_COUNT.saturating_sub(1));
                }
                Frame::Muting => ON = !FINISHED,
                _ => {}
            }
        }
    }
}

/// Declared just after its variable, and so dropped just before it.
pub struct Held(usize);

impl Drop for Held {
    fn drop(&mut self) {
        unsafe {
            if ON {
                SLOT_COUNT = self.0;
            }
        }
    }
}

#[inline(always)]
unsafe fn push(variable: u32, place: *const (), show: unsafe fn(*const (), bool)) -> Held {
    let index = SLOT_COUNT;
    if ON && index == SLOTS {
        cut();
    }
    if ON {
        *slot(index) = Slot {
            variable: variable as u64,
            place,
            show,
        };
        SLOT_COUNT = index + 1;
    }
    Held(index)
}

pub fn hold<T>(variable: u32, place: *const T) -> Held {
    unsafe { push(variable, place as *const (), value::variable::<T>) }
}

/// For a `let` without a value. Its address can be taken only once it has one.
pub fn declare(variable: u32) -> Held {
    unsafe { push(variable, null(), value::variable::<()>) }
}

/// Follows an assignment to the whole of a variable.
pub fn give<T>(variable: u32, held: &Held, place: *const T) {
    unsafe {
        if ON {
            *slot(held.0) = Slot {
                variable: variable as u64,
                place: place as *const (),
                show: value::variable::<T>,
            };
        }
    }
}

/// Notes which way the program went, and takes no step.
pub fn pass(site: u32) {
    unsafe {
        if ON {
            if let Some(moves) = after(TOP, site as u64) {
                (*TOP).at_site = moves;
            }
            (*TOP).site = site as u64;
        }
    }
}

/// Takes its step when it is dropped: after a block's last expression, and before its variables go.
pub struct End(u32);

pub fn end(site: u32) -> End {
    End(site)
}

impl Drop for End {
    fn drop(&mut self) {
        if !std::thread::panicking() {
            step(self.0);
        }
    }
}

pub fn step(site: u32) {
    unsafe {
        if !ON {
            return;
        }
        if STEPS == plan::at(plan::MOST_STEPS) {
            return cut();
        }
        STEPS += 1;
        UNWINDING = false;
        pass(site);
        (*TOP).now = (*TOP).at_site;
        if plan::at(plan::FLUSHES) != 0 {
            // This may call the program's own allocator.
            ON = false;
            let _ = std::io::stdout().flush();
            ON = true;
        }
        if plan::at(plan::MARKS_STDERR) != 0 {
            wire::mark_stderr();
        }
        send_calls();
    }
}

/// From the innermost outwards, so that a large value further out cannot use up the step's share.
unsafe fn send_calls() {
    wire::begin(wire::STEP);
    value::begin();
    let inner = plan::at(plan::MOST_FRAMES) as usize - OUTERMOST;
    let (mut index, mut end, mut readable) = (CALL_COUNT, SLOT_COUNT, true);
    while index > 0 {
        index -= 1;
        let call = call(index);
        if index < OUTERMOST || index + inner >= CALL_COUNT {
            wire::word(index as u64);
            send_call(call, end, readable);
        }
        readable &= !(*call).hides_callers;
        end = (*call).first_slot;
    }
    wire::send();
}

unsafe fn send_call(call: *const Call, end: usize, readable: bool) {
    let Call {
        site,
        first_slot,
        now,
        ..
    } = *call;
    wire::word((*call).function);
    wire::word((*call).serial);
    wire::word(site);
    wire::word(now.moved);
    wire::word(now.unsure);
    wire::word((end - first_slot) as u64);
    let followed = if call == TOP {
        plan::at(plan::at(plan::SITES) as usize + 2 * site as usize + 1)
    } else {
        0
    };
    let mut index = first_slot;
    while index < end {
        let Slot {
            variable,
            place,
            show,
        } = *slot(index);
        // Its bit among those followed, the moves that empty it, those of its parts, and their list.
        let entry = plan::at(plan::VARIABLES) as usize + 4 * variable as usize;
        let holes = plan::at(entry + 3) as usize;
        wire::word(variable);
        if place as usize == 0 {
            wire::word(UNSET);
        } else if now.moved & plan::at(entry + 1) != 0 {
            wire::word(MOVED);
        } else if !readable || holes == 0 || value::is_spent() {
            wire::word(UNREAD);
        } else {
            wire::word(READ);
            value::avoid(now.moved & plan::at(entry + 2), holes);
            show(place, followed & plan::at(entry) != 0);
        }
        index += 1;
    }
}
