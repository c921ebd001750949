/**
 * <ap-thumbnail> draws the selected object of a workspace, small and still, once it comes into view. It works in the
 * background and within a small budget. What has no picture, or is too large for one, leaves it blank.
 */
import { html, nothing } from "lit";
import {
  type Figure,
  type Input,
  inputFor,
  isWordAutomaton,
  type Mark,
  type Positions,
  requestFor,
  selectedItem,
  unwrap,
  type Workspace,
} from "#api";
import { isPicture, type Picture, panelsOf, panelsOfSource, pictureOf, type Shape, type Shown } from "#drawing";
import { ask } from "../services/engine.ts";
import { Query } from "../services/query.ts";
import type { JobOptions } from "../services/worker-queue.ts";
import { define, LightElement, properties } from "../widgets/light-element.ts";
import { joinShapes } from "./join.ts";
import { layOutFigure } from "./pictures.ts";

const BUDGET = { figures: true, summaryAbove: 30, maxStates: 20_000, maxWork: 30_000_000 };
const LARGEST_SCALE = 1.05;

/** The evidence of a verdict, or else the value, or else what it was made from. */
async function bestOf(input: Input, job: JobOptions, positions?: Positions): Promise<Shown | undefined> {
  const evaluate = async (each: Input) => unwrap(await ask(requestFor(each, BUDGET), { ...job, inBackground: true }));
  const result = await evaluate(input);
  const own = [...panelsOf({ ...result, reason: undefined }, positions), ...panelsOf(result, positions)];
  return own.findLast(isPicture) ?? (await panelsOfSource(input, evaluate)).findLast(isPicture);
}

function markOf(figure: Figure, lit: string[]): Mark {
  const among = (names: (string | undefined)[]) => names.flatMap((name, at) => (lit.includes(name ?? "") ? at : []));
  const rectangles = figure.kind === "relation" ? figure.rectangles.map(({ name }) => name) : [];
  const transitions = isWordAutomaton(figure) ? figure.transitions : [];
  return {
    role: "focus",
    items: among("states" in figure ? figure.states : rectangles),
    edges: among(transitions.map(([from, label, to]) => `${from} ${[label].flat().join("") || "ε"} ${to}`)),
  };
}

/** Without the `data-` attributes, by which the page and its hosts find the parts of the real drawing. */
const inert = (shape: Shape): Shape => ({
  ...shape,
  attributes: Object.fromEntries(Object.entries(shape.attributes).filter(([name]) => !name.startsWith("data-"))),
  children: shape.children?.map(inert),
});

async function pictureFor(workspace: Workspace, lit: string[], job: JobOptions): Promise<Picture | undefined> {
  // The subject of an exercise in building is its solution.
  const item = workspace.exercise?.type === "build" ? workspace.answer : selectedItem(workspace);
  const best = item && (await bestOf(inputFor(workspace, item), job, item.positions));
  if (!best) return undefined;
  const shown = { ...best, marks: [...(best.marks ?? []), markOf(best.figure, lit)] };
  return pictureOf(shown, await layOutFigure(shown, job.signal));
}

export class Thumbnail extends LightElement {
  static override properties = properties("workspace", "lit", "label", "isInView");
  declare workspace?: Workspace;
  /** Parts to light: a state or a rectangle by its name, a transition as "p a q". */
  declare lit?: string[];
  /** What it shows, in words. Without that it is an ornament, which screen readers pass over. */
  declare label?: string;
  declare isInView?: boolean;

  readonly #query = new Query<Picture | undefined>(this);
  readonly #watching = new IntersectionObserver((entries) => {
    this.isInView ||= entries.some(({ isIntersecting }) => isIntersecting);
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.#watching.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#watching.disconnect();
  }

  protected override willUpdate(): void {
    const { workspace, lit } = this;
    if (workspace && this.isInView) this.#query.ask([workspace, lit], (job) => pictureFor(workspace, lit ?? [], job));
  }

  get #picture(): Picture | undefined {
    return this.workspace && this.#query.isCurrent ? this.#query.answer : undefined;
  }

  protected override updated(): void {
    this.setAttribute("aria-busy", String(this.#query.isPending));
    const scene = this.querySelector("svg > g");
    if (scene && this.#picture) joinShapes(scene, this.#picture.shapes.map(inert));
  }

  override render() {
    if (!this.#picture) return nothing;
    const { left, top, right, bottom } = this.#picture.bounds;
    const [width, height] = [right - left, bottom - top];
    return html`<svg viewBox="${left} ${top} ${width} ${height}"
      width=${width * LARGEST_SCALE} height=${height * LARGEST_SCALE}
      role="img" aria-label=${this.label ?? nothing} aria-hidden=${!this.label}><g></g></svg>`;
  }
}

define("ap-thumbnail", Thumbnail);
