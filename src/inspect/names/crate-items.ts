// The declarations of the learner's project and of the SDK, with each file in its module.
import { rustName } from '../../cargo/targets.ts';
import type { Tokens } from '../../toolchain/today/tokens.ts';
import type { Files } from '../../toolchain/types.ts';
import { balancedTokens } from './balanced.ts';
import type { DeclaredItems } from './declared.ts';
import { readSource, type Surroundings } from './source-items.ts';

/** By Cargo's layout. A crate that nothing can import is named after its root. */
function moduleOfFile(path: string, files: Files): string {
  const [, folder = '', inside] = /^(.*\/)?src\/(?!bin\/)(.*)\.rs$/.exec(path) ?? [];
  const unnamed = (root: string): string => root.replace(/\W/g, '_');
  if (inside === undefined) return unnamed(path);
  const modules = inside
    .replace(/^(main|lib)$|\/mod$/, '')
    .split('/')
    .filter(Boolean);
  const [main, library] = [files[`${folder}src/main.rs`], files[`${folder}src/lib.rs`]];
  const mainHasIt = inside === 'main' || main?.includes(`mod ${modules[0]};`);
  if (library === undefined || mainHasIt)
    return [unnamed(`${folder}src/main.rs`), ...modules].join('::');
  const nameIn = (table: string): string | undefined =>
    new RegExp(`^\\[${table}\\]\\s*\\n(?:[^[\\n].*\\n)*?name *= *"(.+?)"`, 'm').exec(
      files[`${folder}Cargo.toml`] ?? '',
    )?.[1];
  const name = nameIn('lib') ?? nameIn('package');
  return [rustName(name ?? 'playground'), ...modules].join('::');
}

export interface Cursor {
  files: Files;
  path: string;
  offset: number;
}

/** `tokens` are those of the cursor's file. */
export function readProject(
  { files, path, offset }: Cursor,
  tokens: Tokens,
): [DeclaredItems, Surroundings] {
  const found: DeclaredItems = { items: [], impls: [], uses: [] };
  for (const [other, text] of Object.entries(files)) {
    if (other === path || !other.endsWith('.rs')) continue;
    readSource(balancedTokens(text), moduleOfFile(other, files), found);
  }
  return [found, readSource(tokens, moduleOfFile(path, files), found, offset)];
}

/** The folders of src/guest that a nucleus can name. */
export const SDK_CRATES = ['vrs_core_sdk', 'parity_scale_codec', 'scale_info'];

const coded = (type: string, parameters = ''): string =>
  ['Encode', 'Decode']
    .map((trait) => `impl<${parameters && `${parameters}: ${trait}`}> ${trait} for ${type} {}`)
    .join('\n');

const record = (name: string, fields: string): string =>
  `#[derive(Clone, Debug, PartialEq, Eq, Encode, Decode)]
  pub struct ${name} { ${fields.replace(/\w+:/g, 'pub $&')} }`;

/** What macros declare in those crates, which no reader of source can see. */
const MACRO_MADE: Record<string, string> = {
  'vrs_core_sdk/src/http.rs': [
    record('RequestHead', 'method: HttpMethod, uri: String, headers: BTreeMap<String, String>'),
    record('HttpRequest', 'head: RequestHead, body: Vec<u8>'),
    record('ResponseHead', 'status: u16, headers: BTreeMap<String, String>'),
    record('HttpResponse', 'head: ResponseHead, body: Vec<u8>'),
  ].join('\n'),
  'vrs_core_sdk/src/tss.rs': `#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode)]
    pub enum CryptoType { P256, Ed25519, Secp256k1, Secp256k1Tr, Ed448, Ristretto255, EcdsaSecp256k1 }`,
  'vrs_core_sdk/src/account.rs': 'impl AsRef for AccountId32 {} impl AsMut for AccountId32 {}',
  'parity_scale_codec/src/lib.rs': [
    ...'u8 u16 u32 u64 u128 i8 i16 i32 i64 i128 f32 f64 vrs_core_sdk::AccountId'
      .split(' ')
      .map((type) => coded(type)),
    ...['(T, ..)', 'Box<T>', 'std::collections::BTreeSet<T>', 'std::collections::VecDeque<T>'].map(
      (type) => coded(type, 'T'),
    ),
    coded('std::collections::BTreeMap<_, T>', 'T'),
  ].join('\n'),
};

/** `sources` are by their paths under src/guest. */
export function readSdk(sources: Files): DeclaredItems {
  const found: DeclaredItems = { items: [], impls: [], uses: [] };
  for (const [path, text] of Object.entries(sources)) {
    const module = path
      .replace(/(\/lib)?\.rs$/, '')
      .replace('/src', '')
      .replaceAll('/', '::');
    const seenOutside = `${text.replace(/\bpub\(\w+\) /g, '')}\n${MACRO_MADE[path] ?? ''}`;
    readSource(balancedTokens(seenOutside), module, found);
  }
  return found;
}
