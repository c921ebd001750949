/** <ap-counts> plots how many words of each length are accepted, and shows one that was drawn uniformly. */
import { html, nothing, svg } from "lit";
import { grouped, type Input, type Result, showWord, tablesOf } from "#api";
import { counted } from "#drawing";
import { define, LightElement, properties } from "../widgets/light-element.ts";
import { choices, runnable, table } from "../widgets/parts.ts";

const SCALES = ["Linear", "Logarithmic"] as const;
type Scale = (typeof SCALES)[number];

/** Counts of more digits than this start on the logarithmic scale. */
const MOST_LINEAR_DIGITS = 4;
const MOST_BARS = 400;
const LONGEST_SHOWN = 100;

/** A count may have thousands of digits, far more than a number holds. Its logarithm is enough to draw it. */
const logarithm = (count: string) => Math.log10(Number(`0.${count.slice(0, 17)}`)) + count.length;

const powerOfTen = (exponent: number, factor: number | string = 1) =>
  html`${factor === 1 ? "" : `${factor}·`}10<sup>${exponent}</sup>`;
const readable = (count: string) =>
  count.length <= 24 ? grouped(count) : html`about ${powerOfTen(count.length - 1, `${count[0]}.${count.slice(1, 4)}`)}`;

/** 1, 2 or 5 times a power of ten, and at least 1: a step that covers 10^`log` in about five. */
function roundStep(log: number): { factor: number; exponent: number } {
  const wanted = Math.max(0, log - Math.log10(5));
  const exponent = Math.floor(wanted);
  const factor = [1, 2, 5].find((each) => Math.log10(each) >= wanted - exponent - 1e-9);
  return factor ? { factor, exponent } : { factor: 1, exponent: exponent + 1 };
}

const upTo = (last: number) => Array.from({ length: last + 1 }, (_, at) => at);
const stepFor = (span: number) => {
  const { factor, exponent } = roundStep(Math.log10(Math.max(1, span)));
  return factor * 10 ** exponent;
};

/** Heights go from 0 to 1. `top` is the logarithm of the largest count. */
function axis(scale: Scale, top: number): { height(log: number): number; ticks: [number, unknown][] } {
  if (scale === "Logarithmic") {
    const step = stepFor(top);
    const steps = Math.max(1, Math.ceil(top / step - 1e-9));
    // A count of 1 has a stub, so that it can be told from none.
    const height = (log: number) => Math.max(0, (log / step + 0.25) / (steps + 0.25));
    const label = (exponent: number) => (exponent < 4 ? grouped(`${10 ** exponent}`) : powerOfTen(exponent));
    return { height, ticks: upTo(steps).map((at) => [height(at * step), label(at * step)]) };
  }
  const { factor, exponent } = roundStep(top);
  const steps = Math.max(1, Math.ceil(10 ** (top - exponent) / factor - 1e-9));
  const label = (times: number) =>
    times === 0 ? "0" : exponent < 6 ? grouped(`${times * 10 ** exponent}`) : powerOfTen(exponent, times);
  return {
    height: (log) => 10 ** (log - exponent) / (factor * steps),
    ticks: upTo(steps).map((at) => [at / steps, label(at * factor)]),
  };
}

function plot(counts: string[], scale: Scale, pointed: number, point: (length: number) => void) {
  const logs = counts.map(logarithm);
  const { height, ticks } = axis(
    scale,
    logs.reduce((a, b) => Math.max(a, b), 0),
  );
  // Where lengths are many, a bar stands for several and is as high as the highest.
  const span = Math.ceil(counts.length / MOST_BARS);
  const gap = counts.length <= 80 ? 0.15 : 0;
  const bar = (at: number) => {
    const high = height(Math.max(...logs.slice(at * span, (at + 1) * span)));
    return svg`<rect class=${Math.floor(pointed / span) === at ? "bar pointed" : "bar"}
      x=${at * span + gap} width=${span - 2 * gap} y=${1 - high} height=${high}></rect>`;
  };
  const move = (event: PointerEvent) => {
    const { left, width } = (event.currentTarget as Element).getBoundingClientRect();
    point(Math.floor(((event.clientX - left) / width) * counts.length));
  };
  const press = (event: KeyboardEvent) => {
    const to = { ArrowLeft: pointed - 1, ArrowRight: pointed + 1, Home: 0, End: counts.length }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    point(to);
  };
  const step = counts.length <= 13 ? 1 : stepFor(counts.length - 1);
  const level = ([high, label]: [number, unknown]) =>
    html`<span class="level" .style=${`bottom: ${high * 100}%`}><span>${label}</span></span>`;
  const mark = (at: number) =>
    html`<span class="length" .style=${`left: ${((at * step + 0.5) / counts.length) * 100}%`}>${at * step}</span>`;
  return html`<div class="plot" tabindex="0" role="slider" aria-label="Accepted words by length"
      aria-valuemin="0" aria-valuemax=${counts.length - 1} aria-valuenow=${pointed}
      @pointermove=${move} @pointerdown=${move} @keydown=${press}>
    ${ticks.map(level)}
    <svg viewBox="0 0 ${counts.length} 1" preserveAspectRatio="none" aria-hidden="true">
      ${upTo(Math.ceil(counts.length / span) - 1).map(bar)}
    </svg>
    ${upTo(Math.floor((counts.length - 1) / step)).map(mark)}
  </div>`;
}

export class CountsView extends LightElement {
  static override properties = properties("result", "input", "scale", "pointed");
  declare result: Result;
  declare input: Input;
  declare scale?: Scale;
  declare pointed?: number;

  #drawn(longest: number) {
    const { word } = this.result;
    if (!word) return html`<p class="drawn">No word of ${counted(longest, "letter")} is accepted.</p>`;
    const seed = Number(this.input.options?.seed ?? 1);
    const text = showWord(word.slice(0, LONGEST_SHOWN)) + (word.length > LONGEST_SHOWN ? "…" : "");
    return html`<p class="drawn"><span>Drawn uniformly from those of ${counted(longest, "letter")}:</span>
      ${runnable(text, word)}
      <button @click=${() => this.emit("options", { seed: (seed + 1) % 2 ** 32 })}>Draw another</button></p>`;
  }

  override render() {
    const { counts } = this.result;
    if (!counts) return nothing;
    const longest = counts.length - 1;
    const scale = this.scale ?? (counts.some((count) => count.length > MOST_LINEAR_DIGITS) ? "Logarithmic" : "Linear");
    const pointed = Math.max(0, Math.min(this.pointed ?? longest, longest));
    const count = counts[pointed] as string;
    const noun = count === "1" ? "word" : "words";
    const exact = tablesOf({ counts }).map((each) => table(each));
    const point = (length: number) => {
      this.pointed = length;
    };
    const choose = (chosen: Scale) => {
      this.scale = chosen;
    };
    return html`${this.#drawn(longest)}
      <div class="toolbar">
        <span class="reading" role="status">Length ${pointed}: ${readable(count)} ${noun}</span>
        ${choices("Scale", SCALES, scale, choose)}
      </div>
      <div class="counts">${plot(counts, scale, pointed, point)}${exact}</div>`;
  }
}

define("ap-counts", CountsView);
