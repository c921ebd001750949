/** What the workbench offers for the selected object: apply an operation, export, detach, rename, delete. */
import { html, type TemplateResult } from "lit";
import { dependants, type Item, type Source, selectedItem, valueIn, withName, withoutItem } from "#api";
import type { Desk } from "../desk/desk.ts";
import type { FigureView } from "../figures/figure.ts";
import { positionsIn } from "../figures/pictures.ts";
import { run } from "../services/engine.ts";
import { asFile, print } from "../services/printing.ts";
import { lessonOf } from "../views/evaluation.ts";
import type { Evaluation } from "../views/object-view.ts";
import { download, icon, menu } from "../widgets/parts.ts";
import { EXPORTS, exported, exportedBoards, type Format } from "./exporting.ts";
import type { Modal } from "./modal.ts";
import { workedSolution } from "./solution.ts";
import "./operation-menu.ts";

const isComputed = ({ source }: Item) => source.type === "derived" || source.type === "expression";

export function offerExports(desk: Desk, modal: Modal, evaluation: Evaluation): void {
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
  if (isComputed(item)) {
    entries.push(
      entry("Print the worked solution", async () => print(await solution())),
      entry("Worked solution as a web page", async () => download(`${item.name}.html`, asFile(await solution()))),
    );
  }
  modal.show(`Export ${item.name}`, () => html`<ul class="formats">${entries}</ul>`);
}

async function editableSource({ result, input }: Evaluation): Promise<Source> {
  const value = valueIn(result);
  if (value) return { type: "value", value };
  if (result.kind === "expression")
    return { type: "expression", text: result.expression ?? "", options: { notation: result.notation } };
  return { type: "text", text: (await run("convert", [input], { to: "text", summary: true })).text ?? "" };
}

/** The object becomes its present value, with its states where they stand in `workbench`. */
async function detach(desk: Desk, workbench: Element, evaluation: Evaluation): Promise<void> {
  const scene = workbench.querySelector<FigureView>("ap-result .figures > ap-figure:last-child")?.scene;
  const source = await editableSource(evaluation);
  desk.edit({ source, view: "picture", positions: scene && source.type === "value" ? positionsIn(scene) : undefined });
}

export function objectActions(desk: Desk, modal: Modal, evaluation?: Evaluation): TemplateResult {
  const item = selectedItem(desk.workspace);
  const { name, source } = item;
  const others = dependants(desk.workspace, name).size - 1;
  const setName = (other: string) => {
    if (desk.workspace.items.some((each) => each.name === other))
      throw new Error(`There is already an object called ${other}.`);
    desk.change(withName(desk.workspace, name, other));
  };
  const apply = () =>
    modal.show(`Apply to ${name}`, () => html`<ap-operations .kind=${evaluation?.kind}></ap-operations>`);
  const more = menu(
    icon("more"),
    [
      evaluation && source.type !== "dtd" && ["Export…", () => offerExports(desk, modal, evaluation)],
      !!evaluation?.kind &&
        isComputed(item) && [
          source.type === "derived" ? "Detach and edit" : "Edit as an automaton",
          () => desk.attempt(() => detach(desk, modal.host, evaluation)),
        ],
      ["Rename…", () => modal.askName(`Rename ${name}`, name, setName)],
      [
        others > 0 ? `Delete, with ${others} derived from it` : "Delete",
        () => desk.change(withoutItem(desk.workspace, name)),
      ],
    ],
    `More about ${name}`,
  );
  return html`<button class="primary" ?disabled=${!evaluation?.kind} @click=${apply}>Apply…</button>${more}`;
}
