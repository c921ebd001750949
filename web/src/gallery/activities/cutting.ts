/** <ap-cutting>: the reader cuts words into the blocks that an automaton reads. */
import { html } from "lit";
import type { WordAutomaton } from "#api";
import type { JobOptions } from "../../services/worker-queue.ts";
import { define } from "../../widgets/light-element.ts";
import { math } from "../../widgets/parts.ts";
import { ActivityView, automatonOf, edgesWhere, markOf, panels } from "./activity.ts";

interface State {
  /** Which of the words, and the blocks that are cut off it. */
  turn: number;
  blocks: string[];
  at: string;
  edge?: number;
}

export class Cutting extends ActivityView<"cutting", WordAutomaton, State> {
  protected load(job: JobOptions) {
    return automatonOf(this.input, job);
  }

  protected begin({ initial }: WordAutomaton, turn = 0): State {
    return { turn, blocks: [], at: initial[0] as string };
  }

  #cut(automaton: WordAutomaton, state: State, block: string): void {
    const { words } = this.activity;
    const [edge] = edgesWhere(automaton, (from, label) => from === state.at && label === block);
    if (!edge) {
      this.refuse(`No transition from ${state.at} reads the block ${block}.`);
      return;
    }
    const next = { ...state, blocks: [...state.blocks, block], at: edge.to, edge: edge.at };
    const pieces = next.blocks.join(" · ");
    if (next.blocks.join("") !== words[state.turn]) this.move(next, `The block ${block} leads to ${edge.to}.`);
    else if (state.turn + 1 < words.length)
      this.move(this.begin(automaton, state.turn + 1), `${pieces} is accepted. Here is another word.`);
    else this.finish(next, `${pieces} is accepted.`);
  }

  #restOf({ turn, blocks }: State): string {
    return (this.activity.words[turn] ?? "").slice(blocks.join("").length);
  }

  protected play(automaton: WordAutomaton, state: State): void {
    const rest = this.#restOf(state);
    const blocks = [...rest].map((_, at) => rest.slice(0, at + 1));
    const isRead = (block: string) => edgesWhere(automaton, (from, label) => from === state.at && label === block)[0];
    this.#cut(automaton, state, blocks.find(isRead) ?? rest);
  }

  protected view(automaton: WordAutomaton, state: State): [unknown, unknown] {
    const rest = this.#restOf(state);
    const letter = (sign: string, at: number) =>
      html`<button class="cell" aria-label="Split after ${rest.slice(0, at + 1)}"
        @click=${() => this.#cut(automaton, state, rest.slice(0, at + 1))}>${math(sign)}</button>`;
    const marks = [markOf(automaton, "focus", [state.at], state.edge === undefined ? [] : [state.edge])];
    const tape = html`<div class="tape cutting" role="group" aria-label="The word">
      ${state.blocks.map((block) => html`<span class="cell block">${math(block)}</span>`)}
      ${[...rest].map(letter)}</div>`;
    return [panels([{ figure: automaton, marks }]), tape];
  }
}

define("ap-cutting", Cutting);
