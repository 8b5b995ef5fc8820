title: Add and fetch a user
kind: nucleus
level: easy
minutes: 10
task: |
  Finish a nucleus that keeps a register of users. `User` is given. Both endpoints belong in the
  `#[nucleus]` module.

  - `#[post] add_user(user: User) -> Result<(), String>` stores the user and returns `Ok(())`. If a
    user with that id is already there, it returns an `Err` with any message and changes nothing.
    Two users may have the same name.
  - `#[get] get_user(id: u64) -> Result<Option<User>, String>` returns `Ok(Some(user))`, or
    `Ok(None)` if nobody has that id.

  Keep the users in storage, under keys of your choice: the checks upgrade the code, and expect to
  find them afterwards. Start each key with a word, since the node uses bare numbers itself. Press **Deploy** to try your endpoints by hand, and **Check** to be graded.
hints:
  - Each user needs a key of their own, and `get_user` must be able to make that key from the id
    alone. Write one plain function for it, outside the module, and call it from both endpoints.
  - '`storage::put` overwrites without complaint. To learn whether an id is taken, call
    `storage::get` first and see whether it gives `Some`.'
  - With `let key = format!("user:{id}")`, `storage::get(key).map_err(|e| e.to_string())?` is an
    `Option<Vec<u8>>`. For `None`, return `Ok(None)`. For `Some(bytes)`, the user is
    `User::decode(&mut &bytes[..]).map_err(|e| e.to_string())?`.
explanation: |
  `user_key` is the only place that knows how a key is spelled, so the two endpoints cannot
  disagree. `add_user` looks before it writes, because `put` would replace the earlier user
  silently.

  `get_user` has three outcomes, and its type has room for each: `Ok(Some(_))` for a user,
  `Ok(None)` for an unknown id, and `Err` for storage that failed or bytes that are not a `User`.
  An unknown id is an ordinary answer, which a client should be able to tell from a fault.
