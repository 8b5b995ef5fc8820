// The front matter of lessons and terms, and the shape of a cheatsheet.
import { z } from 'zod';

const text = z.string().trim().min(1);
const id = z.string().regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, 'use lower-case words joined by hyphens');
const lessonId = z.string().regex(/^(rust|nucleus)\/[a-z0-9-]+$/, 'write it as rust/ownership');

export const lessonSchema = z.strictObject({
  title: text,
  /** One plain sentence, for lists and search. */
  description: text,
  /** The heading that it stands under in the sidebar. */
  part: text,
  /** Its place in its course. */
  order: z.number(),
  /** Markdown: what the reader can do afterwards. */
  goals: z.array(text).min(2),
});

export const FIELDS = {
  language: 'The language',
  memory: 'Ownership and memory',
  community: 'Compiler and community',
  nuclei: 'Nuclei',
  historical: 'Before Rust 1.0',
} as const;

export type TermField = keyof typeof FIELDS;

export const termSchema = z
  .strictObject({
    term: text,
    /** One sentence that stands alone. Markdown, but only code spans. */
    definition: text,
    field: z.enum(Object.keys(FIELDS) as [TermField]),
    /** Other names, spellings and abbreviations. */
    aliases: z.array(text).default([]),
    /** Ids of other terms. */
    related: z.array(id).default([]),
    lesson: lessonId.optional(),
    /** Ids of the terms that took a historical one's place. */
    replacedBy: z.array(id).default([]),
    /** An everyday word, such as "move": lessons link it by hand, never automatically. */
    everyday: z.boolean().default(false),
  })
  .refine(({ field, replacedBy }) => (field === 'historical') === replacedBy.length > 0, {
    path: ['replacedBy'],
    error: 'is for historical terms, and each of them needs it',
  })
  .refine(({ field, lesson }) => lesson || field === 'historical' || field === 'community', {
    path: ['lesson'],
    error: 'name the lesson that teaches it',
  });

const entrySchema = z.strictObject({
  /** Its anchor. Unique in the sheet and never changed. */
  id,
  /** Inline Markdown. */
  title: text,
  /** Inline Markdown: the answer, in a sentence or two. */
  summary: text,
  /** Markdown, usually an example. */
  body: text.optional(),
  /** Other names that people know it by. */
  aliases: z.array(text).default([]),
  lesson: lessonId.optional(),
  /** In a section whose entries have both, they are also laid out as a from-to grid. */
  from: text.optional(),
  to: text.optional(),
});

export const sheetSchema = z.strictObject({
  title: text,
  description: text,
  order: z.number(),
  sections: z
    .array(
      z.strictObject({ title: text, intro: text.optional(), entries: z.array(entrySchema).min(1) }),
    )
    .min(1),
});

export type LessonData = z.output<typeof lessonSchema>;
export type TermData = z.output<typeof termSchema>;
export type SheetData = z.output<typeof sheetSchema>;
export type SheetEntry = z.output<typeof entrySchema>;
