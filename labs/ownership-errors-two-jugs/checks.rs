use crate::*;
use lab_checks::*;

/// What `pour` returns, and the jugs afterwards.
fn poured(mut jugs: [u32; 3], from: usize, to: usize) -> (u32, [u32; 3]) {
    (pour(&mut jugs, from, to), jugs)
}

fn tipped(bags: [&str; 3], from: usize, to: usize) -> [String; 3] {
    let mut bags = bags.map(String::from);
    tip(&mut bags, from, to);
    bags
}

pub fn checks() {
    check("pour stops when the first jug is empty", || {
        expect!(poured([3, 4, 1], 0, 1), (3, [0, 7, 1]));
        expect!(poured([6, 4, 2], 2, 0), (2, [8, 4, 0]));
        expect!(poured([6, 0, 2], 1, 2), (0, [6, 0, 2]));
    });
    check("pour stops when the second jug is full", || {
        expect!(poured([7, 5, 0], 0, 1), (3, [4, 8, 0]));
        expect!(poured([1, 7, 2], 2, 1), (1, [1, 8, 1]));
        expect!(poured([1, 5, 8], 1, 2), (0, [1, 5, 8]));
    });
    check("Pouring a jug into itself does nothing", || {
        for jug in 0..3 {
            expect!(
                poured([3, 5, 1], jug, jug),
                (0, [3, 5, 1]),
                "poured([3, 5, 1], {jug}, {jug})"
            );
        }
    });
    check("tip moves the letters to the end of the other bag", || {
        expect!(tipped(["ab", "c", "d"], 0, 1), ["", "cab", "d"]);
        expect!(tipped(["ab", "c", "de"], 2, 0), ["abde", "c", ""]);
        expect!(tipped(["ab", "", "d"], 1, 2), ["ab", "", "d"]);
        expect!(tipped(["ab", "", "d"], 2, 1), ["ab", "d", ""]);
    });
    check("Tipping a bag into itself does nothing", || {
        expect!(tipped(["ab", "c", "d"], 0, 0), ["ab", "c", "d"]);
        expect!(tipped(["ab", "c", "d"], 2, 2), ["ab", "c", "d"]);
    });
}
