/** What the editor draws over an automaton: the selection, the cursor, the handles, and an arrow in the making. */
import {
  angleTo,
  arrow,
  type Box,
  boxAround,
  boxOf,
  classes,
  distance,
  exitPoint,
  group,
  loop,
  type Point,
  padded,
  pathData,
  pointOn,
  rectangle,
  type Scene,
  type SceneEdge,
  type SceneNode,
  type Shape,
  shifted,
} from "#drawing";
import { GRID, onGrid } from "./shaping.ts";

/** A state by its name, or an edge by the names of its ends. */
export type Target = [state: string] | [from: string, to: string];

export const keyOf = (target: Target): string => JSON.stringify(target);

export const targetsIn = ({ nodes, edges }: Scene): Target[] => [
  ...nodes.map(({ name }): Target => [name]),
  ...edges.map(({ from, to }): Target => [nodes[from]?.name ?? "", nodes[to]?.name ?? ""]),
];

export interface Overlay {
  selection: Target[];
  /** Where the keyboard stands. */
  cursor?: Target;
  /** With `isReversed`, it is the tail of the arrow that is pulled. */
  pull?: { from: string; to: Point; isReversed?: boolean };
  snaps?: boolean;
  marquee?: Box;
  prompt?: { sketch?: Overlay["pull"] };
}

function handle(node: SceneNode, at: number, isSelected: boolean): Shape {
  const centre = shifted(exitPoint(node, -0.6), -0.6, 9);
  return group(node.name, { class: classes("handle", isSelected && "shown"), "data-handle": at }, [
    rectangle(padded(boxOf(node), 5), node.radius + 5, { class: "rim" }),
    rectangle(boxAround(centre, 18, 18), 9, { class: "knob" }),
    { tag: "path", attributes: { class: "sign", d: `M${centre}m-4,0h8m-4,-4v8` } },
  ]);
}

/** The arrow ends at the rim of the state that is there, or of the one that will be. */
function sketch(
  { nodes }: Scene,
  { from, to, isReversed }: NonNullable<Overlay["pull"]>,
  isDropped: boolean,
): Shape | undefined {
  const source = nodes.find(({ name }) => name === from);
  if (!source) return undefined;
  const known = nodes.find(({ at }) => distance(at, to) < 2);
  const target = known ?? { at: to, radius: isDropped ? source.radius : 0.1, stretch: 0 };
  const [start, end] = [exitPoint(source, angleTo(source.at, to)), exitPoint(target, angleTo(to, source.at))];
  return group("pull", { class: "edge focus pull" }, [
    ...arrow(
      target === source ? loop(source, -90).curve : isReversed ? [end, end, end, start] : [start, start, start, end],
    ),
    isDropped && !known && rectangle(boxOf(target), target.radius, { class: "marquee" }),
  ]);
}

/** An arrow is taken by its head; and by its tail too, once it is selected. */
function grips({ route: { curve } }: SceneEdge, at: number, isSelected: boolean): Shape[] {
  const grip = (end: "head" | "tail", tip: Point, further: Point): Shape => {
    const box = boxAround(shifted(tip, angleTo(tip, further), 7), 14, 14);
    const attributes = { class: classes("grip", isSelected && "shown"), "data-edge": at, "data-end": end };
    return { ...rectangle(box, 7, attributes), key: `${at} ${end}` };
  };
  const head = grip("head", pointOn(curve, 1), pointOn(curve, 0.95));
  return isSelected ? [head, grip("tail", pointOn(curve, 0), pointOn(curve, 0.05))] : [head];
}

/** The points of the grid round a picture. */
function dots(bounds: Box): Shape {
  const { left, top, right, bottom } = padded(bounds, 12 * GRID);
  const [x, y] = onGrid([left, top]);
  const rows = Array.from(
    { length: Math.min(200, (bottom - y) / GRID) },
    (_, row) => `M${x},${y + row * GRID}H${right}`,
  );
  return {
    tag: "path",
    key: "dots",
    attributes: { class: "snapping", d: rows.join(""), "stroke-dasharray": `0 ${GRID}` },
  };
}

/** Shapes for below the automaton, and for above it. */
export function overlayShapes(
  scene: Scene,
  { selection, cursor, pull, marquee, prompt, snaps }: Overlay,
): [Shape, Shape] {
  const selected = new Set(selection.map(keyOf));
  const targets = targetsIn(scene);
  const halos = targets.flatMap((target, at): Shape[] => {
    const className = classes(
      selected.has(keyOf(target)) && "selected",
      cursor && keyOf(cursor) === keyOf(target) && "cursor",
    );
    const [node, edge] = [scene.nodes[at], scene.edges[at - scene.nodes.length]];
    if (!className) return [];
    return node
      ? [rectangle(padded(boxOf(node), 8), 7, { class: `halo ${className}` })]
      : [{ tag: "path", attributes: { class: `trail ${className}`, d: pathData(edge?.route.curve ?? []) } }];
  });
  const pending = pull ?? prompt?.sketch;
  return [
    group("selection", {}, [snaps && dots(scene.bounds), ...halos]),
    group("tools", {}, [
      group(
        "handles",
        {},
        scene.nodes.map((node, at) => handle(node, at, selected.has(keyOf([node.name])))),
      ),
      group(
        "grips",
        {},
        scene.edges.flatMap((edge, at) =>
          grips(edge, at, selected.has(keyOf(targets[scene.nodes.length + at] as Target))),
        ),
      ),
      pending && sketch(scene, pending, !pull),
      marquee && { ...rectangle(marquee, 3, { class: "marquee" }), key: "marquee" },
    ]),
  ];
}
