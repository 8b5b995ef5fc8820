title: Make a guest list pleasant to use
level: medium
minutes: 12
task: |
  `Guests` works, but its methods ask for too much and copy too much. Replace them with these, and
  update `main`. Choosing the exact signatures is the task.

  | Method | Must |
  | --- | --- |
  | `invite` | Add a name at the end. It accepts a `&str` or a `String`, and keeps a `String` without copying its text |
  | `invite_all` | Do that for each name of an array, a vector or an iterator, of either kind of string |
  | `position` | Take a `&str`, and give the index of the first equal name as an `Option<usize>` |
  | `names` | Borrow the list, and give an iterator of `&str`, in order |
  | `into_names` | Use up the list, and give its `Vec<String>` without copying the names |

  `Guests` must also implement `Debug`, `Clone`, `PartialEq` and `Default`. The default list is empty.
hints:
  - '`impl Into<String>` accepts both kinds of string, and moves one that is already a `String`.'
  - An `impl Trait` can be nested in another, as the type of its `Item`.
  - 'Two of the signatures are `fn invite_all(&mut self, names: impl IntoIterator<Item = impl Into<String>>)`
    and `fn names(&self) -> impl Iterator<Item = &str>`.'
explanation: |
  Each signature now says what the method does with the data. `invite` keeps its argument, so it takes
  ownership. `position` and `names` only read, so they borrow. `into_names` takes `self`, as its name
  promises, and can therefore hand over the vector that it already has.

  `impl AsRef<str>` and `impl ToString` would accept the same callers as `impl Into<String>`, but both
  would copy every name. The old `-1` could be used as an index by mistake, and an `Option` cannot.
rejects:
  - name: into_names uses up the list
    code: 'let guests = Guests::default(); guests.into_names(); guests.into_names();'
    errors: [E0382]
