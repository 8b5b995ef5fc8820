use std::cell::Cell;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Sensor {
    Temperature,
    Wind,
    Rain,
}

#[derive(Debug, PartialEq)]
pub struct Offline(pub Sensor);

#[derive(Default)]
pub struct Station {
    /// For each sensor: how many times it pauses, and its value if it is working.
    sensors: [(u32, Option<i32>); 3],
    pub started: Cell<u32>,
    pub finished: Cell<u32>,
    pub most_at_once: Cell<u32>,
}

impl Station {
    pub fn new(sensors: [(u32, Option<i32>); 3]) -> Self {
        Station {
            sensors,
            ..Station::default()
        }
    }

    pub async fn read(&self, sensor: Sensor) -> Result<i32, Offline> {
        self.started.set(self.started.get() + 1);
        let under_way = self.started.get() - self.finished.get();
        self.most_at_once
            .set(self.most_at_once.get().max(under_way));

        let (pauses, value) = self.sensors[sensor as usize];
        for _ in 0..pauses {
            tokio::task::yield_now().await;
        }
        self.finished.set(self.finished.get() + 1);
        value.ok_or(Offline(sensor))
    }
}
