use std::time::Duration;
use tokio::sync::{mpsc, oneshot};
use tokio::time::sleep_until;

#[derive(Debug, PartialEq)]
enum End {
    Stopped,
    Unplugged,
    Silence,
}

async fn record(
    mut notes: mpsc::Receiver<u8>,
    mut stop: oneshot::Receiver<()>,
    quiet: Duration,
) -> (Vec<u8>, End) {
    let mut tune = Vec::new();
    let deadline = tokio::time::Instant::now() + quiet;
    let end = loop {
        tokio::select! {
            biased;
            _ = &mut stop => break End::Stopped,
            note = notes.recv() => match note {
                Some(note) => tune.push(note),
                None => break End::Unplugged,
            },
            _ = sleep_until(deadline) => break End::Silence,
        }
    };
    (tune, end)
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
