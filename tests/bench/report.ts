const sorted = (values: number[]) => values.toSorted((a, b) => a - b);
const quantile = (values: number[], share: number) =>
  sorted(values)[Math.round((values.length - 1) * share)]!;

const median = (values: number[]) => quantile(values, 0.5);

const figure = (value: number) => (value < 10 ? value.toFixed(1) : value.toFixed(0));

/** The median, with the first and third quartiles. */
const spread = (values: number[]) =>
  values.length === 1
    ? figure(values[0]!)
    : `${figure(median(values))} (${figure(quantile(values, 0.25))}–${figure(quantile(values, 0.75))})`;

const row = (...cells: string[]) => console.log(`| ${cells.join(' | ')} |`);

export function heading() {
  row('Measure', 'Here', 'Against', 'Ratio', 'Goal', 'Met');
  row(...Array(6).fill('---'));
}

export function compare(
  measure: string,
  here: number[],
  against: string,
  other: number[],
  goal?: number,
  unit = 'ms',
) {
  const ratio = median(here) / median(other);
  const verdict = goal === undefined ? ['', ''] : [`≤ ${goal}`, ratio <= goal ? 'yes' : 'NO'];
  row(
    measure,
    `${spread(here)} ${unit}`,
    `${against}: ${spread(other)} ${unit}`,
    ratio.toFixed(ratio < 0.1 ? 3 : 2),
    ...verdict,
  );
  return ratio;
}

export function geometricMean(measure: string, ratios: number[], goal: number) {
  const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
  row(measure, '', '', mean.toFixed(2), `≤ ${goal}`, mean <= goal ? 'yes' : 'NO');
}

export function bound(measure: string, here: number[], unit: string, goal: number, against = '') {
  row(
    measure,
    `${spread(here)} ${unit}`,
    against,
    '',
    `≤ ${goal} ${unit}`,
    median(here) <= goal ? 'yes' : 'NO',
  );
}
