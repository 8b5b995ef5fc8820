title: A price list in JSON
kind: nucleus
level: medium
minutes: 20
task: |
  This server sends all its prices in one answer. The endpoints are written for you: `refresh` sends the request,
  and `quote` and `fault` read what you store. Write the callback. A good answer looks like this.

  ```json
  {
    "currency": "GBP",
    "asOf": 1699999940,
    "prices": [{ "symbol": "TEA", "pence": 310 }, { "symbol": "TIN", "pence": null }]
  }
  ```

  - `currency` and `symbol` are strings, and `asOf` and `pence` are `u64`s. Only `pence` may be `null` or missing.
    Fields may come in any order, and unknown fields are ignored.
  - For each entry that has a price, store a `Quote` under `quote_key(symbol)`, with `asOf` as its `at`.
    An entry with no price leaves its symbol's quote as it was.
  - Answers can arrive late. Replace a symbol's quote only with one whose `at` is greater.
  - A faulty answer changes no quote. Store the first `Fault` that applies under `FAULT_KEY`:

    | `Fault` | When |
    | --- | --- |
    | `NoAnswer` | The outcome is an `Err` |
    | `Status(code)` | The status is not 200 |
    | `BadJson` | The body is not JSON of that shape, in any of its parts |
    | `Currency` | The currency is not exactly `GBP` |

  - Any other answer deletes the stored fault, even if it changes no quote. Nothing is retried.
hints:
  - Write two structs that derive `Deserialize`, one for the whole answer and one for an entry. `pence` is an
    `Option<u64>`, and `#[serde(rename_all = "camelCase")]` lets a field called `as_of` read `asOf`.
  - Write a function from the outcome to `Result<PriceList, Fault>`, which touches no storage.
    `serde_json::from_slice(&response.body)` does the parsing.
  - In the callback, `match` on that result. For each entry with a price, `load` the old quote, and `save` the new one
    if there is none or `old.at < list.as_of`.
explanation: |
  The structs are the specification. One call of `from_slice` checks the UTF-8, the syntax, every field and every number's
  range, and it finishes before the first write. So a bad third entry cannot leave the first two stored, which matters
  where nothing is rolled back. Walking through a `serde_json::Value` and storing as you go would get that wrong.

  `PriceList` is the server's format and `Quote` is yours. Keeping them apart means that when the server changes, no stored
  value and no client has to.
