/** Small pieces of markup that many views share. */
import { html, nothing, type TemplateResult } from "lit";
import { grouped, phrases, type Step, type Table } from "#api";
import { mathRuns, type Run } from "#drawing";
import type { Query } from "../services/query.ts";
import { type Term, withTerms } from "./terms.ts";

const LONGEST_SET = 2000;
const LONGEST_UNBROKEN = 16;

const set = (runs: Run[]) =>
  runs.map(({ text, style }) =>
    style === "subscript" ? html`<sub>${text}</sub>` : style === "italic" ? html`<i>${text}</i>` : text,
  );

/** A name, a word or an expression. */
export const math = (text: string): TemplateResult =>
  html`<span class="math">${text.length > LONGEST_SET ? text : set(mathRuns(text))}</span>`;

/** A word that asks, by the event "run-word", to be run. */
export function runnable(text: string, word: string | string[]): TemplateResult {
  const ask = ({ target }: Event) =>
    target?.dispatchEvent(new CustomEvent("run-word", { detail: word, bubbles: true }));
  return html`<button class="word" title="Run this word" @click=${ask}>${math(text)}</button>`;
}

export function sentence(step: Step): unknown[] {
  const seen = new Set<Term>();
  return phrases(step).map(({ text, isMath, isMarked, word }) => {
    if (isMarked) return html`<mark>${math(text)}</mark>`;
    if (word) return runnable(text, word);
    if (isMath && text.length <= LONGEST_UNBROKEN) return html`<span class="unbroken">${math(text)}</span>`;
    return isMath ? math(text) : withTerms(text, seen);
  });
}

export const verdictMark = (holds: boolean, yes = "Yes", no = "No"): TemplateResult =>
  html`<span class="mark ${holds ? "yes" : "no"}">${icon(holds ? "check" : "cross")}${holds ? yes : no}</span>`;

const ICONS = {
  check: "M3.5 8.5l3 3 6-7",
  cross: "M4 4l8 8M12 4l-8 8",
  first: "M4 3v10M12 3L7 8l5 5",
  previous: "M10.5 3l-5 5 5 5",
  next: "M5.5 3l5 5-5 5",
  last: "M12 3v10M4 3l5 5-5 5",
  play: "M5 3l8 5-8 5z",
  pause: "M5.5 3v10M10.5 3v10",
  undo: "M6 3L3 6l3 3M3 6h6.5a3.5 3.5 0 010 7H7",
  redo: "M10 3l3 3-3 3M13 6H6.5a3.5 3.5 0 000 7H9",
  plus: "M8 3v10M3 8h10",
  minus: "M3 8h10",
  fit: "M3 6V3h3M10 3h3v3M13 10v3h-3M6 13H3v-3",
  more: "M3.5 8h.01M8 8h.01M12.5 8h.01",
  comment: "M2.5 3h11v7.500H7.500L4.500 13v-2.500h-2z",
  present: "M2 3h12v8H2zM8 11v3M5.500 14h5",
  panel: "M2 3h12v10H2zM10 3v10",
  theme: "M8 2.5a5.5 5.5 0 100 11 5.5 5.5 0 000-11v11M8 5l4.500 0M8 8h5.500M8 11h4.500",
};

export const icon = (name: keyof typeof ICONS): TemplateResult =>
  html`<svg class="icon ${name}" viewBox="0 0 16 16" aria-hidden="true"><path d=${ICONS[name]}></path></svg>`;

export const iconButton = (
  name: keyof typeof ICONS,
  label: string,
  action: () => void,
  isOff = false,
): TemplateResult =>
  html`<button class="quiet square" title=${label} aria-label=${label} aria-disabled=${isOff}
    @click=${() => isOff || action()}>${icon(name)}</button>`;

export type MenuEntry = [label: string, action: () => unknown] | false | undefined;

/** A button that opens a card, which Escape, the event "chosen" or a click elsewhere closes again. */
export function popover(label: unknown, content: unknown, name?: string): TemplateResult {
  const close = (event: Event) => (event.currentTarget as HTMLElement).removeAttribute("open");
  const leave = (event: FocusEvent) =>
    (event.currentTarget as HTMLElement).contains(event.relatedTarget as Node) || close(event);
  const press = (event: KeyboardEvent) => {
    if (event.key !== "Escape") return;
    close(event);
    (event.currentTarget as HTMLElement).querySelector("summary")?.focus();
  };
  return html`<details class="menu" @focusout=${leave} @keydown=${press} @chosen=${close}>
    <summary class="button quiet" aria-label=${name ?? nothing}>${label}</summary>
    <div class="entries" tabindex="-1">${content}</div>
  </details>`;
}

/** A button that opens a short list of actions. */
export function menu(label: unknown, entries: MenuEntry[], name?: string): TemplateResult {
  const button = ([title, action]: [string, () => unknown]) => {
    const choose = (event: Event) => {
      event.target?.dispatchEvent(new Event("chosen", { bubbles: true }));
      action();
    };
    return html`<button @click=${choose}>${title}</button>`;
  };
  return popover(label, entries.filter((entry) => !!entry).map(button), name);
}

export function choices<Name extends string>(
  label: string,
  names: readonly Name[],
  chosen: Name | undefined,
  choose: (name: Name) => void,
  titleOf = (name: Name): string => name,
): TemplateResult {
  const button = (name: Name) =>
    html`<button aria-pressed=${name === chosen} @click=${() => choose(name)}>${titleOf(name)}</button>`;
  return html`<div class="choices" role="group" aria-label=${label}>${names.map(button)}</div>`;
}

/** Types a sign that is hard to find on a keyboard. */
export function signButton(sign: string, fieldOf: () => HTMLInputElement | null | undefined): TemplateResult {
  const insert = () => {
    const field = fieldOf();
    field?.setRangeText(sign, field.selectionStart ?? 0, field.selectionEnd ?? 0, "end");
    field?.focus();
    field?.dispatchEvent(new Event("input", { bubbles: true }));
  };
  return html`<button class="sign" aria-label="Type ${sign}" @click=${insert}>${math(sign)}</button>`;
}

/** A word, or else mathematics. */
export const heading = (text: string): unknown => (/^[A-Z][a-z]/.test(text) ? text : math(text));

const MOST_CELLS = 4000;

/** Pointing at a row tells `onPoint` its heading. */
export function table({ title, head, rows }: Table, onPoint?: (heading?: string) => void): TemplateResult {
  const columns = Math.min(head.length, 64);
  const shown = rows.slice(0, Math.floor(MOST_CELLS / columns));
  const isCut = shown.length < rows.length || columns < head.length;
  const cut = `. Only the first ${shown.length} rows and ${columns} columns are shown; the command line gives all.`;
  const row = ([first = "", ...cells]: string[]) => html`<tr @pointerenter=${() => onPoint?.(first)}>
    <th scope="row">${math(first)}</th>${cells.slice(0, columns - 1).map((cell) => html`<td>${math(cell)}</td>`)}
  </tr>`;
  return html`<div class="scroller" tabindex="0" role="group" aria-label=${title}>
    <table>
      <caption>${title}${isCut ? cut : ""}</caption>
      <thead><tr>${head.slice(0, columns).map((cell) => html`<th scope="col">${heading(cell)}</th>`)}</tr></thead>
      <tbody @pointerleave=${() => onPoint?.()}>${shown.map(row)}</tbody>
    </table>
  </div>`;
}

/** What a query has to say while it has no answer: that it works, was stopped, or failed. */
export function statusOf(query: Query<unknown>, cause = "", remedy?: unknown): TemplateResult | typeof nothing {
  if (query.isSlow) {
    const progress = query.progress > 1 ? `: ${grouped(query.progress)} states so far` : "…";
    return html`<p class="status"><progress aria-label="Working"></progress>
      <span>Working${progress}</span><button @click=${() => query.cancel()}>Cancel</button></p>`;
  }
  if (query.isCancelled) {
    return html`<p class="status"><span>Cancelled. Nothing was lost.</span>
      <button @click=${() => query.retry()}>Try again</button></p>`;
  }
  if (!query.failure) return nothing;
  const { line = 1, message, code } = query.failure;
  return html`<p class="status error" role="alert" data-code=${code}>
    ${icon("cross")}<span>${cause}${line > 1 ? `Line ${line}: ` : ""}${message}</span>${remedy}</p>`;
}

export function download(name: string, content: Blob | string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(typeof content === "string" ? new Blob([content]) : content);
  link.download = name.replace(/[\\/:*?"<>|]/g, "_");
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
