/**
 * Where the states go. An automaton that has a shape of its own gets it, if there is room. For any other the core
 * searches for rows and columns, also from the best that Graphviz finds. Each is routed, and the tidiest picture wins.
 */
import type { Viz } from "@viz-js/viz";
import { boxOf, clearance, type Point, padded, passesThrough, sizeOf } from "./geometry.ts";
import type { Graph, GraphEdge } from "./graph.ts";
import { searched } from "./grids.ts";
import { crossingsIn, inLineIn } from "./measures.ts";
import { type Candidate, cheapPoints, completed, type LayoutTask, layered, oval, ring, sprung } from "./placements.ts";
import { canSearch } from "./placer.ts";
import { planned } from "./planned.ts";
import { routeOf } from "./routing.ts";
import { type Scene, sceneOf } from "./scene.ts";

export type { LayoutTask };
export type Graphviz = () => Promise<Viz>;

export const MAX_DRAWN_STATES = 150;
export const MAX_DRAWN_EDGES = 600;

export const LAPTOP: Point = [900, 520];
/** On a laptop, a picture may be this much larger than it should be before its text is too small. */
const SLACK = 1.25;

/** What a crossing costs beyond the router's own price, and what a state costs that is in line with no other. */
const CROSSING = 30;
const ASTRAY = 12;
/** With more states, the search gains from beginning where Graphviz ends. */
const MOST_ALONE = 9;

/** How many times too large a picture is for its room. */
const needOf = ({ bounds }: Scene, room = LAPTOP) => Math.max(sizeOf(bounds)[0] / room[0], sizeOf(bounds)[1] / room[1]);

/** A picture must also fit a screen, and where a room is given, that matters most. */
function score(scene: Scene, room?: Point): number {
  const excess = Math.max(0, needOf(scene, room) - 1);
  const touching = scene.nodes.filter((node, at) =>
    scene.nodes.slice(0, at).some((other) => clearance(other, node.at) < node.radius + node.stretch + 8),
  ).length;
  const cut = room && excess > 0 ? 30 : 0;
  return scene.cost + 300 * touching + cut + excess * (30 + 5 * scene.edges.length) * (room ? 8 : 1);
}

/** Beyond so many edges, even this is work for a worker. */
const MOST_CONTINUED = 60;

/**
 * The picture after an edit, in which the states and edges that were there before stay as they were. It takes next to
 * no time. Nothing if that would be untidy.
 */
export function continued(task: LayoutTask, before: Scene): Scene | undefined {
  const { graph, room } = task;
  const [width, height] = room ?? [LAPTOP[0] * SLACK, LAPTOP[1] * SLACK];
  const points =
    !graph.grid &&
    !graph.pieces &&
    graph.edges.length <= MOST_CONTINUED &&
    completed(
      task,
      before.nodes.map(({ name, at }) => [name, at]),
      width,
    );
  if (!points) return undefined;
  const old = new Map(before.nodes.map((node) => [node.name, node]));
  const changed = graph.nodes.flatMap(({ name, radius, stretch }, node) => {
    const was = old.get(name);
    const isSame = was?.radius === radius && was.stretch === stretch;
    return isSame ? [] : padded(boxOf({ at: points[node] as Point, radius, stretch }), 8);
  });
  const ends = ({ nodes }: Graph, { from, to }: GraphEdge) => JSON.stringify([nodes[from]?.name, nodes[to]?.name]);
  const routes = new Map(before.edges.map((edge) => [ends(before, edge), edge.route]));
  const kept = graph.edges.map((edge) => {
    const route = routes.get(ends(graph, edge));
    return route && changed.every((box) => !passesThrough(route.points, box)) ? route : undefined;
  });
  const scene = sceneOf(graph, points, { kept });
  const allowed = 30 + 2 * graph.edges.length;
  return score(scene, [width + 40, height]) <= allowed ? { ...scene, isContinued: true } : undefined;
}

interface Tried {
  scene: Scene;
  score: number;
}

/** The best of the candidates, or `best` if that is better. They are made only until one is tidy. */
function bestOf(task: LayoutTask, candidates: (Candidate | (() => Candidate))[], best?: Tried): Tried {
  const { graph, room } = task;
  for (const candidate of candidates) {
    if (best && best.score < 6 + graph.edges.length) break;
    const { points, splines, curves, handicap } = typeof candidate === "function" ? candidate() : candidate;
    if (best && handicap >= best.score) continue;
    const scene = sceneOf(graph, points, { splines, kept: curves?.map((curve) => curve && routeOf(curve)) });
    const astray = graph.nodes.length - inLineIn(scene);
    const total =
      score(scene, room) +
      (room ? 1 : 1 + graph.edges.length / 4) * (CROSSING * crossingsIn(scene) + ASTRAY * astray) +
      handicap;
    if (!best || total < best.score) best = { scene, score: total };
  }
  return best as Tried;
}

function byGraphviz(task: LayoutTask, viz: Viz): Tried {
  const [count, size] = [task.graph.nodes.length, task.graph.edges.length];
  const attempts = [
    () => layered(viz, task, false),
    size <= 90 && (() => layered(viz, task, true)),
    count >= 3 && count <= 10 && (() => ring(task)),
    ...(count >= 4 ? (size <= 60 ? [1, 2] : [1]).map((seed) => () => sprung(viz, task, seed)) : []),
  ];
  return bestOf(
    task,
    attempts.filter((attempt) => !!attempt),
  );
}

async function freely(task: LayoutTask, graphviz?: Graphviz): Promise<Scene> {
  const { graph, room = LAPTOP } = task;
  // With so many edges no placement is free of crossings, and on a grid most of them would have to arch.
  if (graph.nodes.length >= 6 && graph.nodes.length <= 14 && graph.edges.length > 4.5 * graph.nodes.length) {
    const scenes = [84, 120, 160].map((fringe) => sceneOf(graph, oval(task, room, fringe)));
    return scenes.find((scene) => needOf(scene, room) <= 1) ?? (scenes[2] as Scene);
  }
  if (!canSearch(graph)) return graphviz ? byGraphviz(task, await graphviz()).scene : sceneOf(graph, cheapPoints(task));
  const alone = graph.nodes.length <= MOST_ALONE || !graphviz ? bestOf(task, searched(task, room)) : undefined;
  if (alone && (!graphviz || crossingsIn(alone.scene) === 0)) return alone.scene;
  const rough = byGraphviz(task, await (graphviz as Graphviz)());
  const points = rough.scene.nodes.map(({ at }) => at);
  const best = bestOf(task, searched(task, room, points), alone);
  return (rough.score < best.score ? rough : best).scene;
}

/** Graphviz is not asked for if a small automaton is tidy without it. Without it, a large one gets the cheap layout. */
export async function layOut(task: LayoutTask, graphviz?: Graphviz): Promise<Scene> {
  const { graph, room, bends } = task;
  const fixed = completed(task, task.positions);
  if (fixed || graph.nodes.length < 2) return sceneOf(graph, fixed ?? cheapPoints(task), { bends });
  const plans = planned(task, room ?? LAPTOP);
  const own = plans.length > 0 ? bestOf(task, plans).scene : undefined;
  const allowed = room ? 1 : graph.pieces ? Infinity : SLACK;
  if (own && (needOf(own, room) <= allowed || !canSearch(graph))) return { ...own, isPlanned: true };
  const free = await freely(task, graphviz);
  return own && needOf(own, room) <= needOf(free, room) * (room ? 1.05 : 1.5) ? { ...own, isPlanned: true } : free;
}
