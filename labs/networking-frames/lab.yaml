title: Send messages down a stream
level: medium
minutes: 15
task: |
  A game sends each message as a frame: its length in two bytes, big-endian, and then that many bytes.
  A message may be empty, and may have up to `LIMIT` bytes, which is 1000.

  `send(stream: &mut impl Write, message: &[u8]) -> io::Result<()>` writes one frame. For a message that
  is too long it writes nothing, and gives an error of the kind `InvalidInput`.

  `receive(stream: &mut impl Read) -> io::Result<Option<Vec<u8>>>` reads one frame, and nothing after it.

  | The stream | Result |
  | --- | --- |
  | Has a whole frame | `Ok(Some(message))` |
  | Ends before the first byte of a frame | `Ok(None)` |
  | Ends anywhere inside a frame, even inside its length | An error of the kind `UnexpectedEof` |
  | Gives a length above the limit | An error of the kind `InvalidData`, with no more bytes read |

  Like a real socket, the stream may read or write as little as one byte at a time. Pass on any error
  that it gives. `io::ErrorKind::InvalidData.into()` makes an `io::Error` of that kind.
hints:
  - '`write_all` and `read_exact` repeat until they are done. `to_be_bytes` and `from_be_bytes` convert a `u16`.'
  - '`read_exact` gives the same error whether it got no bytes or some. So read the first byte of the length
    with plain `read`, which returns 0 at the end of the stream.'
  - 'With `let mut length = [0; 2];`, call `read` on `&mut length[..1]`, and then `read_exact` on
    `&mut length[1..]`. Check the limit before you make `vec![0; length]`.'
explanation: |
  Only the very first byte can tell a polite goodbye from a broken connection, so it is read on its own.
  Everything after it must be there, and `read_exact` already gives the right error if it is not.

  The limit is checked before the allocation. With two bytes of length that saves little, but with four, a
  single bad frame could ask for four gigabytes. Neither function makes a `BufReader` of its own, which
  would read ahead and then throw away the start of the next frame. A caller can pass one in.
