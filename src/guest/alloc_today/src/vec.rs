pub use old::vec::*;

use core::fmt::{self, Debug};
use core::ops::{Range, RangeBounds};

core_today::__extend! {
    impl[T] Vec<T> {
        pub fn pop_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> {
            if predicate(self.last_mut()?) { self.pop() } else { None }
        }

        pub fn push_mut(&mut self, value: T) -> &mut T {
            self.insert_mut(self.len(), value)
        }

        #[track_caller]
        pub fn insert_mut(&mut self, index: usize, element: T) -> &mut T {
            self.insert(index, element);
            &mut self[index]
        }

        #[track_caller]
        pub fn extract_if<F, R>(&mut self, range: R, filter: F) -> ExtractIf<'_, T, F>
        where
            F: FnMut(&mut T) -> bool,
            R: RangeBounds<usize>,
        {
            let length = self.len();
            let unseen = core::slice::range(range, ..length);
            // SAFETY: a shorter length only hides elements. If the iterator leaks, so do they.
            unsafe { self.set_len(unseen.start) };
            ExtractIf { vec: self, unseen, length, filter }
        }
    }
}

/// The vector holds what has been kept so far. After it comes a gap, and then the elements from
/// `unseen.start` up to `length`.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct ExtractIf<'a, T, F> {
    vec: &'a mut Vec<T>,
    unseen: Range<usize>,
    length: usize,
    filter: F,
}

impl<T, F> ExtractIf<'_, T, F> {
    /// Moves the next `count` elements over the gap, and so back into the vector.
    fn keep(&mut self, count: usize) {
        let (base, kept) = (self.vec.as_mut_ptr(), self.vec.len());
        // SAFETY: callers count only elements that are left, and the gap lies before them.
        unsafe {
            base.add(self.unseen.start).copy_to(base.add(kept), count);
            self.vec.set_len(kept + count);
        }
        self.unseen.start += count;
    }
}

impl<T, F: FnMut(&mut T) -> bool> Iterator for ExtractIf<'_, T, F> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        while !self.unseen.is_empty() {
            // SAFETY: an unseen element is whole, and once it is read it becomes part of the gap.
            unsafe {
                let element = self.vec.as_mut_ptr().add(self.unseen.start);
                if (self.filter)(&mut *element) {
                    self.unseen.start += 1;
                    return Some(element.read());
                }
            }
            self.keep(1);
        }
        None
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.unseen.len()))
    }
}

impl<T, F> Drop for ExtractIf<'_, T, F> {
    fn drop(&mut self) {
        self.keep(self.length - self.unseen.start);
    }
}

impl<T: Debug, F> Debug for ExtractIf<'_, T, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ExtractIf").finish_non_exhaustive()
    }
}
