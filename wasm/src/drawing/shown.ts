/** From the figures and panels of a result to pictures. */
import type { Input } from "../model/requests.ts";
import { type Result, valueIn } from "../model/results.ts";
import type { Figure, Panel, Step } from "../model/steps.ts";
import { type Bends, isWordAutomaton, type Positions } from "../model/values.ts";
import { captions } from "../wording/index.ts";
import { automatonPicture, badgeWidth, noteWidth } from "./automaton-picture.ts";
import { type Box, type Point, unionOf } from "./geometry.ts";
import { graphOf, type Lettering, type Planned } from "./graph.ts";
import { withKey } from "./key.ts";
import { LAPTOP, type LayoutTask, MAX_DRAWN_EDGES } from "./layout.ts";
import { rectanglesPicture } from "./rectangles-picture.ts";
import type { Scene } from "./scene.ts";
import type { Decoration, Picture } from "./shapes.ts";
import { rulesPicture, termPicture } from "./tree-picture.ts";

/** A panel with all that it takes to draw it. */
export interface Shown extends Decoration {
  figure: Figure;
  /** The figure's place in its result, by which others refer to it. */
  id?: number;
  caption?: string;
  positions?: Positions;
  bends?: Bends;
  frame?: Planned;
  /** Room for the labels, the notes and the whole that any step puts here, so that nothing moves between steps. */
  labelRoom?: number;
  noteWidths?: number[];
  bounds?: Box;
  /** Whether a board beside it says what its short names stand for. */
  isKeyed?: boolean;
  /** Whether it may be folded away to give the others room. */
  isSpare?: boolean;
  /** What is shown in its place once the spare ones are folded away. */
  joint?: Shown;
  lettering?: Lettering;
  room?: Point;
}

const MOST_LABEL_ROOM = 110;

/** For each state or node, the width of the widest note or class number that any of the panels puts beside it. */
function noteWidthsIn(panels: Panel[]): number[] {
  const widths: number[] = [];
  const need = (at: number, width: number) => {
    while (widths.length <= at) widths.push(0);
    widths[at] = Math.max(widths[at] as number, width);
  };
  for (const { notes, groups = [] } of panels) {
    for (const [at, note] of notes?.entries() ?? []) if (note) need(at, noteWidth(note));
    for (const [at, members] of groups.length > 1 ? groups.entries() : [])
      for (const member of members) need(member, badgeWidth(at + 1));
  }
  return widths;
}

/** The width of the widest label that stands between two states in any of the figures. */
function labelRoomIn(figures: Planned[]): number {
  const edges = figures.flatMap((figure) => graphOf(figure).edges).filter(({ from, to }) => from !== to);
  return Math.round(
    Math.min(
      MOST_LABEL_ROOM,
      edges.reduce((most, { width }) => Math.max(most, width), 0),
    ) * 0.75,
  );
}

/** What holds for a figure through all the steps. It is worked out once. */
const lasting = new WeakMap<Step[], Map<number, Pick<Shown, "noteWidths" | "labelRoom">>>();

function roomFor(figures: Figure[], steps: Step[], { figure: id, frame }: Panel) {
  const known = lasting.get(steps) ?? new Map();
  lasting.set(steps, known);
  const all = () => steps.flatMap((step) => step.panels ?? []);
  const framed = () => new Set(all().flatMap((panel) => (panel.frame === frame ? panel.figure : [])));
  const once = (key: number, find: () => Partial<Shown>) => known.get(key) ?? known.set(key, find()).get(key);
  return {
    ...once(id, () => ({ noteWidths: noteWidthsIn(all().filter((panel) => panel.figure === id)) })),
    ...(frame !== undefined &&
      once(-1 - frame, () => ({ labelRoom: labelRoomIn([...framed()].map((at) => figures[at] as Planned)) }))),
  };
}

/** The step whose pictures are up at another: one that has none keeps those of the step before. */
export const showingAt = (steps: Step[], at: number): Step | undefined =>
  steps[at]?.panels?.length ? steps[at] : steps.findLast(({ panels }, place) => place <= at && !!panels?.length);

/** The panels of one step. The steps before it say what has grown so far. */
export function shownAt(figures: Figure[], steps: Step[], at: number): Shown[] {
  const grownIn = (id: number) => {
    const marks = steps
      .slice(0, at + 1)
      .flatMap(({ panels = [] }) => panels.flatMap((panel) => (panel.grows && panel.figure === id ? panel.marks : [])));
    return { items: new Set(marks.flatMap(({ items }) => items)), edges: new Set(marks.flatMap(({ edges }) => edges)) };
  };
  const { panels = [], joint } = showingAt(steps, at) ?? {};
  const resolve = (panel: Panel): Shown => {
    const { figure: id, marks, groups, notes, grows, frame, title = "", caption } = panel;
    return {
      figure: figures[id] as Figure,
      id,
      marks,
      groups,
      notes,
      caption: caption ?? captions[title],
      isSpare: title === "before" && panels.length > 1,
      present: grows ? grownIn(id) : undefined,
      frame: figures[frame ?? -1] as Planned | undefined,
      ...roomFor(figures, steps, panel),
    };
  };
  return panels.map((panel) => ({
    ...resolve(panel),
    joint: joint && panel === panels.at(-1) ? resolve(joint) : undefined,
  }));
}

/** A result with more states than this is not drawn whole. */
export const MOST_DRAWN = 80;

/** The panels that show a result best. */
export function panelsOf(result: Result, positions?: Positions, bends?: Bends): Shown[] {
  const { figures = [], reason, figure } = result;
  const value = valueIn(result);
  if (reason?.panels?.length) return shownAt(figures, [reason], 0);
  if (!value || value.kind === "algebra") return [];
  const states = "states" in value ? value.states : [];
  const fits = positions?.length === states.length && positions.every(([name]) => states.includes(name));
  const placed = fits ? { positions, bends } : { positions: result.positions, bends: result.bends };
  return [{ figure: figures[figure ?? -1] ?? value, id: figure ?? undefined, ...placed }];
}

/** The panels of the nearest source, for what has no picture of its own, such as an expression or a count. */
export async function panelsOfSource(input: Input, evaluate: (input: Input) => Promise<Result>): Promise<Shown[]> {
  const source = "op" in input ? input.inputs[0] : undefined;
  const panels = source ? panelsOf(await evaluate(source)) : [];
  return source && panels.length === 0 ? panelsOfSource(source, evaluate) : panels;
}

export const positionsIn = (scene: Scene): Positions =>
  scene.nodes.map(({ name, at }) => [name, [Math.round(at[0]), Math.round(at[1])]]);

/** Nothing for a figure that needs no layout. `previous` is the scene that an edit has just made out of date. */
export async function sceneOfFigure(
  { figure, positions, bends, frame, labelRoom, noteWidths, lettering, room }: Shown,
  sceneFor: (task: LayoutTask, before?: Scene) => Promise<Scene>,
  previous?: Scene,
): Promise<Scene | undefined> {
  if (!isWordAutomaton(figure)) return undefined;
  const outer = frame && graphOf(frame);
  const graph = graphOf(figure, noteWidths, lettering, outer?.nodes[0]?.radius);
  if (graph.edges.length > MAX_DRAWN_EDGES)
    throw new Error(`With ${graph.edges.length} edges, this is too dense to draw. The table has them all.`);
  // A layout for a room of its own is asked for only where the usual one, by hand or not, is too large.
  const drawn = room ? undefined : (frame ?? figure).plan?.drawn;
  const around = outer && (await sceneFor({ graph: outer, ...drawn, labelRoom, room }));
  const given = positions ?? (around ? positionsIn(around) : drawn?.positions);
  const scene = await sceneFor(
    { graph, positions: given, bends: bends ?? drawn?.bends, room },
    given ? undefined : previous,
  );
  const isWithin = around && scene.nodes.every(({ name }) => frame?.states.includes(name));
  return isWithin ? { ...scene, bounds: unionOf([scene.bounds, around.bounds]) } : scene;
}

const LONGEST_MEANING = 64;

function keyed(
  picture: Picture,
  { figure: { plan }, present, frame, isSpare, isKeyed, lettering, room }: Shown,
): Picture {
  // A board is the key to labels, and to the states that it lists as they are found. Twins need only one key.
  const key = [
    ...(((isKeyed && present) || (frame && isSpare) ? undefined : plan?.key) ?? []),
    ...((isKeyed ? undefined : plan?.labels) ?? []),
  ];
  const isThere = (at: number) => !present || present.items.has(plan?.names?.indexOf(key[at]?.[0] ?? "") ?? at);
  return withKey(picture, key, room ?? LAPTOP, lettering === "whole" ? 2000 : LONGEST_MEANING, isThere);
}

export function pictureOf(shown: Shown, scene?: Scene): Picture | undefined {
  const { figure, noteWidths = [], bounds } = shown;
  const noteRoom = Math.max(0, ...noteWidths);
  if (figure.kind === "tree") return rulesPicture(figure, shown, shown.room?.[0]);
  if (figure.kind === "term") return termPicture(figure, shown, noteRoom && noteRoom * 1.05 + 12);
  if (figure.kind === "relation") return rectanglesPicture(figure, shown);
  return scene && keyed({ ...automatonPicture(scene, shown), bounds: bounds ?? scene.bounds }, shown);
}
