mod station;

use station::{Offline, Sensor, Station};

#[derive(Debug, PartialEq)]
struct Report {
    temperature: i32,
    wind: i32,
    rain: i32,
}

async fn report(station: &Station) -> Result<Report, Offline> {
    let (temperature, wind, rain) = (
        station.read(Sensor::Temperature),
        station.read(Sensor::Wind),
        station.read(Sensor::Rain),
    );
    let (temperature, wind, rain) = (temperature.await?, wind.await?, rain.await?);
    Ok(Report {
        temperature,
        wind,
        rain,
    })
}

#[tokio::main(flavor = "current_thread")]
async fn main() {
    let station = Station::new([(3, Some(18)), (1, Some(25)), (2, Some(0))]);
    println!("{:?}", report(&station).await);
    println!("readings at once: {}", station.most_at_once.get());
}
