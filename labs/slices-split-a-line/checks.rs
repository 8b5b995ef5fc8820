use crate::*;
use lab_checks::*;

pub fn checks() {
    check("cut splits at the first mark, and trims", || {
        expect!(cut(" rent : 650 ", ':'), ("rent", "650"));
        expect!(cut("time: 10:30", ':'), ("time", "10:30"));
        expect!(cut(":", ':'), ("", ""));
        expect!(cut("\trent\t:\n650\n", ':'), ("rent", "650"));
    });
    check("Without a mark, the second part is empty", || {
        expect!(cut(" rent\n", ':'), ("rent", ""));
        expect!(cut("", ':'), ("", ""));
    });
    check("The text and the mark may be any characters", || {
        expect!(cut("thé=£2", '='), ("thé", "£2"));
        expect!(cut("Ada → Émile", '→'), ("Ada", "Émile"));
        expect!(cut("20€", '€'), ("20", ""));
    });
    check("initials takes the first character of each word", || {
        expect!(initials("Ada King Byron"), "A.K.B.");
        expect!(initials(" émile \t zola "), "é.z.");
        expect!(initials("  "), "");
        expect!(initials("jean-luc\n3rd\tx"), "j.3.x.");
    });
}
