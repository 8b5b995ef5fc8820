import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';

interface Props {
  accept?: string;
  multiple?: boolean;
  class?: string;
  onFiles(files: File[]): void;
  children: ComponentChildren;
}

/** A button that asks for files from the reader's disk. */
export function FileButton({
  accept,
  multiple,
  onFiles,
  children,
  class: kind,
}: Props): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const onChange = (): void => {
    if (!input.current) return;
    const files = [...(input.current.files ?? [])];
    // So that choosing the same file again is a change too.
    input.current.value = '';
    if (files.length > 0) onFiles(files);
  };
  return (
    <>
      <button type="button" class={kind} onClick={() => input.current?.click()}>
        {children}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        accept={accept}
        multiple={multiple}
        onChange={onChange}
      />
    </>
  );
}

/** Event handlers that make an element take dropped files before the editor inside it can. */
export function dropHandlers(
  onFiles: (files: File[]) => void,
): Record<string, (event: DragEvent) => void> {
  const carriesFiles = (event: DragEvent): boolean =>
    event.dataTransfer?.types.includes('Files') ?? false;
  return {
    onDragOver: (event) => void (carriesFiles(event) && event.preventDefault()),
    onDropCapture: (event) => {
      if (!carriesFiles(event)) return;
      event.preventDefault();
      event.stopPropagation();
      onFiles([...(event.dataTransfer?.files ?? [])]);
    },
  };
}
