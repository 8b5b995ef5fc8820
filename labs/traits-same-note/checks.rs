use crate::*;
use lab_checks::*;

pub fn checks() {
    check("Notes on the same key are equal", || {
        expect!(Note::new('A', 0, 4) == Note::new('A', 0, 4), true);
        expect!(Note::new('C', 1, 4) == Note::new('D', -1, 4), true);
        expect!(Note::new('F', 0, 2) == Note::new('E', 1, 2), true);
        expect!(Note::new('B', 1, 3) == Note::new('C', 0, 4), true);
        expect!(Note::new('C', 1, 4) != Note::new('D', -1, 4), false);
    });
    check("Notes on different keys are not", || {
        expect!(Note::new('C', 0, 4) == Note::new('C', 1, 4), false);
        expect!(Note::new('D', 0, 4) == Note::new('C', 0, 4), false);
        expect!(Note::new('C', 0, 4) == Note::new('C', 0, 5), false);
        expect!(Note::new('C', 0, 4) != Note::new('C', 0, 5), true);
    });
    check("A note is displayed as it is written", || {
        expect!(Note::new('C', 1, 4).to_string(), "C#4");
        expect!(Note::new('D', -1, 4).to_string(), "Db4");
        expect!(Note::new('A', 0, 0).to_string(), "A0");
        expect!(Note::new('B', 1, 3).to_string(), "B#3");
    });
}
