trait Filter {
    fn apply(&mut self, sample: i64) -> i64;
}

struct Gain(i64);
struct Clip(i64);
struct Echo(i64);

impl Filter for Gain {
    fn apply(&mut self, sample: i64) -> i64 {
        sample * self.0 / 8
    }
}

impl Filter for Clip {
    fn apply(&mut self, sample: i64) -> i64 {
        sample.clamp(-self.0, self.0)
    }
}

impl Filter for Echo {
    fn apply(&mut self, sample: i64) -> i64 {
        self.0 = sample + self.0 / 2;
        self.0
    }
}

fn main() {
    let mut chain: Vec<Box<dyn Filter>> = Vec::new();
    for n in 1..=4 {
        chain.push(Box::new(Gain(6 + n)));
        chain.push(Box::new(Echo(0)));
        chain.push(Box::new(Clip(5000 * n)));
    }
    let mut total = 0;
    for n in 0..12_000_000 {
        let mut sample = n % 2001 - 900;
        for filter in &mut chain {
            sample = filter.apply(sample);
        }
        total += sample;
    }
    println!("{total}");
}
