use std::collections::BTreeMap;

trait Store {
    type Key: PartialEq;
    fn get(&self, key: &Self::Key) -> u64;
    fn put(&mut self, key: &Self::Key, balance: u64);
    fn pay(&mut self, from: &Self::Key, to: &Self::Key, amount: u64) -> bool {
        let Some(left) = self.get(from).checked_sub(amount) else {
            return false;
        };
        self.put(from, left);
        self.put(to, self.get(to) + amount);
        true
    }
}

impl<K: Ord + Clone> Store for BTreeMap<K, u64> {
    type Key = K;
    fn get(&self, key: &K) -> u64 {
        BTreeMap::get(self, key).copied().unwrap_or_default()
    }
    fn put(&mut self, key: &K, balance: u64) {
        self.insert(key.clone(), balance);
    }
}

struct Counted<S> {
    inner: S,
    puts: usize,
}

impl<S: Store> Store for Counted<S> {
    type Key = S::Key;
    fn get(&self, key: &Self::Key) -> u64 {
        self.inner.get(key)
    }
    fn put(&mut self, key: &Self::Key, balance: u64) {
        self.puts += 1;
        self.inner.put(key, balance);
    }
}

fn main() {
    let inner = BTreeMap::from([("Ada", 50)]);
    let mut store = Counted { inner, puts: 0 };
    println!("paid: {}", store.pay(&"Ada", &"Bo", 20));
    println!("{:?} after {} puts", store.inner, store.puts);
}
