// The licence texts of the packages whose code or data is shipped, read from the packages.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { listFiles, readFolder, readText } from '../common/disk.ts';
import { Problem } from '../common/problem.ts';

interface PackageJson {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

/** By SPDX id, for the packages that name a licence and leave out its text. */
const STANDARD_TEXTS = 'src/site/licences';
const RULE = `\n\n${'='.repeat(78)}\n`;
const LICENCE_FILE = /(^|[/.])(licen[cs]e|notice|copying)([-.][^/]*)?$/i;
const CODE_FILE = /\.([cm]?[jt]sx?|astro|css|json|map)$/;
/** What stands before a package's name. A file that is copied brings no dependencies along. */
const IMPORTS = String.raw`import (?!type )[^;']*|import\(`;
const COPIES = String.raw`resolve\(|url\(`;
/** Code that runs only while the site is built. */
const BUILD_CODE = /^(course|site(?!\/service-worker))\//;

const packageIn = (folder: string): PackageJson =>
  JSON.parse(readText(join(folder, 'package.json'))) as PackageJson;

function standardTexts(license: string, owner: string): string[] {
  const paths = (license.match(/[\w.-]+/g) ?? [])
    .filter((word) => word !== 'OR' && word !== 'AND')
    .map((id) => `${STANDARD_TEXTS}/${id}.txt`);
  if (paths.length === 0 || !paths.every(existsSync)) {
    throw new Problem(
      `${owner} comes without the text of its licence (${license || 'none is named'}).`,
      `Add the text to ${STANDARD_TEXTS}/, named by its SPDX id.`,
    );
  }
  return paths.map((path) => readText(path).trim());
}

function noticeOf(folder: string): string {
  const { name, version, license = '', author } = packageIn(folder);
  const paths = listFiles(folder).filter(
    (path) => LICENCE_FILE.test(path) && !CODE_FILE.test(path),
  );
  const texts = paths.map((path) => readText(join(folder, path)).trim());
  // Deeper down are the licences of what the package has taken from others.
  if (!paths.some((path) => /^(licen[cs]e|copying)/i.test(path))) {
    const holder = (typeof author === 'string' ? author : author?.name) || `The authors of ${name}`;
    texts.unshift(`Licence: ${license}\nCopyright (c) ${holder}`, ...standardTexts(license, name));
  }
  return [`${name} ${version}`, ...new Set(texts)].join('\n\n');
}

/** The folder that `name` is installed in, as seen from `from`. */
function installed(name: string, from = '.'): string[] {
  const [here, above] = [resolve(from), dirname(resolve(from))];
  const folder = join(here, 'node_modules', name);
  if (existsSync(folder)) return [folder];
  return above === here ? [] : installed(name, above);
}

/**
 * Every dependency that the source names, and what those that run in a page depend on. This finds
 * what the site's bundler never sees: workers that are packed apart, and files that are copied.
 */
function namedPackages(): string[] {
  const sources = Object.entries(readFolder('src', /\.(tsx?|astro|css)$/));
  const { dependencies, devDependencies } = packageIn('.');
  const namedIn = (sources: [string, string][], lead: string): string[] =>
    Object.keys({ ...dependencies, ...devDependencies })
      .filter((name) =>
        sources.some(([, text]) => new RegExp(`(${lead})['"]${name}['"/]`).test(text)),
      )
      .flatMap((name) => installed(name));
  const running = sources.filter(([path]) => !BUILD_CODE.test(path));
  // The page takes only the router from Astro, and the bundler lists what that uses.
  const needed = new Set(
    namedIn(running, IMPORTS).filter((folder) => packageIn(folder).name !== 'astro'),
  );
  for (const folder of needed) {
    const names = Object.keys(packageIn(folder).dependencies ?? {});
    for (const below of names.flatMap((name) => installed(name, folder))) needed.add(below);
  }
  return [...namedIn(sources, `${IMPORTS}|${COPIES}`), ...needed];
}

/** `modules` are the paths of the files that went into a bundle. */
export function packageNotices(modules: Iterable<string>): string {
  const folders = [...modules].flatMap(
    (path) =>
      /^\0?(.*node_modules\/(?:@[^/]+\/)?[^/.][^/]*)\//.exec(path.replaceAll('\\', '/'))?.[1] ?? [],
  );
  return [...new Set([...new Set(folders)].map(noticeOf))].sort().join(RULE);
}

/** `crates` are the notices of the published crates. */
export function siteNotices(modules: Iterable<string>, crates: readonly string[]): string {
  const rust = [
    'The Rust compiler, Miri and the Rust standard library',
    'Licence: MIT OR Apache-2.0\nCopyright (c) The Rust Project Contributors',
    ...standardTexts('MIT OR Apache-2.0', 'Rust'),
  ];
  return [
    readText('NOTICE.md').trim(),
    readText('LICENSE').trim(),
    rust.join('\n\n'),
    ...crates,
    packageNotices([...modules, ...namedPackages().map((folder) => `${folder}/`)]),
  ].join(RULE);
}
