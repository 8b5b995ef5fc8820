mod error;
mod expr;
mod parser;
mod token;

use expr::{Expr, Op};

/// The tree as text, with parentheses around every node that has children.
fn show(expr: &Expr) -> String {
    match expr {
        Expr::Number(number) => number.to_string(),
        Expr::Name { name, .. } => name.clone(),
        Expr::Negate(inner) => format!("(-{})", show(inner)),
        Expr::Assign { name, value } => format!("{name} = {}", show(value)),
        Expr::Binary {
            op, left, right, ..
        } => {
            let symbol = match op {
                Op::Add => '+',
                Op::Subtract => '-',
                Op::Multiply => '*',
                Op::Divide => '/',
            };
            format!("({} {symbol} {})", show(left), show(right))
        }
    }
}

fn main() {
    for line in ["1 + 2 * 3", "8 - 3 - 2", "y = -(x + 1) / 2", "(1 + 2"] {
        println!(
            "{line:18} {:?}",
            parser::parse(line).map(|expr| show(&expr))
        );
    }
}
