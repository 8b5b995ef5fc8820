// The call of the derive in src/guest/scale_info.
import type { Node } from 'web-tree-sitter';
import { boundsOn, header, typeParameters } from './bounds.ts';
import type { Context } from './expansion.ts';
import { codecOption, givenBounds, indexOf, isEncoded } from './derive-codec.ts';
import { optionOf, optionsOf, type Field, type Model } from './model.ts';
import { code, type Code } from '../common/rewrite.ts';
import type { FieldShape, Shape } from './shape.ts';
import { entriesOf, rangeOf, rustString } from './syntax-tree.ts';

const OPTIONS = ['bounds', 'skip_type_params', 'capture_docs', 'crate', 'replace_segment'];

function boundsOf(model: Model, fields: Field[], skipped: string[], context: Context): Code {
  const parameters = typeParameters(model);
  const given = optionOf(model.attributes, 'scale_info', 'bounds')?.list;
  const lasting = model.parameters
    .filter(({ kind }) => kind !== 'const')
    .map(({ name }) => `${name}: 'static,`);
  if (given) return [givenBounds(given, context), lasting];
  const on = (types: Node[], bound: string): Code =>
    boundsOn(types, bound, context.out.textOf(model.name), parameters);
  const compact = fields.filter((field) => codecOption(field, 'compact'));
  return [
    lasting,
    parameters
      .filter((name) => !skipped.includes(name))
      .map((name) => `${name}: __info::TypeInfo,`),
    on(
      fields.map(({ type }) => type),
      "__info::TypeInfo + 'static",
    ),
    on(
      compact.map(({ type }) => type),
      '__info::scale::HasCompact',
    ),
  ];
}

function shapeOf(model: Model, skipped: string[], { out }: Context): Shape {
  const shapes = (fields: Field[]): FieldShape[] =>
    fields.filter(isEncoded).map(({ name, type }) => ({
      name: name && out.textOf(name),
      type: out.textOf(rangeOf(type)).replace(/\s+/g, ' '),
    }));
  const variants = model.variants.filter(isEncoded).map(({ name, fields }) => ({
    name: name ? out.textOf(name) : '',
    fields: shapes(fields),
  }));
  const renames = optionsOf(model.attributes, 'scale_info')
    .filter(({ path }) => path === 'replace_segment')
    .map(({ list }): [string, string] => {
      const [from = '', to = ''] = entriesOf(list).map(({ path }) => path.slice(1, -1));
      return [from, to];
    });
  return {
    name: out.textOf(model.name),
    params: typeParameters(model).map((name) => ({ name, skipped: skipped.includes(name) })),
    ...(model.isEnum ? { variants } : { fields: variants[0]?.fields }),
    renames,
  };
}

export function infoCall(model: Model, context: Context): Code {
  for (const option of optionsOf(model.attributes, 'scale_info')) {
    if (OPTIONS.includes(option.path)) continue;
    context.refuse(option, 'invalid `scale_info` attribute', `it takes: ${OPTIONS.join(', ')}`);
  }
  const skipping = optionOf(model.attributes, 'scale_info', 'skip_type_params');
  const skipped = entriesOf(skipping?.list).map(({ path }) => path);
  const variants = model.variants.filter(isEncoded);
  const fields = variants.flatMap((variant) => variant.fields.filter(isEncoded));
  const parts = [
    ...typeParameters(model).filter((name) => !skipped.includes(name)),
    ...fields.map((field) =>
      codecOption(field, 'compact')
        ? code`__info::scale::Compact<${rangeOf(field.type)}>`
        : rangeOf(field.type),
    ),
  ];
  const indices = model.isEnum ? variants.map(indexOf) : [];
  const list = (items: Code[]): Code => code` [${items.map((item) => [item, ','])}]`;
  return [
    header(model, boundsOf(model, fields, skipped, context)),
    rustString(JSON.stringify(shapeOf(model, skipped, context))),
    list(indices),
    list(parts),
  ];
}
