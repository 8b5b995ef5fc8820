use crate::*;
use lab_checks::*;

fn listed(guests: &Guests) -> Vec<&str> {
    guests.names().collect()
}

/// A copy of this would have less room to spare.
fn roomy(name: &str) -> String {
    let mut text = String::with_capacity(500);
    text.push_str(name);
    text
}

pub fn checks() {
    check("Names of either kind are added in order", || {
        given! {
            let mut guests = Guests::default();
            guests.invite("Zoe");
            guests.invite(String::from("Al"));
            guests.invite_all(["Bo", "Zoe"]);
            guests.invite_all(vec![String::from("Di")]);
            guests.invite_all("Ed Flo".split(' '));
        }
        expect!(
            listed(&guests),
            ["Zoe", "Al", "Bo", "Zoe", "Di", "Ed", "Flo"],
            "guests.names()"
        );
    });
    check("position finds the first equal name", || {
        given! {
            let mut guests = Guests::default();
            guests.invite_all(["Zoe", "Bo", "Zoe"]);
            let guests = &guests;
        }
        expect!(guests.position("Zoe"), Some(0_usize));
        expect!(guests.position("Bo"), Some(1));
        expect!(guests.position("Z"), None);
    });
    check(
        "A String goes in and comes out without being copied",
        || {
            let mut guests = Guests::default();
            guests.invite(roomy("Al"));
            guests.invite_all([roomy("Bo")]);
            let names: Vec<String> = guests.into_names();
            expect!(names, ["Al", "Bo"], "into_names()");
            expect!(
                names[0].capacity() >= 500,
                true,
                "the String given to invite is the one that comes back"
            );
            expect!(
                names[1].capacity() >= 500,
                true,
                "the String given to invite_all is the one that comes back"
            );
        },
    );
    check("It has the common traits", || {
        given! {
            let empty = Guests::default();
            let mut one = empty.clone();
            one.invite("Al");
        }
        expect!(
            listed(&empty).len(),
            0,
            "the number of names in the default list"
        );
        expect!(one.clone(), one);
        expect!(one == empty, false);
    });
}
