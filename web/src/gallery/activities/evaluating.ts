/** <ap-evaluating>: the reader runs a tree automaton on a tree, from the leaves up or from the root down. */
import { html } from "lit";
import type { Figure, TermFigure, TreeAutomaton } from "#api";
import { run } from "../../services/engine.ts";
import type { JobOptions } from "../../services/worker-queue.ts";
import { define } from "../../widgets/light-element.ts";
import { math } from "../../widgets/parts.ts";
import { ActivityView, panels } from "./activity.ts";

interface Given {
  tree: TermFigure;
  automaton: TreeAutomaton;
  /** For each symbol, the automaton with only its rules. */
  rules: Map<string, Figure>;
}

/** The state of each node so far. Downwards, `earlier` is where the last guess was made. */
interface State {
  notes: string[];
  earlier?: State;
  /** Downwards: a leaf that does not fit its state. */
  misfit?: number;
}

/** Those that some run on the node's subtree ends with. */
function rulesThatFit(given: Given, node: number): TreeAutomaton["transitions"] {
  const { label, children = [] } = given.tree.nodes[node] ?? {};
  const below = children.map((child) => rulesThatFit(given, child).map(([, , to]) => to));
  return given.automaton.transitions.filter(
    ([symbol, from]) => symbol === label && from.every((q, at) => below[at]?.includes(q)),
  );
}

export class Evaluating extends ActivityView<"evaluating", Given, State> {
  protected async load(job: JobOptions): Promise<Given> {
    const { figures = [] } = await run("accepts", [this.input], { tree: this.activity.tree, steps: true }, job);
    const tree = figures.find(({ kind }) => kind === "term") as TermFigure;
    const automaton = (await run("convert", [this.input], {}, job)).automaton as TreeAutomaton;
    const only = (symbol: string): Figure => ({
      ...automaton,
      transitions: automaton.transitions.filter(([own]) => own === symbol),
      plan: { isTopDown: this.activity.isTopDown },
    });
    return { tree, automaton, rules: new Map(tree.nodes.map(({ label }) => [label, only(label)])) };
  }

  protected begin({ tree, automaton }: Given): State {
    const notes = tree.nodes.map(() => "");
    return { notes: this.activity.isTopDown ? notes.with(-1, automaton.final[0] as string) : notes };
  }

  #up({ tree, automaton }: Given, { notes }: State, node: number, q: string): void {
    const { label, children } = tree.nodes[node] as TermFigure["nodes"][number];
    const below = children.map((child) => notes[child]);
    const fits = automaton.transitions.some(
      ([symbol, from, to]) => symbol === label && to === q && String(from) === String(below),
    );
    const next = { notes: notes.with(node, q) };
    const isFinal = automaton.final.includes(q);
    if (!fits) this.refuse(`No rule gives ${q} to ${label}${below.length > 0 ? ` above ${below.join(" and ")}` : ""}.`);
    else if (node < notes.length - 1) this.move(next);
    else
      this.finish(
        next,
        `The root has ${q}, which is ${isFinal ? "final: the tree is accepted" : "not final: it is refused"}.`,
      );
  }

  #down({ tree, automaton }: Given, state: State, node: number, handed: string[]): void {
    const { children } = tree.nodes[node] as TermFigure["nodes"][number];
    const notes = state.notes.map((q, at) => handed[children.indexOf(at)] ?? q);
    const misfit = children.find((leaf) => {
      const { label, children: below } = tree.nodes[leaf] as TermFigure["nodes"][number];
      return (
        below.length === 0 && !automaton.transitions.some(([symbol, , to]) => symbol === label && to === notes[leaf])
      );
    });
    const next = { notes, earlier: state, misfit };
    if (misfit !== undefined)
      this.move(
        next,
        `The leaf ${tree.nodes[misfit]?.label} cannot have ${notes[misfit]}. Some guess above it was wrong.`,
      );
    else if (notes.includes("")) this.move(next);
    else this.finish(next, "Every leaf fits the state that it was handed, so the tree is accepted.");
  }

  /** The node whose turn it is, or −1. */
  #lit({ tree }: Given, { notes }: State): number {
    return this.activity.isTopDown
      ? tree.nodes.findLastIndex(({ children: [child] }, at) => notes[at] && child !== undefined && !notes[child])
      : notes.indexOf("");
  }

  protected play(given: Given, state: State): void {
    const node = this.#lit(given, state);
    const rules = rulesThatFit(given, node);
    if (!this.activity.isTopDown) this.#up(given, state, node, rules[0]?.[2] ?? "");
    else this.#down(given, state, node, rules.find(([, , to]) => to === state.notes[node])?.[1] ?? []);
  }

  #controls(given: Given, state: State, node: number) {
    const { label = "" } = given.tree.nodes[node] ?? {};
    const button = (text: string, act: () => void) => html`<button @click=${act}>${math(text)}</button>`;
    if (!this.activity.isTopDown) {
      const states = given.automaton.states.toSorted().map((q) => button(q, () => this.#up(given, state, node, q)));
      return html`<div class="toolbar" ?hidden=${node < 0}>
        <span>Which state does the lit ${math(label)} get?</span>${states}</div>`;
    }
    const rules = given.automaton.transitions.filter(([symbol, , to]) => symbol === label && to === state.notes[node]);
    const asking = html`<span>The lit ${math(label)} has ${math(state.notes[node] ?? "")}.
      What does it hand to its children?</span>
      ${rules.map(([, handed]) => button(handed.join(", "), () => this.#down(given, state, node, handed)))}`;
    return html`<div class="toolbar">${node >= 0 && state.misfit === undefined ? asking : ""}
      <button ?hidden=${!state.earlier || !!this.said?.isGood}
        @click=${() => this.move(state.earlier as State)}>Take back the last move</button></div>`;
  }

  protected view(given: Given, state: State): [unknown, unknown] {
    const { nodes } = given.tree;
    const { notes, misfit } = state;
    const node = this.#lit(given, state);
    const marks = [
      { role: misfit === undefined ? ("focus" as const) : ("fault" as const), items: [misfit ?? node], edges: [] },
    ];
    const { label } = nodes.at(misfit ?? node) as TermFigure["nodes"][number];
    const shown = [
      { figure: given.tree, notes, marks, noteWidths: [22] },
      { figure: given.rules.get(label) as Figure, caption: `The rules for ${label}` },
    ];
    return [panels(shown), this.#controls(given, state, node)];
  }
}

define("ap-evaluating", Evaluating);
