title: Keys for a bank
kind: nucleus
level: medium
minutes: 15
task: |
  A bank stores two kinds of record: each account's overdraft limit, and its closing balance on each
  day. The endpoints in `src/lib.rs` are finished and locked. They get their keys from three
  functions in `src/keys.rs`, which are badly designed. Rewrite those.

  - `limit_key(account: &str) -> Vec<u8>` is where `set_limit` and `limit` keep the account's limit.
  - `history_key(account: &str, day: u32) -> Vec<u8>` is where `close_day` keeps that day's balance.
  - `history_prefix(account: &str) -> Vec<u8>` is what `history` lists: every key that starts with
    it, in key order.

  With your keys, `history` must give all of that account's days, earliest first, and nothing else.
  Closing a day again replaces its balance. Limits and balances never overwrite each other.

  A day is any `u32`. An account's name is any text: it may be empty or very long, begin with
  another account's name, or hold any punctuation.
hints:
  - Deploy, close days 1 and 256 for `ann` and day 2 for `anna`, and set a limit for `ann`. Look at
    the order of the keys under Storage, and at which of them start with `ann`.
  - There are three faults. Nothing marks the kind of record, nothing marks where the name ends, and
    the day's bytes are in the wrong order. A separator cannot end a name that may contain it.
  - Start the two kinds with `limit:` and `history:`. `account.encode()` is the name with its length
    in front. Follow that with `day.to_be_bytes()`.
explanation: |
  `limit:` and `history:` keep the kinds apart, since neither begins the other.

  In a history key the name is followed by the day, so its end has to be marked. `encode` puts the
  length first: `ann` and `anna` then differ in their first byte, and no name can be made to look
  like the start of another. In a limit key nothing follows the name and nobody lists by it, so its
  plain bytes are enough.

  The day is big-endian and always four bytes, so the order of the keys is the order of the days.
  `history_key` is built on `history_prefix`, so that the two cannot drift apart.
locked: [src/lib.rs]
