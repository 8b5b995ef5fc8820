use crate::*;
use lab_checks::*;

fn longest_of(titles: [&str; 3]) -> String {
    longest(&titles.map(String::from)).to_string()
}

pub fn checks() {
    check("caption numbers a title", || {
        expect!(caption(3, "Rain").to_string(), "3. Rain");
        expect!(caption(12, "Let It Be").to_string(), "12. Let It Be");
    });
    check("longest finds the title with the most bytes", || {
        expect!(longest_of(["Yesterday", "Help", "Rain"]), "Yesterday");
        expect!(longest_of(["Help", "Because", "Taxman"]), "Because");
        expect!(longest_of(["Rain", "Wait", "Julia"]), "Julia");
        expect!(longest_of(["Help", "Été", "Run"]), "Été");
    });
    check("longest gives the first of those that tie", || {
        expect!(longest_of(["Help", "Rain", "Wait"]), "Help");
        expect!(longest_of(["Run", "Rain", "Help"]), "Rain");
    });
    check("longest copies no text", || {
        given! { let titles = ["Help", "Yesterday", "Rain"].map(String::from); }
        let same = longest(&titles).as_ptr() == titles[1].as_ptr();
        expect!(same, true, "longest gives the text that is in the array");
    });
    check("skip changes the song and returns the old one", || {
        given! { let mut playing = String::from("Help"); }
        expect!(skip(&mut playing, String::from("Julia")), "Help");
        expect!(playing.as_str(), "Julia");
        expect!(skip(&mut playing, String::new()), "Julia");
        expect!(playing.as_str(), "");
    });
    check("skip copies no text", || {
        let (mut playing, next) = (String::from("Help"), String::from("Rain"));
        let (old, new) = (playing.as_ptr(), next.as_ptr());
        let before = skip(&mut playing, next);
        expect!(
            before.as_ptr() == old,
            true,
            "skip returns the String that was playing"
        );
        expect!(
            playing.as_ptr() == new,
            true,
            "skip stores the String that it was given"
        );
    });
}
