/**
 * <ap-grid> has beginnings across and endings up, and a dot where the two together are accepted. The reader grows a
 * rectangle on it, covers it with rectangles, or looks for a row that tells two columns apart.
 */
import { html, nothing } from "lit";
import { classMap } from "lit/directives/class-map.js";
import { guard } from "lit/directives/guard.js";
import type { Figure } from "#api";
import { counted } from "#drawing";
import { run } from "../../services/engine.ts";
import type { JobOptions } from "../../services/worker-queue.ts";
import { define } from "../../widgets/light-element.ts";
import { math } from "../../widgets/parts.ts";
import type { Rectangle } from "../tries.ts";
import { ActivityView, panels } from "./activity.ts";

interface Given {
  figure: Figure;
  accepted: Set<string>;
}

interface State {
  /** The one that is being drawn, or the two columns to tell apart. */
  current: Rectangle;
  kept: Rectangle[];
  turn: number;
}

const holds = ([columns, rows]: Rectangle, x: string, y: string) => columns.includes(x) && rows.includes(y);
const grown = ([columns, rows]: Rectangle, side: 0 | 1, more: string): Rectangle =>
  side === 0 ? [[...columns, more], rows] : [columns, [...rows, more]];

export class Grid extends ActivityView<"grid", Given, State> {
  #joined(x: string, y: string): string {
    const { tree } = this.activity;
    return tree ? tree.replace("_", x).replace("_", y) : (x + y).replaceAll("ε", "") || "ε";
  }

  protected async load(job: JobOptions): Promise<Given> {
    const { columns, rows, tree } = this.activity;
    const accepted = new Set<string>();
    for (const whole of new Set(columns.flatMap((x) => rows.map((y) => this.#joined(x, y)))))
      if ((await run("accepts", [this.input], tree ? { tree: whole } : { word: whole }, job)).holds)
        accepted.add(whole);
    return { accepted, figure: (await run("convert", [this.input], {}, job)).automaton as Figure };
  }

  protected begin(): State {
    const { activity } = this;
    const current: Rectangle =
      activity.goal === "grow" ? activity.from : [activity.goal === "cover" ? [] : (activity.pairs[0] ?? []), []];
    return { current, kept: [], turn: 0 };
  }

  /** What a rectangle would hold that is not accepted. */
  #strayIn({ accepted }: Given, [columns, rows]: Rectangle): string | undefined {
    return columns.flatMap((x) => rows.map((y) => this.#joined(x, y))).find((whole) => !accepted.has(whole));
  }

  #lineThatFits(given: Given, current: Rectangle): [side: 0 | 1, name: string] | undefined {
    const { columns, rows } = this.activity;
    return ([0, 1] as const)
      .flatMap((side) => (side ? rows : columns).map((name): [0 | 1, string] => [side, name]))
      .find(([side, name]) => !current[side].includes(name) && !this.#strayIn(given, grown(current, side, name)));
  }

  #tellsApart({ accepted }: Given, [left = "", right = ""]: string[], y: string): boolean {
    return accepted.has(this.#joined(left, y)) !== accepted.has(this.#joined(right, y));
  }

  #toggle(given: Given, state: State, side: 0 | 1, name: string): void {
    const { activity } = this;
    const isIn = state.current[side].includes(name);
    if (isIn && activity.goal === "grow") return;
    const current = isIn
      ? (state.current.with(
          side,
          state.current[side].filter((other) => other !== name),
        ) as Rectangle)
      : grown(state.current, side, name);
    const stray = this.#strayIn(given, current);
    if (stray) this.refuse(`Then it would hold ${stray}, which is not accepted.`);
    else if (activity.goal !== "grow" || this.#lineThatFits(given, current))
      this.move({ ...state, current }, activity.goal === "grow" ? "That fits. Something else still does." : "");
    else
      this.finish(
        { ...state, current },
        "Any other line would bring an empty cell with it, so the rectangle is maximal.",
      );
  }

  #keep({ accepted }: Given, state: State, count: number): void {
    const { columns, rows } = this.activity;
    const kept = [...state.kept, state.current];
    const open = columns.flatMap((x) =>
      rows.filter((y) => accepted.has(this.#joined(x, y)) && !kept.some((each) => holds(each, x, y))),
    ).length;
    const next: State = { ...state, current: [[], []], kept };
    if (open === 0) this.finish(next, `Every dot is covered, by ${counted(kept.length, "rectangle")}.`);
    else if (kept.length < count) this.move(next, `${counted(open, "dot")} to go.`);
    else this.refuse(`That would be the last, and leave ${counted(open, "dot")}. Make it larger, or start again.`);
  }

  /** Without a row, the reader says that there is none. */
  #tell(given: Given, state: State, pairs: [string, string][], row?: string): void {
    const pair = pairs[state.turn];
    if (!pair) return;
    const differ = (y: string) => this.#tellsApart(given, pair, y);
    if (row ? !differ(row) : this.activity.rows.some(differ)) {
      this.refuse(
        row
          ? `In the row ${row}, the two columns are alike.`
          : "There is a row in which just one of the two has a dot.",
      );
      return;
    }
    const next: State = {
      current: [pairs[state.turn + 1] ?? [], []],
      kept: row ? state.kept : [...state.kept, [pair, this.activity.rows]],
      turn: state.turn + 1,
    };
    const said = row
      ? `The ending ${row} tells ${pair.join(" from ")}, so they stay apart.`
      : `${pair.join(" and ")} have the same dots, so they merge.`;
    if (next.turn < pairs.length) this.move(next, `${said} Now the next two.`);
    else this.finish(next, said);
  }

  protected play(given: Given, state: State): void {
    const { activity } = this;
    if (activity.goal === "cover") {
      const current = activity.solution[state.kept.length];
      if (current && !this.#strayIn(given, current)) this.#keep(given, { ...state, current }, activity.solution.length);
    } else if (activity.goal === "grow") {
      const line = this.#lineThatFits(given, state.current);
      if (line) this.#toggle(given, state, ...line);
    } else {
      const row = activity.rows.find((y) => this.#tellsApart(given, state.current[0], y));
      this.#tell(given, state, activity.pairs, row);
    }
  }

  #table(given: Given, state: State) {
    const { activity } = this;
    const { columns, rows, titles, tree } = activity;
    const isTelling = activity.goal === "tell-apart";
    const isRoomy = !!tree || columns.length < 5;
    const head = (side: 0 | 1, name: string) => {
      const act = () =>
        isTelling ? this.#tell(given, state, activity.pairs, name) : this.#toggle(given, state, side, name);
      const isIn = state.current[side].includes(name);
      return isTelling && side === 0
        ? html`<span class=${isIn ? "compared" : ""}>${math(name)}</span>`
        : html`<button aria-label="${side ? "Row" : "Column"} ${name}" aria-pressed=${isIn}
          @click=${act}>${math(name)}</button>`;
    };
    const cell = (x: string, y: string) => {
      const [whole, kept] = [this.#joined(x, y), state.kept.flatMap((each, at) => (holds(each, x, y) ? at + 1 : []))];
      const isDot = given.accepted.has(whole);
      const looks = {
        within: isTelling ? state.current[0].includes(x) : holds(state.current, x, y),
        kept: kept.length > 0,
        dot: isDot,
      };
      return html`<td class=${classMap(looks)}><span role="img"
        aria-label=${isDot ? "accepted" : "refused"}>${isDot ? "●" : ""}</span>
        <small>${isRoomy ? whole : ""} ${isTelling ? "" : kept.map((number) => `#${number}`).join(" ")}</small></td>`;
    };
    const row = (y: string) => html`<tr><th scope="row">${head(1, y)}</th>${columns.map((x) => cell(x, y))}</tr>`;
    return html`<div class="scroller lattice" .style=${`--_lines: ${Math.max(columns.length, rows.length)}`}>
      <table>
      <thead><tr><th scope="col" class="axis">${titles[1]} ↑</th></tr></thead>
      <tbody>${rows.toReversed().map(row)}</tbody>
      <tfoot><tr><th scope="row" class="axis">${titles[0]} →</th>
        ${columns.map((x) => html`<th scope="col">${head(0, x)}</th>`)}</tr></tfoot>
    </table></div>`;
  }

  #controls(given: Given, state: State) {
    const { activity } = this;
    if (this.said?.isGood) return nothing;
    if (activity.goal === "grow")
      return html`<p>Click the name of a column or of a row, to take it into the blue rectangle.</p>`;
    if (activity.goal === "cover") {
      return html`<div class="toolbar"><span>Click the names of some columns and rows, and then:</span>
        <button ?disabled=${state.current.some(({ length }) => length === 0)}
          @click=${() => this.#keep(given, state, activity.solution.length)}>
          Keep rectangle ${state.kept.length + 1} of ${activity.solution.length}</button></div>`;
    }
    const [x = "", y = ""] = state.current[0];
    return html`<div class="toolbar">
      <span>Click a row that tells the columns ${math(x)} and ${math(y)} apart, or:</span>
      <button @click=${() => this.#tell(given, state, activity.pairs)}>No row does</button></div>`;
  }

  protected view(given: Given, state: State): [unknown, unknown] {
    return [
      [
        this.activity.tree ? nothing : guard([given], () => panels([{ figure: given.figure }])),
        this.#table(given, state),
      ],
      this.#controls(given, state),
    ];
  }
}

define("ap-grid", Grid);
