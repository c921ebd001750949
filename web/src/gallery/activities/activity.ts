/**
 * What the activities of lessons share. Each works on a page's object, says what a move did, and emits "met" at its
 * goal.
 */
import { html, nothing, type TemplateResult } from "lit";
import { type Input, type Mark, showLabel, type WordAutomaton } from "#api";
import type { Shown } from "#drawing";
import "../../figures/panels.ts";
import { run } from "../../services/engine.ts";
import { Query } from "../../services/query.ts";
import type { JobOptions } from "../../services/worker-queue.ts";
import { LightElement, properties } from "../../widgets/light-element.ts";
import { statusOf, verdictMark } from "../../widgets/parts.ts";
import type { Activity } from "../tries.ts";

/** A reader may have edited the object so that there is no solution. */
const MOST_MOVES = 50;

export abstract class ActivityView<Kind extends Activity["kind"], Given, State> extends LightElement {
  static override properties = properties("input", "activity", "isMet", "state", "said");
  declare input: Input;
  declare activity: Extract<Activity, { kind: Kind }>;
  declare isMet: boolean;
  declare state?: State;
  declare said?: { text: string; isGood?: boolean };

  readonly #query = new Query<Given>(this);
  #hasEnded = false;

  protected abstract load(job: JobOptions): Promise<Given>;
  protected abstract begin(given: Given): State;
  /** Makes the next move of a solution that starts at the beginning. */
  protected abstract play(given: Given, state: State): void;
  /** The pictures, and the controls under them. */
  protected abstract view(given: Given, state: State): [stage: unknown, controls: unknown];

  protected override willUpdate(): void {
    this.#query.ask([this.input], (job) => this.load(job));
    const given = this.#query.answer;
    if (!given) return;
    this.state ??= this.begin(given);
    if (!this.isMet || this.#hasEnded) return;
    // The page speaks of the outcome now, so the outcome must be there to see.
    this.move(this.begin(given));
    for (let left = MOST_MOVES; left > 0 && !this.#hasEnded; left--) this.play(given, this.state);
    this.#hasEnded = true;
  }

  protected move(state: State, text = ""): void {
    Object.assign(this, { state, said: { text } });
  }

  protected refuse(text: string): void {
    this.said = { text, isGood: false };
  }

  protected finish(state: State, text: string): void {
    Object.assign(this, { state, said: { text, isGood: true } });
    this.#hasEnded = true;
    if (!this.isMet) this.emit("met");
  }

  override render() {
    const [given, { state, said }] = [this.#query.answer, this];
    if (!given || !state) return statusOf(this.#query);
    const [stage, controls] = this.view(given, state);
    const again = () => Object.assign(this, { state: undefined, said: undefined });
    const mark = said?.isGood === undefined ? nothing : verdictMark(said.isGood, "Done", "No");
    return html`<div class="body sheet">${stage}</div>
      <div class="doing">${controls}
        <p class="verdict" role="status">${mark}<span>${said?.text}</span></p>
        <button class="link" @click=${again}>Start again</button>
      </div>`;
  }
}

export const automatonOf = async (input: Input, job: JobOptions): Promise<WordAutomaton> =>
  (await run("convert", [input], {}, job)).automaton as WordAutomaton;

export const markOf = ({ states }: WordAutomaton, role: Mark["role"], names: string[], edges: number[] = []): Mark => ({
  role,
  items: names.map((q) => states.indexOf(q)),
  edges,
});

export const edgesWhere = (
  { transitions }: WordAutomaton,
  test: (from: string, label: string, to: string) => boolean,
) =>
  transitions.flatMap(([from, label, to], at) =>
    test(from, [label].flat().join("") || showLabel(label), to) ? { from, to, at } : [],
  );

export const panels = (shown: Shown[], pick?: (name: string) => void): TemplateResult =>
  html`<ap-panels class=${pick ? "pickable" : ""} .panels=${shown}
    @pick=${({ detail }: CustomEvent) => pick?.(detail.name)}></ap-panels>`;
