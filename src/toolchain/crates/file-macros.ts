// Plans the calls of published macros in one file, and writes their answers into it.
import { Rewriter, type Range, type Rewritten } from '../../common/rewrite.ts';
import type { Asset } from '../manifest.ts';
import type { Token, Tokens } from '../today/tokens.ts';
import { MacroInput, inOneLine, laidOut, type MacroAnswer, type PlacedToken } from './call.ts';
import type { Macro } from './crate-list.ts';
import { attributeRuns, itemEnd, listAt, memberEnd, rangeOf, wordsOf } from './items.ts';
import type { Attribute, AttributeRun, Stretch } from './items.ts';
import type { MacroCall } from './macro-runner.ts';

export type RunnableMacro = Macro & { program: Asset };

/** The macro that a path means, given as its words with spaces between. */
export type FindMacro = (path: string, kind: 'derive' | 'attribute') => RunnableMacro | undefined;

/** Legal wherever an attribute is, and does nothing. */
const NO_ATTRIBUTE = 'cfg(all())';
/** A derive is run once for each way that the conditions inside its item can come out. */
const MOST_CONDITIONS = 5;

const errorCall = (message: string): string => `compile_error!{${JSON.stringify(message)}}`;

export class FileMacros {
  readonly calls: MacroCall[] = [];
  readonly #tokens: Tokens;
  readonly #runs: AttributeRun[];
  readonly #out: Rewriter;
  readonly #readable: boolean;
  readonly #writers: ((answerOf: (call: MacroCall) => MacroAnswer) => void)[] = [];

  /** Every line keeps its number, unless the result is to be `readable`. */
  constructor(tokens: Tokens, find: FindMacro, readable: boolean) {
    this.#tokens = tokens;
    this.#readable = readable;
    this.#out = new Rewriter(tokens.source, []);
    this.#runs = attributeRuns(tokens);
    for (const run of this.#runs) {
      this.#derives(run, find);
      for (const attribute of run.attributes) {
        const path = { from: attribute.from, to: tokens.seek(attribute.from, /^[(,=]$/) };
        const macro = find(wordsOf(tokens, path), 'attribute');
        if (!macro) continue;
        this.#attribute(run, attribute, path, macro);
        break;
      }
    }
  }

  finish(answerOf: (call: MacroCall) => MacroAnswer): Rewritten {
    for (const write of this.#writers) write(answerOf);
    return this.#out.finish();
  }

  /** `write` is given the macro's tokens, or an error in their place. */
  #call(
    { program, name }: RunnableMacro,
    parts: (Token | string)[],
    write: (tokens: PlacedToken[]) => void,
  ): void {
    const refuse = (why: string): void =>
      write([{ text: errorCall(`the macro \`${name}\` ${why}`), copied: false }]);
    if (parts.some((part) => typeof part !== 'string' && part.text === '$')) {
      return refuse('cannot be used here on an item that `macro_rules!` fills in: write it out');
    }
    const input = new MacroInput(this.#tokens.source, parts);
    const call = { program, name, text: input.text };
    this.calls.push(call);
    this.#writers.push((answerOf) => {
      const answer = answerOf(call);
      if ('failure' in answer) refuse(answer.failure);
      else write(answer.map((token) => input.place(token)));
    });
  }

  /** An error in a token that the macro made points at `blame`. */
  #write(at: number, tokens: readonly PlacedToken[], blame: Range): void {
    if (this.#readable) return this.#out.insert(at, laidOut(tokens), blame);
    for (const { text, origin = blame, copied } of tokens) {
      const flat = inOneLine(text);
      const space = text.endsWith(' ') ? ' ' : '';
      this.#out.insert(at, copied && flat === text ? [origin, space] : flat, origin);
    }
  }

  #derives(run: AttributeRun, find: FindMacro): void {
    const tokens = this.#tokens;
    const derives = run.attributes
      .filter(({ name }) => name === 'derive')
      .flatMap(({ from, conditions }) =>
        listAt(tokens, from + 1).flatMap((path) => {
          const macro = find(wordsOf(tokens, path), 'derive');
          return macro ? [{ macro, path, conditions }] : [];
        }),
      );
    const to = derives.length > 0 && itemEnd(tokens, run.to);
    if (!to) return;
    const runs = this.#runs.filter(({ from }) => from >= run.from && from < to);
    const helpers = derives.flatMap(({ macro }) => macro.helpers ?? []);
    const matters = ({ name }: Attribute): boolean => ['cfg', 'repr', ...helpers].includes(name);
    const attributes = runs.flatMap((each) => each.attributes).filter(matters);
    for (const attribute of attributes.filter(({ name }) => helpers.includes(name))) {
      this.#out.replace(rangeOf(tokens, attribute), NO_ATTRIBUTE);
    }
    const conditions = [
      ...new Set(attributes.flatMap((each) => [...each.conditions, ...this.#demanded(each)])),
    ].filter((condition) => !/^(all|any) \( \)$/.test(condition));

    const { end } = tokens.at(to - 1);
    for (const { macro, path, conditions: own } of derives) {
      const blame = rangeOf(tokens, path);
      const listed = rangeOf(tokens, {
        ...path,
        to: path.to + Number(tokens.text(path.to) === ','),
      });
      this.#out.replace(listed, this.#readable ? '' : ' '.repeat(listed.end - listed.start), blame);
      if (conditions.length > MOST_CONDITIONS) {
        const message = `an item that derives \`${macro.name}\` can have at most ${MOST_CONDITIONS} different \`cfg\` conditions here`;
        this.#out.insert(end, errorCall(message), blame);
        continue;
      }
      for (let choice = 0; choice < 2 ** conditions.length; choice += 1) {
        const holding = new Set(['all ( )', ...conditions.filter((_, at) => (choice >> at) & 1)]);
        const parts = this.#configured(runs, to, matters, (each) => holding.has(each));
        if (parts.length === 0) continue;
        const guard = [...own, ...conditions.map((it) => (holding.has(it) ? it : `not(${it})`))];
        const cfg = guard.length > 0 ? `#[cfg(all(${guard.join(', ')}))]` : '';
        this.#call(macro, ['()', ...parts], (answer) => {
          if (this.#readable) return this.#out.insert(end, `\n${cfg}\n${laidOut(answer)}`, blame);
          // rustc keeps its lints away from what another crate's macro wrote.
          const lead = ` ${cfg} #[allow(warnings, unused)] const _: () = { `;
          this.#out.insert(end, [lead, blame, '!{} '], blame);
          this.#write(end, answer, blame);
          this.#out.insert(end, '};', blame);
        });
      }
    }
  }

  /** The condition of a `cfg` attribute. */
  #demanded({ name, from }: Attribute): string[] {
    return name === 'cfg'
      ? listAt(this.#tokens, from + 1).map((it) => wordsOf(this.#tokens, it))
      : [];
  }

  /** An item as a derive sees it: `cfg` and `cfg_attr` are worked out first. `runs` start with its own. */
  #configured(
    runs: AttributeRun[],
    to: number,
    matters: (attribute: Attribute) => boolean,
    holds: (condition: string) => boolean,
  ): (Token | string)[] {
    const { all } = this.#tokens;
    const parts: (Token | string)[] = [];
    let done = runs[0]?.from ?? to;
    for (const run of runs) {
      if (run.from < done) continue;
      parts.push(...all.slice(done, run.from));
      const inForce = run.attributes.filter((it) => matters(it) && it.conditions.every(holds));
      if (!inForce.flatMap((it) => this.#demanded(it)).every(holds)) {
        done = run === runs[0] ? to : memberEnd(this.#tokens, run.to);
        continue;
      }
      for (const { name, from, to } of inForce) {
        const isPlain = all[from - 1]?.text === '[';
        if (name === 'cfg') continue;
        parts.push(
          ...(isPlain ? all.slice(from - 2, to + 1) : ['#[', ...all.slice(from, to), ']']),
        );
      }
      done = run.to;
    }
    return [...parts, ...all.slice(done, to)];
  }

  #attribute(run: AttributeRun, attribute: Attribute, path: Stretch, macro: RunnableMacro): void {
    const tokens = this.#tokens;
    const to = itemEnd(tokens, run.to);
    if (!to) return;
    if (attribute.conditions.length > 0) {
      const message = `the macro \`${macro.name}\` cannot be used inside \`cfg_attr\` here`;
      const blame = rangeOf(tokens, attribute);
      this.#out.replace(blame, NO_ATTRIBUTE);
      const cfg = `#[cfg(all(${attribute.conditions.join(', ')}))]`;
      return this.#out.insert(tokens.at(to - 1).end, ` ${cfg} ${errorCall(message)}`, blame);
    }
    const blame = rangeOf(tokens, { from: attribute.from - 2, to: attribute.to + 1 });
    const given = path.to < attribute.to ? tokens.all.slice(path.to, attribute.to) : ['()'];
    const { end } = tokens.at(to - 1);
    this.#call(macro, [...given, ...tokens.all.slice(attribute.to + 1, to)], (answer) => {
      // What comes back unchanged stays where it is, so a panic there names the learner's line.
      const { from, to, ...range } = this.#longestCopy(answer) ?? {
        from: 0,
        to: 0,
        start: end,
        end,
      };
      this.#write(blame.start, answer.slice(0, from), blame);
      this.#out.replace({ start: blame.start, end: range.start }, '', blame);
      this.#write(range.end, answer.slice(to), blame);
      if (path.to - path.from === 1 && !this.#readable) {
        this.#out.insert(range.end, [' ', rangeOf(tokens, path), '!{}'], blame);
      }
      this.#out.replace({ start: range.end, end }, '', blame);
    });
  }

  /** The longest stretch of an answer that the file has too, with only comments and spaces added. */
  #longestCopy(answer: readonly PlacedToken[]): (Stretch & Range) | undefined {
    const { all } = this.#tokens;
    const nextStart = new Map(all.map(({ end }, at) => [end, all[at + 1]?.start]));
    let [longest, current]: ((Stretch & Range) | undefined)[] = [];
    answer.forEach(({ origin, copied }, at) => {
      if (!origin || !copied) return void (current = undefined);
      const { start, end } = origin;
      current =
        current && [current.end, nextStart.get(current.end)].includes(start)
          ? { ...current, to: at + 1, end }
          : { from: at, to: at + 1, start, end };
      if (!longest || current.end - current.start > longest.end - longest.start) longest = current;
    });
    return longest;
  }
}
