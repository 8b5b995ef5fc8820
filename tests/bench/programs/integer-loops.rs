fn main() {
    let (mut best, mut best_start) = (0, 0);
    for start in 1..1_200_000u64 {
        let (mut n, mut steps) = (start, 0u32);
        while n != 1 {
            n = if n % 2 == 0 { n / 2 } else { 3 * n + 1 };
            steps += 1;
        }
        if steps > best {
            (best, best_start) = (steps, start);
        }
    }
    let mut sum = 0u64;
    for n in 0..60_000_000u64 {
        sum += n % 7;
    }
    println!("{best_start} {best} {sum}");
}
