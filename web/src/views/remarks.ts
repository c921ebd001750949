/** What stands between an object's definition and its picture: warnings, and a verdict or an expression. */
import { html, nothing, type TemplateResult } from "lit";
import { groupBy, type Options, type Result, type Source, type Warning } from "#api";
import { iconButton, math, sentence, verdictMark } from "../widgets/parts.ts";

const LONGEST_SHOWN = 20_000;

/** In a drawing, a label such as ab or a* is one symbol, which is seldom what a beginner means. */
export function doubtsAbout(alphabet: string[] = []): Warning[] {
  const symbols = new Set(alphabet);
  const isDoubtful = (symbol: string) =>
    symbol.length > 1 && (/^.[/*]/.test(symbol) || [...symbol].every((c) => symbols.has(c)));
  const symbol = alphabet.find(isDoubtful);
  const advice = "Write a, b for either letter, [ab] for one after the other, and ε for the empty word.";
  return symbol ? [{ message: `“${symbol}” is read as one symbol. ${advice}` }] : [];
}

export const withOptions = (source: Source, options: Options): Source =>
  source.type === "value" || source.type === "dtd" ? source : { ...source, options: { ...source.options, ...options } };

export const rereadButton = (alternative?: Options, reread?: (options: Options) => void): TemplateResult | undefined =>
  alternative && reread && html`<button @click=${() => reread(alternative)}>Read it the other way</button>`;

/** Those that offer the same other reading are shown as one. */
export function warningsView(
  warnings: Warning[],
  dismiss: (messages: string[]) => void,
  reread?: (options: Options) => void,
): TemplateResult[] {
  const groups = groupBy(warnings, ({ message, alternative }) => JSON.stringify(alternative ?? message));
  return [...groups.values()].map((group) => {
    const { message, alternative } = group[0] as Warning;
    const close = () => dismiss(group.map((warning) => warning.message));
    return html`<p class="status warning"><span>${message}${group.length > 1 ? " There are more like it." : ""}</span>
      ${rereadButton(alternative, reread)}${iconButton("cross", "Dismiss this warning", close)}</p>`;
  });
}

/** Where the operation is not a question, "Yes" and "No" would not say what is so. */
const BADGES: Record<string, [yes: string, no: string]> = {
  accepts: ["Accepted", "Refused"],
  "check-dtd": ["Deterministic", "Not deterministic"],
  "check-schema": ["Deterministic", "Not deterministic"],
  predictability: ["Predictable", "Not predictable"],
  predictor: ["Predictable", "Not predictable"],
  predict: ["Predictable", "Not predictable"],
  selectors: ["Predictable", "Not predictable"],
};

function badge({ holds, accepted }: Result, op: string): TemplateResult | typeof nothing {
  if (op === "predict" && holds) return typeof accepted === "boolean" ? badge({ holds: accepted }, "accepts") : nothing;
  return holds === undefined ? nothing : verdictMark(holds, ...(BADGES[op] ?? []));
}

export function findings(result: Result, op: string): TemplateResult {
  const { reason, expression } = result;
  const clipped = (text: string) =>
    text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}… (export it for the rest)` : text;
  return html`${reason ? html`<p class="verdict">${badge(result, op)}<span>${sentence(reason)}</span></p>` : nothing}
    ${expression === undefined ? nothing : html`<p class="answer" tabindex="0">${math(clipped(expression))}</p>`}`;
}
