import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import {
  type Column,
  columnsOf,
  naturally,
  splitList,
  symbolsNamed,
  unquote,
  type WordAutomaton,
  writeName,
} from "#api";
import { withMeaning } from "../services/labels.ts";
import { typedIn } from "../widgets/light-element.ts";
import { iconButton, math } from "../widgets/parts.ts";
import { toggled, unusedState, withoutStates, withState, withStateName, withSymbols, withTargets } from "./edits.ts";

/** `change` gets a function that makes the new automaton, and may throw, and the renaming if that is what it does. */
export type TableChange = (make: () => WordAutomaton, renamed?: [old: string, name: string]) => void;

/** The transition table. Without `change` it can only be read, and is in natural order. */
export function transitionTable(a: WordAutomaton, change?: TableChange): TemplateResult {
  const columns = columnsOf(a);
  if (change && a.kind === "word" && !columns.some(({ head }) => head === "ε"))
    columns.push({ head: "ε", labels: [[]], targets: new Map() });
  const input = (label: string, text: string, accept: (text: string) => void) => {
    const press = (event: KeyboardEvent) =>
      event.key === "Escape" && Object.assign(event.target as HTMLInputElement, { value: text });
    return html`<input aria-label=${label} size=${Math.max(3, text.length)} spellcheck="false" autocapitalize="off"
      .value=${live(text)} @keydown=${press} @change=${(event: Event) => accept(typedIn(event).trim())} />`;
  };
  const mark = (q: string, name: "initial" | "final") =>
    change
      ? html`<input type="checkbox" aria-label="${q} is ${name}" .checked=${live(a[name].includes(q))}
          @change=${() => change(() => toggled(a, name, [q]))} />`
      : a[name].includes(q)
        ? name
        : "";
  const cell = (q: string, { head, labels, targets }: Column) =>
    change
      ? input(`From ${q} by ${head}`, (targets.get(q) ?? []).map(writeName).join(", "), (text) =>
          change(() => withTargets(a, q, labels, splitList(text).map(unquote))),
        )
      : math(targets.get(q)?.toSorted(naturally).join(", ") ?? "–");
  const rename = (q: string) => (name: string) => change?.(() => withStateName(a, q, name), [q, name]);
  const row = (q: string) => html`<tr>
    <th scope="row">${change ? input(`Name of ${q}`, q, rename(q)) : math(q)}</th>
    <td>${mark(q, "initial")}</td><td>${mark(q, "final")}</td>
    ${columns.map((column) => html`<td>${cell(q, column)}</td>`)}
    ${change && html`<td>${iconButton("cross", `Delete ${q}`, () => change(() => withoutStates(a, [q])))}</td>`}
  </tr>`;
  const refuse = (error: unknown) =>
    change?.(() => {
      throw error;
    });
  const addSymbols = (text: string) =>
    withMeaning(text, (meant) => change?.(() => withSymbols(a, meant.flatMap(symbolsNamed))))?.catch(refuse);
  const heads = ["State", "Initial", "Final", ...columns.map(({ head }) => math(head))];
  const tools = html`<div class="toolbar">
    <button @click=${() => change?.(() => withState(a, unusedState(a)))}>Add state</button>
    <label>Add a symbol ${input("Add a symbol", "", addSymbols)}</label>
  </div>`;
  return html`<div class="scroller" tabindex="0" role="group" aria-label="Transition table">
    <table class="transitions">
      <thead><tr>${heads.map((head) => html`<th scope="col">${head}</th>`)}${change && html`<td></td>`}</tr></thead>
      <tbody>${(change ? a.states : a.states.toSorted(naturally)).map(row)}</tbody>
    </table>
    ${change ? tools : nothing}
  </div>`;
}
