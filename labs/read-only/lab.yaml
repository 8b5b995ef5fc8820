title: Fix the visit counter
kind: nucleus
level: easy
minutes: 10
task: |
  This nucleus should count visits to the pages of a site. It compiles without a warning, and has
  three faults. Deploy it and see: call `visit` twice, then `visits`, and compare `total` before and
  after you press **Upgrade**.

  Fix it, so that it has these endpoints.

  - `#[post] visit(page: String) -> Result<u64, String>` counts one visit, and returns how many that
    page has now had. Any text can be a page's name.
  - `#[get] visits(page: String) -> Result<u64, String>` returns a page's count, which is `Ok(0)` for
    one that was never visited.
  - `#[get] total() -> Result<u64, String>` returns the number of visits to all pages.
  - `#[get] since_start() -> u64` returns the number of visits since this code was deployed or last
    upgraded.

  An upgrade puts `since_start` back to 0, and changes none of the other counts.
hints:
  - Find each `storage::put`, and ask which kinds of endpoint can reach it. Then ask of each count
    whether it has to outlive an upgrade.
  - '`visit` writes, so it must be a `#[post]`; add `post` to the `use` line. `load` is called from a
    `#[get]`, so it must not write. A missing key can simply mean 0.'
  - The static is right for `since_start`. Give the total a key of its own, such as `"total"`, add
    one to it in `visit` as you do for the page, and `load` it in `total`.
explanation: |
  `visit` was a `#[get]`, so its `put` was refused, and `let _ =` threw the refusal away. Now it is a
  `#[post]`, and passes every error on with `?`.

  `load` tried to store a 0 for a new page, which made a plain read fail. It now returns the default
  and leaves storage alone.

  The total moved from a static into storage, since it must last. `since_start` stays in a static,
  because an upgrade is meant to reset it. The prefix `page:` keeps a page that happens to be called
  `total` away from the key of the total.
