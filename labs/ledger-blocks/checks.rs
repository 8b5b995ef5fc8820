use crate::block::Block;
use crate::hash::fnv1a;
use crate::transaction::Transaction;
use lab_checks::*;

fn block(height: u64, previous: u64, lines: &[&str]) -> Block {
    let transactions = lines.iter().map(|line| line.parse().unwrap()).collect();
    Block {
        height,
        previous,
        transactions,
    }
}

fn n(number: u64) -> [u8; 8] {
    number.to_be_bytes()
}

pub fn checks() {
    check("Encodes an empty block", || {
        expect!(block(1, 258, &[]).to_bytes(), [n(1), n(258), n(0)].concat());
    });
    check("Encodes a mint", || {
        let parts: [&[u8]; 7] = [&n(0), &n(0), &n(1), &[0], &n(3), b"ada", &n(100)];
        expect!(block(0, 0, &["mint ada 100"]).to_bytes(), parts.concat());
    });
    check("Encodes several transactions in order", || {
        let head = [n(7), n(u64::MAX), n(2)].concat();
        let pay: [&[u8]; 6] = [&[1], &n(3), b"ben", &n(2), b"cy", &n(300)];
        let mint: [&[u8]; 4] = [&[0], &n(1), b"z", &n(5)];
        expect!(
            block(7, u64::MAX, &["pay ben cy 300", "mint z 5"]).to_bytes(),
            [head, pay.concat(), mint.concat()].concat()
        );
    });
    check("The hash is of exactly those bytes", || {
        for block in [block(0, 0, &[]), block(3, 99, &["pay ann eve 1"])] {
            expect!(
                block.hash(),
                fnv1a(&block.to_bytes()),
                "the hash of {block:?}"
            );
        }
    });
    check("A name's length counts bytes, not characters", || {
        given! { let mut mint = block(0, 0, &[]); mint.transactions.push(Transaction::Mint { to: "zoë".into(), amount: 1 }); }
        let parts: [&[u8]; 7] = [&n(0), &n(0), &n(1), &[0], &n(4), "zoë".as_bytes(), &n(1)];
        expect!(mint.to_bytes(), parts.concat());
    });
}
