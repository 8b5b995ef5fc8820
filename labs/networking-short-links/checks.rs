use crate::*;
use lab_checks::*;

const GOOD: &str = r#"{"url": "https://a.example"}"#;

fn bare(status: u16) -> Response {
    Response {
        status,
        body: String::new(),
    }
}

/// The status, and the `url` of the body.
fn lookup(links: &mut Links, path: &str) -> (u16, Option<String>) {
    let Response { status, body } = links.handle("GET", path, "");
    let json: serde_json::Value = serde_json::from_str(&body).unwrap_or_default();
    (status, json["url"].as_str().map(String::from))
}

pub fn checks() {
    check("A link is stored, shown and removed", || {
        given! { let mut links = Links::default(); }
        expect!(links.handle("GET", "/links/a", ""), bare(404));
        expect!(links.handle("PUT", "/links/a", GOOD), bare(201));
        expect!(
            lookup(&mut links, "/links/a"),
            (200, Some("https://a.example".into())),
            "the status and url of GET /links/a"
        );
        expect!(links.handle("DELETE", "/links/A", ""), bare(404));
        expect!(links.handle("DELETE", "/links/a", ""), bare(204));
        expect!(links.handle("GET", "/links/a", ""), bare(404));
        expect!(links.handle("DELETE", "/links/a", ""), bare(404));
    });
    check("The body is JSON, whatever is in the address", || {
        given! {
            let mut links = Links::default();
            links.handle("PUT", "/links/q", r#"{"url": "https://a.example/\"q\""}"#);
        }
        expect!(
            lookup(&mut links, "/links/q"),
            (200, Some("https://a.example/\"q\"".into())),
            "the status and url of GET /links/q"
        );
    });
    check("A refused PUT changes nothing", || {
        given! {
            let mut links = Links::default();
            links.handle("PUT", "/links/a", GOOD);
        }
        for path in ["/links/a", "/links/b"] {
            for (body, status) in [
                ("url", 400),
                ("{}", 400),
                (r#"{"url":"http://b"}"#, 422),
                (r#"{"url":"https:b/https://"}"#, 422),
            ] {
                expect!(
                    links.handle("PUT", path, body),
                    bare(status),
                    "PUT {path} with {body}"
                );
            }
        }
        expect!(
            links.handle("PUT", "/links/a", r#"{"url":"https://b"}"#),
            bare(409)
        );
        expect!(
            lookup(&mut links, "/links/a"),
            (200, Some("https://a.example".into())),
            "the status and url of GET /links/a"
        );
        expect!(links.handle("GET", "/links/b", ""), bare(404));
    });
    check("Only good names and known methods are served", || {
        let mut links = Links::default();
        for path in ["/links/Rust-2024-Book-1", "/links/7"] {
            expect!(links.handle("PUT", path, GOOD), bare(201), "PUT {path}");
        }
        for path in [
            "/links/Rust-2024-Book-12",
            "/links/",
            "/links",
            "/link/a",
            "/links/a/b",
            "/links//links/a",
            "/links/a_b",
            "/links/é",
        ] {
            expect!(links.handle("PUT", path, GOOD), bare(404), "PUT {path}");
        }
        expect!(links.handle("POST", "/links/7", GOOD), bare(405));
        expect!(links.handle("POST", "/links/new", GOOD), bare(405));
        expect!(links.handle("POST", "/other", GOOD), bare(404));
    });
}
