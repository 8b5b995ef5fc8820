mod error;
mod expr;
mod parser;
mod token;

use error::{Error, Problem};
use expr::{Expr, Op};
use parser::parse;
use std::collections::HashMap;

type Variables = HashMap<String, f64>;

fn evaluate(expr: &Expr, variables: &mut Variables) -> Result<f64, Error> {
    match expr {
        Expr::Number(number) => Ok(*number),
        Expr::Name { name, at } => variables
            .get(name)
            .copied()
            .ok_or(Problem::UnknownName.at(*at)),
        Expr::Negate(inner) => Ok(-evaluate(inner, variables)?),
        Expr::Binary {
            op,
            at,
            left,
            right,
        } => {
            let left = evaluate(left, variables)?;
            let right = evaluate(right, variables)?;
            match op {
                Op::Add => Ok(left + right),
                Op::Subtract => Ok(left - right),
                Op::Multiply => Ok(left * right),
                Op::Divide if right == 0.0 => Err(Problem::DivisionByZero.at(*at)),
                Op::Divide => Ok(left / right),
            }
        }
        Expr::Assign { name, value } => {
            let value = evaluate(value, variables)?;
            variables.insert(name.clone(), value);
            Ok(value)
        }
    }
}

fn answer(line: &str, variables: &mut Variables) -> String {
    match parse(line).and_then(|expr| evaluate(&expr, variables)) {
        Ok(value) => format!("= {value}"),
        Err(Error { at, problem }) => format!(
            "{line}\n{}^ {}",
            " ".repeat(at.saturating_sub(1)),
            problem.message()
        ),
    }
}

fn main() -> std::io::Result<()> {
    println!("Type a sum, such as 2 * (3 + 4), or set a variable, such as r = 2.5");
    let mut variables = Variables::new();
    for line in std::io::stdin().lines() {
        println!("{}", answer(&line?, &mut variables));
    }
    Ok(())
}
