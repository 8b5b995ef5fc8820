use crate::*;
use lab_checks::*;
use std::future::Future;
use std::time::{Duration, Instant};
use tokio::sync::{mpsc, oneshot};
use tokio::time::sleep;

const LONG: Duration = Duration::from_secs(600);
const SHORT: Duration = Duration::from_millis(40);

/// Runs `player` beside the recorder, and always ahead of it, so that a slow machine changes nothing.
fn beside(
    player: impl Future<Output = ()>,
    recorder: impl Future<Output = (Vec<u8>, End)>,
) -> Result<(Vec<u8>, End), &'static str> {
    let runtime = tokio::runtime::Builder::new_current_thread()
        .enable_time()
        .build();
    let player = async {
        player.await;
        sleep(Duration::from_secs(4)).await;
    };
    runtime.unwrap().block_on(async {
        tokio::select! {
            biased;
            _ = player => Err("it was still waiting seconds later"),
            result = recorder => Ok(result),
        }
    })
}

fn waiting(notes: &[u8]) -> (mpsc::Sender<u8>, mpsc::Receiver<u8>) {
    let (keyboard, receiver) = mpsc::channel(8);
    notes
        .iter()
        .for_each(|&note| keyboard.try_send(note).unwrap());
    (keyboard, receiver)
}

pub fn checks() {
    check(
        "An unplugged keyboard ends it, after the notes that were waiting",
        || {
            for quiet in [LONG, Duration::ZERO] {
                let (_, notes) = waiting(&[60, 0, 60, 67]);
                let (_button, stop) = oneshot::channel();
                let result = beside(async {}, record(notes, stop, quiet));
                expect!(
                    result,
                    Ok((vec![60, 0, 60, 67], End::Unplugged)),
                    "four notes in a closed channel, with a quiet of {quiet:?}"
                );
            }
        },
    );
    check("A stop ends it, and keeps what was recorded", || {
        for how in ["sent", "dropped"] {
            let (_keyboard, notes) = waiting(&[62, 65]);
            let (button, stop) = oneshot::channel();
            let player = async {
                sleep(SHORT).await;
                if how == "sent" {
                    let _ = button.send(());
                } else {
                    drop(button);
                }
            };
            let result = beside(player, record(notes, stop, LONG));
            expect!(
                result,
                Ok((vec![62, 65], End::Stopped)),
                "two notes, and later the stop is {how}"
            );
        }
    });
    check("A stop comes before notes that are waiting", || {
        // A choice at random would pass one try in two.
        for _ in 0..10 {
            let (_, notes) = waiting(&[60]);
            let (button, stop) = oneshot::channel();
            button.send(()).unwrap();
            let result = beside(async {}, record(notes, stop, LONG));
            expect!(
                result,
                Ok((vec![], End::Stopped)),
                "a note and a stop that are both ready"
            );
        }
    });
    check(
        "Silence is counted from the start, and then from the latest note",
        || {
            let (_keyboard, notes) = waiting(&[]);
            let (_button, stop) = oneshot::channel();
            let start = Instant::now();
            let result = beside(async {}, record(notes, stop, SHORT));
            expect!(result, Ok((vec![], End::Silence)), "no note at all");
            expect!(
                start.elapsed() >= SHORT,
                true,
                "it waited for the whole of `quiet`"
            );

            let (keyboard, notes) = waiting(&[]);
            let (_button, stop) = oneshot::channel();
            let mut played = Instant::now();
            let player = async {
                sleep(SHORT * 5).await;
                played = Instant::now();
                let _ = keyboard.try_send(72);
            };
            let result = beside(player, record(notes, stop, SHORT * 6));
            expect!(
                result,
                Ok((vec![72], End::Silence)),
                "one note, shortly before the time is up"
            );
            expect!(
                played.elapsed() >= SHORT * 6,
                true,
                "it waited for the whole of `quiet` after that note"
            );
        },
    );
}
