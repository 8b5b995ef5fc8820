//! The interface of `vrs-core-sdk` 0.2, over a node's imports. A type here has the traits that it
//! has there and no more, so that what compiles here builds with Cargo.

mod account;
mod attributes;
pub mod error;
pub mod http;
pub mod io;
mod node;
pub mod storage;
pub mod timer;
pub mod tss;

pub use account::AccountId32 as AccountId;
pub use io::{_eprint, _print, nucleus_id};
pub use lazy_static;
pub use parity_scale_codec as codec;
pub use scale_info;

#[doc(hidden)]
pub use lab_nucleus::{__arguments, __refuse, __respond};

pub const BUFFER_LEN: usize = 64 * 1024;
pub const NO_MORE_DATA: i32 = 0;

pub type CallResult<T> = Result<T, error::RuntimeError>;
pub type NucleusId = AccountId;

/// `#[derive(Encode, Decode)]`, in the form that the guest codec takes it.
macro_rules! scale {
    ($name:ident $($variants:tt)*) => {
        crate::codec::Encode!([] $name [] [] $($variants)*);
        crate::codec::Decode!([] $name [] [] $($variants)*);
    };
}
use scale;
