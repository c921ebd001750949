/**
 * The course: its lessons in their order, each with what it needs first and whether it is done, and then the practice.
 */
import { html, nothing, type TemplateResult } from "lit";
import { groupBy } from "#api";
import { counted } from "#drawing";
import "../figures/thumbnail.ts";
import { verdictMark } from "../widgets/parts.ts";
import { isBegun, isDone, lessonNamed, openPages, pagesOf, path, resumed } from "./course.ts";
import type { Lesson } from "./lesson.ts";
import { lessons } from "./lessons/index.ts";
import { allDone } from "./progress.ts";
import { sections } from "./sections.ts";

export type Open = (lesson: Lesson) => void;

function card(lesson: Lesson, done: Set<string>, open: Open): TemplateResult {
  const { workspace, summary, cover, needs, tries } = lesson;
  const number = path.indexOf(lesson) + 1;
  const all = Object.keys(tries).length;
  const begun = number > 0 && isBegun(lesson, done) && `${all - openPages(lesson, done).length} of ${all} tried`;
  const length = number > 0 ? counted(pagesOf(workspace).length, "page") : "";
  const needed = needs.flatMap((id) => lessonNamed(id) ?? []);
  const need = (each: Lesson) =>
    html` <button class="link" title=${each.workspace.title} aria-label="First: lesson ${path.indexOf(each) + 1}"
      @click=${() => open(each)}>${path.indexOf(each) + 1}${isDone(each, done) ? " ✓" : ""}</button>`;
  return html`<li class=${isDone(lesson, done) ? "done" : ""}>
    <button class="lesson-card" @click=${() => open(lesson)}>
      <ap-thumbnail .workspace=${cover}></ap-thumbnail>
      <b>${number > 0 ? html`<span class="ordinal">${number}</span> ` : nothing}${workspace.title}</b>
      <span>${summary}</span>
    </button>
    <p class="card-foot">${isDone(lesson, done) ? verdictMark(true, "Done") : html`<span>${begun || length}</span>`}
      ${needed.length > 0 ? html`<span>After${needed.map(need)}</span>` : nothing}</p>
  </li>`;
}

function wayIn(done: Set<string>, open: Open): TemplateResult {
  const next = resumed();
  const count = path.filter((lesson) => isDone(lesson, done)).length;
  const go = (lesson: Lesson) =>
    html`<button class="primary" @click=${() => open(lesson)}>
      ${done.size > 0 ? "Go on" : "Begin"} with lesson ${path.indexOf(lesson) + 1}</button>`;
  return html`<div class="way-in">${next ? go(next) : nothing}
    <span class="gauge" .style=${`--_share: ${(100 * count) / path.length}%`}></span>
    <span class="hint">${count} of ${path.length} lessons done. This browser remembers it.</span></div>`;
}

export function gallery(open: Open, part: "lessons" | "practice"): TemplateResult {
  const done = allDone();
  const shown = part === "lessons" ? path : lessons.filter((lesson) => !path.includes(lesson));
  const lists = [...groupBy(shown, ({ topic }) => topic)].map(([topic, all]): [string, unknown] => [
    topic,
    html`<ul>${all.map((lesson) => card(lesson, done, open))}</ul>`,
  ]);
  return html`<div class="gallery">${part === "lessons" ? wayIn(done, open) : nothing}${sections(lists)}</div>`;
}
