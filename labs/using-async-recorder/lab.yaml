title: Record until something ends it
level: hard
minutes: 18
task: |
  A keyboard sends the notes that are played down a channel. Write the recorder:

  `async fn record(notes: mpsc::Receiver<u8>, stop: oneshot::Receiver<()>, quiet: Duration) -> (Vec<u8>, End)`

  It collects notes in order, and returns those that it has with the reason why it ended.

  | It ends with | When |
  | --- | --- |
  | `End::Stopped` | A message is sent on `stop`, or the sender of `stop` is dropped |
  | `End::Unplugged` | Every sender of `notes` has been dropped, and no note is left in the channel |
  | `End::Silence` | No note has come for `quiet`, counted from the latest note, or from the start if there is none |

  When more than one thing is ready, `stop` comes first: notes that are still waiting in the channel
  are not recorded. Then comes the channel of notes, and silence comes last.

  You may add `mut` to the parameters.
hints:
  - This is a `select!` with three branches, in a `loop`. `biased;` on its first line makes the order
    of the branches matter.
  - Write `&mut stop`, so that the first iteration does not use up the receiver. The pattern `_` accepts
    both a message and a dropped sender.
  - 'With the pattern `Some(note)`, a closed channel would only switch the branch off. Write
    `note = notes.recv() => match note { … }`. A `sleep(quiet)` in the last branch starts again in
    each iteration.'
explanation: |
  Each iteration waits for three things, and drops the two that lose. That is harmless here: `recv` is
  cancel safe, `stop` is only borrowed, and dropping the timer is exactly how the silence starts
  again. The recorded notes are kept outside the `select!`, so no cancellation can lose them.

  Without `biased;` a random ready branch wins, and a recorder that had been told to stop would
  sometimes take a few more notes. Such a bug passes most tests and shows up under load.
