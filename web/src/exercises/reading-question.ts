import { html, nothing, type TemplateResult } from "lit";
import { type Options, type Question, showWord } from "#api";
import { math } from "../widgets/parts.ts";

/** Asks a teacher which reading she means, by a word that tells two apart. `choose` gets nothing for today's. */
export function questionView(
  question: Question | undefined,
  choose: (other?: Options) => void,
): TemplateResult | typeof nothing {
  if (!question) return nothing;
  const { message, alternative, word, isAccepted } = question;
  const reply = (
    accepts: boolean,
  ) => html`<button @click=${() => choose(accepts === isAccepted ? undefined : alternative)}>
    ${accepts ? "Yes, accept it" : "No, refuse it"}</button>`;
  return html`<div class="status warning reading-question" role="group" aria-label="Which reading is meant">
    <span><b>This can be read in two ways. Should ${math(showWord(word))} be accepted?</b><br />${message}</span>
    <div class="toolbar">${reply(true)}${reply(false)}</div>
  </div>`;
}
