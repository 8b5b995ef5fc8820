import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { expandProject } from '../../build/expanded.ts';
import { rustMentions, type Project } from '../../cargo/project.ts';
import { messageOf } from '../../common/problem.ts';
import type { Settings } from '../../learner/share.ts';
import type { Files } from '../../toolchain/types.ts';
import { compiler } from '../page-compiler.ts';

const PAUSE_MS = 300;
const PURPOSES = { program: 'program', test: 'tests', nucleus: 'nucleus' } as const;
const NOTHING = 'No macro of serde, thiserror or tokio writes anything in this code.';

interface Props {
  project: Project;
  mode: Settings['mode'];
}

function Expansion({ project, mode }: Props): JSX.Element {
  const [shown, setShown] = useState<Files | string>('Running the macros…');
  useEffect(() => {
    let current = true;
    const expand = async (): Promise<Files | string> => {
      const files = await expandProject(compiler(), project, PURPOSES[mode]);
      return Object.keys(files).length > 0 ? files : NOTHING;
    };
    const show = (result: Files | string): void => void (current && setShown(result));
    const timer = setTimeout(() => expand().catch(messageOf).then(show), PAUSE_MS);
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [project.files, mode]);
  if (typeof shown === 'string') return <p role="status">{shown}</p>;
  return (
    <>
      {Object.entries(shown).map(([path, text]) => (
        <figure class="file-view" key={path}>
          <figcaption>
            <code>{path}</code>
          </figcaption>
          <pre tabIndex={0}>{text}</pre>
        </figure>
      ))}
    </>
  );
}

/** The code as the compiler gets it, once the macros of published crates have run. */
export function ExpandedCode(props: Props): JSX.Element | null {
  const [open, setOpen] = useState(false);
  if (!open && !rustMentions(props.project.files, /\b(serde(_derive)?|thiserror|tokio)\b/))
    return null;
  return (
    <details class="expanded-code" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>Expanded macros</summary>
      {open && <Expansion {...props} />}
    </details>
  );
}
