// Says so when a program names a crate that the site does not have.
import type { Plan } from '../cargo/plan.ts';
import { MANIFEST } from '../cargo/project.ts';
import { warningAbout } from '../cargo/remarks.ts';
import { CARGO_ROUTE, PROGRAM_CRATES, SITE_CRATES } from '../cargo/site-crates.ts';
import { joinPath, nameOf } from '../common/paths.ts';
import type { Diagnostic } from '../toolchain/types.ts';

const AVAILABLE = `A program here can use std, ${PROGRAM_CRATES.join(', ')} and path dependencies.`;

const packagesOf = ({ libraries, units }: Plan): Plan['units'][number]['own'][] => [
  ...new Set([...libraries, ...units].map(({ own }) => own)),
];

const lack = (name: string): string =>
  SITE_CRATES.has(name) || SITE_CRATES.has(name.replaceAll('_', '-'))
    ? `the crate \`${name}\` is available here only to a nucleus`
    : `the crate \`${name}\` is not available here`;

export function missingCrateWarnings(plan: Plan): Diagnostic[] {
  return packagesOf(plan).flatMap(({ folder, unusable }) =>
    [...unusable.values()].map((name) => {
      const help = `${AVAILABLE} ${CARGO_ROUTE}`;
      return warningAbout(plan.files, joinPath(folder, MANIFEST), name, lack(name), help);
    }),
  );
}

/** The first name of the path that rustc could not resolve, if it took it for a crate's. */
function unresolvedCrate({ code, message, spans }: Diagnostic): string | undefined {
  if (!/^E04(32|33|63)$/.test(code ?? '')) return undefined;
  const said = [message, ...spans.map(({ label }) => label ?? '')].join('\n');
  const pattern =
    /(?:undeclared crate or module|missing crate|find crate for|no external crate|unlinked crate) `(\w+)`/;
  return pattern.exec(said)?.[1];
}

/** Adds a note to the first error about each such crate. */
export function withCrateNotes(diagnostics: readonly Diagnostic[], plan: Plan): Diagnostic[] {
  const listed = new Map(packagesOf(plan).flatMap(({ unusable }) => [...unusable]));
  const roots = plan.units.map(({ target }) => target.root);
  const modules = Object.keys(plan.files).filter((path) => !roots.includes(path));
  const noted = new Set<string>();
  return diagnostics.map((diagnostic) => {
    const used = unresolvedCrate(diagnostic);
    if (!used || noted.has(used)) return diagnostic;
    const name = listed.get(used);
    // Where rustc has a module to suggest, such as `std::io`, no crate was meant.
    const hasCure = diagnostic.children.some(({ spans }) => spans.length > 0);
    const isOwn = modules.some((path) => nameOf(path) === `${used}.rs`);
    const onlyUnlisted = PROGRAM_CRATES.includes(used);
    if (!name && (hasCure || isOwn || onlyUnlisted)) return diagnostic;
    noted.add(used);
    const remarks = [
      ['note', `${name ? lack(name) : `if a crate is meant: ${lack(used)}`}. ${AVAILABLE}`],
      ['help', CARGO_ROUTE],
    ] as const;
    const lines = remarks.map(([level, message]) => `  = ${level}: ${message}\n`);
    return {
      ...diagnostic,
      children: [
        ...diagnostic.children,
        ...remarks.map(([level, message]) => ({
          level,
          message,
          spans: [],
          children: [],
          rendered: '',
        })),
      ],
      rendered: `${diagnostic.rendered.trimEnd()}\n${lines.join('')}\n`,
    };
  });
}
