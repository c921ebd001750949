/** Beside the object of a lesson's page: its title, its note, its Try, and the way on. */
import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { selectedItem } from "#api";
import type { Desk } from "../desk/desk.ts";
import { endingView, type Lesson, lessonNamed, noteView, pagesOf, stateOf, withSolution } from "../gallery/index.ts";
import { icon, iconButton } from "../widgets/parts.ts";

/** One that was left halfway opens at its first Try that is still open. */
export function openLesson(desk: Desk, { workspace }: Lesson): void {
  const tried = pagesOf(workspace)
    .map((item) => ({ name: item.name, ...stateOf(workspace, item) }))
    .filter(({ task }) => task);
  const open = tried.some(({ isMet }) => isMet) ? tried.find(({ isMet }) => !isMet) : undefined;
  desk.openExample({ ...workspace, selected: open?.name ?? workspace.selected });
}

export function wayOn(desk: Desk): TemplateResult | typeof nothing {
  const lesson = lessonNamed(desk.workspace.lesson);
  const turnTo = (selected: string) => desk.look({ ...desk.workspace, selected });
  return lesson ? endingView(lesson, (next) => openLesson(desk, next), turnTo) : nothing;
}

function tryView(desk: Desk) {
  const { workspace } = desk;
  const { task, key, isMet } = stateOf(workspace, selectedItem(workspace));
  const solve = () =>
    task?.kind === "change" &&
    desk.change(withSolution(workspace, (lessonNamed(workspace.lesson) as Lesson).workspace, task.solution));
  const view = html`<ap-try .task=${task} .isMet=${isMet} .workspace=${workspace} @solve=${solve}></ap-try>`;
  return task ? keyed(key, view) : nothing;
}

export function lessonPage(desk: Desk): TemplateResult | typeof nothing {
  const item = selectedItem(desk.workspace);
  if (!item.note) return nothing;
  const pages = pagesOf(desk.workspace);
  const at = pages.indexOf(item);
  const isLast = at === pages.length - 1;
  const turning = html`<div class="turning">
    ${iconButton("previous", "Previous in the lesson", () => desk.turnPage(-1), at === 0)}
    <span class="count">${at + 1} / ${pages.length}</span>
    ${iconButton("next", "Next in the lesson", () => desk.turnPage(1), isLast)}
  </div>`;
  const { task, isMet } = stateOf(desk.workspace, item);
  const onward = html`<button class="onward" @click=${() => desk.turnPage(1)}>Go on${icon("next")}</button>`;
  const isOpen = !!task && !isMet;
  return html`<div class="note-bar">
    <div class="note-head">
      ${item.title ? html`<h2>${item.title}</h2>` : nothing}${pages.length > 1 ? turning : nothing}
    </div>
    <div class="note-text" aria-live="polite">
      ${noteView(item.note, html`${tryView(desk)}${isOpen ? nothing : isLast ? wayOn(desk) : onward}`)}</div>
  </div>`;
}
