title: Check every link, politely
level: medium
minutes: 15
task: |
  Write the heart of a link checker:

  `async fn check_links(web: Arc<Web>, links: Vec<String>, limit: usize) -> Vec<Option<u16>>`

  `web.status(&link)` is async, and gives the link's status code, such as 200 or 404.

  - Ask for each link once. The result has one element for each, in the order of `links`, whichever
    answers first.
  - At most `limit` requests are under way at any moment. `limit` is at least 1.
  - Use the whole limit: as soon as one request ends, another starts, even if an earlier one is still slow.
  - `status` has a bug, and panics on some links. Such a link gives `None`, and the others are still checked.

  `src/web.rs` is locked. When you run the program, the panic's message is printed even though you handle it.
hints:
  - A panic ends only the task that it happens in, and awaiting that task's handle gives an `Err`. So
    each link needs a task of its own.
  - Spawn all the tasks in one loop, and await their handles in a second. Each task needs `async move`,
    its own link, and its own clone of each `Arc`.
  - 'Share an `Arc<Semaphore>` with `limit` permits. In each task, write
    `let _permit = permits.acquire().await.unwrap();` before the request. `.ok()` turns the handle''s
    `Result` into an `Option`.'
explanation: |
  Every task is spawned at once, but only those that hold a permit make a request. A permit is given
  back when it is dropped, which also happens during a panic, so a bad link does not use up a place.
  The variable must have a name: `let _ =` would drop the permit before the request began.

  Awaiting the handles in order gives the results in order, and slows nothing, because the tasks run
  whether or not they are being awaited. Working in batches of `limit` would keep to the limit too,
  but each batch would wait for its slowest link.
locked: [src/web.rs]
