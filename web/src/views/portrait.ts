/** <ap-portrait> fills in what can be said of a language, line by line, in the background and on a small budget. */
import { html, nothing, type PropertyValues } from "lit";
import { type Input, type Kind, type Options, type Result, showWord } from "#api";
import { counted } from "#drawing";
import { ask } from "../services/engine.ts";
import { Query } from "../services/query.ts";
import { define, LightElement, properties } from "../widgets/light-element.ts";
import { runnable } from "../widgets/parts.ts";
import { termButton, termsIn } from "../widgets/terms.ts";

interface Line {
  title: string;
  op: string;
  options?: Options;
  say(result: Result): string;
}

const BUDGET = { maxWork: 60_000_000, maxStates: 100_000, summary: true };
/** Typing comes first: the portrait waits this many milliseconds for a pause. */
const PAUSE = 220;

const yesOrNo = ({ holds }: Result) => (holds ? "yes" : "no");
const size = ({ stateCount = 0 }: Result) => counted(stateCount, "state");

const withSink = (result: Result) =>
  size(result) + (result.sinkLeftOut ? `, ${(result.stateCount ?? 0) + 1} with the sink` : "");

const WORDS: Line = { title: "Shortest words", op: "shortest-words", options: { count: 7 }, say: () => "none" };

const ON_WORDS: Line[] = [
  WORDS,
  { title: "Size", op: "is-finite", say: ({ holds }) => (holds ? "finite" : "infinite") },
  { title: "Minimal DFA", op: "minimize", say: withSink },
];

const FOR_RESEARCH: Line[] = [
  { title: "One-unambiguous", op: "one-unambiguous", options: { expression: false }, say: yesOrNo },
  {
    title: "Least block length",
    op: "least-block-length",
    options: { expression: false, unbounded: true },
    say: ({ k }) => String(k ?? "none"),
  },
  { title: "Reversible", op: "is-reversible", say: yesOrNo },
  { title: "Look-ahead needed", op: "predictability", say: ({ holds, k }) => (holds ? String(k) : "unbounded") },
];

const ON_TREES: Line[] = [
  { title: "Smallest tree", op: "is-empty", say: ({ witness }) => String(witness ?? "none").slice(0, 60) },
  { title: "Minimal automaton", op: "minimize", say: size },
  { title: "Homogeneous", op: "is-homogeneous", say: yesOrNo },
  { title: "Has an rf-deterministic automaton", op: "top-down", options: { mode: "rf" }, say: yesOrNo },
];

export const hasPortrait = (kind?: Kind): boolean => kind === "word" || kind === "expression" || kind === "tree";

export class Portrait extends LightElement {
  static override properties = properties("input", "kind", "isUnfolded");
  declare input: Input;
  declare kind: Kind;
  isUnfolded = false;

  readonly #query = new Query<void>(this);
  #answers = new Map<Line, Result | string>();

  get #lines(): Line[] {
    return this.kind === "tree" ? ON_TREES : ON_WORDS;
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { input } = this;
    if (changed.has("input")) this.#answers = new Map();
    this.#query.ask([input, this.kind, this.isUnfolded], async ({ signal }) => {
      await new Promise((resolve) => setTimeout(resolve, PAUSE));
      for (const line of [...this.#lines, ...(this.isUnfolded && this.kind !== "tree" ? FOR_RESEARCH : [])]) {
        if (this.#answers.has(line)) continue;
        const response = await ask(
          { op: line.op, inputs: [input], options: { ...BUDGET, ...line.options } },
          { signal, inBackground: true },
        );
        this.#answers.set(
          line,
          response.ok ? response.result : response.error.code === "limit" ? "too large to tell" : "does not apply",
        );
        this.requestUpdate();
      }
    });
  }

  #line(line: Line) {
    const answer = this.#answers.get(line) ?? "…";
    const words = typeof answer === "string" ? [] : (answer.words ?? []);
    const open = () => this.emit("derive", { op: line.op, options: line.op === "top-down" ? line.options : undefined });
    const said = typeof answer === "string" ? html`<b class="hint">${answer}</b>` : html`<b>${line.say(answer)}</b>`;
    const shown = (word: string[]) => (word.length > 24 ? `${showWord(word.slice(0, 22))}…` : showWord(word));
    const help = (term: ReturnType<typeof termsIn>[number]) =>
      termButton(term, html`?<span class="unseen"> What is “${term.name}”?</span>`);
    return html`<li>
      <button class="fact" @click=${open}><span>${line.title}</span>${words.length > 0 ? nothing : said}</button>
      ${termsIn(line.title).slice(0, 1).map(help)}
      ${words.length > 0 ? html`<p class="words">${words.map((word) => runnable(shown(word), word))}</p>` : nothing}
    </li>`;
  }

  override render() {
    const list = (lines: Line[]) =>
      html`<ul aria-busy=${this.#query.isPending}>${lines.map((line) => this.#line(line))}</ul>`;
    const unfold = ({ target }: Event) => Object.assign(this, { isUnfolded: (target as HTMLDetailsElement).open });
    const research = html`<details @toggle=${unfold}>
      <summary>Beyond a first course</summary>${list(FOR_RESEARCH)}
    </details>`;
    return html`<h2>Portrait</h2>${list(this.#lines)}${this.kind === "tree" ? nothing : research}`;
  }
}

define("ap-portrait", Portrait);
