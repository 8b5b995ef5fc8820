// tests/conformance/crates.test.ts proves each .out file under Cargo.
import { describe, expect, onTestFinished, test } from 'vitest';
import { expandProject } from '../../src/build/expanded.ts';
import { compilerOf } from '../../src/build/launch.ts';
import { gatherOutput } from '../../src/toolchain/gather-output.ts';
import { checkProject, startProject } from '../../src/build/program.ts';
import { programManifest } from '../../src/cargo/default-manifest.ts';
import { planProject } from '../../src/cargo/plan.ts';
import { readFolder, readText } from '../../src/common/disk.ts';
import { published } from '../../src/toolchain/crates/crate-list.ts';
import { callByAbi, recordingHost } from '../support/source/engine.ts';
import { cratesLeftOut, useWorkshop } from '../support/toolchain.ts';

const workshop = await useWorkshop();
const { toolchain } = workshop;
const fixtures = readFolder('tests/fixtures/crates');
const lone = (source: string) => ({ files: { 'src/main.rs': source } });
const manifest = (name: string, lines: string) =>
  `[package]\nname = "${name}"\nedition = "2021"\n[dependencies]\n${lines}`;
const run = (project, options = {}) =>
  gatherOutput((all) => startProject(toolchain, project, all), options);

async function faultsIn(source: string) {
  const { diagnostics } = await checkProject(compilerOf(toolchain), lone(source));
  for (const { rendered } of diagnostics) expect(rendered).not.toMatch(/_serde|cfg\(all/);
  return diagnostics.map(({ message, spans }) => {
    const { start, end, line } = spans.find(({ primary }) => primary)!;
    return [line, source.slice(start, end), message];
  });
}

test('the lock names only crates.io', () => {
  expect(new Set(readText('src/crates/Cargo.lock').match(/^source = .*/gm))).toEqual(
    new Set(['source = "registry+https://github.com/rust-lang/crates.io-index"']),
  );
});

test('a lone file is given the crates that it uses, and not those that it only mentions', () => {
  const source = `mod hex; // itertools::join
    use {anyhow as any, serde_derive::Serialize};
    fn main() { let regex = "sha2::"; hex::show(rand::random::<u8>()); }`;
  expect(programManifest({ 'src/main.rs': source }, 'x').split('[dependencies]\n')[1]).toBe(
    'anyhow = "1"\nrand = "0.9"\nserde = { version = "1", features = ["derive", "rc"] }\nserde_derive = "1"\n',
  );
});

test.each([
  ['rand = "0.9.1"', []],
  ['rand = "*"', []],
  ['tokio = { version = "1.20", features = ["time"] }', []],
  ['rand = "0.8.5"', [/asks for rand 0\.8\.5, and 0\.9\.\d+ is[^]*Ask for "0\.9"/]],
  ['serde = "1.0.9999"', [/asks for serde 1\.0\.9999/]],
  ['hex = "=0.4.0"', [/asks for hex =0\.4\.0/]],
  [
    'tokio = { version = "1", features = ["full"] }',
    [/without the feature `full`[^]*: macros, rt/],
  ],
])('a manifest with %s is told what the site has', (line, said) => {
  const files = { ...lone('').files, 'Cargo.toml': manifest('x', line) };
  expect(planProject({ files }, 'program').warnings.map(({ rendered }) => rendered)).toEqual(
    said.map((pattern) => expect.stringMatching(pattern)),
  );
});

describe.skipIf(await cratesLeftOut())('published crates', () => {
  const programs = ['lone-rand', 'plain', 'derives', 'tasks'];
  test.each([
    ...[...programs, 'threads'].map((name) => [name, 'interpreted']),
    ...programs.map((name) => [name, 'compiled']),
  ])('%s.rs prints, %s, what it prints under Cargo', async (name, engine) => {
    expect(await run(lone(fixtures[`${name}.rs`]), { engine })).toMatchObject({
      diagnostics: [],
      ending: { kind: 'exited', status: 0 },
      stderr: '',
      stdout: fixtures[`${name}.out`],
    });
  });

  test.each(['interpreted', 'compiled'])('a library can use them, %s', async (engine) => {
    const files = {
      'Cargo.toml': manifest(
        'app',
        'model = { path = "model" }\njson = { package = "serde_json", version = "1" }',
      ),
      'src/main.rs':
        'fn main() { print!("{}", json::to_string(&model::Point(model::id())).unwrap()); }',
      'model/Cargo.toml': manifest('model', 'hex = "0.4"\nserde = "1"\nserde_derive = "1"'),
      'model/src/lib.rs': `#[macro_use] extern crate serde_derive;
        #[derive(Serialize)] pub struct Point(pub String);
        pub fn id() -> String { hex::encode([1, 255]) }`,
    };
    expect(await run({ files }, { engine })).toMatchObject({ diagnostics: [], stdout: '"01ff"' });
  });

  test('an async test runs, and its panic names the place that was typed', async () => {
    const source = `fn main() {}
#[tokio::test]
async fn passes() {}
#[tokio::test]
async fn fails() {
    // A comment.
    assert_eq!(async { 1 }.await, 2);
}`;
    const { stdout, stderr } = await run(lone(source), { test: true });
    expect(stdout).toContain('1 passed; 1 failed');
    expect(stdout + stderr).toContain('src/main.rs:7:5');
  });

  test('an error from a macro points at what was typed', async () => {
    const source = `#[derive(serde::Serialize)]
#[serde(renam = "é")]
struct A;
#[derive(Debug, thiserror::Error)]
enum B { #[error("a")] Said, Unsaid }
macro_rules! make { ($name:ident) => { #[derive(serde::Serialize)] struct $name; } }
make!(C);
#[tokio::main]
fn main() {}`;
    expect(await faultsIn(source)).toEqual(
      expect.arrayContaining([
        [2, 'renam', 'unknown serde container attribute `renam`'],
        [5, 'Unsaid', 'missing #[error("...")] display attribute'],
        [6, 'serde::Serialize', expect.stringContaining('`macro_rules!` fills in')],
        [9, 'fn', 'the `async` keyword is missing from the function declaration'],
      ]),
    );
  });

  test('an error in what a macro wrote points at what was typed, once', async () => {
    const source = `struct Plain;
#[derive(serde::Deserialize)]
struct A {
    plain: Plain,
}
#[tokio::main]
async fn main() {
    let _: u8 = "é";
}`;
    const faults = await faultsIn(source);
    expect(faults).toContainEqual([4, 'Plain', expect.stringMatching(/`Plain: .*Deserialize/)]);
    expect(faults).toContainEqual([8, '"é"', 'mismatched types']);
    expect(faults.length).toBeLessThan(4);
    expect(
      await faultsIn('use serde::de;\n#[derive(Serialize)] struct A;\nfn main() {}'),
    ).toContainEqual([2, 'Serialize', 'cannot find derive macro `Serialize` in this scope']);
  });

  test('a suggested import goes before an item that a macro has changed', async () => {
    const source = '#[tokio::main]\nasync fn main() {\n    Duration::from_secs(1);\n}';
    const { diagnostics } = await checkProject(compilerOf(toolchain), lone(source));
    const [{ children, rendered }] = diagnostics;
    expect(children[0].spans[0]).toMatchObject({ start: 0, end: 0, line: 1 });
    expect(rendered).toMatch(/^1 . use \w+::time::Duration;$/m);
  });

  test('a macro that panics is an error', async () => {
    // serde cuts the name after its first byte.
    const source = `#[derive(serde::Serialize)] #[serde(rename_all = "camelCase")]
enum A { Été }
fn main() {}`;
    expect((await faultsIn(source))[0]).toEqual([
      1,
      'serde::Serialize',
      expect.stringMatching(/^the macro `Serialize` panicked: .*char boundary/),
    ]);
  });

  test('a nucleus uses them, and an account is its address in JSON', async () => {
    const source = `use parity_scale_codec::{Decode, Encode};
      use sha2::Digest;
      #[derive(Encode, serde::Serialize, Decode, serde::Deserialize)]
      pub struct Gift { #[serde(rename = "for")] to: vrs_core_sdk::AccountId, #[codec(compact)] sum: u64 }

      #[vrs_core_sdk::nucleus]
      pub mod nucleus {
          use super::*;
          use vrs_core_sdk::get;
          #[get]
          pub fn read(json: String) -> String {
              let Ok(gift) = serde_json::from_str::<Gift>(&json) else { return "refused".into() };
              let hash = sha2::Sha256::digest("lab");
              let again = serde_json::to_string(&gift).unwrap();
              format!("{} {again} {hash:.4x}", hex::encode(&gift.encode()[..4]))
          }
      }`;
    const { instance } = await workshop.source({ 'src/lib.rs': source }).instantiate();
    onTestFinished(() => instance.close());
    const read = (json: string) => callByAbi(instance, recordingHost().host, 'read', json);
    const json = '{"for":"5GrwvaEF5zXb26Fz9rcQpDWS57CtERHpNehXCPcNoHGKutQY","sum":3}';
    expect(await read(json)).toBe(`d43593c7 ${json} a511`);
    expect(await read(json.replace('QY', 'QZ'))).toBe('refused');
  });

  test('a macro that meets the time limit is an error, and the next one runs', async () => {
    const fields = Array.from({ length: 3000 }, (_, at) => `f${at}: u8,`).join('');
    const expand = async (inside: string, seconds?: number) => {
      const files = { 'a.rs': `#[derive(serde::Deserialize)] struct Late { ${inside} }` };
      const crate = { root: 'a.rs', files, externs: { serde: published('serde') } };
      return (await toolchain.expanded(crate, { seconds }))['a.rs'];
    };
    expect((await expand(fields, 0.001)).slice(-200)).toContain(
      '`Deserialize` did not finish in time',
    );
    expect(await expand('')).toContain('for Late');
  });

  test('the expanded code can be read', async () => {
    const files = await expandProject(toolchain, lone(fixtures['derives.rs']), 'program');
    expect(files['src/main.rs']).toMatch(/^ +impl .*Serialize for Step \{$/m);
    expect(files['src/main.rs']).toContain("    item_name: &'a str, // é\n");
  });
});
