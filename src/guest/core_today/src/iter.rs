pub use core::iter::*;

use core::mem;

pub fn chain<A, B>(a: A, b: B) -> Chain<A::IntoIter, B::IntoIter>
where
    A: IntoIterator,
    B: IntoIterator<Item = A::Item>,
{
    a.into_iter().chain(b)
}

/// While it lives, the peeked item has been moved out, and must be skipped without being dropped.
struct Emptied<'a, I: Iterator>(&'a mut Peekable<I>);

impl<I: Iterator> Drop for Emptied<'_, I> {
    fn drop(&mut self) {
        mem::forget(self.0.next());
    }
}

crate::__extend! {
    impl[I: Iterator] Peekable<I> {
        pub fn next_if_map<R>(&mut self, f: impl FnOnce(I::Item) -> Result<R, I::Item>) -> Option<R> {
            let slot: *mut I::Item = self.peek_mut()?;
            // SAFETY: the guard forgets the original, unless it is overwritten first.
            let item = unsafe { slot.read() };
            let guard = Emptied(self);
            match f(item) {
                Ok(result) => Some(result),
                Err(item) => {
                    // SAFETY: the slot is valid, and what it holds is no longer owned.
                    unsafe { core::ptr::write(guard.0.peek_mut()?, item) };
                    mem::forget(guard);
                    None
                }
            }
        }

        pub fn next_if_map_mut<R>(&mut self, f: impl FnOnce(&mut I::Item) -> Option<R>) -> Option<R> {
            let result = f(self.peek_mut()?)?;
            self.next();
            Some(result)
        }
    }
}

// The negative impls tell the compiler that the old, general ones cannot apply.
impl<T> !ExactSizeIterator for Repeat<T> {}
impl<F> !ExactSizeIterator for RepeatWith<F> {}

impl<T: Clone> ExactSizeIterator for Take<Repeat<T>> {}
impl<A, F: FnMut() -> A> ExactSizeIterator for Take<RepeatWith<F>> {}

impl<T: Clone> DoubleEndedIterator for Take<Repeat<T>> {
    fn next_back(&mut self) -> Option<T> {
        self.next()
    }
}
