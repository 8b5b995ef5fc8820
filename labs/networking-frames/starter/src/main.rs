use std::io::{self, Read, Write};

const LIMIT: usize = 1000;

fn send(stream: &mut impl Write, message: &[u8]) -> io::Result<()> {
    todo!("write a frame for {message:?}, if it is within {LIMIT} bytes")
}

fn receive(stream: &mut impl Read) -> io::Result<Option<Vec<u8>>> {
    todo!("read one frame")
}

fn main() -> io::Result<()> {
    let mut wire = Vec::new();
    send(&mut wire, b"e2 e4")?;
    send(&mut wire, b"resign")?;
    println!("{wire:?}");

    let mut stream = wire.as_slice();
    while let Some(message) = receive(&mut stream)? {
        println!("{}", String::from_utf8_lossy(&message));
    }
    Ok(())
}
