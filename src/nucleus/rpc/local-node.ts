// A host that runs by itself, as a node does: on the real clock, with a disk and a network.
import { messageOf } from '../../common/problem.ts';
import { shorten } from '../abi/print.ts';
import type { NucleusCode } from '../engine.ts';
import type { LogLine } from '../host/call-context.ts';
import { Host, type Deployed } from '../host/host.ts';
import type { OpenRequest } from '../host/state.ts';
import type { HostEvent } from '../host/timeline.ts';
import { NUCLEUS_LIMITS } from '../nucleus-limits.ts';
import type { DataFolder } from './data-folder.ts';
import { sendRequest, type AllowedHost } from './outbound.ts';

export interface LocalNodeOptions {
  data?: DataFolder;
  allowed: readonly AllowedHost[];
  /** The time limit of a call. */
  seconds?: number;
  onLog(line: LogLine): void;
}

const unixSeconds = (): number => Math.floor(Date.now() / 1000);

export class LocalNode {
  readonly host: Host;
  readonly #options: LocalNodeOptions;
  /** The requests that are on their way, by id. */
  readonly #sending = new Map<number, AbortController>();
  #log = '';
  #ticker?: ReturnType<typeof setTimeout>;
  #closed = false;

  constructor(options: LocalNodeOptions) {
    this.#options = options;
    const { seconds } = options;
    this.host = new Host({ start: unixSeconds(), clock: unixSeconds, seconds, forgetful: true });
    this.host.subscribe((event) => event && this.#follow(event));
  }

  /** The latest lines that a node's log would have. */
  get logText(): string {
    const cut = this.#log.length - NUCLEUS_LIMITS.servedLogBytes;
    return cut > 0 ? this.#log.slice(this.#log.indexOf('\n', cut - 1) + 1) : this.#log;
  }

  async start(code: NucleusCode): Promise<Deployed> {
    const saved = this.#options.data?.saved;
    const deployed = await (saved ? this.host.restartFrom(code, saved) : this.host.deploy(code));
    void this.#tick();
    return deployed;
  }

  async close(): Promise<void> {
    this.#closed = true;
    clearTimeout(this.#ticker);
    for (const sending of this.#sending.values()) sending.abort();
    await this.host.close();
  }

  #report(text: string): void {
    if (!this.#closed) this.#options.onLog({ stream: 'host', text });
  }

  async #tick(): Promise<void> {
    if ((this.host.nextDue ?? Infinity) <= unixSeconds()) {
      await this.host.advance(0).catch((error: unknown) => this.#report(messageOf(error)));
    }
    if (!this.#closed) this.#ticker = setTimeout(() => this.#tick(), 1005 - (Date.now() % 1000));
  }

  /** It runs before the caller is answered, and what it throws is the answer. */
  #follow(event: HostEvent): void {
    for (const line of event.log) {
      this.#options.onLog(line);
      if (line.stream !== 'std' && !line.onlyHere) this.#log += `${line.text}\n`;
    }
    if (this.#log.length > 2 * NUCLEUS_LIMITS.servedLogBytes) this.#log = this.logText;
    if ((event.kind === 'get' || event.kind === 'post') && event.error) {
      this.#report(`${event.kind} ${shorten(event.name, 100)} failed. ${event.error.message}`);
    }
    // With no code the host is empty, and saving it would wipe the folder.
    if (event.kind === 'get' || event.kind === 'notice' || !this.host.code) return;
    if (event.kind === 'response') this.#sending.get(event.request.id)?.abort();
    for (const request of event.requestsMade) void this.#send(request);
    this.#options.data?.save(this.host);
  }

  async #send(request: OpenRequest): Promise<void> {
    const { id, method, uri } = request;
    const sending = new AbortController();
    this.#sending.set(id, sending);
    const answer = await sendRequest(request, this.#options.allowed, sending.signal);
    this.#sending.delete(id);
    // The host has timed it out, and told the nucleus so.
    if (sending.signal.aborted) return;
    if ('fail' in answer) {
      this.#report(`${method} ${shorten(uri, 200)} failed: ${answer.fail}`);
      // A callback that tries again at once does so on a node's tick, and must not spin here.
      await new Promise((resolve) => setTimeout(resolve, 1000 - (Date.now() % 1000)));
    }
    if (this.#closed) return;
    await this.host
      .respond(answer, { id })
      .catch((error: unknown) => this.#report(messageOf(error)));
  }
}
