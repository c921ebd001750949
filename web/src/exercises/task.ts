/** The place where an exercise of any type is worked on, for a single exercise and for a sheet alike. */
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import { ANSWER_FORMS, type Conditions, type Exercise, type Input, isGame } from "#api";
import { type Attempt, conditionsText, creditOfTally } from "#homework";
import { typedIn } from "../widgets/light-element.ts";
import "./building.ts";
import type { Asked } from "./building.ts";
import "./game.ts";
import "./practice.ts";
import "./unaided.ts";

export interface Assignment {
  /** The work starts afresh, from `attempt`, whenever this changes. */
  key: unknown;
  exercise: Asked & Pick<Exercise, "type">;
  subject?: Input;
  /** On its own it offers "Save my answer". What is handed in gets no help and no verdict. */
  setting: "alone" | "practice" | "hand-in";
  attempt(): Attempt;
  change(attempt: Attempt): void;
}

export function conditionsView(conditions: Conditions): TemplateResult | typeof nothing {
  const text = conditionsText(conditions);
  return text ? html`<span class="hint">${text}</span>` : nothing;
}

/** For the teacher, who may take only an automaton, or only an expression. */
export function formField(
  chosen: Conditions["answerAs"],
  choose: (form: Conditions["answerAs"]) => void,
): TemplateResult {
  const option = (name: string) => html`<option value=${name} .selected=${name === chosen}>An ${name}</option>`;
  return html`<select @change=${(event: Event) => choose(ANSWER_FORMS.find((name) => name === typedIn(event)))}>
    <option value="">Either</option>${ANSWER_FORMS.map(option)}</select>`;
}

const RESTART = "Give up these steps, and do the exercise on a form that your teacher marks?";

export function taskView({ key, exercise, subject, setting, attempt, change }: Assignment): unknown {
  const once = (value: unknown) => guard([], () => value);
  const update = (changes: Attempt) => change({ ...attempt(), ...changes });
  const best = (credit: number) => Math.max(credit, attempt().credit ?? 0);
  const isHandedIn = setting === "hand-in";
  if (exercise.type === "build") {
    const building = html`<ap-building .exercise=${exercise} .reference=${once(isHandedIn ? undefined : subject)}
      .saved=${once(attempt())} .isAlone=${setting === "alone"} @answer=${({ detail }: CustomEvent) => update(detail)}
      @result=${({ detail }: CustomEvent) => update({ credit: best(detail.credit) })}></ap-building>`;
    return keyed(key, building);
  }
  // Work from a release whose hand-in sheets were guided goes on as it was begun.
  if (isHandedIn && !attempt().tally) {
    const unaided = html`<ap-unaided .type=${exercise.type} .subject=${once(subject)}
      .entries=${once(attempt().written ?? {})}
      @answer=${({ detail }: CustomEvent) => update({ written: detail })}></ap-unaided>`;
    return keyed(key, unaided);
  }
  const tallied = ({ detail: { questions, answered, mistakes, revealed } }: CustomEvent) => {
    const tally = { questions, answered, mistakes, revealed };
    update({ tally, credit: best(creditOfTally(tally)) });
  };
  if (isGame(exercise.type)) {
    const game = html`<ap-game .type=${exercise.type} .subject=${once(subject)} .saved=${once(attempt().practice)}
      @answer=${({ detail }: CustomEvent) => update({ practice: detail })} @result=${tallied}></ap-game>`;
    return keyed(key, game);
  }
  const restart = html`<p><button class="link" @click=${() => confirm(RESTART) && change({ dealt: attempt().dealt })}>
    Start again, without help</button></p>`;
  const practice = html`<ap-practice .type=${exercise.type} .subject=${once(subject)} .saved=${once(attempt().practice)}
    .isOnce=${isHandedIn} @answer=${({ detail }: CustomEvent) => update({ practice: detail })}
    @result=${tallied}></ap-practice>${isHandedIn ? restart : nothing}`;
  return keyed(key, practice);
}
