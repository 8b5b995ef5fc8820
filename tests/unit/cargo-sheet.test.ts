import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { readText } from '../../src/common/disk.ts';

const sheet = parse(readText('content/cheatsheets/cargo.yaml')) as {
  sections: { entries: { id: string; title: string; lesson: string }[] }[];
};

/** `name` stands for any argument, and `[lints]` is written as `[lints.rust]`. */
const commandsIn = (title: string) =>
  [...title.matchAll(/`([^`]+)`/g)].map(([, code = '']) => code.replace(/ name$|\]+$/, ''));

test('each entry of the Cargo sheet links to a lesson that mentions its command', () => {
  const entries = sheet.sections
    .flatMap(({ entries }) => entries)
    .filter(({ title }) => commandsIn(title).length > 0);
  const astray = entries.filter(({ title, lesson }) => {
    const text = readText(`content/${lesson}.mdx`);
    return !commandsIn(title).some((command) => text.includes(command));
  });
  expect(entries.length).toBeGreaterThan(30);
  expect(astray.map(({ id }) => id)).toEqual([]);
});
