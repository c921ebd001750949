/** The shapes of a tree, and of a tree automaton, whose every rule is drawn as the small tree that it speaks of. */
import { hierarchy, tree } from "d3-hierarchy";
import type { Plan, TermFigure } from "../model/steps.ts";
import type { TreeAutomaton } from "../model/values.ts";
import { arrow } from "./automaton-picture.ts";
import { type Box, boxAround, type Point, padded, unionOf } from "./geometry.ts";
import {
  classes,
  counted,
  type Decoration,
  group,
  line,
  type Picture,
  rectangle,
  rolesOf,
  type Shape,
  textAt,
  tint,
  tooltip,
} from "./shapes.ts";
import { runsOf, shortened, widthOf } from "./typesetting.ts";

const PILL_HEIGHT = 28;
const PILL_TEXT = 17;
const pillText = (name: string) => shortened(name, 24);
const pillWidth = (name: string) => Math.max(PILL_HEIGHT, widthOf(pillText(name), PILL_TEXT) + 18);

function pill(at: Point, name: string, isFinal: boolean, attributes: Shape["attributes"], key: string): Shape {
  const box = boxAround(at, pillWidth(name), PILL_HEIGHT);
  return group(key, attributes, [
    tooltip(name),
    rectangle(padded(box, isFinal ? 1.5 : 0), 16, { class: "outline" }),
    isFinal && rectangle(padded(box, -1.5), 13, { class: "ring" }),
    textAt(at, runsOf(pillText(name)), { class: "name" }, PILL_TEXT),
  ]);
}

/** Notes are the states of a run, and stand beside their nodes. */
export function termPicture(
  { nodes, levels = [] }: TermFigure,
  { marks, notes }: Decoration = {},
  noteRoom = 0,
): Picture {
  const roles = rolesOf(marks, "items");
  const half = (at: number) => Math.max(13, widthOf(nodes[at]?.label ?? "") / 2 + 6);
  const room = Math.max(noteRoom, ...(notes ?? []).map((note) => (note ? pillWidth(note) : 0)));
  const [pitch, gap] = levels.length > 0 ? [48, 6] : [68, 22];
  const layout = tree<number>()
    .nodeSize([1, pitch])
    .separation((a, b) => half(a.data) + half(b.data) + room + gap);
  const root = layout(hierarchy(nodes.length - 1, (at) => nodes[at]?.children));
  const boxes: Box[] = [];
  const shapes = root.descendants().map(({ x, y, data: at }) => {
    const note = notes?.[at];
    boxes.push({ left: x - half(at), top: y - 18, right: x + half(at) + room + 6, bottom: y + 18 });
    return group(`node ${at}`, { class: classes("node", roles.get(at)), "data-item": at }, [
      rectangle(boxAround([x, y], 2 * half(at), 28), 8, { class: "plate" }),
      textAt([x, y], runsOf(nodes[at]?.label ?? ""), { class: "name" }, 21),
      !!note &&
        pill(
          [x + half(at) + 3 + pillWidth(note) / 2, y],
          note,
          false,
          { class: classes("state", roles.get(at)) },
          "state",
        ),
    ]);
  });
  const branches = root
    .links()
    .map(({ source, target }) => line([source.x, source.y + 15], [target.x, target.y - 15], "line"));
  const { left, right } = unionOf(boxes);
  const margin = Math.max(0, ...levels.map((letter) => widthOf(letter))) + 16;
  const letters = levels.flatMap((letter, level) => {
    const y = (level + 0.5) * pitch;
    boxes.push(boxAround([left - margin / 2, y], margin, 20));
    const text = textAt([left - margin / 2, y], runsOf(letter), { class: "label" });
    return letter ? [line([left, y], [right, y], "level"), text] : [];
  });
  return {
    shapes: [group("levels", {}, letters), group("branches", { class: "edge" }, branches), group("nodes", {}, shapes)],
    bounds: padded(unionOf(boxes), 8),
    description: `A tree of ${counted(nodes.length, "node")}.`,
  };
}

/** Upwards a symbol gives a state. Downwards the state comes first, and hands states to the children. */
export function rulesPicture(
  a: TreeAutomaton & { plan?: Plan },
  decoration: Decoration = {},
  room = Number.POSITIVE_INFINITY,
): Picture {
  const { marks, present } = decoration;
  const [stateRoles, ruleRoles] = [rolesOf(marks, "items"), rolesOf(marks, "edges")];
  const index = new Map(a.states.map((q, at) => [q, at]));
  const state = (at: Point, q: string, key: string) =>
    pill(
      at,
      q,
      a.final.includes(q),
      {
        class: classes("state", stateRoles.get(index.get(q) ?? -1), tint(decoration, q)),
        "data-state": q,
        "data-item": index.get(q),
      },
      key,
    );
  const cards = a.transitions.map(([symbol, children, to]) => {
    const below = children.reduce((sum, q) => sum + pillWidth(q) + 8, -8);
    const middle = Math.max(below, widthOf(symbol)) / 2;
    const target = Math.max(middle + widthOf(symbol) / 2 + 46, below - 14);
    return {
      symbol,
      children,
      to,
      below,
      middle,
      target,
      width: Math.max(target + pillWidth(to), below) + 28,
      height: children.length > 0 ? 106 : 54,
    };
  });
  const area = cards.reduce((sum, card) => sum + (card.width + 10) * (card.height + 10), 0);
  const rowWidth = Math.min(room - 40, Math.max(420, Math.sqrt(area * 2.4)));

  const boxes: Box[] = [];
  const shapes = cards.map((card, at) => {
    const last = boxes.at(-1);
    const startsRow = !last || last.right + card.width > rowWidth || last.bottom - last.top !== card.height;
    const [left, top] = startsRow ? [0, last ? last.bottom + 10 : 0] : [last.right + 10, last.top];
    boxes.push({ left, top, right: left + card.width, bottom: top + card.height });
    if (present && !present.edges.has(at)) return undefined;
    const y = top + 27;
    const isDown = !!a.plan?.isTopDown;
    const x = left + 14 + (isDown ? card.width - 28 - 2 * card.middle : 0);
    const target = isDown ? left + card.width - 14 - card.target - pillWidth(card.to) : x + card.target;
    let next = x + card.middle - card.below / 2;
    const children = card.children.flatMap((q, place) => {
      const centre: Point = [next + pillWidth(q) / 2, y + 52];
      next += pillWidth(q) + 8;
      return [line([x + card.middle, y + 14], [centre[0], centre[1] - 14], "line"), state(centre, q, `child ${place}`)];
    });
    const reach = widthOf(card.symbol) / 2 + 9;
    const [start, end] = isDown
      ? [target + pillWidth(card.to) + 5, x + card.middle - reach]
      : [x + card.middle + reach, target - 5];
    return group(`rule ${at}`, { class: classes("rule edge", ruleRoles.get(at)), "data-edge": at }, [
      rectangle(boxes[at] as Box, 10, { class: "card" }),
      textAt([x + card.middle, y], runsOf(card.symbol), { class: "name" }, 21),
      ...arrow([
        [start, y],
        [start, y],
        [start, y],
        [end, y],
      ]),
      state([target + pillWidth(card.to) / 2, y], card.to, "target"),
      ...children,
    ]);
  });
  const size = `${counted(a.states.length, "state")} and ${counted(a.transitions.length, "rule")}`;
  return {
    shapes: [group("rules", {}, shapes)],
    bounds: padded(unionOf(boxes), 12),
    description: `A tree automaton with ${size}. Final: ${a.final.join(", ") || "none"}.`,
  };
}
