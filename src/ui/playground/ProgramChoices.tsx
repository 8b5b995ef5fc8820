import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { NEWEST_EDITION } from '../../cargo/default-manifest.ts';
import { MANIFEST } from '../../cargo/project.ts';
import { editionOf, programsIn } from '../../cargo/survey.ts';
import { EDITIONS, type Edition, type Files } from '../../toolchain/types.ts';
import type { PlaygroundState } from './playground-state.ts';

/** What Cargo would take on its command line: the program, its arguments and the edition. */
export function ProgramChoices({
  state,
  files,
}: {
  state: PlaygroundState;
  files: Files;
}): JSX.Element {
  const { mode, args = '', bin } = state.settings.value;
  const declared = Object.hasOwn(files, MANIFEST);
  const programs = useMemo(() => programsIn(files), [files]);
  const edition = useMemo(() => (declared ? editionOf({ files }, 'tests') : undefined), [files]);
  const onKeyDown = ({ key }: KeyboardEvent): void =>
    void (key === 'Enter' && state.desk.value?.runner.start());
  return (
    <div class="program-choices">
      {mode === 'program' && programs.length > 1 && (
        <label>
          Binary
          <select
            value={bin && programs.includes(bin) ? bin : ''}
            onChange={({ currentTarget }) =>
              state.change({ bin: currentTarget.value || undefined })
            }
          >
            <option value="">The default</option>
            {programs.map((name) => (
              <option value={name}>{name}</option>
            ))}
          </select>
        </label>
      )}
      <label class="arguments">
        Arguments
        <input
          value={args}
          placeholder={mode === 'test' ? 'Part of a test’s name' : 'one "two words"'}
          spellcheck={false}
          autocomplete="off"
          autocapitalize="off"
          onInput={({ currentTarget }) => state.change({ args: currentTarget.value || undefined })}
          onKeyDown={onKeyDown}
        />
      </label>
      <label title={declared ? `${MANIFEST} sets the edition` : undefined}>
        Edition
        <select
          disabled={declared}
          value={edition ?? state.edition ?? NEWEST_EDITION}
          onChange={({ currentTarget }) =>
            state.change({ edition: currentTarget.value as Edition })
          }
        >
          {EDITIONS.toReversed().map((each) => (
            <option value={each}>{each}</option>
          ))}
        </select>
      </label>
    </div>
  );
}
