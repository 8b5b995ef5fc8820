// The course, read once for the whole build.
import { slug } from 'github-slugger';
import { Problem } from '../common/problem.ts';
import { readCourse, type Course, type LabDocument, type Lesson } from '../course/content.ts';
import { optionKey, type Quiz } from '../course/quiz.ts';
import { outputsPaths, readOutputs, type Outputs } from '../course/recorded.ts';

/** A page on the way through the course. Its id is its route, without the outer slashes. */
export interface Stop {
  id: string;
  title: string;
}

export interface Part {
  title: string;
  lessons: Lesson[];
  /** Absent where its lessons have no quiz. */
  review?: Stop;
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
  const all = lessonsOf(track);
  return [...new Set(all.map(({ part }) => part))].map((title) => {
    const lessons = all.filter(({ part }) => part === title);
    const review = { id: `review/${track}/${slug(title)}`, title: `Review: ${title}` };
    return { title, lessons, ...(lessons.some(({ quizzes }) => quizzes.length > 0) && { review }) };
  });
}

export const allParts = (): Part[] => (Object.keys(TRACKS) as Track[]).flatMap(partsOf);

export function neighboursOf(id: string): Record<'Previous' | 'Next', Stop | undefined> {
  const parts = allParts();
  const stops = course.lessons.flatMap((lesson): Stop[] => {
    const review = parts.find(({ lessons }) => lessons.at(-1) === lesson)?.review;
    return review ? [lesson, review] : [lesson];
  });
  const at = stops.findIndex((stop) => stop.id === id);
  return { Previous: stops[at - 1], Next: stops[at + 1] };
}

export const lessonById = (id: string | undefined): Lesson | undefined =>
  course.lessons.find((lesson) => lesson.id === id);

export function labById(id: string): LabDocument {
  const found = course.labs.find((lab) => lab.id === id);
  if (!found) throw new Problem(`There is no lab "${id}".`, `Add labs/${id}/, or correct the id.`);
  return found;
}

export const wrongKeys = (quiz: Quiz): string[] =>
  quiz.options.filter(({ correct }) => !correct).map((option) => optionKey(quiz, option));

const quizStep = (quiz: Quiz): string => [`quiz:${quiz.id}`, ...wrongKeys(quiz)].join('!');

/** What a learner does to finish a lesson, in the form that `isStepDone` reads. */
export function stepsOf({ id, labs, quizzes }: Lesson): string {
  const steps = [...labs.map((lab) => `lab:${lab}`), ...quizzes.map(quizStep)];
  return steps.length > 0 ? steps.join(' ') : `read:${id}`;
}
