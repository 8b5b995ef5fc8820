title: Articles and comments
kind: nucleus
level: hard
minutes: 40
locked: [src/lib.rs, src/model.rs]
task: |
  The twelve endpoints in `lib.rs` are written, and so are subspaces: read `subspaces.rs` first.
  Finish `articles.rs`, `comments.rs` and `children` in `links.rs`. The signatures are there.

  **Articles**

  - `create` gives the new id. It refuses a blank title, and a subspace that is missing or closed.
  - `update` replaces the data, and keeps `id` and `created`. It refuses a missing article, a blank
    title and a change of author. A new `subspace` moves the article, and must exist and be open. An
    article that stays where it is can be edited even if its subspace is closed.
  - `delete` refuses a missing article. It deletes all the article's comments too.

  **Comments**

  - `create` gives the new id. It refuses blank content, and an article that is missing or closed.
  - `update` refuses a missing comment, blank content, and a change of author or of article.
  - `delete` refuses a missing comment.

  **Links**

  - `children` gives all the ids that `add` has put under one parent, however many.
    `delete_subspace` asks it, and must succeed exactly when no article is in the subspace.

  Blank means empty or only white space. To refuse is to return an `Err`, in any words, and leave
  storage as it was. Refuse nothing but what is listed here. The functions of `store.rs` take care
  of ids and times.
hints:
  - Give each function the shape of those in `subspaces.rs`. First come `store::require`, `filled`
    and `ensure`, which only read. Then come the writes.
  - An article has a link under its subspace, and a comment has one under its article. Each
    `create` adds a link, each `delete` removes one, and moving an article does both.
  - |
    In `children`, call `storage::search(&from, Direction::Forward)` in a loop, starting from the
    prefix. Stop when `found.strip_prefix(&prefix[..])` is `None`. Otherwise what is left is a
    child's id, and the next search starts at `key::<P>(parent, id + 1)`. To delete an article, call
    `comments::delete` for each of its children.
explanation: |
  Every function reads and checks before its first write, so a refusal leaves nothing behind. In
  `articles::update` the last check is inside the `if`, because only a move needs an open subspace,
  but it still comes before the links change.

  `articles::delete` goes through `comments::delete` and does not erase keys itself. There is then
  one place that knows what deleting a comment involves, which the next lab relies on.

  `children` seeks one key at a time, so no article has too many comments for it. Pages of
  `get_range` would do as well. Either way it has to stop where the prefix ends: the next key along
  is a link of some other parent.
