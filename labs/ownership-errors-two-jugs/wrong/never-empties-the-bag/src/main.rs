const FULL: u32 = 8;

fn pour(jugs: &mut [u32; 3], from: usize, to: usize) -> u32 {
    if from == to {
        return 0;
    }
    let litres = jugs[from].min(FULL - jugs[to]);
    jugs[from] -= litres;
    jugs[to] += litres;
    litres
}

fn tip(bags: &mut [String; 3], from: usize, to: usize) {
    let items = bags[from].clone();
    bags[to].push_str(&items);
}

fn main() {
    let mut jugs = [7, 5, 0];
    let litres = pour(&mut jugs, 0, 1);
    println!("poured {litres}: {jugs:?}");

    let mut bags = [String::from("ab"), String::from("c"), String::new()];
    tip(&mut bags, 0, 1);
    println!("{bags:?}");
}
