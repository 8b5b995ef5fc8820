// A cycle of `Rc`s is not freed when its last variable goes, so it must not leave the picture.
import { partsOf, type Recollection } from './recollection.ts';
import type { Seen, SeenPointer } from './trace-wire.ts';

/** The `Rc`s and `Weak`s that a value owns, without going through any of them. */
function handlesIn(value: Seen | undefined): SeenPointer[] {
  if (value?.kind !== 'pointer' || value.how === 'owns')
    return value ? partsOf(value).flatMap(handlesIn) : [];
  return value.how === 'shares' || value.how === 'weak' ? [value] : [];
}

const countOf = (handles: SeenPointer[], how: SeenPointer['how'], address: number): number =>
  handles.filter((each) => each.how === how && each.to.address === address).length;

/** All the handles that some values own, through any number of `Rc`s. */
function allHandles(values: Seen[], past: Recollection): SeenPointer[] {
  const handles = values.flatMap(handlesIn);
  const entered = new Set<number>();
  for (const { how, to } of handles) {
    if (how !== 'shares' || entered.has(to.address)) continue;
    entered.add(to.address);
    handles.push(...handlesIn(past.countsAt(to.address)));
  }
  return handles;
}

/**
 * What has leaked between the end of a block, where the variables were `before`, and the next step.
 * It gives each its new counts. Only a value whose every handle was in the picture can be judged.
 */
export function findLeaks(before: Seen[], now: Seen[], past: Recollection): SeenPointer[] {
  const [old, kept] = [allHandles(before, past), allHandles(now, past)];
  const isCounted = (address: number): boolean =>
    (['shares', 'weak'] as const).every((how, at) => {
      const count = past.countsAt(address)?.fields[at];
      return count?.kind === 'scalar' && Number(count.text) === countOf(old, how, address);
    });
  const shared = new Map(
    old.filter(({ how }) => how === 'shares').map((each) => [each.to.address, each]),
  );
  let lost = [...shared.values()].filter(
    ({ to }) => !kept.some((each) => each.to.address === to.address) && isCounted(to.address),
  );
  for (;;) {
    const inner = lost.flatMap(({ to }) => handlesIn(past.countsAt(to.address)));
    const held = lost.filter(({ to }) => countOf(inner, 'shares', to.address) > 0);
    if (held.length === lost.length) {
      for (const { to } of held) {
        past.recount(to.address, [
          countOf(inner, 'shares', to.address),
          countOf(inner, 'weak', to.address),
        ]);
      }
      return held;
    }
    lost = held;
  }
}
