fn split_slimes(slimes: &mut Vec<u32>) {
    for index in 0..slimes.len() {
        if slimes[index] >= 10 {
            let half = slimes[index] / 2;
            slimes[index] -= half;
            slimes.push(half);
        }
    }
}

fn main() {
    let mut slimes = vec![25, 4, 10];
    split_slimes(&mut slimes);
    println!("{slimes:?}");
}
