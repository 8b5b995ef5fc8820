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
    todo!(
        "decide whether {number}, with the digits {:?}, is a code",
        digits(number)
    )
}

/// The next code that the player types, or 0 if the input has ended.
fn read_code() -> u32 {
    let mut line = String::new();
    std::io::stdin()
        .read_line(&mut line)
        .expect("could not read a line");
    line.trim().parse().expect("not a number")
}

fn main() {
    println!("Type some codes.");
    loop {
        let code = read_code();
        if code == 0 {
            break;
        }
        println!("dials: {:?}", digits(code));
    }
    println!("No more input.");
}
