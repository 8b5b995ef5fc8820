title: Now playing
level: easy
minutes: 8
task: |
  The compiler refuses all three functions of this music player. Each needs a different fix. Keep
  their parameters, and change a return type where you need to.

  - `caption(number: u32, title: &str)` gives the number, a full stop, a space and the title, such as
    `3. Rain`.
  - `longest(titles: &[String; 3])` gives the title with the most bytes, or the first of those that
    tie. It must not copy any text: the caller gets a reference to the title in the array.
  - `skip(playing: &mut String, next: String) -> String` makes `next` the song that is playing, and
    returns the one that was. It must not copy the text of either.

  To find out whether text was copied, the checks look at where it is in memory.
hints:
  - For each function, ask who should own the result. Is it new text, text that the caller already
    has, or text that is changing hands?
  - '`caption` makes new text, so it returns a `String`. `longest` only points at a title, so both its
    result and `best` can be a `&String`.'
  - '`skip` may take the old song only if it leaves another in the same step. That is what
    `std::mem::replace(playing, next)` does.'
explanation: |
  The text of a caption is made inside the function, so it has to be moved out to the caller. The
  longest title already has an owner that outlives the call, so a reference is enough. `skip` really
  does take a value from behind a reference, which is allowed because `mem::replace` fills the place
  at once. A `clone` would have made the last two compile, at the price of a copy that nobody needs.
