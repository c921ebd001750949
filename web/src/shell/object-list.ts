/** The ways from one object to another: the list of them all, and the pages of a lesson. */
import { html, nothing, type TemplateResult } from "lit";
import { type Item, selectedItem } from "#api";
import type { Desk } from "../desk/desk.ts";
import { summaryOf } from "../desk/kinds.ts";
import { noteView } from "../gallery/index.ts";
import { icon, iconButton, type MenuEntry, math, menu } from "../widgets/parts.ts";
import { pickFiles } from "./importing.ts";
import { STARTERS } from "./starters.ts";

export function objectList(desk: Desk, start: (item: Omit<Item, "name">) => void): TemplateResult {
  const row = (item: Item) => html`<li>
    <button class="item" title=${summaryOf(item)} aria-current=${item === selectedItem(desk.workspace)}
      @click=${() => desk.look({ ...desk.workspace, selected: item.name })}
    >${math(item.name)}<span>${summaryOf(item)}</span></button>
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

export function lessonPage(desk: Desk): TemplateResult | typeof nothing {
  const item = selectedItem(desk.workspace);
  if (!item.note) return nothing;
  const pages = desk.workspace.items.filter(({ note }) => note);
  const at = pages.indexOf(item);
  const turning = html`<div class="turning">
    ${iconButton("previous", "Previous in the lesson", () => desk.turnPage(-1), at === 0)}
    <span class="count">${at + 1} / ${pages.length}</span>
    ${iconButton("next", "Next in the lesson", () => desk.turnPage(1), at === pages.length - 1)}
  </div>`;
  return html`<div class="note-bar">
    ${pages.length > 1 ? turning : nothing}<div class="note-text" aria-live="polite">${noteView(item.note)}</div>
  </div>`;
}
