// Follows dependencies and features from the chosen packages, as Cargo's second resolver does.
import { joinPath } from '../common/paths.ts';
import { Problem } from '../common/problem.ts';
import { published } from '../toolchain/crates/crate-list.ts';
import type { Diagnostic, Files } from '../toolchain/types.ts';
import { libraryOf, readPackage, type Package, type ProfileName } from './package.ts';
import { LINUX, WASM32 } from './platform.ts';
import { MANIFEST } from './project.ts';
import { warningAbout } from './remarks.ts';
import {
  CARGO_ROUTE,
  PUBLISHED,
  SITE_CRATES,
  WASM_ROUTE,
  needsRealSerde,
  seriesOf,
} from './site-crates.ts';
import { rustName } from './targets.ts';
import type { Manifests, Requirement } from './workspace.ts';

/** What is being built: as `cargo run`, `cargo test`, or a release build for a node would. */
export type Purpose = 'program' | 'tests' | 'nucleus';

const PROFILES: Record<Purpose, ProfileName> = {
  program: 'dev',
  tests: 'test',
  nucleus: 'release',
};

export const routeFor = (purpose: Purpose): string =>
  purpose === 'nucleus' ? WASM_ROUTE : CARGO_ROUTE;

/** A package, and how far its dependencies have been followed. */
interface Followed {
  own: Package;
  requirements: Requirement[];
  /** With the package that each led to, if it is one of the project's. */
  followed: Map<Requirement, Package | undefined>;
  /** Features asked of a dependency, by its key. It gets them if it is, or comes to be, in use. */
  asked: [key: string, feature: string][];
}

export class Resolver {
  readonly warnings: Diagnostic[] = [];
  readonly #manifests: Manifests;
  readonly #files: Files;
  readonly #purpose: Purpose;
  readonly #top: string;
  readonly #read = new Map<string, Package>();
  readonly #used = new Map<Package, Followed>();

  /** `top` is the folder whose manifest has the profiles. */
  constructor(manifests: Manifests, files: Files, purpose: Purpose, top: string) {
    this.#manifests = manifests;
    this.#files = files;
    this.#purpose = purpose;
    this.#top = top;
  }

  get used(): Package[] {
    return [...this.#used.keys()];
  }

  packageIn(folder: string): Package {
    const settings = { top: this.#top, profile: PROFILES[this.#purpose] };
    const own =
      this.#read.get(folder) ?? readPackage(this.#manifests, this.#files, folder, settings);
    this.#read.set(folder, own);
    return own;
  }

  /** A package that is reached twice gets the features of both ways. */
  use(own: Package, features: readonly string[], withDev = false): void {
    const progress = this.#progressOf(own);
    for (const requirement of progress.requirements) {
      if (!requirement.optional && (withDev || !requirement.dev)) {
        this.#follow(progress, requirement);
      }
    }
    for (const feature of features) this.#switchOn(progress, feature);
  }

  /** Whether `feature` is one that `--features` could ask of the package. */
  knows(own: Package, feature: string): boolean {
    const [name = '', inner] = feature.split(/\??\//);
    const { features } = own.toml;
    if (!inner && Object.hasOwn(features, name)) return true;
    const all = this.#manifests.requirementsOf(own.folder).filter(({ key }) => key === name);
    if (inner) return all.length > 0;
    // An optional dependency is a feature too, unless some feature names it with `dep:`.
    const hidden = Object.values(features).flat().includes(`dep:${name}`);
    return !hidden && all.some(({ optional }) => optional);
  }

  #progressOf(own: Package): Followed {
    const platform = this.#purpose === 'nucleus' ? WASM32 : LINUX;
    const progress = this.#used.get(own) ?? {
      own,
      requirements: this.#manifests.requirementsOf(own.folder, platform),
      followed: new Map(),
      asked: [],
    };
    this.#used.set(own, progress);
    return progress;
  }

  /** Such faults were once let through, so they stop nothing here. */
  #cargoRefuses({ folder }: Package, key: string, message: string, help: string): void {
    const file = joinPath(folder, MANIFEST);
    const whole = `${message}, so Cargo will refuse this project`;
    this.warnings.push(warningAbout(this.#files, file, key, whole, help));
  }

  #switchOn(progress: Followed, feature: string): void {
    const { own, requirements, followed, asked } = progress;
    const require = (name: string): void => {
      for (const each of requirements) {
        if (each.key === name && !each.dev) this.#follow(progress, each);
      }
    };
    if (feature.startsWith('dep:')) return require(feature.slice('dep:'.length));

    const [, key, weak, inner] = /^([^?/]+)(\?)?\/(.+)$/.exec(feature) ?? [];
    if (key && inner) {
      asked.push([key, inner]);
      for (const [requirement, other] of [...followed]) {
        if (requirement.key === key && other) this.use(other, [inner]);
      }
      if (weak) return;
      require(key);
      const optional = requirements.some((each) => each.key === key && each.optional);
      if (optional && this.knows(own, key)) this.#switchOn(progress, key);
      return;
    }

    if (own.features.has(feature)) return;
    if (!this.knows(own, feature)) {
      if (feature === 'default') return;
      const message = `\`${own.name}\` has no feature \`${feature}\``;
      this.#cargoRefuses(own, 'features', message, 'Add it under [features], or correct its name.');
    }
    own.features.add(feature);
    const { features } = own.toml;
    if (!Object.hasOwn(features, feature)) return require(feature);
    for (const next of features[feature] ?? []) this.#switchOn(progress, next);
  }

  #follow({ own, followed, asked }: Followed, requirement: Requirement): void {
    if (followed.has(requirement)) return;
    const { key, dev } = requirement;
    const name = requirement.package ?? key;
    const externs = dev ? own.devExterns : own.externs;
    const found = this.#find(own, name, requirement);
    own.packages.add(name);
    followed.set(requirement, typeof found === 'object' ? found : undefined);
    if (!found) return void own.unusable.set(rustName(key), name);
    if (typeof found === 'string') return void externs.set(rustName(key), found);

    externs.set(requirement.package ? rustName(key) : (libraryOf(found)?.name ?? key), found);
    this.use(found, [
      ...(requirement['default-features'] === false ? [] : ['default']),
      ...requirement.features,
      ...asked.filter(([of]) => of === key).map(([, feature]) => feature),
    ]);
  }

  /** The site's build of a crate is used all the same, since most code runs with it. */
  #compare(file: string, name: string, { key, version, features }: Requirement): void {
    const { version: has = '', features: built = [] } = PUBLISHED.get(name) ?? {};
    const warn = (message: string, help: string): void => {
      const whole = `${help} Or: ${routeFor(this.#purpose)}`;
      this.warnings.push(warningAbout(this.#files, file, key, message, whole));
    };
    const numbers = (text: string): number[] => (text.match(/\d+/g) ?? []).slice(0, 3).map(Number);
    const gap = numbers(version ?? '')
      .map((number, at) => number - (numbers(has)[at] ?? 0))
      .find(Boolean);
    const isOther = seriesOf(version) !== seriesOf(has);
    if (seriesOf(version) && gap && (isOther || gap > 0 || version?.startsWith('='))) {
      const message = `this asks for ${name} ${version}, and ${has} is the version that is used here`;
      warn(message, `Ask for "${seriesOf(has)}".`);
    }
    const lacking = features.filter((feature) => feature !== 'default' && !built.includes(feature));
    if (lacking.length === 0) return;
    const listed = built.filter((feature) => feature !== 'default').join(', ') || 'none';
    const message = `${name} is built here without the feature \`${lacking.join('`, `')}\``;
    warn(message, `It has these features: ${listed}.`);
  }

  /** A package of the project, a crate of the site, or nothing where it cannot be had. */
  #find(own: Package, name: string, requirement: Requirement): Package | string | undefined {
    const { key, path, version } = requirement;
    const file = joinPath(own.folder, MANIFEST);
    const guest = SITE_CRATES.get(name);
    const isHere = path !== undefined && this.#manifests.in(path);
    const standsIn = guest && this.#purpose === 'nucleus';
    if (PUBLISHED.has(name) && !isHere && (!standsIn || needsRealSerde(this.#files))) {
      this.#compare(file, name, requirement);
      return published(name);
    }
    // A nucleus may name a checkout of the SDK by path. Its macros still have to be the stand-in's.
    if (guest && (this.#purpose === 'nucleus' || (guest.forPrograms && !isHere))) {
      const series = seriesOf(version);
      if (series === undefined || series === guest.series) {
        const meetsSerde = guest.folder === 'vrs_core_sdk' && needsRealSerde(this.#files);
        return meetsSerde ? published('vrs-core-sdk') : guest.folder;
      }
      throw new Problem(
        `${file} asks for ${name} ${version}, and only ${guest.series} is available here.`,
        `Ask for "${guest.series}". Or: ${routeFor(this.#purpose)}`,
      );
    }
    if (path === undefined) return undefined;
    if (!isHere) {
      throw new Problem(
        `${file} depends on \`${name}\`, but there is no ${joinPath(path, MANIFEST)} among the files.`,
        'Add that crate, or correct its path.',
      );
    }
    if (isHere.lib?.['proc-macro']) return undefined;
    const other = this.packageIn(path);
    if (other.name !== name) {
      const message = `the package in ${path || '.'} is called \`${other.name}\`, not \`${name}\``;
      this.#cargoRefuses(own, key, message, `Add \`package = "${other.name}"\` to the dependency.`);
    }
    return other;
  }
}
