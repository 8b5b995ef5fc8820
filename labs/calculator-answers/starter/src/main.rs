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
    todo!("work out {expr:?} with {variables:?}")
}

fn answer(line: &str, variables: &mut Variables) -> String {
    format!("{:?}", parse(line).map(|expr| evaluate(&expr, variables)))
}

fn main() -> std::io::Result<()> {
    println!("Type a sum, such as 2 * (3 + 4), or set a variable, such as r = 2.5");
    let mut variables = Variables::new();
    for line in std::io::stdin().lines() {
        println!("{}", answer(&line?, &mut variables));
    }
    Ok(())
}
