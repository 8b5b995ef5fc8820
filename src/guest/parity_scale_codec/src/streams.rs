//! Every value passes through here, and the code generator removes few calls and checks. Hence
//! the raw pointers.
use crate::Error;
use std::intrinsics::{copy_nonoverlapping, offset};
use std::mem::ManuallyDrop;
use std::ptr::slice_from_raw_parts;

const TOO_SHORT: &str = "Not enough data to fill buffer";

pub trait Input {
    fn remaining_len(&mut self) -> Result<Option<usize>, Error>;

    fn read(&mut self, into: &mut [u8]) -> Result<(), Error>;

    fn read_byte(&mut self) -> Result<u8, Error> {
        let mut byte = [0];
        self.read(&mut byte)?;
        Ok(byte[0])
    }
}

impl Input for &[u8] {
    fn remaining_len(&mut self) -> Result<Option<usize>, Error> {
        Ok(Some(self.len()))
    }

    fn read(&mut self, into: &mut [u8]) -> Result<(), Error> {
        let (have, want) = (self.len(), into.len());
        if want > have {
            return Err(TOO_SHORT.into());
        }
        // SAFETY: `want` bytes lie within both slices.
        unsafe {
            copy_nonoverlapping(self.as_ptr(), into.as_mut_ptr(), want);
            *self = &*slice_from_raw_parts(offset(self.as_ptr(), want), have - want);
        }
        Ok(())
    }

    fn read_byte(&mut self) -> Result<u8, Error> {
        let [first, rest @ ..] = *self else {
            return Err(TOO_SHORT.into());
        };
        *self = rest;
        Ok(*first)
    }
}

pub trait Output {
    fn write(&mut self, bytes: &[u8]);

    fn push_byte(&mut self, byte: u8) {
        self.write(&[byte]);
    }
}

impl<W: std::io::Write> Output for W {
    fn write(&mut self, bytes: &[u8]) {
        self.write_all(bytes).expect("Codec outputs are infallible");
    }
}

/// A `Vec<u8>` taken apart.
pub(crate) struct Buffer {
    start: *mut u8,
    len: usize,
    capacity: usize,
}

impl Buffer {
    pub(crate) fn new() -> Self {
        Self::from_vec(Vec::with_capacity(256))
    }

    fn from_vec(bytes: Vec<u8>) -> Self {
        let mut bytes = ManuallyDrop::new(bytes);
        Buffer {
            start: bytes.as_mut_ptr(),
            len: bytes.len(),
            capacity: bytes.capacity(),
        }
    }

    pub(crate) fn into_vec(self) -> Vec<u8> {
        // SAFETY: these are the parts of a vector, and `len` bytes of it have been written.
        unsafe { Vec::from_raw_parts(self.start, self.len, self.capacity) }
    }

    fn grow(&mut self, more: usize) {
        let mut bytes = Buffer { ..*self }.into_vec();
        bytes.reserve(more);
        *self = Self::from_vec(bytes);
    }
}

impl Output for Buffer {
    fn write(&mut self, bytes: &[u8]) {
        let more = bytes.len();
        if self.len + more > self.capacity {
            self.grow(more);
        }
        // SAFETY: there is room for `more` bytes.
        unsafe { copy_nonoverlapping(bytes.as_ptr(), offset(self.start, self.len), more) };
        self.len += more;
    }

    fn push_byte(&mut self, byte: u8) {
        if self.len == self.capacity {
            self.grow(1);
        }
        // SAFETY: there is room for one byte.
        unsafe { *offset(self.start, self.len) = byte };
        self.len += 1;
    }
}
