/** <ap-table> is a value as a table: transitions, which may be edited, or rules or rectangles. It emits "edit". */
import { html, nothing } from "lit";
import { type Bends, grouped, isWordAutomaton, type Positions, type Table, type Value } from "#api";
import { placingRenamed } from "../editing/edits.ts";
import { type TableChange, transitionTable } from "../editing/table-editor.ts";
import { define, LightElement, properties, typedIn } from "../widgets/light-element.ts";
import { iconButton, table } from "../widgets/parts.ts";

const PAGE = 50;
const MOST_LISTED = 40;

const listed = (names: string[]) =>
  names.slice(0, MOST_LISTED).join(", ") +
  (names.length > MOST_LISTED ? `, and ${names.length - MOST_LISTED} more` : "");

function tableOf(value: Value): Table {
  if (value.kind === "relation") {
    const rows = value.rectangles.map(({ name = "", left, right }) => [name, listed(left), listed(right)]);
    return { title: "Rectangles", head: ["Name", "First components", "Second components"], rows };
  }
  if (value.kind !== "tree") return { title: "", head: [], rows: [] };
  const final = new Set(value.final);
  const rows = value.transitions.map(([f, children, to]) => [f, children.join(", "), to, final.has(to) ? "✓" : ""]);
  return { title: "Rules", head: ["Symbol", "Children", "State", "Final"], rows };
}

/** Whether its picture would be a wall of rules, or a grid of dust. */
export const isBetterListed = (value?: Value): boolean =>
  value?.kind === "tree"
    ? value.transitions.length > 48
    : value?.kind === "relation" && Math.max(value.rows?.length ?? 0, value.columns?.length ?? 0) > 40;

export class ValueTable extends LightElement {
  static override properties = properties("value", "positions", "bends", "isEditable", "fault", "offset", "search");
  declare value: Value;
  declare positions?: Positions;
  declare bends?: Bends;
  declare isEditable?: boolean;
  declare fault?: string;
  offset = 0;
  search = "";

  readonly #change: TableChange = (make, [old, name] = ["", ""]) => {
    try {
      this.emit("edit", { changes: { source: { type: "value", value: make() }, ...placingRenamed(this, old, name) } });
      this.fault = undefined;
    } catch (error) {
      this.fault = (error as Error).message;
    }
  };

  #paged(whole: Table) {
    if (whole.rows.length <= PAGE) return table(whole);
    const rows = whole.rows.filter((cells) => cells.some((cell) => cell.includes(this.search)));
    const offset = this.offset < rows.length ? this.offset : 0;
    const end = Math.min(rows.length, offset + PAGE);
    const turn = (by: number) => () => Object.assign(this, { offset: offset + by * PAGE });
    const find = (event: Event) => Object.assign(this, { search: typedIn(event).trim(), offset: 0 });
    return html`<div class="controls">
        <input type="search" aria-label="Find a name" placeholder="Find a name" size="12" @input=${find} />
        ${iconButton("previous", "Previous rows", turn(-1), offset === 0)}
        <span class="count">${Math.min(end, offset + 1)}–${end} of ${grouped(rows.length)}</span>
        ${iconButton("next", "Next rows", turn(1), end === rows.length)}
      </div>
      ${table({ ...whole, rows: rows.slice(offset, end) })}`;
  }

  override render() {
    const { value, fault } = this;
    if (!isWordAutomaton(value)) return this.#paged(tableOf(value));
    return html`${fault ? html`<p class="status error" role="alert">${fault}</p>` : nothing}
      ${transitionTable(value, this.isEditable ? this.#change : undefined)}`;
  }
}

define("ap-table", ValueTable);
