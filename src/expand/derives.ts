// Takes each derive that needs a procedural macro out of its list, and calls the guest crate's
// macro of the same name after the item.
import type { Node } from 'web-tree-sitter';
import { published } from '../toolchain/crates/crate-list.ts';
import { NO_ATTRIBUTE } from './cfg.ts';
import type { Context } from './expansion.ts';
import { checkCodecOptions, codecCall } from './derive-codec.ts';
import { infoCall } from './derive-info.ts';
import { serdeCall } from './derive-serde.ts';
import { modelOf, optionOf, type Model } from './model.ts';
import { code, type Code } from '../common/rewrite.ts';
import { entriesOf, type Meta } from './syntax-tree.ts';

const CODEC = { crate: 'parity-scale-codec', helpers: ['codec'] };
const SERDE = { crate: 'serde', helpers: ['serde'] };

/** `crate` has to be in Cargo.toml, unless the first helper attribute says where else it is. */
const DERIVES = {
  Encode: CODEC,
  Decode: CODEC,
  MaxEncodedLen: CODEC,
  CompactAs: CODEC,
  TypeInfo: { crate: 'scale-info', helpers: ['scale_info', 'codec'] },
  Serialize: SERDE,
  Deserialize: SERDE,
};
type Derive = keyof typeof DERIVES;
export const DERIVE_NAMES = Object.keys(DERIVES) as Derive[];

/** The toolchain then runs serde's own macros. */
const hasRealSerde = ({ crate }: Context): boolean =>
  [...(crate.externs?.values() ?? [])].includes(published('serde'));

function callOf(derive: Derive, model: Model, context: Context): Code {
  if (derive === 'TypeInfo') return infoCall(model, context);
  if (derive === 'Serialize' || derive === 'Deserialize') return serdeCall(derive, model, context);
  return codecCall(derive, model, context);
}

function checkCrate(derive: Derive, entry: Meta, model: Model, context: Context): void {
  const { crate, helpers } = DERIVES[derive];
  if (context.crate.packages.has(crate)) return;
  if (optionOf(model.attributes, helpers[0] ?? '', 'crate')) return;
  context.refuse(
    entry,
    `deriving \`${derive}\` needs the crate \`${crate}\`, which Cargo.toml does not list`,
    `add \`${crate}\` under [dependencies], with the feature "derive"`,
  );
}

export function expandDerives(item: Node, attributes: Meta[], context: Context): void {
  const derives = attributes
    .filter(({ path }) => path === 'derive')
    .flatMap(({ list }) => entriesOf(list))
    .flatMap((entry) => {
      const derive = context.identify(entry, DERIVE_NAMES);
      const isReal = derive && DERIVES[derive] === SERDE && hasRealSerde(context);
      return derive && !isReal ? [{ entry, derive }] : [];
    });
  if (derives.length === 0) return;
  const model = modelOf(item, attributes, context);
  if (derives.some(({ derive }) => DERIVES[derive] === CODEC)) checkCodecOptions(model, context);

  for (const { entry, derive } of derives) {
    context.out.replace({ start: entry.start, end: entry.endWithComma }, '');
    checkCrate(derive, entry, model, context);
    if (item.type === 'union_item') {
      context.refuse(entry, `\`${derive}\` cannot be derived for a union`);
    } else {
      const call = code` ${entry.pathRange}!{${callOf(derive, model, context)}}`;
      context.out.insert(item.endIndex, call, entry);
    }
  }

  const helpers = derives.flatMap(({ derive }) => DERIVES[derive].helpers);
  const holders = [model, ...model.variants, ...model.variants.flatMap(({ fields }) => fields)];
  for (const attribute of holders.flatMap((holder) => holder.attributes)) {
    if (helpers.includes(attribute.path)) context.out.replace(attribute, NO_ATTRIBUTE);
  }
}
