// The course, read once for the whole build.
import { Problem } from '../common/problem.ts';
import { readCourse, type Course, type LabDocument, type Lesson } from '../course/content.ts';
import { optionKey, type Quiz } from '../course/quiz.ts';
import { outputsPaths, readOutputs, type Outputs } from '../course/recorded.ts';

export interface Part {
  title: string;
  lessons: Lesson[];
}

export const TRACKS = { rust: 'Rust', nucleus: 'Nuclei' } as const;
export type Track = keyof typeof TRACKS;

// Astro loads this module twice, for its configuration and for the pages.
const shared = globalThis as { nucleusLabCourse?: Course; nucleusLabBuild?: object };
export const course: Course = (shared.nucleusLabCourse ??= readCourse());

/** Filled in once the toolchain is packed. */
export const thisBuild: { cratesLeftOut?: string } = (shared.nucleusLabBuild ??= {});

export const outputs: Outputs = Object.assign({}, ...outputsPaths().map(readOutputs));

export const lessonsOf = (track: Track): Lesson[] =>
  course.lessons.filter(({ id }) => id.startsWith(`${track}/`));

export function partsOf(track: Track): Part[] {
  const lessons = lessonsOf(track);
  return [...new Set(lessons.map(({ part }) => part))].map((title) => ({
    title,
    lessons: lessons.filter(({ part }) => part === title),
  }));
}

export const lessonById = (id: string | undefined): Lesson | undefined =>
  course.lessons.find((lesson) => lesson.id === id);

export function labById(id: string): LabDocument {
  const found = course.labs.find((lab) => lab.id === id);
  if (!found) throw new Problem(`There is no lab "${id}".`, `Add labs/${id}/, or correct the id.`);
  return found;
}

function quizStep(quiz: Quiz): string {
  const wrong = quiz.options.filter(({ correct }) => !correct);
  return [`quiz:${quiz.id}`, ...wrong.map((option) => optionKey(quiz, option))].join('!');
}

/** What a learner does to finish a lesson, in the form that `isStepDone` reads. */
export function stepsOf({ id, labs, quizzes }: Lesson): string {
  const steps = [...labs.map((lab) => `lab:${lab}`), ...quizzes.map(quizStep)];
  return steps.length > 0 ? steps.join(' ') : `read:${id}`;
}
