use crate::*;
use lab_checks::*;

struct Plain(u8);

pub fn checks() {
    check("undo goes back one step at a time", || {
        given! { let mut draft = Draft::new(1); draft.set(2); draft.set(3); }
        expect!(draft.get(), &3);
        expect!(draft.undo(), Some(3));
        expect!(draft.get(), &2);
        expect!(draft.undo(), Some(2));
        expect!(draft.undo(), None);
        expect!(draft.get(), &1);
    });
    check("is_changed compares with the original", || {
        given! { let mut draft = Draft::new(0.5); }
        expect!(draft.is_changed(), false);
        given! { draft.set(0.75); }
        expect!(draft.is_changed(), true);
        given! { draft.set(0.5); }
        expect!(draft.is_changed(), false);
        given! { draft.set(0.25); }
        expect!(draft.is_changed(), true);
        given! { draft.undo(); }
        expect!(draft.is_changed(), false);
    });
    check("A type with no traits can be drafted", || {
        given! { let mut draft = Draft::new(Plain(1)); draft.set(Plain(2)); draft.undo(); }
        expect!(draft.get().0, 1);
    });
}
