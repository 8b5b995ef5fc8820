import { z } from 'zod';
import type { Files } from '../toolchain/types.ts';

const text = z.string().trim().min(1);

/** `lab.yaml`. docs/labs.md describes the folder around it. */
export const manifestSchema = z.strictObject({
  /** Names the task, not the topic. */
  title: text,
  /** A `program` has a `main`; a `nucleus` is a library that the host calls. */
  kind: z.enum(['program', 'nucleus']).default('program'),
  /** How much the lab leaves to the learner. */
  level: z.enum(['easy', 'medium', 'hard']),
  /** About how long it takes someone who has just read the lesson. */
  minutes: z.int().min(1).max(120),
  /** Markdown that states every signature and behaviour that is checked. */
  task: text,
  /** Markdown, from a nudge to nearly the answer. */
  hints: z.array(text).min(2),
  /** Markdown shown with the solution. */
  explanation: text,
  /** Files that the learner can read but not change. */
  locked: z.array(text).default([]),
  /** Grades in checked mode, so that undefined behaviour fails. */
  checked: z.boolean().default(false),
  /** Whole runs of the program: what it must print for an input. */
  runs: z.array(z.strictObject({ name: text, stdin: z.string(), stdout: z.string() })).default([]),
  /** Statements that must not compile against the answer, with the error codes that may say so. */
  rejects: z
    .array(
      z.strictObject({
        name: text,
        code: text,
        errors: z.array(z.string().regex(/^E\d{4}$/)).min(1),
      }),
    )
    .default([]),
  /** For each folder in `bugs/`, what the learner's tests must notice. */
  bugs: z.record(z.string(), text).default({}),
  /** For a nucleus: a front end that the panel offers beside the forms. */
  app: z.enum(['forum']).optional(),
});

type LabYaml = z.output<typeof manifestSchema>;

/** All that the page needs to show and grade a lab. */
export interface Lab extends LabYaml {
  id: string;
  starter: Files;
  solution: Files;
  /** `checks.rs`, and whatever is in `checks/`, by path from the lab's folder. */
  checks: Files;
  /** The files that each planted bug replaces. */
  bugFiles: Record<string, Files>;
}

export const rootFileOf = ({ kind }: Pick<Lab, 'kind'>): string =>
  kind === 'nucleus' ? 'src/lib.rs' : 'src/main.rs';

/** An answer as it is graded: files that are locked, or that it lacks, come from the starter. */
export function withLockedFiles(lab: Lab, answer: Files): Files {
  const fixed = Object.entries(lab.starter).filter(
    ([path]) => lab.locked.includes(path) || !(path in answer),
  );
  return { ...answer, ...Object.fromEntries(fixed) };
}
