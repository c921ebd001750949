/** <ap-workbench> is the whole playground: the list of objects, the selected one, its portrait, and the menus. */
import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { failureOf, valueIn } from "../../../wasm/src/requests.ts";
import { exerciseView } from "../exercises/exercise.ts";
import type { FigureView } from "../figures/figure.ts";
import { positionsIn } from "../figures/pictures.ts";
import { run } from "../services/engine.ts";
import { define, LightElement, properties } from "../views/light-element.ts";
import type { Evaluation, ObjectView } from "../views/object-view.ts";
import "../views/object-view.ts";
import { choices, download, icon, iconButton, math, menu } from "../views/parts.ts";
import { hasPortrait } from "../views/portrait.ts";
import "../views/test-words.ts";
import { serialize } from "../workspace/format.ts";
import { historyKey } from "../workspace/history.ts";
import {
  dependants,
  type Item,
  selectedItem,
  single,
  summaryOf,
  withChange,
  withName,
  withoutItem,
} from "../workspace/model.ts";
import type { Desk } from "./desk.ts";
import { copyable, gallery, savedWorkspaces } from "./dialogs.ts";
import { EXPORTS, exported, type Format, print, workedSolution } from "./exporting.ts";
import { importAll } from "./importing.ts";
import "./operation-menu.ts";
import { embedCode, linkTo, SIZES, type Size } from "./sharing.ts";
import { STARTERS } from "./starters.ts";

interface Dialog {
  title: string;
  content(): unknown;
}

const SIZE_TITLES = { figure: "This figure", steps: "These steps", full: "The whole playground" };

export class Workbench extends LightElement {
  static override properties = properties("desk", "workspace", "notices", "isApp", "dialog", "evaluated");
  declare desk: Desk;
  /** Whether it has the page to itself, and so may listen to all of it. */
  declare isApp?: boolean;
  declare dialog?: Dialog;
  declare evaluated?: { name: string; evaluation: Evaluation };

  #listening?: AbortController;

  get #item(): Item {
    return selectedItem(this.desk.workspace);
  }

  get #evaluation(): Evaluation | undefined {
    return this.evaluated?.name === this.#item.name ? this.evaluated.evaluation : undefined;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#listening = new AbortController();
    const on = <Name extends keyof HTMLElementEventMap>(
      name: Name,
      listener: (event: HTMLElementEventMap[Name]) => void,
    ) =>
      (this.isApp ? document.documentElement : this).addEventListener(name, listener, {
        signal: this.#listening?.signal,
      });
    on("keydown", (event) => historyKey(event, (move) => this.desk.travel(move)));
    on("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
    on("drop", (event) => {
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      this.#import([...event.dataTransfer.files]);
    });
    on("paste", (event) => {
      const text = event.clipboardData?.getData("text") ?? "";
      const target = event.composedPath()[0] as Element;
      // Several lines, or XML, pasted into a one-line field are meant as a new object.
      if (target.matches("textarea") || (target.matches("input") && !/\S\s*\n\s*\S|^\s*</.test(text))) return;
      event.preventDefault();
      this.#import(text ? [new File([text], "pasted text")] : [...(event.clipboardData?.files ?? [])]);
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening?.abort();
  }

  protected override updated(): void {
    const dialog = this.querySelector("dialog");
    if (dialog && !dialog.open) Promise.resolve().then(() => dialog.isConnected && !dialog.open && dialog.showModal());
  }

  /** Whatever goes wrong becomes a notice. */
  async #attempt(action: () => unknown): Promise<void> {
    try {
      await action();
    } catch (error) {
      this.desk.notify(failureOf(error).message);
    }
  }

  #show(title: string, content: () => unknown): void {
    this.#attempt(() => {
      content();
      this.dialog = { title, content };
    });
  }

  #close(): void {
    this.querySelector("dialog")?.close();
    this.dialog = undefined;
  }

  async #import(files: File[]): Promise<void> {
    const { workspace, sources, remarks } = await importAll(files);
    if (workspace) this.desk.open(workspace);
    for (const source of sources) this.desk.add({ source });
    for (const remark of remarks) this.desk.notify(remark);
  }

  #pick(): void {
    const input = Object.assign(document.createElement("input"), { type: "file", multiple: true });
    input.onchange = () => this.#import([...(input.files ?? [])]);
    input.click();
  }

  #rename(title: string, old: string, accept: (name: string) => void): void {
    const submit = (input: HTMLInputElement) => {
      this.#close();
      if (input.value.trim() && input.value.trim() !== old) this.#attempt(() => accept(input.value.trim()));
    };
    const press = (event: KeyboardEvent) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      submit(event.target as HTMLInputElement);
    };
    this.#show(
      title,
      () => html`<div class="toolbar"><input autofocus aria-label="Name" maxlength="60" .value=${old} @keydown=${press} />
      <button class="primary" @click=${() => submit(this.querySelector("dialog input") as HTMLInputElement)}>Rename</button></div>`,
    );
  }

  #embed(size: Size): void {
    this.#show(
      "Embed code",
      () =>
        html`${choices(
          "Size",
          SIZES,
          size,
          (other) => this.#embed(other),
          (each) => SIZE_TITLES[each],
        )}${keyed(size, embedCode(this.desk.workspace, size))}`,
    );
  }

  #export(evaluation: Evaluation): void {
    const item = this.#item;
    const save = (format: Format) => async () => {
      const { content, remarks } = await exported(format, evaluation, item);
      download(`${item.name}.${EXPORTS[format].ending}`, content);
      for (const remark of remarks) this.desk.notify(remark);
    };
    const actions: [string, () => unknown][] = (Object.keys(EXPORTS) as Format[])
      .filter((format) => EXPORTS[format].kinds.some((kind) => kind === evaluation.kind))
      .map((format) => [EXPORTS[format].title, save(format)]);
    if (item.source.type === "derived" || item.source.type === "expression") {
      actions.push(["Print the worked solution", async () => print(await workedSolution(evaluation, item))]);
      actions.push([
        "Worked solution as a web page",
        async () => download(`${item.name}.html`, await workedSolution(evaluation, item)),
      ]);
    }
    const choose = (action: () => unknown) => () => {
      this.#close();
      this.#attempt(action);
    };
    this.#show(
      `Export ${item.name}`,
      () =>
        html`<ul class="formats">${actions.map(([title, action]) => html`<li><button @click=${choose(action)}>${title}</button></li>`)}</ul>`,
    );
  }

  /** The object becomes its present value, which can be edited. */
  async #detach({ result, input }: Evaluation): Promise<void> {
    const scene = this.querySelector<FigureView>("ap-result .figures > ap-figure:last-child")?.scene;
    const value = valueIn(result);
    const text =
      value || result.kind === "expression"
        ? ""
        : ((await run("convert", [input], { to: "text", summary: true })).text ?? "");
    const source: Item["source"] = value
      ? { type: "value", value }
      : result.kind === "expression"
        ? { type: "expression", text: result.expression ?? "", options: { notation: result.notation } }
        : { type: "text", text };
    this.desk.edit({ source, view: "picture", positions: scene && value ? positionsIn(scene) : undefined });
  }

  #actions() {
    const { desk } = this;
    const { name, source } = this.#item;
    const evaluation = this.#evaluation;
    const others = dependants(desk.workspace, name).size - 1;
    const setName = (other: string) => {
      if (desk.workspace.items.some((item) => item.name === other))
        throw new Error(`There is already an object called ${other}.`);
      desk.change(withName(desk.workspace, name, other));
    };
    return html`<button class="primary" ?disabled=${!evaluation?.kind} @click=${() => this.#show(`Apply to ${name}`, () => html`<ap-operations .kind=${evaluation?.kind}></ap-operations>`)}>Apply…</button>
      ${menu(
        icon("more"),
        [
          evaluation && source.type !== "dtd" && ["Export…", () => this.#export(evaluation)],
          !!evaluation?.kind &&
            (source.type === "derived" || source.type === "expression") && [
              source.type === "derived" ? "Detach and edit" : "Edit as an automaton",
              () => this.#attempt(() => this.#detach(evaluation)),
            ],
          ["Rename…", () => this.#rename(`Rename ${name}`, name, setName)],
          [
            others > 0 ? `Delete, with ${others} derived from it` : "Delete",
            () => desk.change(withoutItem(desk.workspace, name)),
          ],
        ],
        `More about ${name}`,
      )}`;
  }

  #header() {
    const { desk } = this;
    const { workspace, storage, history } = desk;
    const openSaved = (key: string) => {
      desk.open(storage?.open(key) ?? workspace, key);
      this.#close();
    };
    const removeSaved = (key: string) => {
      storage?.remove(key);
      this.requestUpdate();
    };
    const openLesson = ({ workspace: lesson }: { workspace: typeof workspace }) => {
      desk.open(lesson);
      this.#close();
    };
    const kind = this.#evaluation?.kind;
    return html`<div class="bar">
      <h1>Automata Playground</h1><span class="title">${workspace.title}</span>
      <button class="quiet" @click=${() => this.#show("Gallery", () => gallery(openLesson))}>Gallery</button>
      ${menu("File", [
        ["New workspace", () => desk.open(single({ type: "expression", text: "(a+b)*" }))],
        ["Open or import…", () => this.#pick()],
        ["Save as a file", () => download(`${workspace.title}.automata.json`, serialize(workspace, 1))],
        [
          "Rename workspace…",
          () => this.#rename("Rename the workspace", workspace.title, (title) => desk.change({ ...workspace, title })),
        ],
        storage && [
          "Workspaces…",
          () =>
            this.#show("Workspaces in this browser", () =>
              savedWorkspaces(storage.list(), storage.key, openSaved, removeSaved),
            ),
        ],
        this.isApp &&
          !!document.querySelector("link[rel=manifest]") && [
            "Download for offline use",
            () =>
              Object.assign(document.createElement("a"), { href: "automata-playground.html", download: "" }).click(),
          ],
      ])}
      ${menu("Share", [
        [
          "Copy a link…",
          () =>
            this.#show(
              "Link",
              () => html`${copyable("The whole workspace is in this link. No server keeps it.", linkTo(workspace))}`,
            ),
        ],
        [
          "Copy embed code…",
          () => this.#embed(workspace.exercise ? "full" : this.#item.view === "steps" ? "steps" : "figure"),
        ],
        !workspace.exercise &&
          (kind === "word" || kind === "expression") && [
            "Make an exercise…",
            () =>
              this.#show(
                "Make an exercise",
                () => html`<ap-exercise-maker .workspace=${workspace}></ap-exercise-maker>`,
              ),
          ],
      ])}
      ${iconButton("undo", "Undo", () => desk.travel("undo"), !history.canUndo)}${iconButton("redo", "Redo", () => desk.travel("redo"), !history.canRedo)}
      ${this.isApp ? iconButton("theme", "Light or dark", () => this.emit("toggle-theme")) : nothing}
    </div>`;
  }

  #objects() {
    const { desk } = this;
    const row = (
      item: Item,
    ) => html`<li><button class="item" aria-current=${item === this.#item} @click=${() => desk.look({ ...desk.workspace, selected: item.name })}>
      ${math(item.name)}<span>${summaryOf(item)}</span></button></li>`;
    return html`<div class="objects" role="group" aria-label="Objects">
      <ul>${desk.workspace.items.map(row)}</ul>
      ${menu(html`${icon("plus")} New`, [...STARTERS.map(([title, item]): [string, () => void] => [title, () => desk.add(item)]), ["From a file…", () => this.#pick()]])}
    </div>`;
  }

  #note({ note, name }: Item) {
    const { desk } = this;
    const noted = desk.workspace.items.filter((item) => item.note);
    const at = noted.findIndex((item) => item.name === name);
    const turn = (by: number) => () => desk.look({ ...desk.workspace, selected: noted[at + by]?.name ?? name });
    return note
      ? html`<div class="note-bar"><p aria-live="polite">${note}</p>
      ${noted.length > 1 ? html`${iconButton("previous", "Previous in the lesson", turn(-1), at === 0)}<span class="count">${at + 1} / ${noted.length}</span>${iconButton("next", "Next in the lesson", turn(1), at === noted.length - 1)}` : nothing}</div>`
      : nothing;
  }

  #main() {
    const { desk } = this;
    const item = this.#item;
    const evaluation = this.#evaluation;
    const take = ({ detail }: CustomEvent) =>
      Object.assign(this, { evaluated: detail.evaluation && { name: item.name, evaluation: detail.evaluation } });
    const runWord = ({ detail }: CustomEvent) => this.querySelector<ObjectView>("ap-object")?.runWord(detail);
    return html`<div class="columns" @edit=${({ detail }: CustomEvent) => desk.edit(detail.changes, detail.burst)} @add-item=${({ detail }: CustomEvent) => desk.add(detail)}
        @view=${({ detail: view }: CustomEvent) => desk.look(withChange(desk.workspace, item.name, { view }))}>
      ${this.#objects()}
      <div class="centre">${this.#note(item)}${keyed(`${desk.workspace.title} ${item.name}`, html`<ap-object .workspace=${desk.workspace} .item=${item} .actions=${this.#actions()} @evaluated=${take}></ap-object>`)}</div>
      <div class="side" @run-word=${runWord} ?hidden=${!!evaluation && !hasPortrait(evaluation.kind)}>
        ${evaluation && hasPortrait(evaluation.kind) ? html`<ap-portrait .input=${evaluation.input} .kind=${evaluation.kind}></ap-portrait>` : nothing}
        ${evaluation && (evaluation.kind === "word" || evaluation.kind === "expression") ? html`<ap-tests .input=${evaluation.input} .tests=${item.tests}></ap-tests>` : nothing}
      </div>
    </div>`;
  }

  override render() {
    const { desk, dialog } = this;
    const { workspace } = desk;
    const derive = ({ detail }: CustomEvent) => {
      this.#close();
      desk.derive(detail.op, this.#evaluation?.kind, detail.options);
    };
    return html`<div class="workbench" @derive=${derive}>
      ${this.#header()}
      <div role="alert">${desk.notices.map((notice) => html`<p class="status warning notice"><span>${notice}</span>${iconButton("cross", "Dismiss", () => desk.dismiss(notice))}</p>`)}</div>
      ${workspace.exercise ? exerciseView(workspace, workspace.exercise) : this.#main()}
      ${
        dialog
          ? html`<dialog aria-labelledby="dialog-title" @close=${(event: Event) => (event.target as Element).isConnected && this.#close()} @click=${(event: Event) => event.target === event.currentTarget && this.#close()}>
        <div class="sheet"><h2 id="dialog-title">${dialog.title}</h2>${dialog.content()}<span class="closer">${iconButton("cross", "Close", () => this.#close())}</span></div>
      </dialog>`
          : nothing
      }
    </div>`;
  }
}

define("ap-workbench", Workbench);
