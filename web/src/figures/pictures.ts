/** What the page adds to pictures: their layout in a worker, and the dragging of states. */
import type { Positions } from "#api";
import { type Point, positionsIn, type Scene, type Shown, sceneOf, sceneOfFigure } from "#drawing";
import { sceneFor } from "../services/layout.ts";
import type { Gesture } from "./canvas.ts";

export const layOutFigure = (shown: Shown, signal?: AbortSignal, previous?: Scene): Promise<Scene | undefined> =>
  sceneOfFigure(shown, (task, before) => sceneFor(task, signal, before), previous);

/** What a drawing in an element of this width has to fit, if it is narrow. Few sizes spare layouts. */
export const roomIn = (width: number): Point | undefined =>
  width === 0 || width >= 580 ? undefined : width >= 440 ? [540, 460] : [400, 400];

/** Dragging some states. On the way only their own edges are routed again; `drop` gets the new places. */
export function moving(
  scene: Scene,
  states: number[],
  from: Point,
  show: (scene?: Scene) => void,
  drop: (positions: Positions) => void,
  settle = (at: Point) => at,
): Gesture {
  const moved = (to: Point) =>
    sceneOf(
      scene,
      scene.nodes.map(({ at }, node) =>
        states.includes(node) ? settle([at[0] + to[0] - from[0], at[1] + to[1] - from[1]]) : at,
      ),
      { previous: scene },
    );
  return { move: (to) => show(moved(to)), end: (to) => to && drop(positionsIn(moved(to))), cancel: () => show() };
}

export const itemAt = (target: EventTarget | null, attribute = "data-item"): number | undefined => {
  const found = (target as Element | null)?.closest?.(`[${attribute}]`)?.getAttribute(attribute);
  return found == null ? undefined : Number(found);
};
