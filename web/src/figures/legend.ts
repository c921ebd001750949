/** What the colours of a step's pictures mean. */
import { html, nothing, type TemplateResult } from "lit";
import { legendFor, type Step } from "#api";

export function legendOf(step: Step): TemplateResult {
  const { panels = [] } = step;
  const meanings = legendFor(step);
  const marks = panels.flatMap((panel) => panel.marks).filter(({ items, edges }) => items.length + edges.length > 0);
  const roles = (["source", "focus", "fault"] as const).filter((role) => marks.some((mark) => mark.role === role));
  const entry = (kind: string, meaning?: string) =>
    meaning ? html`<span><span class="swatch ${kind}"></span>${meaning}</span>` : nothing;
  const groups = panels.some((panel) => panel.groups?.length) ? entry("class", meanings.groups) : nothing;
  return html`<p class="colour-key">${roles.map((role) => entry(role, meanings[role]))}${groups}</p>`;
}
