// The names under which the SDK's attributes export a nucleus's functions.

export const ABI_EXPORT = '__nucleus_abi';

/** A function that the host can call: an attribute, and a name where there can be several. */
export type Target =
  { kind: 'get' | 'post' | 'timer'; name: string } | { kind: 'init' | 'callback' };

export function exportOf(target: Target): string {
  switch (target.kind) {
    case 'init':
      return '__nucleus_init';
    case 'callback':
      return '__nucleus_http_callback';
    default:
      return `__nucleus_${target.kind}_${target.name}`;
  }
}

/** `type` for `r#type`. An export's name has no `r#`, though the ABI's has. */
export const withoutRaw = (name: string): string => name.replace(/^r#/, '');
