/**
 * <ap-figure> draws one panel. Its states can be dragged, which it tells by the event "moved". A click on one emits
 * "pick".
 */
import { html, nothing, type PropertyValues } from "lit";
import type { ExpressionFigure, Figure, Mark, Positions } from "#api";
import { type Picture, pictureOf, rolesOf, type Scene, type Shape, type Shown } from "#drawing";
import { Query } from "../services/query.ts";
import { define, LightElement, properties } from "../widgets/light-element.ts";
import { math } from "../widgets/parts.ts";
import "./canvas.ts";
import type { GestureSource } from "./canvas.ts";
import { itemAt, layOutFigure, moving } from "./pictures.ts";

/** An expression with its positions numbered, and its marked parts underlined. */
function expressionLine({ text, spans, atoms }: ExpressionFigure, marks: Mark[] = []) {
  const roles = [...rolesOf(marks, "items")].map(([node, role]) => ({ span: spans[node] ?? [0, 0], role }));
  const cuts = [
    ...new Set([0, text.length, ...roles.flatMap(({ span }) => span), ...atoms.flatMap((atom) => spans[atom] ?? [])]),
  ].sort((a, b) => a - b);
  return cuts.slice(1).map((end, at) => {
    const begin = cuts[at] as number;
    const role = roles.findLast(({ span: [from = 0, to = 0] }) => from <= begin && end <= to)?.role;
    const positions = atoms.flatMap((atom, position) => (spans[atom]?.[1] === end ? [position + 1] : []));
    const index = positions.length > 0 ? html`<sub class="position">${positions.join(",")}</sub>` : nothing;
    return html`<span class=${role ?? ""}>${math(text.slice(begin, end))}${index}</span>`;
  });
}

/** An inset is not the drawing that was asked for, so its states go without `data-state`. */
const anonymous = (shape: Shape): Shape => ({
  ...shape,
  attributes: { ...shape.attributes, "data-state": undefined },
  children: shape.children?.map(anonymous),
});

export class FigureView extends LightElement {
  static override properties = properties("shown", "isInset", "cue", "isEdited", "mostScale");
  declare shown: Shown;
  declare isInset?: boolean;
  /** When this changes, the view goes to what is in play. */
  declare cue?: unknown;
  /** Whether a new figure is the old one after an edit, so that its states should stay where they are. */
  declare isEdited?: boolean;
  declare mostScale?: number;

  picture?: Picture;
  scene?: Scene;
  readonly #layout = new Query<{ figure: Figure; scene?: Scene }>(this);
  #dragged?: Scene;
  #drawnCue?: unknown;
  #moved?: { figure: Figure; positions: Positions };

  readonly #gestures: GestureSource = (target, at) => {
    const state = itemAt(target);
    if (!this.scene || state === undefined || this.isInset) return undefined;
    const show = (scene?: Scene) => {
      this.#dragged = scene;
      this.requestUpdate();
    };
    const gesture = moving(this.scene, [state], at, show, (positions) => {
      this.#moved = { figure: this.shown.figure, positions };
      this.emit("moved", positions);
      this.requestUpdate();
    });
    const name = this.scene.nodes[state]?.name;
    return { ...gesture, end: (to) => (to ? gesture.end(to) : this.emit("pick", { name })) };
  };

  protected override willUpdate(changed: PropertyValues): void {
    const { figure, frame, noteWidths, bends, room } = this.shown;
    if (changed.get("shown")?.positions !== this.shown.positions && changed.has("shown")) this.#moved = undefined;
    const positions = this.#moved?.figure === figure ? this.#moved.positions : this.shown.positions;
    this.#layout.ask([figure, positions, bends, frame, String(noteWidths), String(room)], async ({ signal }) => {
      const scene = await layOutFigure({ ...this.shown, positions }, signal);
      this.#dragged = undefined;
      return { figure, scene };
    });
    // Until a new figure has its layout, the old picture stays.
    if (this.#layout.answer?.figure !== figure) return;
    this.scene = this.#dragged ?? this.#layout.answer.scene;
    this.#drawnCue = this.cue;
    const isMoved = this.#dragged ?? this.#moved?.figure === figure;
    const picture = pictureOf(isMoved ? { ...this.shown, bounds: undefined } : this.shown, this.scene);
    this.picture = picture && this.isInset ? { ...picture, shapes: picture.shapes.map(anonymous) } : picture;
  }

  protected override updated(): void {
    if (!this.#dragged && !this.#layout.isPending) this.emit("drawn");
  }

  override render() {
    const { figure, marks, caption } = this.shown;
    const title = caption ? html`<div class="caption">${caption}</div>` : nothing;
    if (figure.kind === "expression")
      return html`<div class="marked-expression">${expressionLine(figure, marks)}</div>`;
    if (this.#layout.failure) return html`${title}<p class="placeholder">${this.#layout.failure.message}</p>`;
    if ("states" in figure && figure.states.length === 0)
      return html`${title}<p class="placeholder">No states: nothing is accepted.</p>`;
    const point = (event: PointerEvent) =>
      this.#dragged || this.emit("point", event.type === "pointerleave" ? undefined : itemAt(event.target));
    return html`${title}<ap-canvas .picture=${this.picture} .gestures=${this.#gestures} .cue=${this.#drawnCue}
      .isSteady=${this.isEdited && this.scene?.isContinued} .mostScale=${this.mostScale}
      @pointerover=${point} @pointerleave=${point}></ap-canvas>`;
  }
}

define("ap-figure", FigureView);
