import type { Lab } from './lab.ts';

const BUILD_NUCLEUS = `Build it for a node:

    rustup target add wasm32-unknown-unknown
    cargo build --release --target wasm32-unknown-unknown`;

/** The README of a downloaded lab. `address` is the lab's page. */
export function labReadme({ id, title, task, kind, locked, bugs }: Lab, address: string): string {
  const tryIt = `Try it with Cargo:\n\n    cargo ${Object.keys(bugs).length > 0 ? 'test' : 'run'}`;
  const fixed = locked.map((path) => `\`${path}\``).join(', ');
  const parts = [
    `# ${title}`,
    task,
    fixed && `Grading uses the lab's own ${fixed}, whatever you change there.`,
    '## Working on it',
    kind === 'nucleus' ? BUILD_NUCLEUS : tryIt,
    "Grade it with Nucleus Lab's command line, in this folder:",
    `    nucleus-lab check ${id} --answer .`,
    `The hints and the solution are at <${address}>.`,
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
