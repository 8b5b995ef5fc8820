title: Read three sensors at once
level: easy
minutes: 7
task: |
  A weather station has three slow sensors. `station.read(sensor)` is async, and gives a
  `Result<i32, Offline>`.

  `async fn report(station: &Station) -> Result<Report, Offline>` gives the right numbers, but it
  reads the sensors one after another. Change it so that:

  - All three readings are under way at the same time, and each sensor is read once.
  - As soon as any sensor fails, `report` returns that sensor's error, without waiting for the others.

  `src/station.rs` is locked. Run the program to see how many readings overlap.
hints:
  - Each `.await` waits for its reading to finish. Making the three futures first and awaiting them
    one by one is no better, since a future does nothing until it is awaited.
  - '`join!` overlaps futures, but always waits for all of them. It has a relative for futures that
    return a `Result`.'
  - '`let (a, b, c) = tokio::try_join!(first, second, third)?;` takes the futures with no `.await`.'
explanation: |
  `try_join!` runs the three futures in one task, and moves to another whenever one has to wait.
  At the first `Err` it returns, and the unfinished readings are dropped, which cancels them. With
  `join!` and three `?`, a broken sensor would be reported only when the slowest had answered. All
  three futures can borrow `station`, because none of them outlives the call.
locked: [src/station.rs]
