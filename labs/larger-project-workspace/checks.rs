use crate::*;
use geometry::Point;
use lab_checks::*;

pub fn checks() {
    check("The program and routes share one Point", || {
        given! { let stops = [Point::new(1, -2), Point::new(-3, 5), Point::new(0, 4)]; }
        expect!(stops[0].blocks_to(stops[1]), 11);
        expect!(routes::length(&stops), 15);
    });
}
