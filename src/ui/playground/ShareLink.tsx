import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** The link, selected, for when the browser will not put it on the clipboard. */
export function ShareLink({ link, onClose }: { link: string; onClose(): void }): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => field.current?.focus(), [link]);
  return (
    <div class="notice share-link">
      The browser would not let this page copy. Copy the link from here.
      <input
        ref={field}
        readOnly
        aria-label="Share link"
        value={link}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      <button type="button" onClick={onClose}>
        Close
      </button>
    </div>
  );
}
