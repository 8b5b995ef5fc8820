use std::collections::{BTreeMap, HashMap};

fn main() {
    let mut counts: HashMap<String, u32> = HashMap::new();
    for n in 0..2_500_000u64 {
        *counts.entry(format!("word{}", n * n % 50_021)).or_default() += 1;
    }
    let mut by_ending: BTreeMap<String, u32> = BTreeMap::new();
    for (word, count) in &counts {
        *by_ending
            .entry(word.chars().rev().take(4).collect())
            .or_default() += count;
    }
    println!("{} {:?}", counts.len(), by_ending.last_key_value());
}
