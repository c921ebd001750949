/**
 * <ap-canvas> shows a picture in its box, with zoom and pan. It leaves the wheel and a single finger to the page around
 * it, so Ctrl or a pinch zooms; but a finger may push a picture that does not fit. Its owner says what a drag means.
 */
import { type D3DragEvent, drag } from "d3-drag";
import { pointer, select } from "d3-selection";
import { type D3ZoomEvent, type ZoomTransform, zoom, zoomTransform } from "d3-zoom";
import { html, nothing, type PropertyValues } from "lit";
import { type Box, legibleScale, type Picture, type Point, padded, sizeOf } from "#drawing";
import { define, LightElement, properties } from "../widgets/light-element.ts";
import { iconButton } from "../widgets/parts.ts";
import { joinShapes } from "./join.ts";
import { overview, overviewHeight } from "./overview.ts";
import { boxInView, centreOf, encloses, inPlay, scaleFor, viewAround, wholeScale } from "./view-box.ts";

export interface Gesture {
  move(to: Point): void;
  /** `to` is absent if the pointer never moved. */
  end(to?: Point): void;
  cancel?(): void;
}

/** Returns nothing to let the drag pan the picture. It may be asked twice about one event, so it must only describe. */
export type GestureSource = (target: Element, at: Point, event: MouseEvent | TouchEvent) => Gesture | undefined;

const LARGEST_SCALE = 1.55;

export class Canvas extends LightElement {
  static override properties = properties("picture", "gestures", "isSteady", "cue", "mostScale");
  declare picture?: Picture;
  declare gestures?: GestureSource;
  /** For editing: the view stays put for as long as the picture fits in it. */
  declare isSteady?: boolean;
  /** When this changes, the view goes to what is in play. */
  declare cue?: unknown;
  /** What the stage allows it, beside the other pictures. */
  declare mostScale?: number;

  /** The element's own size, less the strip of the buttons. */
  #full: Point = [0, 0];
  /** The part of the picture that is in view, if that is not all of it. */
  #part?: Box;
  /** What the last picture needed: its bounds, and the least scale at which it can be read. */
  #fitted = "";
  #largest = LARGEST_SCALE;
  #gesture?: Gesture;
  readonly #resizing = new ResizeObserver(([entry]) => {
    const { width = 0, height = 0 } = entry?.contentRect ?? {};
    // While someone draws, a line more or less of text under the picture must not move it.
    const isSlight = this.isSteady && width === this.#full[0] && Math.abs(height - this.#full[1]) < 50;
    this.#full = [width, height];
    this.#largest = Number(getComputedStyle(this).getPropertyValue("--_largest-scale")) || LARGEST_SCALE;
    this.#setHeight();
    if (isSlight) this.#notePart();
    if (!isSlight || this.#part) this.fit();
  });
  readonly #zoom = zoom<SVGSVGElement, unknown>()
    .scaleExtent([0.03, 6])
    .extent(() => [[0, 0], this.#size])
    .filter((event) => {
      if (event.type === "wheel") return event.ctrlKey || event.metaKey;
      if (event.touches) return event.touches.length > 1 || (!!this.#part && !this.#gestureFor(event));
      return event.type !== "dblclick" && !event.button && !this.#gestureFor(event);
    })
    .wheelDelta((event) => -Math.sign(event.deltaY) * Math.min(0.25, Math.abs(event.deltaY) * 0.01))
    .on("zoom", ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => {
      this.#scene.setAttribute("transform", String(transform));
      this.#notePart();
    });

  /** What is left for a picture that is shown in part, when its overview has a strip too. */
  get #beside(): Point {
    const [width, height] = this.#full;
    return [width, Math.max(0, height - overviewHeight(height))];
  }

  get #size(): Point {
    return this.#part ? this.#beside : this.#full;
  }

  get #svg(): SVGSVGElement {
    return this.querySelector("svg.drawing") as SVGSVGElement;
  }

  get #scene(): SVGGElement {
    return this.#svg.firstElementChild as SVGGElement;
  }

  pointOf(event: MouseEvent | TouchEvent): Point {
    return pointer("changedTouches" in event ? event.changedTouches[0] : event, this.#scene);
  }

  /** From the picture's coordinates to this element's. */
  onScreen(at: Point): Point {
    return zoomTransform(this.#svg).apply(at);
  }

  /** Returns whether there was a drag to give up. */
  cancelGesture(): boolean {
    const gesture = this.#gesture;
    this.#gesture = undefined;
    gesture?.cancel?.();
    return !!gesture;
  }

  /** Shows as much as can be read. */
  fit(): void {
    const { picture } = this;
    if (!picture || !this.hasUpdated || this.#full.includes(0)) return;
    const scale = scaleFor(picture, this.#full, this.#largest, this.mostScale);
    const isCut = scale > wholeScale(picture, this.#full);
    const size = isCut ? this.#beside : this.#full;
    const target = isCut ? inPlay(this.#scene, [size[0] / scale, size[1] / scale]) : undefined;
    this.#lookAt(target ? centreOf(target) : [picture.bounds.left, picture.bounds.top], scale, size);
  }

  get #view(): ZoomTransform {
    return zoomTransform(this.#svg);
  }

  #lookAt(centre: Point, scale = this.#view.k, size = this.#size): void {
    if (this.picture) select(this.#svg).call(this.#zoom.transform, viewAround(this.picture, size, scale, centre));
  }

  get #showsWhole(): boolean {
    const inView = padded(boxInView(this.#view, this.#full), 5);
    return !this.picture || this.#full.includes(0) || encloses(inView, this.picture.bounds);
  }

  #notePart(): void {
    const part = this.#showsWhole ? undefined : boxInView(this.#view, this.#beside);
    if (JSON.stringify(part) === JSON.stringify(this.#part)) return;
    this.#part = part;
    this.requestUpdate();
  }

  #follow(): void {
    const target = this.#part && inPlay(this.#scene, sizeOf(this.#part));
    if (target && this.#part && !encloses(this.#part, target)) this.#lookAt(centreOf(target));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#resizing.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizing.disconnect();
  }

  protected override firstUpdated(): void {
    let start: Point;
    let last: Point | undefined;
    const dragging = drag<SVGSVGElement, unknown>()
      .container(() => this.#scene)
      .clickDistance(4)
      .filter((event) => !event.button && !(event.touches?.length > 1) && !!this.#gestureFor(event))
      .on("start", ({ x, y, sourceEvent }: D3DragEvent<SVGSVGElement, unknown, unknown>) => {
        this.#gesture = this.#gestureFor(sourceEvent);
        start = [x, y];
        last = undefined;
      })
      .on("drag", ({ x, y }) => {
        if (last || Math.hypot(x - start[0], y - start[1]) > 4) last = [x, y];
        if (last) this.#gesture?.move(last);
      })
      .on("end", ({ sourceEvent }) => {
        // The mouse events that follow a tap would take the focus from whatever the tap opens.
        if (sourceEvent.type === "touchend" && sourceEvent.cancelable) sourceEvent.preventDefault();
        const gesture = this.#gesture;
        this.#gesture = undefined;
        gesture?.end(last);
      });
    select(this.#svg).call(this.#zoom).call(dragging).style("touch-action", null);
  }

  /** The one rule. An edit asks for a new fit when it leaves the view; any other picture, when its needs are new. */
  #outgrows(needs: string): boolean {
    return this.isSteady && this.#fitted ? !this.#part && !this.#showsWhole : needs !== this.#fitted;
  }

  /** In pixels. A height in per cent would have all its text set again, many times, whenever the page is laid out. */
  #setHeight(): void {
    if (this.hasUpdated) this.#svg.style.height = `${this.#size[1]}px`;
  }

  protected override updated(changed: PropertyValues): void {
    this.#setHeight();
    if (!changed.has("picture") || !this.picture) return;
    joinShapes(this.#scene, this.picture.shapes);
    if (this.#gesture) return;
    const needs = JSON.stringify([this.picture.bounds, legibleScale(this.picture)]);
    if (this.#outgrows(needs)) this.fit();
    else if (changed.has("cue")) this.#follow();
    this.#notePart();
    this.#fitted = needs;
  }

  #gestureFor(event: MouseEvent | TouchEvent): Gesture | undefined {
    return this.gestures?.(event.target as Element, this.pointOf(event), event);
  }

  override render() {
    const scaleBy = (factor: number) => () => select(this.#svg).call(this.#zoom.scaleBy, factor);
    const { picture } = this;
    const strip = this.#part ? overviewHeight(this.#full[1]) : 0;
    return html`<svg class="drawing" role="img" aria-label=${picture?.description ?? "A picture"}><g></g></svg>
      ${picture && this.#part ? overview(picture, this.#part, strip - 4, (centre) => this.#lookAt(centre)) : nothing}
      <div class="zoom">
        ${iconButton("plus", "Zoom in", scaleBy(1.3))}${iconButton("minus", "Zoom out", scaleBy(1 / 1.3))}
        ${iconButton("fit", "Fit the picture", () => this.fit())}
      </div>`;
  }
}

define("ap-canvas", Canvas);
