// The published crates that code can use here. Each is a stand-in in src/guest.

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

export const PROGRAM_CRATES = [...SITE_CRATES].filter(([, { forPrograms }]) => forPrograms);

/** What a nucleus can depend on, for a message. */
export const USABLE =
  'vrs-core-sdk, parity-scale-codec, scale-info, serde, lazy_static and path dependencies';

/** The way out for a nucleus that cannot be built here. */
export const WASM_ROUTE =
  'Build the crate with `cargo build --release --target wasm32-unknown-unknown` and run its .wasm file instead.';

/** The way out for a program. */
export const CARGO_ROUTE =
  'Run the project with Cargo on your own machine: in the page, "Download" gives it as a Cargo project.';
