/// How many dials of `code` show `digit`.
fn count(code: [u32; 4], digit: u32) -> u32 {
    let mut found = 0;
    for shown in code {
        if shown == digit {
            found += 1;
        }
    }
    found
}

/// How many dials are exactly right, and how many more show a right digit in a wrong place.
fn score(secret: [u32; 4], guess: [u32; 4]) -> (u32, u32) {
    let mut exact = 0;
    for dial in 0..4 {
        if secret[dial] == guess[dial] {
            exact += 1;
        }
    }
    let mut shared = 0;
    for digit in 1..=6 {
        if count(secret, digit) > 0 {
            shared += count(guess, digit);
        }
    }
    (exact, shared - exact)
}

fn main() {
    let secret = [1, 2, 3, 4];
    for guess in [[1, 3, 2, 5], [1, 1, 1, 1], [4, 3, 2, 1]] {
        let (exact, near) = score(secret, guess);
        println!("{guess:?}: {exact} exact, {near} near");
    }
}
