fn split_slimes(slimes: &mut Vec<u32>) {
    for size in &mut *slimes {
        if *size >= 10 {
            let half = *size / 2;
            *size -= half;
            slimes.push(half);
        }
    }
}

fn main() {
    let mut slimes = vec![25, 4, 10];
    split_slimes(&mut slimes);
    println!("{slimes:?}");
}
