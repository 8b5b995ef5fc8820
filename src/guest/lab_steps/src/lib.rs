//! The tracer behind "Step through". src/inspect/steps/instrument.ts puts calls of it into a
//! program, and docs/stepping.md says why nothing that it reads can be moved or freed.
//!
//! All of it is interpreted at every step, so it writes plain words through raw pointers. It does
//! not use the program's allocator, since the program may be counting allocations.
#![feature(specialization, layout_for_ptr, thread_local)]
#![allow(incomplete_features)]

mod collections;
mod plan;
mod pointers;
mod scalars;
mod stack;
mod value;
mod wire;

pub use stack::{declare, end, enter, give, hold, pass, step};
pub use value::{field, record, Shape};
