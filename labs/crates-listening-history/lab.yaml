title: Sum up a listening history
level: easy
minutes: 10
task: |
  `plays` holds the artist of each song that somebody played, in order. Write three functions. Each
  takes a few lines with `itertools`, which is already in `Cargo.toml`.

  - `roll_call(plays: &[&str]) -> String` names each artist once, in the order in which they were
    first played, with a comma and a space between names.
  - `binges<'a>(plays: &[&'a str]) -> Vec<(&'a str, usize)>` gives, in order, each run of three or
    more plays in a row by one artist, with its length. An artist can have several runs.
  - `chart<'a>(plays: &[&'a str], places: usize) -> Vec<(&'a str, usize)>` gives the most played artists with
    their numbers of plays, highest first. Artists with equal numbers are in the order that `str`
    sorts in. It has `places` entries, or fewer if there are not that many artists.

  With no plays, each result is empty. These are from the documentation of `Itertools`, shortened:

  ```text
  fn dedup_with_count(self) -> impl Iterator<Item = (usize, Self::Item)>
  fn counts(self) -> HashMap<Self::Item, usize>
  fn sorted_by_key<K: Ord>(self, f: impl FnMut(&Self::Item) -> K) -> vec::IntoIter<Self::Item>
  ```
hints:
  - Bring the trait into scope with `use itertools::Itertools;`. `plays.iter().copied()` yields `&str`
    in place of `&&str`.
  - '`unique` looks at all earlier items, and `dedup_with_count` only at neighbours. Note that it puts
    the count first.'
  - A `HashMap` has no order, so sort its pairs by the key `(Reverse(count), artist)`, with
    `std::cmp::Reverse`. Then `take(places)`.
explanation: |
  The three functions need three meanings of "the same": seen before (`unique`), next to each other
  (`dedup_with_count`) and anywhere (`counts`). Choosing the method is most of the work.

  `counts` returns a `HashMap`, whose order changes from run to run. Sorting by the count alone would
  leave ties in that order, so the name is part of the key.
