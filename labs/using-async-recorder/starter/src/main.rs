use std::time::Duration;
use tokio::sync::{mpsc, oneshot};
use tokio::time::sleep;

#[derive(Debug, PartialEq)]
enum End {
    Stopped,
    Unplugged,
    Silence,
}

async fn record(
    notes: mpsc::Receiver<u8>,
    stop: oneshot::Receiver<()>,
    quiet: Duration,
) -> (Vec<u8>, End) {
    todo!("collect notes until a stop, an unplugged keyboard, or {quiet:?} of silence")
}

#[tokio::main(flavor = "current_thread")]
async fn main() {
    let (keyboard, notes) = mpsc::channel(8);
    let (_button, stop) = oneshot::channel();
    let recorder = tokio::spawn(record(notes, stop, Duration::from_millis(50)));
    for note in [60, 64, 67] {
        keyboard.send(note).await.unwrap();
    }
    println!("{:?}", recorder.await.unwrap());
}
