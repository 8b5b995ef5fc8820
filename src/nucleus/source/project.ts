export type { Package } from '../../cargo/package.ts';
export { USABLE, WASM_ROUTE } from '../../cargo/site-crates.ts';
