// Turns what a learner opens or drops into a crate's files.
import { contentsOf } from '../../cargo/file-contents.ts';
import { MANIFEST, PROJECT_LIMITS, isSource } from '../../cargo/project.ts';
import { purposeOf } from '../../cargo/survey.ts';
import { limitZipSize, readProjectZip } from '../../cargo/zip.ts';
import { LimitProblem } from '../../common/problem.ts';
import { count, formatSize } from '../../common/text.ts';
import type { Settings } from '../../learner/share.ts';
import { LIMITS } from '../../toolchain/limits.ts';
import type { Files } from '../../toolchain/types.ts';

export interface Opened {
  files: Files;
  /** Whether they are a crate of their own, or are to be added to the one that is open. */
  whole: boolean;
  mode?: Settings['mode'];
  /** A sentence on the files that did not fit, if any. */
  leftOut?: string;
}

const bytesOf = async (file: File): Promise<Uint8Array> => new Uint8Array(await file.arrayBuffer());
const usesSdk = (text: string): boolean => /vrs[_-]core[_-]sdk/.test(text);

/** Windows may have changed the case of a name. */
const usualName = ({ name }: File): string =>
  /^cargo\.toml$/i.test(name) ? MANIFEST : name.replace(/\.rs$/i, '.rs');

async function readFile(file: File): Promise<[name: string, contents: string]> {
  const name = usualName(file);
  if (isSource(name) && file.size > LIMITS.sourceBytes) {
    throw new LimitProblem(
      `${file.name} is over the source size limit of ${formatSize(LIMITS.sourceBytes)}.`,
      'Open a smaller file.',
    );
  }
  return [name, contentsOf(name, await bytesOf(file), file.name)];
}

function limitData(chosen: File[]): void {
  const { dataFiles, pageDataBytes } = PROJECT_LIMITS;
  const data = chosen.filter((file) => !isSource(usualName(file)));
  const bytes = data.reduce((sum, { size }) => sum + size, 0);
  if (data.length <= dataFiles && bytes <= pageDataBytes) return;
  throw new LimitProblem(
    `${data.length === 1 ? data[0]?.name : 'The data'} is over the data limit of ${count(dataFiles)} files or ${formatSize(pageDataBytes)}.`,
    'Open less, or use "nucleus-lab run" on your own machine.',
  );
}

/** `current` is what is open, which may be waiting for one of these files as a module. */
export async function readOpened(chosen: File[], current: Files): Promise<Opened> {
  const zip = chosen.find(({ name }) => /\.zip$/i.test(name));
  if (zip) {
    limitZipSize(zip.name, zip.size);
    const { project, leftOut } = readProjectZip(await bytesOf(zip), zip.name);
    const purpose = purposeOf(project.files);
    const mode = purpose === 'tests' ? 'test' : purpose;
    return { files: project.files, whole: true, mode, leftOut };
  }
  limitData(chosen);
  const all = await Promise.all(chosen.map(readFile));
  const sources = all.filter(([name]) => isSource(name));
  const rust = sources.filter(([name]) => name.endsWith('.rs'));
  const texts = [...Object.values(current), ...rust.map(([, text]) => text)];
  const isModule = (name: string): boolean =>
    texts.some((text) => text.includes(`mod ${name.slice(0, -3)};`));
  const root =
    rust.find(([name]) => name === 'main.rs') ??
    rust.find(([name]) => name === 'lib.rs') ??
    rust.find(
      ([name, text]) => !isModule(name) && (/\bfn main\b|#\[test\]/.test(text) || usesSdk(text)),
    );
  const mode =
    root &&
    (sources.some(([, text]) => usesSdk(text))
      ? 'nucleus'
      : /\bfn main\b/.test(root[1])
        ? 'program'
        : 'test');
  const pathOf = (name: string): string => {
    if (!name.endsWith('.rs')) return name;
    const isLibrary = mode === 'nucleus' || (mode === 'test' && name === 'lib.rs');
    if (name === root?.[0]) return isLibrary ? 'src/lib.rs' : 'src/main.rs';
    return `src/${name}`;
  };
  return {
    files: Object.fromEntries(all.map(([name, text]) => [pathOf(name), text])),
    whole: root !== undefined,
    mode,
  };
}
