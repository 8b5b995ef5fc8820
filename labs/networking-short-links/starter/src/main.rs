use serde::{Deserialize, Serialize};
use std::collections::HashMap;

#[derive(Serialize, Deserialize)]
struct Link {
    url: String,
}

#[derive(Debug, PartialEq)]
struct Response {
    status: u16,
    body: String,
}

#[derive(Default)]
struct Links {
    by_name: HashMap<String, Link>,
}

fn empty(status: u16) -> Response {
    let body = String::new();
    Response { status, body }
}

impl Links {
    fn handle(&mut self, method: &str, path: &str, body: &str) -> Response {
        todo!("answer {method} {path}, with the body {body}")
    }
}

fn main() {
    let mut links = Links::default();
    let body = r#"{"url": "https://doc.rust-lang.org/std/"}"#;
    println!("{:?}", links.handle("PUT", "/links/std", body));
    println!("{:?}", links.handle("GET", "/links/std", ""));
}
