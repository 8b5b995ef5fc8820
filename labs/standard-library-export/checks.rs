use crate::*;
use lab_checks::*;
use std::io::{self, Write};

struct Device {
    bytes: Vec<u8>,
    calls: usize,
    most: usize,
}

fn accepting(most: usize) -> Device {
    Device {
        bytes: Vec::new(),
        calls: 0,
        most,
    }
}

impl Write for Device {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.most == 0 {
            return Err(io::Error::other("disk full"));
        }
        let count = bytes.len().min(self.most);
        self.calls += 1;
        self.bytes.extend_from_slice(&bytes[..count]);
        Ok(count)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

pub fn checks() {
    check("Every byte arrives", || {
        for most in [1000, 3] {
            let mut out = accepting(most);
            export(&[("rent", 40), ("tea", 2)], &mut out).unwrap();
            expect!(
                String::from_utf8_lossy(&out.bytes),
                "rent,40\ntea,2\n",
                "rent 40 and tea 2, to a writer that takes {most} bytes at a time"
            );
        }
    });
    check("A hundred payments take at most three writes", || {
        let mut out = accepting(usize::MAX);
        export(&[("tea", 2); 100], &mut out).unwrap();
        expect!(
            out.bytes.len(),
            600,
            "the bytes written for 100 lines of tea,2"
        );
        expect!(out.calls <= 3, true, "{} calls is at most 3", out.calls);
    });
    check("A failure is returned", || {
        let result = export(&[("tea", 2)], accepting(0));
        expect!(
            result.map_err(|error| error.to_string()),
            Err(String::from("disk full")),
            "one payment, exported to a full disk"
        );
        let result = export(&[(&"x".repeat(10_000), 2)], accepting(0));
        expect!(
            result.map_err(|error| error.to_string()),
            Err(String::from("disk full")),
            "a memo of 10,000 bytes, exported to a full disk"
        );
    });
}
