/** Cards that show one answer, or one mistake that several students share, with fields for the mark and a comment. */
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import { counted } from "#drawing";
import {
  type Decisions,
  decide,
  type Group,
  inPoints,
  type Mark,
  type Scored,
  sumOf,
  totalOf,
  verdictOn,
} from "#homework";
import { messageView } from "../../exercises/verdict.ts";
import { typedIn } from "../../widgets/light-element.ts";
import { math } from "../../widgets/parts.ts";
import { promptView } from "../../widgets/prompt.ts";
import "../answer-view.ts";
import type { AnswerView } from "../answer-view.ts";
import "../points-field.ts";

export type Decide = (change: (decisions: Decisions) => Decisions) => void;

const MOST_NAMED = 12;
const MOST_EDITS = 3;

/** For one answer, or for all the answers of a group. */
function fields(
  whom: "own" | "group",
  answers: Scored[],
  change: Decide,
  share?: (points?: number) => (all: Decisions) => Decisions,
): unknown {
  const [{ about, outOf, mark, comments }] = answers as [Scored];
  const subject = about[whom] as string;
  const reached = whom === "own" ? answers : answers.filter(({ setFor }) => setFor !== "own");
  const scores = [...new Set(reached.map(({ score }) => score))];
  const range = scores.length > 1 ? `${Math.min(...(scores as number[]))}–${Math.max(...(scores as number[]))}` : "?";
  const giving = (points?: number) => (all: Decisions) =>
    decide(all, "points", subject, points === undefined ? undefined : { points, outOf, credit: mark.credit });
  const give = (points?: number) => change((share ?? giving)(points));
  const comment = (event: Event) => change((all) => decide(all, "comment", subject, typedIn(event) || undefined));
  const undo = html`<button class="link" @click=${() => give()}>Undo my change</button>`;
  const view = html`<div class="deciding">
    <textarea rows="1" maxlength="5000" aria-label=${whom === "own" ? "Comment" : "Comment for each"}
      placeholder=${whom === "own" ? "A comment for the student" : "A comment for each of them"}
      .value=${comments[whom] ?? ""} @input=${comment}></textarea>
    <div class="toolbar">
      <ap-points .label=${whom === "own" ? "Points" : "Points for each"} .most=${outOf} .placeholder=${range}
        .value=${scores.length === 1 ? scores[0] : undefined}
          @points=${({ detail }: CustomEvent) => give(detail.points)}></ap-points>
      ${answers.some(({ setFor }) => setFor === whom) ? undo : nothing}
    </div>
  </div>`;
  return keyed(subject, view);
}

/** A short repair says best what was misunderstood. Without one, the kind of mistake does. */
function advice({ remedy = [], nature }: Mark): TemplateResult | typeof nothing {
  if (remedy.length > 0 && remedy.length <= MOST_EDITS) return html`<p>To mend this one: ${remedy.join(" ")}</p>`;
  return nature ? html`<p>${nature}</p>` : nothing;
}

function entries(lines: NonNullable<Mark["lines"]>): TemplateResult {
  const row = ({ place, entry, isRight }: (typeof lines)[number]) =>
    html`<tr><th scope="row">${math(place)}</th><td>${math(entry)}</td>
      <td class=${isRight ? "correct" : "wrong"}>${verdictOn({ entry, isRight })}</td></tr>`;
  return html`<div class="scroller entered" tabindex="0" role="group" aria-label="Entries">
    <table>${lines.toSorted((x, y) => Number(!!x.isRight) - Number(!!y.isRight)).map(row)}</table></div>`;
}

function card(heading: string, mark: Mark, rest: unknown): TemplateResult {
  const runWord = ({ currentTarget, detail }: CustomEvent) =>
    (currentTarget as Element).querySelector<AnswerView>("ap-answer")?.runWord(detail);
  const written = html`<pre class="written" tabindex="0" role="group" aria-label="As written">${mark.written}</pre>`;
  return html`<li class="tile" @run-word=${runWord}>
    <h3>${heading}</h3>
    ${mark.prompt ? html`<p class="hint">${promptView(mark.prompt)}</p>` : nothing}
    ${mark.written ? written : nothing}
    ${mark.answer ? keyed(mark.of, html`<ap-answer .mark=${mark}></ap-answer>`) : nothing}
    ${mark.given?.map((answer) => html`<ap-answer .mark=${guard([answer], () => ({ answer }))}></ap-answer>`)}
    ${mark.lines ? entries(mark.lines) : nothing}
    <p>${messageView(mark)}</p>
    ${advice(mark)}
    ${rest}
  </li>`;
}

const hint = (text: unknown) => (text ? html`<p class="hint">${text}</p>` : nothing);

export function answerCard(scored: Scored, change: Decide): TemplateResult {
  const { mark, exercise, warnings, comments, setFor } = scored;
  const rest = html`${warnings.map(hint)}
    ${hint(setFor === "group" && "You set these points for all with this mistake.")}
    ${hint(comments.group && `To all with this mistake: ${comments.group}`)}${fields("own", [scored], change)}`;
  return card(`Exercise ${exercise + 1} · ${mark.verdict}`, mark, rest);
}

export function groupCard({ members }: Group, isOnlyExercise: boolean, change: Decide): TemplateResult {
  const answers = members.map(({ scored }) => scored);
  const [{ mark, exercise }] = answers as [Scored];
  const names = members.map(
    ({ student, scored }) => student.name + (scored.setFor === "own" ? ` (keeps ${scored.score})` : ""),
  );
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : "";
  const rest = html`${hint(names.slice(0, MOST_NAMED).join(", ") + more)}${fields("group", answers, change)}`;
  return card(counted(members.length, "student") + (isOnlyExercise ? "" : ` · Exercise ${exercise + 1}`), mark, rest);
}

/** One card for a file that cannot be read. Its total is shared among the exercises by their points. */
export function fileCard(answers: Scored[], change: Decide): TemplateResult {
  const [first] = answers as [Scored];
  const outOf = sumOf(answers.map((each) => each.outOf));
  const give = (total?: number) => (all: Decisions) => {
    const upTo = (count: number) =>
      inPoints(((total ?? 0) * sumOf(answers.slice(0, count).map((each) => each.outOf))) / (outOf || 1));
    const share = (each: Scored, at: number) =>
      total === undefined
        ? undefined
        : { points: Math.min(each.outOf, inPoints(upTo(at + 1) - upTo(at))), outOf: each.outOf };
    return answers.reduce((so, each, at) => decide(so, "points", each.about.own, share(each, at)), all);
  };
  const whole = { ...first, outOf, score: totalOf(answers) };
  return card(`All exercises · ${first.mark.verdict}`, first.mark, fields("own", [whole], change, give));
}
