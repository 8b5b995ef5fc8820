use std::io::{self, Read, Write};

const LIMIT: usize = 1000;

fn send(stream: &mut impl Write, message: &[u8]) -> io::Result<()> {
    if message.len() > LIMIT {
        return Err(io::ErrorKind::InvalidInput.into());
    }
    stream.write_all(&(message.len() as u16).to_be_bytes())?;
    stream.write_all(message)
}

fn receive(stream: &mut impl Read) -> io::Result<Option<Vec<u8>>> {
    let mut length = [0; 2];
    if stream.read(&mut length[..1])? == 0 {
        return Ok(None);
    }
    stream.read_exact(&mut length[1..])?;
    let length = usize::from(u16::from_be_bytes(length));
    if length > LIMIT {
        return Err(io::ErrorKind::InvalidData.into());
    }
    let mut message = vec![0; length];
    stream.read(&mut message)?;
    Ok(Some(message))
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
