// The script that is written into each page's head. It runs before the first paint, and long before
// start.ts, which waits until the whole page has been parsed.
import { THEME_KEY } from './theme.ts';

/**
 * Sets the theme, so that the page never flashes in the wrong one. Also notes a wish to search in
 * `data-search` on `<html>`, with whatever is typed until the search dialog takes it from there.
 */
export const EARLY_SCRIPT = `{
const d = document.documentElement.dataset;
d.script = '';
try {
  const theme = localStorage.getItem('${THEME_KEY}');
  if (theme) d.theme = theme;
} catch {}
addEventListener('click', (e) => {
  if (e.target.closest?.('[data-action="search"]')) d.search ??= '';
  else delete d.search;
}, true);
addEventListener('keydown', (e) => {
  const chord = e.ctrlKey || e.metaKey;
  if (e.defaultPrevented || !e.key) return;
  if (chord && !e.shiftKey && !e.altKey && e.key.toLowerCase() === 'k') d.search ??= '';
  else if (chord || d.search === undefined) return;
  else if (e.key === 'Escape') delete d.search;
  else if (e.key === 'Backspace') d.search = d.search.slice(0, -1);
  else if (e.key.length === 1) d.search += e.key;
  else return;
  e.preventDefault();
});
}`.replace(/\n */g, '');
