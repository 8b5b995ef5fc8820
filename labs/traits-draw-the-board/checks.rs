use crate::*;
use lab_checks::*;

struct Door;

impl Symbol for Door {
    fn symbol(&self) -> char {
        '+'
    }
}

fn symbol_of<T: Symbol>(cell: T) -> char {
    cell.symbol()
}

pub fn checks() {
    check("Symbol is a trait, and bool has it", || {
        expect!(symbol_of(true), '#');
        expect!(symbol_of(false), '.');
        expect!(symbol_of(Door), '+');
    });
    check("A board shows each row on a line", || {
        expect!(Board(vec![vec![false]]).to_string(), ".\n");
        given! { let rows = vec![vec![true, true, false], vec![false, true, false]]; }
        expect!(Board(rows).to_string(), "##.\n.#.\n");
    });
    check("Rows may be uneven, empty or missing", || {
        expect!(Board(vec![]).to_string(), "");
        given! { let rows = vec![vec![true], vec![], vec![false, true]]; }
        expect!(Board(rows).to_string(), "#\n\n.#\n");
    });
}
