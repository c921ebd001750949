/** What a workbench listens for anywhere in it, or anywhere in its page: keys, and files that are dropped or pasted. */
import type { LitElement, ReactiveController } from "lit";
import type { Desk } from "../desk/desk.ts";
import { historyKey } from "../desk/history.ts";
import type { Stepper } from "../views/stepper.ts";
import { importFiles } from "./importing.ts";

/** Several lines, a rule of a grammar or a whole file, pasted into a one-line field, are meant as a new object. */
const IS_A_FILE =
  /\S[^\S\n]*\n\s*\S|^\s*(?:<[?\w]+\s|<structure|[A-Z]\w* *(?:->|→|::=)|digraph|\\begin|\{\s*"\w+"\s*:)/;

export class Shortcuts implements ReactiveController {
  #listening?: AbortController;

  constructor(readonly host: LitElement & { desk: Desk; isApp?: boolean }) {
    host.addController(this);
  }

  hostConnected(): void {
    const { host } = this;
    this.#listening = new AbortController();
    const options = { signal: this.#listening.signal };
    const target = host.isApp ? document.documentElement : host;
    target.addEventListener("keydown", (event) => this.#press(event), options);
    target.addEventListener("dragover", (event) => this.#drag(event), options);
    target.addEventListener("drop", (event) => this.#drag(event), options);
    target.addEventListener("paste", (event) => this.#paste(event), options);
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  #press(event: KeyboardEvent): void {
    historyKey(event, (move) => this.host.desk.travel(move));
    const isIdle = (event.composedPath()[0] as Element).matches("body, .root, button:not(dialog *, details *)");
    if (isIdle) this.host.querySelector<Stepper>("ap-stepper")?.press(event);
  }

  #drag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes("Files") || event.defaultPrevented) return;
    event.preventDefault();
    if (event.type === "drop") importFiles(this.host.desk, [...event.dataTransfer.files]);
  }

  #paste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData("text") ?? "";
    const target = event.composedPath()[0] as Element;
    if (target.matches("textarea") || (target.matches("input") && !IS_A_FILE.test(text))) return;
    event.preventDefault();
    importFiles(this.host.desk, text ? [new File([text], "pasted text")] : [...(event.clipboardData?.files ?? [])]);
  }
}
