/** What a drag means in the editor, by where it begins. A drag that does not move is a click, and selects. */
import { boundsOf, holds, type Point, type Scene, type SceneEdge, sceneOf } from "#drawing";
import type { Gesture } from "../figures/canvas.ts";
import { itemAt, moving } from "../figures/pictures.ts";
import type { EditorModel } from "./editor-model.ts";
import { keyOf, type Target, targetsIn } from "./overlay.ts";
import { bendThrough } from "./shaping.ts";

interface Editing {
  model: EditorModel;
  /** Runs a command of the model, and shows what came of it. */
  run(command: () => unknown): void;
  /** Shows a scene until the drag ends. */
  preview(scene?: Scene): void;
}

export function targetOf(element: Element, scene?: Scene): Target | undefined {
  const edge = itemAt(element, "data-edge");
  const state = itemAt(element) ?? itemAt(element, "data-handle") ?? -1;
  return scene && targetsIn(scene)[edge === undefined ? state : scene.nodes.length + edge];
}

const showing =
  ({ model, run }: Editing) =>
  (changes: Partial<EditorModel>) =>
    run(() => Object.assign(model, changes));

function selecting(scene: Scene, start: Point, editing: Editing): Gesture {
  const show = showing(editing);
  const within = (to: Point) =>
    scene.nodes.filter(({ at }) => holds(boundsOf([start, to]), at)).map(({ name }): Target => [name]);
  const clear = () => show({ marquee: undefined });
  return { move: (to) => show({ marquee: boundsOf([start, to]), selection: within(to) }), end: clear, cancel: clear };
}

/** An arrow from a state follows the pointer. */
function pulling(from: string, editing: Editing, drop: (at: Point) => void, isReversed = false): Gesture {
  const show = showing(editing);
  const end = (to?: Point) => {
    editing.model.pull = undefined;
    if (to) drop(to);
  };
  return { move: (to) => show({ pull: { from, to, isReversed } }), end, cancel: () => show({ pull: undefined }) };
}

function onEdge(element: Element, scene: Scene, ends: [string, string], editing: Editing): Gesture {
  const { model, preview } = editing;
  const end = element.getAttribute("data-end");
  if (end) {
    const isTail = end === "tail";
    const drop = (at: Point) => {
      const state = model.stateAt(at);
      if (state !== undefined) model.moveEdge(ends, isTail ? [state, ends[1]] : [ends[0], state]);
    };
    return pulling(ends[isTail ? 1 : 0], editing, drop, isTail);
  }
  const edge = scene.edges[itemAt(element, "data-edge") ?? 0] as SceneEdge;
  const degrees = (to: Point) => bendThrough(scene, edge, to, model.snaps);
  const points = scene.nodes.map(({ at }) => at);
  return {
    move: (to) => preview(sceneOf(scene, points, { previous: scene, bends: model.withBend(ends, degrees(to)) })),
    end: (to) => to && model.bend(ends, degrees(to)),
    cancel: () => preview(),
  };
}

export function gestureOn(element: Element, start: Point, isShifted: boolean, editing: Editing): Gesture | undefined {
  const { model, run, preview } = editing;
  const { scene } = model;
  const target = targetOf(element, scene);
  if (!scene || model.prompt) return undefined;
  if (!target) return isShifted ? selecting(scene, start, editing) : undefined;
  const orClick = (gesture: Gesture, click = () => model.select(target, isShifted)): Gesture => ({
    ...gesture,
    end: (to) => run(() => (to ? gesture.end(to) : click())),
  });
  if (target.length === 2) return orClick(onEdge(element, scene, target, editing));
  const [from] = target;
  if (element.closest("[data-handle]")) {
    const drop = (to: Point) => model.editLabels(from, model.stateAt(to) ?? [Math.round(to[0]), Math.round(to[1])]);
    const begin = () => Object.assign(model, { selection: [target] }).startTransition();
    return orClick(pulling(from, editing, drop), element.closest(".knob") ? begin : undefined);
  }
  const names = model.selection.some((each) => keyOf(each) === keyOf(target)) ? model.selectedStates : target;
  const states = names.map((name) => scene.nodes.findIndex((node) => node.name === name));
  const pick = () => {
    model.select(target, isShifted);
    element.dispatchEvent(new CustomEvent("pick", { detail: { name: from }, bubbles: true }));
  };
  return orClick(
    moving(scene, states, start, preview, (positions) => model.move(positions), model.settled),
    pick,
  );
}
