title: From pounds to pence
kind: nucleus
level: hard
minutes: 30
task: |
  Version 1 of a savings club is live. This is what it has left on the node:

  | Where | What |
  | --- | --- |
  | `account:` and a big-endian `u32` id | `Account { owner: String, pounds: u32 }`, for fewer than 1,000 accounts |
  | `days` | A `u64`, once the first day has closed |
  | `version` | `1u32`, written by its `#[init]` |
  | A pending timer | `close_day()`, with no arguments, which counts a day and sets itself again |

  The starter is version 2, whose `Account` has `owner`, `pence: u64` and `frozen: bool`. Its
  endpoints `open`, `account` and `days` are finished, but its `#[init]` is still the old one. Make
  it safe in all four cases. You may change `schedule` and `close_day` too.

  - **Over version 1.** `account(id)` gives every old account with its owner, 100 pence for each
    pound, and `frozen: false`. The count of days is kept. The day that is open closes at
    the time that version 1 set.
  - **Over itself**, any number of times. No balance changes.
  - **On empty storage.** The first day closes 86,400 seconds later.
  - **After a restart**, which loses the pending timers. No balance changes.

  In every case the next day closes within 86,400 seconds, and one in every 86,400 after that. Once
  any extra timers have fired, exactly one is pending.

  Check deploys version 1 for you. To try it by hand, first change the starter's `Account` and `open`
  to the old fields, deploy that and open an account. Then put your answer in the editor and press
  **Upgrade**. If nothing seems to happen, look in the log: `#[init]` may have returned an `Err`,
  which a node would not report.
hints:
  - '`load::<u32>("version")?` says whether there is anything to convert. Nothing says whether a timer
    is pending, since an upgrade and a restart look the same. So `#[init]` must always set one, and
    the handler must tell when its timer is an extra one.'
  - Declare the old layout as a struct of its own, `AccountV1`, with `Decode`. Fetch the records with
    `storage::get_range(ACCOUNTS, storage::Direction::Forward, 1000)`, and remember that it does not
    stop at the end of the prefix. Save each with `u64::from(old.pounds) * 100`, and then the version.
  - Have `close_day` store under `due` the time at which the next day closes, and return at once if
    it is called before that time. `#[init]` sets a timer for `due`, or for a day from now if there
    is none yet.
explanation: |
  The stored version says what has been converted, so that happens once. It cannot say whether a
  timer is pending, because a restart takes the timers and leaves storage as it was. So `#[init]`
  sets one every time. After an upgrade there are then two. The first to fire closes the day and
  moves `due` on, and the other finds that it is early and ends.

  A generation number also passes. A stored time has two advantages: version 1's timer needs no
  argument to take part, and a restart does not push the end of the day back.

  The conversion stops at the first key outside the prefix, or it would take `days` for an account.
  It widens to `u64` before it multiplies, since a large `u32` times 100 does not fit a `u32`. And it
  decodes every record before it writes any: a failure halfway would leave both layouts under one
  version number.

  Converting each record as it is read also passes. That works here because an old record is always
  too short to decode as a new one.
