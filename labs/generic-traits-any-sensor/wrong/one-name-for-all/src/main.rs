use std::fmt::Display;

trait Sensor {
    type Reading;
    const NAME: &'static str;

    fn read(&self, hour: u32) -> Self::Reading;
}

struct Thermometer {
    night: i32,
    day: i32,
}

impl Sensor for Thermometer {
    type Reading = i32;
    const NAME: &'static str = "temperature";

    fn read(&self, hour: u32) -> i32 {
        match hour {
            6..=17 => self.day,
            _ => self.night,
        }
    }
}

struct Door {
    opens: u32,
    closes: u32,
}

impl Sensor for Door {
    type Reading = bool;
    const NAME: &'static str = "door open";

    fn read(&self, hour: u32) -> bool {
        self.opens <= hour && hour < self.closes
    }
}

fn changes<S: Sensor>(sensor: &S, hours: u32) -> Vec<String>
where
    S::Reading: PartialEq + Display,
{
    let mut lines = Vec::new();
    let mut last = None;
    for hour in 0..hours {
        let reading = sensor.read(hour);
        if last.as_ref() != Some(&reading) {
            lines.push(format!("{hour}h temperature: {reading}"));
        }
        last = Some(reading);
    }
    lines
}

fn main() {
    println!("{:?}", changes(&Thermometer { night: -2, day: 7 }, 24));
    let door = Door {
        opens: 9,
        closes: 17,
    };
    println!("{:?}", changes(&door, 24));
}
