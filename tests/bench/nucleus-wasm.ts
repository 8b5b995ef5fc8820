// The .wasm that Deploy builds: how quickly its timers fire, and its size.
import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { follow, named, setDraft, timeClick } from './page.ts';
import { bound } from './report.ts';
import { SETTLE_MS, besidePeerHello, page, solutionOf } from './session.ts';

const FIRINGS = 10_000;

/** Each firing reads storage, writes it and sets the next timer. */
const TICKER = `use std::time::Duration;
use vrs_core_sdk::codec::{Decode, Encode};
use vrs_core_sdk::{init, set_timer, storage, timer};

#[init]
fn start() {
    set_timer!(Duration::from_secs(1), tick).unwrap();
}

#[timer]
fn tick() {
    let stored = storage::get("ticks").unwrap();
    let ticks = stored.map_or(0, |bytes| u64::decode(&mut &bytes[..]).unwrap());
    storage::put("ticks", (ticks + 1).encode()).unwrap();
    set_timer!(Duration::from_secs(1), tick).unwrap();
}`;

async function deploy(lab: string, files: object) {
  await follow(page, `/labs/${lab}/`);
  await setDraft(page, lab, files);
  await pause(SETTLE_MS);
  const { text } = await timeClick(named(page, 'Deploy'), '.lab', '.nucleus-head :is(.good, .bad)');
  assert.equal(text, 'Deployed');
}

export async function nucleusWasm() {
  await deploy('intervals', { ...solutionOf('intervals'), 'src/lib.rs': TICKER });
  const clock = page.getByRole('region', { name: 'Clock and timers' });
  await clock.getByLabel('seconds').fill(String(FIRINGS));
  await besidePeerHello('Advancing through 10,000 firings', 5, 3, async () => {
    await pause(SETTLE_MS);
    return named(clock, 'Advance').evaluate(
      (button: HTMLElement, seconds) =>
        new Promise<number>((resolve) => {
          const pane = button.closest('section')!;
          const now = () => Number(/now\(\) is (\d+)/.exec(pane.textContent!)![1]);
          const [until, start] = [now() + seconds, performance.now()];
          const observer = new MutationObserver(() => {
            if (now() < until) return;
            observer.disconnect();
            resolve(performance.now() - start);
          });
          observer.observe(pane, { subtree: true, childList: true, characterData: true });
          button.click();
        }),
      FIRINGS,
    );
  });

  await deploy('forum-sync', solutionOf('forum-sync'));
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    named(page, 'Download .wasm').click(),
  ]);
  bound("The forum's .wasm", [statSync(await download.path()).size / 1e6], 'MB', 2);
}
