/** What the workbench offers for the workspace as a whole: the course, File and Share. */
import { html, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { type Kind, selectedItem, serialize, single, withReadings } from "#api";
import type { Desk } from "../desk/desk.ts";
import { gallery, help, type Lesson } from "../gallery/index.ts";
import { ask } from "../services/engine.ts";
import { addressOf, isOwnSite } from "../services/site.ts";
import type { Evaluation } from "../views/evaluation.ts";
import { Part } from "../widgets/part.ts";
import { choices, download, menu } from "../widgets/parts.ts";
import { savedWorkspaces } from "./dialogs.ts";
import { pickFiles } from "./importing.ts";
import { openLesson } from "./lesson-page.ts";
import type { Modal } from "./modal.ts";
import { offerExports } from "./object-actions.ts";
import { downloadSingleFile, embedCode, linkView } from "./sharing.ts";
import { placeOf, SIZES, type Size } from "./sizes.ts";

const exerciseMaker = new Part(() => import("./exercise-maker.ts"));

const SIZE_TITLES = { figure: "This figure", steps: "These steps", full: "The whole playground" };

/** Away from the site there is no page for homework, so it opens in a dialog. */
function openHomework(modal: Modal, view: "write" | "mark" | "problems"): void {
  if (isOwnSite()) window.open(`${addressOf("homework.html")}${view === "write" ? "" : `#${view}`}`);
  else modal.show("Homework", () => html`<automata-homework view=${view}></automata-homework>`);
}

const PARTS = { lessons: "Lessons", practice: "Practice" };

export function showCourse(desk: Desk, modal: Modal, part: keyof typeof PARTS): void {
  const open = (lesson: Lesson) => {
    openLesson(desk, lesson);
    modal.close();
  };
  const tabs = choices(
    "Part of the course",
    ["lessons", "practice"] as const,
    part,
    (other) => showCourse(desk, modal, other),
    (name) => PARTS[name],
  );
  const problems = html`<button class="link"
    @click=${() => openHomework(modal, "problems")}>The set of problems</button>`;
  modal.show("Learn", () => html`<div class="tabs">${tabs}${problems}</div>${keyed(part, gallery(open, part))}`);
}

export const courseButtons = (desk: Desk, modal: Modal): TemplateResult =>
  html`<button class="quiet" @click=${() => showCourse(desk, modal, "lessons")}>Learn</button>
    <button class="quiet roomy" @click=${() => showCourse(desk, modal, "practice")}>Practise</button>`;

export const helpButton = (modal: Modal): TemplateResult =>
  html`<button class="quiet" @click=${() => modal.show("Help", help)}>Help</button>`;

export function fileMenu(desk: Desk, modal: Modal, evaluation?: Evaluation): TemplateResult {
  const { workspace, storage } = desk;
  const open = (key: string) => {
    desk.open(storage?.open(key) ?? workspace, key);
    modal.close();
  };
  const remove = (key: string) => {
    desk.forget(key);
    modal.host.requestUpdate();
  };
  const save = async () =>
    download(`${workspace.title}.automata.json`, serialize(await withReadings(ask, workspace), 1));
  const setTitle = (title: string) => desk.change({ ...workspace, title });
  const exportable = selectedItem(workspace).source.type === "dtd" || workspace.exercise ? undefined : evaluation;
  return menu("File", [
    ["New workspace", () => desk.open(single({ type: "expression", text: "(a+b)*" }))],
    ["Open or import…", () => pickFiles(desk)],
    ["Save as a file", () => desk.attempt(save)],
    exportable && [`Export ${workspace.selected}…`, () => offerExports(desk, modal, exportable)],
    ["Rename workspace…", () => modal.askName("Rename the workspace", workspace.title, setTitle)],
    storage && [
      "Workspaces…",
      () => modal.show("Workspaces in this browser", () => savedWorkspaces(storage.list(), storage.key, open, remove)),
    ],
    ["Download for offline use", () => desk.attempt(downloadSingleFile)],
  ]);
}

/** `kind` is that of the selected object. */
export function shareMenu({ workspace }: Desk, modal: Modal, kind?: Kind): TemplateResult {
  const link = () => {
    const view = linkView("The whole workspace is in this link. No server keeps it.", workspace, placeOf(modal.host));
    modal.show("Link", () => view);
  };
  const embed = (size: Size): void => {
    const sizes = choices("Size", SIZES, size, embed, (each) => SIZE_TITLES[each]);
    modal.host.desk.attempt(() => {
      const code = keyed(size, embedCode(workspace, size, placeOf(modal.host)));
      modal.show("Embed code", () => html`${sizes}${code}`);
    });
  };
  const onScreen = workspace.exercise ? "full" : selectedItem(workspace).view === "steps" ? "steps" : "figure";
  const maker = () => exerciseMaker.view(() => html`<ap-exercise-maker .workspace=${workspace}></ap-exercise-maker>`);
  const canBeExercise = !workspace.exercise && (kind === "word" || kind === "expression");
  return menu("Share", [
    ["Copy a link…", link],
    ["Copy embed code…", () => embed(onScreen)],
    canBeExercise && ["Make an exercise…", () => modal.show("Make an exercise", maker)],
    ["Write a sheet of homework…", () => openHomework(modal, "write")],
    ["Mark homework…", () => openHomework(modal, "mark")],
  ]);
}
