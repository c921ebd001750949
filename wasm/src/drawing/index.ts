/** The front door to the drawings, as "#drawing". writers.ts stays behind it, since it loads Graphviz. */

export * from "./acts.ts";
export * from "./arrangement.ts";
export * from "./automaton-picture.ts";
export * from "./baked.ts";
export * from "./board-size.ts";
export * from "./by-hand.ts";
export * from "./geometry.ts";
export * from "./graph.ts";
export * from "./layout.ts";
export * from "./painted.ts";
export * from "./rectangles-picture.ts";
export { loop } from "./routing.ts";
export * from "./scene.ts";
export * from "./shapes.ts";
export * from "./shown.ts";
export * from "./stage.ts";
export * from "./style.ts";
export * from "./svg.ts";
export * from "./tikz.ts";
export * from "./tree-picture.ts";
export * from "./typesetting.ts";
