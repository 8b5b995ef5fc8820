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
    let mut line = String::new();
    loop {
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
