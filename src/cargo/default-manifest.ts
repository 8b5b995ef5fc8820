// What a project without a Cargo.toml is taken to have, and is given when it is downloaded.
import type { Edition, Files } from '../toolchain/types.ts';
import { PUBLISHED, SITE_CRATES, cratesUsedIn, seriesOf } from './site-crates.ts';

export const NEWEST_EDITION = '2024';
/** The edition that code without a Cargo.toml was first compiled in. It has to go on compiling. */
export const EARLIER_EDITION = '2021';

/** Names that Cargo or rustc keep for themselves. */
const RESERVED = /^(std|core|alloc|test|self|super|crate|deps|examples|build|incremental)$/;

/** A name that Cargo takes, made from a title or a folder's name. */
export function packageNameFor(title: string, otherwise: string): string {
  const name = title
    .toLowerCase()
    .replace(/[^a-z\d_]+/g, '-')
    .replace(/^[^a-z]+|-$/g, '');
  return name && !RESERVED.test(name) ? name : otherwise;
}

const packageTable = (name: string, edition: Edition): string =>
  `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "${edition}"\n`;

/** The features that Cargo has to be asked for. The site's builds have them on. */
const ASKED_FEATURES: Record<string, string[]> = {
  serde: ['derive', 'rc'],
  tokio: ['macros', 'rt-multi-thread', 'sync', 'time'],
};

/** A line for each of the site's crates that `files` use, but for those that are `listed`. */
function dependencyLines(files: Files, listed: string[] = []): string {
  return cratesUsedIn(files)
    .filter((crate) => !listed.includes(crate))
    .map((crate) => {
      const series = seriesOf(PUBLISHED.get(crate)?.version) ?? SITE_CRATES.get(crate)?.series;
      const features = ASKED_FEATURES[crate]?.map((feature) => `"${feature}"`).join(', ');
      const value = features
        ? `{ version = "${series}", features = [${features}] }`
        : `"${series}"`;
      return `${crate} = ${value}\n`;
    })
    .join('');
}

export function nucleusManifest(name = 'nucleus', edition: Edition = NEWEST_EDITION): string {
  return `${packageTable(name, edition)}
[lib]
crate-type = ["cdylib"]

[dependencies]
vrs-core-sdk = "0.2"
parity-scale-codec = { version = "3", features = ["derive"] }
scale-info = { version = "2.11", features = ["derive"] }
serde = { version = "1", features = ["derive"] }
`;
}

/** It also lists those of the site's other crates that `files` use. */
export const nucleusManifestFor = (files: Files, name?: string, edition?: Edition): string =>
  nucleusManifest(name, edition) + dependencyLines(files, ['serde']);

/** It lists those of the site's crates that `files` name. */
export function programManifest(
  files: Files,
  name: string,
  edition: Edition = NEWEST_EDITION,
): string {
  const lines = dependencyLines(files);
  const dependencies = lines.length > 0 ? `\n[dependencies]\n${lines}` : '';
  return packageTable(name, edition) + dependencies;
}
