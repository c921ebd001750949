/**
 * Where a lesson or an exercise of the course leads: to what is still open in it, to its practice, and to the next
 * lesson.
 */
import { html, nothing, type TemplateResult } from "lit";
import { itemNamed } from "#api";
import { icon } from "../widgets/parts.ts";
import { isDone, lessonNamed, nextAfter, openPages } from "./course.ts";
import type { Open } from "./gallery.ts";
import type { Lesson } from "./lesson.ts";

export function endingView(lesson: Lesson, open: Open, turnTo: (page: string) => void): TemplateResult {
  const [practice, next] = [lessonNamed(lesson.practice), nextAfter(lesson)];
  const last = lesson.workspace.items.at(-1)?.name;
  const [skipped] = openPages(lesson).filter((page) => page !== last);
  const isPractised = !practice || isDone(practice);
  const way = (lead: string, to: Lesson, isFirst: boolean) =>
    html`<button class=${isFirst ? "primary" : ""}
      @click=${() => open(to)}>${lead}: ${to.workspace.title}${icon("next")}</button>`;
  const back = (page: string) =>
    html`<button class="link" @click=${() => turnTo(page)}>
      Still to try: ${itemNamed(lesson.workspace, page)?.title}</button>`;
  const end = html`<span class="hint">You have finished the course.</span>`;
  return html`<nav class="ending" aria-label="What next">${skipped ? back(skipped) : nothing}
    ${practice ? way("Practise", practice, !isPractised) : nothing}
    ${next ? way("Next lesson", next, isPractised && isDone(lesson)) : end}
  </nav>`;
}
