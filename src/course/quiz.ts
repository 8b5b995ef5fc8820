// A `quiz` fence. An option that says what the program does is held to it by running the program.
import { z } from 'zod';
import { hashOf } from '../common/cache.ts';
import { validate } from '../common/schema.ts';
import { makeExample, parseFlags, type Example, type Flags } from './example.ts';
import type { Output } from './output.ts';

const text = z.string().trim().min(1);

const optionSchema = z
  .strictObject({
    /** Markdown. Without it, the label is made from the claim. */
    text: text.optional(),
    prints: z.string().optional(),
    compiles: z.literal(true).optional(),
    /** `true`, or an error code. The right answer gives the code. */
    error: z.union([z.literal(true), text]).optional(),
    /** `true`, or words of the message. The right answer gives the words. */
    panics: z.union([z.literal(true), text]).optional(),
    correct: z.boolean().default(false),
    /** Markdown: why this is right, or which belief makes it tempting. */
    why: text,
  })
  .refine(
    ({ text, prints, compiles, error, panics }) =>
      (text ?? prints ?? compiles ?? error ?? panics) !== undefined,
    'needs one of text, prints, compiles, error and panics',
  )
  .refine(
    ({ correct, error, panics }) => !correct || (error !== true && panics !== true),
    'the right answer must name its error code or the words of its panic',
  );

const quizSchema = z.strictObject({
  /** Unique in the course and never changed: answers are saved under it. */
  id: z.string().regex(/^[a-z0-9-]+$/),
  question: text,
  program: text.optional(),
  /** Example flags for the program, where the right option's claim does not give them. */
  flags: z.string().default(''),
  /** Whether the placement test asks it too. */
  placement: z.boolean().default(false),
  options: z
    .array(optionSchema)
    .min(2)
    .refine((all) => all.filter(({ correct }) => correct).length === 1, 'exactly one is correct'),
});

export type QuizOption = z.output<typeof optionSchema>;

export interface Quiz extends z.output<typeof quizSchema> {
  example?: Example;
}

export function makeQuiz(data: unknown, origin: string): Quiz {
  const quiz = validate(quizSchema, data, origin);
  if (!quiz.program) return quiz;
  const { error, panics } = quiz.options.find(({ correct }) => correct) ?? {};
  const flags: Flags = {
    ...parseFlags(quiz.flags, origin),
    ...(typeof error === 'string' && { error }),
    ...(typeof panics === 'string' && { panics }),
  };
  return { ...quiz, example: makeExample(quiz.program, flags, origin) };
}

/** What an answer is saved as. It also sets the order that the options are shown in. */
export function optionKey({ id }: Quiz, option: QuizOption): string {
  const { text, prints, compiles, error, panics } = option;
  return hashOf([id, text, prints, compiles, error, panics]).slice(0, 8);
}

/** Whether the option's claim is true of the run. An option that is only text has none. */
function holds(option: QuizOption, output: Output): boolean | undefined {
  if (option.prints !== undefined) {
    return output.result === 'ok' && output.stdout?.trim() === option.prints.trim();
  }
  if (option.compiles) return output.result !== 'compile-error';
  if (option.error) {
    const named = option.error === true || output.compiler?.includes(option.error) === true;
    return output.result === 'compile-error' && named;
  }
  if (!option.panics) return undefined;
  const named = option.panics === true || output.stderr?.includes(option.panics) === true;
  return output.result === 'panic' && named;
}

export function quizFaults(quiz: Quiz, output: Output): string[] {
  return quiz.options.flatMap((option, index) => {
    const truth = holds(option, output);
    if (truth === undefined || truth === option.correct) return [];
    const state = truth ? 'true but not marked correct' : 'marked correct but false';
    return [`option ${index + 1} is ${state}. The run gave ${JSON.stringify(output)}`];
  });
}
