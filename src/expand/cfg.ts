// Conditional compilation as Cargo decides it for a node. rustc here targets another machine.
import type { Node } from 'web-tree-sitter';
import { LINUX, WASM32, hasOption } from '../cargo/platform.ts';
import { attributeNodes, contentOf, entriesOf, stringOf, type Meta } from './syntax-tree.ts';

/** What rustc here would answer for its own machine, or is too old to read. */
const MACHINE = new Set([...Object.keys(LINUX.options), 'miri', 'true', 'false']);

/** Stands in for an attribute that has been dealt with: it is legal anywhere, and does nothing. */
export const NO_ATTRIBUTE = 'cfg(all())';

export interface CfgSettings {
  features: ReadonlySet<string>;
  debugAssertions: boolean;
}

export class Cfg {
  readonly #settings: CfgSettings;

  constructor(settings: CfgSettings) {
    this.#settings = settings;
  }

  holds = ({ path, value, list }: Meta): boolean => {
    if (path === 'all') return entriesOf(list).every(this.holds);
    if (path === 'any') return entriesOf(list).some(this.holds);
    if (path === 'not') return !entriesOf(list).some(this.holds);
    if (path === 'debug_assertions') return this.#settings.debugAssertions;
    if (path === 'true') return true;
    const wanted = stringOf(value);
    if (wanted === undefined) return false;
    if (path === 'feature') return this.#settings.features.has(wanted);
    return hasOption(WASM32, path, wanted);
  };

  /** The conditions in a predicate that have to be answered for rustc. */
  machineConditions = (predicate: Meta): Meta[] =>
    MACHINE.has(predicate.path)
      ? [predicate]
      : entriesOf(predicate.list).flatMap(this.machineConditions);

  /** Opens `cfg_attr`. */
  inForce = (meta: Meta): Meta[] => {
    if (meta.path !== 'cfg_attr') return [meta];
    const [predicate, ...rest] = entriesOf(meta.list);
    return predicate && this.holds(predicate) ? rest.flatMap(this.inForce) : [];
  };

  attributesOf(node: Node): Meta[] {
    return attributeNodes(node).flatMap(contentOf).flatMap(this.inForce);
  }

  /** Whether a thing with these attributes is compiled. */
  keeps(attributes: readonly Meta[]): boolean {
    return attributes.every(
      ({ path, list }) => path !== 'test' && (path !== 'cfg' || entriesOf(list).every(this.holds)),
    );
  }
}
