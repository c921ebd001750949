/** <ap-pump> shows a word as uvw, on a tape and in the picture, with a slider for how often v is read. */
import { html, nothing, type PropertyValues } from "lit";
import { guard } from "lit/directives/guard.js";
import { type Input, type Result, showWord, type Word } from "#api";
import "../figures/panels.ts";
import { type Shown, shownAt } from "#drawing";
import { define, LightElement, properties, typedIn } from "../widgets/light-element.ts";
import { math, runnable } from "../widgets/parts.ts";
import { clipped, HIGHEST_POWER, pumpedTape } from "./tape.ts";

/** The reason marks the paths of u, of w and of v, in this order. */
const LOOP_MARK = 2;

export class PumpView extends LightElement {
  static override properties = properties("result", "input", "power");
  declare result: Result;
  declare input: Input;
  /** It follows the slider at once. The option follows when the slider is let go. */
  declare power: number;

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("result")) this.power = this.result.pumping?.power ?? 0;
  }

  #pictures(): Shown[] {
    const { figures = [], reason } = this.result;
    return (reason ? shownAt(figures, [reason], 0) : []).map((shown) => ({
      ...shown,
      marks: shown.marks?.filter((_, at) => this.power > 0 || at !== LOOP_MARK),
    }));
  }

  #length() {
    const { pumpingLength: length, stubborn } = this.result;
    if (length == null) return html`Finding the least pumping length would take too long.`;
    const word = stubborn && runnable(showWord(stubborn), stubborn);
    return html`The least pumping length is ${length}.
      ${word ? html`With ${length - 1}, no split of ${word} could be pumped.` : nothing}`;
  }

  override render() {
    const { pumping } = this.result;
    if (!pumping) return nothing;
    const { power } = this;
    const word = [pumping.u, ...Array<Word>(power).fill(pumping.v), pumping.w].flat();
    const slide = (event: Event) => {
      this.power = Number(typedIn(event));
    };
    return html`${pumpedTape(pumping, power)}
      <div class="power">
        <label>${math("n")} = ${power}
          <input type="range" aria-label="The power of v" min="0" max=${Math.max(HIGHEST_POWER, pumping.power)}
            .value=${String(power)} @input=${slide} @change=${() => this.emit("options", { power: this.power })} />
        </label>
        <span role="status">${math("uv")}<sup>${power}</sup>${math("w")} =
          ${runnable(showWord(clipped(word)), word)} is accepted.</span>
      </div>
      <ap-panels .panels=${guard([this.result, power > 0], () => this.#pictures())}></ap-panels>
      <p class="hint">${this.#length()}</p>`;
  }
}

define("ap-pump", PumpView);
