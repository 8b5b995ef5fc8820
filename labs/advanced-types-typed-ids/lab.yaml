title: Ids that know their table
level: medium
minutes: 12
task: |
  `Table<T>` stores rows and gives out an `Id` for each. All tables share that one type, so `main`
  fetches an invoice with the id of a customer, and nothing complains.

  Change `Id` to `Id<T>`, which `insert` returns and `get` takes. Then fix the mistake in `main`.

  - Using an id with a table of another type must not compile.
  - An `Id<T>` is the size of a `usize`.
  - It is `Copy`, and can be compared with `==`, **whatever** `T` is.
hints:
  - Give the struct an index and a `PhantomData<T>`.
  - '`#[derive(Clone, Copy, PartialEq)]` would demand those traits of `T`. Write the three impls
    yourself.'
  - '`impl<T> Copy for Id<T> {}` has no methods, and `clone` can then be just `*self`.'
explanation: |
  The phantom field makes `Id<Customer>` and `Id<Invoice>` different types, and takes no room. The
  impls are written by hand because an id is only a number: it can be copied even when the row that
  it names cannot. Two tables of the same type can still mix up their ids, which is why `get`
  returns an `Option`.
rejects:
  - name: A customer's id cannot fetch an invoice
    code: |
      let id = Table::<String>::new().insert(String::from("Ada"));
      Table::<u64>::new().get(id);
    errors: [E0308]
