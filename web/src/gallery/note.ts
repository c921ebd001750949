/** A note is plain text, a paragraph a line. One that begins with "Try:" or "Source:" is set apart. */
import { html, type TemplateResult } from "lit";
import { type Term, withTerms } from "../widgets/terms.ts";

/** `controls` go before the source. */
export function noteView(note: string, controls?: unknown): TemplateResult {
  const seen = new Set<Term>();
  const paragraph = (line: string) => {
    if (line.startsWith("Try:")) return html`<p class="try"><b>Try:</b>${withTerms(line.slice(4), seen)}</p>`;
    return html`<p>${withTerms(line, seen)}</p>`;
  };
  const lines = note
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
  const isSource = (line: string) => line.startsWith("Source:");
  return html`<div class="lesson-note">${lines.filter((line) => !isSource(line)).map(paragraph)}${controls}
    ${lines.filter(isSource).map((line) => html`<p class="cited">${line}</p>`)}</div>`;
}
