pub use core::fmt::*;

use core::cell::Cell;

pub struct FromFn<F>(F);

pub const fn from_fn<F: Fn(&mut Formatter<'_>) -> Result>(f: F) -> FromFn<F> {
    FromFn(f)
}

impl<F: Fn(&mut Formatter<'_>) -> Result> Debug for FromFn<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        self.0(f)
    }
}

impl<F: Fn(&mut Formatter<'_>) -> Result> Display for FromFn<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        self.0(f)
    }
}

/// Ends a builder with `..`. The builder writes its separator, and is then made to fail, so that it
/// adds no comma or colon after the dots. `close` is written straight to its formatter.
///
/// # Safety
/// `word` must be the place of the `&mut Formatter` among the builder's words.
unsafe fn end_with_dots<Builder>(
    builder: &mut Builder,
    add: impl FnOnce(&mut Builder, &dyn Debug),
    close: &str,
    word: usize,
) -> Result {
    let written = Cell::new(Err(Error));
    let dots = from_fn(|f| {
        written.set(f.write_str(if f.alternate() { "..\n" } else { ".." }));
        Err(Error)
    });
    add(builder, &dots);
    written.get()?;
    (*core::ptr::from_mut(builder)
        .cast::<&mut Formatter<'_>>()
        .add(word))
    .write_str(close)
}

macro_rules! open_ended {
    ($($builder:ident $add:ident $close:literal $word:literal)*) => {
        crate::__extend! {$(
            impl['a, 'b: 'a] $builder<'a, 'b> {
                #[inline]
                pub fn finish_non_exhaustive(&mut self) -> Result {
                    // SAFETY: the conformance tests check the layout of each of these builders.
                    unsafe { end_with_dots(self, |builder, dots| _ = builder.$add(dots), $close, $word) }
                }
            }
        )*}
    };
}
open_ended!(DebugList entry "]" 0 DebugSet entry "}" 0 DebugMap key "}" 0 DebugTuple field ")" 1);
