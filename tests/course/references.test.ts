import { expect, test } from 'vitest';
import { documentPaths, readCourse } from '../../src/course/content.ts';
import { outputsPath, outputsPaths } from '../../src/course/recorded.ts';
import { referenceFaults } from '../../src/course/references.ts';

const course = readCourse();

test('every lesson, lab and term that is named exists', () => {
  expect(referenceFaults(course)).toEqual([]);
});

test('a link to a missing term is a fault', () => {
  const lessons = [{ ...course.lessons[0]!, terms: ['no-such-term'] }, ...course.lessons.slice(1)];
  expect(referenceFaults({ ...course, lessons })).toEqual([
    expect.stringContaining('no glossary term "no-such-term"'),
  ]);
});

test('no recorded output outlives its document', () => {
  const expected = new Set(documentPaths().map(outputsPath));
  expect(outputsPaths().filter((path) => !expected.has(path))).toEqual([]);
});

test('every Rust lesson has practice', () => {
  const thin = course.lessons.filter(
    ({ id, labs, quizzes }) => id.startsWith('rust/') && (labs.length < 2 || quizzes.length < 2),
  );
  expect(thin.map(({ id }) => id)).toEqual([]);
});

test('the placement test has a dozen questions, each from another Rust lesson', () => {
  const lessons = course.lessons.flatMap(({ id, quizzes }) =>
    quizzes.filter(({ placement }) => placement).map(() => id),
  );
  expect(lessons).toHaveLength(12);
  expect(new Set(lessons.filter((id) => id.startsWith('rust/'))).size).toBe(12);
});
