// Custom elements mark the parts of a page that come alive, and tell them when the page has gone.
import { COULD_NOT_LOAD, element } from './dom.ts';
import { Filter } from './filter.ts';
import { QuizElement } from './quiz-element.ts';
import { suspectNewRelease } from './release.ts';

type Unmount = () => void;
type Mount = (host: HTMLElement) => Unmount | Promise<Unmount>;

export class Island extends HTMLElement {
  #unmount?: Unmount;

  /** Mounts something here, unless something already is or the reader has left. */
  adopt(mount: () => Unmount): void {
    if (this.isConnected) this.#unmount ??= mount();
  }

  disconnectedCallback(): void {
    // A filter moves entries, and a move disconnects them for a moment.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#unmount?.();
      this.#unmount = undefined;
    });
  }
}

/** An island that mounts by itself as it nears the screen. */
function whenNear(load: () => Promise<Mount>): CustomElementConstructor {
  return class extends Island {
    readonly #observer = new IntersectionObserver(
      (entries) => {
        if (entries.some(({ isIntersecting }) => isIntersecting)) void this.#mount();
      },
      { rootMargin: '400px' },
    );

    connectedCallback(): void {
      this.#observer.observe(this);
    }

    async #mount(): Promise<void> {
      this.#observer.disconnect();
      try {
        const unmount = await (await load())(this);
        if (this.isConnected) this.adopt(() => unmount);
        else unmount();
      } catch {
        suspectNewRelease();
        this.append(element('p', { className: 'notice bad', role: 'alert' }, COULD_NOT_LOAD));
      }
    }
  };
}

export function defineElements(): void {
  const elements: Record<string, CustomElementConstructor> = {
    'nl-example': Island,
    'nl-quiz': QuizElement,
    'nl-filter': Filter,
    'nl-lab': whenNear(async () => (await import('../lab/mount-lab.tsx')).mountLab),
    'nl-playground': whenNear(
      async () => (await import('../playground/mount-playground.tsx')).mountPlayground,
    ),
    'nl-offline': whenNear(async () => (await import('../offline/Offline.tsx')).mountOffline),
    'nl-review': whenNear(async () => (await import('../review/mount-review.tsx')).mountReview),
    'nl-saved': whenNear(async () => (await import('../saved/SavedWork.tsx')).mountSavedWork),
  };
  for (const [name, definition] of Object.entries(elements))
    customElements.define(name, definition);
}
