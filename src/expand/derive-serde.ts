// Calls of the derives in src/guest/serde, which only check that each field could be handled.
import { boundsOn, header, typeParameters } from './bounds.ts';
import type { Context } from './expansion.ts';
import { optionsOf, type Model } from './model.ts';
import { rangeOf, type Meta } from './syntax-tree.ts';
import { code, type Code } from '../common/rewrite.ts';

const SIDES = {
  Serialize: {
    bound: '__serde::Serialize',
    generic: '',
    exempting: ['skip', 'with', 'remote', 'skip_serializing', 'serialize_with', 'into'],
  },
  Deserialize: {
    bound: "__serde::Deserialize<'__de>",
    generic: "'__de,",
    exempting: [
      'skip',
      'with',
      'remote',
      'skip_deserializing',
      'deserialize_with',
      'from',
      'try_from',
    ],
  },
};

export function serdeCall(derive: keyof typeof SIDES, model: Model, { out }: Context): Code {
  const { bound, generic, exempting } = SIDES[derive];
  const needsTrait = ({ attributes }: { attributes: Meta[] }): boolean =>
    !optionsOf(attributes, 'serde').some(({ path }) => exempting.includes(path));
  const types = (needsTrait(model) ? model.variants : [])
    .filter(needsTrait)
    .flatMap(({ fields }) => fields.filter(needsTrait))
    .map(({ type }) => type);
  const bounds = boundsOn(types, bound, out.textOf(model.name), typeParameters(model));
  return code`${header(model, bounds, generic)} [${types.map((type) => [rangeOf(type), ','])}]`;
}
