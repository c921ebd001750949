/** <ap-points> is a field for points, with a decimal point or comma. It emits "points", with none if it is emptied. */
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { failureOf } from "#api";
import { readPoints } from "#homework";
import { define, LightElement, properties, typedIn } from "../widgets/light-element.ts";

export class PointsField extends LightElement {
  static override properties = properties("label", "value", "most", "placeholder", "typed", "fault");
  declare label: string;
  declare value?: number;
  /** With it, the field holds a mark, which counts only once it is typed to its end. */
  declare most?: number;
  declare placeholder?: string;
  /** What stands in the field in place of the value, while it is typed or refused. */
  declare typed?: string;
  declare fault?: string;

  #take(event: Event): void {
    const text = typedIn(event);
    const isDone = event.type === "change";
    Object.assign(this, { typed: text, fault: undefined });
    if (!isDone && this.most !== undefined) return;
    try {
      this.emit("points", { points: text.trim() ? readPoints(text, this.most) : undefined });
      if (isDone) this.typed = undefined;
    } catch (error) {
      this.fault = `${failureOf(error).message} Nothing was changed.`;
    }
  }

  override render() {
    const { label, most, fault } = this;
    return html`<label>${label} <input inputmode="decimal" autocomplete="off" maxlength="12" aria-invalid=${!!fault}
        placeholder=${this.placeholder ?? nothing} .value=${live(this.typed ?? String(this.value ?? ""))}
        @input=${this.#take} @change=${this.#take} />${most === undefined ? nothing : ` of ${most}`}</label>
      ${fault ? html`<p class="slip" role="alert">${fault}</p>` : nothing}`;
  }
}

define("ap-points", PointsField);
