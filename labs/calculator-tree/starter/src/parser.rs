use crate::error::{Error, Problem};
use crate::expr::{Expr, Op};
use crate::token::{tokenise, Token};

struct Parser {
    tokens: Vec<(usize, Token)>,
    next: usize,
}

impl Parser {
    /// The next token and its offset, without moving on.
    fn peek(&self) -> (usize, Token) {
        self.tokens[self.next].clone()
    }

    /// The next token and its offset. It moves on, but never past `End`.
    fn take(&mut self) -> (usize, Token) {
        let taken = self.peek();
        self.next = (self.next + 1).min(self.tokens.len() - 1);
        taken
    }

    fn sum(&mut self) -> Result<Expr, Error> {
        // Only one product so far. Join any that follow with Op::Add or Op::Subtract.
        self.product()
    }

    fn product(&mut self) -> Result<Expr, Error> {
        // Only one value so far. Join any that follow with Op::Multiply or Op::Divide.
        self.value()
    }

    fn value(&mut self) -> Result<Expr, Error> {
        match self.take() {
            (_, Token::Number(number)) => Ok(Expr::Number(number)),
            (at, token) => todo!("handle {token:?} at {at}"),
        }
    }
}

/// A whole line: a sum, or a name, `=` and a sum.
pub fn parse(line: &str) -> Result<Expr, Error> {
    let tokens = tokenise(line)?;
    let target = match tokens.as_slice() {
        [(_, Token::Name(name)), (_, Token::Symbol('=')), ..] => Some(name.clone()),
        _ => None,
    };
    let next = if target.is_some() { 2 } else { 0 };
    let mut parser = Parser { tokens, next };
    let expr = parser.sum()?;
    match (parser.peek(), target) {
        ((_, Token::End), None) => Ok(expr),
        ((_, Token::End), Some(name)) => Ok(Expr::Assign {
            name,
            value: Box::new(expr),
        }),
        ((at, _), _) => Err(Problem::ExpectedEnd.at(at)),
    }
}
