// Reads the declarations of one source file, which need not be finished.
import type { Tokens } from '../../toolchain/today/tokens.ts';
import { commaParts, isName, lineOf, startsLine } from './balanced.ts';
import {
  crateName,
  lastName,
  memberOf,
  type DeclaredItems,
  type DeclaredMember,
  type ItemKind,
} from './declared.ts';

/** What is around the cursor. */
export interface Surroundings {
  module: string;
  /** The headers of the impl or trait and of the function, outermost first. */
  headers: string[];
  /** Where a new `use` goes: after the module's last one, or else before its first item. */
  usePlace: { offset: number; afterUse: boolean };
}

interface Declaration {
  keyword: string;
  name: string;
  attributes: string;
  isPublic: boolean;
  /** Indexes: its first token after `pub`, its keyword, and the `{`, `;` or `=` after its header. */
  from: number;
  at: number;
  body: number;
  end: number;
}

const KEYWORD = /^(mod|use|struct|enum|union|trait|type|impl|fn|const|static|macro_rules)$/;
const BEGINS_ITEM = /^(pub|mod|use|struct|enum|trait|impl|fn|let|#)$/;
const KINDS: Record<string, ItemKind> = { const: 'constant', static: 'constant' };

/** Goes past the attributes and the `pub` at `index`. */
function leadOf(
  tokens: Tokens,
  index: number,
): Pick<Declaration, 'attributes' | 'isPublic' | 'from'> {
  let from = index;
  while (tokens.text(from) === '#') {
    from = tokens.after(from + (tokens.text(from + 1) === '!' ? 2 : 1));
  }
  const attributes = lineOf(tokens, index, from);
  const isPublic = tokens.text(from) === 'pub';
  if (isPublic) from = tokens.text(from + 1) === '(' ? tokens.after(from + 1) : from + 1;
  return { attributes, isPublic, from };
}

function declarationsIn(tokens: Tokens, start: number, limit: number): Declaration[] {
  const found: Declaration[] = [];
  for (let index = start; index < limit;) {
    const lead = leadOf(tokens, index);
    let at = lead.from;
    const isQualifier = (): boolean =>
      /^(async|unsafe|extern|".*)$/.test(tokens.text(at)) ||
      (tokens.text(at) === 'const' && /^(fn|unsafe|async|extern)$/.test(tokens.text(at + 1)));
    while (isQualifier()) at += 1;
    const keyword = tokens.text(at);
    const name = tokens.text(
      at + (keyword === 'macro_rules' || tokens.text(at + 1) === 'mut' ? 2 : 1),
    );
    const mayBegin =
      index === start || startsLine(tokens, index) || /^[;}]$/.test(tokens.text(index - 1));
    if (!mayBegin || !KEYWORD.test(keyword) || !(isName(name) || /^(use|impl)$/.test(keyword))) {
      index = tokens.after(index);
      continue;
    }
    const hasBlock = !/^(use|type|const|static)$/.test(keyword);
    const stop = hasBlock ? /^[{;]$/ : keyword in KINDS ? /^[=;]$/ : /^;$/;
    let body = at + 1;
    const isCutShort = (): boolean =>
      body >= limit || (BEGINS_ITEM.test(tokens.text(body)) && startsLine(tokens, body));
    while (!isCutShort() && !stop.test(tokens.text(body))) body = tokens.after(body);
    index = isCutShort() ? body : tokens.after(body);
    found.push({ ...lead, keyword, name, at, body, end: index });
  }
  return found;
}

class SourceReader {
  readonly #tokens: Tokens;
  readonly #found: DeclaredItems;
  readonly #cursor: number;
  around?: Surroundings;

  constructor(tokens: Tokens, found: DeclaredItems, cursor: number) {
    this.#tokens = tokens;
    this.#found = found;
    this.#cursor = cursor;
  }

  #inside({ body }: Declaration): Declaration[] {
    const close = this.#tokens.text(body) === '{' ? this.#tokens.at(body).close : undefined;
    return declarationsIn(this.#tokens, body + 1, close ?? 0);
  }

  #holdsCursor(from: number, end: number): boolean {
    const tokens = this.#tokens;
    return tokens.at(from).start < this.#cursor && this.#cursor <= tokens.at(end - 1).start;
  }

  #header({ from, body }: Declaration): string {
    return lineOf(this.#tokens, from, body);
  }

  readModule(module: string, start: number, limit: number): void {
    const tokens = this.#tokens;
    const all = declarationsIn(tokens, start, limit);
    if (!this.around || this.#holdsCursor(start - 1, limit + 1)) {
      const last = all.findLast(
        ({ keyword, end }) => keyword === 'use' && tokens.text(end - 1) === ';',
      );
      let first = start;
      while (tokens.text(first) === '#' && tokens.text(first + 1) === '!')
        first = tokens.after(first + 2);
      const top = first > 0 ? tokens.at(first - 1).end : 0;
      // Inner documentation has to stay before every item.
      const inner = /^(\s*\/\/.*)*\s*\/\/!.*/.exec(
        tokens.source.slice(top, tokens.at(first).start),
      );
      const offset = last ? tokens.at(last.end - 1).end : top + (inner?.[0].length ?? 0);
      this.around = { module, headers: [], usePlace: { offset, afterUse: last !== undefined } };
    }
    for (const each of all) this.#read(each, module);
  }

  #read(declaration: Declaration, module: string): void {
    const { keyword, attributes, at, body, end } = declaration;
    const signature = this.#header(declaration);
    let { name, isPublic } = declaration;
    if (keyword === 'use') return this.#readUse(at + 1, body, [], module, isPublic);
    if (keyword !== 'mod' && this.#holdsCursor(at, end)) this.around?.headers.push(signature);
    const members = this.#membersOf(declaration, module);
    if (keyword === 'impl')
      return void this.#found.impls.push({ header: signature, module, members });
    if (attributes.includes('doc(hidden)')) return;

    let [kind, home] = [KINDS[keyword] ?? (keyword as ItemKind), module];
    if (keyword === 'macro_rules') {
      [kind, name, isPublic] = ['macro', `${name}!`, attributes.includes('macro_export')];
      if (isPublic) home = crateName(module);
    }
    const path = `${home}::${name}`;
    this.#found.items.push({ kind, name, path, module: home, signature, isPublic, members });
    if (keyword === 'mod' && this.#tokens.text(body) === '{')
      this.readModule(path, body + 1, end - 1);
    if (keyword === 'fn') this.#enter(declaration, module);
    for (const [, traits = ''] of attributes.matchAll(/\bderive\(([^)]*)\)/g)) {
      const generics = /^\w+ \w+<(.*?)>/.exec(signature)?.[1]?.split(',') ?? [];
      const types = generics.flatMap((each) => /^ ?(?:const )?(\w+)/.exec(each)?.[1] ?? []);
      for (const trait of traits.match(/[\w:]+/g) ?? []) {
        // A derive needs no `use` of its trait, so the trait is looked for everywhere.
        const wanted = `derived::${lastName(trait)}`;
        const header = `impl<${types.map((type) => `${type}: ${wanted}`).join()}> ${wanted} for ${name}<${types.join()}>`;
        this.#found.impls.push({ header, module, members: [] });
      }
    }
  }

  /** What a function declares counts as its module's, while the cursor is in that function. */
  #enter(declaration: Declaration, module: string): void {
    if (!this.#holdsCursor(declaration.body, declaration.end)) return;
    for (const each of this.#inside(declaration)) this.#read(each, module);
  }

  #membersOf(declaration: Declaration, module: string): DeclaredMember[] {
    const tokens = this.#tokens;
    const { keyword, at, body } = declaration;
    if (keyword === 'impl' || keyword === 'trait') {
      return this.#inside(declaration).flatMap((each) => {
        const signature = this.#header(each);
        if (this.#holdsCursor(each.at, each.end)) this.around?.headers.push(signature);
        this.#enter(each, module);
        if (each.attributes.includes('doc(hidden)')) return [];
        const member = memberOf(signature, each.isPublic || keyword === 'trait');
        return [{ ...member, required: tokens.text(each.body) === ';' }];
      });
    }
    if (!/^(struct|enum|union)$/.test(keyword)) return [];
    const isTuple = tokens.text(body) !== '{';
    const open = isTuple ? tokens.seek(at, /^[(;]$/) : body;
    return commaParts(tokens, open + 1, tokens.at(open).close ?? 0).map(([start, to], position) => {
      const { from, isPublic } = leadOf(tokens, start);
      const text = (isTuple ? `${position}: ` : '') + lineOf(tokens, from, to);
      return memberOf(text, isPublic || keyword === 'enum');
    });
  }

  #readUse(from: number, to: number, prefix: string[], module: string, isPublic: boolean): void {
    const tokens = this.#tokens;
    const names = [...prefix];
    let at = from;
    for (; at < to && !/^(as|\{|\*)$/.test(tokens.text(at)); at += 1) {
      const text = tokens.text(at);
      if (isName(text) && (text !== 'self' || names.length === 0)) names.push(text);
    }
    const next = at < to ? tokens.text(at) : '';
    if (next === '{') {
      for (const [start, end] of commaParts(tokens, at + 1, tokens.after(at) - 1)) {
        this.#readUse(start, end, names, module, isPublic);
      }
    } else if (names.length > 0 && tokens.text(to - 1) !== '::') {
      const name = next === 'as' ? tokens.text(at + 1) : next || (names.at(-1) ?? '');
      this.#found.uses.push({ module, name, target: names.join('::'), isPublic });
    }
  }
}

/** Adds the file's declarations to `found`. `cursor` is an offset in it. */
export function readSource(
  tokens: Tokens,
  module: string,
  found: DeclaredItems,
  cursor = -1,
): Surroundings {
  const reader = new SourceReader(tokens, found, cursor);
  reader.readModule(module, 0, tokens.all.length);
  return reader.around as Surroundings;
}
