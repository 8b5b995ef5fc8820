// Builds the fetched crates, each after those that it needs.
import { relative, sep } from 'node:path';
import { readFolder } from '../../../common/disk.ts';
import { dispatcherOf, stubOf, withPlainSelect, withoutMarks } from './macro-crates.ts';
import { SITE_PACKAGE, type Fetched } from './resolve.ts';
import { compileCrate, type Built, type Recipe } from './rustc.ts';
import { featureFlags, packageEnv, runScript } from './scripts.ts';

/**
 * One build serves both engines. Under `miri` a crate keeps away from assembly and from asking the
 * processor what it has, and `getrandom` would otherwise look its function up with `dlsym`.
 */
const FOR_PROGRAMS = [
  '-Zalways-encode-mir',
  '--cfg=miri',
  '--cfg=getrandom_backend="linux_getrandom"',
];

/** With `std`, memchr asks the processor what it has even under `miri`. */
const forPrograms = (crate: Fetched): Fetched =>
  crate.name === 'memchr'
    ? { ...crate, features: crate.features.filter((feature) => feature !== 'std') }
    : crate;

/** With no compiler to talk to, proc-macro2 uses tokens of its own, which know their place. */
function forMacros(crate: Fetched): Fetched {
  if (!/^(proc-macro2|quote)$/.test(crate.name)) return crate;
  const features = crate.features.filter((feature) => feature !== 'proc-macro');
  if (crate.name === 'proc-macro2') features.push('span-locations');
  return { ...crate, features };
}

export class CrateBuilder {
  readonly #started = new Map<string, Promise<Built>>();
  readonly #onStart: (title: string) => void;

  /** `onStart` hears of each crate that is not in the cache. */
  constructor(onStart: (title: string) => void) {
    this.#onStart = onStart;
  }

  /** What programs depend on. */
  library(crate: Fetched): Promise<Built> {
    const title = `${crate.name}-${crate.version}`;
    return this.#once(title, async () =>
      crate.isMacro
        ? {
            title: `${title}-stub`,
            crateName: crate.crateName,
            root: 'lib.rs',
            files: { 'lib.rs': stubOf(crate) },
            args: ['--edition=2021'],
            env: {},
            externs: {},
          }
        : this.#recipe(forPrograms(crate), FOR_PROGRAMS, (other) => this.library(other)),
    );
  }

  /** The program that runs the macros of a crate. */
  macroProgram(crate: Fetched): Promise<Built> {
    const title = `${crate.name}-runner`;
    return this.#once(title, async () => {
      const macros = await this.#macroPart(crate);
      const tokens = macros.needs.find(({ name }) => name.startsWith('proc_macro2')) as Built;
      return {
        title,
        crateName: 'run_macros',
        root: 'run_macros.rs',
        files: { ...readFolder(SITE_PACKAGE, /^run_macros/), 'dispatch.rs': dispatcherOf(crate) },
        args: ['--edition=2021'],
        env: {},
        externs: { macros, proc_macro2: tokens },
        isProgram: true,
      };
    });
  }

  #macroPart(crate: Fetched): Promise<Built> {
    return this.#once(`${crate.name}-${crate.version} for macros`, async () => {
      const recipe = await this.#recipe(forMacros(crate), [], (other) => this.#macroPart(other));
      const { proc_macro2: tokens } = recipe.externs;
      if (tokens) recipe.externs.proc_macro = tokens;
      const { root, files } = recipe;
      return { ...recipe, files: { ...files, [root]: withoutMarks(files[root] ?? '') } };
    });
  }

  #once(key: string, plan: () => Promise<Recipe>): Promise<Built> {
    const built =
      this.#started.get(key) ??
      plan().then((recipe) => compileCrate(recipe, () => this.#onStart(recipe.title)));
    this.#started.set(key, built);
    return built;
  }

  async #recipe(
    crate: Fetched,
    flags: string[],
    build: (other: Fetched) => Promise<Built>,
  ): Promise<Recipe> {
    const title = `${crate.name}-${crate.version}`;
    const [scripted, ...externs] = await Promise.all([
      runScript(crate),
      ...Object.entries(crate.needs).map(
        async ([alias, other]) => [alias, await build(other)] as const,
      ),
    ]);
    const files = readFolder(crate.folder, /^(?!tests\/|benches\/|examples\/).*\.(rs|md)$/);
    const select = crate.name === 'tokio' && files['src/macros/select.rs'];
    if (select) files['src/macros/select.rs'] = withPlainSelect(select);
    for (const [path, text] of Object.entries(scripted.files)) files[`out/${path}`] = text;
    return {
      title,
      crateName: crate.crateName,
      root: relative(crate.folder, crate.root).replaceAll(sep, '/'),
      files,
      args: [
        `--edition=${crate.edition}`,
        ...flags,
        ...featureFlags(crate),
        ...scripted.cfgs.map((cfg) => `--cfg=${cfg}`),
      ],
      env: { ...packageEnv(crate), ...scripted.env, OUT_DIR: `/${title}/out` },
      externs: Object.fromEntries(externs),
    };
  }
}
