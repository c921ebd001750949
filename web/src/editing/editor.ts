/** <ap-editor> is the picture of an automaton to draw on, by mouse, touch or keyboard. It emits "edit". */
import { html, nothing, type PropertyValues } from "lit";
import type { Bends, Positions, Result, WordAutomaton } from "#api";
import { automatonPicture, type Point, padded, type Scene } from "#drawing";
import type { Canvas, GestureSource } from "../figures/canvas.ts";
import { layOutFigure, roomIn } from "../figures/pictures.ts";
import { Query } from "../services/query.ts";
import { define, LightElement, properties } from "../widgets/light-element.ts";
import { Clipboard } from "./clipboard.ts";
import { clashesIn } from "./diagnosis.ts";
import { EditorModel } from "./editor-model.ts";
import { gestureOn, targetOf } from "./gestures.ts";
import { overlayShapes } from "./overlay.ts";
import { allOnGrid } from "./shaping.ts";

const ARROWS: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const KEYS =
  "Arrows: select. Shift+arrow: move or bend. N: new state. T: transition. I: initial. F: final. Enter: rename.";
const BY_MOUSE = "Double-click to add a state. Drag from its rim to make a transition. Drag an edge to bend it.";
const BY_TOUCH = "Tap a state, then its + and the target, to make a transition.";
const CHOOSING = "Now choose the target, which may be the same state.";

export class Editor extends LightElement {
  static override properties = properties(
    "automaton",
    "positions",
    "bends",
    "snaps",
    "alphabet",
    "canDerive",
    "diagnosed",
    "fault",
  );
  declare automaton: WordAutomaton;
  declare positions?: Positions;
  declare bends?: Bends;
  declare snaps?: boolean;
  /** That of an exercise. */
  declare alphabet?: string[];
  declare canDerive?: boolean;
  declare diagnosed?: Result;
  declare fault?: string;

  readonly #layout = new Query<Scene | undefined>(this);
  readonly #model = new EditorModel(({ automaton: value, positions, bends }) => {
    const source = value === this.automaton ? {} : { source: { type: "value", value } };
    this.emit("edit", { changes: { ...source, positions, bends: bends.length > 0 ? bends : undefined } });
  });
  #dragged?: Scene;
  #wantsFit = false;
  /** While the engine reads a label. */
  #accepting?: Promise<void>;

  constructor() {
    super();
    new Clipboard(this, (command) => this.#do(command));
  }

  get #canvas(): Canvas {
    return this.querySelector("ap-canvas") as Canvas;
  }

  /** Runs a command of the model, and shows what came of it. */
  #do(command: (model: EditorModel) => unknown): void {
    command(this.#model);
    this.requestUpdate();
    if (!this.#model.prompt) this.querySelector<HTMLElement>(".surface")?.focus({ preventScroll: true });
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { automaton, positions, bends } = this;
    if (changed.has("automaton")) this.#model.automaton = automaton;
    if (changed.has("bends")) this.#model.bends = bends ?? [];
    Object.assign(this.#model, { alphabet: this.alphabet, snaps: !!this.snaps });
    this.#layout.ask([automaton, positions, bends], async ({ signal }) => {
      const room = positions?.length ? undefined : roomIn(this.clientWidth);
      const scene = (await layOutFigure({ figure: automaton, positions, bends, room }, signal)) as Scene;
      signal?.throwIfAborted();
      this.#dragged = undefined;
      this.#wantsFit = !positions?.length;
      if (automaton === this.#model.automaton) this.#model.show(scene);
      return scene;
    });
  }

  protected override async updated(): Promise<void> {
    const input = this.querySelector<HTMLInputElement>(".prompt input");
    if (input && this.#model.prompt && !input.matches(":focus")) {
      const [x, y] = this.#canvas.onScreen(this.#model.prompt.at);
      Object.assign((input.parentElement as HTMLElement).style, {
        left: `${Math.max(70, Math.min(x, this.clientWidth - 70))}px`,
        top: `${Math.max(24, y)}px`,
      });
      input.focus({ preventScroll: true });
      input.setSelectionRange(this.#model.prompt.isContinued ? input.value.length : 0, input.value.length);
    }
    if (!this.#wantsFit) return;
    this.#wantsFit = false;
    await this.#canvas.updateComplete;
    this.#canvas.fit();
  }

  readonly #gestures: GestureSource = (element, start, { shiftKey }) => {
    const preview = (scene?: Scene) => {
      this.#dragged = scene;
      this.#do(() => {});
    };
    return gestureOn(element, start, shiftKey, { model: this.#model, run: (command) => this.#do(command), preview });
  };

  #press(event: KeyboardEvent): void {
    const model = this.#model;
    const arrow = ARROWS[event.key];
    const hasModifier = event.ctrlKey || event.metaKey;
    const commands: Record<string, () => unknown> = hasModifier
      ? {
          a: () => Object.assign(model, { selection: model.automaton.states.map((q) => [q]) }),
          d: () => model.paste(model.copy()),
        }
      : {
          n: () => model.addState(),
          t: () => model.startTransition(),
          i: () => model.toggle("initial"),
          f: () => model.toggle("final"),
          enter: () => (model.connecting === undefined ? model.rename() : model.select(model.cursor)),
          f2: () => model.rename(),
          " ": () => model.select(model.cursor, true),
          delete: () => model.remove(),
          backspace: () => model.remove(),
          escape: () => this.#canvas.cancelGesture() || model.select(),
        };
    const command = arrow
      ? () => (event.shiftKey ? model.nudge(arrow) : model.step(arrow[0] + arrow[1], hasModifier))
      : commands[event.key.toLowerCase()];
    if (!command || event.altKey || event.target !== event.currentTarget) return;
    event.preventDefault();
    event.stopPropagation();
    this.#do(command);
  }

  #prompt() {
    const { prompt } = this.#model;
    if (!prompt) return nothing;
    const close = async (text?: string) => {
      if (this.#model.prompt !== prompt || this.#accepting) return;
      try {
        this.#accepting = (text !== undefined && prompt.accept(text)) || undefined;
        if (this.#accepting) await this.#accepting;
        this.fault = undefined;
        this.#do((model) => model.prompt === prompt && Object.assign(model, { prompt: undefined }));
      } catch (error) {
        this.fault = (error as Error).message;
      }
      this.#accepting = undefined;
    };
    const typed = ({ target }: Event) => (target as HTMLInputElement).value;
    const press = (event: KeyboardEvent) => {
      event.stopPropagation();
      if (event.key === "Enter" || event.key === "Escape") close(event.key === "Enter" ? typed(event) : undefined);
    };
    const leave = (event: Event) => close(typed(event) === prompt.text || this.fault ? undefined : typed(event));
    return html`<div class="prompt">
      <input aria-label=${prompt.label} placeholder="a, b or ε" spellcheck="false" autocapitalize="off"
        .value=${prompt.text} @keydown=${press} @blur=${leave} />
      ${this.fault ? html`<p class="status error" role="alert">${this.fault}</p>` : nothing}
    </div>`;
  }

  #toolbar() {
    const model = this.#model;
    const states = model.selectedStates;
    const button = (label: string, command: () => unknown, isOn = true, isPressed?: boolean) =>
      html`<button class="quiet" aria-disabled=${!isOn} aria-pressed=${isPressed ?? nothing}
        @click=${() => isOn && this.#do(command)}>${label}</button>`;
    const mark = (label: string, name: "initial" | "final") =>
      button(
        label,
        () => model.toggle(name),
        states.length > 0,
        states.length > 0 && states.every((q) => model.automaton[name].includes(q)),
      );
    const forSelection = [
      button("Add transition", () => model.startTransition(), states.length === 1, model.connecting !== undefined),
      mark("Initial", "initial"),
      mark("Final", "final"),
      button("Rename", () => model.rename(), model.selection.length === 1),
      button("Duplicate", () => model.paste(model.copy()), states.length > 0),
      button("Delete", () => model.remove(), model.selection.length > 0),
    ];
    const snap = () => {
      const changes = this.snaps
        ? { snaps: undefined }
        : { snaps: true, positions: allOnGrid(model.positions), bends: this.bends };
      this.emit("edit", { changes });
    };
    return html`<div class="toolbar tools" role="group" aria-label="Drawing">
      ${button("Add state", () => model.addState())}${forSelection}
      ${button("Snap", snap, true, !!this.snaps)}
      ${button("Tidy", () => this.emit("edit", { changes: { positions: [], bends: undefined, snaps: undefined } }))}
    </div>`;
  }

  #guide() {
    const usual = html`<span class="by-mouse">${BY_MOUSE}</span><span class="by-touch">${BY_TOUCH}</span>`;
    const hint = this.#layout.failure?.message ?? (this.#model.connecting === undefined ? usual : CHOOSING);
    return html`<p class="hint guide">
      <span class="for-pointer">${hint}</span><span class="for-keys" id="editor-keys">${KEYS}</span>
    </p>`;
  }

  override render() {
    const model = this.#model;
    const scene = this.#dragged ?? this.#layout.answer;
    const marks = this.#layout.isCurrent ? clashesIn(this.automaton, this.diagnosed) : [];
    const drawn = scene && automatonPicture(scene, { marks });
    const [below, above] = scene ? overlayShapes(scene, model) : [];
    const picture = drawn && { ...drawn, shapes: [below, ...drawn.shapes, above], bounds: padded(drawn.bounds, 16) };
    const isOnPaper = ({ target }: Event) => (target as Element).matches("svg.drawing");
    const open = (event: MouseEvent) => {
      const target = targetOf(event.target as Element, model.scene);
      if (target || isOnPaper(event))
        this.#do(() =>
          target ? model.rename(target) : model.addState(this.#canvas.pointOf(event).map(Math.round) as Point),
        );
    };
    const click = (event: Event) => isOnPaper(event) && !model.prompt && this.#do(() => model.select());
    return html`${this.#toolbar()}
      <div class="surface" tabindex="0" role="application" aria-label="Automaton editor" aria-describedby="editor-keys"
        @keydown=${this.#press}>
        <ap-canvas .picture=${picture} .gestures=${this.#gestures} .isSteady=${true}
          .cue=${`${model.cursor} ${scene?.nodes.length}`} @dblclick=${open} @click=${click}></ap-canvas>
        ${this.#prompt()}
      </div>
      ${this.#guide()}
      <ap-diagnosis .automaton=${this.automaton} .canDerive=${this.canDerive}
        @diagnosed=${({ detail }: CustomEvent) => Object.assign(this, { diagnosed: detail })}></ap-diagnosis>
      <p class="unseen" aria-live="polite">${model.announcement}</p>`;
  }
}

define("ap-editor", Editor);
