title: Two jugs, or the same one twice
level: medium
minutes: 9
task: |
  A puzzle game has three jugs and three bags. Both of its moves borrow two elements of one array, and
  the borrow checker refuses them. Fix them, and keep their signatures.

  - `pour(jugs: &mut [u32; 3], from: usize, to: usize) -> u32` pours from one jug into another, until
    the first is empty or the second is full. It returns the litres poured. Every jug holds at most 8
    litres, the constant `FULL`.
  - `tip(bags: &mut [String; 3], from: usize, to: usize)` tips one bag into another. Each letter is an
    item. The letters of `from` go after those of `to`, and `from` is left empty.

  The indexes are always 0, 1 or 2, but the player may choose **the same one twice**. Then nothing
  changes, and `pour` returns 0.
hints:
  - Neither function needs both references at once. Work out what has to move, and then change one
    element at a time.
  - Follow each function with `from` equal to `to`. The simplest way to get that case right is to test
    for it first, and `return`.
  - In `pour`, use `jugs[from]` and `jugs[to]` directly. In `tip`,
    `let items = std::mem::take(&mut bags[from]);` gives you the letters and empties the bag.
explanation: |
  `pour` copies two numbers out to find the amount, and then makes two separate changes, so no
  reference is kept. `tip` moves the text into a variable of its own, after which only one bag is
  borrowed. With equal indexes it takes the letters out and puts them straight back.

  Equal indexes are the very case that the compiler was guarding against. If you clone the letters,
  append them, and then clear `from`, the program compiles, and a bag tipped into itself loses
  everything. `get_disjoint_mut` is a good answer too, once that case has been dealt with.
