/** Joins shapes to the DOM. Elements keep their identity between pictures, and rectangles flow into each other. */
import { type BaseType, type Selection, select } from "d3-selection";
import "d3-transition";
import type { Shape } from "#drawing";

const SVG = "http://www.w3.org/2000/svg";
const GEOMETRY = ["x", "y", "width", "height"] as const;
const DURATION = 550;

type Geometry = Record<(typeof GEOMETRY)[number], number>;

const prefersStillness = (): boolean => matchMedia("(prefers-reduced-motion: reduce)").matches;

/** What each element was last given. From one picture to the next, most shapes stay as they are. */
const given = new WeakMap<Element, Shape>();

function isSame(shape: Shape, other?: Shape): boolean {
  if (!other || shape.tag !== other.tag || shape.key !== other.key || shape.text !== other.text) return false;
  for (const name in shape.attributes) if (shape.attributes[name] !== other.attributes[name]) return false;
  for (const name in other.attributes) if (!(name in shape.attributes)) return false;
  const [children = [], others = []] = [shape.children, other.children];
  return children.length === others.length && children.every((child, at) => isSame(child, others[at]));
}

function joinChildren(parent: Element, shapes: Shape[], isAfresh: boolean): void {
  if (shapes.length === 0 && !parent.firstElementChild) return;
  const keyed = shapes.map((shape, at) => ({ shape, key: `${shape.tag} ${shape.key ?? at}` }));
  select(parent)
    .selectChildren<Element, (typeof keyed)[number]>()
    .data(keyed, (each) => each?.key ?? "")
    .join((enter) => enter.append(({ shape }) => document.createElementNS(SVG, shape.tag)))
    .each(function ({ shape }) {
      if (!isAfresh && isSame(shape, given.get(this))) return;
      given.set(this, shape);
      const { attributes, children, text } = shape;
      for (const name of this.getAttributeNames()) if (attributes[name] === undefined) this.removeAttribute(name);
      for (const [name, value] of Object.entries(attributes))
        if (value !== undefined && this.getAttribute(name) !== String(value)) this.setAttribute(name, String(value));
      if (text === undefined) joinChildren(this, children ?? [], isAfresh);
      else if (this.textContent !== text) this.textContent = text;
    });
}

const geometryOf = (piece: Element) =>
  Object.fromEntries(GEOMETRY.map((name) => [name, Number(piece.getAttribute(name))])) as Geometry;
const span = (a: number, aLength: number, b: number, bLength: number) =>
  Math.max(0, Math.min(a + aLength, b + bLength) - Math.max(a, b));
const likeness = (a: Geometry, b: Geometry) =>
  (span(a.x, a.width, b.x, b.width) * span(a.y, a.height, b.y, b.height)) /
  Math.sqrt(a.width * a.height * b.width * b.height);

/** Each piece starts from the old piece most like it: a slice shrinks out of its rectangle, and a merger grows. */
function flow(pieces: Selection<Element, unknown, BaseType, unknown>, before: Map<Element, Geometry>): void {
  pieces.each(function () {
    const target = geometryOf(this);
    const start =
      before.get(this) ??
      [...before.values()].reduce<Geometry | undefined>(
        (best, old) => (likeness(old, target) > (best ? likeness(best, target) : 0) ? old : best),
        undefined,
      );
    if (!start || GEOMETRY.every((name) => start[name] === target[name])) return;
    const transition = select(this).transition().duration(DURATION);
    for (const name of GEOMETRY) {
      this.setAttribute(name, String(start[name]));
      transition.attr(name, target[name]);
    }
  });
}

export function joinShapes(parent: Element, shapes: Shape[]): void {
  const pieces = () => select(parent).selectAll<Element, unknown>(".piece");
  const before = new Map(
    pieces()
      .interrupt()
      .nodes()
      .map((piece) => [piece, geometryOf(piece)]),
  );
  // A piece may have been stopped on its way.
  joinChildren(parent, shapes, before.size > 0);
  if (before.size > 0 && before.size < 400 && !prefersStillness()) flow(pieces(), before);
}
