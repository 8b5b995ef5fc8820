// std learns a program's arguments from a function that glibc calls before `main`, and that the
// interpreter never calls. These two changes let src/guest/lab_runtime call it.

function replaceOnce(whole: Buffer, from: Buffer, to: Buffer): Buffer {
  const at = whole.indexOf(from);
  if (at < 0 || whole.includes(from, at + 1)) {
    throw new Error(`The compiler's package does not have ${from.toString('hex')} exactly once.`);
  }
  const changed = Buffer.from(whole);
  to.copy(changed, at);
  return changed;
}

/**
 * std calls the first two as it starts. The last entry is two names that lie side by side:
 * src/guest/lab_errors has better words than Miri's, and Miri's `getpid` crashes under WASI.
 */
const SUPPLIED_BY_GUESTS = ['pthread_getattr_np', 'sigaction', '__xpg_strerror_rgetpid'];

/** With its own stand-in for a C function renamed, Miri takes a guest crate's. */
export function withGuestFunctions(compiler: Buffer): Buffer {
  return SUPPLIED_BY_GUESTS.reduce(
    (changed, name) => replaceOnce(changed, Buffer.from(name), Buffer.from(name.toUpperCase())),
    compiler,
  );
}

/** In std's metadata, the two source spans of `init_wrapper`. Its attribute flags come next. */
const INIT_WRAPPER_SPANS = 'fca61b97014e64b41b4e';
const NO_MANGLE = '20';

/** Miri finds a private function only if it is `#[no_mangle]`. */
export function withArgumentsExported(std: Buffer): Buffer {
  const flagged = (flags: string): Buffer => Buffer.from(INIT_WRAPPER_SPANS + flags, 'hex');
  return replaceOnce(std, flagged('00'), flagged(NO_MANGLE));
}
