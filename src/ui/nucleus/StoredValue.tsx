import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { decodeValue } from '../../nucleus/abi/decode.ts';
import { fitsOf } from '../../nucleus/abi/fit.ts';
import { typeName } from '../../nucleus/abi/type-names.ts';
import { printValue } from '../../nucleus/abi/print.ts';
import type { AbiType } from '../../nucleus/abi/abi-types.ts';
import { readableText } from '../../nucleus/bytes.ts';
import { briefHex, briefText } from './format.ts';

export const BEST_FIT = 'Best fit';
export const PLAIN_VIEWS = [BEST_FIT, 'Text or hex', 'Hex', 'Text'];
const MOST_FITS = 3;

interface Props {
  /** The key, which often names the type. */
  under: Uint8Array;
  bytes: Uint8Array;
  /** One of `PLAIN_VIEWS`, or a type's name. */
  view: string;
  types: AbiType[];
}

function asType({ bytes, view, types }: Props): JSX.Element {
  for (const type of types.filter((type) => typeName(type) === view)) {
    try {
      return <>{printValue(type, decodeValue(type, bytes))}</>;
    } catch {
      // Another module may have a type of this name.
    }
  }
  return (
    <span class="c-frame">
      {briefHex(bytes)} (not a {view})
    </span>
  );
}

function shown(props: Props): JSX.Element {
  const { under, bytes, view, types } = props;
  if (!PLAIN_VIEWS.includes(view)) return asType(props);
  const fits = view === BEST_FIT ? fitsOf(types, under, bytes).slice(0, MOST_FITS) : [];
  if (fits[0]) {
    return (
      <>
        <span class="decoded">{fits[0].text}</span>{' '}
        <span class="fit">fits {fits.map(({ name }) => name).join(' or ')}</span>{' '}
        <span class="raw">{briefHex(bytes)}</span>
      </>
    );
  }
  const asText =
    view === 'Text' ||
    (view !== 'Hex' && bytes.length > 0 && readableText(bytes.subarray(0, 4096)) !== undefined);
  return <>{asText ? briefText(bytes) : briefHex(bytes)}</>;
}

/** Its row is keyed by `under`, so the search for a type runs again only when the value changes. */
export function StoredValue(props: Props): JSX.Element {
  return useMemo(() => shown(props), [props.bytes, props.view, props.types]);
}
