// The labelled queries, and the built site's search as Node can call it.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'yaml';
import { readText } from '../../src/common/disk.ts';
import { openSearch } from '../../src/search/search.ts';

export interface Query {
  kind: string;
  text: string;
  right: string[];
  heldOut: boolean;
}

const byKind: Record<string, Record<string, string[]>> = parse(
  readText('tests/search/queries.yaml'),
);

export const QUERIES: Query[] = Object.entries(byKind)
  .flatMap(([kind, queries]) =>
    Object.entries(queries).map(([text, right]) => ({ kind, text, right })),
  )
  .map((query, at) => ({ ...query, heldOut: at % 3 === 2 }));

/** Whole questions in a newcomer's words. Ranking was tuned on the first file, and not the second. */
export const QUESTION_SETS = ['tuning.yaml', 'questions.yaml'].map((file) => {
  const labels: Record<string, string[]> = parse(readText(`tests/search/${file}`));
  const heldOut = file === 'questions.yaml';
  const questions = Object.entries(labels).map(([text, right]): Query => ({
    kind: file,
    text,
    right,
    heldOut,
  }));
  return { file, questions };
});

export const isAnswered = ({ right }: Query, routes: string[], within = 3) =>
  routes.slice(0, within).some((route) => right.includes(route));

export const importFile = (path: string) =>
  import(/* @vite-ignore */ pathToFileURL(resolve(path)).href);

/** `url` is where the folder `site` is being served. */
export const searchOf = (site: string, url: string) =>
  openSearch(`${url}search/`, () => importFile(`${site}/search/pagefind.js`));
