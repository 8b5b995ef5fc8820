use crate::*;
use lab_checks::*;

pub fn checks() {
    check("Plain text is cut, or left whole", || {
        expect!(shorten("stationery", 4), "stat");
        expect!(shorten("tea", 3), "tea");
        expect!(shorten("tea", 50), "tea");
        expect!(shorten("tea", 2), "te");
    });
    check("Characters are counted, not bytes", || {
        expect!(shorten("café crème", 4), "café");
        expect!(shorten("€€€", 2), "€€");
        expect!(shorten("家賃", 2), "家賃");
        expect!(shorten("🍵 for two", 1), "🍵");
        expect!(shorten("家賃", 3), "家賃");
    });
    check("Nothing is a fine answer", || {
        expect!(shorten("£5", 0), "");
        expect!(shorten("", 3), "");
    });
}
