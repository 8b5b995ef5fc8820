use crate::balances::Refusal;
use crate::block::Block;
use crate::chain::{Chain, Fault};
use crate::transaction::Transaction;
use lab_checks::*;

fn tx(line: &str) -> Transaction {
    line.parse().unwrap()
}

/// One block for each line, correctly linked, and their tip.
fn linked(lines: &[&str]) -> (Vec<Block>, u64) {
    let (mut blocks, mut tip) = (Vec::new(), 0);
    for (height, line) in (0..).zip(lines) {
        let block = Block {
            height,
            previous: tip,
            transactions: vec![tx(line)],
        };
        tip = block.hash();
        blocks.push(block);
    }
    (blocks, tip)
}

pub fn checks() {
    check("append numbers and links its blocks", || {
        given! { let mut chain = Chain::default(); }
        expect!(chain.tip(), 0);
        expect!(chain.append(vec![tx("mint ada 9")]), Ok(()));
        expect!(chain.append(vec![tx("pay ada ben 4")]), Ok(()));
        let (blocks, tip) = linked(&["mint ada 9", "pay ada ben 4"]);
        expect!(chain.blocks(), blocks);
        expect!((chain.tip(), chain.balance("ben")), (tip, 4));
        expect!(chain.append(vec![]), Ok(()));
        expect!(chain.blocks().len(), 3);
    });
    check("A refused block changes nothing", || {
        given! { let mut chain = Chain::default(); }
        expect!(
            chain.append(vec![tx("mint ada 9"), tx("pay ada ben 10")]),
            Err((1, Refusal::Insufficient))
        );
        expect!((chain.blocks().len(), chain.balance("ada")), (0, 0));
    });
    check("replay rebuilds an honest chain", || {
        given! { let (blocks, tip) = linked(&["mint ada 9", "pay ada ben 4"]); }
        expect!(
            Chain::replay(&blocks, tip).map(|chain| (chain.balance("ada"), chain.tip())),
            Ok((5, tip))
        );
        expect!(Chain::replay(&[], 0).err(), None::<Fault>);
        expect!(
            Chain::replay(&blocks, tip).map(|chain| chain.blocks() == blocks),
            Ok(true)
        );
    });
    check("replay finds an edited or missing block", || {
        given! { let (mut blocks, tip) = linked(&["mint ada 9", "mint ben 4", "mint cy 1"]); }
        expect!(
            Chain::replay(&blocks[1..], tip).err(),
            Some(Fault::Height(0))
        );
        given! { blocks[1].transactions[0] = tx("mint ben 400"); }
        expect!(Chain::replay(&blocks, tip).err(), Some(Fault::Link(2)));
        given! { blocks[0].previous = 1; blocks[0].transactions[0] = tx("mint ada 0"); }
        expect!(Chain::replay(&blocks, tip).err(), Some(Fault::Link(0)));
    });
    check("replay refuses a well linked overdraft", || {
        given! { let (blocks, tip) = linked(&["mint ada 9", "pay ada ben 10"]); }
        expect!(Chain::replay(&blocks, tip).err(), Some(Fault::Refused(1)));
    });
    check("replay refuses a rewritten or shortened history", || {
        given! {
            let (honest, tip) = linked(&["mint ada 9", "pay ada ben 4"]);
            let (forged, _) = linked(&["mint ada 9", "pay ada eve 4"]);
        }
        expect!(Chain::replay(&forged, tip).err(), Some(Fault::Tip));
        expect!(Chain::replay(&honest[..1], tip).err(), Some(Fault::Tip));
        expect!(Chain::replay(&[], tip).err(), Some(Fault::Tip));
        expect!(Chain::replay(&honest, 0).err(), Some(Fault::Tip));
    });
    check(
        "replay names the position of a wrong height or link",
        || {
            given! { let (mut blocks, tip) = linked(&["mint ada 9", "mint ben 4", "mint cy 1"]); blocks[2].previous = 0; }
            expect!(Chain::replay(&blocks, tip).err(), Some(Fault::Link(2)));
            given! { blocks[2].height = 1; }
            expect!(Chain::replay(&blocks, tip).err(), Some(Fault::Height(2)));
            given! { blocks[1].height = 7; }
            expect!(Chain::replay(&blocks, tip).err(), Some(Fault::Height(1)));
        },
    );
}
