// Crates that Cargo refuses. `«…»` marks where the one error must point.
import { crate, manifest } from './engine.ts';

const USES = `#![allow(unused)]
use parity_scale_codec::{Decode, Encode};
use scale_info::TypeInfo;
use vrs_core_sdk::{get, init, nucleus, post, storage, CallResult};
`;
const inModule = (items: string) => `#[nucleus]\nmod api {\n    use super::*;\n    ${items}\n}`;
const SDK_ALONE = { 'Cargo.toml': manifest('vrs-core-sdk = "0.2"\n') };

const CASES: Record<string, [source: string, says: RegExp, others?: object]> = {
  'a type error in a body': ['#[get] fn f(a: u8) -> u16 { let é = "😀"; «a» }', /mismatched types/],
  'a syntax error in a body': ['#[get] fn f() -> u8 { let a = «;» 1 }', /expected expression/],
  'a syntax error in a model': ['#[derive(Encode)] struct A { a: u8«» b: u8 }', /expected `,`/],
  'an attribute on nothing': [
    '#[get] fn f() {}\n«#[derive(Debug)]»',
    /expected item after attributes/,
  ],
  'an unknown type': [inModule('#[get] fn f(a: «Usr») {}'), /cannot find type `Usr`/],
  'a moved parameter': [
    '#[post] fn f(a: String) -> String { drop(a); «a» }',
    /moved value[^]*fn f\(a: String\)/,
  ],
  'no derives on a parameter': [
    `pub struct User;\n${inModule('#[post] fn f(a: u8, b: «User») {}')}`,
    /`User` does not implement `Decode` or `TypeInfo`[^]*derive\(Decode, TypeInfo\)/,
  ],
  'no Encode inside a result': [
    'struct User;\n#[get] fn f() -> «Result<Vec<User>, String>» { todo!() }',
    /`User` does not implement `Encode`/,
  ],
  'no derives on a field': [
    'struct Name;\n#[derive(Encode, Decode)]\nstruct User {\n    id: u8,\n    name: «Name»,\n}',
    /`Name` does not implement `Encode` or `Decode`/,
  ],
  'no Serialize on a field': [
    'struct Name;\n#[derive(serde::Serialize)] struct User(«Name»);',
    /`Name` does not implement `Serialize`/,
  ],
  usize: ['#[get] fn f() -> «usize» { 1 }', /`u32` or `u64`/],
  'a HashMap': ['#[derive(Encode)] struct A(«std::collections::HashMap<u8, u8>»);', /BTreeMap/],
  'a borrowed parameter': ['#[get] fn f(a: «&str») {}', /owns its data/],
  'a float in the ABI': [inModule('#[get] fn f(a: «f64») {}'), /float/],
  'CallResult in the ABI': [
    inModule('#[post] fn f() -> «CallResult<()>» { Ok(()) }'),
    /RuntimeError` does not implement `TypeInfo`[^]*map_err/,
  ],
  'RuntimeError as a std error': [
    'fn f() -> Result<(), Box<dyn std::error::Error>> { Ok(storage::del(b"")«?») }',
    /RuntimeError: (std::error::)?Error/,
  ],
  'a key that is not bytes': ['fn f() { storage::get(«1u8»); }', /AsRef<\[u8\]>/],
  'showing an AccountId': [
    'fn f() -> String { format!("{}", «vrs_core_sdk::nucleus_id()») }',
    /Display/,
  ],
  'calling a marked function': ['#[get] fn f() {}\nfn g() { «f»() }', /hides it from other code/],
  'a generic endpoint': ['#[get] fn f«<T>»(a: u8) {}', /cannot be generic/],
  'an attribute on a struct': ['#[«get»] struct A;', /cannot be expanded in this place/],
  'an attribute that is not imported': [
    '#[«callback»] fn f() {}',
    /cannot find attribute `callback`[^]*use vrs_core_sdk::callback/,
  ],
  'a derive that is not imported': [
    'mod m { #[derive(«Encode»)] struct A(#[codec(compact)] u8); }',
    /cannot find derive macro `Encode`/,
  ],
  'a helper with no derive': [
    '#[derive(Encode)] #[«serde»(default)] struct A;',
    /cannot find attribute `serde`/,
  ],
  'an unknown codec option': [
    '#[derive(Encode)] struct A(#[«codec(tiny)»] u8);',
    /skip, compact, encoded_as/,
  ],
  'a signed compact': [
    '#[derive(Encode, Decode)] struct A(#[codec(compact)] «i8»);',
    /no compact encoding/,
  ],
  'one index twice': [
    '#[derive(«Encode», Decode)] enum A { #[codec(index = 1)] X, Y }',
    /index of its own/,
  ],
  'a skipped field with no default': [
    'struct B;\n#[derive(Decode)] struct A(#[codec(skip)] «B»);',
    /Default/,
  ],
  'a union': ['#[derive(«Encode»)] union A { a: u8 }', /union/],
  'two init functions': ['#[init] fn a() {}\n#[init] fn «b»() {}', /only one `#\[init\]`/],
  'a nucleus module in a file': ['#[nucleus] «mod api;»', /another file/, { 'src/api.rs': '' }],
  'a crate that is not listed': ['!use «scale_info»::TypeInfo;', /unresolved import/, SDK_ALONE],
  'a crate that is nowhere': ['fn f() { «base64»::encode([1]); }', /\.wasm/],
  'a derive whose crate is not listed': [
    '!#[derive(«vrs_core_sdk::codec::Encode»)] struct A;',
    /parity-scale-codec/,
    SDK_ALONE,
  ],
  'the SDK under another name': [
    '!#[«sdk::get»] fn f() {}',
    /vrs_core_sdk/,
    { 'Cargo.toml': manifest('sdk = { package = "vrs-core-sdk", version = "0.2" }\n') },
  ],
};

export const REFUSED = Object.entries(CASES).map(([name, [given, says, others]]) => {
  // A leading `!` stands for no imports.
  const marked = given.startsWith('!') ? given.slice(1) : USES + given;
  const at = { start: marked.indexOf('«'), end: marked.indexOf('»') - 1 };
  return { name, says, at, files: crate(marked.replace(/[«»]/g, ''), others) };
});
