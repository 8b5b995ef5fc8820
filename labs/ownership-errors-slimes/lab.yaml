title: Slimes that split
level: medium
minutes: 7
task: |
  A dungeon keeps the size of each slime in a vector. `split_slimes(slimes: &mut Vec<u32>)` plays one
  round. Its arithmetic is right, but the borrow checker refuses it. Fix it, and keep the signature.

  - Each slime of size 10 or more splits. A new slime gets half of the size, rounded down, and the old
    one keeps the rest and stays in its place.
  - The new slimes go at the end, in the order of the slimes that they came from.
  - No slime splits twice in a round, and a new slime does not split in the round that made it,
    however large it is.

  So `[25, 4, 10]` becomes `[13, 4, 5, 12, 5]`.

  In the starter, `&mut *slimes` borrows the vector that `slimes` points to.
hints:
  - The loop borrows the vector from its first iteration to its last, and `push` needs it too. Could the
    new slimes wait somewhere else until the loop is over?
  - Make an empty vector with `Vec::new()` before the loop, and push to that one.
  - After the loop, `slimes.append(&mut born)` moves the new slimes across. A loop over
    `0..slimes.len()` would work too.
explanation: |
  Changing each element through the loop's own reference is fine. Only the `push` collides with the
  loop, because it might move the elements. Keeping the new slimes in a second vector ends the
  collision, and also settles a question that the starter left open: the loop cannot visit them. A
  loop over `0..slimes.len()` has the same effect, since its range is fixed at the start.
  `while index < slimes.len()` compiles too, but it goes on to split the new slimes.
