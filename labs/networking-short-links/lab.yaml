title: Answer for a link shortener
level: medium
minutes: 15
task: |
  Write the logic of a service that gives short names to long addresses, with no network in sight:

  `Links::handle(&mut self, method: &str, path: &str, body: &str) -> Response`

  The only route is `/links/NAME`, where the name is 1 to 16 ASCII letters, digits or hyphens. Upper and
  lower case are different. Any other path gives 404, whatever the method.

  | Method | Does | Status |
  | --- | --- | --- |
  | `GET` | Gives the body `{"url":"…"}`, as JSON | 200, or 404 if the name is not in use |
  | `PUT` | Stores the `url` of a body such as `{"url": "https://example.org"}` | 201 |
  | `DELETE` | Removes the name | 204, or 404 if it is not in use |
  | Any other | Nothing | 405 |

  A `PUT` is refused, and changes nothing, with the first of these that applies:

  1. 400, if the body cannot be read as a `Link`;
  2. 422, if the `url` does not start with `https://`;
  3. 409, if the name is in use.

  Every response but a 200 has an empty body.
hints:
  - Deal with the path first. `strip_prefix("/links/")` gives the name, and `filter` can test it. Then `match`
    on the method.
  - Use `serde_json::from_str::<Link>` and `serde_json::to_string`. JSON built with `format!` breaks as soon
    as an address has a quotation mark in it.
  - 'For `PUT`, match on the parsed body, with guards: `Err(_) => 400`, `Ok(link) if !link.url.starts_with("https://") => 422`,
    and so on. Insert only in the last arm.'
explanation: |
  `handle` takes values and returns a value, so each rule can be tested with one call. In an `axum` service,
  the router would do the matching of paths and methods, and the `Json` extractor would do the parsing. The
  rules about names, addresses and conflicts would still be yours, in methods like these that the handlers call.

  Every check comes before the `insert`. Inserting first and looking at what came back would report the
  conflict correctly, and would already have replaced somebody's link.
