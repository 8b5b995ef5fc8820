// Turns the course's Markdown into its HTML: one treatment for lessons, tasks, terms and sheets.
import { relative } from 'node:path';
import type { Element, ElementContent, Root, RootContent } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { toString } from 'hast-util-to-string';
import { h } from 'hastscript';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { SKIP, visit } from 'unist-util-visit';
import { TERM_LINK, parseMarkdown, readFence } from '../../course/markdown.ts';
import { href } from '../base.ts';
import { renderFlow, renderTimeline } from '../diagrams/figure-html.ts';
import { renderMemory } from '../diagrams/memory-svg.ts';
import { renderExample } from './example-html.ts';
import { renderSnippet } from './listing.ts';
import { renderQuiz, type Renderer } from './quiz-html.ts';
import { explicitTermLink, linkFirstUses } from './term-links.ts';

const toHast = unified().use(remarkRehype);

function rendererFor(file: string): Renderer {
  const block = (markdown: string): ElementContent[] => {
    const tree = toHast.runSync(parseMarkdown(markdown, `${file} (text)`));
    transform(tree, file);
    return tree.children as ElementContent[];
  };
  const inline = (markdown: string): ElementContent[] =>
    block(markdown).flatMap((node) =>
      'tagName' in node && node.tagName === 'p' ? node.children : [node],
    );
  return { block, inline };
}

/** Whether the paragraph before `index` asks the reader to predict what comes. */
function asksToPredict(siblings: RootContent[], index: number): boolean {
  const before = siblings.slice(0, index).findLast((node) => node.type === 'element');
  return before?.tagName === 'p' && /\bpredict\b/i.test(toString(before));
}

function renderFence(code: Element, file: string, predicted: boolean): Element {
  const lang = String(code.properties.className ?? '').replace('language-', '');
  const value = toString(code).replace(/\n$/, '');
  // MDX moves a fence's flags from `data` to a property.
  const meta = String(
    code.properties.metastring ?? (code.data as { meta?: string } | undefined)?.meta ?? '',
  );
  const fence = readFence({ type: 'code', lang, meta, value, position: code.position }, file);
  const render = rendererFor(file);
  switch (fence?.kind) {
    case 'example':
      return renderExample(fence.example, predicted ? 'folded' : 'shown');
    case 'quiz':
      return renderQuiz(fence.quiz, render);
    case 'memory':
      return renderMemory(fence.diagram, render.inline(fence.diagram.caption));
    case 'flow':
      return renderFlow(fence.flow, render);
    case 'timeline':
      return renderTimeline(fence.timeline, render);
    default:
      return renderSnippet(value, lang);
  }
}

function transform(tree: Root, file: string): void {
  visit(tree, 'element', (node, index = 0, parent) => {
    const [first] = node.children;
    const target = String(node.properties.href ?? '');
    let replacement: Element | undefined;
    if (node.tagName === 'pre' && first?.type === 'element') {
      replacement = renderFence(first, file, asksToPredict(parent?.children ?? [], index));
    } else if (target.startsWith(TERM_LINK)) {
      replacement = explicitTermLink(target.slice(TERM_LINK.length), node.children, file);
    } else if (target.startsWith('/')) node.properties.href = href(target);
    else if (node.tagName === 'table') {
      transform({ type: 'root', children: node.children }, file);
      replacement = h('div.table', { tabIndex: 0 }, node);
    } else if (node.tagName === 'th' && node.children.length === 0) node.tagName = 'td';
    if (!replacement || !parent) return undefined;
    parent.children[index] = replacement;
    return SKIP;
  });
}

/** The plugin for lessons. */
export function rehypeCourse(): (tree: Root, source: { path: string }) => void {
  return (tree, { path }) => {
    transform(tree, relative('.', path));
    linkFirstUses(tree);
  };
}

export const blockHtml = (markdown: string, file: string): string =>
  toHtml(rendererFor(file).block(markdown));

export const inlineHtml = (markdown: string, file: string): string =>
  toHtml(rendererFor(file).inline(markdown));
