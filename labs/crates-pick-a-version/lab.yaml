title: Choose a version as Cargo does
level: medium
minutes: 12
task: |
  Write Cargo's rule for one dependency. A `Version(major, minor, patch)` already compares in the right order.

  `accepts(required: Version, candidate: Version) -> bool` is true when the candidate is no older than
  `required`, and is compatible with it:

  - If the required major number is not 0, the major numbers must be equal.
  - Otherwise, if the required minor number is not 0, the major and minor numbers must be equal.
  - Otherwise all three must be equal.

  `choose(required: Version, locked: Option<Version>, releases: &[Release]) -> Option<Version>` gives:

  - the locked version, if there is one and it is accepted, even if it has been yanked;
  - otherwise the newest release that is accepted and not yanked, or `None` if there is none.

  The releases are in no particular order.
hints:
  - '`Version` derives `Ord`, so `candidate >= required` works, and so does `max` on an iterator of versions.'
  - 'Match on `required`, with the patterns `Version(0, 0, _)`, `Version(0, minor, _)` and `Version(major, _, _)`.'
  - '`locked.filter(…)` keeps the locked version only if it is accepted, and `.or_else(|| …)` searches the
    releases otherwise.'
explanation: |
  A requirement is a minimum and a series. Comparing the whole version gives the minimum: checking each
  number on its own would wrongly refuse 1.5.0 for `"1.4.2"`, because its patch number is lower.

  The lock comes first, which is why a new release or a yank does not change your build. It is not
  obeyed blindly, though. When you raise a requirement past the locked version, Cargo chooses again.
