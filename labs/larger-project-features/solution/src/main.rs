fn main() {
    let beats = [58, 72, 131, 95];
    println!("built with {:?}", pulse::features());
    println!("{}", pulse::summary(&beats));
    println!("resting at first: {}", pulse::is_resting(beats[0]));
    println!("bare is built with {:?}", bare::features());
}
