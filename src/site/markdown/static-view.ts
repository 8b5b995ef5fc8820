// Preact's elements as the site's HTML, for components that have no state.
import type { ElementContent } from 'hast';
import { h, s } from 'hastscript';
import { toChildArray, type ComponentChildren } from 'preact';

type Stateless = (props: object) => ComponentChildren;

export function staticView(view: ComponentChildren, inSvg = false): ElementContent[] {
  return toChildArray(view).flatMap((node): ElementContent[] => {
    if (typeof node !== 'object') return [{ type: 'text', value: String(node) }];
    const { type, props } = node;
    if (typeof type !== 'string') return staticView((type as Stateless)(props), inSvg);
    const { children, ...rest } = props;
    const attributes = Object.entries(rest).filter(([name]) => !/^on[A-Z]/.test(name));
    const svg = inSvg || type === 'svg';
    return [
      (svg ? s : h)(
        type,
        Object.fromEntries(attributes) as Record<string, string>,
        staticView(children, svg),
      ),
    ];
  });
}
