// The crates that code can use here: the real ones of src/crates, and the stand-ins of src/guest.
import offered from '../crates/offered.json' with { type: 'json' };
import { namesIn } from '../toolchain/crates/uses.ts';
import type { Files } from '../toolchain/types.ts';
import { rustMentions } from './project.ts';
import { rustName } from './targets.ts';

export const PUBLISHED = new Map<string, { version: string; features: string[] }>(
  Object.entries(offered),
);

/** The versions that Cargo takes for compatible, such as `1` or `0.9`. `*` and `>=` name none. */
export const seriesOf = (version = ''): string | undefined =>
  /^[\^~=]?\s*(0\.\d+|[1-9]\d*)/.exec(version)?.[1];

/** Without a data format or a hand-written trait, a nucleus is served by the stand-in for serde. */
export function needsRealSerde(files: Files): boolean {
  const byHand = /\bde::(\{[^}]*)?\bVisitor\b|\bSerialize(Struct|Seq|Map|Tuple)/;
  return namesIn(files).paths.has('serde_json') || rustMentions(files, byHand);
}

export interface SiteCrate {
  /** Its folder in src/guest. */
  folder: string;
  /** The versions that it stands in for. */
  series: string;
  /** False where it needs the expander, which only a nucleus goes through. */
  forPrograms: boolean;
}

export const SITE_CRATES = new Map<string, SiteCrate>([
  ['vrs-core-sdk', { folder: 'vrs_core_sdk', series: '0.2', forPrograms: false }],
  ['vrs-core-macros', { folder: 'vrs_core_sdk', series: '0.2', forPrograms: false }],
  ['parity-scale-codec', { folder: 'parity_scale_codec', series: '3', forPrograms: false }],
  ['scale-info', { folder: 'scale_info', series: '2', forPrograms: false }],
  ['serde', { folder: 'serde', series: '1', forPrograms: false }],
  ['serde_derive', { folder: 'serde', series: '1', forPrograms: false }],
  ['lazy_static', { folder: 'lazy_static', series: '1', forPrograms: true }],
]);

const STAND_INS = [...SITE_CRATES].filter(([, { forPrograms }]) => forPrograms);

/** The names of those that a program can use. */
export const PROGRAM_CRATES = [...PUBLISHED.keys(), ...STAND_INS.map(([name]) => name)].sort();

/** Those of them that code without a Cargo.toml means. A module of its own hides one. */
export function cratesUsedIn(files: Files): string[] {
  const { paths, modules } = namesIn(files);
  if (paths.has('serde_derive')) paths.add('serde');
  return PROGRAM_CRATES.filter((name) => paths.has(rustName(name)) && !modules.has(rustName(name)));
}

export const publishedUsedIn = (files: Files): string[] =>
  cratesUsedIn(files).filter((name) => PUBLISHED.has(name));

/** What a nucleus can depend on, for a message. */
export const USABLE = `vrs-core-sdk, parity-scale-codec, scale-info, ${PROGRAM_CRATES.join(', ')} and path dependencies`;

/** The way out for a nucleus that cannot be built here. */
export const WASM_ROUTE =
  'Build the crate with `cargo build --release --target wasm32-unknown-unknown` and run its .wasm file instead.';

/** The way out for a program. */
export const CARGO_ROUTE =
  'Run the project with Cargo on your own machine: in the page, "Download" gives it as a Cargo project.';
