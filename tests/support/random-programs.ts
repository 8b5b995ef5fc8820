// Seeded programs over every number type, for holding the translator to a real processor.

const INTEGERS = ['8', '16', '32', '64', '128', 'size'].flatMap((bits) => [`i${bits}`, `u${bits}`]);
const FLOATS = ['f32', 'f64'];
const NUMBERS = [...INTEGERS, ...FLOATS];

const PRELUDE = `#![allow(warnings)]
struct Source(u64);
impl Source {
    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        self.0 ^ self.0 >> 29
    }
    /// Mostly edges: small numbers, and those next to a power of two.
    fn integer(&mut self) -> u128 {
        let any = (self.next() as u128) << 64 | self.next() as u128;
        let near = (self.next() % 5) as u128;
        match self.next() % 6 {
            0 => near.wrapping_sub(2),
            1 => (1u128 << [7, 8, 15, 16, 31, 32, 63, 64, 127][self.next() as usize % 9]) + near - 2,
            2 => any >> (self.next() % 128),
            3 => !(any >> (self.next() % 128)),
            _ => any,
        }
    }
    fn float(&mut self) -> f64 {
        let special = [0.0, -0.0, f64::NAN, f64::INFINITY, f64::NEG_INFINITY, 0.5, -1.5, 2.5, 5e-324, 1e-40, f64::MAX];
        match self.next() % 5 {
            0 => special[self.next() as usize % special.len()],
            1 => f64::from_bits(self.next()),
            2 => self.integer() as i128 as f64,
            _ => self.next() as i32 as f64 / 4096.0,
        }
    }
}
`;

export function randomProgram(seed: number, functions: number): string {
  let state = seed;
  function below(bound: number) {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return (state >>> 8) % bound;
  }
  const pick = <Item>(items: Item[]) => items[below(items.length)]!;

  function expression(type: string, depth: number, names: string[][]): string {
    const of = (wanted: string) => expression(wanted, depth - 1, names);
    const same = () => of(type);
    if (type === 'bool') {
      const compared = pick(NUMBERS);
      const test = `(${of(compared)} ${pick(['<', '<=', '==', '!=', '>', '>='])} ${of(compared)})`;
      return below(4) ? test : `(${test} ${pick(['&&', '||', '^', '&'])} ${of('bool')})`;
    }
    if (depth <= 0) {
      if (below(6) === 0) return `(${pick([0, 1, 2, 3, 7, 10, 64, 127])}${type})`;
      const fitting = names.filter(([, own]) => own === type);
      return `(${pick(fitting.length > 0 && below(4) ? fitting : names)[0]} as ${type})`;
    }
    const any = [
      () => `(${of(pick(NUMBERS))} as ${type})`,
      () => `(if ${of('bool')} { ${same()} } else { ${same()} })`,
      () =>
        `(match ${of('u8')} % 7 { ${[0, 1, 2, 4, 5].map((n) => `${n} => ${expression(type, 1, names)},`).join(' ')} _ => ${same()} })`,
      () =>
        `({ let mut x = ${same()}; for i in 0..${of('u8')} % 5 { if ${of('bool')} { continue } x = ${expression(
          type,
          1,
          [
            ['x', type],
            ['i', 'u8'],
          ],
        )}; } x })`,
    ];
    const float = [
      () => `(${same()} ${pick(['+', '-', '*', '/', '%'])} ${same()})`,
      () => `(${same()} ${pick(['+', '-', '*', '/'])} ${same()})`,
      () =>
        `${same()}.${pick(['abs', 'sqrt', 'floor', 'ceil', 'trunc', 'round', 'fract', 'recip'])}()`,
      // Which zero `min` gives is open, and adding zero makes them one.
      () => `(${same()}.${pick(['min', 'max'])}(${same()}) + 0.0)`,
      () => `(-${same()}).powi(${of('i8')} as i32 % 4)`,
      () => `${same()}.mul_add(${same()}, ${same()})`,
    ];
    const operation = () => pick(['add', 'sub', 'mul']);
    const integer = [
      () => `${same()}.${pick(['wrapping', 'saturating'])}_${operation()}(${same()})`,
      () =>
        `${same()}.checked_${pick(['add', 'sub', 'mul', 'div', 'rem', 'div_euclid', 'rem_euclid'])}(${same()}).unwrap_or(5)`,
      () => `${same()}.checked_${pick(['div', 'rem'])}(${same()}).unwrap_or(6)`,
      () =>
        `({ let (x, over) = ${same()}.overflowing_${operation()}(${same()}); x ^ over as ${type} })`,
      () => `(${same()} ${pick(['&', '|', '^'])} !${same()})`,
      () =>
        `${same()}.${pick(['wrapping_shl', 'wrapping_shr', 'rotate_left', 'rotate_right'])}(${of('u32')})`,
      () => `(${same()} ${pick(['<<', '>>'])} ${below(8)})`,
      () => `(${same()}.${pick(['count_ones', 'leading_zeros', 'trailing_zeros'])}() as ${type})`,
      () => `${same()}.${pick(['swap_bytes', 'reverse_bits', 'wrapping_neg'])}()`,
      () => `${same()}.${pick(['min', 'max'])}(${same()})`,
      () => `(${same()}.abs_diff(${same()}) as ${type})`,
      () => `(${of('bool')} as ${type})`,
    ];
    return pick([...any, ...(FLOATS.includes(type) ? float : integer)])();
  }

  const calls = [];
  const bodies = Array.from({ length: functions }, (_, number) => {
    const type = NUMBERS[number % NUMBERS.length]!;
    // Up to eleven, so that some arguments pass on the stack.
    const names = Array.from({ length: 2 + below(10) }, (_, at) => [
      `p${at}`,
      at < 2 ? type : pick(NUMBERS),
    ]);
    const given = names.map(
      ([, own]) => `s.${FLOATS.includes(own!) ? 'float' : 'integer'}() as ${own}`,
    );
    calls.push(`for _ in 0..60 { println!("${number} {:?}", f${number}(${given.join(', ')})); }`);
    const parameters = names.map((pair) => pair.join(': ')).join(', ');
    return `#[inline(never)] fn f${number}(${parameters}) -> (${type}, bool) { (${expression(type, 1 + below(3), names)}, ${expression('bool', 1, names)}) }`;
  });
  return `${PRELUDE}${bodies.join('\n')}\nfn main() {\nlet mut s = Source(${seed});\n${calls.join('\n')}\n}\n`;
}
