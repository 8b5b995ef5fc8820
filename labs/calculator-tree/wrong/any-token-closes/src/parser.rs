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
        let mut left = self.product()?;
        loop {
            let op = match self.peek().1 {
                Token::Symbol('+') => Op::Add,
                Token::Symbol('-') => Op::Subtract,
                _ => return Ok(left),
            };
            let (at, _) = self.take();
            left = Expr::binary(left, op, at, self.product()?);
        }
    }

    fn product(&mut self) -> Result<Expr, Error> {
        let mut left = self.value()?;
        loop {
            let op = match self.peek().1 {
                Token::Symbol('*') => Op::Multiply,
                Token::Symbol('/') => Op::Divide,
                _ => return Ok(left),
            };
            let (at, _) = self.take();
            left = Expr::binary(left, op, at, self.value()?);
        }
    }

    fn value(&mut self) -> Result<Expr, Error> {
        match self.take() {
            (_, Token::Number(number)) => Ok(Expr::Number(number)),
            (at, Token::Name(name)) => Ok(Expr::Name { name, at }),
            (_, Token::Symbol('-')) => Ok(Expr::Negate(Box::new(self.value()?))),
            (_, Token::Symbol('(')) => {
                let inside = self.sum()?;
                match self.take() {
                    (_, Token::Symbol(')') | Token::End) => Ok(inside),
                    (at, _) => Err(Problem::ExpectedClose.at(at)),
                }
            }
            (at, _) => Err(Problem::ExpectedValue.at(at)),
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
