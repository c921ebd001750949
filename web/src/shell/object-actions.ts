/** What the workbench offers for the selected object: apply an operation, export, detach, rename, delete. */
import { html, type TemplateResult } from "lit";
import { dependants, type Source, selectedItem, valueIn, withName, withoutItem } from "#api";
import { positionsIn } from "#drawing";
import type { Desk } from "../desk/desk.ts";
import type { FigureView } from "../figures/figure.ts";
import { run } from "../services/engine.ts";
import { type Evaluation, isComputed } from "../views/evaluation.ts";
import { Part } from "../widgets/part.ts";
import { icon, menu } from "../widgets/parts.ts";
import { saveFiles } from "./checked-files.ts";
import type { Modal } from "./modal.ts";
import "./operation-menu.ts";

const exporting = new Part(() => import("./export-menu.ts"));

export const offerExports = (desk: Desk, modal: Modal, evaluation: Evaluation): void =>
  modal.show(`Export ${selectedItem(desk.workspace).name}`, () =>
    exporting.view(({ exportMenu }) => exportMenu(desk, modal, evaluation)),
  );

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
      source.type === "dtd" && ["Download", () => saveFiles(source)],
      !!evaluation?.kind &&
        isComputed(source) && [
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
