/** The problem set as a list to choose from, for a sheet. */
import { html, type TemplateResult } from "lit";
import { CHAPTERS, freshId, type Sheet, type SheetExercise } from "#homework";
import { promptView } from "../widgets/prompt.ts";

const isUntouched = ({ prompt, subject, type }: SheetExercise) =>
  type === "build" && !prompt && subject?.type === "text" && !subject.text;

/** A problem takes the place of an exercise that is still blank. */
export function problemPicker({ exercises }: Sheet, change: (exercises: SheetExercise[]) => void): TemplateResult[] {
  const entry = (problem: SheetExercise) => {
    const isIn = exercises.some(({ prompt }) => prompt === problem.prompt);
    const toggle = () =>
      change(
        isIn
          ? exercises.filter(({ prompt }) => prompt !== problem.prompt)
          : [...exercises.filter((exercise) => !isUntouched(exercise)), { ...problem, id: freshId() }],
      );
    return html`<li><label class="problem"><input type="checkbox" .checked=${isIn} @change=${toggle} />
      <span><b>${problem.title}</b> <span class="hint">${promptView(problem.prompt)}</span></span></label></li>`;
  };
  return CHAPTERS.map(
    ({ title, exercises: all }) => html`<section><h3>${title}</h3><ul>${all.map(entry)}</ul></section>`,
  );
}
