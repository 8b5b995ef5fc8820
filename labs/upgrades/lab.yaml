title: From pounds to pence
kind: nucleus
level: hard
minutes: 25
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
  it safe to deploy in all three cases.

  - **Over version 1.** `account(id)` gives every old account with its owner, 100 pence for each
    pound, and `frozen: false`. The count of days is kept. Days go on closing at the same times as
    before, with one timer pending.
  - **Over itself**, any number of times. No balance changes, and there is still that one timer.
  - **On empty storage.** The first day closes 86,400 seconds later, and one every day after that.

  Check deploys version 1 for you. To try it by hand, first change the starter's `Account` and `open`
  to the old fields, deploy that and open an account. Then put your answer in the editor and press
  **Upgrade**. If nothing seems to happen, look in the log: `#[init]` may have returned an `Err`,
  which a node would not report.
hints:
  - '`load::<u32>("version")?` tells the three cases apart. Which of them needs a timer, and which a
    conversion? What must be stored afterwards?'
  - Declare the old layout as a struct of its own, `AccountV1`, with `Decode`. Fetch the records with
    `storage::get_range(ACCOUNTS, storage::Direction::Forward, 1000)`, and remember that it does not
    stop at the end of the prefix.
  - On `None`, call `schedule()`. On `Some(1)`, decode each account as `AccountV1` and save an
    `Account` with `u64::from(old.pounds) * 100` under the same key. After either, save `2u32` as
    the version.
explanation: |
  The stored version says what has been done, so each piece of work happens once in the life of the
  nucleus. Only empty storage needs a timer. Over version 1 the old timer is still pending, and it
  finds the new `close_day` by name.

  The conversion stops at the first key outside the prefix, or it would take `days` for an account.
  It widens to `u64` before it multiplies, since a large `u32` times 100 does not fit a `u32`. And it
  decodes every record before it writes any: a failure halfway would leave both layouts under one
  version number.

  Converting each record as it is read also passes. That works here because an old record is always
  too short to decode as a new one.
