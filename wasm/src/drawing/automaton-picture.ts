/** The shapes of an automaton on words. */
import {
  angleTo,
  boxAround,
  boxOf,
  type Curve,
  distance,
  type Point,
  padded,
  pathData,
  pointOn,
  round,
  shifted,
} from "./geometry.ts";
import { scaffoldShapes } from "./scaffold.ts";
import type { Scene, SceneEdge, SceneNode } from "./scene.ts";
import {
  classes,
  counted,
  type Decoration,
  group,
  PALETTE_SIZE,
  type Picture,
  rectangle,
  rolesOf,
  type Shape,
  textAt,
  tint,
  tooltip,
} from "./shapes.ts";
import { LINE_HEIGHT, runsOf, shortened, widthOf } from "./typesetting.ts";

const NOTE_SIZE = 17;
const noteText = (note: string): string => shortened(note, 34);
/** A note has a frame, so that it is not taken for a label. */
export const noteWidth = (note: string): number => Math.max(19, widthOf(noteText(note), NOTE_SIZE) + 8);

/** Classes are numbered as the core's boards number them. */
function numeral(number: number): string {
  const units = ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"];
  const tens = ["", "X", "XX", "XXX", "XL", "L", "LX", "LXX", "LXXX", "XC"];
  return `${"C".repeat(number / 100)}${tens[Math.floor(number / 10) % 10]}${units[number % 10]}`;
}

export const badgeWidth = (number: number): number => Math.max(19, widthOf(numeral(number), NOTE_SIZE) + 6);

const HEAD_LENGTH = 11;

/** The line stops inside the notch of the head, which points along the last stretch of the curve. */
export function arrow(curve: Curve): Shape[] {
  const tip = curve.at(-1) as Point;
  let t = 0.995;
  while (t > 0.5 && distance(pointOn(curve, t), tip) < HEAD_LENGTH * 0.8) t -= 0.005;
  const back = angleTo(tip, pointOn(curve, t));
  const corners = [
    tip,
    shifted(tip, back - 0.38, HEAD_LENGTH),
    shifted(tip, back, HEAD_LENGTH * 0.72),
    shifted(tip, back + 0.38, HEAD_LENGTH),
  ];
  return [
    {
      tag: "path",
      attributes: { class: "line", d: pathData([...curve.slice(0, -1), shifted(tip, back, HEAD_LENGTH * 0.6)]) },
    },
    { tag: "path", attributes: { class: "head", d: `M${corners.map((p) => p.map(round)).join("L")}Z` } },
  ];
}

function stateShape(node: SceneNode, at: number, className: string, note = ""): Shape {
  const box = boxOf(node);
  return group(`state ${node.name}`, { class: className, "data-state": node.name, "data-item": at }, [
    tooltip(node.name),
    node.entry && group("entry", { class: "entry" }, arrow(node.entry.curve)),
    { ...rectangle(box, node.radius, { class: "outline" }), key: "outline" },
    node.final && { ...rectangle(padded(box, -4), node.radius - 4, { class: "ring" }), key: "ring" },
    { ...textAt(node.at, node.runs, { class: "name" }), key: "name" },
    !!note &&
      node.noteAt && { ...rectangle(boxAround(node.noteAt, noteWidth(note), 19), 5, { class: "card" }), key: "card" },
    !!note &&
      node.noteAt && { ...textAt(node.noteAt, runsOf(noteText(note)), { class: "note" }, NOTE_SIZE), key: "note" },
  ]);
}

function edgeShape(
  edge: SceneEdge,
  key: string,
  at: number,
  { present }: Decoration,
  roles: Map<number, string>,
): Shape | undefined {
  const isThere = (transitions: number[]) => !present || transitions.some((t) => present.edges.has(t));
  const roleOf = (transitions: number[]) => transitions.map((t) => roles.get(t)).findLast(Boolean);
  if (!isThere(edge.transitions)) return undefined;
  const lines = edge.lines.map((parts, row) => {
    const shown = parts.filter((part) => isThere(part.transitions));
    const runs = shown.flatMap((part, index) => [
      ...part.runs.map((run) => ({ ...run, className: roleOf(part.transitions) })),
      ...(index < shown.length - 1 || row < edge.lines.length - 1
        ? [{ text: index < shown.length - 1 ? ",\u2009" : ",", style: "plain" as const }]
        : []),
    ]);
    return textAt([edge.label.at[0], edge.label.at[1] + (row - (edge.lines.length - 1) / 2) * LINE_HEIGHT], runs, {
      class: "label",
    });
  });
  const reach: Shape = { tag: "path", attributes: { class: "reach", d: pathData(edge.route.curve) } };
  return group(key, { class: classes("edge", roleOf(edge.transitions)), "data-edge": at }, [
    reach,
    ...arrow(edge.route.curve),
    ...lines,
  ]);
}

/** A class is a halo round each state and a band along the edges between them. Its number stands where a note would. */
function shade(scene: Scene, members: number[], at: number, isNumbered: boolean): Shape {
  const nodes = members.flatMap((member) => scene.nodes[member] ?? []);
  const bands = scene.edges.filter(({ from, to }) => from !== to && members.includes(from) && members.includes(to));
  const badge = (centre: Point) => [
    rectangle(boxAround(centre, badgeWidth(at + 1), 19), 5, { class: "chip" }),
    textAt([centre[0], centre[1] + 1], [{ text: numeral(at + 1), style: "plain" }], { class: "badge" }, NOTE_SIZE),
  ];
  return group(`shade ${members[0]}`, { class: `shade colour-${at % PALETTE_SIZE}` }, [
    group("area", { class: "area" }, [
      ...bands.map(({ route }): Shape => ({ tag: "path", attributes: { class: "band", d: pathData(route.curve) } })),
      ...nodes.map((node) => rectangle(padded(boxOf(node), 7), node.radius + 7)),
    ]),
    ...nodes.flatMap(({ noteAt }) => (isNumbered && noteAt ? badge(noteAt) : [])),
  ]);
}

export function automatonPicture(scene: Scene, decoration: Decoration = {}): Picture {
  const { marks, groups = [], notes, present } = decoration;
  const [stateRoles, edgeRoles] = [rolesOf(marks, "items"), rolesOf(marks, "edges")];
  const key = ({ from, to }: SceneEdge) => JSON.stringify([scene.nodes[from]?.name, scene.nodes[to]?.name]);
  const drawn = scene.edges.filter(({ transitions }) => transitions.some((t) => present?.edges.has(t)));
  const isReached = new Set(drawn.flatMap(({ from, to }) => [from, to]));
  const states = scene.nodes.flatMap((node, at) =>
    present && !present.items.has(at) && !isReached.has(at)
      ? []
      : [stateShape(node, at, classes("state", stateRoles.get(at), tint(decoration, node.name)), notes?.[at])],
  );
  const named = (test: (node: SceneNode) => boolean) =>
    scene.nodes
      .filter(test)
      .slice(0, 12)
      .map((node) => node.name)
      .join(", ") || "none";
  const [initial, final] = [named((node) => node.initial), named((node) => node.final)];
  return {
    shapes: [
      scaffoldShapes(scene, decoration),
      group(
        "shades",
        {},
        groups.map((members, at) => shade(scene, members, at, groups.length > 1 && !notes)),
      ),
      group(
        "edges",
        {},
        scene.edges.map((edge, at) => edgeShape(edge, key(edge), at, decoration, edgeRoles)),
      ),
      group("states", {}, states),
    ],
    bounds: scene.bounds,
    description: `An automaton with ${counted(states.length, "state")}. Initial: ${initial}. Final: ${final}.`,
  };
}
