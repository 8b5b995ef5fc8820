use crate::*;
use lab_checks::*;
use std::io::{self, ErrorKind, Read, Write};

/// Moves one byte at a time, and fails once it has moved `good` of them.
struct Trickle {
    bytes: Vec<u8>,
    at: usize,
    good: usize,
}

fn trickle(bytes: &[u8], good: usize) -> Trickle {
    Trickle {
        bytes: bytes.to_vec(),
        at: 0,
        good,
    }
}

impl Read for Trickle {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.at == self.good {
            return Err(ErrorKind::ConnectionReset.into());
        }
        let count = (&self.bytes[self.at..]).take(1).read(buffer)?;
        self.at += count;
        Ok(count)
    }
}

impl Write for Trickle {
    fn write(&mut self, buffer: &[u8]) -> io::Result<usize> {
        if self.bytes.len() == self.good {
            return Err(ErrorKind::ConnectionReset.into());
        }
        self.bytes.extend(buffer.first());
        Ok(buffer.len().min(1))
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn kind<T>(result: io::Result<T>) -> Result<T, ErrorKind> {
    result.map_err(|error| error.kind())
}

pub fn checks() {
    check(
        "send writes the length and the message, however slow the stream",
        || {
            let mut stream = trickle(&[], 99);
            expect!(kind(send(&mut stream, b"hi")), Ok(()));
            expect!(kind(send(&mut stream, b"")), Ok(()));
            expect!(stream.bytes, [0, 2, b'h', b'i', 0, 0], "the bytes written");
        },
    );
    check("send keeps to the limit", || {
        let mut wire = Vec::new();
        for length in [1001, 65_536] {
            expect!(
                kind(send(&mut wire, &vec![7; length])),
                Err(ErrorKind::InvalidInput),
                "sending {length} bytes"
            );
            expect!(
                wire.len(),
                0,
                "the number of bytes written for a message that is too long"
            );
        }
        expect!(kind(send(&mut wire, &[7; 1000])), Ok(()));
        expect!(
            (wire.len(), wire[0], wire[1]),
            (1002, 3, 232),
            "the frame's size, and its first two bytes"
        );
    });
    check(
        "receive takes one frame at a time, however the bytes arrive",
        || {
            given! { let bytes = [0, 2, 8, 9, 0, 0, 0, 1, 5]; }
            let (mut whole, mut slow) = (&bytes[..], trickle(&bytes, 99));
            for wanted in [Some(vec![8, 9]), Some(vec![]), Some(vec![5]), None] {
                expect!(
                    kind(receive(&mut whole)),
                    Ok(wanted.clone()),
                    "the next message, when the bytes arrive all at once"
                );
                expect!(
                    kind(receive(&mut slow)),
                    Ok(wanted),
                    "the next message, when the bytes arrive one by one"
                );
            }
        },
    );
    check("A stream that ends inside a frame is an error", || {
        for bytes in [&[0][..], &[0, 2], &[0, 2, 8]] {
            expect!(
                kind(receive(&mut &bytes[..])),
                Err(ErrorKind::UnexpectedEof),
                "receiving from {bytes:?}"
            );
        }
    });
    check("receive keeps to the limit", || {
        let frame = [&[3, 232][..], &[7; 1000]].concat();
        let length = kind(receive(&mut &frame[..])).map(|message| message.map(|bytes| bytes.len()));
        expect!(
            length,
            Ok(Some(1000)),
            "the length of a message of 1000 bytes"
        );
        given! { let mut stream: &[u8] = &[3, 233, 7, 7]; }
        expect!(kind(receive(&mut stream)), Err(ErrorKind::InvalidData));
        expect!(stream, [7, 7], "the bytes left unread");
    });
    check("The stream's own errors are passed on", || {
        for good in 0..4 {
            expect!(
                kind(receive(&mut trickle(&[0, 2, 8, 9], good))),
                Err(ErrorKind::ConnectionReset),
                "receiving, when the stream fails after {good} bytes"
            );
            expect!(
                kind(send(&mut trickle(&[], good), b"hi")),
                Err(ErrorKind::ConnectionReset),
                "sending, when the stream fails after {good} bytes"
            );
        }
    });
}
