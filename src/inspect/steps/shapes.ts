// Writes the impl that lets the tracer look inside a struct or an enum of the learner's.
import type { Node } from 'web-tree-sitter';
import { code, type Code, type Rewriter } from '../../common/rewrite.ts';
import { attributeNodes, childrenOf, rangeOf } from '../../expand/syntax-tree.ts';
import { TRACER } from './probes.ts';

/** The names of the fields, or their positions. */
function fieldsOf(body: Node | null): string[] {
  if (body?.type === 'ordered_field_declaration_list') {
    const types = body.childrenForFieldName('type');
    return types.map((_, position) => String(position));
  }
  return childrenOf(body).flatMap((field) => field.childForFieldName('name')?.text ?? []);
}

function armOf(path: string, name: string, body: Node | null): string {
  const fields = fieldsOf(body);
  const names = [name, ...fields.filter((field) => !/^\d/.test(field))].join(' ');
  const pattern = fields.map((field, at) => `${field}: ref __field${at}`).join(', ');
  const calls = fields.map((_, at) => `::${TRACER}::field(${at}, __field${at});`).join('');
  const label = names.replaceAll('r#', '');
  return `${path} { ${pattern} } => { ::${TRACER}::record("${label}", ${fields.length}); ${calls} }`;
}

/** Each parameter as an impl declares it, which is without its default, and as it is named. */
function parametersOf(item: Node): [declared: Code, named: string][] {
  return childrenOf(item.childForFieldName('type_parameters')).flatMap((parameter) => {
    const name = parameter.childForFieldName('name');
    const end = parameter.children.find(({ type }) => type === '=')?.startIndex;
    const declared = { start: parameter.startIndex, end: end ?? parameter.endIndex };
    return name ? [[declared, name.text]] : [];
  });
}

export function addShape(item: Node, rewriter: Rewriter): void {
  const name = item.childForFieldName('name')?.text;
  const body = item.childForFieldName('body');
  const attributes = attributeNodes(item);
  // No reference may be taken to a packed field, and a field behind a `cfg` may not be there.
  const isPacked = attributes.some(({ text }) => /\bpacked\b/.test(text));
  if (!name || item.hasError || isPacked || /#\s*\[\s*cfg\s*\(/.test(item.text)) return;

  const variants = childrenOf(body).filter(({ type }) => type === 'enum_variant');
  const arms =
    item.type === 'struct_item'
      ? [armOf('Self', name, body)]
      : variants.map((variant) => {
          const own = variant.childForFieldName('name')?.text ?? '';
          return armOf(`Self::${own}`, own, variant.childForFieldName('body'));
        });
  const conditions = attributes.filter(({ text }) => /^#\s*\[\s*cfg\s*\(/.test(text)).map(rangeOf);
  const parameters = parametersOf(item);
  const declared = parameters.map(([each]) => [each, ',']);
  const named = parameters.map(([, each]) => each).join(',');
  const bounds = childrenOf(item).filter(({ type }) => type === 'where_clause');
  const head = code`${conditions} impl<${declared}> ::${TRACER}::Shape for ${name}<${named}>`;
  const method = `fn describe(&self) { match *self { ${arms.join(' ')} } }`;
  const end = { start: item.endIndex, end: item.endIndex };
  rewriter.insert(item.endIndex, code` ${head} ${bounds.map(rangeOf)} { ${method} }`, end);
}
