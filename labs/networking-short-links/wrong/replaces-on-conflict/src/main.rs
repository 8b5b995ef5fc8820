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

fn is_name(name: &str) -> bool {
    let allowed = |c: char| c.is_ascii_alphanumeric() || c == '-';
    (1..=16).contains(&name.len()) && name.chars().all(allowed)
}

impl Links {
    fn handle(&mut self, method: &str, path: &str, body: &str) -> Response {
        let Some(name) = path.strip_prefix("/links/").filter(|name| is_name(name)) else {
            return empty(404);
        };
        match method {
            "GET" => self.show(name),
            "PUT" => empty(self.store(name, body)),
            "DELETE" => empty(self.by_name.remove(name).map_or(404, |_| 204)),
            _ => empty(405),
        }
    }

    fn show(&self, name: &str) -> Response {
        let Some(link) = self.by_name.get(name) else {
            return empty(404);
        };
        let body = serde_json::to_string(link).expect("a Link is always valid JSON");
        Response { status: 200, body }
    }

    fn store(&mut self, name: &str, body: &str) -> u16 {
        match serde_json::from_str::<Link>(body) {
            Err(_) => 400,
            Ok(link) if !link.url.starts_with("https://") => 422,
            Ok(link) => self
                .by_name
                .insert(name.to_owned(), link)
                .map_or(201, |_| 409),
        }
    }
}

fn main() {
    let mut links = Links::default();
    let body = r#"{"url": "https://doc.rust-lang.org/std/"}"#;
    println!("{:?}", links.handle("PUT", "/links/std", body));
    println!("{:?}", links.handle("GET", "/links/std", ""));
}
