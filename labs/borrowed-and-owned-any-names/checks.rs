use crate::*;
use lab_checks::*;

pub fn checks() {
    check("Strings of every kind", || {
        expect!(is_listed(&["Ada", "Bo"], "BO"), true);
        expect!(is_listed(&["Ada".to_string()], "ad"), false);
        expect!(is_listed(&[Box::<str>::from("cy")], "Cy"), true);
        expect!(is_listed(&Vec::<String>::new(), ""), false);
        expect!(is_listed(&["Zoë"], "ZOë"), true);
        expect!(is_listed(&["Zoë"], "ZOË"), false);
    });
    check("A customer is viewed as its name", || {
        given! { let customers = [Customer { name: "Bo".into(), branch: "Leeds".into() }]; }
        expect!(is_listed(&customers, "bo"), true);
        expect!(is_listed(&customers, "Leeds"), false);
    });
}
