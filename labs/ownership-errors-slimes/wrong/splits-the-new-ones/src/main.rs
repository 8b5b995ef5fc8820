fn split_slimes(slimes: &mut Vec<u32>) {
    let mut index = 0;
    while index < slimes.len() {
        let size = &mut slimes[index];
        index += 1;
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
