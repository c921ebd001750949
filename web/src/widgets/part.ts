import { html } from "lit";
import { until } from "lit/directives/until.js";

const COMING = html`<span aria-busy="true"></span>`;
const MISSING = html`<p class="status error" role="alert">
  This part of the playground could not be fetched. Reload the page: your work is kept.</p>`;

/** A part of the script that is not evaluated, nor in the site fetched, before it is first shown. */
export class Part<Module> {
  #module?: Module;

  constructor(readonly load: () => Promise<Module>) {}

  view(render: (module: Module) => unknown): unknown {
    if (this.#module) return render(this.#module);
    const loaded = (module: Module) => {
      this.#module = module;
      return render(module);
    };
    return until(
      this.load().then(loaded, () => MISSING),
      COMING,
    );
  }
}
