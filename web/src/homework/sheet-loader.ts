/** <ap-sheet-loader> reads the sheet that <automata-sheet> names, and reports on the work to the host. */
import { html, nothing, type PropertyValues } from "lit";
import { failureOf } from "#api";
import { isBegun, pointsOf, readSheet, ScormSession, type Sheet, scoreOf, unpackSheet } from "#homework";
import { fetchText } from "../services/fetch-text.ts";
import { define, LightElement, properties } from "../widgets/light-element.ts";
import { findCourseSystem } from "./course-system.ts";
import { faultView, warningView } from "./parts.ts";
import type { HomeworkRoot } from "./root.ts";
import "./sheet-view.ts";
import { Work } from "./work.ts";

class SheetLoader extends LightElement {
  static override properties = properties("sheet", "src", "scorm", "owner");
  declare sheet?: string;
  declare src?: string;
  declare scorm?: boolean;

  declare owner: HomeworkRoot;

  #work?: Work;
  #fault?: string;
  #warning?: string;

  protected override willUpdate(changed: PropertyValues): void {
    if (!this.hasUpdated || changed.has("sheet") || changed.has("src")) this.#load();
  }

  async #load(): Promise<void> {
    const { sheet, src } = this;
    try {
      if (!sheet && !src) throw new Error("There is no sheet to show: give the attribute “sheet” or “src”.");
      const read = sheet ? unpackSheet(sheet) : readSheet(await fetchText(src as string));
      if (sheet !== this.sheet || src !== this.src) return;
      this.#work = (this.scorm && this.#inCourseSystem(read)) || new Work(read, "browser");
      this.#fault = undefined;
    } catch (error) {
      this.#fault = failureOf(error).message;
    }
    this.requestUpdate();
  }

  /** Without one, the sheet still works, and says that no score is sent. */
  #inCourseSystem(sheet: Sheet): Work | undefined {
    try {
      const api = findCourseSystem();
      if (!api) throw new Error("No course system was found round this page, so no score is sent.");
      const session = new ScormSession(api);
      const work = new Work(sheet, session);
      const leave = () => {
        work.report();
        session.finish();
      };
      addEventListener("pagehide", leave, { once: true, ...this.owner.whileConnected });
      return work;
    } catch (error) {
      this.#warning = failureOf(error).message;
      return undefined;
    }
  }

  #tell(): void {
    const { sheet, attempts } = this.#work as Work;
    const detail = {
      id: this.owner.id,
      begun: [...attempts.values()].filter(isBegun).length,
      exercises: sheet.exercises.length,
      score: sheet.mode === "practice" ? scoreOf(sheet, attempts) : null,
      points: pointsOf(sheet),
    };
    this.owner.dispatchEvent(new CustomEvent("automata-progress", { detail, bubbles: true, composed: true }));
    if (window !== parent && !this.scorm) parent.postMessage({ type: "automata-progress", ...detail }, "*");
  }

  override render() {
    const view = this.#work ? html`<ap-sheet .work=${this.#work} @progress=${() => this.#tell()}></ap-sheet>` : nothing;
    return html`<div class="column">${warningView(this.#warning)}${this.#fault ? faultView(this.#fault) : view}</div>`;
  }
}

define("ap-sheet-loader", SheetLoader);
