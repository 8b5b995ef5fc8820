title: How do I…?
description: Everyday tasks, each with the expression that does it and a program to run.
order: 4
sections:
  - title: Numbers
    entries:
      - id: number-in-a-base
        title: Print a number in hex, binary or octal
        summary: Use `format!("{n:x}")`, `{n:b}` or `{n:o}`. `{n:#x}` adds the prefix, and `{n:08b}` pads to eight digits.
        aliases: [int to hex string, hexadecimal, decimal to binary]
        lesson: rust/printing
        body: |
          ```rust
          let n = 204;
          println!("{n:x} {n:#X} {n:o} {n:012b}");
          ```

      - id: parse-in-a-base
        title: Parse a hex or binary string as a number
        summary: '`u32::from_str_radix(text, 16)` reads any base from 2 to 36. Take off a prefix such as `0x` first.'
        aliases: [from_str_radix, hex to int, binary to decimal, parse in any base]
        lesson: rust/conversions
        body: |
          ```rust
          let digits = "0xcc".trim_start_matches("0x");
          println!(
              "{:?} {:?}",
              u32::from_str_radix(digits, 16),
              u8::from_str_radix("101", 2)
          );
          ```

      - id: write-in-any-base
        title: Write a number in any base
        summary: Formatting covers only bases 2, 8, 10 and 16. For others, up to 36, collect `char::from_digit(n % base, base)` while dividing, then reverse.
        aliases: [base 36, radix, number to string in base n]
        lesson: rust/conversions
        body: |
          ```rust
          fn in_base(mut n: u32, base: u32) -> String {
              let mut digits = Vec::new();
              loop {
                  digits.extend(char::from_digit(n % base, base));
                  n /= base;
                  if n == 0 {
                      return digits.iter().rev().collect();
                  }
              }
          }

          println!("{} {}", in_base(46_655, 36), in_base(0, 3));
          ```

      - id: round
        title: Round a number to two decimal places
        summary: To show it, use `format!("{x:.2}")`. To round the value, use `(x * 100.0).round() / 100.0`. Keep money in whole pence, since floats are inexact.
        aliases: [float precision, format a float, decimals]
        lesson: rust/printing
        body: |
          ```rust
          let rate = 2.0_f64 / 3.0;
          println!("{rate:.2} {}", (rate * 100.0).round() / 100.0);
          ```

      - id: overflow
        title: Add or subtract without overflowing
        summary: '`a.checked_sub(b)` gives `None` on overflow, `saturating_sub` stops at the limit, and `wrapping_sub` goes round. Addition and multiplication have the same three forms.'
        aliases: [checked_add, checked_sub, saturating_sub, wrapping_add, integer overflow, underflow]
        lesson: rust/types
        body: |
          ```rust
          let balance = 15_u8;
          println!("{:?}", balance.checked_sub(40));
          println!("{} {}", balance.saturating_sub(40), balance.wrapping_sub(40));
          ```

      - id: random
        title: Get a random number
        summary: The stable standard library has no random numbers. Run `cargo add rand`; since rand 0.9, `rand::random_range(1..=6)` rolls a die.
        aliases: [rand, rng, dice roll]
        lesson: rust/tools

  - title: Strings
    entries:
      - id: concatenate
        title: Join strings together
        summary: '`format!("{a}{b}")` makes a new string, `text.push_str(more)` appends, and `parts.join(", ")` joins a list.'
        aliases: [concatenate strings, append to a string, push_str, join with commas]
        lesson: rust/slices
        body: |
          ```rust
          let mut memo = ["rent", "water"].join(", ");
          memo.push_str(" (paid)");
          println!("{memo}");
          ```

      - id: substring
        title: Get a substring
        summary: '`&text[a..b]` takes byte positions and panics inside a character; `text.get(a..b)` gives an `Option`. To cut by characters instead of bytes, use `text.chars().skip(a).take(n).collect::<String>()`.'
        aliases: [slice a string, substr, first n characters]
        lesson: rust/slices
        body: |
          ```rust
          let price = "£40.15";
          println!("{:?} {:?}", price.get(2..4), price.get(1..4));
          println!("{}", price.chars().take(3).collect::<String>());
          ```

      - id: nth-character
        title: Get the nth character of a string, or count its characters
        summary: '`text.chars().nth(i)` and `text.chars().count()` each walk the string. `text.len()` counts bytes, and `text[i]` does not compile.'
        aliases: [index a string, char at, string length]
        lesson: rust/slices
        body: |
          ```rust
          let price = "£40";
          println!("{:?}", price.chars().nth(1));
          println!("{} characters, {} bytes", price.chars().count(), price.len());
          ```

      - id: split
        title: Split a string
        summary: '`text.split('','')` and `text.split_whitespace()` give iterators of `&str`. `text.split_once(''='')` gives the two sides of the first match.'
        aliases: [split by comma, split into words, split_once, tokenise]
        lesson: rust/slices
        body: |
          ```rust
          println!("{:?}", "ada,,40".split(',').collect::<Vec<_>>());
          println!("{:?}", "fee=2".split_once('='));
          ```

      - id: search-string
        title: Check whether a string contains, starts or ends with something
        summary: Use `text.contains("x")`, `starts_with` or `ends_with`. `text.find("x")` gives the byte position as an `Option`.
        aliases: [find a substring, starts_with, ends_with, index of]
        lesson: rust/slices
        body: |
          ```rust
          let memo = "rent for May";
          println!("{} {:?}", memo.starts_with("rent"), memo.find("May"));
          ```

      - id: trim
        title: Remove whitespace or a prefix from a string
        summary: '`text.trim()` removes whitespace from both ends. `strip_prefix` and `strip_suffix` remove given text, or return `None`.'
        aliases: [trim, strip, remove trailing newline, strip_prefix]
        lesson: rust/slices
        body: |
          ```rust
          println!("{:?}", " acct-204\n".trim().strip_prefix("acct-"));
          ```

      - id: replace
        title: Replace text in a string, or change its case
        summary: '`text.replace("a", "b")`, `to_uppercase()` and `to_lowercase()` each return a new `String`. `a.eq_ignore_ascii_case(b)` compares without making one.'
        aliases: [uppercase, lowercase, find and replace, compare ignoring case]
        lesson: rust/slices
        body: |
          ```rust
          println!("{}", "gb29 nwbk 6016".replace(' ', "").to_uppercase());
          ```

      - id: reverse-string
        title: Reverse a string
        summary: '`text.chars().rev().collect::<String>()` reverses the characters. An accent or emoji made of several characters comes apart.'
        aliases: [string backwards]
        lesson: rust/iterators
        body: |
          ```rust
          println!("{}", "ledger".chars().rev().collect::<String>());
          ```

      - id: pad
        title: Pad or align text in columns
        summary: In a format string, `{x:<8}` aligns left, `{x:>8}` right and `{x:^8}` in the centre. `{n:04}` pads a number with zeros.
        aliases: [leading zeros, left pad, right align, fixed width]
        lesson: rust/printing
        body: |
          ```rust
          for (id, memo, amount) in [(7, "rent", 400), (12, "coffee", 3)] {
              println!("{id:04} {memo:.<10}{amount:>5}");
          }
          ```

  - title: Bytes
    entries:
      - id: bytes-and-strings
        title: Turn bytes into a string, and a string into bytes
        summary: '`text.as_bytes()` always works. `std::str::from_utf8(bytes)` can fail, and `String::from_utf8_lossy(bytes)` replaces what is invalid.'
        aliases: [decode UTF-8, encode UTF-8]
        lesson: rust/bytes
        body: |
          ```rust
          let bytes = "£4".as_bytes();
          println!("{bytes:?} {:?}", std::str::from_utf8(bytes));
          println!("{}", String::from_utf8_lossy(&bytes[1..]));
          ```

      - id: hex-bytes
        title: Print bytes as hex, and read them back
        summary: Format each byte with `{b:02x}` and collect. To decode, give each pair of digits to `u8::from_str_radix(pair, 16)`.
        aliases: [hex encode, hex decode, hex dump]
        lesson: rust/bytes
        body: |
          ```rust
          let hex: String = [0, 171, 16].iter().map(|b| format!("{b:02x}")).collect();
          let bytes: Option<Vec<u8>> = (0..hex.len())
              .step_by(2)
              .map(|i| u8::from_str_radix(hex.get(i..i + 2)?, 16).ok())
              .collect();
          println!("{hex} {bytes:?}");
          ```

  - title: Files, input and the system
    entries:
      - id: read-file
        title: Read a whole file into a string
        summary: '`std::fs::read_to_string(path)?` reads text, and `std::fs::read(path)?` reads bytes.'
        aliases: [read_to_string, load a file, open a file]
        lesson: rust/standard-library
        body: |
          ```rust
          fn main() -> std::io::Result<()> {
              std::fs::write("memo.txt", "rent for May")?;
              let memo = std::fs::read_to_string("memo.txt")?;
              println!("{memo}");
              Ok(())
          }
          ```

      - id: read-lines
        title: Read a file line by line
        summary: Loop over `BufReader::new(File::open(path)?).lines()`, with the trait `BufRead` imported. Each line is a `Result`, without its line ending.
        aliases: [BufReader, lines of a file, iterate over lines]
        lesson: rust/standard-library
        body: |
          ```rust
          use std::fs::{self, File};
          use std::io::{self, BufRead, BufReader};

          fn main() -> io::Result<()> {
              fs::write("ledger.csv", "ada,40\nbo,15\n")?;
              for line in BufReader::new(File::open("ledger.csv")?).lines() {
                  println!("{:?}", line?);
              }
              Ok(())
          }
          ```

      - id: write-file
        title: Write or append to a file
        summary: '`fs::write(path, data)?` creates or replaces a file. To append, open it with `File::options().append(true).create(true).open(path)?` and use `writeln!`, with the trait `std::io::Write` imported.'
        aliases: [save to a file, create a file, OpenOptions]
        lesson: rust/standard-library
        body: |
          ```rust
          use std::fs::{self, File};
          use std::io::{self, Write};

          fn main() -> io::Result<()> {
              fs::write("audit.log", "opened\n")?;
              let mut log = File::options().append(true).open("audit.log")?;
              writeln!(log, "paid {}", 40)?;
              print!("{}", fs::read_to_string("audit.log")?);
              Ok(())
          }
          ```

      - id: list-folder
        title: List the files in a folder
        summary: '`fs::read_dir(path)?` gives the entries, in no fixed order. To test for one file, use `Path::new(path).exists()`.'
        aliases: [read_dir, list a directory, check whether a file exists]
        lesson: rust/standard-library
        body: |
          ```rust
          use std::{fs, io};

          fn main() -> io::Result<()> {
              fs::create_dir_all("statements")?;
              fs::write("statements/may.csv", "")?;
              for entry in fs::read_dir("statements")? {
                  println!("{:?}", entry?.file_name());
              }
              Ok(())
          }
          ```

      - id: paths
        title: Build a path, or get a file's name and extension
        summary: '`Path::new(folder).join(name)` builds one. `file_name`, `file_stem`, `extension` and `parent` each give an `Option`.'
        aliases: [join paths, file_stem, parent directory]
        lesson: rust/standard-library
        body: |
          ```rust
          let path = std::path::Path::new("statements").join("may.csv");
          println!("{:?} {:?} {:?}", path.parent(), path.file_stem(), path.extension());
          ```

      - id: read-input
        title: Read a line of user input
        summary: '`std::io::stdin().read_line(&mut line)?` appends a line with its newline, so `trim` it before parsing.'
        aliases: [stdin, read from the keyboard, read_line, read a number from the console]
        lesson: rust/standard-library
        body: |
          ```rust stdin="40\n"
          fn main() -> Result<(), Box<dyn std::error::Error>> {
              let mut line = String::new();
              std::io::stdin().read_line(&mut line)?;
              let amount: u64 = line.trim().parse()?;
              println!("with the fee: {}", amount + 2);
              Ok(())
          }
          ```

      - id: arguments
        title: Read command-line arguments and environment variables
        summary: '`std::env::args().skip(1)` gives the arguments after the program''s name. `std::env::var("NAME")` gives a `Result`.'
        aliases: [argv, args, getenv, env var]
        lesson: rust/standard-library
        body: |
          ```rust
          let arguments: Vec<String> = std::env::args().skip(1).collect();
          let currency = std::env::var("LEDGER_CURRENCY").unwrap_or("GBP".into());
          println!("{arguments:?} {currency}");
          ```

      - id: time
        title: Measure how long something takes, or sleep
        summary: Take `let start = Instant::now();` and later `start.elapsed()`. `thread::sleep(Duration::from_millis(n))` pauses the thread.
        aliases: [elapsed time, Instant, stopwatch, wait, delay]
        lesson: rust/standard-library
        body: |
          ```rust varies
          use std::time::{Duration, Instant};

          let start = Instant::now();
          std::thread::sleep(Duration::from_millis(20));
          println!("{:?}", start.elapsed());
          ```

      - id: json
        title: Read and write JSON
        summary: Derive serde's `Serialize` and `Deserialize`, then call `serde_json::from_str(text)` and `serde_json::to_string(&value)`.
        aliases: [serde, serde_json, parse JSON, serialise, deserialise]
        lesson: rust/tools
        body: |
          ```rust
          #[derive(serde::Serialize, serde::Deserialize)]
          struct Payment {
              amount: u64,
          }

          fn main() -> serde_json::Result<()> {
              let mut payment: Payment = serde_json::from_str(r#"{"amount": 40}"#)?;
              payment.amount += 2;
              println!("{}", serde_json::to_string(&payment)?);
              Ok(())
          }
          ```

  - title: Lists and loops
    entries:
      - id: enumerate
        title: Loop with an index
        summary: '`for (i, item) in items.iter().enumerate()` counts from zero.'
        aliases: [enumerate, for loop with counter]
        lesson: rust/iterators
        body: |
          ```rust
          for (i, memo) in ["rent", "books"].iter().enumerate() {
              println!("{i}: {memo}");
          }
          ```

      - id: count-down
        title: Loop backwards or in steps
        summary: '`(0..n).rev()` counts down, and `(0..n).step_by(k)` takes every kth. A range such as `5..0` is empty.'
        aliases: [reverse range, count down, step_by]
        lesson: rust/iterators
        body: |
          ```rust
          for month in (3..=12).rev().step_by(3) {
              println!("{month}");
          }
          ```

      - id: zip
        title: Loop over two lists at once
        summary: '`a.iter().zip(&b)` gives pairs, and stops at the end of the shorter list.'
        aliases: [zip, pair up two vectors]
        lesson: rust/iterators
        body: |
          ```rust
          for (name, balance) in ["ada", "bo"].iter().zip(&[40, 15, 70]) {
              println!("{name}: {balance}");
          }
          ```

      - id: sort
        title: Sort a vector, by a field or in descending order
        summary: '`v.sort()` sorts in place, and `v.sort_by_key(|x| x.field)` by a `Copy` field. Wrap the key in `std::cmp::Reverse` for largest first. For a field such as a `String`, use `v.sort_by(|a, b| a.name.cmp(&b.name))`.'
        aliases: [sort_by_key, sort structs, reverse sort]
        lesson: rust/sequences
        body: |
          ```rust
          let mut payments = vec![("bo", 15), ("cy", 70), ("ada", 40)];
          payments.sort_by_key(|payment| std::cmp::Reverse(payment.1));
          println!("{payments:?}");
          ```

      - id: sort-floats
        title: Sort floats
        summary: Floats are not `Ord`, because of NaN, so use `v.sort_by(f64::total_cmp)`.
        aliases: [total_cmp, sort f64, max of floats]
        lesson: rust/equality
        body: |
          ```rust
          let mut rates = vec![1.25, -0.5, 0.75];
          rates.sort_by(f64::total_cmp);
          println!("{rates:?}");
          ```

      - id: sum
        title: Find the sum, smallest or largest of a list
        summary: Use `v.iter().sum::<u64>()`, `v.iter().min()` and `v.iter().max()`. The last two give `None` for an empty list.
        aliases: [total, min, max, average]
        lesson: rust/iterators
        body: |
          ```rust
          let amounts = [40, 15, 70];
          println!("{} {:?}", amounts.iter().sum::<u64>(), amounts.iter().max());
          ```

      - id: filter-map
        title: Filter and transform a list
        summary: '`v.iter().filter(…).map(…).collect::<Vec<_>>()` builds a new list. Nothing runs until `collect` asks for the items.'
        aliases: [map, filter, list comprehension, collect]
        lesson: rust/iterators
        body: |
          ```rust
          let debits: Vec<i32> =
              [40, -15, -70].into_iter().filter(|&n| n < 0).map(|n| -n).collect();
          println!("{debits:?}");
          ```

      - id: find
        title: Find an item in a list, or its position
        summary: '`v.iter().find(…)` gives the first match and `position(…)` its index, each as an `Option`. `v.contains(&x)` gives a `bool`.'
        aliases: [index of, position, contains, any]
        lesson: rust/iterators
        body: |
          ```rust
          let amounts = [40, 15, 70];
          println!("{:?}", amounts.iter().find(|&&n| n > 50));
          println!("{:?}", amounts.iter().position(|&n| n > 50));
          ```

      - id: remove-while-looping
        title: Remove items from a vector while looping
        summary: '`v.retain(|x| keep(x))` keeps the items that pass the test and removes the rest, in one pass. A vector cannot change length while a `for` loop borrows it.'
        aliases: [retain, delete elements matching a condition]
        lesson: rust/sequences
        body: |
          ```rust
          let mut amounts = vec![40, 0, 15, 0];
          amounts.retain(|&amount| amount != 0);
          println!("{amounts:?}");
          ```

      - id: duplicates
        title: Remove duplicates from a vector
        summary: Call `v.sort()` and then `v.dedup()`, which removes only neighbours. To keep the order, `retain` what a `HashSet` has not seen.
        aliases: [dedup, unique, distinct]
        lesson: rust/sequences
        body: |
          ```rust
          let mut ids = vec![7, 3, 7, 1, 3];
          let mut seen = std::collections::HashSet::new();
          ids.retain(|&id| seen.insert(id));
          println!("{ids:?}");
          ```

      - id: grid
        title: Make a two-dimensional array
        summary: '`vec![vec![0; columns]; rows]` is sized while running, and `[[0; 3]; 2]` while compiling. Index either with `grid[row][column]`.'
        aliases: [2D vector, matrix, grid, nested vec]
        lesson: rust/sequences
        body: |
          ```rust
          let mut owed = vec![vec![0; 3]; 2];
          owed[1][2] = 40;
          println!("{owed:?}");
          ```

      - id: count
        title: Count how often each item appears
        summary: '`*counts.entry(item).or_insert(0) += 1` adds the key if it is new, then counts it.'
        aliases: [word count, frequency, histogram, tally]
        lesson: rust/maps
        body: |
          ```rust
          let mut counts = std::collections::BTreeMap::new();
          for payer in ["bo", "ada", "bo"] {
              *counts.entry(payer).or_insert(0) += 1;
          }

          println!("{counts:?}");
          ```

      - id: group
        title: Group items by a key
        summary: '`groups.entry(key).or_default().push(item)` builds a map of vectors. Write out the map''s type, since the compiler cannot infer it from `push`.'
        aliases: [group by, multimap, map of vectors]
        lesson: rust/maps
        body: |
          ```rust
          use std::collections::BTreeMap;

          let mut by_payer: BTreeMap<&str, Vec<u64>> = BTreeMap::new();
          for (payer, amount) in [("bo", 15), ("ada", 40), ("bo", 70)] {
              by_payer.entry(payer).or_default().push(amount);
          }

          println!("{by_payer:?}");
          ```

  - title: Types and functions
    entries:
      - id: print-struct
        title: Print a struct
        summary: Put `#[derive(Debug)]` on it and print with `{:?}`, or `{:#?}` for one field to a line. For `{}`, implement `Display`.
        aliases: [derive Debug, pretty print, dump a value]
        lesson: rust/printing
        body: |
          ```rust
          #[derive(Debug)]
          struct Account {
              id: u32,
              balance: u64,
          }

          println!("{:#?}", Account { id: 7, balance: 40 });
          ```

      - id: several-values
        title: Return several values from a function
        summary: Return a tuple, `-> (u64, u64)`, and take it apart with `let (a, b) = f();`.
        aliases: [multiple return values, return a tuple]
        lesson: rust/functions
        body: |
          ```rust
          fn share(total: u64, people: u64) -> (u64, u64) {
              (total / people, total % people)
          }

          let (each, left) = share(40, 3);
          println!("{each} each, {left} left");
          ```

      - id: default-arguments
        title: Give a function optional or default arguments
        summary: Rust has no optional or default arguments. Take an `Option`, or a struct that callers finish with `..Default::default()`.
        aliases: [named arguments, keyword arguments, overloading]
        lesson: rust/structs
        body: |
          ```rust
          #[derive(Debug, Default)]
          struct Options {
              urgent: bool,
              retries: u8,
          }

          fn pay(amount: u64, options: Options) {
              println!("{amount} {options:?}");
          }

          pay(40, Options { urgent: true, ..Default::default() });
          ```

      - id: function-in-struct
        title: Store a function or closure in a struct
        summary: 'Give the field the type `Box<dyn Fn(A) -> B>`, or `fn(A) -> B` if it captures nothing. Call it with brackets round the field: `(s.field)(x)`.'
        aliases: [callback field, closure in a struct]
        lesson: rust/closures
        body: |
          ```rust
          struct Tariff {
              fee: Box<dyn Fn(u64) -> u64>,
          }

          let percent = 3;
          let tariff = Tariff { fee: Box::new(move |amount| amount * percent / 100) };
          println!("{}", (tariff.fee)(400));
          ```

      - id: mixed-list
        title: Keep different types in one vector
        summary: If you know all the types, make an enum with a variant for each. Otherwise use `Vec<Box<dyn Trait>>`.
        aliases: [heterogeneous list, vector of trait objects]
        lesson: rust/trait-objects
        body: |
          ```rust
          let row: Vec<Box<dyn std::fmt::Display>> =
              vec![Box::new("rent"), Box::new(40)];
          for cell in &row {
              println!("{cell}");
          }
          ```

      - id: phantom
        title: Tag a type with a parameter that it does not store
        summary: Add a field of type `PhantomData<T>`. It takes no room, and makes `Money<Gbp>` and `Money<Eur>` different types.
        aliases: [phantom type, PhantomData, unused type parameter, units of measure]
        lesson: rust/advanced-types
        body: |
          ```rust
          use std::marker::PhantomData;

          struct Gbp;
          struct Money<Currency>(u64, PhantomData<Currency>);

          let rent: Money<Gbp> = Money(400, PhantomData);
          println!("{} in {} bytes", rent.0, std::mem::size_of_val(&rent));
          ```

      - id: type-name
        title: Print the type of a variable
        summary: '`std::any::type_name_of_val(&x)` gives a name for debugging. Its exact wording may change between compilers.'
        aliases: [type_name, what type is this]
        lesson: rust/types
        body: |
          ```rust
          println!("{}", std::any::type_name_of_val(&(40, 1.5, "rent")));
          ```

      - id: global
        title: Make a global variable that can change
        summary: Put a `Mutex` or an atomic in a `static`. For a value made once on first use, use `OnceLock`, or `LazyLock` from Rust 1.80.
        aliases: [mutable static, singleton, lazy_static, OnceLock, LazyLock]
        lesson: rust/sharing
        body: |
          ```rust
          use std::sync::Mutex;

          static AUDIT: Mutex<Vec<&str>> = Mutex::new(Vec::new());
          AUDIT.lock().unwrap().push("opened");
          println!("{:?}", AUDIT.lock().unwrap());
          ```

      - id: several-errors
        title: Return different kinds of error from one function
        summary: Return `Result<T, Box<dyn Error>>`, and `?` converts any error that implements `Error` into it. If callers must tell the errors apart, define an enum.
        aliases: [Box<dyn Error>, 'use ? in main', multiple error types]
        lesson: rust/errors
        body: |
          ```rust
          fn amount(bytes: &[u8]) -> Result<u64, Box<dyn std::error::Error>> {
              Ok(std::str::from_utf8(bytes)?.parse()?)
          }

          println!("{}", amount(b"4o").unwrap_err());
          println!("{}", amount(b"\xff").unwrap_err());
          ```

      - id: write-test
        title: Write a unit test
        summary: Mark a function `#[test]`, check with `assert_eq!`, and run `cargo test`. A test fails by panicking.
        aliases: ['#[test]', assert_eq, should_panic]
        lesson: rust/tests
        body: |
          ```rust test
          fn fee(amount: u64) -> u64 {
              amount.div_ceil(100)
          }

          #[test]
          fn fee_rounds_up() {
              assert_eq!(fee(101), 2);
          }
          ```

  - title: Threads and C
    entries:
      - id: share-between-threads
        title: Share and change data between threads
        summary: Put it in a `Mutex`. Threads made in `thread::scope` can borrow that; for `thread::spawn`, give each a clone of an `Arc<Mutex<T>>`.
        aliases: [Arc<Mutex<T>>, shared counter, run in parallel]
        lesson: rust/sharing
        body: |
          ```rust
          let total = std::sync::Mutex::new(0);
          std::thread::scope(|scope| {
              scope.spawn(|| *total.lock().unwrap() += 40);
              scope.spawn(|| *total.lock().unwrap() += 15);
          });
          println!("{}", total.into_inner().unwrap());
          ```

      - id: call-c
        title: Call a C function
        summary: Declare it in an `unsafe extern "C"` block, with the types of `std::ffi`, and call it inside `unsafe`. Before Rust 1.82, the block is plain `extern "C"`.
        aliases: [FFI, C signature, C types in Rust, c_int, c_char]
        lesson: rust/unsafe
        body: |
          | C | Rust |
          | --- | --- |
          | `int`, `long`, `double` | `c_int`, `c_long`, `f64` |
          | `uint32_t`, `size_t` | `u32`, `usize` |
          | `const char *` | `*const c_char` |
          | `void *` | `*mut c_void` |
          | `struct T` | a struct marked `#[repr(C)]` |
          | `int (*)(int)` | `Option<unsafe extern "C" fn(c_int) -> c_int>` |

          ```rust cargo="needs the C library"
          use std::ffi::{c_char, c_long};

          unsafe extern "C" {
              fn atol(text: *const c_char) -> c_long;
          }

          // SAFETY: the literal ends in a zero byte and outlives the call.
          println!("{}", unsafe { atol(c"204 pence".as_ptr()) });
          ```

      - id: export-to-c
        title: Let C call a Rust function
        summary: Write `#[unsafe(no_mangle)] pub extern "C" fn name(…)`, and set `crate-type = ["cdylib"]` under `[lib]`. Before Rust 1.82 the attribute is `#[no_mangle]`.
        aliases: [no_mangle, cdylib, export a function]
        lesson: rust/unsafe
        body: |
          ```rust
          #[unsafe(no_mangle)]
          pub extern "C" fn ledger_fee(amount: u64) -> u64 {
              amount / 100
          }

          println!("{}", ledger_fee(400));
          ```
