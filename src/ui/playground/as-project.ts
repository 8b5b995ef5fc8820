// The playground's files and settings as a project.
import { MANIFEST, type Project } from '../../cargo/project.ts';
import { programsIn } from '../../cargo/survey.ts';
import { fingerprint } from '../../learner/drafts.ts';
import type { Settings } from '../../learner/share.ts';
import type { Files } from '../../toolchain/types.ts';

/** The package's name where no Cargo.toml gives one, and so the name of its library. */
export const PACKAGE_NAME = 'playground';

export function manifestMark(files: Files): string | undefined {
  const text = files[MANIFEST];
  return text === undefined ? undefined : fingerprint({ [MANIFEST]: text });
}

export function playgroundProject(files: Files, settings: Settings): Project {
  const { mode, edition, bin, manifest } = settings;
  const mark = manifestMark(files);
  const lenient = mark !== undefined && mark !== manifest;
  return {
    files,
    name: PACKAGE_NAME,
    lenient,
    edition: mark === undefined || lenient ? edition : undefined,
    bin: mode === 'program' && bin && programsIn(files).includes(bin) ? bin : undefined,
  };
}
