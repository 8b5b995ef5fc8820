//! Runs the macros of one published crate. `dispatch.rs` is written when the site is built.
//!
//! The file `input` has a name and a text for each call, with a NUL after each. The text is the
//! arguments in brackets, and then the item. Each token of an answer is printed as `start end text`
//! and a NUL, where the numbers count bytes of the text and are both 0 for a token that the macro
//! made. A second NUL and a line break end an answer.

use proc_macro2::{Delimiter, Spacing, Span, TokenStream, TokenTree};
use std::fmt::Write;

#[allow(unused_variables)]
fn expand(name: &str, arguments: TokenStream, item: TokenStream) -> TokenStream {
    include!("dispatch.rs")
}

fn describe(out: &mut String, span: Span, text: std::fmt::Arguments) {
    let range = span.byte_range();
    write!(out, "{} {} {text}\0", range.start, range.end).unwrap();
}

fn flatten(out: &mut String, tokens: TokenStream) {
    for token in tokens {
        match &token {
            TokenTree::Group(group) => {
                let (open, close) = match group.delimiter() {
                    Delimiter::Parenthesis => ("(", ")"),
                    Delimiter::Brace => ("{", "}"),
                    Delimiter::Bracket => ("[", "]"),
                    Delimiter::None => ("", ""),
                };
                describe(out, group.span_open(), format_args!("{open} "));
                flatten(out, group.stream());
                describe(out, group.span_close(), format_args!("{close} "));
            }
            TokenTree::Punct(punct) if punct.spacing() == Spacing::Joint => {
                describe(out, token.span(), format_args!("{token}"));
            }
            _ => describe(out, token.span(), format_args!("{token} ")),
        }
    }
}

fn main() {
    let input = std::fs::read_to_string("input").unwrap();
    let mut parts = input.split_terminator('\0');
    while let (Some(name), Some(text)) = (parts.next(), parts.next()) {
        let mut tokens = text.parse::<TokenStream>().unwrap().into_iter();
        let Some(TokenTree::Group(arguments)) = tokens.next() else {
            unreachable!()
        };
        let mut out = String::new();
        flatten(&mut out, expand(name, arguments.stream(), tokens.collect()));
        println!("{out}\0");
    }
}
