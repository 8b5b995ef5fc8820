title: Say what an iterator borrows
level: medium
minutes: 8
task: |
  This program was written for edition 2021, and its `main` no longer compiles. Fix the return types in
  `src/grid.rs`, and leave the parameters and the results as they are.

  - `Grid::rows(&self)` gives an iterator of the row numbers. It must not keep the grid borrowed, so that a
    caller can change the grid while looping over it.
  - `Grid::fitting(&self, words)` gives an iterator of the words that are no longer than the grid is wide. It
    borrows `words`, but must not keep the grid borrowed either.

  `src/main.rs` is locked. Keep the edition at 2024.
hints:
  - In edition 2024, a returned `impl Trait` is assumed to borrow from every reference parameter, including
    `&self`. A `use<…>` bound replaces that assumption with a list.
  - "`rows` borrows nothing, so its list is empty. `fitting` needs `use<'a>`. The old `+ 'a` does not
    remove `&self` from the list."
explanation: |
  Neither body ever kept a reference to the grid: `fitting` copies the width, and moves the copy into its
  closure. But callers are checked against the signature alone, so the signature has to say so. If the closure
  did use `self.width`, the compiler would now refuse the function itself.

  The new default suits the more common case, a method that returns an iterator over its own fields, which in
  2021 needed `+ '_`. `cargo fix --edition` adds `use<…>` where the meaning would otherwise change.
locked: [src/main.rs]
rejects:
  - name: The edition is still 2024, where a returned impl Trait borrows its arguments
    code: 'fn keep(_: &str) -> impl Sized {} let mut text = String::new(); let kept = keep(&text); text.clear(); drop(kept);'
    errors: [E0502]
