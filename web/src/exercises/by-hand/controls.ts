/** The controls that practice and games share. */
import { html, nothing, type TemplateResult } from "lit";
import type { Question } from "#homework";
import { menu, signButton } from "../../widgets/parts.ts";
import { LEVELS, type Progress } from "./progress.ts";

const LEVEL_NAMES = ["Easy", "Medium", "Hard"];
const SEEDS = 1_000_000;

export const fieldIn = (host: Element): HTMLInputElement | null => host.querySelector("input.reply");

/** No form, since a sandboxed frame may forbid submitting one. */
export function replyView(
  host: Element,
  { replies, hint, signs }: Partial<Pick<Question, "replies" | "hint" | "signs">>,
  check: (answer: string) => unknown,
) {
  if (replies)
    return replies.map((reply) => html`<button class="primary" @click=${() => check(reply)}>${reply}</button>`);
  const send = () => (fieldIn(host)?.value.trim() ? check(fieldIn(host)?.value ?? "") : fieldIn(host)?.focus());
  const press = (event: KeyboardEvent) => {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    send();
  };
  return html`<input id="reply" class="reply" placeholder=${hint ?? nothing} enterkeyhint="done"
      autocomplete="off" autocapitalize="off" spellcheck="false" @keydown=${press} />
    ${signs?.map((sign) => signButton(sign, () => fieldIn(host)))}
    <button class="primary" @click=${send}>Check</button>`;
}

export const slipView = (message: string): TemplateResult =>
  html`<span class="slip">${message} This does not count as a mistake.</span>`;

/** Offers a generated instance, and the way back from it. */
export function instancesView(
  extra: Progress["extra"],
  switchTo: (next: Progress["extra"]) => void,
  hasLevels = true,
): TemplateResult {
  const another = (level: number) => () => switchTo({ seed: Math.floor(Math.random() * SEEDS), level });
  const name = hasLevels
    ? html`<span class="hint">${LEVEL_NAMES[(extra?.level ?? 1) - 1]}, seed ${extra?.seed}</span>`
    : nothing;
  const back = html`${name}<button class="quiet" @click=${() => switchTo(undefined)}>Back to the exercise</button>`;
  const levels = menu(
    "Another one",
    LEVELS.map((level) => [LEVEL_NAMES[level - 1] as string, another(level)]),
  );
  return html`<span class="instances">${extra ? back : nothing}
    ${hasLevels ? levels : html`<button class="quiet" @click=${another(1)}>Another one</button>`}</span>`;
}
