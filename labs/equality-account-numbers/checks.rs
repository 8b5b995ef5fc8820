use crate::*;
use lab_checks::*;
use std::hash::{DefaultHasher, Hash, Hasher};

fn iban(text: &str) -> Iban {
    Iban(text.to_string())
}

fn hash_of(text: &str) -> u64 {
    let mut hasher = DefaultHasher::new();
    iban(text).hash(&mut hasher);
    hasher.finish()
}

pub fn checks() {
    check("Equality is as it was", || {
        expect!(iban("GB12 34") == iban("gb1234"), true);
        expect!(iban("GB12") == iban("GB13"), false);
    });
    check("Equal numbers hash alike", || {
        expect!(hash_of("GB12") == hash_of("gb12"), true);
        expect!(hash_of("GB12 34") == hash_of(" GB 1234"), true);
        expect!(hash_of("") == hash_of("  "), true);
    });
    check("Different numbers are spread out", || {
        expect!(hash_of("GB12") == hash_of("GB13"), false);
        expect!(hash_of("GB12") == hash_of("FB12"), false);
        expect!(hash_of("GB12") == hash_of("GB21"), false);
        expect!(hash_of("GB12") == hash_of("GB-12"), false);
        expect!(
            hash_of("GB29NWBK60161331926819") == hash_of("GB29NWBK60161331926810"),
            false
        );
        expect!(
            hash_of("GB29NWBK60161331926819") == hash_of("GB29NWBK60761331926819"),
            false
        );
    });
}
