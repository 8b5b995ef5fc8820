import MiniSearch from 'minisearch';
import { nameOf, type ForumKind, type Stored, type ForumTarget } from './forum-records.ts';

export interface Hit {
  record: Stored;
  /** The record's own words that matched, in lower case. */
  terms: string[];
}

/** The banner and the link are shown but not searched. */
const FIELDS = ['title', 'slug', 'description', 'content', 'author'];

const documentOf = (record: Stored): object => ({ ...record.data, id: nameOf(record) });

/** The copy that the front end reads. Both of its writes are idempotent. */
export class SearchIndex {
  readonly #records = new Map<string, Stored>();
  readonly #words = new MiniSearch<object>({
    fields: FIELDS,
    tokenize: (text) => text.split(/[^\p{L}\p{M}\p{N}]+/u),
    searchOptions: { prefix: true, fuzzy: 0.2, combineWith: 'AND', boost: { title: 3 } },
  });

  get size(): number {
    return this.#records.size;
  }

  put(record: Stored): void {
    this.remove(record);
    this.#records.set(nameOf(record), record);
    this.#words.add(documentOf(record));
  }

  remove(target: ForumTarget): void {
    const old = this.#records.get(nameOf(target));
    if (old) this.#words.remove(documentOf(old));
    this.#records.delete(nameOf(target));
  }

  get<K extends ForumKind>(kind: K, id: number): Stored<K> | undefined {
    return this.#records.get(nameOf({ kind, id })) as Stored<K> | undefined;
  }

  /** Heaviest first. Among equals, the newest article leads, and the oldest of the other kinds. */
  all<K extends ForumKind>(kind: K): Stored<K>[] {
    const direction = kind === 'article' ? -1 : 1;
    return [...this.#records.values()]
      .filter((record) => record.kind === kind)
      .sort((a, b) => b.data.weight - a.data.weight || direction * (a.id - b.id)) as Stored<K>[];
  }

  articlesIn(subspace: number): Stored<'article'>[] {
    return this.all('article').filter(({ data }) => data.subspace === subspace);
  }

  commentsOn(article: number): Stored<'comment'>[] {
    return this.all('comment').filter(({ data }) => data.article === article);
  }

  /** Best first. */
  search(query: string): Hit[] {
    return this.#words.search(query).flatMap(({ id, terms }) => {
      const record = this.#records.get(id as string);
      return record ? [{ record, terms }] : [];
    });
  }
}
