/** The line that says what an object is, with the controls to change its expression, or its inputs and options. */
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import {
  type Failure,
  type Item,
  type Kind,
  type OptionInfo,
  type Options,
  OTHER,
  operations,
  READING_OPTIONS,
  type Result,
  type Source,
  showWord,
  type Workspace,
} from "#api";
import { summaryOf, taught } from "../desk/kinds.ts";
import { field } from "../widgets/field.ts";
import { typedIn } from "../widgets/light-element.ts";
import { iconButton, math, popover } from "../widgets/parts.ts";
import { withTerms } from "../widgets/terms.ts";
import { withOptions } from "./remarks.ts";
import { signKeys, syntaxCard } from "./syntax-card.ts";

type Change = (source: Source, burst?: string) => void;
type Derived = Extract<Source, { type: "derived" }>;

const ALPHABET: OptionInfo = {
  name: "alphabet",
  type: "word",
  description: "Symbols that belong to the alphabet even if the input does not use them.",
  onlyFor: ["word", "expression"],
};
const NOTATIONS = {
  auto: "Detect the notation",
  textbook: "Textbook: + is union",
  programmer: "Programmer: | is union",
  regex: "Regex, as in JavaScript",
  dtd: "DTD content model",
};

const spaced = (name: string) => name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);

function select(label: string, entries: string[][], chosen: unknown, choose: (value: string) => void) {
  const option = ([value, text]: string[]) =>
    html`<option value=${value ?? ""} .selected=${live(value === chosen)}>${text}</option>`;
  const change = (event: Event) => choose(typedIn(event));
  return html`<select aria-label=${label} @change=${change}>${entries.map(option)}</select>`;
}

function control(option: OptionInfo, given: unknown, states: string[], set: (value: unknown) => void) {
  const value = given ?? option.default;
  if (option.type === "flag")
    return html`<input type="checkbox" .checked=${live(!!value)} @change=${() => set(!value)} />`;
  if (option.type === "choice")
    return select(option.name, option.choices?.map((name) => [name, name]) ?? [], value, set);
  if (option.type === "state" && states.length > 0)
    return select(option.name, [["", "(any)"], ...states.map((q): [string, string] => [q, q])], value, (q) =>
      set(q || undefined),
    );
  if (option.type === "number") {
    return html`<input type="number" min=${option.least ?? 0} max=${option.most ?? 100} .value=${String(value ?? "")}
      @input=${(event: Event) => typedIn(event) && set(Number(typedIn(event)))} />`;
  }
  const isNeeded = ["word", "tree"].includes(option.name);
  const placeholder = option.type === "states" ? "any" : ({ word: "ε", tree: "f(a,b)" }[option.name] ?? "");
  return html`<input class="math ${option.type}" spellcheck="false" autocapitalize="off" placeholder=${placeholder}
    .value=${live(Array.isArray(value) ? value.join(" ") : String(value ?? ""))}
    @input=${(event: Event) => set(typedIn(event) || (isNeeded ? "" : undefined))} />`;
}

function derived(
  workspace: Workspace,
  item: Item,
  source: Derived,
  first: { kind?: Kind; states: string[] },
  change: Change,
) {
  const info = operations.find(({ name }) => name === source.op);
  const earlier = workspace.items
    .slice(0, workspace.items.indexOf(item))
    .map(({ name }): [string, string] => [name, name]);
  const setInput = (at: number) => (name: string) => change({ ...source, inputs: source.inputs.with(at, name) });
  const inputs = source.inputs.map((name, at) => [
    at > 0 ? ", " : "",
    select(`Input ${at + 1}`, earlier, name, setInput(at)),
  ]);
  const options = [
    ...(info?.options ?? []),
    ...(["complement", "complete"].includes(source.op) ? [ALPHABET] : []),
  ].filter(
    ({ name, onlyFor }) =>
      !["offset", "take", "factorizations"].includes(name) &&
      !(name === "maxK" && source.options?.unbounded) &&
      (!onlyFor || (first.kind && onlyFor.includes(first.kind))),
  );
  const set = (name: string) => (value: unknown) =>
    change(
      {
        ...source,
        options: { ...source.options, ...("offset" in (source.options ?? {}) && { offset: 0 }), [name]: value },
      },
      name,
    );
  const given = (taught(source) as Derived).options;
  const labelled = (option: OptionInfo) => html`<label class="option" title=${option.description}>
    ${spaced(option.name)} ${control(option, given?.[option.name], first.states, set(option.name))}</label>`;
  const call = html`<span class="call">${source.op}(<span>${inputs})</span></span>`;
  return html`<div class="formula">${call}${options.map(labelled)}</div>`;
}

export function definition(
  workspace: Workspace,
  item: Item,
  first: { kind?: Kind; states: string[] },
  failure: Failure | undefined,
  change: Change,
): TemplateResult {
  const { source } = item;
  if (source.type === "derived") return derived(workspace, item, source, first, change);
  if (source.type !== "expression")
    return html`<div class="formula"><span class="call">${summaryOf(item)}</span></div>`;
  return field({
    text: source.text,
    label: "Expression",
    failure,
    isOneLine: true,
    onInput: (text) => change({ ...source, text }, "expression"),
  });
}

const LONGEST_READING = 140;

function readAs({ notation, text, symbols }: NonNullable<Result["reading"]>) {
  if (!text) return nothing;
  const shown = text.length > LONGEST_READING ? `${text.slice(0, LONGEST_READING)}…` : text;
  const isListed = symbols.length > 0 && symbols.length <= 12 && !symbols.includes(OTHER);
  const over = isListed ? html`, over ${math(`{${symbols.map((symbol) => showWord([symbol])).join(", ")}}`)}` : "";
  return html`<span>Read as ${math(shown)} in the ${notation} notation${over}.</span>`;
}

/** The readings that were chosen where there was a doubt, each with a way back. An expression's notation has a menu. */
function chips(source: Source, change: Change): TemplateResult[] {
  const options = source.type === "text" || source.type === "expression" ? (source.options ?? {}) : {};
  const isShown = (name: string) => options[name] != null && (name !== "notation" || source.type === "text");
  return READING_OPTIONS.filter(isShown).map((name) => {
    const forget = () => change(withOptions(source, { [name]: undefined }));
    const [text, label] =
      name === "signs"
        ? [options[name], "Forget these meanings"]
        : [`${spaced(name)}: ${options[name]}`, `Forget ${spaced(name)}`];
    return html`<span class="chip">${text}${iconButton("cross", label, forget)}</span>`;
  });
}

/** The options on how an expression is read, and the syntax. */
function readingControls(source: Extract<Source, { type: "expression" }>, change: Change) {
  const { notation = "auto", alphabet } = source.options ?? {};
  const set = (options: Options, burst?: string) =>
    change({ ...source, options: { ...source.options, ...options } }, burst);
  const choose = (chosen: string) => set({ notation: chosen, signs: undefined, match: undefined });
  const card = html`${syntaxCard()}
    <label class="option" title="What Σ, the full stop and a complement range over">Alphabet
      ${control(ALPHABET, alphabet, [], (value) => set({ alphabet: value }, "alphabet"))}</label>`;
  return html`<span class="reading-controls">
    ${chips(source, change)}
    ${notation === "regex" || notation === "dtd" ? nothing : signKeys()}
    ${select("Notation", Object.entries(NOTATIONS), notation, choose)}${popover("Syntax", card)}
  </span>`;
}

/** How the text of an expression was read, since + can mean two things; or what an operation does. */
export function subtitle(
  { source }: Item,
  result: Result | undefined,
  change: Change,
): TemplateResult | typeof nothing {
  if (source.type === "derived") {
    const { description = "" } = operations.find(({ name }) => name === source.op) ?? {};
    return html`<p class="subtitle described"><span>${withTerms(description)}</span></p>`;
  }
  const chosen = chips(source, change);
  if (source.type !== "expression" && !result?.reading && chosen.length === 0) return nothing;
  return html`<div class="subtitle">
    ${result?.reading && readAs(result.reading)}
    ${
      source.type === "expression"
        ? readingControls(source, change)
        : html`<span class="reading-controls">${chosen}</span>`
    }
  </div>`;
}
