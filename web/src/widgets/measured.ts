import type { LitElement, ReactiveController } from "lit";

/** The size of an element, or of a part of it. The element is drawn again when that changes. */
export class Measured implements ReactiveController {
  size?: [width: number, height: number];

  readonly #observer = new ResizeObserver((entries) => {
    const { width = 0, height = 0 } = entries.at(-1)?.contentRect ?? {};
    this.size = [width, height];
    // Not at once, since drawing may change a size again, which an observer must not do.
    requestAnimationFrame(() => this.host.requestUpdate());
  });
  #observed?: Element;

  constructor(
    readonly host: LitElement,
    readonly part?: string,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    if (this.#observed) this.#observer.observe(this.#observed);
  }

  hostUpdated(): void {
    if (this.#observed) return;
    this.#observed = (this.part && this.host.querySelector(this.part)) || this.host;
    this.hostConnected();
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }
}
