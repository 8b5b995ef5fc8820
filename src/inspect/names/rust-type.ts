// Types and the headers of declarations, read from source or from what rustc prints.
import { Tokens } from '../../toolchain/today/tokens.ts';
import { afterAngles, commaParts, isName } from './balanced.ts';

/**
 * `name` is a path, or one of `&`, `&mut`, `*const`, `*mut`, `[]`, `[;]`, `()`, `fn`, `{closure}`,
 * `_` for unknown, and `(..)` for a tuple of any length. The arguments of `dyn` and `impl` are
 * their traits. `::Item` is that associated type of its argument, and `=Item` says what it is.
 */
export interface RustType {
  name: string;
  args: RustType[];
}

export const named = (name: string, ...args: RustType[]): RustType => ({ name, args });
export const UNKNOWN = named('_');

export type Bound = [subject: RustType, trait: RustType];

export interface Header {
  parameters: string[];
  bounds: Bound[];
  /** Those of an impl. `subject` is also what an alias stands for. */
  trait?: RustType;
  subject?: RustType;
}

const LITERALS: Record<string, string> = { integer: 'i32', float: 'f64', closure: '{closure}' };

class TypeReader {
  readonly tokens: Tokens;
  at = 0;

  constructor(text: string) {
    this.tokens = new Tokens(text);
  }

  get next(): string {
    return this.tokens.text(this.at);
  }

  take(text: string): boolean {
    if (this.next !== text) return false;
    this.at += 1;
    return true;
  }

  /** Reads each part of the list that opens here, and goes past its end. */
  list<Part>(read: () => Part[]): Part[] {
    const { tokens, at } = this;
    const end = this.next === '<' ? afterAngles(tokens, at) : tokens.after(at);
    const parts = commaParts(tokens, at + 1, end - 1).flatMap(([from]) => {
      this.at = from;
      return this.next.startsWith("'") ? [] : read();
    });
    this.at = end;
    return parts;
  }

  #skipBinder(): void {
    if (this.next === 'for') this.at = afterAngles(this.tokens, this.at + 1);
  }

  traits(): RustType[] {
    const found: RustType[] = [];
    do {
      const relaxed = this.take('?');
      const trait = this.type();
      if (!relaxed && trait !== UNKNOWN) found.push(trait);
    } while (this.take('+'));
    return found;
  }

  type(): RustType {
    this.#skipBinder();
    const [first, start] = [this.next, this.at];
    if (first === '(') {
      const parts = this.list(() => [this.next === '..' ? named('..') : this.type()]);
      const [only = UNKNOWN] = parts;
      if (parts.at(-1)?.name === '..') return named('(..)', only);
      const isTuple = parts.length !== 1 || this.tokens.text(this.at - 2) === ',';
      return isTuple ? named('()', ...parts) : only;
    }
    if (first === '::' || (isName(first) && !/^(_|dyn|impl|fn|unsafe|extern)$/.test(first))) {
      return this.#path();
    }
    this.at += 1;
    switch (first) {
      case '&':
      case '&&': {
        if (this.next.startsWith("'")) this.at += 1;
        const reference = named(this.take('mut') ? '&mut' : '&', this.type());
        return first === '&' ? reference : named('&', reference);
      }
      case '*':
        return named(`*${this.tokens.text(this.at++)}`, this.type());
      case '[': {
        const element = this.type();
        const name = this.next === ';' ? '[;]' : '[]';
        this.at = this.tokens.after(start);
        return named(name, element);
      }
      case '{': {
        const name = LITERALS[this.next];
        this.at = this.tokens.after(start);
        return name ? named(name) : UNKNOWN;
      }
      case '<': {
        const owner = this.type();
        this.at = afterAngles(this.tokens, start) + 2;
        return named(`::${this.tokens.text(this.at - 1)}`, owner);
      }
      case 'dyn':
      case 'impl':
        return named(first, ...this.traits());
      case 'fn':
      case 'unsafe':
      case 'extern':
        this.at = this.tokens.seek(this.at, /^\($/);
        this.#skipCall();
        return named('fn');
      default:
        return UNKNOWN;
    }
  }

  #skipCall(): void {
    this.at = this.tokens.after(this.at);
    if (this.take('->')) this.type();
  }

  #path(): RustType {
    const names: string[] = [];
    let args: RustType[] = [];
    this.take('::');
    do {
      if (isName(this.next)) names.push(this.tokens.text(this.at++));
      if (this.next === '<') args = this.list(() => [this.#argument()]);
      // What is declared inside a closure or a method has `{closure#0}` or `<impl T>` in its path.
      else if (this.next === '{' && this.tokens.text(this.at - 1) === '::') {
        this.at = this.tokens.after(this.at);
      }
    } while (this.take('::'));
    if (this.next === '(') this.#skipCall();
    return named(names.join('::'), ...args);
  }

  #argument(): RustType {
    if (this.tokens.text(this.at + 1) !== '=') return this.type();
    const name = this.next;
    this.at += 2;
    return named(`=${name}`, this.type());
  }

  boundsOn(subject: RustType): Bound[] {
    return this.take(':') ? this.traits().map((trait) => [subject, trait]) : [];
  }
}

export const readType = (text: string): RustType => new TypeReader(text).type();

/** Takes a declaration without its body. A trait's supertraits are bounds on `Self`. */
export function readHeader(text: string): Header {
  const reader = new TypeReader(text);
  const { tokens } = reader;
  const header: Header = { parameters: [], bounds: [] };
  reader.at = tokens.seek(0, /^(impl|fn|struct|enum|union|trait|type)$/);
  const keyword = reader.next;
  reader.at += keyword === 'impl' ? 1 : 2;
  if (reader.next === '<') {
    header.bounds = reader.list(() => {
      const isConstant = reader.take('const');
      const name = tokens.text(reader.at++);
      header.parameters.push(name);
      return isConstant ? [] : reader.boundsOn(named(name));
    });
  }
  if (keyword === 'trait') header.bounds.push(...reader.boundsOn(named('Self')));
  if (keyword === 'impl' || (keyword === 'type' && reader.take('='))) {
    header.subject = reader.type();
    if (reader.take('for')) [header.trait, header.subject] = [header.subject, reader.type()];
  }
  const clauses = tokens.seek(reader.at, /^where$/) + 1;
  for (const [from] of commaParts(tokens, clauses, tokens.all.length)) {
    reader.at = from;
    header.bounds.push(...reader.boundsOn(reader.type()));
  }
  return header;
}

export const sameType = (a: RustType, b: RustType): boolean =>
  a.name === b.name && a.args.every((arg, at) => sameType(arg, b.args[at] ?? arg));

/** A type as rustc prints it, without the paths and places that a reader does not write. */
export const shortened = (printed: string): string =>
  printed
    .replace(/\{(closure|async block|async closure)[^{}]*@[^{}]*\}/g, '{$1}')
    .replace(/\((dyn [^()]*?) \+ '\w+\)/g, '$1')
    .replace(/(?<![\w>])(?:(?:[a-z_]\w*|\{closure#\d+\})::)+/g, '');
