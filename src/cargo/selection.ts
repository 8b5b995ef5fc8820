// Picks the crates that a command is about, from the packages that it was given.
import { Problem } from '../common/problem.ts';
import { libraryOf, type Package } from './package.ts';
import { MANIFEST, type Project } from './project.ts';
import type { CargoTarget } from './targets.ts';

/** One run of the compiler. */
export interface CargoUnit {
  own: Package;
  target: CargoTarget;
  /** Whether it is compiled with `cfg(test)`. */
  asTest: boolean;
}

const unitsOf = (packages: readonly Package[], asTest: boolean): CargoUnit[] =>
  packages.flatMap((own) => own.targets.map((target) => ({ own, target, asTest })));

const binsOf = (packages: readonly Package[]): CargoUnit[] =>
  unitsOf(packages, false).filter(({ target }) => target.kind === 'bin');

const namesOf = (units: readonly CargoUnit[]): string =>
  units.map(({ target }) => target.name).join(', ');

function noSuchBin(name: string, bins: readonly CargoUnit[]): Problem {
  return new Problem(
    `The project has no program called \`${name}\`.`,
    bins.length > 0 ? `It has: ${namesOf(bins)}.` : 'Add src/main.rs, or a [[bin]] table.',
  );
}

function withRoot(units: readonly CargoUnit[], root: string): CargoUnit {
  const unit = units.find(({ target }) => target.root === root);
  if (unit) return unit;
  throw new Problem(`${root} is not the root of a crate in ${MANIFEST}.`, 'List it as a [[bin]].');
}

/** `members` gives the whole workspace, where a program may be asked for by name. */
export function chooseProgram(
  packages: readonly Package[],
  members: () => Package[],
  { bin, root }: Project,
): CargoUnit {
  if (root !== undefined) return withRoot(unitsOf(packages, false), root);
  const bins = binsOf(packages);
  const preferred = packages.flatMap(({ toml }) => toml.package?.['default-run'] ?? []);
  const name = bin ?? (preferred.length === 1 ? preferred[0] : undefined);
  if (name !== undefined) {
    const all = binsOf([...new Set([...packages, ...members()])]);
    const named = all.find(({ target }) => target.name === name);
    if (named) return named;
    throw noSuchBin(name, all);
  }
  const [only, second] = bins;
  if (only && !second) return only;
  if (only) {
    throw new Problem(
      `The project has several programs: ${namesOf(bins)}.`,
      'Choose one (--bin NAME on the command line), or set `default-run` under [package].',
    );
  }
  throw new Problem(
    'The project has no program to run.',
    packages.some(isNucleus)
      ? 'It is a nucleus: deploy it in the page, or use "nucleus-lab play".'
      : "Add src/main.rs, or run the library's tests.",
  );
}

/** The features must be known by now: a target that lacks its own is passed over. */
export function chooseTests(
  packages: readonly Package[],
  project: Project,
): [CargoUnit, ...CargoUnit[]] {
  const { bin, root } = project;
  const all = unitsOf(packages, true);
  if (root !== undefined) return [withRoot(all, root)];
  const [first, ...rest] = all.filter(({ own, target }) =>
    bin === undefined
      ? target.tested && target.requiredFeatures.every((each) => own.features.has(each))
      : target.kind === 'bin' && target.name === bin,
  );
  if (first) return [first, ...rest];
  if (bin !== undefined) throw noSuchBin(bin, binsOf(packages));
  throw new Problem('The project has no crate to test.', 'Add src/lib.rs or src/main.rs.');
}

const isNucleus = ({ toml }: Package): boolean =>
  toml.lib?.['crate-type']?.includes('cdylib') ?? false;

export function chooseNucleus(packages: readonly Package[]): CargoUnit {
  const nuclei = packages.filter(isNucleus);
  const [own, second] = nuclei;
  const target = own && libraryOf(own);
  if (!own || !target) {
    throw new Problem(
      `${MANIFEST} describes no nucleus: Cargo would make no .wasm file from it.`,
      'Put `crate-type = ["cdylib"]` under [lib].',
    );
  }
  if (second) {
    throw new Problem(
      `The workspace has several nuclei: ${nuclei.map(({ folder }) => folder).join(', ')}.`,
      'Give the folder of one, or name it as `default-members` under [workspace].',
    );
  }
  return { own, target, asTest: false };
}
