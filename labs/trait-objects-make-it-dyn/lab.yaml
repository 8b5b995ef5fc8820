title: Make the trait fit a vtable
level: medium
minutes: 10
task: |
  `main` wants a list of `Box<dyn Journal>`, but each of the trait's three functions prevents it. Fix
  the trait and both implementations, keeping what they do.

  - `Plain::open()` and `Numbered::open()` still work, and `open` stays in the trait, so that generic
    code can call `J::open()`.
  - `record` can be called on an object, with a reference to anything that has `Display`:
    `journal.record(&40)`. It returns the line, as now.
  - `fork` can be called on an object. It returns a `Box<dyn Journal>` that carries on independently
    from the same state.
hints:
  - Objects never need `open`, so it can be left out of the vtable. The other two must stay in.
  - A type parameter can often be replaced by a trait object of its bound.
  - 'The three signatures end in `-> Self where Self: Sized`, `(&mut self, event: &dyn Display) -> String`
    and `-> Box<dyn Journal>`.'
explanation: |
  `where Self: Sized` would make the trait compatible on any of the three, but it hides the method from
  objects, so it suits only the constructor. `record` becomes one function by taking a trait object
  itself. `fork` is the usual way to clone an object: the implementation knows its own type, so it can
  make the copy and box it.
