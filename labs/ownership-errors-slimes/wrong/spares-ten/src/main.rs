fn split_slimes(slimes: &mut Vec<u32>) {
    let mut born = Vec::new();
    for size in &mut *slimes {
        if *size > 10 {
            let half = *size / 2;
            *size -= half;
            born.push(half);
        }
    }
    slimes.append(&mut born);
}

fn main() {
    let mut slimes = vec![25, 4, 10];
    split_slimes(&mut slimes);
    println!("{slimes:?}");
}
