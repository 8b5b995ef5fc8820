import type { JSX } from 'preact';

interface Props {
  label: string;
  busy: boolean;
  class?: string;
  /** The keys that press it, as `aria-keyshortcuts` writes them. */
  keys?: string;
  onStart(): void;
  onStop(): void;
}

/** One button that starts and then stops, so that the keyboard's focus never has to move. */
export function RunButton({
  label,
  busy,
  class: kind = '',
  keys,
  onStart,
  onStop,
}: Props): JSX.Element {
  return (
    <button
      type="button"
      class={`run ${busy ? 'stop' : kind}`}
      aria-keyshortcuts={keys}
      title={keys?.replace('Control', 'Ctrl')}
      data-reaches-compiler
      onClick={busy ? onStop : onStart}
    >
      {busy ? 'Stop' : label}
    </button>
  );
}
