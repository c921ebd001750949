/** The two public elements of homework, as docs/teaching.md describes them. What they show is loaded on demand. */
import { html, nothing } from "lit";
import { define } from "../widgets/light-element.ts";
import { Part } from "../widgets/part.ts";
import { HomeworkRoot, SHEET_FRAGMENT } from "./root.ts";

const sheets = new Part(() => import("./sheet-loader.ts"));
const teaching = new Part(() => import("./teacher.ts"));

/** Shows a sheet to a student. */
class SheetElement extends HomeworkRoot {
  static override properties = { sheet: {}, src: {}, scorm: { type: Boolean } };
  /** As it stands after `#sheet=` in a link. */
  declare sheet?: string;
  declare src?: string;
  /** Whether to look for a course system. */
  declare scorm?: boolean;

  override render() {
    const loader = html`<ap-sheet-loader .sheet=${this.sheet} .src=${this.src} .scorm=${this.scorm}
      .owner=${this}></ap-sheet-loader>`;
    return this.framed(sheets.view(() => loader));
  }
}

/** The teacher's desk: writing a sheet, marking, and the problem set. */
class TeacherElement extends HomeworkRoot {
  static override properties = { view: {} };
  declare view?: string;

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.app) return;
    addEventListener("hashchange", () => this.#openAddress(), this.whileConnected);
    this.#openAddress();
  }

  #openAddress(): void {
    this.view = location.hash.slice(1);
  }

  #show({ detail: view }: CustomEvent<string>): void {
    this.view = view;
    if (this.app) location.hash = view;
  }

  override render() {
    if (this.app && location.hash.startsWith(SHEET_FRAGMENT)) {
      const sheet = location.hash.slice(SHEET_FRAGMENT.length);
      return html`<automata-sheet app sheet=${sheet || "none"} theme=${this.theme ?? nothing}></automata-sheet>`;
    }
    const desk = html`<ap-teacher .view=${this.view} .app=${this.app} @show-view=${this.#show}></ap-teacher>`;
    return this.framed(teaching.view(() => desk));
  }
}

define("automata-sheet", SheetElement);
define("automata-homework", TeacherElement);
