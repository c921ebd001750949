/** The word of a run: what is read, the predictor's window and handle, or the u, v and w of pumping. */
import { html, nothing, type TemplateResult } from "lit";
import { type Step, showWord, type Word } from "#api";
import { classes } from "#drawing";
import { math } from "../widgets/parts.ts";

const LONGEST = 60;
const MOST_CELLS = 24;
export const HIGHEST_POWER = 8;

const LEGEND = html`<span class="legend">
  <span class="cell window"></span> look-ahead <span class="cell window handle"></span> handle
</span>`;

export const clipped = (word: Word): Word =>
  word.length > MOST_CELLS ? [...word.slice(0, MOST_CELLS / 2), "…", ...word.slice(-MOST_CELLS / 2)] : word;

function part(name: string, word: Word) {
  const cell = (symbol: string) => html`<span class="cell">${math(symbol)}</span>`;
  return html`<span class="part ${name} ${word.length === 0 ? "empty" : ""}">
    <span class="cells">${(word.length > 0 ? clipped(word) : ["ε"]).map(cell)}</span>${math(name)}
  </span>`;
}

export function pumpedTape({ u, v, w }: Record<"u" | "v" | "w", Word>, power: number): TemplateResult {
  const copies = Array.from({ length: Math.min(power, HIGHEST_POWER) }, () => part("v", v));
  const label = `u = ${showWord(u)}, then ${power} times v = ${showWord(v)}, then w = ${showWord(w)}`;
  return html`<div class="tape pumped" role="img" aria-label=${label}>
    ${part("u", u)}${copies}${power > HIGHEST_POWER ? "…" : nothing}${part("w", w)}
  </div>`;
}

export function tape({ facts }: Step): TemplateResult | typeof nothing {
  const { word, position, window = 0, handle = 0, power = 1 } = facts;
  if ([facts.u, facts.v, facts.w].every(Array.isArray))
    return pumpedTape(facts as Record<"u" | "v" | "w", Word>, Number(power));
  if (!Array.isArray(word) || typeof position !== "number") return nothing;
  const first = Math.max(0, Math.min(position - LONGEST / 2, word.length - LONGEST));
  const cell = (symbol: string, offset: number) => {
    const ahead = first + offset - position;
    const kind = ahead < 0 ? "read" : ahead < Number(handle) ? "window handle" : ahead < Number(window) && "window";
    return html`<span class=${classes("cell", kind, ahead === -1 && "current")}>${math(symbol)}</span>`;
  };
  const symbols = word.length > 0 ? (word as string[]).slice(first, first + LONGEST) : ["ε"];
  return html`<div class="tape" role="img" aria-label="${position} of ${word.length} letters are read">
    ${symbols.map(cell)}${Number(window) > 0 ? LEGEND : nothing}
  </div>`;
}
