use crate::Month::{April, December, January};
use crate::*;
use lab_checks::*;

fn date(day: u8, month: Month, year: u16) -> Date {
    Date { day, month, year }
}

pub fn checks() {
    check("The year decides first", || {
        expect!(date(25, December, 2024) < date(1, January, 2025), true);
    });
    check("Then the month, then the day", || {
        expect!(date(30, January, 2025) < date(6, April, 2025), true);
        expect!(date(30, April, 2025) < date(6, December, 2025), true);
        expect!(date(7, April, 2025) < date(6, April, 2025), false);
        expect!(date(6, April, 2025) < date(7, April, 2025), true);
    });
    check("Sorting agrees", || {
        given! { let mut dates = [date(1, April, 2025), date(9, January, 2025), date(5, December, 2024)]; dates.sort(); }
        expect!(dates.map(|date| date.day), [5, 9, 1]);
    });
}
