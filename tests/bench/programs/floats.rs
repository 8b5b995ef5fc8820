fn escape_time(x: f64, y: f64) -> u32 {
    let (mut re, mut im, mut steps) = (0.0, 0.0, 0);
    while steps < 400 && re * re + im * im <= 4.0 {
        (re, im) = (re * re - im * im + x, 2.0 * re * im + y);
        steps += 1;
    }
    steps
}

fn main() {
    let mut total = 0u64;
    for row in 0..1000 {
        for column in 0..1200 {
            total += escape_time(column as f64 / 400.0 - 2.0, row as f64 / 400.0 - 1.25) as u64;
        }
    }
    let mut wave = 0.0;
    for sample in 0..3_000_000 {
        let time = sample as f64 / 44_100.0;
        wave += (time * 440.0).sin() * (-time / 20.0).exp() + time.sqrt();
    }
    println!("{total} {wave:.3}");
}
