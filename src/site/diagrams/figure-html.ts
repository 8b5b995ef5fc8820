// These two are a list and a table underneath, so they wrap on a phone and read aloud as they are.
import type { Element } from 'hast';
import { h } from 'hastscript';
import type { Flow, TimelineFigure } from '../../course/figures.ts';
import type { Renderer } from '../markdown/quiz-html.ts';

export function renderFlow({ caption, steps }: Flow, { inline }: Renderer): Element {
  const items = steps.map(({ title, note, sends, marked }, at) =>
    h('li', [
      h(
        'div',
        { class: marked ? 'flow-step marked' : 'flow-step' },
        h('strong', inline(title)),
        note && h('span', inline(note)),
      ),
      at < steps.length - 1 || sends ? h('div.flow-arrow', sends ? inline(sends) : []) : null,
    ]),
  );
  return h('figure.diagram', h('ol.flow', items), h('figcaption', inline(caption)));
}

export function renderTimeline(
  { caption, lanes, events }: TimelineFigure,
  { inline }: Renderer,
): Element {
  const moments = [...new Set(events.map(({ at }) => at))];
  const rows = moments.map((moment) =>
    h('tr', [
      h('th', { scope: 'row' }, moment),
      ...lanes.map((_, lane) =>
        h(
          'td',
          events
            .filter((event) => event.at === moment && event.lane === lane + 1)
            .map(({ text, marked }) =>
              h('div', { class: marked ? 'moment marked' : 'moment' }, inline(text)),
            ),
        ),
      ),
    ]),
  );
  const head = h(
    'tr',
    ['Time', ...lanes].map((title) => h('th', { scope: 'col' }, inline(title))),
  );
  return h(
    'figure.diagram',
    h('table.timeline', h('thead', head), h('tbody', rows)),
    h('figcaption', inline(caption)),
  );
}
