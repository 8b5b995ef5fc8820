title: An auction that closes itself
kind: nucleus
level: hard
minutes: 75
task: |
  Write the whole nucleus. Clients see these three types, with these fields in this order. What you store, and under
  which keys, is up to you.

  | Type | Fields |
  | --- | --- |
  | `Account` | `free: u64`, `held: u64` |
  | `Bid` | `bidder: String`, `points: u64` |
  | `Lot` | `seller: String`, `title: String`, `ends: u64`, `best: Option<Bid>`, `closed: bool` |

  **Members**

  - `#[post] join(name: String) -> Result<(), String>` makes an account with 100 free points and none held. It refuses
    a name that is taken, empty, or longer than 16 bytes.
  - `#[get] account(name: String) -> Result<Option<Account>, String>` gives `None` for a name that has not joined.

  **Lots**

  - `#[post] open(seller: String, title: String, seconds: u64) -> Result<u64, String>` opens a lot that `ends` that many
    seconds from now, in Unix time, and returns its id. Ids count from 1. It refuses a seller who is not a member, an
    empty title, and `seconds` below 60 or above 86,400.
  - `#[get] lot(id: u64) -> Result<Option<Lot>, String>` gives `None` for an unknown id.

  **Bids**

  - `#[post] bid(id: u64, bidder: String, points: u64) -> Result<(), String>` makes this the lot's `best` bid. Its points
    move from the bidder's `free` to `held`, and those of the previous best bid move back to its bidder's `free`.
  - It refuses an unknown or closed lot, a bidder who is not a member or is the seller, a bid of 0 or one that is not above
    the best, and a bid that the bidder cannot afford.
  - The best bidder may raise their own bid. The points held for that bid count towards the new one. Points held for
    other lots do not.
  - A bid that is accepted with fewer than 30 seconds left moves `ends` to 30 seconds from now.

  **Closing**

  - In the second that `ends` is reached, the lot closes by itself, with no call from a client. `closed` becomes true, and
    `best` stays. The best bid's points, if there is one, leave the winner's `held` and join the seller's `free`, exactly once.
  - Every open lot still closes on time after an upgrade or a restart, however many lots are open.

  To refuse is to return an `Err`, with any message, and to leave storage as it was.
hints:
  - Work in the order of the task, and press Check after each part. The types need `Encode`, `Decode` and `TypeInfo`, and the
    endpoints go inside the `#[nucleus]` module. Start with a generic `load` and `save`, and one function for each kind of key.
  - In `bid`, the previous best bidder may be the new one, so two account keys may be one. In that case give the points back
    to the copy that you have already loaded, before you test whether the bid is affordable.
  - Give the timer only the lot's id. Its handler loads the lot, and does nothing if it is closed or `ends` is still in the future.
    `open` sets a timer, and so does a bid that moves `ends`.
  - Keep a key such as `open:` and the id for each open lot. In `#[init]`, walk over those with `storage::search`, starting just
    after the last key each time, and set a timer for each. `get_range` gives at most 1,000 at once.
explanation: |
  The stored lot is the only truth, and a timer is only a reminder to look at it. That one decision handles a moved deadline,
  whose first timer finds that it is early, and an upgrade, whose second timer finds the lot closed. Nothing needs cancelling.

  `bid` reads, decides and then writes. It changes copies of the accounts, and sets the timer, before the first `save`. It also
  compares `ends` with the clock, because on a real node a timer can be late.

  Plain `+` and `-` are safe here because of the invariants. A member's `held` is the sum of their best bids on open lots, so
  taking one away cannot go below zero. All the points together are 100 for each member, which is far from overflowing. Only
  the caller's own number needs `checked_sub`.
