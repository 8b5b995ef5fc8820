title: Finish a command-line tool
level: medium
minutes: 15
task: |
  Write the tool `first`, which copies the first lines of its input. Parsing its two options by hand will
  show you what `clap` does for you.

  `parse(args: &[&str]) -> Result<Args, ArgError>` gets the arguments without the program's name.

  - `-l N` or `--lines N` sets `lines` to the `usize` in the next argument. The default is 10, and if the
    option is repeated, the last counts.
  - `-n` or `--number` sets `number`. Options may come in any order.
  - The first mistake is the error. It is `MissingValue` if nothing follows `-l` or `--lines`, `BadValue` with
    the next argument if that is not a `usize`, and `Unknown` with any other argument.

  `run(args: &Args, input: impl BufRead, output: impl Write) -> io::Result<()>` writes the first `lines`
  lines, or all if there are fewer, each ending in a newline.

  - With `number`, each line starts with its number, counted from 1, a colon and a space.
  - It reads no line beyond those that it writes, since the input may never end.
  - An error in reading, such as text that is not UTF-8, or in writing is returned, except that a write error of the kind `BrokenPipe` ends
    it with `Ok(())`. That only means that the next program in a pipeline has seen enough.
hints:
  - Keep the iterator over the arguments in a variable, and loop with `while let Some(&arg) = args.next()`.
    Then the arm for `--lines` can call `next` again for its value.
  - '`input.lines().take(n)` stops without asking for another line. `writeln!` returns an `io::Result`, where
    `println!` would panic.'
  - 'Keep the result of `writeln!`, and match on it: `Err(error) if error.kind() == io::ErrorKind::BrokenPipe => return Ok(())`,
    and `other => other?`.'
explanation: |
  `parse` turns text into a struct, and `run` works on that struct and two streams. Only `main` knows about the
  real arguments, terminal and exit code. To move this tool to `clap`, you would derive `Parser` on `Args` and
  delete `parse`, and `run` would not change.

  The broken pipe is what happens in `first -l 1000 | head -1`. A tool that prints with `println!` panics there.
