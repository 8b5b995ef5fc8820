// The SDK's attributes, as calls of the macros in src/guest/vrs_core_sdk/src/attributes.rs.
import type { Node } from 'web-tree-sitter';
import { NO_ATTRIBUTE } from './cfg.ts';
import type { Context } from './expansion.ts';
import { ABI_EXPORT, exportOf, withoutRaw } from './export-names.ts';
import { code, type Code, type Range } from '../common/rewrite.ts';
import type { FunctionShape } from './shape.ts';
import { attributeNodes, childrenOf, contentOf, rangeOf, type Meta } from './syntax-tree.ts';

const MARKS = ['get', 'post', 'timer', 'init', 'callback'] as const;

interface Signature {
  name: Range;
  parameters: { pattern: Range; type: Range }[];
  output: Code;
}

function signatureOf(item: Node): Signature {
  const output = item.childForFieldName('return_type');
  const parameters = childrenOf(item.childForFieldName('parameters'))
    .filter(({ type }) => type === 'parameter')
    .map((node) => ({
      // The grammar leaves `mut` out of the pattern.
      pattern: {
        start: node.startIndex,
        end: (node.childForFieldName('pattern') ?? node).endIndex,
      },
      type: rangeOf(node.childForFieldName('type') ?? node),
    }));
  const name = rangeOf(item.childForFieldName('name') ?? item);
  return { name, parameters, output: output ? rangeOf(output) : '()' };
}

function isPlainFunction(item: Node, mark: string, context: Context): boolean {
  const generics = item.childForFieldName('type_parameters');
  const list = item.childForFieldName('parameters');
  const receiver = childrenOf(list).find(({ type }) => type === 'self_parameter');
  if (generics && childrenOf(generics).length > 0) {
    const help = 'a caller sends only bytes, so each parameter needs one concrete type';
    context.refuse(rangeOf(generics), `a \`#[${mark}]\` function cannot be generic`, help);
  } else if (receiver) {
    const help = 'mark a free function, and call the method from it';
    context.refuse(rangeOf(receiver), `a \`#[${mark}]\` function cannot take \`self\``, help);
  } else return true;
  return false;
}

/**
 * Does what the real attributes do: the function is hidden from other code, takes its parameters
 * as one tuple, and loses `async`, `const` and `unsafe`.
 */
export function expandFunction(item: Node, attributes: Meta[], context: Context): void {
  const { out } = context;
  const marks = attributes.flatMap((meta) => {
    const mark = context.identify(meta, MARKS);
    return mark ? [{ meta, mark }] : [];
  });
  const list = item.childForFieldName('parameters');
  if (!marks[0] || !list || list.hasError) return;
  // The first attribute drops those after it.
  const { meta, mark } = marks[0];
  for (const each of marks) out.replace(each.meta, NO_ATTRIBUTE);
  if (!isPlainFunction(item, mark, context)) return;

  const { name, parameters, output } = signatureOf(item);
  const bare = withoutRaw(out.textOf(name));
  const names = parameters.map(({ pattern }) =>
    withoutRaw(out.textOf(pattern).replace(/^(ref\s+)?(mut\s+)?/, '')).replace(/\s+/g, ' '),
  );
  const added = context.addExport(
    { name: exportOf({ kind: mark, name: bare }), function: bare, parameters: names },
    name,
  );
  if (!added) return;

  const patterns = parameters.map(({ pattern }) => [pattern, ',']);
  const types = parameters.map(({ type }) => [type, ',']);
  const modifiers = childrenOf(item).find(({ type }) => type === 'function_modifiers');
  out.insert((attributeNodes(item)[0] ?? item).startIndex, 'const _: () = {', meta);
  if (modifiers) out.replace(rangeOf(modifiers), '');
  out.replace(rangeOf(list), code`((${patterns}): (${types}))`);
  const call = code`"${bare}" ${name} (${types}) ${output}`;
  // A `macro_rules!` of the same name is no rival to an attribute, but would take this call.
  const path = context.macros.has(meta.path) ? `vrs_core_sdk::${mark}` : meta.pathRange;
  out.insert(item.endIndex, code` ${path}!{${call}} };`, meta.pathRange);
}

/** The real `#[nucleus]` reads the text of its module: it resolves no name and no `cfg`. */
function listedFunctions(body: Node): { item: Node; method: 'get' | 'post' }[] {
  return body.descendantsOfType('function_item').flatMap((item) => {
    const method = attributeNodes(item)
      .flatMap(contentOf)
      .map(({ path }) => path)
      .find((path) => path === 'get' || path === 'post');
    return method ? [{ item, method }] : [];
  });
}

export function expandNucleus(item: Node, attributes: Meta[], context: Context): void {
  const { out } = context;
  const meta = attributes.find((each) => context.identify(each, ['nucleus']));
  if (!meta) return;
  out.replace(meta, NO_ATTRIBUTE);
  out.insert(item.endIndex, code` ${meta.pathRange}!{}`, meta);
  const modules = [item, ...item.descendantsOfType('mod_item')];
  const inFile = modules.find((module) => !module.childForFieldName('body'));
  const body = item.childForFieldName('body');
  if (inFile || !body) {
    const help = 'write the module in place, as `mod name { … }`';
    return context.refuse(
      rangeOf(inFile ?? item),
      '`#[nucleus]` cannot read a module in another file',
      help,
    );
  }
  if (!context.addExport({ name: ABI_EXPORT, parameters: [] }, meta)) return;

  const functions: FunctionShape[] = [];
  const types: Code[] = [];
  for (const { item: listed, method } of listedFunctions(body)) {
    const { name, parameters, output } = signatureOf(listed);
    functions.push({ name: out.textOf(name), method, parameters: parameters.length });
    types.push(...parameters.map(({ type }) => [type, ',']), [output, ',']);
  }
  const listing = JSON.stringify(JSON.stringify(functions));
  out.insert(body.endIndex - 1, code` vrs_core_sdk::__abi!{${listing} ${types}}`, meta);
}
