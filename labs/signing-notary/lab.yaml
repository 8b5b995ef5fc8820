title: A notary that signs the time
kind: nucleus
level: medium
minutes: 20
task: |
  An author wants proof that a manuscript existed today, without showing it to anyone. She sends its hash, the
  `digest`, and the nucleus signs a `Claim` that it saw that digest at this time. Finish three endpoints.

  - `#[get] public_key() -> Result<Vec<u8>, String>` gives the `Ed25519` key for the tweak `stamps`.
  - `#[post] stamp(digest: [u8; 32]) -> Result<Stamp, String>` makes, stores and returns a `Stamp`.
    - The claim's `serial` is 1 for the first stamp, and one more for each new one. Its `at` is the present time.
    - The `signature` is made with that same key. The message is the nine bytes of `notary-v1`, with no length before
      them, followed by the SCALE encoding of the claim.
    - A digest is stamped only once. For one that already has a stamp, return that stamp and change nothing.
  - `#[get] find(digest: [u8; 32]) -> Result<Option<Stamp>, String>` gives a digest's stamp, if it has one.

  Stamps and the count survive an upgrade and a restart.
hints:
  - Store each stamp under a prefix followed by its digest, and the last serial number under a key of its own. In
    `stamp`, look for an existing stamp before anything else.
  - '`[b"notary-v1".as_slice(), &claim.encode()].concat()` is the message. Encoding the label as a string would put
    its length in front.'
  - '`tss_sign(CryptoType::Ed25519, "stamps", message)` can fail, so call it before the first write. Then save the serial
    number and the stamp.'
explanation: |
  The caller chooses only the digest. The label, the serial number and the time come from the nucleus, so nobody can get
  a signature on a date of their choosing, or on something that is not a stamp. Every field of a `Claim` has a fixed
  width, so two different claims never make the same message.

  A client that got no reply can safely call `stamp` again, and the earliest time, which is the valuable one, is never
  overwritten. A stamp shows that someone had the document. It does not show who: for that, put the author's name inside the
  document before hashing it.
