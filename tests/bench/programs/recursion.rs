fn fibonacci(n: u32) -> u64 {
    if n < 2 {
        n as u64
    } else {
        fibonacci(n - 1) + fibonacci(n - 2)
    }
}

fn queens(size: usize, placed: &mut Vec<usize>) -> u32 {
    if placed.len() == size {
        return 1;
    }
    let mut ways = 0;
    for column in 0..size {
        let row = placed.len();
        let mut others = placed.iter().enumerate();
        if others.all(|(r, &c)| c != column && c.abs_diff(column) != row - r) {
            placed.push(column);
            ways += queens(size, placed);
            placed.pop();
        }
    }
    ways
}

fn main() {
    println!("{} {}", fibonacci(41), queens(11, &mut Vec::new()));
}
