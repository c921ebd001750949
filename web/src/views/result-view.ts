/** <ap-result> is the picture of a result: its evidence or its automaton, and its tables. */
import { html, nothing, type PropertyValues } from "lit";
import { type Bends, type Figure, type Input, type Positions, type Result, tablesOf, valueIn, writtenAt } from "#api";
import "../figures/panels.ts";
import { MOST_DRAWN, panelsOf, panelsOfSource, type Shown } from "#drawing";
import { boardView } from "../figures/board.ts";
import { legendOf } from "../figures/legend.ts";
import { run } from "../services/engine.ts";
import { Query } from "../services/query.ts";
import { algebraTables } from "./algebra-tables.ts";
import { compactAutomata } from "./compact-automata.ts";
import { modelReport } from "./model-report.ts";
import { isBetterListed } from "./value-table.ts";
import "./counts-view.ts";
import "./large-view.ts";
import "./pump-view.ts";
import { define, LightElement, properties } from "../widgets/light-element.ts";
import { table } from "../widgets/parts.ts";

function isLarge(result: Result): boolean {
  const value = valueIn(result);
  return !!result.kind && result.kind !== "expression" && (!value || isBetterListed(value));
}

export class ResultView extends LightElement {
  static override properties = properties("result", "input", "positions", "bends", "hasInsets", "litName", "canEdit");
  declare result: Result;
  declare input: Input;
  declare positions?: Positions;
  declare bends?: Bends;
  declare hasInsets?: boolean;
  declare litName?: string;
  /** Whether a report is on a text that stands beside it, just as it was checked. */
  declare canEdit?: boolean;

  #panels: Shown[] = [];
  #insets: Shown[] = [];
  /** For a result that has no picture of its own, such as an expression: that of the first input. */
  readonly #subject = new Query<Shown[]>(this);

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("result") && !changed.has("positions") && !changed.has("bends")) return;
    const { result, input } = this;
    this.#panels = panelsOf(result, this.positions, this.bends);
    const sources = this.hasInsets && !result.reason ? (this.#panels[0]?.figure.sources ?? []) : [];
    this.#insets = [...new Set(sources.map(({ figure }) => figure))]
      .map((id, at, all) => {
        const caption = all.length > 1 ? `${at > 0 ? "Second" : "First"} input` : "Made from";
        return { figure: result.figures?.[id] as Figure, id, caption, isSpare: true };
      })
      .filter(({ figure }) => "states" in figure && figure.states.length <= 24 && figure.transitions.length <= 60);
    const isTold =
      this.#panels.length === 0 &&
      !isLarge(result) &&
      !(result.elements ?? result.automata ?? result.table ?? result.algebra);
    this.#subject.ask([isTold && input], async (job) =>
      isTold ? panelsOfSource(input, (each) => run("convert", [each], { summaryAbove: MOST_DRAWN }, job)) : [],
    );
  }

  #listings() {
    const { result } = this;
    const light = (name?: string) => {
      this.litName = name;
    };
    const written = result.reason && writtenAt(result, result.reason);
    const tables = result.algebra ? algebraTables(result.algebra) : tablesOf(result);
    return written
      ? [
          boardView(
            written,
            this.#panels.map(({ figure }) => figure),
          ),
        ]
      : tables.map((each) => table(each, light));
  }

  override render() {
    const { result, input } = this;
    if (result.elements) return modelReport(result, !!this.canEdit);
    if (result.automata) return compactAutomata(result, input.options ?? {}, (name, detail) => this.emit(name, detail));
    if (result.pumping) return html`<ap-pump .result=${result} .input=${input}></ap-pump>`;
    if (result.counts) return html`<ap-counts .result=${result} .input=${input}></ap-counts>`;
    if (isLarge(result)) return html`<ap-large .input=${input} .result=${result}></ap-large>`;
    const listings = this.#listings();
    const panels = this.#panels.length > 0 ? this.#panels : (this.#subject.answer ?? []);
    const pictures = html`<ap-panels .panels=${panels} .insets=${listings.length > 0 ? [] : this.#insets}
      .litName=${this.litName} .isEdited=${true}></ap-panels>`;
    const tables = html`<div class="tables ${panels.length > 0 ? "beside" : ""}">${listings}</div>`;
    return html`<div class="stage">
        ${panels.length > 0 ? pictures : nothing}
        ${listings.length > 0 ? tables : nothing}
      </div>
      ${result.reason ? legendOf(result.reason) : nothing}`;
  }
}

define("ap-result", ResultView);
