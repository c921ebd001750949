import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import { type Ask, failureOf } from "#api";
import type { MarkingOptions } from "#homework";
import { Crew } from "./crew.ts";
import { faultView } from "./parts.ts";

type Work = (ask: Ask, options: MarkingOptions) => Promise<void>;

const AT_ONCE = 64;

/** Work of many requests, with its progress and a way to cancel it. */
export class LongJob {
  fault?: string;
  #running?: { label: string; done: number; all: number; abort: AbortController; works: Work[] };

  constructor(readonly host: ReactiveControllerHost) {}

  get isRunning(): boolean {
    return !!this.#running;
  }

  /** It becomes the last part of a job that is under way. */
  append(label: string, work: Work): void {
    if (this.#running && !this.#running.abort.signal.aborted) this.#running.works.push(work);
    else this.start(label, work);
  }

  /** A job that is under way is given up. */
  async start(label: string, work: Work): Promise<void> {
    this.#running?.abort.abort();
    const running = { label, done: 0, all: 0, abort: new AbortController(), works: [work] };
    const { signal } = running.abort;
    this.fault = undefined;
    this.#running = running;
    this.host.requestUpdate();
    const crew = new Crew();
    signal.addEventListener("abort", () => crew.dismiss());
    const onProgress = (done: number, all: number) => {
      Object.assign(running, { done, all });
      this.host.requestUpdate();
    };
    const faults: string[] = [];
    let begun = 0;
    for (const part of running.works) {
      if (signal.aborted) break;
      begun++;
      await part(crew.ask, { signal, onProgress, atOnce: AT_ONCE }).catch((error) =>
        faults.push(failureOf(error).message),
      );
    }
    crew.dismiss();
    if (this.#running !== running) return;
    const cancelled = `Cancelled. ${begun > 1 ? "What was finished before is kept" : "Nothing was changed"}.`;
    this.fault = signal.aborted ? cancelled : faults.join(" ") || undefined;
    this.#running = undefined;
    this.host.requestUpdate();
  }

  render(): TemplateResult | typeof nothing {
    if (!this.#running) return faultView(this.fault);
    const { label, done, all, abort } = this.#running;
    return html`<p class="status">
      <progress aria-label=${label} max=${all || 1} value=${all ? done : nothing}></progress>
      <span>${label}${all ? `: ${done} of ${all}` : "…"}</span><button @click=${() => abort.abort()}>Cancel</button>
    </p>`;
  }
}
