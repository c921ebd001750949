/** The formats in which the selected object can be saved or printed. */
import { html, type TemplateResult } from "lit";
import { selectedItem } from "#api";
import type { Desk } from "../desk/desk.ts";
import { asFile, print } from "../services/printing.ts";
import { type Evaluation, isComputed, lessonOf } from "../views/evaluation.ts";
import { download } from "../widgets/parts.ts";
import { EXPORTS, exported, exportedBoards, type Format } from "./exporting.ts";
import type { Modal } from "./modal.ts";
import { workedSolution } from "./solution.ts";

export function exportMenu(desk: Desk, modal: Modal, evaluation: Evaluation): TemplateResult {
  const item = selectedItem(desk.workspace);
  const save = async (format: Format) => {
    const { content, remarks } = await exported(format, evaluation, item);
    download(`${item.name}.${EXPORTS[format].ending}`, content);
    for (const remark of remarks) desk.notify(remark);
  };
  const entry = (title: string, action: () => unknown) => {
    const choose = () => {
      modal.close();
      desk.attempt(action);
    };
    return html`<li><button @click=${choose}>${title}</button></li>`;
  };
  const entries = (Object.keys(EXPORTS) as Format[])
    .filter((format) => EXPORTS[format].kinds.some((kind) => kind === evaluation.kind))
    .map((format) => entry(EXPORTS[format].title, () => save(format)));
  const solution = () => workedSolution(desk.workspace, item.name, evaluation.result);
  const saveBoards = (format: "latex" | "markdown") => async () => {
    const { input } = lessonOf(desk.workspace, item, evaluation.result);
    download(`${item.name}-steps.${EXPORTS[format].ending}`, await exportedBoards(input, format));
  };
  if (item.source.type === "derived") {
    entries.push(
      entry("The steps' tables in LaTeX", saveBoards("latex")),
      entry("The steps' tables in Markdown", saveBoards("markdown")),
    );
  }
  if (isComputed(item.source)) {
    entries.push(
      entry("Print the worked solution", async () => print(await solution())),
      entry("Worked solution as a web page", async () => download(`${item.name}.html`, asFile(await solution()))),
    );
  }
  return html`<ul class="formats">${entries}</ul>`;
}
