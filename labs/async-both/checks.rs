use crate::*;
use lab_checks::*;
use std::future::{poll_fn, Future};
use std::pin::pin;
use std::sync::atomic::{AtomicU32, Ordering::SeqCst};
use std::sync::Arc;
use std::task::{Context, Poll, Wake, Waker};

struct Wakes(AtomicU32);

impl Wake for Wakes {
    fn wake(self: Arc<Self>) {
        self.0.fetch_add(1, SeqCst);
    }
}

async fn ready_on_poll(wanted: u32, value: u64) -> u64 {
    let mut polls = 0;
    poll_fn(|cx| {
        polls += 1;
        if polls == wanted {
            return Poll::Ready(value);
        }
        cx.waker().wake_by_ref();
        Poll::Pending
    })
    .await
}

/// The output and the number of polls, or `None` if it stalls without a wake or takes too long.
fn drive<F: Future>(future: F) -> Option<(F::Output, u32)> {
    let mut future = pin!(future);
    let wakes = Arc::new(Wakes(AtomicU32::new(0)));
    let waker = Waker::from(Arc::clone(&wakes));
    for polls in 1..20 {
        match future.as_mut().poll(&mut Context::from_waker(&waker)) {
            Poll::Ready(output) => return Some((output, polls)),
            Poll::Pending if wakes.0.swap(0, SeqCst) == 0 => return None,
            Poll::Pending => {}
        }
    }
    None
}

pub fn checks() {
    check("Gives both results, whichever side finishes first", || {
        for (left, right) in [(1, 1), (1, 3), (4, 2)] {
            let run = drive(both(ready_on_poll(left, 40), ready_on_poll(right, 7)));
            expect!(
                run.map(|run| run.0),
                Some((40, 7)),
                "the output when 40 takes {left} polls and 7 takes {right}"
            );
        }
    });
    check("The two waits overlap", || {
        for (left, right) in [(3, 3), (5, 2), (2, 4)] {
            let run = drive(both(ready_on_poll(left, 1), ready_on_poll(right, 2)));
            expect!(
                run.map(|run| run.1),
                Some(left.max(right)),
                "the polls needed when the sides take {left} and {right}"
            );
        }
    });
    check("A result of zero is a result", || {
        expect!(
            drive(both(ready_on_poll(1, 0), ready_on_poll(2, 0))),
            Some(((0, 0), 2)),
            "the output and the polls needed when both sides give 0, in 1 and 2 polls"
        );
    });
}
