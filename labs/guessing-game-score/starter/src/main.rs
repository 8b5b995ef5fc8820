/// How many dials of `code` show `digit`.
fn count(code: [u32; 4], digit: u32) -> u32 {
    todo!("count each {digit} in {code:?}")
}

/// How many dials are exactly right, and how many more show a right digit in a wrong place.
fn score(secret: [u32; 4], guess: [u32; 4]) -> (u32, u32) {
    todo!("compare {guess:?} with {secret:?}")
}

fn main() {
    let secret = [1, 2, 3, 4];
    for guess in [[1, 3, 2, 5], [1, 1, 1, 1], [4, 3, 2, 1]] {
        let (exact, near) = score(secret, guess);
        println!("{guess:?}: {exact} exact, {near} near");
    }
}
