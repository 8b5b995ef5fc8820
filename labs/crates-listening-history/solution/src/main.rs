use itertools::Itertools;
use std::cmp::Reverse;

fn roll_call(plays: &[&str]) -> String {
    plays.iter().unique().join(", ")
}

fn binges<'a>(plays: &[&'a str]) -> Vec<(&'a str, usize)> {
    plays
        .iter()
        .dedup_with_count()
        .filter(|&(length, _)| length >= 3)
        .map(|(length, &artist)| (artist, length))
        .collect()
}

fn chart<'a>(plays: &[&'a str], places: usize) -> Vec<(&'a str, usize)> {
    let counts = plays.iter().copied().counts();
    counts
        .into_iter()
        .sorted_by_key(|&(artist, count)| (Reverse(count), artist))
        .take(places)
        .collect()
}

fn main() {
    let plays = ["Nina", "Miles", "Miles", "Miles", "Nina", "Ella"];
    println!("{}", roll_call(&plays));
    println!("{:?}", binges(&plays));
    println!("{:?}", chart(&plays, 2));
}
