// Works out from a project which crates to compile, in what order and with what.
import { joinPath } from '../common/paths.ts';
import { Problem } from '../common/problem.ts';
import type { Diagnostic, Files } from '../toolchain/types.ts';
import { nucleusManifestFor, packageNameFor, programManifest } from './default-manifest.ts';
import { libraryOf, type Package } from './package.ts';
import { MANIFEST, type Project } from './project.ts';
import { unhonoured, warningAbout } from './remarks.ts';
import { Resolver, routeFor, type Purpose } from './resolver.ts';
import { chooseNucleus, chooseProgram, chooseTests, type CargoUnit } from './selection.ts';
import { targetOf } from './targets.ts';
import { treeOf } from './tree.ts';
import { Manifests } from './workspace.ts';

export interface Plan {
  project: Project;
  /** The project's, with the default Cargo.toml if it had none. */
  files: Files;
  purpose: Purpose;
  /** Whether the project had a Cargo.toml of its own. */
  declared: boolean;
  /** The folder that Cargo would have been started in. */
  folder: string;
  /** The libraries that the units need, each after those it depends on. */
  libraries: CargoUnit[];
  /** What is run: one program, one nucleus, or each crate that has tests. */
  units: [CargoUnit, ...CargoUnit[]];
  warnings: Diagnostic[];
}

/** A unit's dependencies, by the names that its code uses. */
export function externsOf({ own, target, asTest }: CargoUnit): Map<string, string | Package> {
  const library = target.kind === 'lib' ? undefined : libraryOf(own);
  const types = own.toml.lib?.['crate-type'] ?? ['lib'];
  const linkable = !own.toml.lib?.['proc-macro'] && types.some((type) => /^(r|dy)?lib$/.test(type));
  return new Map([
    ...own.externs,
    ...(asTest || target.kind === 'example' ? own.devExterns : []),
    ...(library && linkable ? [[library.name, own] as const] : []),
  ]);
}

function librariesFor(units: readonly CargoUnit[]): CargoUnit[] {
  const done = new Map<Package, CargoUnit>();
  const visit = (unit: CargoUnit, above: readonly Package[]): void => {
    for (const own of externsOf(unit).values()) {
      if (typeof own === 'string' || done.has(own)) continue;
      if (above.includes(own)) {
        throw new Problem(
          `${joinPath(own.folder, MANIFEST)} depends on itself.`,
          'Break the circle of path dependencies.',
        );
      }
      const target = libraryOf(own) ?? targetOf('lib', '', joinPath(own.folder, 'src/lib.rs'));
      const library = { own, target, asTest: false };
      visit(library, [...above, own]);
      done.set(own, library);
    }
  };
  for (const unit of units) visit(unit, []);
  return [...done.values()];
}

function defaultManifest({ files, name = '' }: Project, purpose: Purpose): string {
  return purpose === 'nucleus'
    ? nucleusManifestFor(files)
    : programManifest(files, packageNameFor(name, 'playground'));
}

function switchOnFeatures(
  resolver: Resolver,
  packages: Package[],
  project: Project,
  dev: boolean,
): void {
  const asked = project.features ?? [];
  const askedOf = (own: Package, feature: string): string[] =>
    [feature.replace(`${own.name}/`, '')].filter((each) => resolver.knows(own, each));
  const unknown = asked.find((each) => packages.every((own) => askedOf(own, each).length === 0));
  if (unknown !== undefined) {
    const names = packages.flatMap(({ toml }) => Object.keys(toml.features));
    throw new Problem(
      `The project has no feature \`${unknown}\`.`,
      names.length > 0 ? `It has: ${names.join(', ')}.` : 'Add it under [features].',
    );
  }
  for (const own of packages) {
    const usual = project.noDefaultFeatures ? [] : ['default'];
    resolver.use(own, [...usual, ...asked.flatMap((each) => askedOf(own, each))], dev);
  }
}

/** A documentation comment's code block that `cargo test` would compile. */
const DOC_TEST = /^\s*\/\/[/!] *```(rust|should_panic|no_run|compile_fail)?\s*$/m;

function docTestWarnings(files: Files, packages: readonly Package[], route: string): Diagnostic[] {
  return packages.flatMap((own) => {
    if (!libraryOf(own) || own.toml.lib?.doctest === false) return [];
    const source = joinPath(own.folder, 'src');
    const file = Object.keys(files).find(
      (path) => path.startsWith(`${source}/`) && DOC_TEST.test(files[path] ?? ''),
    );
    const message = 'the examples in documentation comments are not run as tests here';
    return file ? [warningAbout(files, file, '', message, route)] : [];
  });
}

/** The interpreter passes over every check for overflow when the crate that it runs has none. */
function lostOverflowChecks(
  files: Files,
  top: string,
  libraries: CargoUnit[],
  units: CargoUnit[],
  route: string,
): Diagnostic[] {
  const checked = libraries.find(({ own }) => own.overflowChecks)?.own.name;
  const unchecked = units.find(({ own }) => !own.overflowChecks)?.own.name;
  if (!checked || !unchecked) return [];
  const message = `\`overflow-checks\` for \`${checked}\` may have no effect here, since \`${unchecked}\` has them off`;
  return [warningAbout(files, joinPath(top, MANIFEST), 'overflow-checks', message, route)];
}

/** Throws a `Problem` for a project that cannot be used. */
export function planProject(project: Project, purpose: Purpose): Plan {
  const { folder = '', root, edition } = project;
  const declared = Object.hasOwn(project.files, joinPath(folder, MANIFEST));
  const files = declared
    ? project.files
    : { [joinPath(folder, MANIFEST)]: defaultManifest(project, purpose), ...project.files };
  const manifests = new Manifests(treeOf(files));
  const workspace = declared ? manifests.workspaceOf(folder) : undefined;
  const top = workspace?.folder ?? folder;
  const resolver = new Resolver(manifests, files, purpose, top);

  const selected = manifests.selectedIn(folder).map((each) => resolver.packageIn(each));
  for (const own of selected) {
    if (edition) own.edition = edition;
    if (declared) continue;
    if (root !== undefined) {
      own.targets = [targetOf(purpose === 'nucleus' ? 'lib' : 'bin', own.name, root)];
    }
    if (own.targets.some(({ name, kind }) => kind === 'bin' && name === own.name)) {
      own.toml.package = { name: own.name, 'default-run': own.name };
    }
  }

  let units: Plan['units'];
  if (purpose === 'tests') {
    switchOnFeatures(resolver, selected, project, true);
    units = chooseTests(selected, project);
  } else {
    const others = (): Package[] =>
      (workspace ? manifests.membersOf(workspace) : []).map((each) => resolver.packageIn(each));
    const unit =
      purpose === 'nucleus' ? chooseNucleus(selected) : chooseProgram(selected, others, project);
    const { own, target } = unit;
    switchOnFeatures(resolver, [own], project, target.kind !== 'bin' && target.kind !== 'lib');
    const lacking = target.requiredFeatures.filter((each) => !own.features.has(each));
    if (lacking.length > 0) {
      throw new Problem(
        `\`${target.name}\` needs the features ${lacking.join(', ')}.`,
        'List them under `default` in [features], or give --features on the command line.',
      );
    }
    units = [unit];
  }

  const libraries = librariesFor(units);
  const missing = [...libraries, ...units].find(({ target }) => !Object.hasOwn(files, target.root));
  if (missing) {
    throw new Problem(
      `There is no ${missing.target.root}.`,
      missing.target.kind === 'lib'
        ? 'A nucleus and a dependency are libraries: put the code there.'
        : 'Add that file, or correct its path in Cargo.toml.',
    );
  }

  const route = routeFor(purpose);
  const panicsBy = purpose === 'program' ? 'dev' : undefined;
  const folders = new Set([top, ...resolver.used.map((own) => own.folder)]);
  const remarks = [...folders].flatMap((each) => {
    const toml = manifests.in(each);
    // A dependency outside the workspace may have profiles for when it is built alone.
    const outside = each !== top && manifests.workspaceOf(each)?.folder !== top;
    if (!toml) return [];
    const relevant = outside ? { ...toml, profile: {} } : toml;
    return unhonoured(files, each, relevant, { top: each === top, panicsBy, route });
  });
  const docTests = purpose === 'tests' ? docTestWarnings(files, selected, route) : [];
  const overflow = lostOverflowChecks(files, top, libraries, units, route);
  const warnings = [...resolver.warnings, ...remarks, ...docTests, ...overflow];
  return { project, files, purpose, declared, folder, libraries, units, warnings };
}
