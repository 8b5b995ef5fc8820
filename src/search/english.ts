// What search knows of everyday English: which words only ask, and which mean much the same.
import { keyOf } from './search-tokens.ts';

const keysOf = (words: string): string[] => words.trim().split(/\s+/).map(keyOf);

/** Words that make a question of a subject. None is a keyword, so beside others they are ignored. */
const FILLER: ReadonlySet<string> = new Set(
  keysOf(`how what why i i'm i've me my we our you your am was were been please help want wanna
  would could should possible way best easiest simplest proper properly correctly good quick quickly
  easy easily simply actually really exactly basically even still anyone someone somebody tell
  explain understand confused supposed able need trying going happen thing stuff so but about like
  equivalent kinda them they their these those given certain particular specific whether rust
  don't know bad lot also very too says anything everything`),
);
export const isFiller = (key: string): boolean => FILLER.has(key);

/**
 * A group to a line, and a word may be in several. Words before a `>` have other meanings too, so
 * they find the rest of their group, and are not found by it.
 */
const EQUIVALENTS = `
  list vec vector array
  entry member value > item element elem
  sentence word > string text str
  character char letter
  number integer int numeric
  i32 u32 i64 u64 > number integer int
  double > float decimal f64 f32
  bool boolean
  map hashmap dictionary dict hashtable
  set hashset
  function method fn func
  closure lambda
  argument parameter arg param
  class object record > struct
  struct class
  property attribute member > field
  trait interface
  variable var binding
  constant const
  pointer ampersand > reference ref borrow
  crate library package dependency lib
  folder directory dir
  app application script > program code
  exe > executable binary
  terminal console screen stdout
  keyboard stdin input
  exception problem > error failure fail err
  panic crash
  null nil none
  async asynchronous
  parallel concurrent concurrently simultaneously
  nucleus nuclei
  into > to
  save store database persist persistent remember > storage
  documentation docs doc
  drop rid strip > delete remove erase discard
  put > add append push insert
  write build generate > create make construct initialise init declare define
  change modify mutate update edit alter
  mutable mut mutability mutably
  convert turn cast transform conversion
  join concatenate concat combine merge glue
  cut divide break chop > split separate
  see view > print println show display output
  read load open
  write save store
  find search locate lookup
  get retrieve obtain access extract grab fetch
  see find > check verify detect determine
  has have include > contain exist present
  through walk > loop iterate iteration iterator traverse
  run execute call invoke launch
  start begin beginning front first
  last final end
  end close kill > stop exit quit terminate halt abort
  sleep pause wait delay
  copy clone duplicate
  compare comparison equal equality same identical
  sort order arrange
  reverse backwards flip invert
  pick choose select
  ignore silence suppress disable hide
  import include use
  implement impl implementation
  own owner ownership
  inherit inheritance subclass
  compile compiler compilation build
  recursion recursive
  big long many count > length size len
  largest biggest maximum max highest greatest larger bigger
  smallest minimum min lowest smaller
  sum total
  subtract subtraction minus
  multiply multiplication
  divide division
  kind > type
  both different > several multiple many
  each every all
  position index indices
  current now
  fast faster speed performance slow
  empty blank
  whitespace space
  public pub
  custom own
  count counter tally
  increase increment
  capital uppercase caps
  newest latest
  destroy cleanup > drop free destructor
  remember hold keep > store contain
  unique distinct duplicate
  give > return
  visible accessible > public visibility
  cannot can't won't unable
`;

const near = new Map<string, string[]>();
for (const line of EQUIVALENTS.trim().split('\n')) {
  const sides = line.split('>').map(keysOf);
  const group = sides.at(-1) ?? [];
  for (const key of sides.flat())
    near.set(key, [...(near.get(key) ?? []), ...group.filter((other) => other !== key)]);
}

/** The keys of other words that people use for the same thing. */
export const equivalentsOf = (key: string): string[] => near.get(key) ?? [];
