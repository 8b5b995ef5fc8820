title: Notice every change
level: medium
minutes: 9
task: |
  `Tracked<T>` wraps a record and remembers whether it needs saving. Finish it, for any `T`.

  - It dereferences to its `T`, for reading and for writing.
  - Any mutable access through it marks it as changed. Reading does not, and a new one is unchanged.
  - `Tracked::save(&mut tracked) -> bool` says whether it was marked, and clears the mark.
  - The record may have a method called `save` of its own. `tracked.save()` must reach that one.
hints:
  - Every change has to go through one method of one trait. Set the flag there.
  - 'A function whose first parameter is `this: &mut Self`, and not `&mut self`, cannot be called
    with a dot. So it never hides a method of the record.'
explanation: |
  The compiler calls `deref_mut` for every mutable use, so no caller can forget the flag. It is set
  whether or not the caller then changes anything, which errs on the safe side. `save` is an
  associated function for the same reason as `Rc::strong_count`: a wrapper for any `T` cannot know
  which method names are taken.
