use crate::*;
use lab_checks::*;

#[derive(PartialEq)]
struct Direction(char);

impl std::fmt::Display for Direction {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "from {}", self.0)
    }
}

struct WindVane(&'static str);

impl Sensor for WindVane {
    type Reading = Direction;
    const NAME: &'static str = "wind";

    fn read(&self, hour: u32) -> Direction {
        Direction(self.0.chars().nth(hour as usize).unwrap_or('?'))
    }
}

struct Photo;
struct Camera;

impl Sensor for Camera {
    type Reading = Photo;
    const NAME: &'static str = "camera";

    fn read(&self, _hour: u32) -> Photo {
        Photo
    }
}

pub fn checks() {
    check("Each sensor has its name", || {
        expect!(<Thermometer as Sensor>::NAME, "temperature");
        expect!(<Door as Sensor>::NAME, "door open");
    });
    check(
        "A door is open from one hour until just before the other",
        || {
            given! { let door = Door { opens: 9, closes: 17 }; }
            expect!(door.read(8), false);
            expect!(door.read(9), true);
            expect!(door.read(16), true);
            expect!(door.read(17), false);
            expect!(
                Door {
                    opens: 3,
                    closes: 3
                }
                .read(3),
                false
            );
        },
    );
    check("changes logs a thermometer and a door", || {
        expect!(
            changes(&Thermometer { night: -2, day: 7 }, 24),
            [
                "0h temperature: -2",
                "6h temperature: 7",
                "18h temperature: -2"
            ]
        );
        expect!(
            changes(
                &Door {
                    opens: 0,
                    closes: 5
                },
                24
            ),
            ["0h door open: true", "5h door open: false"]
        );
    });
    check(
        "changes logs any sensor, and stops before the last hour",
        || {
            expect!(
                changes(&WindVane("NNWWN"), 5),
                ["0h wind: from N", "2h wind: from W", "4h wind: from N"]
            );
            expect!(changes(&WindVane("NW"), 1), ["0h wind: from N"]);
            expect!(changes(&WindVane("NW"), 0).len(), 0);
        },
    );
}
