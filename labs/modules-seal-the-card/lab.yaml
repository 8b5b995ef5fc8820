title: Seal the gift card
level: easy
minutes: 6
task: |
  A gift card should never hold more than 500, but everything in `src/card.rs` is public, so any
  code can break that rule. Change the module so that, from outside it:

  - `GiftCard::issue(credit)` gives `Some` card for a credit up to and including 500, else `None`;
  - `card.spend(amount)` works as it does now;
  - a new method, `credit(&self) -> u64`, says what is left;
  - the `credit` field cannot be set, and a card cannot be built with a struct literal;
  - the helper `set_credit` cannot be called.

  `src/main.rs` is locked.
hints:
  - There are two ways to bypass `issue`. One is a field and one is a method.
  - Remove `pub` from both. A method may have the same name as a field, and `spend` can still use
    them because it is in the same module.
explanation: |
  With the field private, a struct literal is impossible outside `card`, so every card has been
  through `issue`. The helper had to be closed as well: a public method that sets a private field to
  anything is as open as a public field.
locked: [src/main.rs]
rejects:
  - name: The field cannot be set from outside
    code: card::GiftCard::issue(5).unwrap().credit = 9000;
    errors: [E0616, E0615]
  - name: A card cannot be forged
    code: 'let forged = card::GiftCard { credit: 9000 };'
    errors: [E0451, E0560]
  - name: The helper cannot be called from outside
    code: card::GiftCard::issue(5).unwrap().set_credit(9000);
    errors: [E0624, E0599]
