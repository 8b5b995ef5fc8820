title: Prepare a library for version 1.0
level: medium
minutes: 10
task: |
  The library `pixels`, in `src/lib.rs`, is about to be released. Its authors plan to add image formats,
  fields of `Header`, and required methods of `Channel`, all without a new major version. Change it so
  that other crates, such as the locked `src/main.rs`:

  - can still name every `Format`, but cannot match one without a `_` arm;
  - can still read and change the fields of a `Header`, and get one from `Header::new`, but cannot write
    a `Header { … }` literal;
  - can still use `Channel` as a bound, with `u8` and `u16`, but cannot implement it for a type of their own.

  `Orientation` will never grow, so other crates must still be able to match it with no `_` arm.
hints:
  - One attribute deals with both `Format` and `Header`.
  - For `Channel`, add a supertrait that other crates have no path to.
  - 'Write `mod private { pub trait Sealed {} }`, implement `private::Sealed` for `u8` and `u16`, and declare
    `pub trait Channel: private::Sealed`.'
explanation: |
  Each change takes one ability away from users, and gives one freedom to the authors. That is why it has
  to be done before 1.0: afterwards, taking an ability away is itself a breaking change.

  `src/main.rs` and `src/lib.rs` are separate crates, although they are in one package, so the attribute has
  its effect between them. A private field would also forbid `Header` literals. `Orientation` is left alone because an exhaustive `match` is worth keeping
  wherever you can promise it.
locked: [src/main.rs]
rejects:
  - name: A match on Format needs a _ arm
    code: 'match pixels::Format::Png { pixels::Format::Png => {} pixels::Format::Jpeg => {} }'
    errors: [E0004]
  - name: Other crates cannot write a Header literal
    code: 'let _ = pixels::Header { width: 2, ..pixels::Header::new(pixels::Format::Png, 1, 1) };'
    errors: [E0639, E0451]
  - name: Other crates cannot implement Channel
    code: 'struct Mine; impl pixels::Channel for Mine { const BRIGHTEST: u32 = 1; }'
    errors: [E0277]
  - { name: No supertrait is public at the root, code: 'use pixels::Sealed;', errors: [E0432, E0603] }
  - { name: No supertrait is public in a module, code: 'use pixels::private::Sealed;', errors: [E0432, E0433, E0603] }
