title: One account, many spellings
level: medium
minutes: 8
task: |
  People write the same account number as `GB12 3456` and as `gb123456`. `Iban` keeps the text as it
  was typed, and its `==` rightly ignores spaces and ASCII case. Even so, the map in `main` does not
  find the account.

  Fix `Iban` so that it works as the key of a `HashMap`. Leave its field and the meaning of `==` as
  they are. The hash must still depend on every character that matters to `==`.
hints:
  - What does the derived `Hash` feed to the hasher? What does `eq` compare?
  - 'Remove `Hash` from the derive, and write `impl Hash for Iban` with
    `fn hash<H: Hasher>(&self, state: &mut H)`. Hash what `canonical` returns.'
explanation: |
  `eq` and `hash` now both go through `canonical`, so they cannot drift apart. Hashing nothing at
  all would also make equal keys hash alike, but every key would collide and each lookup would
  search the whole map.
