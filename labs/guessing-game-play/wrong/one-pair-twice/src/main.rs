/// A code with a random digit from 1 to 6 on each dial.
fn random_code() -> u32 {
    let pair: u32 = rand::random_range(1..=6) * 10 + rand::random_range(1..=6);
    pair * 100 + pair
}

fn play(secret: u32) {
    for attempt in 1..=8 {
        println!("Try {attempt} of 8:");
        let guess = read_code();
        if guess == 0 {
            break;
        }
        if guess == secret {
            println!("Open on try {attempt}!");
            return;
        }
        let (exact, near) = score(digits(secret), digits(guess));
        println!("{exact} exact, {near} near");
    }
    println!("The code was {secret}.");
}

fn main() {
    println!("Type a code for a friend to crack, or just press Enter for a random one.");
    let mut line = String::new();
    std::io::stdin()
        .read_line(&mut line)
        .expect("could not read a line");
    let typed = match line.trim().parse() {
        Ok(number) => number,
        Err(_) => return play(random_code()),
    };
    play(if is_code(typed) { typed } else { random_code() });
}

/// The last four digits of `number`, from left to right.
fn digits(number: u32) -> [u32; 4] {
    [
        number / 1000 % 10,
        number / 100 % 10,
        number / 10 % 10,
        number % 10,
    ]
}

/// Whether `number` has four digits, each from 1 to 6.
fn is_code(number: u32) -> bool {
    for digit in digits(number) {
        if digit == 0 || digit > 6 {
            return false;
        }
    }
    number <= 9999
}

/// The next code that the player types, or 0 if the input has ended.
fn read_code() -> u32 {
    loop {
        let mut line = String::new();
        let bytes = std::io::stdin()
            .read_line(&mut line)
            .expect("could not read a line");
        if bytes == 0 {
            return 0;
        }
        match line.trim().parse() {
            Ok(number) => {
                if is_code(number) {
                    return number;
                }
                println!("Use four digits from 1 to 6.");
            }
            Err(_) => println!("That is not a number."),
        }
    }
}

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
        shared += count(secret, digit).min(count(guess, digit));
    }
    (exact, shared - exact)
}
