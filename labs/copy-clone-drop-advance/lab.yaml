title: Change state without cloning
level: medium
minutes: 8
task: |
  `Invoice::advance(&mut self)` should take an invoice one step on: `Draft` becomes `Sent`, `Sent`
  becomes `Paid`, and `Paid` and `Void` stay as they are. The text goes with it.

  It does not compile. Fix it without copying the text: the `String` in the new state must be the one
  that was in the old. The checks look at where its bytes are. Leave the variants as they are.
hints:
  - '`self` is borrowed, so you can move its value out only by putting another in its place.'
  - '`mem::replace(self, Invoice::Void)` gives you the old state to match on by value. Make sure that
    every arm puts the right state back.'
explanation: |
  `mem::replace` leaves `Void` as a stand-in, which costs nothing to make, and hands over the old
  state. The `match` owns it and can move the text. The last arm matters: without putting `finished`
  back, a paid invoice would stay void. Matching on `self` and calling `mem::take` on the text is
  another good answer.
