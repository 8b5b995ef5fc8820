//! Each way to run away, from an endpoint and from a timer. Both engines run it.
#[vrs_core_sdk::nucleus]
pub mod nucleus {
    use std::hint::black_box;
    use std::time::Duration;
    use vrs_core_sdk::{get, post, set_timer, storage, timer};

    fn descend(depth: u64) -> u64 {
        match black_box(true) {
            true => black_box(descend(depth + 1)) + depth,
            false => 0,
        }
    }

    fn run_away(how: &str) {
        storage::put("before", how).unwrap();
        let mut kept = Vec::new();
        for turn in 0u64.. {
            match black_box(how) {
                "stack" => drop(black_box(descend(0))),
                "memory" => kept.push(black_box(vec![0u8; 1 << 24])),
                "output" => vrs_core_sdk::println!("again"),
                "storage" => storage::put(turn.to_be_bytes(), vec![0; 1 << 22]).unwrap(),
                "timers" => set_timer!(Duration::from_secs(9), x, "x".repeat(1 << 19)).unwrap(),
                "waiting" => std::thread::park(),
                _ => {}
            }
        }
    }

    #[post]
    pub fn now(how: String) {
        run_away(&how);
    }

    #[post]
    pub fn soon(how: String) {
        set_timer!(Duration::from_secs(1), later, how).unwrap();
    }

    #[timer]
    pub fn later(how: String) {
        match how.as_str() {
            "no delay" => set_timer!(Duration::ZERO, later, how).unwrap(),
            _ => run_away(&how),
        }
    }

    #[get]
    pub fn before() -> String {
        String::from_utf8(storage::get("before").unwrap().unwrap()).unwrap()
    }
}
