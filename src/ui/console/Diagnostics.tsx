import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import { isBorrowError } from '../../inspect/borrows/borrow-errors.ts';
import { primaryPlace } from '../../toolchain/diagnostics.ts';
import type { Diagnostic, Place } from '../../toolchain/types.ts';
import { errorRoute } from '../build-facts.ts';
import { OFFER } from '../inspect/borrow-offer.ts';
import { Borrows } from '../inspect/borrows-context.ts';
import { siteUrl } from '../routes.ts';
import { layOutCompilerText } from './compiler-text.ts';

export type OnPlace = (place: Place) => void;

export function PlaceButton({
  place,
  onPlace,
}: {
  place?: Place;
  onPlace: OnPlace;
}): JSX.Element | null {
  if (!place) return null;
  return (
    <button type="button" class="link" onClick={() => onPlace(place)}>
      Go to {place.file}, line {place.line}
    </button>
  );
}

export function CompilerText({ text }: { text: string }): JSX.Element {
  return (
    <pre class="compiler">
      {layOutCompilerText<JSX.Element>(text, (attributes, children) => (
        <span {...attributes}>{children}</span>
      ))}
    </pre>
  );
}

/** rustc's messages as it prints them, errors first. */
export function Diagnostics({
  diagnostics,
  onPlace,
}: {
  diagnostics: Diagnostic[];
  onPlace: OnPlace;
}): JSX.Element {
  const borrows = useContext(Borrows);
  const errorsFirst = diagnostics.toSorted(
    (a, b) => Number(b.level === 'error') - Number(a.level === 'error'),
  );
  return (
    <>
      {errorsFirst.map((diagnostic) => {
        const route = errorRoute(diagnostic.code);
        return (
          <div class="diagnostic">
            <CompilerText text={diagnostic.rendered} />
            <div class="diagnostic-links">
              <PlaceButton place={primaryPlace(diagnostic)} onPlace={onPlace} />
              {borrows && isBorrowError(diagnostic) && (
                <button
                  type="button"
                  class="link"
                  onClick={() => {
                    borrows.show();
                    const place = primaryPlace(diagnostic);
                    if (place) onPlace(place);
                  }}
                >
                  {OFFER}
                </button>
              )}
              {route && <a href={siteUrl(route)}>What {diagnostic.code} means</a>}
            </div>
          </div>
        );
      })}
    </>
  );
}

/** The same, where warnings alone should not push the result out of sight. */
export function FoldedDiagnostics(props: Parameters<typeof Diagnostics>[0]): JSX.Element {
  const { diagnostics } = props;
  const { length } = diagnostics;
  if (length === 0 || diagnostics.some(({ level }) => level === 'error'))
    return <Diagnostics {...props} />;
  return (
    <details class="warnings">
      <summary>
        {length === 1 ? `Warning: ${diagnostics[0]?.message}` : `${length} warnings`}
      </summary>
      <Diagnostics {...props} />
    </details>
  );
}
