/** <ap-walking-back>: the reader undoes a run letter by letter, knowing only the state and the letter. */
import { html } from "lit";
import type { WordAutomaton } from "#api";
import type { JobOptions } from "../../services/worker-queue.ts";
import { define } from "../../widgets/light-element.ts";
import { math } from "../../widgets/parts.ts";
import { ActivityView, automatonOf, edgesWhere, markOf, panels } from "./activity.ts";

interface State {
  at: string;
  /** How many letters are still to be undone. */
  left: number;
  edges: number[];
  isStuck?: boolean;
}

export class WalkingBack extends ActivityView<"walking-back", WordAutomaton, State> {
  protected load(job: JobOptions) {
    return automatonOf(this.input, job);
  }

  protected begin(): State {
    return { at: this.activity.from, left: this.activity.word.length, edges: [] };
  }

  #waysBack(automaton: WordAutomaton, { at, left }: State) {
    return edgesWhere(automaton, (_, label, to) => label === this.activity.word[left - 1] && to === at);
  }

  /** Without a state, the reader says that it cannot be told. */
  #answer(automaton: WordAutomaton, state: State, before?: string): void {
    const letter = this.activity.word[state.left - 1];
    if (!letter || state.isStuck) return;
    const ways = this.#waysBack(automaton, state);
    const [edges, isOpen] = [ways.map(({ at }) => at), ways.length > 1];
    const sources = ways.map(({ from }) => from).join(" and from ");
    const both = `Two transitions by ${letter} enter ${state.at}, from ${sources}.`;
    if (before && !ways.some(({ from }) => from === before))
      this.refuse(`No transition by ${letter} leads from ${before} to ${state.at}.`);
    else if (before && isOpen)
      this.refuse(`It may have been ${before}. But is that the only way into ${state.at} by ${letter}?`);
    else if (isOpen) this.finish({ ...state, edges, isStuck: true }, `${both} You are stuck.`);
    else if (!before) this.refuse(`You can: just one transition by ${letter} enters ${state.at}.`);
    else if (state.left > 1)
      this.move({ at: before, left: state.left - 1, edges }, `Before that ${letter}, it was in ${before}.`);
    else this.finish({ at: before, left: 0, edges }, `You are back in ${before}, and never had a choice.`);
  }

  protected play(automaton: WordAutomaton, state: State): void {
    const ways = this.#waysBack(automaton, state);
    this.#answer(automaton, state, ways.length > 1 ? undefined : ways[0]?.from);
  }

  protected view(automaton: WordAutomaton, state: State): [unknown, unknown] {
    const { word } = this.activity;
    const answer = (before?: string) => this.#answer(automaton, state, before);
    const marks = [
      markOf(automaton, "focus", [state.at]),
      markOf(automaton, state.isStuck ? "fault" : "source", [], state.edges),
    ];
    // Only the last letter is known, since a machine that runs backwards has no more than that.
    const cell = (letter: string, at: number) =>
      html`<span class="cell ${at >= state.left ? "read" : at === state.left - 1 ? "current" : ""}">
        ${at < state.left - 1 ? "?" : math(letter)}</span>`;
    const controls = html`<div class="tape">${[...word].map(cell)}</div>
      <div class="toolbar" ?hidden=${state.left === 0 || state.isStuck}>
        <span>It has just read ${math(word[state.left - 1] ?? "")}, and is in ${math(state.at)}.
          Where was it before?</span>
        ${automaton.states.map((q) => html`<button @click=${() => answer(q)}>${math(q)}</button>`)}
        <button @click=${() => answer()}>I cannot tell</button>
      </div>`;
    return [panels([{ figure: automaton, marks }], answer), controls];
  }
}

define("ap-walking-back", WalkingBack);
