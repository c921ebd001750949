/** What a student reads after a check: the verdict, and the hints that have been asked for so far. */
import { html, nothing, type TemplateResult } from "lit";
import { showWord } from "#api";
import { panelsOf } from "#drawing";
import { type Assessment, hintsFor, isEdit } from "#homework";
import "../figures/panels.ts";
import { runnable, sentence, verdictMark } from "../widgets/parts.ts";

/** The counterexample, with which a message begins, can be run. */
export function messageView({ message, counterexample }: Pick<Assessment, "message" | "counterexample">): unknown {
  if (!Array.isArray(counterexample)) return message;
  const word = showWord(counterexample);
  return html`${runnable(word, counterexample)}${message.slice(word.length)}`;
}

export const verdictView = (found: Assessment): TemplateResult =>
  html`${verdictMark(found.correct, "Correct", "Not yet")}<span>${found.correct ? "" : messageView(found)}</span>`;

export function hintsView(found: Assessment, shown: number, showMore: () => void): TemplateResult {
  const hints = hintsFor(found);
  const next = hints[shown];
  const label = shown === 0 ? "Give me a hint" : next && isEdit(next) ? "Show me an edit" : "Another hint";
  const more = html`<button ?disabled=${!next} @click=${showMore}>${next ? label : "No more hints"}</button>`;
  return html`<ol class="hints" aria-label="Hints" aria-live="polite">
      ${hints.slice(0, shown).map((hint) => html`<li>${sentence(hint)}</li>`)}
    </ol>
    ${hints.length > 0 ? more : nothing}`;
}

/** What shows that a requirement is not met. */
export const evidenceView = ({ evidence }: Assessment): TemplateResult | typeof nothing =>
  evidence
    ? html`<details class="evidence"><summary>Show where</summary>
        <ap-panels .panels=${panelsOf(evidence)}></ap-panels>
      </details>`
    : nothing;
