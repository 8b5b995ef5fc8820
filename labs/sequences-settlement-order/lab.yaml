title: Which invoice first?
level: medium
minutes: 12
task: |
  Invoices are paid in this order: the earliest `due` day first; on the same day, the largest `amount`
  first; and if those tie too, the lowest `id` first.

  - Replace the derived order of `Invoice` with one in which the invoice to pay first is the
    **greatest**, so that a `BinaryHeap<Invoice>` pops it first. `cmp` and `>` must agree.
  - Finish `pay(heap: &mut BinaryHeap<Invoice>, funds: u64) -> Vec<u32>`. It pays invoices in that
    order out of `funds`, removes them from the heap and returns their ids. It stops at the first
    invoice that it cannot afford, which stays in the heap.
hints:
  - Remove `PartialOrd` and `Ord` from the `derive`, and implement both as the lesson does. Where smaller
    should count as greater, compare `other` with `self`.
  - '`then` can be chained: `by_due.then(by_amount).then(by_id)`.'
  - '`peek` lets you look at the next invoice before deciding to `pop` it. Copy what you need from it
    first, because it borrows the heap.'
explanation: |
  Two of the three comparisons are reversed, since an earlier day and a lower id must count as
  greater. All three fields take part, so `cmp` gives `Equal` exactly when the derived `==` is true.
  `pay` looks before it pops; popping first would lose the invoice that it could not afford.
