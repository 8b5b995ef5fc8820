title: A meter that starts, stops and starts again
kind: nucleus
level: medium
minutes: 25
task: |
  A hire scooter is billed by a meter that ticks at a steady rate. The starter's meter ticks once
  and cannot be stopped. Finish it.

  - `#[post] start(period: u64) -> Result<(), String>` makes the meter tick every `period` seconds,
    the first time `period` seconds from now. If it was already running, the old schedule ends and
    only the new one counts.
  - `start` returns an `Err` for a period of 0, or one that is too long for a timer (over 365 days).
    A refused call changes nothing: a meter that was running goes on as before.
  - `#[post] stop() -> Result<(), String>` stops it. No tick is counted after that, and once the
    pending timers have fired, none is left. Stopping a stopped meter is `Ok`.
  - `#[get] ticks() -> Result<u64, String>` gives the number of ticks so far. Each tick adds one to
    the stored count, and neither `start` nor `stop` resets it.

  A running meter must keep running through an upgrade, which keeps the timers, and through a
  restart of the node, which loses them. Both reset statics and run `#[init]`. After either, the
  next tick comes within one period, and a stopped meter stays stopped. The handler's name and parameters are yours to choose.
hints:
  - Get it repeating first. The handler has to set the next timer, so it needs the period. Pass that
    as an argument.
  - A `running` flag cannot tell the timer of an earlier `start` from the timer of the latest. Store
    a generation number that `start` and `stop` both raise, and give each timer the number that it
    was set under.
  - In `tick(generation, period)`, return at once unless `generation` equals the stored one. In
    `start`, call `set_timer!` with the new number before you store that number, so that a refused
    delay leaves the old chain alive.
  - For a restart, store the period in `start`, and 0 in `stop`. If an `#[init]` function finds a
    period, it does just what `start` does.
explanation: |
  Only a timer that carries the stored generation does anything. `stop` raises the number and sets
  no timer, so every chain ends. `start` raises it and sets one timer, so exactly one chain lives,
  however many old timers are still pending. Each of those fires once, finds that it is out of date,
  and sets no successor.

  `start` sets its timer before it writes. Storage is not rolled back, so in the other order a
  period that is too long would return an `Err` and stop the meter as well.

  `#[init]` cannot tell a restart from an upgrade, and has no need to. It begins a new generation,
  which replaces a chain that was lost and ends one that was not.

  Another sound design stores the time at which the next tick is due, and has the handler ignore
  any firing that comes before it. That one keeps its schedule through an upgrade or a restart.
