const FULL: u32 = 8;

fn pour(jugs: &mut [u32; 3], from: usize, to: usize) -> u32 {
    let source = &mut jugs[from];
    let target = &mut jugs[to];
    let litres = (*source).min(FULL - *target);
    *source -= litres;
    *target += litres;
    litres
}

fn tip(bags: &mut [String; 3], from: usize, to: usize) {
    let source = &mut bags[from];
    let target = &mut bags[to];
    target.push_str(source);
    *source = String::new();
}

fn main() {
    let mut jugs = [7, 5, 0];
    let litres = pour(&mut jugs, 0, 1);
    println!("poured {litres}: {jugs:?}");

    let mut bags = [String::from("ab"), String::from("c"), String::new()];
    tip(&mut bags, 0, 1);
    println!("{bags:?}");
}
