// Names what a Cargo.toml asks for that cannot be done here, so that nothing is ignored unsaid.
import { joinPath } from '../common/paths.ts';
import type { Diagnostic, Files } from '../toolchain/types.ts';
import type { CargoToml } from './cargo-toml.ts';
import { MANIFEST } from './project.ts';

/** A warning about `file`, placed at the first line that opens with `key`, if there is one. */
export function warningAbout(
  files: Files,
  file: string,
  key: string,
  message: string,
  help: string,
): Diagnostic {
  const text = files[file] ?? '';
  const name = key.replace(/[^\w]/g, '\\$&');
  const found = key ? new RegExp(`(?<=^[ \\t]*(\\[+(\\w+\\.)*)?)${name}\\b`, 'm').exec(text) : null;
  const before = text.slice(0, found?.index).split('\n');
  const spans = found
    ? [
        {
          file,
          line: before.length,
          column: (before.at(-1) ?? '').length + 1,
          start: found.index,
          end: found.index + key.length,
          primary: true,
        },
      ]
    : [];
  const where = spans[0] ? `${file}:${spans[0].line}:${spans[0].column}` : file;
  return {
    level: 'warning',
    message,
    spans,
    children: [{ level: 'help', message: help, spans: [], children: [], rendered: '' }],
    rendered: `warning: ${message}\n --> ${where}\n  = help: ${help}\n\n`,
  };
}

const known = (names: string): Set<string> => new Set(names.split(/\s+/));

// Each of these is either honoured, named below, or makes no difference to what the code does.
const TOP_KEYS = known(`package lib bin test example bench dependencies dev-dependencies
  build-dependencies target features lints workspace profile badges hints patch replace
  cargo-features`);
const PACKAGE_KEYS = known(`name version authors edition rust-version description documentation
  readme homepage repository license license-file keywords categories workspace build links exclude
  include publish metadata default-run autolib autobins autoexamples autotests autobenches resolver`);
const PROFILE_KEYS = known(`opt-level debug split-debuginfo strip debug-assertions overflow-checks
  lto panic incremental codegen-units rpath inherits package build-override`);

export interface Circumstances {
  /** Whether Cargo takes the profiles from this manifest. */
  top: boolean;
  /** The profile whose `panic` would count, if any does. */
  panicsBy?: string;
  /** The way to have it all honoured. */
  route: string;
}

export function unhonoured(
  files: Files,
  folder: string,
  toml: CargoToml,
  { top, panicsBy, route }: Circumstances,
): Diagnostic[] {
  const file = joinPath(folder, MANIFEST);
  const warnings: Diagnostic[] = [];
  const say = (key: string, message: string, help = route, about = file): void =>
    void warnings.push(warningAbout(files, about, key, message, help));

  const build = toml.package?.build;
  const script = joinPath(folder, typeof build === 'string' ? build : 'build.rs');
  if (toml.package && build !== false && (build || Object.hasOwn(files, script))) {
    say('build', `the build script ${script} is not run here`);
  }
  if (toml.package?.links) say('links', '`links` has no effect here: there are no C libraries');
  for (const key of ['patch', 'replace', 'cargo-features'].filter((each) => each in toml)) {
    say(key, `\`${key}\` has no effect here`);
  }
  for (const config of ['config.toml', 'config'].map((name) => joinPath(folder, '.cargo', name))) {
    if (Object.hasOwn(files, config)) say('', `${config} has no effect here`, route, config);
  }
  if (!top && Object.keys(toml.profile).length > 0) {
    const help = "Move them to the Cargo.toml at the top: Cargo reads no other manifest's.";
    say('profile', `the profiles in ${file} have no effect`, help);
  }
  if (top && panicsBy && toml.profile[panicsBy]?.panic === 'abort') {
    say('panic', '`panic = "abort"` has no effect here: a panic unwinds');
  }

  const tables: [string, object, Set<string>][] = [
    ['', toml, TOP_KEYS],
    ['package.', toml.package ?? {}, PACKAGE_KEYS],
    ...Object.entries(toml.profile).map(([name, table]): [string, object, Set<string>] => [
      `profile.${name}.`,
      table,
      PROFILE_KEYS,
    ]),
  ];
  for (const [prefix, table, keys] of tables) {
    for (const key of Object.keys(table).filter((each) => !keys.has(each))) {
      say(key, `unused manifest key: ${prefix}${key}`, 'Check its spelling, and its table.');
    }
  }
  return warnings;
}
