/** Copying and pasting states. To other programs, and outside an editor, a copy is an automaton in JSON. */
import type { LitElement, ReactiveController } from "lit";
import { isBend } from "#api";
import type { EditorModel } from "./editor-model.ts";
import type { Drawing } from "./edits.ts";

const OWN_TYPE = "application/x-automata-states";

function drawingIn(text: string): Drawing | undefined {
  try {
    const { positions, bends, ...automaton } = JSON.parse(text);
    const { states, initial, final, transitions } = automaton;
    const isWhole = [states, initial, final, transitions, positions, bends].every(Array.isArray) && bends.every(isBend);
    return isWhole ? { automaton, positions, bends } : undefined;
  } catch {
    return undefined;
  }
}

export class Clipboard implements ReactiveController {
  #listening?: AbortController;

  /** `run` runs a command of the model, and shows what came of it. */
  constructor(
    readonly host: LitElement,
    readonly run: (command: (model: EditorModel) => unknown) => void,
  ) {
    host.addController(this);
  }

  // Where nothing can be typed, browsers differ in which element gets these events, but the document always does.
  hostConnected(): void {
    this.#listening = new AbortController();
    for (const type of ["copy", "cut", "paste"] as const)
      document.addEventListener(type, (event) => this.#handle(event), {
        signal: this.#listening.signal,
        capture: true,
      });
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  #handle(event: ClipboardEvent): void {
    const { clipboardData: data, type } = event;
    if (!data || !this.host.querySelector(".surface:focus")) return;
    this.run((model) => {
      const drawing = type === "paste" ? drawingIn(data.getData(OWN_TYPE)) : model.copy();
      if (!drawing) return;
      event.preventDefault();
      event.stopPropagation();
      if (type === "paste") return model.paste(drawing);
      const { automaton, ...placing } = drawing;
      for (const format of [OWN_TYPE, "text/plain"]) data.setData(format, JSON.stringify({ ...automaton, ...placing }));
      if (type === "cut") model.remove();
    });
  }
}
