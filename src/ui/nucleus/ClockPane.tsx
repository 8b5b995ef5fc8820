import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { count, counted } from '../../common/text.ts';
import type { Advance } from '../../nucleus/host/runtime.ts';
import { clockDate, clockTime, timerText } from './format.ts';
import { CallErrorView } from './Outcome.tsx';
import type { Session } from './session.ts';

export function ClockPane({ session }: { session: Session }): JSX.Element {
  const { now, next, total } = session.schedule;
  const [jump, setJump] = useState('10');
  const [running, setRunning] = useState(false);
  const [last, setLast] = useState<Advance>();

  useEffect(() => {
    if (!running) return undefined;
    const ticker = setInterval(async () => {
      if (session.host.busy) return;
      // A tick that fires nothing is not an action, and leaves the marks in storage as they are.
      const fires = (session.host.nextDue ?? Infinity) <= session.host.now + 1;
      const advance = await (fires
        ? session.act((host, options) => host.advance(1, options))
        : session.host.advance(1).catch(() => undefined));
      if (!advance?.error) return;
      setLast(advance);
      setRunning(false);
    }, 1000);
    return () => clearInterval(ticker);
  }, [running]);

  const advance = async (event: Event): Promise<void> => {
    event.preventDefault();
    setLast(await session.act((host, options) => host.advance(Number(jump), options)));
  };
  const step = async (): Promise<void> =>
    setLast(await session.act((host, options) => host.advanceToNextTimer(options)));
  return (
    <section class="pane" aria-label="Clock and timers">
      <div class="pane-title">
        Clock{' '}
        <small>
          {clockDate(now)} {clockTime(now)} · <span class="unbroken">now() is {now}</span>
        </small>
      </div>
      <form class="row" onSubmit={advance}>
        <button type="submit">Advance</button>
        <label class="row">
          <input
            class="seconds"
            style={{ '--digits': jump.length }}
            type="number"
            min={0}
            step={1}
            required
            value={jump}
            onInput={({ currentTarget }) => setJump(currentTarget.value)}
          />
          seconds
        </label>
        <button type="button" disabled={total === 0} onClick={step}>
          Next timer
        </button>
        <button
          type="button"
          class="quiet"
          aria-pressed={running}
          onClick={() => setRunning(!running)}
        >
          Let it run
        </button>
      </form>
      <div role="status">
        {last?.now === now && <p class="pane-note">{counted(last.fired.length, 'timer')} fired.</p>}
        {last?.now === now && last.error && <CallErrorView error={last.error} session={session} />}
      </div>
      {total === 0 && <p class="pane-note">No timer is pending.</p>}
      <ul class="timers" aria-label="Pending timers">
        {next.map((timer) => (
          <li>
            <span class="badge nucleus">in {count(timer.due - now)} s</span>{' '}
            <code>{timerText(timer, session.declared?.timers.get(timer.handler))}</code>
          </li>
        ))}
        {total > next.length && <li>and {count(total - next.length)} more</li>}
      </ul>
    </section>
  );
}
