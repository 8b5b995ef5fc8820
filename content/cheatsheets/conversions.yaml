title: Conversions
description: How to get from one type to another, for strings, bytes, characters, paths and numbers.
order: 5
sections:
  - title: Text, bytes, paths and numbers
    intro: As a rule, `as_` borrows at no cost, `to_` does some work and leaves the original, and `into_` consumes the original. `u32` stands for any integer type; the count of bytes follows its width. U+FFFD is the replacement character, which marks where text could not be decoded.
    entries:
      - id: string-to-str
        title: '`String` to `&str`'
        summary: '`text.as_str()` borrows the text at no cost. Where a `&str` is expected, `&text` is enough.'
        aliases: [string to string slice]
        lesson: rust/slices
        from: String
        to: '&str'
        body: |
          ```rust
          let text: String = String::from("204");
          let converted: &str = text.as_str();
          println!("{converted:?}");
          ```

      - id: string-to-vec-u8
        title: '`String` to `Vec<u8>`'
        summary: '`text.into_bytes()` consumes the string and reuses its buffer.'
        aliases: [string to byte vector, string to bytes]
        lesson: rust/bytes
        from: String
        to: Vec<u8>
        body: |
          ```rust
          let text: String = String::from("204");
          let converted: Vec<u8> = text.into_bytes();
          println!("{converted:?}");
          ```

      - id: string-to-byte-slice
        title: '`String` to `&[u8]`'
        summary: '`text.as_bytes()` borrows the UTF-8 bytes at no cost.'
        aliases: [string to byte slice]
        lesson: rust/bytes
        from: String
        to: '&[u8]'
        body: |
          ```rust
          let text: String = String::from("204");
          let converted: &[u8] = text.as_bytes();
          println!("{converted:?}");
          ```

      - id: string-to-vec-char
        title: '`String` to `Vec<char>`'
        summary: '`text.chars().collect::<Vec<char>>()` gives characters that can be indexed. Each takes four bytes.'
        aliases: [string to char vector, string to chars, split a string into characters]
        lesson: rust/slices
        from: String
        to: Vec<char>
        body: |
          ```rust
          let text: String = String::from("204");
          let converted = text.chars().collect::<Vec<char>>();
          println!("{converted:?}");
          ```

      - id: string-to-pathbuf
        title: '`String` to `PathBuf`'
        summary: '`PathBuf::from(text)` consumes the string and reuses its buffer.'
        aliases: [string to path buffer]
        lesson: rust/standard-library
        from: String
        to: PathBuf
        body: |
          ```rust
          use std::path::PathBuf;

          let text: String = String::from("204");
          let converted: PathBuf = PathBuf::from(text);
          println!("{converted:?}");
          ```

      - id: string-to-path
        title: '`String` to `&Path`'
        summary: '`Path::new(&text)` borrows the text as a path.'
        aliases: [string to path]
        lesson: rust/standard-library
        from: String
        to: '&Path'
        body: |
          ```rust
          use std::path::Path;

          let text: String = String::from("204");
          let converted: &Path = Path::new(&text);
          println!("{converted:?}");
          ```

      - id: string-to-number
        title: '`String` to `u32`'
        summary: '`text.parse::<u32>()` gives a `Result`, and works for every number type. Spaces are an error, so `trim` input first.'
        aliases: [string to integer, string to int, string to number, atoi]
        lesson: rust/conversions
        from: String
        to: u32
        body: |
          ```rust
          let text: String = String::from("204");
          let converted: Result<u32, _> = text.parse::<u32>();
          println!("{converted:?}");
          ```

      - id: str-to-string
        title: '`&str` to `String`'
        summary: '`text.to_string()` copies the text to the heap. `String::from(text)` and `text.to_owned()` do the same.'
        aliases: [string slice to string, literal to String]
        lesson: rust/slices
        from: '&str'
        to: String
        body: |
          ```rust
          let text: &str = "204";
          let converted: String = text.to_string();
          println!("{converted:?}");
          ```

      - id: str-to-vec-u8
        title: '`&str` to `Vec<u8>`'
        summary: '`text.as_bytes().to_vec()` copies the UTF-8 bytes.'
        aliases: [string slice to byte vector]
        lesson: rust/bytes
        from: '&str'
        to: Vec<u8>
        body: |
          ```rust
          let text: &str = "204";
          let converted: Vec<u8> = text.as_bytes().to_vec();
          println!("{converted:?}");
          ```

      - id: str-to-byte-slice
        title: '`&str` to `&[u8]`'
        summary: '`text.as_bytes()` borrows the UTF-8 bytes at no cost.'
        aliases: [string slice to byte slice, str to bytes]
        lesson: rust/bytes
        from: '&str'
        to: '&[u8]'
        body: |
          ```rust
          let text: &str = "204";
          let converted: &[u8] = text.as_bytes();
          println!("{converted:?}");
          ```

      - id: str-to-vec-char
        title: '`&str` to `Vec<char>`'
        summary: '`text.chars().collect::<Vec<char>>()` gives characters that can be indexed.'
        aliases: [string slice to char vector]
        lesson: rust/slices
        from: '&str'
        to: Vec<char>
        body: |
          ```rust
          let text: &str = "204";
          let converted = text.chars().collect::<Vec<char>>();
          println!("{converted:?}");
          ```

      - id: str-to-pathbuf
        title: '`&str` to `PathBuf`'
        summary: '`PathBuf::from(text)` copies the text into an owned path.'
        aliases: [string slice to path buffer]
        lesson: rust/standard-library
        from: '&str'
        to: PathBuf
        body: |
          ```rust
          use std::path::PathBuf;

          let text: &str = "204";
          let converted: PathBuf = PathBuf::from(text);
          println!("{converted:?}");
          ```

      - id: str-to-path
        title: '`&str` to `&Path`'
        summary: '`Path::new(text)` borrows the text as a path, without touching the disk.'
        aliases: [string slice to path]
        lesson: rust/standard-library
        from: '&str'
        to: '&Path'
        body: |
          ```rust
          use std::path::Path;

          let text: &str = "204";
          let converted: &Path = Path::new(text);
          println!("{converted:?}");
          ```

      - id: str-to-number
        title: '`&str` to `u32`'
        summary: '`text.parse::<u32>()` gives a `Result`, which is `Err` if the text is not a number that fits.'
        aliases: [string slice to integer, str to int, parse int]
        lesson: rust/conversions
        from: '&str'
        to: u32
        body: |
          ```rust
          let text: &str = "204";
          let converted: Result<u32, _> = text.parse::<u32>();
          println!("{converted:?}");
          ```

      - id: vec-u8-to-string
        title: '`Vec<u8>` to `String`'
        summary: '`String::from_utf8(bytes)` gives a `Result`: it checks that the bytes are UTF-8 and reuses the buffer.'
        aliases: [byte vector to string, bytes to string]
        lesson: rust/bytes
        from: Vec<u8>
        to: String
        body: |
          ```rust
          let bytes: Vec<u8> = vec![50, 48, 52];
          let converted: Result<String, _> = String::from_utf8(bytes);
          println!("{converted:?}");
          ```

      - id: vec-u8-to-str
        title: '`Vec<u8>` to `&str`'
        summary: '`std::str::from_utf8(&bytes)` gives a `Result` that borrows the bytes if they are UTF-8.'
        aliases: [byte vector to string slice]
        lesson: rust/bytes
        from: Vec<u8>
        to: '&str'
        body: |
          ```rust
          let bytes: Vec<u8> = vec![50, 48, 52];
          let converted: Result<&str, _> = std::str::from_utf8(&bytes);
          println!("{converted:?}");
          ```

      - id: vec-u8-to-byte-slice
        title: '`Vec<u8>` to `&[u8]`'
        summary: '`bytes.as_slice()` borrows the bytes. Where a slice is expected, `&bytes` is enough.'
        aliases: [byte vector to byte slice, vec to slice]
        lesson: rust/bytes
        from: Vec<u8>
        to: '&[u8]'
        body: |
          ```rust
          let bytes: Vec<u8> = vec![50, 48, 52];
          let converted: &[u8] = bytes.as_slice();
          println!("{converted:?}");
          ```

      - id: vec-u8-to-vec-char
        title: '`Vec<u8>` to `Vec<char>`'
        summary: '`String::from_utf8_lossy(&bytes).chars().collect::<Vec<char>>()` decodes UTF-8, with U+FFFD for what is invalid.'
        aliases: [byte vector to char vector]
        lesson: rust/bytes
        from: Vec<u8>
        to: Vec<char>
        body: |
          ```rust
          let bytes: Vec<u8> = vec![50, 48, 52];
          let converted =
              String::from_utf8_lossy(&bytes).chars().collect::<Vec<char>>();
          println!("{converted:?}");
          ```

      - id: vec-u8-to-pathbuf
        title: '`Vec<u8>` to `PathBuf`'
        summary: '`String::from_utf8(bytes).map(PathBuf::from)` gives a `Result`. On Unix, `OsStringExt::from_vec` accepts any bytes.'
        aliases: [byte vector to path buffer]
        lesson: rust/standard-library
        from: Vec<u8>
        to: PathBuf
        body: |
          ```rust
          use std::path::PathBuf;

          let bytes: Vec<u8> = vec![50, 48, 52];
          let converted: Result<PathBuf, _> =
              String::from_utf8(bytes).map(PathBuf::from);
          println!("{converted:?}");
          ```

      - id: vec-u8-to-path
        title: '`Vec<u8>` to `&Path`'
        summary: '`std::str::from_utf8(&bytes).map(Path::new)` gives a `Result` that borrows the bytes.'
        aliases: [byte vector to path]
        lesson: rust/standard-library
        from: Vec<u8>
        to: '&Path'
        body: |
          ```rust
          use std::path::Path;

          let bytes: Vec<u8> = vec![50, 48, 52];
          let converted: Result<&Path, _> = std::str::from_utf8(&bytes).map(Path::new);
          println!("{converted:?}");
          ```

      - id: vec-u8-to-number
        title: '`Vec<u8>` to `u32`'
        summary: '`bytes.try_into().map(u32::from_be_bytes)` reads a big-endian binary number. It gives `Err`, with the vector, unless there are exactly four bytes.'
        aliases: [byte vector to integer]
        lesson: rust/bytes
        from: Vec<u8>
        to: u32
        body: |
          ```rust
          let bytes: Vec<u8> = vec![0, 0, 1, 4];
          let converted: Result<u32, _> = bytes.try_into().map(u32::from_be_bytes);
          println!("{converted:?}");
          ```

      - id: byte-slice-to-string
        title: '`&[u8]` to `String`'
        summary: '`String::from_utf8_lossy(bytes).into_owned()` copies the text, with U+FFFD for what is invalid. To get an error instead, use `String::from_utf8(bytes.to_vec())`.'
        aliases: [byte slice to string, u8 array to string]
        lesson: rust/bytes
        from: '&[u8]'
        to: String
        body: |
          ```rust
          let bytes: &[u8] = b"20\xff";
          let converted: String = String::from_utf8_lossy(bytes).into_owned();
          println!("{converted:?}");
          ```

      - id: byte-slice-to-str
        title: '`&[u8]` to `&str`'
        summary: '`std::str::from_utf8(bytes)` gives a `Result` that borrows the bytes if they are UTF-8.'
        aliases: [byte slice to string slice, bytes to str]
        lesson: rust/bytes
        from: '&[u8]'
        to: '&str'
        body: |
          ```rust
          let bytes: &[u8] = b"204";
          let converted: Result<&str, _> = std::str::from_utf8(bytes);
          println!("{converted:?}");
          ```

      - id: byte-slice-to-vec-u8
        title: '`&[u8]` to `Vec<u8>`'
        summary: '`bytes.to_vec()` copies the bytes.'
        aliases: [byte slice to byte vector, slice to vec]
        lesson: rust/bytes
        from: '&[u8]'
        to: Vec<u8>
        body: |
          ```rust
          let bytes: &[u8] = b"204";
          let converted: Vec<u8> = bytes.to_vec();
          println!("{converted:?}");
          ```

      - id: byte-slice-to-vec-char
        title: '`&[u8]` to `Vec<char>`'
        summary: '`String::from_utf8_lossy(bytes).chars().collect::<Vec<char>>()` decodes UTF-8. Casting each byte with `as char` is right only for ASCII and Latin-1.'
        aliases: [byte slice to char vector]
        lesson: rust/bytes
        from: '&[u8]'
        to: Vec<char>
        body: |
          ```rust
          let bytes: &[u8] = b"204";
          let converted = String::from_utf8_lossy(bytes).chars().collect::<Vec<char>>();
          println!("{converted:?}");
          ```

      - id: byte-slice-to-pathbuf
        title: '`&[u8]` to `PathBuf`'
        summary: '`std::str::from_utf8(bytes).map(PathBuf::from)` gives a `Result` with a copy of the bytes.'
        aliases: [byte slice to path buffer]
        lesson: rust/standard-library
        from: '&[u8]'
        to: PathBuf
        body: |
          ```rust
          use std::path::PathBuf;

          let bytes: &[u8] = b"204";
          let converted: Result<PathBuf, _> =
              std::str::from_utf8(bytes).map(PathBuf::from);
          println!("{converted:?}");
          ```

      - id: byte-slice-to-path
        title: '`&[u8]` to `&Path`'
        summary: '`std::str::from_utf8(bytes).map(Path::new)` gives a `Result`. On Unix, `OsStrExt::from_bytes` accepts any bytes.'
        aliases: [byte slice to path]
        lesson: rust/standard-library
        from: '&[u8]'
        to: '&Path'
        body: |
          ```rust
          use std::path::Path;

          let bytes: &[u8] = b"204";
          let converted: Result<&Path, _> = std::str::from_utf8(bytes).map(Path::new);
          println!("{converted:?}");
          ```

      - id: byte-slice-to-number
        title: '`&[u8]` to `u32`'
        summary: '`bytes.try_into().map(u32::from_be_bytes)` reads a big-endian binary number, and gives `Err` unless there are exactly four bytes. Little-endian is `from_le_bytes`.'
        aliases: [byte slice to integer, bytes to int]
        lesson: rust/bytes
        from: '&[u8]'
        to: u32
        body: |
          ```rust
          let bytes: &[u8] = &[0, 0, 1, 4];
          let converted: Result<u32, _> = bytes.try_into().map(u32::from_be_bytes);
          println!("{converted:?}");
          ```

      - id: vec-char-to-string
        title: '`Vec<char>` to `String`'
        summary: '`String::from_iter(&chars)` encodes the characters as UTF-8. So does `chars.iter().collect::<String>()`.'
        aliases: [char vector to string, chars to string, join chars]
        lesson: rust/slices
        from: Vec<char>
        to: String
        body: |
          ```rust
          let chars: Vec<char> = vec!['2', '0', '4'];
          let converted: String = String::from_iter(&chars);
          println!("{converted:?}");
          ```

      - id: vec-char-to-str
        title: '`Vec<char>` to `&str`'
        summary: '`let owned = String::from_iter(&chars);` and then `owned.as_str()`. A `&str` needs UTF-8 bytes to point to.'
        aliases: [char vector to string slice]
        lesson: rust/slices
        from: Vec<char>
        to: '&str'
        body: |
          ```rust
          let chars: Vec<char> = vec!['2', '0', '4'];
          let owned = String::from_iter(&chars);
          let converted: &str = owned.as_str();
          println!("{converted:?}");
          ```

      - id: vec-char-to-vec-u8
        title: '`Vec<char>` to `Vec<u8>`'
        summary: '`String::from_iter(&chars).into_bytes()` encodes each character as one to four bytes.'
        aliases: [char vector to byte vector]
        lesson: rust/bytes
        from: Vec<char>
        to: Vec<u8>
        body: |
          ```rust
          let chars: Vec<char> = vec!['2', '0', '4'];
          let converted: Vec<u8> = String::from_iter(&chars).into_bytes();
          println!("{converted:?}");
          ```

      - id: vec-char-to-byte-slice
        title: '`Vec<char>` to `&[u8]`'
        summary: '`let owned = String::from_iter(&chars);` and then `owned.as_bytes()`. The characters have to be encoded first.'
        aliases: [char vector to byte slice]
        lesson: rust/bytes
        from: Vec<char>
        to: '&[u8]'
        body: |
          ```rust
          let chars: Vec<char> = vec!['2', '0', '4'];
          let owned = String::from_iter(&chars);
          let converted: &[u8] = owned.as_bytes();
          println!("{converted:?}");
          ```

      - id: vec-char-to-pathbuf
        title: '`Vec<char>` to `PathBuf`'
        summary: '`PathBuf::from(String::from_iter(&chars))` goes through a `String`.'
        aliases: [char vector to path buffer]
        lesson: rust/standard-library
        from: Vec<char>
        to: PathBuf
        body: |
          ```rust
          use std::path::PathBuf;

          let chars: Vec<char> = vec!['2', '0', '4'];
          let converted: PathBuf = PathBuf::from(String::from_iter(&chars));
          println!("{converted:?}");
          ```

      - id: vec-char-to-path
        title: '`Vec<char>` to `&Path`'
        summary: '`let owned = String::from_iter(&chars);` and then `Path::new(&owned)`. A `&Path` needs text to point to.'
        aliases: [char vector to path]
        lesson: rust/standard-library
        from: Vec<char>
        to: '&Path'
        body: |
          ```rust
          use std::path::Path;

          let chars: Vec<char> = vec!['2', '0', '4'];
          let owned = String::from_iter(&chars);
          let converted: &Path = Path::new(&owned);
          println!("{converted:?}");
          ```

      - id: vec-char-to-number
        title: '`Vec<char>` to `u32`'
        summary: '`String::from_iter(&chars).parse::<u32>()` reads the characters as digits and gives a `Result`.'
        aliases: [char vector to integer]
        lesson: rust/conversions
        from: Vec<char>
        to: u32
        body: |
          ```rust
          let chars: Vec<char> = vec!['2', '0', '4'];
          let converted: Result<u32, _> = String::from_iter(&chars).parse::<u32>();
          println!("{converted:?}");
          ```

      - id: pathbuf-to-string
        title: '`PathBuf` to `String`'
        summary: '`path.into_os_string().into_string()` gives a `Result`, since a path need not be valid Unicode. It reuses the buffer.'
        aliases: [path buffer to string]
        lesson: rust/standard-library
        from: PathBuf
        to: String
        body: |
          ```rust
          use std::path::PathBuf;

          let path: PathBuf = PathBuf::from("204");
          let converted: Result<String, _> = path.into_os_string().into_string();
          println!("{converted:?}");
          ```

      - id: pathbuf-to-str
        title: '`PathBuf` to `&str`'
        summary: '`path.to_str()` gives an `Option`, which is `None` if the path is not valid Unicode.'
        aliases: [path buffer to string slice]
        lesson: rust/standard-library
        from: PathBuf
        to: '&str'
        body: |
          ```rust
          use std::path::PathBuf;

          let path: PathBuf = PathBuf::from("204");
          let converted: Option<&str> = path.to_str();
          println!("{converted:?}");
          ```

      - id: pathbuf-to-vec-u8
        title: '`PathBuf` to `Vec<u8>`'
        summary: '`path.into_os_string().into_encoded_bytes()` gives the bytes. They are UTF-8 if the path is Unicode; otherwise the encoding is not portable.'
        aliases: [path buffer to byte vector]
        lesson: rust/standard-library
        from: PathBuf
        to: Vec<u8>
        body: |
          ```rust
          use std::path::PathBuf;

          let path: PathBuf = PathBuf::from("204");
          let converted: Vec<u8> = path.into_os_string().into_encoded_bytes();
          println!("{converted:?}");
          ```

      - id: pathbuf-to-byte-slice
        title: '`PathBuf` to `&[u8]`'
        summary: '`path.as_os_str().as_encoded_bytes()` borrows the bytes. They are UTF-8 if the path is Unicode; otherwise the encoding is not portable.'
        aliases: [path buffer to byte slice]
        lesson: rust/standard-library
        from: PathBuf
        to: '&[u8]'
        body: |
          ```rust
          use std::path::PathBuf;

          let path: PathBuf = PathBuf::from("204");
          let converted: &[u8] = path.as_os_str().as_encoded_bytes();
          println!("{converted:?}");
          ```

      - id: pathbuf-to-vec-char
        title: '`PathBuf` to `Vec<char>`'
        summary: '`path.to_string_lossy().chars().collect::<Vec<char>>()` puts U+FFFD for what is not Unicode.'
        aliases: [path buffer to char vector]
        lesson: rust/standard-library
        from: PathBuf
        to: Vec<char>
        body: |
          ```rust
          use std::path::PathBuf;

          let path: PathBuf = PathBuf::from("204");
          let converted = path.to_string_lossy().chars().collect::<Vec<char>>();
          println!("{converted:?}");
          ```

      - id: pathbuf-to-path
        title: '`PathBuf` to `&Path`'
        summary: '`path.as_path()` borrows the path. Where a `&Path` is expected, `&path` is enough.'
        aliases: [path buffer to path]
        lesson: rust/standard-library
        from: PathBuf
        to: '&Path'
        body: |
          ```rust
          use std::path::{Path, PathBuf};

          let path: PathBuf = PathBuf::from("204");
          let converted: &Path = path.as_path();
          println!("{converted:?}");
          ```

      - id: pathbuf-to-number
        title: '`PathBuf` to `u32`'
        summary: '`path.to_string_lossy().parse::<u32>()` reads the whole path as digits and gives a `Result`. Use `file_stem` first for a name such as `204.csv`.'
        aliases: [path buffer to integer]
        lesson: rust/standard-library
        from: PathBuf
        to: u32
        body: |
          ```rust
          use std::path::PathBuf;

          let path: PathBuf = PathBuf::from("204");
          let converted: Result<u32, _> = path.to_string_lossy().parse::<u32>();
          println!("{converted:?}");
          ```

      - id: path-to-string
        title: '`&Path` to `String`'
        summary: '`path.to_string_lossy().into_owned()` copies the path, with U+FFFD for what is not Unicode. If you only want to print it, use `path.display()`.'
        aliases: [path to string]
        lesson: rust/standard-library
        from: '&Path'
        to: String
        body: |
          ```rust
          use std::path::Path;

          let path: &Path = Path::new("204");
          let converted: String = path.to_string_lossy().into_owned();
          println!("{converted:?}");
          ```

      - id: path-to-str
        title: '`&Path` to `&str`'
        summary: '`path.to_str()` gives an `Option`, which is `None` if the path is not valid Unicode.'
        aliases: [path to string slice]
        lesson: rust/standard-library
        from: '&Path'
        to: '&str'
        body: |
          ```rust
          use std::path::Path;

          let path: &Path = Path::new("204");
          let converted: Option<&str> = path.to_str();
          println!("{converted:?}");
          ```

      - id: path-to-vec-u8
        title: '`&Path` to `Vec<u8>`'
        summary: '`path.as_os_str().as_encoded_bytes().to_vec()` copies the bytes, which are portable only if the path is Unicode.'
        aliases: [path to byte vector]
        lesson: rust/standard-library
        from: '&Path'
        to: Vec<u8>
        body: |
          ```rust
          use std::path::Path;

          let path: &Path = Path::new("204");
          let converted: Vec<u8> = path.as_os_str().as_encoded_bytes().to_vec();
          println!("{converted:?}");
          ```

      - id: path-to-byte-slice
        title: '`&Path` to `&[u8]`'
        summary: '`path.as_os_str().as_encoded_bytes()` borrows the bytes, which are portable only if the path is Unicode.'
        aliases: [path to byte slice]
        lesson: rust/standard-library
        from: '&Path'
        to: '&[u8]'
        body: |
          ```rust
          use std::path::Path;

          let path: &Path = Path::new("204");
          let converted: &[u8] = path.as_os_str().as_encoded_bytes();
          println!("{converted:?}");
          ```

      - id: path-to-vec-char
        title: '`&Path` to `Vec<char>`'
        summary: '`path.to_string_lossy().chars().collect::<Vec<char>>()` puts U+FFFD for what is not Unicode.'
        aliases: [path to char vector]
        lesson: rust/standard-library
        from: '&Path'
        to: Vec<char>
        body: |
          ```rust
          use std::path::Path;

          let path: &Path = Path::new("204");
          let converted = path.to_string_lossy().chars().collect::<Vec<char>>();
          println!("{converted:?}");
          ```

      - id: path-to-pathbuf
        title: '`&Path` to `PathBuf`'
        summary: '`path.to_path_buf()` copies the path into one that you own and can extend.'
        aliases: [path to path buffer]
        lesson: rust/standard-library
        from: '&Path'
        to: PathBuf
        body: |
          ```rust
          use std::path::{Path, PathBuf};

          let path: &Path = Path::new("204");
          let converted: PathBuf = path.to_path_buf();
          println!("{converted:?}");
          ```

      - id: path-to-number
        title: '`&Path` to `u32`'
        summary: '`path.to_string_lossy().parse::<u32>()` reads the whole path as digits and gives a `Result`.'
        aliases: [path to integer]
        lesson: rust/standard-library
        from: '&Path'
        to: u32
        body: |
          ```rust
          use std::path::Path;

          let path: &Path = Path::new("204");
          let converted: Result<u32, _> = path.to_string_lossy().parse::<u32>();
          println!("{converted:?}");
          ```

      - id: number-to-string
        title: '`u32` to `String`'
        summary: '`number.to_string()` writes the decimal digits. For another base or a width, use `format!`.'
        aliases: [integer to string, int to string, number to string, itoa]
        lesson: rust/conversions
        from: u32
        to: String
        body: |
          ```rust
          let number: u32 = 204;
          let converted: String = number.to_string();
          println!("{converted:?}");
          ```

      - id: number-to-str
        title: '`u32` to `&str`'
        summary: '`let owned = number.to_string();` and then `owned.as_str()`. The digits need an owner.'
        aliases: [integer to string slice]
        lesson: rust/conversions
        from: u32
        to: '&str'
        body: |
          ```rust
          let number: u32 = 204;
          let owned = number.to_string();
          let converted: &str = owned.as_str();
          println!("{converted:?}");
          ```

      - id: number-to-vec-u8
        title: '`u32` to `Vec<u8>`'
        summary: '`number.to_be_bytes().to_vec()` gives the four bytes, most significant first. Little-endian is `to_le_bytes`.'
        aliases: [integer to byte vector, int to bytes]
        lesson: rust/bytes
        from: u32
        to: Vec<u8>
        body: |
          ```rust
          let number: u32 = 204;
          let converted: Vec<u8> = number.to_be_bytes().to_vec();
          println!("{converted:?}");
          ```

      - id: number-to-byte-slice
        title: '`u32` to `&[u8]`'
        summary: '`let owned = number.to_be_bytes();` and then `owned.as_slice()`. The four big-endian bytes need an owner.'
        aliases: [integer to byte slice]
        lesson: rust/bytes
        from: u32
        to: '&[u8]'
        body: |
          ```rust
          let number: u32 = 204;
          let owned = number.to_be_bytes();
          let converted: &[u8] = owned.as_slice();
          println!("{converted:?}");
          ```

      - id: number-to-vec-char
        title: '`u32` to `Vec<char>`'
        summary: '`number.to_string().chars().collect::<Vec<char>>()` gives the decimal digits.'
        aliases: [integer to char vector, digits of a number]
        lesson: rust/conversions
        from: u32
        to: Vec<char>
        body: |
          ```rust
          let number: u32 = 204;
          let converted = number.to_string().chars().collect::<Vec<char>>();
          println!("{converted:?}");
          ```

      - id: number-to-pathbuf
        title: '`u32` to `PathBuf`'
        summary: '`PathBuf::from(number.to_string())` makes a path of the decimal digits.'
        aliases: [integer to path buffer]
        lesson: rust/standard-library
        from: u32
        to: PathBuf
        body: |
          ```rust
          use std::path::PathBuf;

          let number: u32 = 204;
          let converted: PathBuf = PathBuf::from(number.to_string());
          println!("{converted:?}");
          ```

      - id: number-to-path
        title: '`u32` to `&Path`'
        summary: '`let owned = number.to_string();` and then `Path::new(&owned)`. The digits need an owner.'
        aliases: [integer to path]
        lesson: rust/standard-library
        from: u32
        to: '&Path'
        body: |
          ```rust
          use std::path::Path;

          let number: u32 = 204;
          let owned = number.to_string();
          let converted: &Path = Path::new(&owned);
          println!("{converted:?}");
          ```

  - title: Between numbers
    entries:
      - id: widen
        title: A smaller integer to a larger one
        summary: '`u64::from(n)` exists only where every value fits, so it cannot fail or lose anything.'
        aliases: [u32 to u64, i32 to i64, u8 to u32, widening]
        lesson: rust/conversions
        body: |
          ```rust
          println!("{} {}", u64::from(u32::MAX), i16::from(200_u8));
          ```

      - id: narrow
        title: An integer to a smaller one, another sign or `usize`
        summary: '`u8::try_from(n)` gives `Err` if the value does not fit. `n as u8` keeps the low bits and says nothing.'
        aliases: [u64 to u32, i32 to usize, usize to i32, signed to unsigned, narrowing]
        lesson: rust/conversions
        body: |
          ```rust
          let score = 300_i32;
          println!("{:?} {}", u8::try_from(score).ok(), score as u8);
          println!("{:?}", usize::try_from(score).ok());
          ```

      - id: integer-to-float
        title: An integer to a float
        summary: '`f64::from(n)` is exact, for integers of up to 32 bits. For wider ones, `n as f64` rounds to the nearest float.'
        aliases: [int to float, i32 to f64, usize to f64]
        lesson: rust/types
        body: |
          ```rust
          println!("{:?} {:?}", f64::from(7_u32), 9_007_199_254_740_993_u64 as f64);
          ```

      - id: float-to-integer
        title: A float to an integer
        summary: '`x as i64` drops the fraction, so call `round`, `floor` or `ceil` first. Values out of range stop at the type''s limit, and NaN becomes 0.'
        aliases: [float to int, f64 to i32, truncate]
        lesson: rust/types
        body: |
          ```rust
          let depth = 2.7_f64;
          println!("{} {} {}", depth as i64, depth.round() as i64, 1e9 as u8);
          ```

      - id: char-and-digit
        title: A `char` to a digit, and back
        summary: '`c.to_digit(10)` and `char::from_digit(n, 10)` each give an `Option`. The second number is the base.'
        aliases: [char to int, digit to char, to_digit]
        lesson: rust/types
        body: |
          ```rust
          println!("{:?} {:?}", '7'.to_digit(10), char::from_digit(11, 16));
          ```

      - id: char-and-code
        title: A `char` to its code point, and back
        summary: '`u32::from(c)` always works. `char::from_u32(n)` gives an `Option`, since not every number is a character, and `char::from(byte)` takes a `u8`.'
        aliases: [ord, chr, ASCII code, u8 to char, char to u32]
        lesson: rust/types
        body: |
          ```rust
          println!(
              "{} {:?} {}",
              u32::from('£'),
              char::from_u32(0xD800),
              char::from(71)
          );
          ```

  - title: Other types
    entries:
      - id: slice-to-array
        title: A slice or `Vec` to an array
        summary: '`<[u8; 4]>::try_from(slice)` gives `Err` unless the length is exactly right. The other way is `array.to_vec()`.'
        aliases: [vec to array, fixed-size array from slice]
        lesson: rust/bytes
        body: |
          ```rust
          let key = vec![1, 2, 3, 4, 5];
          println!("{:?}", <[u8; 4]>::try_from(&key[..4]));
          ```

      - id: c-strings
        title: A string to a C string, and back
        summary: '`CString::new(text)` adds the final zero byte, and gives `Err` if the text has one inside. `to_str()` checks UTF-8 on the way back.'
        aliases: [CString, CStr, String to char pointer]
        lesson: rust/unsafe
        body: |
          ```rust
          let name = std::ffi::CString::new("ada").unwrap();
          println!("{:?} {:?}", name.as_bytes_with_nul(), name.to_str());
          ```

      - id: os-strings
        title: A string to an `OsString`, and back
        summary: '`OsString::from(text)` always works. The way back can fail: `to_str()` gives an `Option`, and `into_string()` a `Result`.'
        aliases: [OsStr to str, OsString to String]
        lesson: rust/standard-library
        body: |
          ```rust
          let name = std::ffi::OsString::from("may.csv");
          println!("{:?}", name.to_str());
          ```
