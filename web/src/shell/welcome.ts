/** The three ways in, above the example that the page opens on. */
import { html, nothing, type TemplateResult } from "lit";
import type { Item } from "#api";
import type { Desk } from "../desk/desk.ts";
import { allDone, firstExample, path, resumed } from "../gallery/index.ts";
import { DRAWN, TYPED } from "./starters.ts";

export function welcome(
  desk: Desk,
  start: (item: Omit<Item, "name">, title: string) => void,
  learn: () => void,
): TemplateResult | typeof nothing {
  const { workspace, isChosen, example } = desk;
  if (isChosen || example !== workspace.title || workspace.lesson !== firstExample.id || workspace.selected !== "A")
    return nothing;
  const next = allDone().size > 0 ? resumed() : undefined;
  const way = (verb: string, rest: string, act: () => void) =>
    html`<button @click=${act}><b>${verb}</b> <span>${rest}</span></button>`;
  return html`<nav class="welcome" aria-label="Ways to begin">
    ${way("Type", "an expression, and see its automaton", () => start(TYPED, "My expression"))}
    ${way("Draw", "an automaton, and test it", () => start(DRAWN, "My automaton"))}
    ${way("Learn", next ? `on, at lesson ${path.indexOf(next) + 1}` : `in ${path.length} short lessons`, learn)}
  </nav>`;
}
