use crate::error::{Error, Problem};

#[derive(Debug, Clone, PartialEq)]
pub enum Token {
    Number(f64),
    Name(String),
    Symbol(char),
    End,
}

/// The longest start of `text` whose characters all pass `test`.
fn prefix(text: &str, test: impl Fn(char) -> bool) -> &str {
    &text[..text.find(|c| !test(c)).unwrap_or(text.len())]
}

/// Each token, after the offset at which it starts. The last is always `End`.
pub fn tokenise(line: &str) -> Result<Vec<(usize, Token)>, Error> {
    let mut tokens = Vec::new();
    let mut at = 0;
    while let Some(first) = line[at..].chars().next() {
        let rest = &line[at..];
        let (token, length) = match first {
            ' ' => {
                at += 1;
                continue;
            }
            '0'..='9' | '.' => {
                let text = prefix(rest, |c| c.is_ascii_digit() || c == '.');
                let number = text.parse().map_err(|_| Problem::BadNumber.at(at))?;
                (Token::Number(number), text.len())
            }
            'a'..='z' | 'A'..='Z' => {
                let name = prefix(rest, |c| c.is_ascii_alphanumeric());
                (Token::Name(name.to_string()), name.len())
            }
            '+' | '-' | '*' | '/' | '(' | ')' | '=' => (Token::Symbol(first), 1),
            _ => return Err(Problem::BadCharacter.at(at)),
        };
        tokens.push((at, token));
        at += length;
    }
    tokens.push((line.len(), Token::End));
    Ok(tokens)
}
