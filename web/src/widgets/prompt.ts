import { html, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { isFormula, isWord, mathElement, type PromptPart, partsOf } from "#homework";
import { math } from "./parts.ts";

function partView(part: PromptPart): unknown {
  const { text, style, typed } = part;
  if (isFormula(part)) return isWord(part) ? math(text) : (mathElement(part) ?? typed);
  if (style === "emph") return html`<em>${text}</em>`;
  return style === "bold" ? html`<b>${text}</b>` : style === "code" ? html`<code>${text}</code>` : text;
}

/** A teacher's text, with its mathematics set. */
export const promptView = (prompt: string): TemplateResult =>
  html`<span class="wording">${guard([prompt], () => partsOf(prompt).map(partView))}</span>`;
