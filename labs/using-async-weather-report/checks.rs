use crate::report;
use crate::station::{Offline, Sensor, Station};
use crate::*;
use lab_checks::*;

fn report_of(station: &Station) -> Result<(i32, i32, i32), Offline> {
    let runtime = tokio::runtime::Builder::new_current_thread()
        .enable_time()
        .build();
    let made = runtime.unwrap().block_on(report(station))?;
    Ok((made.temperature, made.wind, made.rain))
}

pub fn checks() {
    check(
        "The three readings overlap, and each goes in its own field",
        || {
            given! { let station = Station::new([(3, Some(-4)), (1, Some(30)), (2, Some(7))]); }
            expect!(
                report_of(&station),
                Ok((-4, 30, 7)),
                "temperature, wind and rain"
            );
            expect!(station.most_at_once.get(), 3, "readings under way at once");
            expect!(station.started.get(), 3, "readings started");
        },
    );
    check(
        "The first failure is returned without waiting for the rest",
        || {
            for sensor in [Sensor::Temperature, Sensor::Wind, Sensor::Rain] {
                let mut sensors = [(8, Some(1)); 3];
                sensors[sensor as usize] = (1, None);
                let station = Station::new(sensors);
                expect!(
                    report_of(&station),
                    Err(Offline(sensor)),
                    "the report when {sensor:?} fails quickly"
                );
                expect!(
                    station.finished.get(),
                    1,
                    "readings that were waited for, when {sensor:?} fails quickly"
                );
            }
        },
    );
    check("A sensor that fails last is still reported", || {
        given! { let station = Station::new([(1, Some(5)), (3, None), (1, Some(0))]); }
        expect!(
            report_of(&station),
            Err(Offline(Sensor::Wind)),
            "the report"
        );
    });
}
