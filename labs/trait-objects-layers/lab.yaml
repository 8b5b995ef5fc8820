title: Charges in layers
level: hard
minutes: 15
task: |
  `Capped<C>` wraps any charge with static dispatch. Make it work with charges that are chosen while
  the program runs, too.

  - Implement `Charge` for `Box<C>`, for every `C` that is a `Charge`, sized or not.
  - Let `total(charge, amount)` accept a `&dyn Charge` as well as a reference to a concrete charge. It
    keeps its type parameter, so that `total::<dyn Charge>` and `total::<Flat>` can both be called.
  - Finish `build(words: &[&str]) -> Option<Box<dyn Charge>>`. It starts from `Flat(0)`, and each word
    wraps what has been built so far. `add` wraps it in `Plus` with an `extra` of 5, and `cap` wraps it
    in `Capped` with a `most` of 8. Any other word makes the result `None`.
hints:
  - Every type parameter is `Sized` unless you say otherwise, and `dyn Charge` is not.
  - In the implementation for `Box<C>`, `self.on(amount)` would call itself forever. Reach the value
    inside with `self.as_ref()`.
  - 'Declare `let mut charge: Box<dyn Charge>`. In the loop, move it into a wrapper, box that, and assign
    the result back.'
explanation: |
  The forwarding implementation makes a boxed object a `Charge` like any other, so the generic
  wrappers accept it unchanged. Each iteration of the loop makes a `Plus<Box<dyn Charge>>` or a
  `Capped<Box<dyn Charge>>`, and then boxes it as a `Box<dyn Charge>`, which hides that type. The
  variable keeps one type however deep the layers go, which generics alone could not manage.
