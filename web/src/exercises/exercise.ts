import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { counted } from "../../../wasm/src/drawing/shapes.ts";
import { type Exercise, type Item, itemNamed, type Workspace } from "../workspace/model.ts";
import { inputFor } from "../workspace/recipes.ts";
import "./building.ts";
import "./practice.ts";

export const EXERCISE_TITLES: Record<Exercise["type"], string> = {
  build: "Build an automaton or an expression",
  subsets: "Carry out the subset construction",
  splits: "Minimize by splitting classes",
  elimination: "Eliminate the states",
};

export function exerciseView(workspace: Workspace, exercise: Exercise): TemplateResult {
  const subject = inputFor(workspace, itemNamed(workspace, exercise.subject) as Item);
  const conditions = [
    ...(exercise.require ?? []),
    ...(exercise.mostStates === undefined ? [] : [`within ${counted(exercise.mostStates, "state")}`]),
  ];
  return html`<div class="exercise">
    <p class="task">${exercise.prompt || `${EXERCISE_TITLES[exercise.type]}.`}
      ${conditions.length > 0 ? html`<span class="hint">It must be ${new Intl.ListFormat("en-GB").format(conditions)}.</span>` : nothing}</p>
    ${keyed(exercise, exercise.type === "build" ? html`<ap-building .exercise=${exercise} .reference=${subject}></ap-building>` : html`<ap-practice .type=${exercise.type} .subject=${subject}></ap-practice>`)}
  </div>`;
}
