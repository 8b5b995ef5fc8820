title: Search the files
level: medium
minutes: 15
task: |
  Your earlier work is in `src/options.rs` and `src/search.rs`. Join the parts in `src/lib.rs`, then press
  Run and try the tool.

  `run(options: &Options) -> anyhow::Result<Report>` searches each path in order, as the options say.

  - Each hit adds an entry to `report.lines`: the path, the line number and the marked line, with colons
    between them, as in `ship.log:2:[Fog] lifted`.
  - A file that cannot be read as text does not stop the search. It adds an error to `report.problems`, with
    the message `could not read ship.log`, which names that path, and the I/O error as its cause.
  - Only a bad pattern makes `run` itself fail, with the error from `compile`. It does so even if no file can be read.

  `Report::exit_status(&self) -> u8` is 2 if there was any problem. Otherwise it is 0 if a line was found,
  and 1 if none was.
hints:
  - Compile the pattern once, with `?`, before the loop over `&options.paths`.
  - '`std::fs::read_to_string(path).with_context(|| format!("could not read {path}"))` gives a `Result`. A `?`
    there would give up on the other files.'
  - '`match` on that result. The `Err` arm pushes the error to `report.problems`. The `Ok` arm loops over
    `search(&regex, &text, options.invert)` and pushes a line for each hit.'
explanation: |
  There are two kinds of failure here. A bad pattern makes all the work pointless, so it leaves through `?`.
  A bad file spoils only its own part, so the error is stored like any other value and the loop goes on.

  The library prints nothing and never exits. `main` decides that lines go to standard output and problems to
  standard error, and an editor or a web server could call the same `run` and decide otherwise.
locked: [src/main.rs, src/options.rs, src/search.rs]
