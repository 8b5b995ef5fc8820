fn main() {
    let mut state = 1u64;
    let mut numbers: Vec<u32> = (0..1_500_000)
        .map(|_| {
            state = state.wrapping_mul(6364136223846793005).wrapping_add(1);
            (state >> 33) as u32
        })
        .collect();
    let mut pairs: Vec<(u32, usize)> = numbers.iter().copied().zip(0..500_000).collect();
    numbers.sort_unstable();
    pairs.sort_by_key(|&(number, _)| number % 1000);
    println!("{} {:?}", numbers[numbers.len() / 2], pairs[1234]);
}
