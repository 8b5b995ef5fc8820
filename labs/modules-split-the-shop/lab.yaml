title: Split the shop into files
level: medium
minutes: 12
task: |
  All of the shop is in `src/shop.rs`. Give it two child modules, in the files that are waiting for
  them, without changing what it does.

  - `shop::basket` holds `Basket` and its methods.
  - `shop::pricing` holds the function `discount`.
  - Both modules are private to `shop`, which re-exports `Basket`, so that the locked `src/main.rs`
    can go on writing `shop::Basket`.
  - Code outside `shop` cannot call `shop::discount` or `shop::pricing::discount`, or set a basket's
    `subtotal` field.
hints:
  - '`src/shop.rs` ends up as three lines: two `mod` declarations and a `pub use`.'
  - '`basket` and `pricing` are siblings. A private function in `pricing` is hidden from `basket`, but
    `pub(super)` opens it to all of `shop`.'
  - In `basket.rs`, write `use super::pricing;` and call `pricing::discount`. Do not declare the module a
    second time.
explanation: |
  `shop.rs` is now a list of what the shop contains and what it offers. `main.rs` did not change,
  because the re-export keeps the old path alive. `pub(super)` says exactly who `discount` is for.
  Plain `pub` would also be safe here, as long as `pricing` stays private and nothing re-exports it.
locked: [src/main.rs]
rejects:
  - name: shop::basket exists and is private
    code: use crate::shop::basket::Basket as Hidden;
    errors: [E0603]
  - name: shop::pricing exists and is private
    code: use crate::shop::pricing as hidden;
    errors: [E0603]
  - name: discount is in shop::pricing, out of reach
    code: shop::pricing::discount(100);
    errors: [E0603]
  - name: shop does not offer discount
    code: shop::discount(100);
    errors: [E0603, E0425]
  - name: The subtotal is private
    code: shop::Basket::empty().subtotal = 1;
    errors: [E0616]
