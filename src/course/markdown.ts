// Finds what has to be verified in a piece of Markdown: examples, quizzes, terms and labs.
import type { Code, Root } from 'mdast';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkMdx from 'remark-mdx';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { parse } from 'yaml';
import { Problem } from '../common/problem.ts';
import { parseAs } from '../common/schema.ts';
import { FLAGS_ADVICE, makeExample, parseFlags, type Example } from './example.ts';
import { makeFlow, makeTimeline, type Flow, type TimelineFigure } from './figures.ts';
import { makeMemoryDiagram, type MemoryDiagram } from './memory-diagram.ts';
import { makeQuiz, type Quiz } from './quiz.ts';

export const TERM_LINK = 'term:';

export type Fence =
  | { kind: 'example'; example: Example }
  | { kind: 'quiz'; quiz: Quiz }
  | { kind: 'memory'; diagram: MemoryDiagram }
  | { kind: 'flow'; flow: Flow }
  | { kind: 'timeline'; timeline: TimelineFigure };

/** What a fence stands for, or nothing when it is only text to highlight. */
export function readFence(node: Code, file: string): Fence | undefined {
  const origin = `${file}:${node.position?.start.line ?? 1}`;
  const data = (): unknown => parseAs('YAML', parse, node.value, origin);
  // As rustdoc writes its flags. Left alone, the fence would be neither run nor highlighted.
  if (node.lang?.startsWith('rust,')) {
    throw new Problem(`${origin}: "${node.lang}" is not a language.`, FLAGS_ADVICE);
  }
  switch (node.lang) {
    case 'rust':
      return {
        kind: 'example',
        example: makeExample(node.value, parseFlags(node.meta ?? '', origin), origin),
      };
    case 'quiz':
      return { kind: 'quiz', quiz: makeQuiz(data(), origin) };
    case 'memory':
      return { kind: 'memory', diagram: makeMemoryDiagram(data(), origin) };
    case 'flow':
      return { kind: 'flow', flow: makeFlow(data(), origin) };
    case 'timeline':
      return { kind: 'timeline', timeline: makeTimeline(data(), origin) };
    default:
      return undefined;
  }
}

const markdownParser = unified().use(remarkParse).use(remarkFrontmatter).use(remarkGfm);
const mdxParser = markdownParser().use(remarkMdx);

export function parseMarkdown(text: string, file: string): Root {
  const parser = file.endsWith('.mdx') ? mdxParser : markdownParser;
  return parseAs('Markdown', (source) => parser.parse(source), text, file) as Root;
}

export interface Findings {
  examples: Example[];
  quizzes: Quiz[];
  /** The ids that `[words](term:id)` and `<Lab id="…" />` name. */
  terms: string[];
  labs: string[];
}

export function findIn(texts: string[], file: string): Findings {
  const found: Findings = { examples: [], quizzes: [], terms: [], labs: [] };
  const pending = [...texts];
  for (const text of pending) {
    // A quiz's texts are plain Markdown, even inside MDX.
    visit(parseMarkdown(text, texts.includes(text) ? file : `${file} (quiz)`), (node) => {
      if (node.type === 'link' && node.url.startsWith(TERM_LINK)) {
        found.terms.push(node.url.slice(TERM_LINK.length));
      } else if (node.type === 'mdxJsxFlowElement' && node.name === 'Lab') {
        const id = node.attributes.find((each) => 'name' in each && each.name === 'id');
        found.labs.push(String(id?.value));
      } else if (node.type === 'code') {
        const fence = readFence(node, file);
        if (fence?.kind === 'example') found.examples.push(fence.example);
        if (fence?.kind === 'quiz') {
          found.quizzes.push(fence.quiz);
          pending.push(fence.quiz.question, ...fence.quiz.options.map(({ why }) => why));
        }
      }
    });
  }
  return found;
}
