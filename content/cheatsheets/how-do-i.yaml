title: How do I…?
description: Everyday tasks, each with the expression that does it and a program to run.
order: 4
sections:
  - title: Numbers
    entries:
      - id: parse-number
        title: Convert a string to a number
        summary: '`text.trim().parse::<i32>()` gives a `Result`, which is an error if the text is not a number. Name `f64` for a float.'
        aliases: [text to int, invalid digit found in string, parse an integer, parse a float from text, parseInt, atoi, check if a string is numeric, ParseIntError InvalidDigit]
        lesson: rust/conversions
        body: |
          ```rust
          println!("{:?} {:?}", " 42\n".trim().parse::<i32>(), "2.5".parse::<f64>());
          println!("{:?}", "ten".parse::<i32>());
          ```

      - id: cast
        title: Convert between number types
        summary: Rust never converts a number for you. `n as f64` always gives a result, but may lose part of the value. `u8::try_from(n)` gives an error if the value does not fit.
        aliases: [cannot be indexed by i32, cannot add a float to an integer, cast an int to a float, cannot multiply or divide f64 by an integer, i32 to usize, multiply a float by an integer, add numbers of different types, index with an i32]
        lesson: rust/types
        body: |
          ```rust
          let laps: i32 = 300;
          println!("{} {}", laps as f64 * 0.5, laps as u8);
          println!("{:?} {}", usize::try_from(laps), u8::try_from(laps).is_ok());
          ```

      - id: divide
        title: Divide integers, and get the remainder or a fraction
        summary: '`7 / 2` is `3`, because integer division drops the fraction. Convert both sides to `f64` to keep it. `%` gives the remainder, and `rem_euclid` gives one that is never negative.'
        aliases: [modulo, division gives zero, check if a number is even or odd, percentage, modulus of a negative number, div_ceil]
        lesson: rust/types
        body: |
          ```rust
          let (slices, guests) = (7_i32, 2_i32);
          println!("{} {}", slices / guests, f64::from(slices) / f64::from(guests));
          println!("{} {}", -slices % guests, (-slices).rem_euclid(guests));
          ```

      - id: maths
        title: Raise to a power, or take a square root or absolute value
        summary: 'These are methods: `n.pow(2)` for integers, `x.powf(1.5)` and `x.sqrt()` for floats, and `abs()` for both. `^` is exclusive or, not a power.'
        aliases: [exponent, absolute difference, square a number, math functions, pi, 'sine, cosine and logarithm', sqrt]
        lesson: rust/types
        body: |
          ```rust
          println!("{} {} {}", 2_u32.pow(10), 81.0_f64.sqrt(), (-4_i32).abs());
          println!("{:.3}", std::f64::consts::PI);
          ```

      - id: limits
        title: Get the larger of two numbers, or the largest value of a type
        summary: Use `a.max(b)` and `a.min(b)`, or `n.clamp(low, high)` to keep a number in a range. A type's limits are constants, such as `i32::MAX` and `i32::MIN`.
        aliases: [min or max of two values, biggest number that an integer can hold, maximum integer, INT_MAX, clamp, infinity]
        lesson: rust/types
        body: |
          ```rust
          let volume = 130_i32;
          println!("{} {} {}", volume.max(50), volume.clamp(0, 100), i32::MAX);
          ```

      - id: increment
        title: Add one to a variable
        summary: Rust has no `++` or `--`. Declare the variable with `let mut`, which lets you change it, and write `n += 1`.
        aliases: [reassign a variable, why variables are immutable, increment, decrement, i++, change the value of a variable, make a variable mutable]
        lesson: rust/variables
        body: |
          ```rust
          let mut lives = 3;
          lives += 1;
          println!("{lives}");
          ```

      - id: round
        title: Round a number to two decimal places
        summary: To show it, use `format!("{x:.2}")`. To round the value, use `(x * 100.0).round() / 100.0`. `floor` rounds down, and `ceil` rounds up.
        aliases: [float precision, format a float, decimals, digits after the decimal point, round up or down, floor, ceil, nearest whole number]
        lesson: rust/printing
        body: |
          ```rust
          let rate = 2.0_f64 / 3.0;
          println!("{rate:.2} {}", (rate * 100.0).round() / 100.0);
          ```

      - id: compare-floats
        title: Compare two floats
        summary: Floats are rounded, so `0.1 + 0.2 == 0.3` is false. Test whether the difference is smaller than a tolerance that suits your data.
        aliases: [float equality, approximately equal, epsilon, floating point error, check for NaN]
        lesson: rust/types
        body: |
          ```rust
          let length: f64 = 0.1 + 0.2;
          println!("{} {}", length == 0.3, (length - 0.3).abs() < 1e-9);
          ```

      - id: overflow
        title: Add or subtract without overflowing
        summary: '`a.checked_sub(b)` gives `None` on overflow, `saturating_sub` stops at the limit, and `wrapping_sub` wraps around. Addition and multiplication have the same three forms.'
        aliases: [checked_add, checked_sub, saturating_sub, wrapping_add, integer overflow, underflow, unsigned subtraction goes negative and panics, attempt to subtract with overflow, attempt to add with overflow, attempt to multiply with overflow]
        lesson: rust/types
        body: |
          ```rust
          let health = 15_u8;
          println!("{:?}", health.checked_sub(40));
          println!("{} {}", health.saturating_sub(40), health.wrapping_sub(40));
          ```

      - id: random
        title: Get a random number
        summary: 'Use the `rand` crate: `rand::random_range(1..=6)` rolls a die, and `rand::random::<f64>()` is from 0 up to 1. The stable standard library has no random numbers.'
        aliases: [rand, rng, dice roll, random float or boolean, generate a random integer in a range, random number between two values, randint]
        lesson: rust/guessing-game
        body: |
          ```rust varies
          println!("you rolled {}", rand::random_range(1..=6));
          ```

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

  - title: Strings
    entries:
      - id: interpolate
        title: Put a variable in a string
        summary: '`format!("{name} is {age}")` builds a `String`, and `println!` prints one in the same way. For a number alone, `age.to_string()` is enough. For a field or an expression, write `{}` and pass it as an argument. `{{` gives a brace.'
        aliases: [turn an integer into text, number to text with to_string, format argument must be a string literal, print text with a value in it, string interpolation, f-string, template literal, sprintf, print a variable, escape curly braces]
        lesson: rust/printing
        body: |
          ```rust
          let (name, age) = ("Ada", 36);
          let line = format!("{name} will be {} {{soon}}", age + 1);
          println!("{line}");
          ```

      - id: concatenate
        title: Join strings together
        summary: '`format!("{a}{b}")` makes a new string, `text.push_str(more)` appends, and `parts.join(", ")` joins a list.'
        aliases: [concatenate strings, append to a string, push_str, join with commas, add two strings, turn a list of words into one string, combine strings, join a vector of strings with a separator, add a character to a string, string builder]
        lesson: rust/slices
        body: |
          ```rust
          let mut list = ["eggs", "flour"].join(", ");
          list.push_str(" and milk");
          println!("{list}");
          ```

      - id: string-argument
        title: Pass a string to a function
        summary: A `String` owns its text, and a `&str` only borrows some. Give the parameter the type `&str`. It accepts a literal, and a `String` that you lend with `&`. Where a function needs its own `String`, call `to_string()` on the literal.
        aliases: [why there are two string types, should a parameter be String or &str, accept both kinds of string, string argument]
        lesson: rust/slices
        body: |
          ```rust
          fn greet(name: &str) {
              println!("hello, {name}");
          }

          let owned = "Bo".to_string();
          greet("Ada");
          greet(&owned);
          ```

      - id: compare-strings
        title: Compare two strings, or match on a string
        summary: '`==` compares the text, for `String` and `&str` alike. To `match` a `String` against literals, call `as_str()` first. Trim a line of input, or its newline makes it unequal.'
        aliases: [can't compare String with &str, check if strings are equal, string equality, switch on a string, strcmp, input never equals my string]
        lesson: rust/slices
        body: |
          ```rust
          let command = String::from("north");
          println!("{}", command == "north");
          match command.as_str() {
              "north" => println!("you walk north"),
              _ => println!("you stay"),
          }
          ```

      - id: substring
        title: Get a substring
        summary: '`&text[a..b]` takes byte positions and panics inside a character; `text.get(a..b)` gives an `Option`. To cut by characters instead of bytes, use `text.chars().skip(a).take(n).collect::<String>()`.'
        aliases: [slice a string, substr, first n characters, last n characters, part of a string, truncate a string, byte index is not a char boundary]
        lesson: rust/slices
        body: |
          ```rust
          let city = "Zürich";
          println!("{:?} {:?}", city.get(3..6), city.get(2..6));
          println!("{}", city.chars().take(3).collect::<String>());
          ```

      - id: nth-character
        title: Get the nth character of a string, or count its characters
        summary: '`text.chars().nth(i)` and `text.chars().count()` each walk the string. `text.len()` counts bytes, and `text[i]` does not compile.'
        aliases: [index a string, char at, string length, first or last character of a string, number of characters, the type str cannot be indexed by integer, String cannot be indexed]
        lesson: rust/slices
        body: |
          ```rust
          let city = "Zürich";
          println!("{:?} {:?}", city.chars().nth(1), city.chars().last());
          println!("{} characters, {} bytes", city.chars().count(), city.len());
          ```

      - id: loop-characters
        title: Loop over the characters of a string
        summary: '`for c in text.chars()` gives each `char`. `char_indices()` adds its byte position, and `lines()` gives whole lines instead.'
        aliases: [iterate over each letter, go through a string one character at a time, chars]
        lesson: rust/slices
        body: |
          ```rust
          for (at, letter) in "día".char_indices() {
              println!("{at}: {letter}");
          }
          ```

      - id: character-kind
        title: Check whether a character is a digit, a letter or a space
        summary: A `char` has `is_ascii_digit`, `is_alphabetic`, `is_uppercase` and `is_whitespace`. To test a whole string, use `text.chars().all(…)`.
        aliases: [isdigit, isalpha, alphanumeric, string contains only digits, is a letter upper case]
        lesson: rust/types
        body: |
          ```rust
          println!("{} {}", 'é'.is_alphabetic(), ' '.is_whitespace());
          println!("{}", "2049".chars().all(|c| c.is_ascii_digit()));
          ```

      - id: split
        title: Split a string
        summary: "`text.split(',')` and `text.split_whitespace()` give iterators of `&str`. `text.split_once('=')` gives the two sides of the first match."
        aliases: [split by comma, split into words, split_once, tokenise, string to a list of words, count the words in a string, split on spaces, break a sentence into words, split by a delimiter or separator, split into lines]
        lesson: rust/slices
        body: |
          ```rust
          println!("{:?}", "red,,blue".split(',').collect::<Vec<_>>());
          println!("{:?}", "width=2".split_once('='));
          ```

      - id: search-string
        title: Check whether a string contains, starts or ends with something
        summary: Use `text.contains("x")`, `starts_with` or `ends_with`. `text.find("x")` gives the byte position as an `Option`.
        aliases: [find a substring, starts_with, ends_with, index of, string includes a word, begins with a prefix, search in a string]
        lesson: rust/slices
        body: |
          ```rust
          let forecast = "rain in May";
          println!("{} {:?}", forecast.starts_with("rain"), forecast.find("May"));
          ```

      - id: trim
        title: Remove whitespace or a prefix from a string
        summary: '`text.trim()` removes whitespace from both ends. `strip_prefix` and `strip_suffix` remove given text, or return `None`.'
        aliases: [trim, strip, remove trailing newline, strip_prefix, leading and trailing spaces, chomp, remove the newline from input]
        lesson: rust/slices
        body: |
          ```rust
          println!("{:?}", " room-204\n".trim().strip_prefix("room-"));
          ```

      - id: remove-character
        title: Remove the first or last character of a string
        summary: On a mutable `String`, `pop()` removes the last character and `remove(0)` the first. `retain` removes every character that fails a test.
        aliases: [drop the final letter, remove all spaces or punctuation, delete characters from a string]
        lesson: rust/slices
        body: |
          ```rust
          let mut word = String::from("[a b c]");
          word.pop();
          word.remove(0);
          word.retain(|c| c != ' ');
          println!("{word}");
          ```

      - id: replace
        title: Replace text in a string, or change its case
        summary: '`text.replace("a", "b")`, `to_uppercase()` and `to_lowercase()` each return a new `String`. `a.eq_ignore_ascii_case(b)` compares without making one.'
        aliases: [uppercase, lowercase, find and replace, compare ignoring case, convert to upper case or lower case, case-insensitive comparison, all caps, make all letters capital, substitute a word]
        lesson: rust/slices
        body: |
          ```rust
          println!("{}", "keep off the grass".replace(' ', "_").to_uppercase());
          ```

      - id: capitalise
        title: Capitalise the first letter of a string
        summary: No method does this. Take the first `char`, make it upper case, and add the rest.
        aliases: [title case, uppercase the first character]
        lesson: rust/slices
        body: |
          ```rust
          let mut letters = "élan".chars();
          if let Some(first) = letters.next() {
              println!("{}{}", first.to_uppercase(), letters.as_str());
          }
          ```

      - id: reverse-string
        title: Reverse a string
        summary: '`text.chars().rev().collect::<String>()` reverses the characters. An accent or emoji made of several characters comes apart.'
        aliases: [string backwards, palindrome]
        lesson: rust/iterators
        body: |
          ```rust
          println!("{}", "stressed".chars().rev().collect::<String>());
          ```

      - id: repeat-string
        title: Repeat a string several times
        summary: '`text.repeat(n)` gives a new `String` with `n` copies. A string cannot be multiplied with `*`.'
        aliases: [multiply a string, repeat a character n times]
        lesson: rust/slices
        body: |
          ```rust
          println!("{}", "-=".repeat(8));
          ```

      - id: multiline
        title: Write a string over several lines, or with quotes in it
        summary: A string literal may contain line breaks. In a raw string, `r#"…"#`, quotes and backslashes need no escaping.
        aliases: [multiline string, heredoc, escape a double quote or backslash, triple quotes]
        lesson: rust/slices
        body: |
          ```rust
          let note = r#"She said "look in C:\maps"
          and left."#;
          println!("{note}");
          ```

  - title: Printing
    entries:
      - id: print-struct
        title: Print a struct
        summary: Put `#[derive(Debug)]` on it and print with `{:?}`, or `{:#?}` for one field to a line. For `{}`, implement `Display`.
        aliases: [derive Debug, pretty print, dump a value, print an object for debugging, print an enum, console.log, dbg!]
        lesson: rust/printing
        body: |
          ```rust
          #[derive(Debug)]
          struct Player {
              id: u32,
              score: u64,
          }

          println!("{:#?}", Player { id: 7, score: 40 });
          ```

      - id: print-vector
        title: Print a vector or an array
        summary: Use `{:?}`, since a collection has no `Display` form for `{}`. For a layout of your own, turn each item into a string and `join` them.
        aliases: [show the contents of a list, Vec doesn't implement Display, cannot be formatted with the default formatter, join numbers with commas, print a HashMap]
        lesson: rust/printing
        body: |
          ```rust
          let rolls = vec![4, 1, 6];
          let texts: Vec<String> = rolls.iter().map(|n| n.to_string()).collect();
          println!("{rolls:?} or {}", texts.join(", "));
          ```

      - id: display
        title: Choose how my own type is printed
        summary: Implement `Display`. That makes `{}` work, and gives the type a `to_string()` method.
        aliases: ['print my struct with {}', toString for a struct, __str__, custom formatting, implement Display, convert a struct to a string]
        lesson: rust/printing
        body: |
          ```rust
          use std::fmt;

          struct Celsius(f64);

          impl fmt::Display for Celsius {
              fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
                  write!(f, "{} °C", self.0)
              }
          }

          println!("{}", Celsius(21.5));
          ```

      - id: no-newline
        title: Print without a newline
        summary: Use `print!`. Output is held back until a line ends, so call `stdout().flush()` to show a prompt at once.
        aliases: [print on the same line, flush stdout, prompt does not appear before input]
        lesson: rust/printing
        body: |
          ```rust
          use std::io::{self, Write};

          print!("Your name: ");
          io::stdout().flush().unwrap();
          ```

      - id: stderr
        title: Print an error or a log message to stderr
        summary: '`eprintln!` is `println!` for standard error, so the message stays out of output that is sent to a file. For log levels, use the `log` or `tracing` crate.'
        aliases: [eprintln, logging, write to standard error]
        lesson: rust/printing
        body: |
          ```rust
          eprintln!("warning: the map has no exit");
          ```

      - id: pad
        title: Pad or align text in columns
        summary: In a format string, `{x:<8}` aligns left, `{x:>8}` right and `{x:^8}` in the centre. `{n:04}` pads a number with zeros.
        aliases: [leading zeros, left pad, right align, fixed width, print a table, zeros in front of a number]
        lesson: rust/printing
        body: |
          ```rust
          for (track, title, seconds) in [(7, "Rain", 400), (12, "Coda", 35)] {
              println!("{track:04} {title:.<10}{seconds:>5}");
          }
          ```

      - id: type-name
        title: Print the type of a variable
        summary: '`std::any::type_name_of_val(&x)` gives a name for debugging. Its exact wording may change between compilers.'
        aliases: [type_name, what type is this, typeof, find out the type of a value]
        lesson: rust/types
        body: |
          ```rust
          println!("{}", std::any::type_name_of_val(&(40, 1.5, "rain")));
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
          let bytes = "é4".as_bytes();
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

      - id: hash
        title: Hash a string or a file with SHA-256
        summary: 'Use the `sha2` crate: `Sha256::digest(bytes)` gives 32 bytes, and `hex::encode` writes them as text. For a file, hash what `fs::read` gives.'
        aliases: [checksum, compute a digest, sha256]
        lesson: rust/crates
        body: |
          ```rust
          use sha2::{Digest, Sha256};

          println!("{}", hex::encode(Sha256::digest("hello")));
          ```

  - title: Vectors and arrays
    entries:
      - id: make-vector
        title: Create a vector, empty or filled with a value
        summary: '`Vec::new()` is empty, `vec![1, 2]` lists its items, and `vec![0; n]` has `n` zeros. To make one from a range, `collect` it.'
        aliases: [empty list, fixed-size array, initialise a list, array of zeros, dynamic array, array with a size known at run time, list of numbers from 1 to n, ArrayList]
        lesson: rust/sequences
        body: |
          ```rust
          let silence = vec![0; 4];
          let floors: Vec<u32> = (1..=5).collect();
          println!("{silence:?} {floors:?}");
          ```

      - id: add-item
        title: Add an item to a vector
        summary: '`v.push(x)` adds at the end. `v.insert(i, x)` adds at a position, and shifts the later items. An array cannot grow, so use a `Vec`.'
        aliases: [append to a list, prepend, insert at the front or beginning, push onto the end]
        lesson: rust/sequences
        body: |
          ```rust
          let mut stops = vec!["Leeds"];
          stops.push("York");
          stops.insert(0, "Derby");
          println!("{stops:?}");
          ```

      - id: last-item
        title: Get the first or last item of a vector
        summary: '`v.last()` and `v.first()` give an `Option`, which is `None` if the vector is empty. `v.pop()` also removes the last item. There are no negative indexes.'
        aliases: [second to last, final element of a list, index -1, negative index, end of an array, peek at the top of a stack]
        lesson: rust/sequences
        body: |
          ```rust
          let laps = vec![62, 59, 61];
          println!("{:?} {:?}", laps.first(), laps.last());
          ```

      - id: get-item
        title: Get an item by index without a panic
        summary: '`v[i]` panics if `i` is past the end. `v.get(i)` gives `None` instead. Indexes start at 0, so the last one is `len() - 1`.'
        aliases: ['index out of bounds: the len is but the index is', index out of range, safely access an element of a vector, check that an index exists]
        lesson: rust/sequences
        body: |
          ```rust
          let laps = vec![62, 59, 61];
          println!("{:?} {:?}", laps.get(2), laps.get(3));
          ```

      - id: length
        title: Get the length of a vector, or check whether it is empty
        summary: '`v.len()` counts the items, and `v.is_empty()` says whether there are none. Arrays, strings and maps have both methods too.'
        aliases: [size of an array, how many items are in a list, number of elements, check if a string is empty]
        lesson: rust/sequences
        body: |
          ```rust
          let guests = vec!["Ada", "Bo"];
          println!("{} {} {}", guests.len(), guests.is_empty(), "".is_empty());
          ```

      - id: find
        title: Find an item in a list, or its position
        summary: '`v.iter().find(…)` gives the first match and `position(…)` its index, each as an `Option`. `v.contains(&x)` gives a `bool`.'
        aliases: [index of, position, contains, any, check if a vector contains a value, is an element in an array, search a list, first item that matches a condition]
        lesson: rust/iterators
        body: |
          ```rust
          let heights = [40, 15, 70];
          println!("{:?}", heights.iter().find(|&&n| n > 50));
          println!("{:?} {}", heights.iter().position(|&n| n > 50), heights.contains(&15));
          ```

      - id: remove-item
        title: Remove an item from a vector, by index or by value
        summary: '`v.remove(i)` removes the item at an index and returns it. To remove by value, find its `position` first. `v.clear()` removes everything.'
        aliases: [pop the last element, delete an element from a list, remove the first element, splice, empty a vector]
        lesson: rust/sequences
        body: |
          ```rust
          let mut bag = vec!["rope", "lamp", "key"];
          bag.remove(0);
          if let Some(at) = bag.iter().position(|&item| item == "key") {
              bag.remove(at);
          }
          println!("{bag:?}");
          ```

      - id: remove-while-looping
        title: Remove items from a vector while looping
        summary: '`v.retain(|x| keep(x))` keeps the items that pass the test and removes the rest, in one pass. A vector cannot change length while a `for` loop borrows it.'
        aliases: [retain, delete elements matching a condition, remove elements while iterating, filter in place]
        lesson: rust/sequences
        body: |
          ```rust
          let mut readings = vec![40, 0, 15, 0];
          readings.retain(|&reading| reading != 0);
          println!("{readings:?}");
          ```

      - id: duplicates
        title: Remove duplicates from a vector
        summary: Call `v.sort()` and then `v.dedup()`, which removes only neighbours. To keep the order, `retain` what a `HashSet` has not seen.
        aliases: [dedup, unique, distinct, unique values of a list]
        lesson: rust/sequences
        body: |
          ```rust
          let mut ids = vec![7, 3, 7, 1, 3];
          let mut seen = std::collections::HashSet::new();
          ids.retain(|&id| seen.insert(id));
          println!("{ids:?}");
          ```

      - id: slice-vector
        title: Get part of a vector, or pass one to a function
        summary: '`&v[a..b]` borrows the items from `a` up to, but not including, `b`, and `to_vec()` copies them. A parameter of type `&[T]` accepts a vector, an array or a part of either.'
        aliases: [sublist, subarray, first n elements, slice an array, array as a function argument]
        lesson: rust/slices
        body: |
          ```rust
          fn total(steps: &[u32]) -> u32 {
              steps.iter().sum()
          }

          let week = vec![4, 7, 5, 9];
          println!("{} {}", total(&week), total(&week[..2]));
          ```

      - id: join-vectors
        title: Join two vectors
        summary: '`a.extend(b)` adds the items of `b` to the end of `a`. To loop over both without joining them, use `a.iter().chain(&b)`. Maps and sets have `extend` too.'
        aliases: [merge two maps or sets, concatenate lists, merge or combine two arrays, append one vector to another]
        lesson: rust/sequences
        body: |
          ```rust
          let mut playlist = vec!["Rain", "Coda"];
          playlist.extend(vec!["Dawn"]);
          println!("{playlist:?}");
          ```

      - id: sort
        title: Sort a vector, by a field or in descending order
        summary: '`v.sort()` sorts in place, and `v.sort_by_key(|x| x.field)` by a `Copy` field. Wrap the key in `std::cmp::Reverse` for largest first. For a field such as a `String`, use `v.sort_by(|a, b| a.name.cmp(&b.name))`.'
        aliases: [sort_by_key, sort structs, reverse sort, sort strings, sort by two fields, ascending, order a list alphabetically, sort from highest to lowest, custom comparator]
        lesson: rust/sequences
        body: |
          ```rust
          let mut scores = vec![("bo", 15), ("cy", 70), ("ada", 40)];
          scores.sort_by_key(|score| std::cmp::Reverse(score.1));
          println!("{scores:?}");
          ```

      - id: sort-floats
        title: Sort floats
        summary: Floats are not `Ord`, because of NaN, so use `v.sort_by(f64::total_cmp)`.
        aliases: [total_cmp, sort f64, max of floats, the trait Ord is not implemented for f64]
        lesson: rust/equality
        body: |
          ```rust
          let mut depths = vec![1.25, -0.5, 0.75];
          depths.sort_by(f64::total_cmp);
          println!("{depths:?}");
          ```

      - id: reverse-vector
        title: Reverse a vector, or swap two of its items
        summary: '`v.reverse()` reverses it in place, and `v.swap(i, j)` exchanges two items. `v.iter().rev()` reads it backwards and changes nothing.'
        aliases: [flip a list, iterate over an array in reverse order, exchange elements]
        lesson: rust/sequences
        body: |
          ```rust
          let mut notes = vec!['c', 'e', 'g'];
          notes.reverse();
          notes.swap(0, 1);
          println!("{notes:?}");
          ```

      - id: shuffle
        title: Shuffle a vector, or pick a random item
        summary: With the `rand` crate's prelude imported, use `v.shuffle(&mut rng)` and `v.choose(&mut rng)`.
        aliases: [random choice from a list, random order, choose a random element]
        lesson: rust/crates
        body: |
          ```rust varies
          use rand::prelude::*;

          let mut rng = rand::rng();
          let mut cards = vec!["ace", "king", "queen"];
          cards.shuffle(&mut rng);
          println!("{cards:?} {:?}", cards.choose(&mut rng));
          ```

      - id: grid
        title: Make a two-dimensional array
        summary: '`vec![vec![0; columns]; rows]` gets its size at run time, and `[[0; 3]; 2]` at compile time. Index either with `grid[row][column]`.'
        aliases: [2D vector, matrix, grid, nested vec, 2D array, list of lists, game board]
        lesson: rust/sequences
        body: |
          ```rust
          let mut board = vec![vec![0; 3]; 2];
          board[1][2] = 4;
          println!("{board:?}");
          ```

      - id: queue
        title: Make a stack or a queue
        summary: A `Vec` is a stack, with `push` and `pop`. For a queue, use a `VecDeque`, with `push_back` and `pop_front`.
        aliases: [FIFO, LIFO, first in first out, pop from the front]
        lesson: rust/sequences
        body: |
          ```rust
          let mut waiting = std::collections::VecDeque::from(["Ada"]);
          waiting.push_back("Bo");
          println!("{:?} {waiting:?}", waiting.pop_front());
          ```

  - title: Loops and iterators
    entries:
      - id: repeat
        title: Repeat something n times, or until a condition holds
        summary: '`for i in 0..n` runs `n` times, and `1..=n` includes its end. Rust has no do-while loop: use `loop`, and `break` at the bottom. `continue` skips to the next iteration.'
        aliases: [while loop, stop a loop early, skip an iteration, do while loop, C-style for loop, loop over a range of numbers, count from 1 to 10, infinite loop, loop forever]
        lesson: rust/functions
        body: |
          ```rust
          for lap in 1..=2 {
              println!("lap {lap}");
          }

          let mut cells = 1;
          loop {
              cells *= 2;
              if cells > 20 {
                  break;
              }
          }
          println!("{cells}");
          ```

      - id: enumerate
        title: Loop with an index
        summary: '`for (i, item) in items.iter().enumerate()` counts from zero.'
        aliases: [enumerate, for loop with counter, index and value while iterating, position of each item in a for loop]
        lesson: rust/iterators
        body: |
          ```rust
          for (i, planet) in ["Mercury", "Venus"].iter().enumerate() {
              println!("{i}: {planet}");
          }
          ```

      - id: count-down
        title: Loop backwards or in steps
        summary: '`(0..n).rev()` counts down, and `(0..n).step_by(k)` takes every kth. A range such as `5..0` is empty.'
        aliases: [reverse range, count down, step_by, range with a step, every second item, count by two]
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
        aliases: [zip, pair up two vectors, iterate over two arrays together, at the same time]
        lesson: rust/iterators
        body: |
          ```rust
          for (name, score) in ["ada", "bo"].iter().zip(&[40, 15, 70]) {
              println!("{name}: {score}");
          }
          ```

      - id: change-each
        title: Change every item of a vector in a loop
        summary: Loop over `&mut v`, or `v.iter_mut()`, and assign through `*`. A loop over `&v` only reads, and a loop over `v` uses the vector up.
        aliases: [why a for loop moves my vector, iterate over a vector by reference, modify elements in place, multiply each number in a list, mutate items while iterating, loop over a vector without consuming it, for each]
        lesson: rust/iterators
        body: |
          ```rust
          let mut levels = vec![1, 2, 3];
          for level in &mut levels {
              *level *= 10;
          }
          println!("{levels:?}");
          ```

      - id: filter-map
        title: Filter and transform a list
        summary: '`v.iter().filter(…).map(…).collect::<Vec<_>>()` builds a new list. Nothing runs until `collect` asks for the items. `iter()` gives references, so add `cloned()` to collect values.'
        aliases: [map, filter, list comprehension, collect, my map closure never runs, a value of type Vec cannot be built from an iterator over elements of type, convert a vector of &str to a vector of String, apply a function to every element, keep only the items that match, select the even numbers of a vector, turn an iterator into a vector]
        lesson: rust/iterators
        body: |
          ```rust
          let frosts: Vec<i32> =
              [4, -15, -7].into_iter().filter(|&n| n < 0).map(|n| -n).collect();
          println!("{frosts:?}");
          ```

      - id: sum
        title: Find the sum, smallest or largest of a list
        summary: Use `v.iter().sum::<u64>()`, `v.iter().min()` and `v.iter().max()`. The last two give `None` for an empty list.
        aliases: [total, min, max, average, average of a list, smallest number in a list, biggest number in a list, add up all the numbers in a vector, maximum or minimum value in an array, mean]
        lesson: rust/iterators
        body: |
          ```rust
          let rainfall = [40, 15, 70];
          println!("{} {:?}", rainfall.iter().sum::<u64>(), rainfall.iter().max());
          ```

      - id: max-by
        title: Find the item with the largest field, or its index
        summary: '`max_by_key` and `min_by_key` compare the items by what a closure returns. Put `enumerate()` first to get the index too.'
        aliases: [index of the minimum, shortest word, smallest by a field, argmax, longest string in a list, struct with the highest value, index of the maximum]
        lesson: rust/iterators
        body: |
          ```rust
          let rivers = ["Po", "Danube", "Rhine"];
          println!("{:?}", rivers.iter().enumerate().max_by_key(|(_, name)| name.len()));
          ```

      - id: any-all
        title: Check whether any or all items pass a test, or count those that do
        summary: '`any` and `all` give a `bool`, and stop as soon as they know. `filter(…).count()` says how many pass.'
        aliases: [every element satisfies a condition, count matching elements, at least one]
        lesson: rust/iterators
        body: |
          ```rust
          let ages = [34, 9, 41];
          println!("{} {}", ages.iter().any(|&n| n < 18), ages.iter().all(|&n| n < 18));
          println!("{}", ages.iter().filter(|&&n| n >= 18).count());
          ```

      - id: fold
        title: Reduce a list to one value
        summary: '`fold(start, |so_far, item| …)` carries a value through all the items. `reduce` starts from the first item, and gives an `Option`.'
        aliases: [fold, accumulate, product of a list]
        lesson: rust/iterators
        body: |
          ```rust
          println!("{}", [2, 0, 4].iter().fold(0, |number, digit| number * 10 + digit));
          ```

      - id: flatten
        title: Flatten a list of lists
        summary: '`into_iter().flatten()` gives the inner items one after another. `flat_map` maps and flattens in one step.'
        aliases: [nested vectors into one, flatMap]
        lesson: rust/iterators
        body: |
          ```rust
          let rows = vec![vec![1, 2], vec![3]];
          println!("{:?}", rows.into_iter().flatten().collect::<Vec<_>>());
          ```

      - id: neighbours
        title: Loop over neighbouring items, or over batches
        summary: '`v.windows(2)` gives each item together with the next one. `v.chunks(n)` gives groups of `n` that do not overlap.'
        aliases: [consecutive or adjacent pairs, sliding window, compare with the previous element, split a vector into chunks]
        lesson: rust/slices
        body: |
          ```rust
          let depths = [3, 5, 4];
          for pair in depths.windows(2) {
              println!("{}", pair[1] - pair[0]);
          }
          println!("{:?}", depths.chunks(2).collect::<Vec<_>>());
          ```

      - id: return-iterator
        title: Return an iterator from a function, or write a generator
        summary: Write the return type as `impl Iterator<Item = T>`. Stable Rust has no `yield`, but `iter::successors` and `iter::from_fn` make an iterator from a closure.
        aliases: [infinite sequence, yield, lazy sequence, make my own iterator]
        lesson: rust/iterators
        body: |
          ```rust
          fn doublings() -> impl Iterator<Item = u32> {
              std::iter::successors(Some(1_u32), |n| n.checked_mul(2))
          }

          println!("{:?}", doublings().take(5).collect::<Vec<_>>());
          ```

  - title: Maps
    entries:
      - id: make-map
        title: Create a map with some keys and values
        summary: '`HashMap::from([(key, value), …])` is the nearest thing to a map literal. You can also `collect` pairs, or `insert` into `HashMap::new()`.'
        aliases: [create an empty dictionary, associative array, dictionary literal, initialise a HashMap, add a key-value pair, build a map from a list of tuples]
        lesson: rust/maps
        body: |
          ```rust
          let mut moons = std::collections::HashMap::from([("Earth", 1), ("Mars", 2)]);
          moons.insert("Venus", 0);
          println!("{} {}", moons.len(), moons["Mars"]);
          ```

      - id: key-exists
        title: Check whether a key exists in a map, and get its value
        summary: '`map.contains_key(key)` gives a `bool`. `map.get(key)` gives an `Option`, so you can supply a default. `map[key]` panics if the key is missing.'
        aliases: [no entry found for key, contains_key, look up a value in a HashMap, dictionary has a key, get with a default if the key is missing]
        lesson: rust/maps
        body: |
          ```rust
          let moons = std::collections::HashMap::from([("Mars", 2)]);
          println!("{} {:?}", moons.contains_key("Mars"), moons.get("Mars"));
          println!("{}", moons.get("Venus").copied().unwrap_or(0));
          ```

      - id: update-map
        title: Update or remove a value in a map
        summary: '`map.get_mut(key)` lets you change a value that is there. `map.entry(key).or_insert(x)` first inserts it if it is missing. `map.remove(key)` deletes it.'
        aliases: [insert if absent, upsert, defaultdict, modify a HashMap value, delete a key]
        lesson: rust/maps
        body: |
          ```rust
          let mut stock = std::collections::HashMap::from([("nails", 5), ("glue", 1)]);
          if let Some(nails) = stock.get_mut("nails") {
              *nails += 10;
          }
          stock.remove("glue");
          println!("{stock:?}");
          ```

      - id: loop-map
        title: Loop over the keys and values of a map
        summary: Write `for (key, value) in &map`. A `HashMap` has no fixed order, so it can differ on each run. A `BTreeMap` goes in the order of its keys.
        aliases: [iterate over a HashMap, dictionary items, HashMap order is random, list all keys]
        lesson: rust/maps
        body: |
          ```rust
          let moons = std::collections::BTreeMap::from([("Mars", 2), ("Earth", 1)]);
          for (planet, count) in &moons {
              println!("{planet}: {count}");
          }
          ```

      - id: sort-map
        title: Sort a map by its values
        summary: A map cannot be reordered. Collect its pairs into a vector, and sort that.
        aliases: [sort a HashMap, most common items, key with the highest value, top n]
        lesson: rust/maps
        body: |
          ```rust
          let votes = std::collections::HashMap::from([("tea", 4), ("juice", 9)]);
          let mut ranking: Vec<_> = votes.into_iter().collect();
          ranking.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
          println!("{ranking:?}");
          ```

      - id: struct-key
        title: Use a struct as the key of a map
        summary: Derive `PartialEq`, `Eq` and `Hash` for a `HashMap` or a `HashSet`. A float has neither `Eq` nor `Hash`, so it cannot be a key.
        aliases: [custom type as a HashMap key, put a struct in a HashSet, hashable]
        lesson: rust/equality
        body: |
          ```rust
          #[derive(PartialEq, Eq, Hash)]
          struct Square(u8, u8);

          let board = std::collections::HashMap::from([(Square(0, 4), "king")]);
          println!("{:?}", board.get(&Square(0, 4)));
          ```

      - id: count
        title: Count how often each item appears
        summary: '`*counts.entry(item).or_insert(0) += 1` adds the key if it is new, then counts it.'
        aliases: [word count, frequency, histogram, tally, count occurrences, Counter, increment a count in a HashMap, how many times each word occurs]
        lesson: rust/maps
        body: |
          ```rust
          let mut counts = std::collections::BTreeMap::new();
          for bird in ["wren", "owl", "wren"] {
              *counts.entry(bird).or_insert(0) += 1;
          }

          println!("{counts:?}");
          ```

      - id: group
        title: Group items by a key
        summary: "`groups.entry(key).or_default().push(item)` builds a map of vectors. Write out the map's type, since the compiler cannot infer it from `push`."
        aliases: [group by, multimap, map of vectors]
        lesson: rust/maps
        body: |
          ```rust
          use std::collections::BTreeMap;

          let mut by_player: BTreeMap<&str, Vec<u64>> = BTreeMap::new();
          for (player, score) in [("bo", 15), ("ada", 40), ("bo", 70)] {
              by_player.entry(player).or_default().push(score);
          }

          println!("{by_player:?}");
          ```

  - title: Options and errors
    entries:
      - id: option-value
        title: Get the value out of an `Option`
        summary: Use `if let Some(x)` or `match` to handle both cases, or `unwrap_or` to give a default. `unwrap()` panics if there is no value.
        aliases: [check if an Option is Some, extract the value inside Some, get the x from Some(x), called Option::unwrap() on a None value, default value if None, avoid unwrap]
        lesson: rust/enums
        body: |
          ```rust
          let nickname = Some("Bo");
          if let Some(name) = nickname {
              println!("{name}");
          }
          println!("{}", nickname.unwrap_or("stranger"));
          ```

      - id: no-value
        title: Say that a value may be missing, without null
        summary: Rust has no null. Use `Option<T>`, which is `Some(value)` or `None`, and test it with `is_none()` or a `match`.
        aliases: [nullable field, return nothing, check for null or nil, undefined, optional field in a struct]
        lesson: rust/enums
        body: |
          ```rust
          struct Song {
              year: Option<u16>,
          }

          let song = Song { year: None };
          println!("{}", song.year.is_none());
          ```

      - id: handle-error
        title: Handle an error, without try and catch
        summary: Rust has no exceptions. A function that can fail returns a `Result`. `match` on it to handle the error here, or write `?` to pass it to the caller.
        aliases: [check if a Result is Ok, recover from an error, try catch, unused Result that must be used, ignore an error, catch an exception, try except, get the value out of a Result, called Result::unwrap() on an Err value]
        lesson: rust/errors
        body: |
          ```rust
          match "12a".parse::<u32>() {
              Ok(age) => println!("age {age}"),
              Err(error) => println!("not an age: {error}"),
          }
          ```

      - id: return-error
        title: Return an error from a function
        summary: Make the return type `Result<T, E>`, and return `Err(…)` for a failure and `Ok(…)` for a success. A `String` will do as a first error type.
        aliases: [throw an exception, raise an error, fail with a message, function that can fail]
        lesson: rust/errors
        body: |
          ```rust
          fn seat(row: u32) -> Result<u32, String> {
              if row > 30 {
                  return Err(format!("there is no row {row}"));
              }
              Ok(row * 6)
          }

          println!("{:?} {:?}", seat(2), seat(31));
          ```

      - id: question-mark-in-main
        title: Use `?` in `main`
        summary: '`?` returns the error from the function, so the function must return a `Result`. Give `main` the return type `Result<(), Box<dyn Error>>`, and end it with `Ok(())`.'
        aliases: [the ? operator can only be used in a function that returns Result or Option, return a Result from main, question mark in main, propagate an error to the caller]
        lesson: rust/errors
        body: |
          ```rust
          fn main() -> Result<(), Box<dyn std::error::Error>> {
              let width: u32 = "640".parse()?;
              println!("{width}");
              Ok(())
          }
          ```

      - id: several-errors
        title: Return different kinds of error from one function
        summary: Return `Result<T, Box<dyn Error>>`, and `?` converts any error that implements `Error` into it. If callers must tell the errors apart, define an enum.
        aliases: [Box<dyn Error>, multiple error types, "? couldn't convert the error"]
        lesson: rust/errors
        body: |
          ```rust
          fn width(bytes: &[u8]) -> Result<u64, Box<dyn std::error::Error>> {
              Ok(std::str::from_utf8(bytes)?.parse()?)
          }

          println!("{}", width(b"4o").unwrap_err());
          println!("{}", width(b"\xff").unwrap_err());
          ```

      - id: own-error
        title: Define my own error type
        summary: Make an enum with a variant for each failure, and implement `Display` and `Error` for it. The `thiserror` crate derives both.
        aliases: [implement the Error trait, custom error enum, custom exception]
        lesson: rust/application-errors
        body: |
          ```rust
          #[derive(Debug, thiserror::Error)]
          enum MoveError {
              #[error("square {0} is taken")]
              Taken(u8),
          }

          println!("{}", MoveError::Taken(4));
          ```

      - id: error-context
        title: Add a message to an error
        summary: With the `anyhow` crate, `.context("…")` says what the program was doing, and keeps the cause. `{:#}` prints both.
        aliases: [add context to an error, wrap an error, say which file failed]
        lesson: rust/application-errors
        body: |
          ```rust
          use anyhow::Context;

          let width = "wide".parse::<u32>().context("cannot read the width");
          println!("{:#}", width.unwrap_err());
          ```

      - id: exit
        title: Exit the program early, with an exit code
        summary: '`std::process::exit(code)` ends the program at once, without dropping its variables. To have them dropped, return an `ExitCode` from `main`.'
        aliases: [quit, stop or terminate the program, sys.exit, exit status]
        lesson: rust/application-errors
        body: |
          ```rust exit=2
          eprintln!("no map was given");
          std::process::exit(2);
          ```

  - title: Structs, enums and traits
    entries:
      - id: constructor
        title: Write a class with a constructor and methods
        summary: Rust has no classes. Put the data in a `struct` and the methods in an `impl` block. A constructor is an ordinary function, called `new` by convention.
        aliases: [create a new struct value, self in a method, classes, create an object or instance, add a method to a struct, __init__, static method, method that changes a field, getter and setter]
        lesson: rust/structs
        body: |
          ```rust
          struct Counter {
              clicks: u32,
          }

          impl Counter {
              fn new() -> Self {
                  Self { clicks: 1 }
              }

              fn click(&mut self) {
                  self.clicks += 1;
              }
          }

          let mut counter = Counter::new();
          counter.click();
          println!("{}", counter.clicks);
          ```

      - id: default-values
        title: Give a struct's fields default values
        summary: Derive `Default` for zeros and empty values, or implement it to choose your own. `..Default::default()` fills in the fields that you leave out.
        aliases: [initialise only some fields, struct defaults]
        lesson: rust/copy-clone-drop
        body: |
          ```rust
          #[derive(Debug)]
          struct Window {
              width: u32,
              height: u32,
          }

          impl Default for Window {
              fn default() -> Self {
                  Self { width: 640, height: 480 }
              }
          }

          println!("{:?}", Window { width: 800, ..Default::default() });
          ```

      - id: compare-structs
        title: Compare two structs or enums with `==`
        summary: Put `#[derive(PartialEq)]` on the type, and `==` compares every field. Add `PartialOrd` for `<` and `>`.
        aliases: [check if two objects are equal, compare two vectors for equality, equals method, struct equality]
        lesson: rust/equality
        body: |
          ```rust
          #[derive(PartialEq)]
          struct Point(i32, i32);

          println!("{}", Point(1, 2) == Point(2, 1));
          ```

      - id: copy-struct
        title: Make a copy of a struct or a vector
        summary: Call `clone()`. A `Vec` and a `String` have it already, and your own type gets it from `#[derive(Clone)]`.
        aliases: [deep copy, duplicate an object, clone a list]
        lesson: rust/copy-clone-drop
        body: |
          ```rust
          #[derive(Clone)]
          struct Route {
              stops: Vec<u32>,
          }

          let short = Route { stops: vec![1, 2] };
          let mut long = short.clone();
          long.stops.push(3);
          println!("{:?} {:?}", short.stops, long.stops);
          ```

      - id: enum-data
        title: Check which variant an enum is, and get its data
        summary: A `match` or an `if let` tests the variant and names its data in one step. `matches!` gives just a `bool`.
        aliases: [enum that holds values, extract the value from an enum variant, access the fields inside an enum, matches!]
        lesson: rust/enums
        body: |
          ```rust
          enum Shape {
              Dot,
              Circle(f64),
          }

          for shape in [Shape::Dot, Shape::Circle(2.0)] {
              println!("{}", matches!(shape, Shape::Dot));
              if let Shape::Circle(radius) = shape {
                  println!("radius {radius}");
              }
          }
          ```

      - id: enum-and-string
        title: Convert an enum to a string, and a string to an enum
        summary: '`format!("{x:?}")` gives a variant''s name if the enum derives `Debug`; implement `Display` for other text. To go back, implement `FromStr`, and call `parse`.'
        aliases: [name of an enum variant, parse an enum from text]
        lesson: rust/conversions
        body: |
          ```rust
          #[derive(Debug)]
          enum Suit {
              Hearts,
          }

          impl std::str::FromStr for Suit {
              type Err = String;

              fn from_str(text: &str) -> Result<Self, String> {
                  match text {
                      "hearts" => Ok(Self::Hearts),
                      _ => Err(format!("{text} is not a suit")),
                  }
              }
          }

          println!("{:?}", "hearts".parse::<Suit>());
          ```

      - id: enum-and-number
        title: Convert an enum to an integer and back, or loop over its variants
        summary: '`variant as usize` gives the number of a variant, if no variant has data. Rust has no built-in list of the variants. Write an array of them, which you can loop over or look a number up in.'
        aliases: [iterate over all values of an enum, enum from a number, numeric value of an enum]
        lesson: rust/enums
        body: |
          ```rust
          #[derive(Debug, Clone, Copy)]
          enum Light {
              Red,
              Green,
          }

          const LIGHTS: [Light; 2] = [Light::Red, Light::Green];
          for light in LIGHTS {
              println!("{light:?} is {}", light as usize);
          }
          println!("{:?}", LIGHTS.get(1));
          ```

      - id: interface
        title: Define an interface, and implement it
        summary: Declare the methods in a `trait`, and write `impl Trait for Type`. Your own trait can also add methods to a type that you did not write.
        aliases: [Java or Go interface, abstract class, protocol, implement a trait for a struct, add a method to an existing type, extension method]
        lesson: rust/traits
        body: |
          ```rust
          trait Shout {
              fn shout(&self) -> String;
          }

          impl Shout for str {
              fn shout(&self) -> String {
                  self.to_uppercase() + "!"
              }
          }

          println!("{}", "land".shout());
          ```

      - id: inherit
        title: Share code between types, without inheritance
        summary: A struct cannot extend another. To share data, put one struct in a field of the other. To share behaviour, give a trait a default method.
        aliases: [subclass, extend a struct, base or parent class, inherit fields, override a method, object-oriented programming]
        lesson: rust/api-design
        body: |
          ```rust
          trait Animal {
              fn name(&self) -> &str;

              fn greet(&self) {
                  println!("I am {}", self.name());
              }
          }

          struct Cat;

          impl Animal for Cat {
              fn name(&self) -> &str {
                  "a cat"
              }
          }

          Cat.greet();
          ```

      - id: mixed-list
        title: Keep different types in one vector
        summary: If you know all the types, make an enum with a variant for each. Otherwise use `Vec<Box<dyn Trait>>`.
        aliases: [heterogeneous list, vector of trait objects, polymorphism, list of mixed types, list of structs that implement the same trait]
        lesson: rust/trait-objects
        body: |
          ```rust
          let row: Vec<Box<dyn std::fmt::Display>> =
              vec![Box::new("rain"), Box::new(40)];
          for cell in &row {
              println!("{cell}");
          }
          ```

      - id: operator
        title: Make `+` work for my own type
        summary: "Implement the operator's trait from `std::ops`: `Add` for `+`, `Mul` for `*`, and so on."
        aliases: [overload an operator, add two structs with plus]
        lesson: rust/operators
        body: |
          ```rust
          #[derive(Debug)]
          struct Metres(u32);

          impl std::ops::Add for Metres {
              type Output = Self;

              fn add(self, other: Self) -> Self {
                  Self(self.0 + other.0)
              }
          }

          println!("{:?}", Metres(3) + Metres(4));
          ```

      - id: tree
        title: Build a tree or a linked list
        summary: A type cannot contain itself directly, so hold each child in an `Option<Box<Node>>` or a `Vec<Node>`. For a graph, keep the nodes in a vector, and link them by index.
        aliases: [binary tree, recursive struct, graph of nodes, struct that contains itself]
        lesson: rust/smart-pointers
        body: |
          ```rust
          #[derive(Debug)]
          struct Node {
              value: u32,
              next: Option<Box<Node>>,
          }

          let last = Node { value: 2, next: None };
          println!("{:?}", Node { value: 1, next: Some(Box::new(last)) });
          ```

      - id: phantom
        title: Tag a type with a parameter that it does not store
        summary: Add a field of type `PhantomData<T>`. It takes no room, and makes `Length<Metres>` and `Length<Feet>` different types.
        aliases: [phantom type, PhantomData, unused type parameter, units of measure]
        lesson: rust/advanced-types
        body: |
          ```rust
          use std::marker::PhantomData;

          struct Metres;
          struct Length<Unit>(u64, PhantomData<Unit>);

          let lap: Length<Metres> = Length(400, PhantomData);
          println!("{} in {} bytes", lap.0, size_of_val(&lap));
          ```

  - title: Functions and branches
    entries:
      - id: ternary
        title: Choose between two values, without a ternary operator
        summary: '`if` is an expression, so write `let x = if condition { a } else { b };`. Both branches must have the same type.'
        aliases: [conditional expression, inline if, if else on one line]
        lesson: rust/functions
        body: |
          ```rust
          let degrees = -2;
          let road = if degrees < 0 { "icy" } else { "clear" };
          println!("{road}");
          ```

      - id: switch
        title: Write a switch statement
        summary: Use `match`. An arm can list several values with `|` or give a range, and `_` is the default. One arm never falls through to the next.
        aliases: [switch case, match several values in one arm, match a range of numbers, default case]
        lesson: rust/patterns
        body: |
          ```rust
          let roll = 5;
          match roll {
              1 | 2 => println!("miss"),
              3..=5 => println!("hit"),
              _ => println!("critical hit"),
          }
          ```

      - id: several-values
        title: Return several values from a function
        summary: Return a tuple, `-> (u64, u64)`, and take it apart with `let (a, b) = f();`.
        aliases: [multiple return values, return a tuple, return two things, more than one result, unpack a tuple]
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
        aliases: [named arguments, keyword arguments, overloading, optional parameter, default parameter value, function overloading, variable number of arguments]
        lesson: rust/structs
        body: |
          ```rust
          #[derive(Debug, Default)]
          struct Options {
              urgent: bool,
              retries: u8,
          }

          fn send(message: &str, options: Options) {
              println!("{message} {options:?}");
          }

          send("hello", Options { urgent: true, ..Default::default() });
          ```

      - id: generic-function
        title: Write a function that works for several types
        summary: 'Give it a type parameter, and a bound for what it does with the values, such as `T: PartialOrd` to compare them.'
        aliases: [generic function, template, accept any type, generic over number types]
        lesson: rust/generics
        body: |
          ```rust
          fn larger<T: PartialOrd>(a: T, b: T) -> T {
              if a > b { a } else { b }
          }

          println!("{} {}", larger(2, 7), larger("owl", "hen"));
          ```

      - id: pass-function
        title: Pass a function as an argument
        summary: Give the parameter the type `impl Fn(A) -> B`. It accepts a closure or the name of a function.
        aliases: [callback parameter, higher-order function, take a closure as a parameter, pass a lambda]
        lesson: rust/closures
        body: |
          ```rust
          fn twice(step: impl Fn(i32) -> i32, start: i32) -> i32 {
              step(step(start))
          }

          println!("{} {}", twice(|n| n * 3, 1), twice(i32::abs, -4));
          ```

      - id: function-in-struct
        title: Store a function or closure in a struct
        summary: 'Give the field the type `Box<dyn Fn(A) -> B>`, or `fn(A) -> B` if it captures nothing. Call it with parentheses around the field: `(s.field)(x)`.'
        aliases: [callback field, closure in a struct]
        lesson: rust/closures
        body: |
          ```rust
          struct Effect {
              apply: Box<dyn Fn(u64) -> u64>,
          }

          let gain = 3;
          let louder = Effect { apply: Box::new(move |level| level * gain) };
          println!("{}", (louder.apply)(40));
          ```

      - id: global
        title: Make a global variable that can change
        summary: Put a `Mutex` or an atomic in a `static`. For a value that is computed once, on first use, use `LazyLock`. A value that never changes can be a `const`.
        aliases: [mutable static, singleton, lazy_static, OnceLock, LazyLock, global state, global constant, variable shared by all functions]
        lesson: rust/sharing
        body: |
          ```rust
          use std::sync::Mutex;

          static EVENTS: Mutex<Vec<&str>> = Mutex::new(Vec::new());
          EVENTS.lock().unwrap().push("started");
          println!("{:?}", EVENTS.lock().unwrap());
          ```

  - title: Ownership and borrowing
    entries:
      - id: use-after-call
        title: Use a variable again after passing it to a function
        summary: Passing a `String` or a `Vec` moves it into the function. Lend it with `&` instead, and it is still yours afterwards. If the function must own it, pass a `clone()`.
        aliases: [pass by reference, pass without moving or giving up ownership, use a value twice]
        lesson: rust/borrowing
        body: |
          ```rust
          fn show(title: &str) {
              println!("{title}");
          }

          let title = String::from("Rain");
          show(&title);
          println!("{} bytes", title.len());
          ```

      - id: change-argument
        title: Let a function change its argument
        summary: Take `&mut T`, and call the function with `&mut x`. The variable must be declared with `let mut`.
        aliases: [pass by mutable reference, modify a vector inside a function, out parameter, mutate the caller's variable]
        lesson: rust/borrowing
        body: |
          ```rust
          fn pack(bag: &mut Vec<&str>) {
              bag.push("lamp");
          }

          let mut bag = vec!["rope"];
          pack(&mut bag);
          println!("{bag:?}");
          ```

      - id: return-string
        title: Return a string that a function has made
        summary: Return a `String`, not a `&str`. The function's variables are dropped when it ends, so a reference to one would point at freed memory. The same holds for a `Vec` and a slice.
        aliases: [return a local String as &str, return a vector from a function]
        lesson: rust/ownership-errors
        body: |
          ```rust
          fn label(floor: u32) -> String {
              format!("floor {floor}")
          }

          println!("{}", label(3));
          ```

      - id: reference-in-struct
        title: Store a reference or a string in a struct
        summary: A field that holds a reference needs a lifetime parameter, and the struct cannot outlive what it borrows. It is usually simpler to own the data, with a `String` field in place of `&str`.
        aliases: ['&str field in a struct', struct that borrows, struct with a lifetime]
        lesson: rust/lifetimes
        body: |
          ```rust
          struct Quote<'a> {
              words: &'a str,
          }

          let book = String::from("It was late. Nobody came.");
          let quote = Quote { words: &book[..12] };
          println!("{}", quote.words);
          ```

      - id: move-out
        title: Take a value out of a field or a vector that I only borrow
        summary: You cannot leave a hole in borrowed data. Borrow the value or `clone` it, or leave something in its place with `mem::take` or `Option::take`.
        aliases: [move out of a struct field, take ownership of an element, move a field out of &mut self]
        lesson: rust/ownership-errors
        body: |
          ```rust
          let mut names = vec![String::from("Ada"), String::from("Bo")];
          let first = std::mem::take(&mut names[0]);
          println!("{first} {names:?}");
          ```

      - id: two-mutable
        title: Change two items of a vector at once
        summary: '`v.get_disjoint_mut([i, j])` gives a mutable reference to each, or an error if the indexes are equal or out of bounds. `split_at_mut` gives two mutable halves.'
        aliases: [two mutable references into one array, borrow two elements mutably, get_disjoint_mut]
        lesson: rust/ownership-errors
        body: |
          ```rust
          let mut jugs = vec![5, 0, 1];
          if let Ok([from, to]) = jugs.get_disjoint_mut([0, 2]) {
              *to += *from;
              *from = 0;
          }
          println!("{jugs:?}");
          ```

      - id: several-owners
        title: Share one value between several owners
        summary: Put it in an `Rc`, and give each owner a clone, which copies only the pointer. If they must change it, use `Rc<RefCell<T>>`.
        aliases: [share a struct, shared mutable state, two structs point to the same object, shared_ptr, multiple owners]
        lesson: rust/smart-pointers
        body: |
          ```rust
          use std::{cell::RefCell, rc::Rc};

          let score = Rc::new(RefCell::new(0));
          let same = Rc::clone(&score);
          *same.borrow_mut() += 5;
          println!("{}", score.borrow());
          ```

  - title: Modules and Cargo
    entries:
      - id: split-files
        title: Call a function from another file
        summary: Write `mod maps;` in `main.rs` to make `src/maps.rs` a module, and mark what it offers `pub`. Other modules reach it as `crate::maps`.
        aliases: [use a struct from a sibling module, import from a parent folder, split code into several files, import or include my own file, organise a project into modules, file not found for module, make a function public, module in a subfolder]
        lesson: rust/modules
        body: |
          ```rust
          mod maps;

          fn main() {
              println!("{}", maps::name());
          }

          // file: src/maps.rs
          pub fn name() -> &'static str {
              "the caves"
          }
          ```

      - id: add-crate
        title: Install and use a library
        summary: Run `cargo add itertools` in your project, which adds the crate to `[dependencies]` in `Cargo.toml`. The next build downloads it, and your code can `use` it.
        aliases: [can't find crate, use a package from crates.io, add an external crate, third-party package, pip install, npm install, import a library]
        lesson: rust/crates
        body: |
          ```rust
          use itertools::Itertools;

          println!("{}", [4, 1, 6].iter().sorted().join(" < "));
          ```

      - id: faster
        title: Make my program run faster
        summary: First run it with `cargo run --release`. The default debug build is not optimised, and is often ten times slower or more. It also makes checks, such as this one, that a release build leaves out.
        aliases: [why is my code slow, build an executable for release, speed up, turn on optimisations, performance, slower than Python]
        lesson: rust/larger-project
        body: |
          ```rust
          let depths = [2, 5, 9];
          debug_assert!(depths.is_sorted());
          println!("{:?}", depths.binary_search(&5));
          ```

      - id: unused-warning
        title: Silence a warning about unused code
        summary: Start a variable's name with `_`, or put `#[allow(dead_code)]` on an item. `#![allow(unused)]` at the top of `main.rs` covers the whole crate.
        aliases: [unused variable, function is never used, field is never read, disable or suppress warnings, dead code, unused import]
        lesson: rust/tools
        body: |
          ```rust
          #[allow(dead_code)]
          fn for_later() {}

          fn main() {
              let _spare = 3;
              println!("no warnings");
          }
          ```

      - id: comments
        title: Write comments and documentation
        summary: '`//` starts a comment, and `/* … */` may cover several lines. `///` documents the item below it, in Markdown, and `cargo doc --open` shows the result.'
        aliases: [block comment, docstring, multiline comment, comment out code, document a function]
        lesson: rust/tools
        body: |
          ```rust
          /// Gives the area of a square.
          fn area(side: u32) -> u32 {
              side * side // This cannot be negative.
          }

          println!("{}", area(3));
          ```

      - id: platform
        title: Compile code only for one operating system
        summary: Put `#[cfg(windows)]` or `#[cfg(target_os = "linux")]` on an item, and other systems leave it out. `cfg!(…)` gives the same test as a `bool`.
        aliases: [ifdef, detect the OS, platform-specific code, 'Windows, macOS or Linux only']
        lesson: rust/larger-project
        body: |
          ```rust
          let line_end = if cfg!(windows) { "\r\n" } else { "\n" };
          print!("done{line_end}");
          ```

  - title: Files, input and the system
    entries:
      - id: read-file
        title: Read a whole file into a string
        summary: '`std::fs::read_to_string(path)?` reads text, and `std::fs::read(path)?` reads bytes.'
        aliases: [read_to_string, load a file, open a file, contents of a text file]
        lesson: rust/standard-library
        body: |
          ```rust
          fn main() -> std::io::Result<()> {
              std::fs::write("notes.txt", "water the ferns")?;
              let notes = std::fs::read_to_string("notes.txt")?;
              println!("{notes}");
              Ok(())
          }
          ```

      - id: read-lines
        title: Read a file line by line
        summary: Loop over `BufReader::new(File::open(path)?).lines()`, with the trait `BufRead` imported. Each line is a `Result`, without its line ending.
        aliases: [BufReader, lines of a file, iterate over lines, read a big file, file into a vector of lines]
        lesson: rust/standard-library
        body: |
          ```rust
          use std::fs::{self, File};
          use std::io::{self, BufRead, BufReader};

          fn main() -> io::Result<()> {
              fs::write("scores.csv", "ada,40\nbo,15\n")?;
              for line in BufReader::new(File::open("scores.csv")?).lines() {
                  println!("{:?}", line?);
              }
              Ok(())
          }
          ```

      - id: write-file
        title: Write or append to a file
        summary: '`fs::write(path, data)?` creates or replaces a file. To append, open it with `File::options().append(true).create(true).open(path)?` and use `writeln!`, with the trait `std::io::Write` imported.'
        aliases: [save to a file, create a file, OpenOptions, save text to disk, add a line to the end of a file]
        lesson: rust/standard-library
        body: |
          ```rust
          use std::fs::{self, File};
          use std::io::{self, Write};

          fn main() -> io::Result<()> {
              fs::write("trip.log", "opened\n")?;
              let mut log = File::options().append(true).open("trip.log")?;
              writeln!(log, "walked {} km", 40)?;
              print!("{}", fs::read_to_string("trip.log")?);
              Ok(())
          }
          ```

      - id: file-exists
        title: Check whether a file exists
        summary: '`fs::exists(path)?` gives a `bool`, and `Path::is_dir` tells a folder from a file. If you are about to open the file, just open it, and handle the error `NotFound`.'
        aliases: [does a path or directory exist, No such file or directory (os error 2), file not found]
        lesson: rust/standard-library
        body: |
          ```rust
          println!("{:?}", std::fs::exists("no-such-map.txt"));
          ```

      - id: manage-files
        title: Delete, copy or rename a file, or create a folder
        summary: '`std::fs` has `remove_file`, `copy`, `rename` and `create_dir_all`. `remove_dir_all` deletes a folder with all that it holds.'
        aliases: [mkdir, make a directory, move a file, remove a directory]
        lesson: rust/standard-library
        body: |
          ```rust
          use std::fs;

          fn main() -> std::io::Result<()> {
              fs::create_dir_all("saves")?;
              fs::write("saves/new.txt", "level 2")?;
              fs::rename("saves/new.txt", "saves/old.txt")?;
              println!("{:?}", fs::remove_file("saves/old.txt"));
              Ok(())
          }
          ```

      - id: list-folder
        title: List the files in a folder
        summary: '`fs::read_dir(path)?` gives the entries, in no fixed order. It does not look inside subfolders; the `walkdir` crate does.'
        aliases: [read_dir, list a directory, walk a directory]
        lesson: rust/standard-library
        body: |
          ```rust
          use std::{fs, io};

          fn main() -> io::Result<()> {
              fs::create_dir_all("rainfall")?;
              fs::write("rainfall/may.csv", "")?;
              for entry in fs::read_dir("rainfall")? {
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
          let path = std::path::Path::new("rainfall").join("may.csv");
          println!("{:?} {:?} {:?}", path.parent(), path.file_stem(), path.extension());
          ```

      - id: read-input
        title: Read a line of user input
        summary: '`std::io::stdin().read_line(&mut line)?` appends a line with its newline, so `trim` it before parsing.'
        aliases: [stdin, read from the keyboard, read_line, read a number from the console, ask the user to type something, get input from the terminal, scanf, prompt]
        lesson: rust/standard-library
        body: |
          ```rust stdin="40\n"
          fn main() -> Result<(), Box<dyn std::error::Error>> {
              let mut line = String::new();
              std::io::stdin().read_line(&mut line)?;
              let age: u64 = line.trim().parse()?;
              println!("in two years: {}", age + 2);
              Ok(())
          }
          ```

      - id: read-numbers
        title: Read many numbers from a line or from all the input
        summary: Read all of it with `io::read_to_string(io::stdin())`, split it at whitespace, and parse each piece. Collecting into a `Result` stops at the first piece that is not a number.
        aliases: [space-separated integers, read stdin until EOF, convert a list of strings to a list of numbers, piped input]
        lesson: rust/standard-library
        body: |
          ```rust stdin="3 14\n15\n"
          fn main() -> Result<(), Box<dyn std::error::Error>> {
              let input = std::io::read_to_string(std::io::stdin())?;
              let numbers: Result<Vec<i32>, _> =
                  input.split_whitespace().map(str::parse).collect();
              println!("{:?}", numbers?);
              Ok(())
          }
          ```

      - id: csv
        title: Read a CSV file
        summary: For simple data, read the file, and split each of its `lines()` at the commas. If a field may be in quotes or hold a comma, use the `csv` crate.
        aliases: [comma-separated values, parse rows and columns, spreadsheet]
        lesson: rust/standard-library
        body: |
          ```rust
          let file = "town,rain\nLeeds,61\nYork,54\n";
          for row in file.lines().skip(1) {
              println!("{:?}", row.split(',').collect::<Vec<_>>());
          }
          ```

      - id: arguments
        title: Read command-line arguments and environment variables
        summary: '`std::env::args().skip(1)` gives the arguments after the program''s name. `std::env::var("NAME")` gives a `Result`.'
        aliases: [argv, args, getenv, env var, read an environment variable, CLI parameters and flags, arguments passed to my program]
        lesson: rust/standard-library
        body: |
          ```rust
          let arguments: Vec<String> = std::env::args().skip(1).collect();
          let theme = std::env::var("MAZE_THEME").unwrap_or("dark".into());
          println!("{arguments:?} {theme}");
          ```

      - id: run-command
        title: Run another program, and read its output
        summary: '`Command::new(name).arg(…).output()?` runs it and waits. No shell is involved, so give each argument separately.'
        aliases: [execute a shell command, subprocess, call an external process, system()]
        lesson: rust/standard-library
        body: |
          ```rust cargo="starts another program"
          fn main() -> std::io::Result<()> {
              let output = std::process::Command::new("echo").arg("hello").output()?;
              print!("{}", String::from_utf8_lossy(&output.stdout));
              Ok(())
          }
          ```

      - id: http
        title: Make an HTTP request
        summary: The standard library has sockets, but no HTTP client. Use the `ureq` crate, or `reqwest` in async code. This program shows what they send, to a listener of its own.
        aliases: [fetch a URL, call a REST API, download a web page, GET or POST request, reqwest]
        lesson: rust/networking
        body: |
          ```rust cargo="opens a socket"
          use std::io::{self, Write};
          use std::net::{TcpListener, TcpStream};

          fn main() -> io::Result<()> {
              let server = TcpListener::bind("127.0.0.1:0")?;
              let mut client = TcpStream::connect(server.local_addr()?)?;
              client.write_all(b"GET /tides HTTP/1.1\r\nHost: localhost\r\n\r\n")?;
              drop(client);
              println!("{:?}", io::read_to_string(server.accept()?.0)?);
              Ok(())
          }
          ```

  - title: Time
    entries:
      - id: current-time
        title: Get the current time, as a Unix timestamp
        summary: '`SystemTime::now().duration_since(UNIX_EPOCH)` gives the time since 1970, which `as_secs()` or `as_millis()` turns into a number. For calendar dates and time zones, use the `jiff` or `chrono` crate.'
        aliases: [time now in milliseconds or seconds, epoch time, today's date, Date.now, format a date and time]
        lesson: rust/standard-library
        body: |
          ```rust varies
          use std::time::{SystemTime, UNIX_EPOCH};

          let now = SystemTime::now().duration_since(UNIX_EPOCH).unwrap();
          println!("{} s, {} ms", now.as_secs(), now.as_millis());
          ```

      - id: time
        title: Measure how long something takes
        summary: Take `let start = Instant::now();` before the work, and `start.elapsed()` after it. Measure a release build.
        aliases: [elapsed time, Instant, stopwatch, time a function, execution time, benchmark my code]
        lesson: rust/standard-library
        body: |
          ```rust varies
          use std::time::{Duration, Instant};

          let start = Instant::now();
          std::thread::sleep(Duration::from_millis(20));
          println!("{:?}", start.elapsed());
          ```

      - id: sleep
        title: Sleep for some time
        summary: '`thread::sleep(Duration::from_secs(1))` pauses the thread. In async code, use `tokio::time::sleep(…).await`, which lets other tasks run.'
        aliases: [sleep in async code, wait a few seconds, delay, pause the program, setTimeout]
        lesson: rust/standard-library
        body: |
          ```rust
          std::thread::sleep(std::time::Duration::from_millis(20));
          println!("awake");
          ```

  - title: JSON and regular expressions
    entries:
      - id: json
        title: Read and write JSON
        summary: Derive serde's `Serialize` and `Deserialize`, then call `serde_json::from_str(text)` and `serde_json::to_string(&value)`.
        aliases: [serde, serde_json, parse JSON, serialise, deserialise, save a struct to a JSON file, convert a struct to JSON, load JSON into a struct]
        lesson: rust/serde-json
        body: |
          ```rust
          #[derive(serde::Serialize, serde::Deserialize)]
          struct Player {
              level: u64,
          }

          fn main() -> serde_json::Result<()> {
              let mut player: Player = serde_json::from_str(r#"{"level": 4}"#)?;
              player.level += 1;
              println!("{}", serde_json::to_string(&player)?);
              Ok(())
          }
          ```

      - id: json-fields
        title: Rename a JSON field, or let it be missing
        summary: '`#[serde(rename = "…")]` sets a field''s name in the JSON. A field that may be absent is an `Option`, or has `#[serde(default)]`.'
        aliases: [camelCase keys with serde, optional JSON field, serde default]
        lesson: rust/serde-json
        body: |
          ```rust
          #[derive(Debug, serde::Deserialize)]
          struct Pet {
              #[serde(rename = "type")]
              kind: String,
              age: Option<u8>,
          }

          println!("{:?}", serde_json::from_str::<Pet>(r#"{"type": "cat"}"#));
          ```

      - id: regex
        title: Match text with a regular expression
        summary: Use the `regex` crate. Build the `Regex` once, outside any loop, and call `is_match`, `find_iter`, `captures` or `replace_all`.
        aliases: [regex capture groups, extract the numbers from a string, find all matches of a pattern]
        lesson: rust/text-search
        body: |
          ```rust
          let number = regex::Regex::new("[0-9]+").unwrap();
          for found in number.find_iter("gate 12, seat 40") {
              println!("{}", found.as_str());
          }
          ```

  - title: Threads and async
    entries:
      - id: spawn-thread
        title: Start a thread, and wait for its result
        summary: '`thread::spawn(move || …)` starts it. `join()` waits until it finishes, and gives what the closure returned.'
        aliases: [run two things in parallel, main ends before my thread, run in the background, multithreading, return a value from a thread, wait for all threads to finish, use several cores]
        lesson: rust/threads
        body: |
          ```rust
          let laps = vec![62, 59, 61];
          let worker = std::thread::spawn(move || laps.iter().sum::<u32>());
          println!("{}", worker.join().unwrap());
          ```

      - id: share-between-threads
        title: Share and change data between threads
        summary: Put it in a `Mutex`. Threads made in `thread::scope` can borrow that; for `thread::spawn`, give each a clone of an `Arc<Mutex<T>>`.
        aliases: [Arc<Mutex<T>>, shared counter, run in parallel, increment a counter from several threads]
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

      - id: channel
        title: Send messages between threads
        summary: '`mpsc::channel()` gives a sender and a receiver. A loop over the receiver ends when every sender has been dropped.'
        aliases: [communicate between threads, send a value from a worker to the main thread, producer and consumer, Go channels, pass data to another thread]
        lesson: rust/sharing
        body: |
          ```rust
          let (sender, receiver) = std::sync::mpsc::channel();
          let sensor = std::thread::spawn(move || sender.send(21).unwrap());
          for reading in receiver {
              println!("{reading}");
          }
          sensor.join().unwrap();
          ```

      - id: run-async
        title: Call an async function from `main`
        summary: An async function does nothing until it is awaited, and it needs a runtime. Put `#[tokio::main]` on `async fn main`. From other synchronous code, use a runtime's `block_on`.
        aliases: [async main, use await in main, main function is not allowed to be async, run async code from a normal function, my async function never runs, block_on]
        lesson: rust/using-async
        body: |
          ```rust
          async fn forecast() -> &'static str {
              "rain"
          }

          #[tokio::main(flavor = "current_thread")]
          async fn main() {
              println!("{}", forecast().await);
          }
          ```

      - id: await-several
        title: Run several async functions at the same time
        summary: '`tokio::join!(a, b)` runs the futures concurrently, and gives all their results. `tokio::spawn` starts one as a task that runs in the background.'
        aliases: [Promise.all, asyncio.gather, await multiple futures, concurrent tasks, goroutine]
        lesson: rust/using-async
        body: |
          ```rust
          async fn double(n: u32) -> u32 {
              n * 2
          }

          #[tokio::main(flavor = "current_thread")]
          async fn main() {
              println!("{:?}", tokio::join!(double(1), double(2)));
          }
          ```

      - id: timeout
        title: Give up on an async call that takes too long
        summary: '`tokio::time::timeout(limit, future).await` gives an error if the time runs out. The future is then dropped, which cancels it.'
        aliases: [add a timeout, cancel a future, deadline]
        lesson: rust/using-async
        body: |
          ```rust
          use tokio::time::{Duration, sleep, timeout};

          #[tokio::main(flavor = "current_thread")]
          async fn main() {
              let slow = sleep(Duration::from_secs(60));
              println!("{:?}", timeout(Duration::from_millis(10), slow).await);
          }
          ```

  - title: Tests
    entries:
      - id: write-test
        title: Write a unit test
        summary: Mark a function `#[test]`, check with `assert_eq!`, and run `cargo test`. A test fails by panicking.
        aliases: ['#[test]', assert_eq, test my code, where to put tests, test a function]
        lesson: rust/tests
        body: |
          ```rust test
          fn pages(lines: u64) -> u64 {
              lines.div_ceil(100)
          }

          #[test]
          fn a_part_of_a_page_counts() {
              assert_eq!(pages(101), 2);
          }
          ```

      - id: test-failure
        title: Test that code panics or returns an error
        summary: Add `#[should_panic(expected = "…")]` to a test that must panic. For a `Result`, assert `is_err()`.
        aliases: [should_panic, check that a function panics, assert throws, expect a failure in a test]
        lesson: rust/tests
        body: |
          ```rust test
          #[test]
          #[should_panic(expected = "no players")]
          fn a_game_needs_players() {
              let players: Vec<&str> = Vec::new();
              players.first().expect("no players");
          }

          #[test]
          fn a_word_is_not_a_number() {
              assert!("ten".parse::<u32>().is_err());
          }
          ```

  - title: Working with C
    entries:
      - id: call-c
        title: Call a C function
        summary: Declare it in an `unsafe extern "C"` block, with the types of `std::ffi`, and call it inside `unsafe`.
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
          println!("{}", unsafe { atol(c"204 steps".as_ptr()) });
          ```

      - id: export-to-c
        title: Let C call a Rust function
        summary: Write `#[unsafe(no_mangle)] pub extern "C" fn name(…)`, and set `crate-type = ["cdylib"]` under `[lib]`.
        aliases: [no_mangle, cdylib, export a function]
        lesson: rust/unsafe
        body: |
          ```rust
          #[unsafe(no_mangle)]
          pub extern "C" fn whole_metres(centimetres: u64) -> u64 {
              centimetres / 100
          }

          println!("{}", whole_metres(400));
          ```
