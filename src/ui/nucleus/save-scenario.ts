import { zipSync } from 'fflate';
import { messageOf } from '../../common/problem.ts';
import { utf8 } from '../../nucleus/bytes.ts';
import { saveFile } from '../page/dom.ts';
import type { CodeOrigin } from './origin.ts';
import type { Session } from './session.ts';

function entriesOf(path: string, origin: CodeOrigin | undefined): [string, Uint8Array][] {
  if (!origin) return [];
  if ('wasm' in origin) return [[path, origin.wasm]];
  return Object.entries(origin.files).map(([file, text]) => [`${path}/${file}`, utf8(text)]);
}

/** A run with upgrades needs the earlier code beside it, so it comes as a zip. */
export function saveScenario(session: Session): void {
  try {
    const { text, others } = session.host.recorded();
    if (others.size === 0) return saveFile('scenario.json', text);
    const earlier = [...others].flatMap(([path, code]) =>
      entriesOf(path, session.origins.get(code)),
    );
    saveFile(
      'scenario.zip',
      zipSync({
        'scenario.json': utf8(text),
        ...Object.fromEntries(earlier),
      }) as Uint8Array<ArrayBuffer>,
    );
  } catch (error) {
    session.problem.value = messageOf(error);
  }
}
