// Reads the course from content/ and labs/. Node only. Paths are relative to the project's root.
import { basename, extname } from 'node:path';
import { parse } from 'yaml';
import { listFiles, listFolders, readText } from '../common/disk.ts';
import { Problem } from '../common/problem.ts';
import { parseAs, validate } from '../common/schema.ts';
import { readLabFolder, type LabFolder } from '../labs/read.ts';
import { findIn, type Findings } from './markdown.ts';
import { lessonSchema, sheetSchema, termSchema } from './schemas.ts';
import type { LessonData, SheetData, TermData } from './schemas.ts';

interface Common extends Findings {
  /** `rust/ownership` for a lesson; for the rest, the file's or folder's name. */
  id: string;
  path: string;
}

export type Lesson = Common & LessonData & { kind: 'lesson' };
export type Term = Common & TermData & { kind: 'term'; body: string };
export type Sheet = Common & SheetData & { kind: 'sheet' };
export type LabDocument = Common & LabFolder & { kind: 'lab' };
/** Markdown that belongs to no list, such as the home page's example. */
export type Page = Common & { kind: 'page'; body: string };
export type Document = Lesson | Term | Sheet | LabDocument | Page;

const idOf = (path: string): string => basename(path, extname(path));

function splitFrontMatter(path: string): { data: unknown; body: string; whole: string } {
  const whole = readText(path);
  const [, head, body = ''] = /^---\n([^]*?)\n---\n([^]*)$/.exec(whole) ?? [];
  if (!head) throw new Problem(`${path} has no front matter.`, 'Begin it with a --- block.');
  return { data: parseAs('YAML', parse, head, path), body, whole };
}

function readLesson(path: string): Lesson {
  const { data, whole } = splitFrontMatter(path);
  const id = path.replace(/^content\/|\.mdx$/g, '');
  return {
    kind: 'lesson',
    id,
    path,
    ...validate(lessonSchema, data, path),
    ...findIn([whole], path),
  };
}

function readTerm(path: string): Term {
  const { data, body, whole } = splitFrontMatter(path);
  const term = validate(termSchema, data, path);
  return { kind: 'term', id: idOf(path), path, body, ...term, ...findIn([whole], path) };
}

function readSheet(path: string): Sheet {
  const sheet = validate(sheetSchema, parseAs('YAML', parse, readText(path), path), path);
  const parts = sheet.sections.flatMap(({ intro = '', entries }) => [
    findIn([intro], path),
    ...entries.map(({ id, summary, body = '' }) => findIn([summary, body], `${path}#${id}`)),
  ]);
  const examples = parts.flatMap((part) => part.examples);
  const terms = parts.flatMap((part) => part.terms);
  return { kind: 'sheet', id: idOf(path), path, ...sheet, examples, terms, quizzes: [], labs: [] };
}

function readLab(path: string): LabDocument {
  const folder = readLabFolder(path);
  const { id, task, hints, explanation } = folder.lab;
  const found = findIn([task, ...hints, explanation], `${path}/lab.yaml`);
  return { kind: 'lab', id, path, ...folder, ...found };
}

function readPage(path: string): Page {
  const body = readText(path);
  return { kind: 'page', id: idOf(path), path, body, ...findIn([body], path) };
}

export function readDocument(path: string): Document {
  if (path.startsWith('labs/')) return readLab(path);
  if (path.startsWith('content/glossary/')) return readTerm(path);
  if (path.startsWith('content/cheatsheets/')) return readSheet(path);
  if (path.endsWith('.mdx')) return readLesson(path);
  if (/^content\/(rust|nucleus)\//.test(path)) {
    throw new Problem(`${path} would not appear as a lesson.`, 'End its name in .mdx.');
  }
  return readPage(path);
}

export function documentPaths(): string[] {
  return [
    ...listFiles('content')
      .filter((path) => /\.(mdx?|yaml)$/.test(path))
      .map((path) => `content/${path}`),
    ...listFolders('labs').map((id) => `labs/${id}`),
  ];
}

export interface Course {
  /** In reading order: the Rust course, then the nucleus course. */
  lessons: Lesson[];
  terms: Term[];
  sheets: Sheet[];
  labs: LabDocument[];
  pages: Page[];
}

export function readCourse(): Course {
  const documents = documentPaths().map(readDocument);
  const track = ({ id }: Lesson): number => (id.startsWith('rust/') ? 0 : 1);
  return {
    lessons: documents
      .filter((each) => each.kind === 'lesson')
      .sort((a, b) => track(a) - track(b) || a.order - b.order),
    terms: documents.filter((each) => each.kind === 'term'),
    sheets: documents.filter((each) => each.kind === 'sheet').sort((a, b) => a.order - b.order),
    labs: documents.filter((each) => each.kind === 'lab'),
    pages: documents.filter((each) => each.kind === 'page'),
  };
}
