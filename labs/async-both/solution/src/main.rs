mod executor;

use std::future::Future;
use std::pin::Pin;
use std::task::{Context, Poll};

struct Both<L, R> {
    left: Pin<Box<L>>,
    right: Pin<Box<R>>,
    left_result: Option<u64>,
    right_result: Option<u64>,
}

fn both<L, R>(left: L, right: R) -> Both<L, R> {
    Both {
        left: Box::pin(left),
        right: Box::pin(right),
        left_result: None,
        right_result: None,
    }
}

impl<L, R> Future for Both<L, R>
where
    L: Future<Output = u64>,
    R: Future<Output = u64>,
{
    type Output = (u64, u64);

    fn poll(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<(u64, u64)> {
        if self.left_result.is_none() {
            let progress = self.left.as_mut().poll(cx);
            if let Poll::Ready(value) = progress {
                self.left_result = Some(value);
            }
        }
        if self.right_result.is_none() {
            let progress = self.right.as_mut().poll(cx);
            if let Poll::Ready(value) = progress {
                self.right_result = Some(value);
            }
        }
        match (self.left_result, self.right_result) {
            (Some(left), Some(right)) => Poll::Ready((left, right)),
            _ => Poll::Pending,
        }
    }
}

fn main() {
    let quotes = both(async { 101 }, async { 99 });
    println!("{:?}", executor::block_on(quotes));
}
