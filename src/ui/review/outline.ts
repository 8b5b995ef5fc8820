// What a review page is told of the course.
import type { Question } from '../../learner/review/history.ts';

export interface LessonOutline {
  id: string;
  title: string;
  questions: Omit<Question, 'lesson'>[];
  labs: { id: string; title: string }[];
}

export interface ReviewProps {
  lessons: LessonOutline[];
}

export const questionsOf = (lessons: LessonOutline[]): Question[] =>
  lessons.flatMap(({ id, questions }) => questions.map((each) => ({ ...each, lesson: id })));

export const titleOf = (lessons: LessonOutline[], id: string): string =>
  lessons.find((lesson) => lesson.id === id)?.title ?? id;
