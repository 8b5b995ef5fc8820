// The choices that every editor shares, in every tab.
import { signal } from '@preact/signals';
import { store } from '../learner-store.ts';

const KEY = 'editor-settings';

export interface EditorSettings {
  types: boolean;
  vim: boolean;
}

function stored(): EditorSettings {
  const { types, vim } = Object(store.get(KEY)) as Record<string, unknown>;
  return { types: types === true, vim: vim === true };
}

export const editorSettings = signal(stored());
store.watch((key) => {
  if (key === KEY || key === undefined) editorSettings.value = stored();
});

export function toggleSetting(name: keyof EditorSettings): void {
  const now = editorSettings.peek();
  store.set(KEY, { ...now, [name]: !now[name] });
}
