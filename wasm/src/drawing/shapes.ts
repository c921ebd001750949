/** A picture as plain data: a tree of SVG elements. The page joins it to the DOM, and svg.ts writes it as text. */

import type { Mark, Role } from "../model/steps.ts";
import { grouped } from "../model/values.ts";
import { type Box, type Point, round } from "./geometry.ts";
import { FONT_SIZE, type Run, subscriptSize } from "./typesetting.ts";

export interface Shape {
  tag: string;
  /** Tells a shape from its siblings, so that it keeps its element from one step to the next. */
  key?: string;
  attributes: Record<string, string | number | undefined>;
  children?: Shape[];
  text?: string;
}

export interface Picture {
  shapes: Shape[];
  bounds: Box;
  /** What it shows, in words. */
  description: string;
}

/** What a step adds to a figure. */
export interface Decoration {
  marks?: Mark[];
  groups?: number[][];
  notes?: string[];
  /** The colour of a rectangle, and of the state that it belongs to, by name. */
  colours?: Map<string, number>;
  /** If given, only these items and edges are there yet. */
  present?: { items: Set<number>; edges: Set<number> };
}

export const PALETTE_SIZE = 8;

export const classes = (...names: (string | false | undefined)[]): string => names.filter(Boolean).join(" ");

export const tint = ({ colours }: Decoration, name: string): string | undefined =>
  colours?.has(name) ? `tinted colour-${(colours.get(name) ?? 0) % PALETTE_SIZE}` : undefined;

export const group = (
  key: string,
  attributes: Shape["attributes"],
  children: (Shape | false | undefined)[],
): Shape => ({
  tag: "g",
  key,
  attributes,
  children: children.filter((child) => !!child),
});

/** The role of each marked item, or edge. A later mark wins. */
export const rolesOf = (marks: Mark[] = [], part: "items" | "edges"): Map<number, Role> =>
  new Map(marks.flatMap((mark) => mark[part].map((at): [number, Role] => [at, mark.role])));

const drop = (style?: Run["style"]) => (style === "subscript" ? 1 : style === "superscript" ? -1.6 : 0);

/** Spans for runs of text. A subscript is lowered by `dy`, which every renderer knows, and the next run raised. */
export function spans(runs: (Run & { className?: string })[], size = FONT_SIZE): Shape[] {
  return runs.map(({ text, style, className }, at) => {
    const shift = drop(style) - drop(runs[at - 1]?.style);
    const attributes = {
      class: classes(style === "italic" && "italic", className) || undefined,
      dy: shift ? round(shift * size * 0.22) : undefined,
      "font-size": drop(style) ? round(subscriptSize(size)) : undefined,
    };
    return { tag: "tspan", attributes, text };
  });
}

/** A line of text, centred on a point unless an anchor says otherwise. */
export function textAt(
  [x, y]: Point,
  runs: Parameters<typeof spans>[0],
  attributes: Shape["attributes"] = {},
  size = FONT_SIZE,
): Shape {
  return {
    tag: "text",
    attributes: { x: round(x), y: round(y + size * 0.28), "font-size": size, "text-anchor": "middle", ...attributes },
    children: spans(runs, size),
  };
}

export const rectangle = (
  { left, top, right, bottom }: Box,
  radius: number,
  attributes: Shape["attributes"] = {},
): Shape => ({
  tag: "rect",
  attributes: {
    x: round(left),
    y: round(top),
    width: round(right - left),
    height: round(bottom - top),
    rx: round(radius),
    ...attributes,
  },
});

export const line = (from: Point, to: Point, className: string): Shape => ({
  tag: "path",
  attributes: { class: className, d: `M${from.map(round)}L${to.map(round)}` },
});

export const tooltip = (text: string): Shape => ({ tag: "title", attributes: {}, text });

export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${grouped(count)} ${count === 1 ? noun : plural}`;

/** The shapes and all within them. */
export const flattened = (shapes: Shape[]): Shape[] =>
  shapes.flatMap((shape) => [shape, ...flattened(shape.children ?? [])]);

/** Eleven pixels, and a margin for rounding. */
export const LEGIBLE = 11.1;

const smallestIn = (shapes: Shape[] = []): number =>
  shapes.reduce(
    (least, { attributes, children }) =>
      Math.min(least, Number(attributes["font-size"] ?? least), smallestIn(children)),
    FONT_SIZE,
  );

const smallest = new WeakMap<Shape[], number>();

export function smallestText({ shapes }: Picture): number {
  if (!smallest.has(shapes)) smallest.set(shapes, smallestIn(shapes));
  return smallest.get(shapes) as number;
}

/** The least scale at which all the text of a picture can be read. */
export const legibleScale = (picture: Picture): number => LEGIBLE / smallestText(picture);
