pub use core::slice::*;

use core::fmt;
use core::mem::{size_of, MaybeUninit};
use core::ops::{OneSidedRange, Range, RangeInclusive};
use core::ptr;
use core::str::{Utf8Chunks, Utf8Error};

use sealed::GetDisjointMutIndex;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum GetDisjointMutError {
    IndexOutOfBounds,
    OverlappingIndices,
}

impl fmt::Display for GetDisjointMutError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::IndexOutOfBounds => "an index is out of bounds",
            Self::OverlappingIndices => "there were overlapping indices",
        })
    }
}

impl core::error::Error for GetDisjointMutError {}

mod sealed {
    use super::*;

    pub trait GetDisjointMutIndex {
        /// The places that it covers, unless their end is too great for a `usize`.
        fn places(&self) -> Option<Range<usize>>;
    }

    impl GetDisjointMutIndex for usize {
        #[inline]
        fn places(&self) -> Option<Range<usize>> {
            Some(*self..self.checked_add(1)?)
        }
    }

    impl GetDisjointMutIndex for Range<usize> {
        #[inline]
        fn places(&self) -> Option<Range<usize>> {
            Some(self.clone())
        }
    }

    impl GetDisjointMutIndex for RangeInclusive<usize> {
        #[inline]
        fn places(&self) -> Option<Range<usize>> {
            let end = self.end().checked_add(1)?;
            (*self.start() < end).then_some(*self.start()..end)
        }
    }
}

crate::__extend! {
    impl[T] [T] {
        pub const fn as_array<const N: usize>(&self) -> Option<&[T; N]> {
            if self.len() == N { self.first_chunk() } else { None }
        }

        pub const fn as_mut_array<const N: usize>(&mut self) -> Option<&mut [T; N]> {
            if self.len() == N { self.first_chunk_mut() } else { None }
        }

        #[track_caller]
        pub fn element_offset(&self, element: &T) -> Option<usize> {
            assert!(size_of::<T>() > 0, "elements are zero-sized");
            let bytes = ptr::from_ref(element).addr().checked_sub(self.as_ptr().addr())?;
            let index = bytes / size_of::<T>();
            (bytes % size_of::<T>() == 0 && index < self.len()).then_some(index)
        }

        pub fn get_disjoint_mut<I, const N: usize>(
            &mut self,
            indices: [I; N],
        ) -> Result<[&mut I::Output; N], GetDisjointMutError>
        where
            I: GetDisjointMutIndex + SliceIndex<[T]>,
        {
            for (count, index) in indices.iter().enumerate() {
                let here = index.places().filter(|places| self.get(places.clone()).is_some());
                let here = here.ok_or(GetDisjointMutError::IndexOutOfBounds)?;
                let mut earlier = indices[..count].iter().filter_map(I::places);
                if earlier.any(|other| here.start < other.end && other.start < here.end) {
                    return Err(GetDisjointMutError::OverlappingIndices);
                }
            }
            // SAFETY: the loop has checked every index.
            Ok(unsafe { self.get_disjoint_unchecked_mut(indices) })
        }

        pub unsafe fn get_disjoint_unchecked_mut<I, const N: usize>(
            &mut self,
            indices: [I; N],
        ) -> [&mut I::Output; N]
        where
            I: GetDisjointMutIndex + SliceIndex<[T]>,
        {
            let whole = ptr::from_mut(self);
            indices.map(|index| &mut *whole.get_unchecked_mut(index))
        }

        pub fn split_off<'a, R: OneSidedRange<usize>>(self: &mut &'a Self, range: R) -> Option<&'a Self> {
            Self::take(self, range)
        }

        pub fn split_off_mut<'a, R: OneSidedRange<usize>>(self: &mut &'a mut Self, range: R) -> Option<&'a mut Self> {
            self.take_mut(range)
        }

        pub fn split_off_first<'a>(self: &mut &'a Self) -> Option<&'a T> {
            self.take_first()
        }

        pub fn split_off_first_mut<'a>(self: &mut &'a mut Self) -> Option<&'a mut T> {
            self.take_first_mut()
        }

        pub fn split_off_last<'a>(self: &mut &'a Self) -> Option<&'a T> {
            self.take_last()
        }

        pub fn split_off_last_mut<'a>(self: &mut &'a mut Self) -> Option<&'a mut T> {
            self.take_last_mut()
        }
    }

    impl[T, const N: usize] [[T; N]] {
        pub const fn as_flattened(&self) -> &[T] {
            let length = self.len().checked_mul(N).expect("slice len overflow");
            // SAFETY: arrays in a slice have no gaps between them.
            unsafe { from_raw_parts(self.as_ptr().cast(), length) }
        }

        pub const fn as_flattened_mut(&mut self) -> &mut [T] {
            let length = self.as_flattened().len();
            // SAFETY: as above.
            unsafe { from_raw_parts_mut(self.as_mut_ptr().cast(), length) }
        }
    }

    impl[T] [MaybeUninit<T>] {
        pub const unsafe fn assume_init_ref(&self) -> &[T] {
            from_raw_parts(self.as_ptr().cast(), self.len())
        }

        pub const unsafe fn assume_init_mut(&mut self) -> &mut [T] {
            from_raw_parts_mut(self.as_mut_ptr().cast(), self.len())
        }

        pub unsafe fn assume_init_drop(&mut self) {
            ptr::drop_in_place(self.assume_init_mut());
        }

        #[track_caller]
        pub const fn write_copy_of_slice(&mut self, src: &[T]) -> &mut [T] where T: Copy {
            assert!(self.len() == src.len(), "destination and source slices have different lengths");
            // SAFETY: the lengths are equal, and every element is written.
            unsafe {
                ptr::copy_nonoverlapping(src.as_ptr(), self.as_mut_ptr().cast(), src.len());
                self.assume_init_mut()
            }
        }

        #[track_caller]
        pub fn write_clone_of_slice(&mut self, src: &[T]) -> &mut [T] where T: Clone {
            assert!(self.len() == src.len(), "destination and source slices have different lengths");
            for (slot, value) in self.iter_mut().zip(src) {
                slot.write(value.clone());
            }
            // SAFETY: every element has been written.
            unsafe { self.assume_init_mut() }
        }
    }

    impl[] [u8] {
        #[inline]
        pub fn utf8_chunks(&self) -> Utf8Chunks<'_> {
            Utf8Chunks::new(self)
        }
    }

    impl[] str {
        #[inline]
        pub const fn from_utf8(v: &[u8]) -> Result<&str, Utf8Error> {
            core::str::from_utf8(v)
        }

        #[inline]
        pub const fn from_utf8_mut(v: &mut [u8]) -> Result<&mut str, Utf8Error> {
            core::str::from_utf8_mut(v)
        }

        #[inline]
        pub const unsafe fn from_utf8_unchecked(v: &[u8]) -> &str {
            core::str::from_utf8_unchecked(v)
        }

        #[inline]
        pub const unsafe fn from_utf8_unchecked_mut(v: &mut [u8]) -> &mut str {
            core::str::from_utf8_unchecked_mut(v)
        }
    }
}
