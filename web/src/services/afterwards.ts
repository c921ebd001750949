const PAUSE = 250;

/** Work that waits until typing pauses. Only the last that was asked for is done. */
export class Afterwards {
  #timer?: number;

  soon(work: () => unknown): void {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(work, PAUSE);
  }
}
