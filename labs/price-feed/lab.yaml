title: A price feed that tries again
kind: nucleus
level: hard
minutes: 30
task: |
  Keep the latest price of each commodity, from a server that sometimes fails. The starter sends a
  request and ignores the answer.

  - `#[post] refresh(symbol: String) -> Result<(), String>` sends one `GET` to
    `https://prices.example/` followed by the symbol. A symbol is 1 to 8 of the letters `A` to `Z`.
    For anything else it returns an `Err` and sends nothing.
  - A good answer has status 200 and a body that is a `u64` in decimal, perhaps with white space
    around it. Store it as that symbol's `Quote`, with the time at which the answer came.
    `#[get] quote(symbol: String) -> Result<Option<Quote>, String>` is written for you.
  - Anything else is a failure: an `Err`, another status, or another body. The old quote stays, and
    the request is sent again 5 seconds later. After a second failure wait 10 seconds, and after a
    third, 20. After a fourth, give up.
  - Each `refresh` counts its own failures, from zero. Only a failure sets a timer.
  - Several requests may be open at once, and be answered in any order, even after an upgrade.
  - A restart of the node loses the open requests and the timers. Those refreshes may be dropped, but
    a new one must work.
  - Storage must not gain a key for every request ever made. Delete what you stored about a request
    once it is answered.
hints:
  - The callback gets only an id. When you send, store the symbol and the number of failures so far
    under a key made from that id. In the callback, load that record and delete it.
  - Write a function from `CallResult<HttpResponse>` to `Option<u64>`, so that every kind of failure
    becomes `None`. `String::from_utf8`, `trim` and `parse` read the body.
  - Put sending and remembering in one plain function, `ask(symbol, failures)`. `refresh` calls it
    with 0. On a failure, the callback looks up the delay in `[5, 10, 20]` and sets a timer with
    `failures + 1`, whose handler calls `ask` again.
explanation: |
  An `Attempt` holds all that one refresh needs to know. While a request is open it waits in storage
  under the request's id, and between requests it travels as the timer's argument. It is never in
  two places, so nothing is left to tidy when the feed succeeds or gives up, and two symbols cannot
  disturb each other's count.

  `pence_in` turns every way of failing into `None`. It has no `unwrap`, so no body can make it
  panic. `RETRY_SECONDS.get` gives the next delay, and running off the end of that array is the
  signal to give up.
