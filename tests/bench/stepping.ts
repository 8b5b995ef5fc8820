// "Step through" in the playground, from the click to the first step.
import { THIRTY_LINES, settleOn } from './check.ts';
import { named, timeClick } from './page.ts';
import { compare } from './report.ts';
import { ROUNDS, checked, page, repeat, runHere, varied } from './session.ts';

async function timeFirstStep() {
  await settleOn(varied(THIRTY_LINES));
  const shown = await timeClick(named(page, 'Step through'), '.playground', '.steps-headline');
  await named(page, 'Step through').click();
  return checked(shown, 'Step 1 of 30');
}

const timeRun = () => runHere(varied(THIRTY_LINES), '3 tracks, 628 s');

export async function stepping() {
  await timeFirstStep();
  const pairs = await repeat(ROUNDS, async () => [await timeFirstStep(), await timeRun()] as const);
  const [here, runs] = [pairs.map(([each]) => each), pairs.map(([, run]) => run)];
  compare('First step shown for 30 lines', here, 'its Run', runs, 5);
}
