import type { Forum } from '../../nucleus/forum/forum.ts';
import type { Stored } from '../../nucleus/forum/forum-records.ts';
import type { Session } from '../nucleus/session.ts';

export type ForumPlace =
  | { page: 'home' }
  | { page: 'subspace' | 'article'; id: number }
  | { page: 'subspace-form'; record?: Stored<'subspace'> }
  | { page: 'article-form'; subspace: number; record?: Stored<'article'> };

export interface Live {
  forum: Forum;
  /** How often it has changed. */
  changes: number;
}

/** What every page of the forum needs. It is made anew whenever the forum changes. */
export interface View {
  forum: Forum;
  session: Session;
  /** Shows a page, and puts the keyboard's focus at its start. */
  go(place: ForumPlace): void;
  /** The name that the reader last posted under. */
  author: string;
  setAuthor(author: string): void;
}

export const HOME: ForumPlace = { page: 'home' };

/** The page on which a record is shown. */
export const placeOf = (record: Stored): ForumPlace =>
  record.kind === 'comment'
    ? { page: 'article', id: record.data.article }
    : { page: record.kind, id: record.id };
