/** <ap-stepper> walks through the steps of a result, by slider, buttons or keys. Each move emits "step". */
import { html, nothing, type PropertyValues } from "lit";
import { guard } from "lit/directives/guard.js";
import { phrases, type Result, type Step, writtenAt } from "#api";
import { actKeyOf, actOf, boardStepAt, castAt, type Shown, showingAt } from "#drawing";
import "../figures/panels.ts";
import { boardView } from "../figures/board.ts";
import { legendOf } from "../figures/legend.ts";
import { define, LightElement, properties, typedIn } from "../widgets/light-element.ts";
import { Measured } from "../widgets/measured.ts";
import { iconButton, math, sentence } from "../widgets/parts.ts";
import { tape } from "./tape.ts";

const PACE = 1500;
/** With less width, the board goes under the sentence. */
const WIDE = 860;
/** No room is held for a sentence of more characters. */
const MOST_RESERVED = 500;

/** The longest sentences, unseen. They hold the room for all, so that the stage keeps its size from step to step. */
function reserved(steps: Step[]) {
  const length = ({ text = "" }: Step) => (text.length > MOST_RESERVED ? 0 : text.length);
  const set = (step: Step) => html`<p>${phrases(step).map(({ text, isMath }) => (isMath ? math(text) : text))}</p>`;
  const longest = steps
    .filter(length)
    .sort((a, b) => length(b) - length(a))
    .slice(0, 10);
  return html`<div class="reserved" aria-hidden="true">${longest.map(set)}</div>`;
}

/** Only the list scrolls, and not the page around it. */
function reveal(part: Element | null): void {
  const list = part?.closest(".outline-list, .board");
  if (!part || !list) return;
  const [outer, inner] = [list.getBoundingClientRect(), part.getBoundingClientRect()];
  if (inner.top < outer.top || inner.bottom > outer.bottom) list.scrollTop += inner.top - outer.top - outer.height / 3;
  if (inner.left < outer.left || inner.right > outer.right) list.scrollLeft += inner.right - outer.right;
}

export class Stepper extends LightElement {
  static override properties = properties("result", "at", "startAt", "placing", "timer");
  declare result: Result;
  declare startAt?: number;
  /** For the run of a word on one automaton: how it was drawn by hand. */
  declare placing?: Pick<Shown, "positions" | "bends">;
  at = 0;
  declare timer?: number;

  readonly #box = new Measured(this);

  get #steps(): Step[] {
    return this.result.steps ?? [];
  }

  go(to: number): void {
    this.at = Math.max(0, Math.min(to, this.#steps.length - 1));
    this.emit("step", { step: this.at, count: this.#steps.length, text: this.#steps[this.at]?.text });
  }

  play(): void {
    if (this.at === this.#steps.length - 1) this.go(0);
    this.timer ??= window.setInterval(
      () => (this.at < this.#steps.length - 1 ? this.go(this.at + 1) : this.#pause()),
      PACE,
    );
  }

  #pause(): void {
    clearInterval(this.timer);
    this.timer = undefined;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#pause();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("result") || (changed.has("startAt") && this.startAt !== undefined))
      this.at = Math.max(0, Math.min(this.startAt ?? 0, this.#steps.length - 1));
  }

  protected override updated(): void {
    const show = () => ["[aria-current]", ".board .focus"].map((part) => reveal(this.querySelector(part)));
    // The stage draws its board after this.
    requestAnimationFrame(show);
  }

  /** Returns whether there was a step to go to. */
  moveBy(by: number): boolean {
    if (!this.#steps[this.at + by]) return false;
    this.#pause();
    this.go(this.at + by);
    return true;
  }

  press(event: KeyboardEvent): void {
    const to = {
      ArrowLeft: this.at - 1,
      ArrowRight: this.at + 1,
      Home: 0,
      End: this.#steps.length,
    }[event.key];
    if (to === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    this.#pause();
    this.go(to);
  }

  /** A recursive construction is a tree, and is listed as one. */
  #outline() {
    if (!this.#steps.some((step) => step.depth)) return undefined;
    const entry = (step: Step, at: number) => html`<li .style=${`--_depth: ${Math.min(6, step.depth ?? 0)}`}>
      <button tabindex=${at === this.at ? 0 : -1} aria-current=${at === this.at ? "step" : nothing}
        @click=${() => this.go(at)}>${step.text}</button>
    </li>`;
    return html`<ol class="outline-list" aria-label="All steps, as a tree">${this.#steps.map(entry)}</ol>`;
  }

  #controls() {
    const { at, timer } = this;
    const count = this.#steps.length;
    return html`<div class="controls">
      ${iconButton("first", "First step", () => this.go(0), at === 0)}
      ${iconButton("previous", "Previous step", () => this.go(at - 1), at === 0)}
      ${iconButton(timer ? "pause" : "play", timer ? "Pause" : "Play", () => (timer ? this.#pause() : this.play()))}
      ${iconButton("next", "Next step", () => this.go(at + 1), at === count - 1)}
      ${iconButton("last", "Last step", () => this.go(count), at === count - 1)}
      <input type="range" aria-label="Step" min="0" max=${count - 1} .value=${String(at)}
        aria-valuetext="${at + 1} of ${count}" @input=${(event: Event) => this.go(Number(typedIn(event)))} />
      <span class="count">${at + 1} / ${count}</span>
    </div>`;
  }

  override render() {
    const { result } = this;
    const { figures = [], truncated } = result;
    const steps = this.#steps;
    const step = steps[this.at];
    if (!step && truncated) return html`<p class="placeholder">This is too large to follow step by step.</p>`;
    if (!step) return html`<p class="placeholder">This has no steps to show. The Picture view has the result.</p>`;
    const isWide = (this.#box.size?.[0] ?? 0) >= WIDE;
    const [shown, boardStep] = [showingAt(steps, this.at), boardStepAt(steps, this.at)];
    const written = boardStep && writtenAt(result, boardStep);
    const key = actKeyOf(result, this.at);
    const placed = (each: Shown) => ({ ...each, ...(each.figure.kind !== "term" && this.placing) });
    const act = () => {
      const { places, boards } = actOf(result, key);
      return { places: places.map((panels) => panels.map(placed)), boards: isWide ? boards : [] };
    };
    const stage = html`<ap-panels .panels=${guard([result, this.at], () => castAt(result, this.at).map(placed))}
      .act=${guard([result, key, isWide], act)} .written=${isWide ? written : undefined}></ap-panels>`;
    const ownFigures = shown?.panels?.flatMap(({ figure }) => figures[figure] ?? []);
    const aside = written ? !isWide && boardView(written, ownFigures) : this.#outline();
    const isCutOff = truncated && this.at === steps.length - 1;
    const hasParts = steps.some(({ facts }) => facts.v);
    return html`<div class="stepper" tabindex="-1" @keydown=${this.press}>
      ${this.#box.size ? stage : html`<div class="waiting"></div>`}
      <div class="under ${hasParts ? "tall" : ""}">${tape(step)}${legendOf(shown ?? step)}</div>
      <div class="narration" aria-live="polite">
        <p>${sentence(step)}${isCutOff ? " From here on it is too large to follow." : ""}</p>
      </div>
      ${this.#controls()}${aside ? html`<div class="margin">${aside}</div>` : nothing}
      ${isWide ? guard([result], () => reserved(steps)) : nothing}
    </div>`;
  }
}

define("ap-stepper", Stepper);
