// The two machines that code is built for, as `cfg` sees them.
import { Problem } from '../common/problem.ts';

export interface Platform {
  triple: string;
  /** The values of each option. One that is only set, such as `unix`, has none. */
  options: Readonly<Record<string, readonly string[]>>;
}

const SHARED = {
  target_vendor: ['unknown'],
  target_endian: ['little'],
  target_abi: [''],
  target_has_atomic: ['8', '16', '32', '64', 'ptr'],
};

/** What a nucleus is built for. */
export const WASM32: Platform = {
  triple: 'wasm32-unknown-unknown',
  options: {
    ...SHARED,
    target_arch: ['wasm32'],
    target_family: ['wasm'],
    target_os: ['unknown'],
    target_env: [''],
    target_pointer_width: ['32'],
    panic: ['abort'],
  },
};

/** What a program is built for. */
export const LINUX: Platform = {
  triple: 'x86_64-unknown-linux-gnu',
  options: {
    ...SHARED,
    unix: [],
    target_arch: ['x86_64'],
    target_family: ['unix'],
    target_os: ['linux'],
    target_env: ['gnu'],
    target_pointer_width: ['64'],
    target_feature: ['fxsr', 'sse', 'sse2'],
    panic: ['unwind'],
  },
};

export function hasOption({ options }: Platform, name: string, value?: string): boolean {
  const values = Object.hasOwn(options, name) ? options[name] : undefined;
  return value === undefined ? values?.length === 0 : (values?.includes(value) ?? false);
}

const MOST_TOKENS = 1000;

/** Whether `[target.KEY]` applies. `key` is a triple or a `cfg(…)`. */
export function appliesTo(platform: Platform, key: string, file: string): boolean {
  if (!/^\s*cfg\s*\(/.test(key)) return key === platform.triple;
  const tokens: string[] = key.match(/"[^"]*"|\w+|\S/g) ?? [];
  const refuse = (): never => {
    throw new Problem(
      `${file}: cannot read the condition in [target.'${key}'].`,
      'Write it as in #[cfg], such as cfg(target_os = "linux").',
    );
  };
  const take = (token: string): boolean => tokens[0] === token && Boolean(tokens.shift());

  function predicate(): boolean {
    const name = tokens.shift() ?? '';
    if (!/^\w+$/.test(name)) refuse();
    if (take('=')) {
      return hasOption(platform, name, /^"(.*)"$/.exec(tokens.shift() ?? '')?.[1] ?? refuse());
    }
    if (!take('(')) {
      // Cargo asks rustc once, with no profile, so `debug_assertions` is always set here.
      return name === 'true' || name === 'debug_assertions' || hasOption(platform, name);
    }
    const inner: boolean[] = [];
    while (!take(')')) {
      inner.push(predicate());
      if (!take(',') && tokens[0] !== ')') refuse();
    }
    if (name === 'all') return inner.every(Boolean);
    if (name === 'any') return inner.some(Boolean);
    if (inner.length !== 1 || (name !== 'not' && name !== 'cfg')) refuse();
    return inner[0] === (name === 'cfg');
  }

  const holds = tokens.length > MOST_TOKENS ? refuse() : predicate();
  return tokens.length > 0 ? refuse() : holds;
}
