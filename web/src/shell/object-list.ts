/** The list of the objects. In a lesson they go by the titles of their pages. */
import { html, nothing, type TemplateResult } from "lit";
import { type Item, selectedItem } from "#api";
import type { Desk } from "../desk/desk.ts";
import { summaryOf } from "../desk/kinds.ts";
import { stateOf } from "../gallery/index.ts";
import { icon, type MenuEntry, math, menu } from "../widgets/parts.ts";
import { pickFiles } from "./importing.ts";
import { STARTERS } from "./starters.ts";

export function objectList(desk: Desk, start: (item: Omit<Item, "name">) => void): TemplateResult {
  const row = (item: Item) => html`<li>
    <button class="item" title=${summaryOf(item)} aria-current=${item === selectedItem(desk.workspace)}
      @click=${() => desk.look({ ...desk.workspace, selected: item.name })}
    >${math(item.name)}${stateOf(desk.workspace, item).isMet ? icon("check") : nothing}<span
    >${item.title ?? summaryOf(item)}</span></button>
  </li>`;
  const starters = STARTERS.map(([title, item]): MenuEntry => [title, () => start(item)]);
  return html`<div class="objects" role="group" aria-label="Objects">
    <ul>${desk.workspace.items.map(row)}</ul>
    ${menu(html`${icon("plus")} New`, [...starters, ["From a file…", () => pickFiles(desk)]])}
  </div>`;
}

/** Only the list scrolls, and not the page that it may be embedded in. */
export function scrollToSelected(workbench: Element): void {
  const [list, row] = [workbench.querySelector(".objects ul"), workbench.querySelector(".item[aria-current=true]")];
  if (!list || !row) return;
  const [outer, inner] = [list.getBoundingClientRect(), row.getBoundingClientRect()];
  const beyond = (before: number, after: number) => Math.min(0, before) || Math.max(0, after);
  list.scrollBy(
    beyond(inner.left - outer.left, inner.right - outer.right),
    beyond(inner.top - outer.top, inner.bottom - outer.bottom),
  );
}
