title: Hold a seat for a while
kind: nucleus
level: medium
minutes: 20
task: |
  A box office holds a seat while its buyer finds a card, and frees it if no payment comes. `pay`,
  `release` and `booking` are written, with `load`, `save` and `free` to reach storage. Leave those
  as they are. Finish `hold`, and add a `#[timer]` handler, with any name and parameters.

  - `#[post] hold(seat: u32, name: String, seconds: u64) -> Result<(), String>` stores an unpaid
    `Booking` whose `until` is `seconds` from now.
  - It returns an `Err` if the seat has a booking, or if `seconds` is too long for a timer (over 365
    days). Then it stores nothing and sets no timer.
  - When `until` comes, a booking that is still unpaid is deleted from storage, with no further call
    from anyone.
  - A paid booking stays.
  - A seat can be released and held again, even under the same name. The new hold lasts until its
    own `until`.
  - All this holds when the node restarts, which loses the pending timers. Add an `#[init]` function
    for that. There are fewer than 1,000 seats.
hints:
  - '`set_timer!(Duration::from_secs(seconds), expire, seat)` calls `#[timer] fn expire(seat: u32)`
    later. It returns a `Result`. Which should come first, that or `save`?'
  - The timer fires whatever has happened since. By then the seat may be free, paid for, or under a
    newer hold. Have the handler load the booking and look.
  - Free the seat only if there is a booking, it is not paid, and its `until` is no later than
    `timer::now()`.
  - In `#[init]`, list the bookings with `storage::get_range("seat:", storage::Direction::Forward, 1000)`.
    For each that is unpaid, read the seat from its key, and set a timer for
    `until.saturating_sub(timer::now())` seconds.
explanation: |
  The timer means "look at this seat", and storage decides what happens. A paid booking is skipped.
  So is a newer hold, because its `until` is still ahead, and its own timer will come for it. The
  comparison is `<=` and not `==` because a node may fire a timer late.

  `hold` sets the timer first, since that is the step that can be refused. In the other order, a
  delay that is too long would leave a booking that nothing ever frees. The order also means that
  `seconds` is known to be small before it is added to the time.

  Storage holds every deadline, so `#[init]` can set the timers again after a restart. It also runs
  after an upgrade, when the old timers are still there. A seat is then looked at twice, which does
  no harm.
