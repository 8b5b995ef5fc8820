// Calls of the derives in src/guest/parity_scale_codec/src/derive.rs.
import type { Node } from 'web-tree-sitter';
import { boundsOn, header, typeParameters } from './bounds.ts';
import type { Context } from './expansion.ts';
import { optionOf, type Field, type Model, type Variant } from './model.ts';
import { code, type Code } from '../common/rewrite.ts';
import { entriesOf, insideOf, rangeOf, rustString, stringOf, type Meta } from './syntax-tree.ts';

/** Each derive, with the option that replaces its bounds. */
const BOUND_OPTIONS = {
  Encode: 'encode_bound',
  Decode: 'decode_bound',
  MaxEncodedLen: 'mel_bound',
  CompactAs: '',
};
export type CodecDerive = keyof typeof BOUND_OPTIONS;

export const codecOption = (holder: { attributes: Meta[] }, name: string): Meta | undefined =>
  optionOf(holder.attributes, 'codec', name);

export const isEncoded = (holder: Field | Variant): boolean => !codecOption(holder, 'skip');

/** `position` counts the variants that are not skipped. */
export function indexOf(variant: Variant, position: number): Code {
  const given = codecOption(variant, 'index')?.value;
  return given ? rangeOf(given) : (variant.discriminant ?? String(position));
}

/** The predicates that an option such as `encode_bound(T: Encode)` gives, with a last comma. */
export function givenBounds(list: Node, { out }: Context): Code {
  const inside = insideOf(list);
  return [inside, /(^|,)\s*$/.test(out.textOf(inside)) ? '' : ','];
}

export function checkCodecOptions(model: Model, context: Context): void {
  const check = (attributes: Meta[], place: string, allowed: string[]): void => {
    for (const attribute of attributes.filter(({ path }) => path === 'codec')) {
      const [option, ...more] = entriesOf(attribute.list);
      const needsValue = option?.path === 'index' || option?.path === 'encoded_as';
      const sound = option && allowed.includes(option.path) && (option.value || !needsValue);
      if (sound && (more.length === 0 || option.path === 'crate')) continue;
      const help = `each \`#[codec(…)]\` there takes one of: ${allowed.join(', ')}`;
      context.refuse(attribute, `invalid \`codec\` attribute on ${place}`, help);
    }
  };
  const bounds = ['encode_bound', 'decode_bound', 'decode_with_mem_tracking_bound', 'mel_bound'];
  check(model.attributes, 'a type', ['crate', 'dumb_trait_bound', ...bounds]);
  for (const variant of model.variants) {
    check(variant.attributes, 'a variant', ['skip', 'index']);
    for (const field of variant.fields) {
      const forms = ['skip', 'compact', 'encoded_as'];
      check(field.attributes, 'a field', forms);
      const [, second] = forms.flatMap((form) => codecOption(field, form) ?? []);
      if (second)
        context.refuse(second, 'a field takes only one of `skip`, `compact` and `encoded_as`');
    }
  }
}

function boundsOf(derive: CodecDerive, model: Model, context: Context): Code {
  if (derive === 'CompactAs') return [];
  const given = codecOption(model, BOUND_OPTIONS[derive])?.list;
  const skipping = entriesOf(given).find(({ path }) => path === 'skip_type_params');
  if (given && !skipping) return givenBounds(given, context);
  const skipped = entriesOf(skipping?.list).map(({ path }) => path);
  const parameters = typeParameters(model).filter((name) => !skipped.includes(name));
  const fields = model.variants.filter(isEncoded).flatMap(({ fields }) => fields);
  const on = (bound: string, wanted: (field: Field) => unknown): Code =>
    boundsOn(
      fields.filter(wanted).map(({ type }) => type),
      bound,
      context.out.textOf(model.name),
      parameters,
    );
  return [
    codecOption(model, 'dumb_trait_bound')
      ? parameters.map((name) => `${name}: __codec::${derive},`)
      : on(
          `__codec::${derive}`,
          ({ attributes }) => !attributes.some(({ path }) => path === 'codec'),
        ),
    on('__codec::HasCompact', (field) => codecOption(field, 'compact')),
    derive === 'Decode' ? on('Default', (field) => !isEncoded(field)) : '',
  ];
}

function wireType(field: Field): Code {
  const type = rangeOf(field.type);
  const other = codecOption(field, 'encoded_as')?.value;
  if (other && stringOf(other)) return code`[${type} as ${insideOf(other)}]`;
  return codecOption(field, 'compact') ? code`[@compact ${type}]` : code`[${type}]`;
}

function variantCode(variant: Variant, position: number, model: Model, { out }: Context): Code {
  const owner = [model.name, variant.name]
    .flatMap((name) => (name ? out.textOf(name) : []))
    .join('::');
  const member = (field: Field): Code => field.name ?? String(field.position);
  const encoded = variant.fields.filter(isEncoded).map((field) => {
    const label = field.name ? `${owner}::${out.textOf(field.name)}` : `${owner}.${field.position}`;
    return code`${member(field)} __${String(field.position)} ${rustString(label)} ${wireType(field)} `;
  });
  const skipped = variant.fields
    .filter((field) => !isEncoded(field))
    .map((field) => code`${member(field)}: ${rangeOf(field.type)},`);
  const tag = variant.name ? code`${variant.name} = ${indexOf(variant, position)}` : '';
  return code` (${tag}) {${encoded}} {${skipped}}`;
}

export function codecCall(derive: CodecDerive, model: Model, context: Context): Code {
  return [
    header(model, boundsOf(derive, model, context)),
    model.variants
      .filter(isEncoded)
      .map((variant, position) => variantCode(variant, position, model, context)),
  ];
}
