title: Bring 2021 up to date
level: medium
minutes: 10
task: |
  This simulation of a herd was written for edition 2021, and its manifest now says 2024. Make it compile
  without changing its behaviour or its edition. It is graded in checked mode, so a data race fails.

  - `breed(parent: &Animal) -> Animal` gives an animal of the next generation, with the next unused id. Ids
    start at 1 and are never repeated, even when several threads breed at once.
  - `census() -> String` gives a text such as `3 born`, with the number of calls to `breed` so far.
  - `herd_size` gives that number too. C programs call it, so it must still be exported under that name.
  - `crowded(fields: &BTreeMap<char, u32>) -> Vec<char>` gives, in order, the fields with more than 10 animals.
hints:
  - Some errors hide others. Fix what is reported, and run again. Two exported functions with one name could
    be confused at link time, which is why `no_mangle` now has to be marked unsafe.
  - Formatting `BORN` takes a reference to a `static mut`, which 2024 refuses. An `AtomicU32` in a plain
    `static` needs no `unsafe`, and `fetch_add` returns the value from before the addition.
  - 'The closure of `filter` is given a reference to the pair. Either write every `&`, as in `|&(_, &count)|`,
    or write none and use `**count`.'
explanation: |
  `cargo fix --edition` would have dealt with two of the three changes, by wrapping the attribute in `unsafe(…)` and by adding the
  `&` to the pattern. It cannot fix the `static mut`, because that takes a decision about the design.

  That refusal points at a real fault: two threads in the old `breed` could race, and be given the same id.
  `fetch_add` reads and raises the counter in one step. A `load` followed by a `store` would compile, and
  would bring the race back.
checked: true
rejects:
  - name: The edition is still 2024, where a returned impl Trait borrows its arguments
    code: 'fn keep(_: &str) -> impl Sized {} let mut text = String::new(); let kept = keep(&text); text.clear(); drop(kept);'
    errors: [E0502]
