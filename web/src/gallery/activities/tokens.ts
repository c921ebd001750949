/** <ap-tokens>: two tokens read the same letters, and the reader keeps both alive through as many pairs as she can. */
import { html } from "lit";
import type { WordAutomaton } from "#api";
import type { JobOptions } from "../../services/worker-queue.ts";
import { define } from "../../widgets/light-element.ts";
import { icon, math } from "../../widgets/parts.ts";
import { ActivityView, automatonOf, edgesWhere, markOf, panels } from "./activity.ts";

interface State {
  at: string[];
  seen: string[];
  word: string[];
  /** The transition that each token took last. */
  edges: number[];
}

const TOKENS = ["●", "▲"];
const nameOf = (pair: string[]) => `{${pair.toSorted().join(",")}}`;
const waysOn = (automaton: WordAutomaton, { at }: State, letter: string) =>
  at.map((q) => edgesWhere(automaton, (from, label) => from === q && label === letter)[0]);

export class Tokens extends ActivityView<"tokens", WordAutomaton, State> {
  protected load(job: JobOptions) {
    return automatonOf(this.input, job);
  }

  protected begin(): State {
    const { from } = this.activity;
    return { at: from, seen: [nameOf(from)], word: [], edges: [] };
  }

  #read(automaton: WordAutomaton, state: State, letter: string): void {
    const ways = waysOn(automaton, state, letter);
    const dead = ways.findIndex((way) => !way);
    if (dead >= 0) {
      this.refuse(
        `${TOKENS[dead]} in ${state.at[dead]} cannot read ${letter}, which would end the doubt. Try another letter.`,
      );
      return;
    }
    const at = ways.map((way) => way?.to as string);
    const next = {
      at,
      seen: [...new Set([...state.seen, nameOf(at)])],
      word: [...state.word, letter],
      edges: ways.map((way) => way?.at as number),
    };
    const { length } = next.word;
    if (next.seen.length < this.activity.pairs) this.move(next, "Both have moved, so the doubt goes on.");
    else
      this.finish(
        next,
        `Both have read ${length} letters, and none suits both now. Letter number ${length + 1} decides.`,
      );
  }

  protected play(automaton: WordAutomaton, state: State): void {
    const isNew = (letter: string) => {
      const at = waysOn(automaton, state, letter).flatMap((way) => way?.to ?? []);
      return at.length === 2 && !state.seen.includes(nameOf(at));
    };
    this.#read(automaton, state, automaton.alphabet?.find(isNew) ?? "");
  }

  protected view(automaton: WordAutomaton, state: State): [unknown, unknown] {
    const { states, alphabet = [] } = automaton;
    const notes = states.map((q) => TOKENS.filter((_, token) => state.at[token] === q).join(""));
    const marks = (["focus", "source"] as const).map((role, token) =>
      markOf(automaton, role, state.at.slice(token, token + 1), state.edges.slice(token, token + 1)),
    );
    const pair = (name: string) =>
      state.seen.includes(name)
        ? html`<li class="ticked">${icon("check")}<span class="unseen">visited</span>${math(name)}</li>`
        : html`<li>${math(name)}</li>`;
    const button = (letter: string) =>
      html`<button @click=${() => this.#read(automaton, state, letter)}>${math(letter)}</button>`;
    const controls = html`<ul class="pairs" aria-label="The pairs of states">
        ${states.flatMap((p, at) => states.slice(at + 1).map((q) => pair(nameOf([p, q]))))}</ul>
      <div class="toolbar"><span>Both have read ${math(state.word.join(" ") || "ε")}. Next:</span>
        ${alphabet.map(button)}
      </div>`;
    return [panels([{ figure: automaton, marks, notes, noteWidths: states.map(() => 26) }]), controls];
  }
}

define("ap-tokens", Tokens);
