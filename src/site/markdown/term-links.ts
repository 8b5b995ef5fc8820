// Links glossary terms: those written as `[words](term:id)`, and in lessons each one's first use.
import type { Element, ElementContent, Parents } from 'hast';
import { toString } from 'hast-util-to-string';
import { h } from 'hastscript';
import { Problem } from '../../common/problem.ts';
import type { Term } from '../../course/content.ts';
import { href } from '../base.ts';
import { course } from '../course.ts';

/** Where a link would be in the way, or could not be one. */
const SKIPPED = /^(a|code|pre|h[1-6]|summary|th|figure|nl-.*)$/;

const current = course.terms.filter(({ field }) => field !== 'historical');
const isWords = (name: string): boolean => /^[A-Za-z][A-Za-z -]+$/.test(name);

/** Lower-case names match at the start of a sentence too; `Send` and `DST` only as they are. */
function spellings(name: string): string[] {
  const forms = [name, `${name}s`];
  return [...forms, ...forms.map((form) => form.replace(/^[a-z]/, (first) => first.toUpperCase()))];
}

function bySpelling(terms: Term[], names: (term: Term) => string[]): Map<string, Term> {
  return new Map(
    terms.flatMap((term) =>
      names(term)
        .filter(isWords)
        .flatMap(spellings)
        .map((form) => [form, term] as const),
    ),
  );
}

const inBold = bySpelling(current, ({ term, aliases }) => [...aliases, term]);
// An alias of one plain word is too often just that word, so only a bold one counts.
const inProse = bySpelling(
  current.filter(({ everyday }) => !everyday),
  ({ term, aliases }) => [...aliases.filter((alias) => /[ A-Z]/.test(alias)), term],
);
const anyTerm = new RegExp(
  `(?<![\\w-])(?:${[...inProse.keys()].sort((a, b) => b.length - a.length).join('|') || '$^'})(?![\\w-])`,
  'g',
);

function link(term: Term, children: (ElementContent | string)[]): Element {
  const data = { dataTerm: term.term, dataDefinition: term.definition };
  return h('a.term', { href: href(`/glossary/#${term.id}`), ...data }, children);
}

export function explicitTermLink(id: string, children: ElementContent[], file: string): Element {
  const term = course.terms.find((each) => each.id === id);
  if (term) return link(term, children);
  throw new Problem(
    `${file}: there is no glossary term "${id}".`,
    `Add content/glossary/${id}.md.`,
  );
}

function linkInText(text: string, seen: Set<string>): ElementContent[] {
  const parts: ElementContent[] = [];
  let done = 0;
  for (const { 0: words, index } of text.matchAll(anyTerm)) {
    const term = inProse.get(words);
    if (!term || seen.has(term.term)) continue;
    seen.add(term.term);
    parts.push({ type: 'text', value: text.slice(done, index) }, link(term, [words]));
    done = index + words.length;
  }
  return [...parts, { type: 'text', value: text.slice(done) }];
}

export function linkFirstUses(parent: Parents, seen = new Set<string>()): void {
  parent.children = (parent.children as ElementContent[]).flatMap((node) => {
    if (node.type === 'text') return linkInText(node.value, seen);
    if (node.type !== 'element') return [node];
    if (node.properties.dataTerm) seen.add(String(node.properties.dataTerm));
    const bold = node.tagName === 'strong' ? inBold.get(toString(node)) : undefined;
    const holdsLink = node.children.some((child) => 'tagName' in child && child.tagName === 'a');
    if (bold && !seen.has(bold.term) && !holdsLink) {
      seen.add(bold.term);
      node.children = [link(bold, node.children)];
    } else if (!SKIPPED.test(node.tagName)) linkFirstUses(node, seen);
    return [node];
  });
}
