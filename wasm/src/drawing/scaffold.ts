/** What a plan adds round the states: the boxes of pieces, and the headings along the axes of a grid. */
import { type Box, boundsOf, boxAround, boxOf, holds, type Point, padded, unionOf } from "./geometry.ts";
import { BOX_MARGIN } from "./planned.ts";
import type { Scene } from "./scene.ts";
import { classes, type Decoration, group, rectangle, rolesOf, type Shape, textAt, tooltip } from "./shapes.ts";
import { runsOf, shortened, widthOf } from "./typesetting.ts";

type Drawn = Omit<Scene, "bounds" | "cost" | "scaffold">;

export interface Scaffold {
  /** `edges` are those that the piece adds. A box that is not `kept` is shown only while its piece is made. */
  boxes: { box: Box; text: string; ends: number[]; edges: number[]; isKept: boolean }[];
  /** `lane` runs from a heading along its states. */
  headings: { text: string; box: Box; lane: Box; states: number[] }[];
}

/** A box that would hold a stranger is left out: the states stand otherwise than the plan had them. */
function boxesOf({ nodes, edges, pieces = [] }: Drawn): Scaffold["boxes"] {
  const contents: Box[] = [];
  const all = pieces.map(({ shape, ends, parts, edges: added, text }, at) => {
    const own = added.map(([from, to]) => edges.findIndex((edge) => edge.from === from && edge.to === to));
    const isKept = shape !== "series" || !pieces.some((outer) => outer.shape === "series" && outer.parts.includes(at));
    const inside = unionOf([
      ...ends.flatMap((end) => (nodes[end] ? boxOf(nodes[end]) : [])),
      ...parts.map((part) => contents[part] as Box),
      ...own
        .flatMap((edge) => edges[edge] ?? [])
        .flatMap(({ route, label, width, height }) => [boundsOf(route.points), boxAround(label.at, width, height)]),
    ]);
    const box = padded(inside, BOX_MARGIN);
    contents.push(isKept ? box : inside);
    return { box, text, ends, edges: own, isKept };
  });
  const isOwn = ({ box, ends: [entry = 0, exit = 0] }: (typeof all)[number]) =>
    nodes.every(({ at }, node) => (node >= entry && node <= exit) || !holds(box, at));
  const areApart = all.every((each, at) => pieces[at]?.shape === "series" || isOwn(each));
  return areApart ? all.filter(isOwn).toReversed() : [];
}

/** None unless the states of each row, and of each column, stand in line. */
function headingsOf({ nodes, grid }: Drawn, bounds: Box): Scaffold["headings"] {
  if (!grid) return [];
  const along = (names: string[], side: 0 | 1, axis: 0 | 1) => {
    const lines = names.flatMap((name, at) => {
      const states = grid.cells.flatMap((cell, node) => (cell[side] === at ? node : []));
      const places = new Set(states.map((node) => nodes[node]?.at[axis] ?? 0));
      return states.length > 0 ? { text: shortened(name, 12), states, places: [...places] } : [];
    });
    if (lines.some(({ places }) => places.length > 1)) return undefined;
    const width = Math.max(...lines.map(({ text }) => widthOf(text))) + 12;
    return lines.map(({ text, states, places: [place = 0] }) => {
      const at: Point = axis ? [bounds.left - width / 2, place] : [place, bounds.top - 8];
      const box = boxAround(at, axis ? width : widthOf(text) + 12, 24);
      const far: Point = axis ? [bounds.right - 14, place] : [place, bounds.bottom - 14];
      return { text, states, box, lane: unionOf([box, boxAround(far, 0, 0)]) };
    });
  };
  for (const axis of [1, 0] as const) {
    const [rows, columns] = [along(grid.rows, 0, axis), along(grid.columns, 1, axis ? 0 : 1)];
    if (rows && columns) return [...rows, ...columns];
  }
  return [];
}

export function scaffoldOf(scene: Drawn, bounds: Box): Scaffold {
  return { boxes: boxesOf(scene), headings: headingsOf(scene, bounds) };
}

export const extentOf = ({ boxes, headings }: Scaffold): Box[] =>
  [...boxes, ...headings].map(({ box }) => padded(box, 3));

/** While an automaton grows, the box of the piece in play is lit; and always the headings of a marked state. */
export function scaffoldShapes({ scaffold, edges }: Scene, { marks, present }: Decoration): Shape {
  const [stateRoles, edgeRoles] = [rolesOf(marks, "items"), rolesOf(marks, "edges")];
  const boxes = scaffold.boxes.map(({ box, text, ends, edges: own, isKept }, at) => {
    const transitions = own.flatMap((edge) => edges[edge]?.transitions ?? []);
    const isThere = !present || (present.items.has(ends[0] ?? 0) && transitions.every((t) => present.edges.has(t)));
    const isLit = present && ends.every((end) => stateRoles.has(end)) && transitions.every((t) => edgeRoles.has(t));
    return (
      isThere &&
      (isKept || isLit) &&
      group(`box ${at}`, { class: classes("nest", isLit && "lit") }, [
        tooltip(text),
        rectangle(box, 14, { class: "box" }),
      ])
    );
  });
  const headings = scaffold.headings.map(({ text, box, lane, states }, at) => {
    const isLit = states.some((state) => stateRoles.get(state) === "focus");
    const centre: Point = [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
    return group(`heading ${at}`, { class: classes("heading", isLit && "lit") }, [
      rectangle(lane, 12, { class: "lane" }),
      textAt(centre, runsOf(text), { class: "factor" }),
    ]);
  });
  return group("scaffold", {}, [...boxes, ...headings]);
}
