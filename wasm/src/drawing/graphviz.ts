/** Graphviz, which is loaded when it is first needed. */
import type { Graphviz } from "./layout.ts";

let started: ReturnType<Graphviz> | undefined;

export const graphviz: Graphviz = () => {
  started ??= import("@viz-js/viz").then(({ instance }) => instance());
  return started;
};
