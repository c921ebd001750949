/** What the two public elements of homework share: a shadow root, a theme, and the engine. */
import { html, LitElement, type TemplateResult, unsafeCSS } from "lit";
import "../gallery/definitions.ts";
import { startEngineWorker } from "../services/engine.ts";
import { loadFonts } from "../services/fonts.ts";
import { startLayoutWorker } from "../services/layout.ts";
import homework from "../styles/homework.css";
import marking from "../styles/homework-marking.css";
import sheet from "../styles/homework-sheet.css";
import writing from "../styles/homework-writing.css";
import { baseStyles } from "../widgets/styles.ts";

/** The fragment of a link that opens a sheet. */
export const SHEET_FRAGMENT = "#sheet=";

export class HomeworkRoot extends LitElement {
  static override styles = [...baseStyles, ...[homework, sheet, writing, marking].map(unsafeCSS)];
  static override properties: typeof LitElement.properties = { theme: {}, app: { type: Boolean } };
  declare theme?: "light" | "dark" | "auto";
  /** Whether it is the whole page. */
  declare app?: boolean;

  #connection = new AbortController();

  /** For listeners that should end when the element leaves the page. */
  get whileConnected(): { signal: AbortSignal } {
    return { signal: this.#connection.signal };
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#connection = new AbortController();
    startEngineWorker();
    startLayoutWorker();
    loadFonts();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection.abort();
  }

  /** What is dropped, pasted, looked up or typed here is not for a playground round this element. */
  protected framed(content: unknown): TemplateResult {
    const keep = (event: Event) => event.stopPropagation();
    const press = (event: Event) => this.getRootNode() instanceof ShadowRoot && keep(event);
    const theme = this.theme ?? (this.app ? "auto" : "light");
    return html`<div class="root homework ${theme} ${this.app ? "whole" : "inset"}" lang="en"
      @drop=${keep} @dragover=${keep} @paste=${keep} @define=${keep} @keydown=${press}>
      ${content}<ap-definitions></ap-definitions></div>`;
  }
}
