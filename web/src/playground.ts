/** <automata-playground>, the public element. docs/embedding.md lists its attributes, events and CSS variables. */
import { html, LitElement, nothing, type PropertyValues } from "lit";
import { failureOf, oneOf, type Result, selectedItem, unpack, type Workspace, withChange, workspaceOf } from "#api";
import { BAKED_SLOT, classes } from "#drawing";
import { Desk } from "./desk/desk.ts";
import type { Content, Settings } from "./element.ts";
import { exerciseView } from "./exercises/index.ts";
import type { FigureView } from "./figures/figure.ts";
import "./gallery/definitions.ts";
import { startEngineWorker } from "./services/engine.ts";
import { fetchText } from "./services/fetch-text.ts";
import { loadFonts } from "./services/fonts.ts";
import { startLayoutWorker } from "./services/layout.ts";
import type { Address } from "./shell/address.ts";
import { Presenting } from "./shell/presenting.ts";
import { placeOf, SIZES, type Size } from "./shell/sizes.ts";
import { iconButton } from "./widgets/parts.ts";
import "./views/object-view.ts";
import "./homework/index.ts";
import { define } from "./widgets/light-element.ts";
import { Part } from "./widgets/part.ts";
import { baseStyles } from "./widgets/styles.ts";

const CONTENT = [
  "expression",
  "notation",
  "reading",
  "text",
  "src",
  "workspace",
  "second",
  "operation",
  "options",
  "word",
  "view",
  "exercise",
  "prompt",
  "require",
  "answer",
];

/** How long a baked picture waits for the live one once the result is there, in milliseconds. */
const PATIENCE = 700;

const shell = new Part(() => import("./shell/index.ts"));

// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: Lit defines these properties, from the table below
class Playground extends LitElement {
  static override styles = baseStyles;
  static override properties = {
    ...Object.fromEntries([...CONTENT, "size", "theme"].map((name) => [name, {}])),
    value: { attribute: false },
    within: { type: Number },
    step: { type: Number },
    app: { type: Boolean },
  };

  result?: Result;

  desk?: Desk;

  readonly #presenting = new Presenting(this);
  /** A baked picture is shown until the live one is drawn, then holds its height, and is dropped if it is outdated. */
  #baked: "shown" | "held" | "dropped" = "shown";
  #address?: Address;
  #fault?: string;
  #naturalSize: Size = "full";
  #isInView = false;
  #loads = 0;
  #listening?: AbortController;
  readonly #watching = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && this.#start(),
    { rootMargin: "300px" },
  );
  readonly #reading = new MutationObserver(() => {
    this.requestUpdate();
    this.#load();
  });

  override connectedCallback(): void {
    super.connectedCallback();
    startEngineWorker();
    startLayoutWorker();
    this.#reading.observe(this, { childList: true, characterData: true, subtree: true });
    this.#listening = new AbortController();
    const options = { signal: this.#listening.signal };
    addEventListener("beforeprint", () => this.#start(), options);
    addEventListener("hashchange", () => (this.#isInView ? this.#openAddress() : this.#link && this.#start()), options);
    if (!this.app && !this.#link) {
      this.#watching.observe(this);
      return;
    }
    addEventListener("pagehide", () => this.#address?.keep(), options);
    addEventListener(
      "beforeunload",
      (event) => this.desk?.isUnsaved && this.desk.storage && event.preventDefault(),
      options,
    );
    this.#start();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#watching.disconnect();
    this.#reading.disconnect();
    this.#listening?.abort();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!this.hasUpdated || ![...CONTENT, "value", "within"].some((name) => changed.has(name))) return;
    this.#baked = "dropped";
    this.#load();
  }

  get #picture(): Element | null {
    return this.querySelector(`:scope > [slot=${BAKED_SLOT}]`);
  }

  get #childText(): string {
    const own = [...this.childNodes].filter((node) => node !== this.#picture && node.nodeType !== Node.COMMENT_NODE);
    return own.map((node) => node.textContent).join("");
  }

  /** The address's parameters, if they hold a workspace for this element. An embedded one is named by its place. */
  get #link(): URLSearchParams | undefined {
    const parameters = new URLSearchParams(location.hash.slice(1));
    const isMine = this.app || (parameters.has("in") && parameters.get("in") === String(placeOf(this)));
    return parameters.has("w") && isMine ? parameters : undefined;
  }

  #start(): void {
    if (this.#isInView) return;
    this.#isInView = true;
    this.#watching.disconnect();
    loadFonts();
    this.#load();
  }

  async #load(): Promise<void> {
    if (!this.#isInView) return;
    const load = ++this.#loads;
    try {
      if (this.size) oneOf("size", SIZES, this.size);
      const given = await workspaceOf(this, this.#childText, fetchText);
      const whole = given ? undefined : await shell.load();
      const workspace = given ?? (whole?.firstExample.workspace as Workspace);
      if (load !== this.#loads) return;
      this.#fault = undefined;
      this.#naturalSize = given && !this.app ? "figure" : "full";
      // A framed link is someone's embed, and has no business with the storage.
      const isSaved = !!this.app && !(window !== top && location.hash.includes("w="));
      this.desk = new Desk(workspace, isSaved, (isEdit) => this.#changed(isEdit));
      if (!given) this.desk.example = workspace.title;
      this.#address = isSaved && whole ? new whole.Address(this.desk) : undefined;
      if (!this.#openAddress() && this.app) this.desk.look(this.desk.storage?.resume() ?? workspace);
      if (this.desk.workspace !== workspace) this.#baked = "dropped";
    } catch (error) {
      this.#baked = "dropped";
      this.#fault = failureOf(error).message;
      this.#tell("automata-error", failureOf(error));
    }
    this.requestUpdate();
  }

  /** Returns whether the address holds a workspace that could be opened. */
  #openAddress(): boolean {
    const parameters = this.#link;
    if (!parameters) return this.#address?.follow() ?? false;
    if (!this.app) this.scrollIntoView();
    try {
      this.desk?.open(unpack(parameters.get("w") ?? ""), undefined, { isAsLinked: true });
      this.#naturalSize = SIZES.find((size) => size === parameters.get("size")) ?? "full";
      return true;
    } catch (error) {
      this.desk?.notify(failureOf(error).message);
      return false;
    }
  }

  #changed(isEdit: boolean): void {
    // Once edited and saved, it is no longer what the link holds, and a reload must not go back to that.
    if (this.#address) this.#address.keep();
    else if (isEdit && this.app && location.hash && this.desk?.storage && !this.desk.isUnsaved)
      history.replaceState(null, "", location.pathname + location.search);
    this.requestUpdate();
  }

  #tell(name: string, detail: unknown): void {
    this.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true }));
  }

  #evaluated({ detail: { evaluation, failure } }: CustomEvent): void {
    this.result = evaluation?.result;
    // Some results have no picture to wait for.
    setTimeout(() => this.#takeOver(), failure ? 0 : PATIENCE);
    this.#tell(
      failure ? "automata-error" : "automata-change",
      failure ?? { result: evaluation.result, warnings: evaluation.warnings },
    );
  }

  #takeOver(): void {
    if (this.#baked !== "shown") return;
    this.#baked = "held";
    this.requestUpdate();
  }

  #drawn(): void {
    const figures = [...this.renderRoot.querySelectorAll<FigureView>(".figures > ap-figure")];
    if (figures.length > 0 && figures.every(({ picture }) => picture)) this.#takeOver();
  }

  #stepped({ detail }: CustomEvent): void {
    this.#address?.keep(true);
    this.#tell("automata-step", detail);
  }

  #graded({ detail }: CustomEvent): void {
    const result = { id: this.id, exercise: this.desk?.workspace.exercise?.type, ...detail };
    this.#tell("automata-result", result);
    if (window !== parent) parent.postMessage({ type: "automata-result", ...result }, "*");
  }

  #content(size: Size) {
    const desk = this.desk;
    if (this.#fault) return html`<p class="status error" role="alert">${this.#fault}</p>`;
    if (!desk) return nothing;
    const { workspace, notices } = desk;
    if (workspace.exercise && !(this.app && desk.storage)) return exerciseView(desk, workspace.exercise);
    if (size === "full")
      return shell.view(
        () => html`<ap-workbench .desk=${desk} .workspace=${workspace} .notices=${notices}
          .isApp=${this.app}></ap-workbench>`,
      );
    const item = selectedItem(workspace);
    const view = size === "steps" ? "steps" : item.view === "steps" ? "picture" : (item.view ?? "picture");
    const edit = ({ detail }: CustomEvent) =>
      desk.look(withChange(workspace, detail.name ?? item.name, detail.changes));
    return html`<ap-object .workspace=${workspace} .item=${item} .fixedView=${view} .startAt=${this.step}
      @edit=${edit}></ap-object>`;
  }

  get #theme(): string {
    return this.theme ?? (this.app && (this.size ?? this.#naturalSize) === "full" ? "auto" : "light");
  }

  #toggleTheme(): void {
    const isDark = this.#theme === "auto" ? matchMedia("(prefers-color-scheme: dark)").matches : this.#theme === "dark";
    this.theme = isDark ? "light" : "dark";
  }

  override render() {
    const size = this.size ?? this.#naturalSize;
    const isExercise = !!this.desk?.workspace.exercise;
    // An exercise is of use before anything is drawn.
    const baked = !this.#picture ? "dropped" : isExercise && this.#baked === "shown" ? "held" : this.#baked;
    const isHeld = baked === "held" && size !== "full" && !isExercise && !this.app;
    const { isOn } = this.#presenting;
    const kind = classes(
      this.desk && !(isExercise && !this.app) ? size : "figure",
      this.app ? "app" : "embedded",
      baked === "shown" && "waiting",
      isHeld && "held",
      isOn && "presenting",
    );
    const leave = iconButton("cross", "Stop presenting (Escape)", () => this.#presenting.set(false));
    return html`<div class="stack">
      ${baked === "shown" || isHeld ? html`<slot name=${BAKED_SLOT} class=${isHeld ? "unlit" : ""}></slot>` : nothing}
      <div class="root ${kind} ${this.#theme}" lang="en" tabindex="-1"
        @toggle-theme=${this.#toggleTheme} @present=${() => this.#presenting.set(true)}
        @evaluated=${this.#evaluated} @drawn=${this.#drawn} @result=${this.#graded}
        @step=${this.#stepped}>
        ${this.#content(size)}
        ${isOn ? html`<span class="leave">${leave}</span>` : nothing}
        <ap-definitions></ap-definitions>
      </div>
    </div>`;
  }
}

// biome-ignore lint/correctness/noUnusedVariables: it merges into the class
interface Playground extends Content, Settings {}

define("automata-playground", Playground);
