/** A workspace that is an exercise. Its attempt is kept under the exercise's content, wherever that is shown. */
import { html, nothing, type TemplateResult } from "lit";
import {
  type Exercise,
  type Item,
  inputFor,
  isOnDescription,
  itemNamed,
  keyOf,
  narrowedTo,
  type Workspace,
  withChange,
  withoutReadings,
} from "#api";
import { type Attempt, EXERCISE_TITLES } from "#homework";
import type { Desk } from "../desk/desk.ts";
import "../views/offers.ts";
import { promptView } from "../widgets/prompt.ts";
import { keep, recall } from "./attempts.ts";
import { conditionsView, taskView } from "./task.ts";

interface Opened {
  key: string;
  attempt: Attempt;
  fault?: string;
  isTouched?: boolean;
}

/** Each desk has its own, since two elements on a page may show one lesson. */
const opened = new WeakMap<Desk, Opened & { exercise: Exercise }>();

function open(workspace: Workspace, { type, subject, prompt, require = [], mostStates }: Exercise): Opened {
  const sources = narrowedTo(workspace, subject).items.map(({ source }) => source);
  const key = keyOf(withoutReadings([type, prompt, require, mostStates, sources]));
  const { attempt, fault } = recall(key);
  // A workspace that brings an answer is someone's saved work, and shows that.
  const { answer = attempt.answer } = workspace;
  const other = [attempt.answer, attempt.other].find((item) => item && item.name !== answer?.name);
  return { key, fault, attempt: { ...attempt, answer, other } };
}

export function exerciseView(desk: Desk, exercise: Exercise): TemplateResult {
  const { workspace } = desk;
  if (opened.get(desk)?.exercise !== exercise) {
    const fresh = { exercise, ...open(workspace, exercise) };
    opened.set(desk, fresh);
    const { answer } = fresh.attempt;
    if (answer && !workspace.answer) queueMicrotask(() => desk.look({ ...desk.workspace, answer }));
  }
  const work = opened.get(desk) as Opened;
  const change = (attempt: Attempt) => {
    const isNewAnswer = JSON.stringify(attempt.answer) !== JSON.stringify(work.attempt.answer);
    const isFirst = !work.isTouched;
    Object.assign(work, { isTouched: true, attempt, fault: keep(work.key, attempt) });
    if (attempt.answer && isNewAnswer) desk.keepAnswer(attempt.answer);
    // The workspace is saved too, so that a reload comes back to it.
    else if (isFirst) desk.change({ ...desk.workspace });
    else desk.look({ ...desk.workspace });
  };
  const item = itemNamed(workspace, exercise.subject) as Item;
  const subject = inputFor(workspace, item);
  // A solution is not shown, and counts in either reading. What is practised on is shown, and the work begins afresh.
  const reread = ({ detail }: CustomEvent) =>
    desk.look({ ...withChange(workspace, detail.name, detail.changes), exercise: { ...exercise } });
  const offers = html`<ap-offers .workspace=${workspace} .item=${item} .isEmbedded=${true}
    @edit=${reread}></ap-offers>`;
  return html`<div class="exercise">
    <p class="task">${promptView(exercise.prompt || `${EXERCISE_TITLES[exercise.type]}.`)}
      ${conditionsView(exercise)}</p>
    ${exercise.type === "build" || isOnDescription(exercise.type) ? nothing : offers}
    ${taskView({ key: work, exercise, subject, setting: "alone", attempt: () => work.attempt, change })}
    ${work.fault ? html`<p class="hint unkept" role="status">${work.fault}</p>` : nothing}
  </div>`;
}
