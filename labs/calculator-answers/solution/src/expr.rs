#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Op {
    Add,
    Subtract,
    Multiply,
    Divide,
}

/// Each `at` is the offset of the name or the operator, for an error to point at.
#[derive(Debug, PartialEq)]
pub enum Expr {
    Number(f64),
    Name {
        name: String,
        at: usize,
    },
    Negate(Box<Expr>),
    Binary {
        op: Op,
        at: usize,
        left: Box<Expr>,
        right: Box<Expr>,
    },
    Assign {
        name: String,
        value: Box<Expr>,
    },
}

impl Expr {
    pub fn binary(left: Expr, op: Op, at: usize, right: Expr) -> Expr {
        let (left, right) = (Box::new(left), Box::new(right));
        Expr::Binary {
            op,
            at,
            left,
            right,
        }
    }
}
