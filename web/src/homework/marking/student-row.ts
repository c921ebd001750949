/** A student's row in the table of marks, and below it, once it is opened, her files and answers. */
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type Attempted, baseOf, decide, isCertain, remarksOn, type Scored, type Student, timeOf } from "#homework";
import { typedIn } from "../../widgets/light-element.ts";
import { icon } from "../../widgets/parts.ts";
import { timeText } from "../parts.ts";
import { answerCard, type Decide, fileCard } from "./mark-cards.ts";

function cell({ mark, score, setFor, comments }: Scored): TemplateResult {
  const look = score === undefined ? "undecided" : setFor ? "given" : mark.verdict;
  const sign = look === "correct" ? icon("check") : setFor ? html`<span title="Set by you">✎</span>` : nothing;
  const comment = comments.own ?? comments.group;
  const bubble = comment ? html`<span title=${comment}>${icon("comment")}</span>` : nothing;
  return html`<td class="points ${look}">${bubble}${sign}${score ?? mark.verdict}</td>`;
}

/** Whether the file as a whole could not be read. Then its marks are all about that file. */
const isUnread = (answers: Scored[]) =>
  answers.every(({ mark }) => mark.credit === undefined && mark.of === answers[0]?.mark.of);

function attemptsView({ attempts, paper: counted, owner }: Student, change: Decide): TemplateResult {
  if (attempts.length === 1) return html`<p class="hint">${counted.file}</p>`;
  const option = ({ paper, answers, total, isLate }: Attempted) => {
    const unmarked = isUnread(answers) ? "cannot be read" : "waits for your mark";
    const time = timeOf(paper);
    const facts = [time && timeText(time), isLate && "late", total === undefined ? unmarked : `total ${total}`];
    return html`<label><input type="radio" name=${owner.key} .checked=${live(paper === counted)}
      @change=${() => change((all) => decide(all, "attempt", owner.key, paper.key))} />
      <span>${baseOf(paper.file)} <span class="hint">${facts.filter(Boolean).join(", ")}</span></span></label>`;
  };
  return html`<fieldset class="attempts"><legend>The file that counts</legend>${attempts.map(option)}</fieldset>`;
}

/** Where no course system has said whose a file is, the teacher may. Another student's name adds it to hers. */
function nameView({ paper: { owner }, name }: Student, change: Decide) {
  if (isCertain(owner)) return nothing;
  const rename = (event: Event) => change((all) => decide(all, "name", owner.key, typedIn(event).trim() || undefined));
  return html`<label>Whose it is <input list="student-names" maxlength="100" .value=${live(name)}
    @change=${rename} /></label>`;
}

function details(student: Student, change: Decide): TemplateResult {
  const { paper, answers, isLate } = student;
  const isWhole = isUnread(answers) && answers.length > 1;
  return html`<tr class="answers"><td colspan=${answers.length + 3}><div>
    <div class="toolbar whose">${attemptsView(student, change)}${nameView(student, change)}
      <label><input type="checkbox" .checked=${live(isLate)}
        @change=${() => change((all) => decide(all, "late", paper.key, !isLate))} /> Late</label></div>
    <ul class="mark-cards">
      ${isWhole ? fileCard(answers, change) : answers.map((each) => answerCard(each, change))}</ul>
  </div></td></tr>`;
}

export const studentRow = (student: Student, isOpen: boolean, toggle: () => void, change: Decide): TemplateResult =>
  html`<tr>
      <th scope="row"><button class="link" aria-expanded=${isOpen} @click=${toggle}>${student.name}</button>
        ${student.isLate ? html`<span class="late">late</span>` : nothing}</th>
      <td class="points total">${student.total ?? "?"}</td>
      ${student.answers.map(cell)}
      <td class="hint remarks">${remarksOn(student).join(" ")}</td>
    </tr>${isOpen ? details(student, change) : nothing}`;
