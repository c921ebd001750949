/** Ways to place the states of an automaton that need no grid. layout.ts chooses among these and the others. */
import type { Viz } from "@viz-js/viz";
import type { Bends, Positions } from "../model/values.ts";
import { angleTo, boundsOf, type Curve, distance, type Point, radians, shifted } from "./geometry.ts";
import type { Graph, GraphEdge } from "./graph.ts";
import { layeredPoints, searchLayers } from "./layers.ts";

export interface LayoutTask {
  graph: Graph;
  /** States that have a place keep it. */
  positions?: Positions;
  bends?: Bends;
  /** Leaves room on every edge for a label this wide. */
  labelRoom?: number;
  /** The width and height that the picture should keep to, where that is less than a laptop has. */
  room?: Point;
}

export interface Candidate {
  points: Point[];
  /** Ways that edges may take, and ways that they must take. */
  splines?: (Curve | undefined)[];
  curves?: (Curve | undefined)[];
  /** Added to the cost of its picture: reading from left to right is worth a crossing or two. */
  handicap: number;
}

interface GraphvizOutput {
  objects?: { name: string; pos?: string }[];
  edges?: { id?: string; pos?: string }[];
}

const CELL = "<tr><td></td></tr>";

const rootsOf = ({ nodes }: Graph) => nodes.flatMap((node, at) => (node.initial ? [at] : []));
export const widest = ({ nodes }: Graph): number =>
  Math.max(0, ...nodes.map((node) => 2 * (node.radius + node.stretch)));
const toPoint = (text = "0,0"): Point => [Number(text.split(",")[0]), -Number(text.split(",")[1])];
const pointsOf = (output: GraphvizOutput, count: number) =>
  Array.from({ length: count }, (_, node) => toPoint(output.objects?.find(({ name }) => name === `n${node}`)?.pos));

/** The length that gives most labels room. */
export function edgeLength({ graph, labelRoom = 0 }: LayoutTask): number {
  const widths = graph.edges
    .filter(({ from, to }) => from !== to)
    .map(({ width }) => width)
    .sort((a, b) => a - b);
  return widest(graph) + Math.max(72, labelRoom + 30, (widths[Math.floor(widths.length * 0.8)] ?? 0) + 40);
}

/** Graphviz's layers. With `everyEdge` off, it sees only the edges that lead on, and the rest arch over the result. */
export function layered(
  viz: Viz,
  { graph, labelRoom = 0 }: LayoutTask,
  everyEdge: boolean,
  isDownward = false,
): Candidate {
  const { depth, parent, order } = searchLayers(graph.nodes.length, rootsOf(graph), graph.edges);
  const rank = (node: number) => order.indexOf(node);
  const loops = new Map(graph.edges.filter(({ from, to }) => from === to).map((edge) => [edge.from, edge]));
  const nodes = order.map((at) => {
    const { radius = 0, stretch = 0, noteWidth = 0 } = graph.nodes[at] ?? {};
    return `n${at} [width=${(2 * (radius + stretch)) / 72}, height=${(2 * radius + (noteWidth ? 14 : 0)) / 72}];`;
  });
  const pairs = new Set(graph.edges.map(({ from, to }) => `${from} ${to}`));
  const isTurned = ({ from, to }: GraphEdge) => rank(from) > rank(to);
  const edges = [...graph.edges.entries()].flatMap(([at, edge]) => {
    const [from, to] = isTurned(edge) ? [edge.to, edge.from] : [edge.from, edge.to];
    const isLevel = depth[from] === depth[to];
    if (from === to || (isTurned(edge) && pairs.has(`${from} ${to}`)) || (!everyEdge && (isLevel || isTurned(edge))))
      return [];
    const size = `width="${Math.ceil(Math.max(edge.width, labelRoom, 10))}" height="${everyEdge ? edge.height : 2}"`;
    const room = `label=<<table border="0" fixedsize="true" ${size} cellpadding="0" cellspacing="0">${CELL}</table>>`;
    return [`n${from} -> n${to} [id=${at}, weight=${parent[to] === from ? 6 : 1}, ${room}];`];
  });
  const gap = (everyEdge ? 34 : 56) + (loops.size > 0 ? (everyEdge ? 26 : 34) : 0) + Math.min(40, labelRoom / 4);
  const source = `digraph {
    rankdir=${isDownward ? "TB" : "LR"}; nodesep=${gap / 72}; ranksep=${isDownward ? 0.6 : 0.85};
    nslimit=3; mclimit=0.6;
    node [shape=ellipse, fixedsize=true, label=""]; edge [dir=none];
    ${nodes.join(" ")} ${edges.join(" ")} }`;
  const output = viz.renderJSON(source, { engine: "dot" }) as GraphvizOutput;
  const splines: Curve[] = [];
  for (const { id, pos } of everyEdge ? (output.edges ?? []) : []) {
    const curve = pos?.split(" ").map(toPoint) ?? [];
    if (curve.length % 3 === 1)
      splines[Number(id)] = isTurned(graph.edges[Number(id)] as GraphEdge) ? curve.reverse() : curve;
  }
  return {
    points: pointsOf(output, graph.nodes.length),
    splines,
    handicap: (everyEdge ? 4 : 0) + (isDownward ? 8 : 0),
  };
}

/** Graphviz's springs, turned so that the start is on the left, and spread until no two states are too close. */
export function sprung(viz: Viz, task: LayoutTask, seed: number): Candidate {
  const { nodes, edges } = task.graph;
  const links = edges.filter(({ from, to }) => from !== to).map(({ from, to }) => `n${from} -- n${to};`);
  const source = `strict graph { start=${seed}; splines=false; node [shape=point];
    ${nodes.map((_, at) => `n${at};`).join(" ")} ${links.join(" ")} }`;
  const raw = pointsOf(viz.renderJSON(source, { engine: "neato" }) as GraphvizOutput, nodes.length);
  const centre = raw.reduce<Point>((sum, [x, y]) => [sum[0] + x / raw.length, sum[1] + y / raw.length], [0, 0]);
  const turn = Math.PI - angleTo(centre, raw[rootsOf(task.graph)[0] ?? 0] as Point);
  const nearest = Math.min(...raw.flatMap((p, at) => raw.slice(0, at).map((q) => distance(p, q))));
  const scale = Math.min(2.2, Math.max(1, 58 / nearest)) * (edgeLength(task) / 72) * 1.05;
  return {
    points: raw.map((p) => shifted([0, 0], angleTo(centre, p) + turn, distance(centre, p) * scale)),
    handicap: 14 + 2 * nodes.length,
  };
}

export function ring(task: LayoutTask): Candidate {
  const count = task.graph.nodes.length;
  const radius = (edgeLength(task) * 1.15) / (2 * Math.sin(Math.PI / count));
  const start = count === 4 ? 1.25 * Math.PI : Math.PI;
  return {
    points: task.graph.nodes.map((_, at) => shifted([0, 0], start + (2 * Math.PI * at) / count, radius)),
    handicap: 10 + 2 * count,
  };
}

/** As large as the room, less a fringe, so that the many edges of a dense automaton can be told apart. */
export function oval({ graph }: LayoutTask, [width, height]: Point, fringe: number): Point[] {
  const least = (graph.nodes.length * widest(graph)) / 4;
  const down = Math.max(least, height / 2 - fringe);
  const across = Math.max(least, Math.min(width / 2 - fringe, 2.4 * down));
  return graph.nodes.map((_, at): Point => {
    const [x, y] = shifted([0, 0], Math.PI * (1 + (2 * at) / graph.nodes.length), 1);
    return [Math.round(x * across), Math.round(y * down)];
  });
}

export const cheapPoints = (task: LayoutTask): Point[] =>
  layeredPoints(task.graph.nodes.length, rootsOf(task.graph), task.graph.edges, [edgeLength(task) + 20, 110]);

const TURNS = [0, 45, -45, 90, -90, 135, -135, 180];

/**
 * The given places, and for each other state the first free one that goes on from a neighbour. At the end of the width
 * the line turns back. Nothing if fewer than half of the states have a place.
 */
export function completed(task: LayoutTask, positions: Positions = [], width = Infinity): Point[] | undefined {
  const { graph } = task;
  const given = new Map(positions);
  const points = graph.nodes.map(({ name }) => given.get(name));
  const placed = points.filter((point) => !!point);
  if (placed.length === 0 || placed.length * 2 < points.length) return undefined;
  const limit = boundsOf(placed).left + width - widest(graph) - 64;
  const neighbourOf = (node: number, other = -1) =>
    graph.edges.find(({ from, to }) => to === node && from !== node && from !== other && points[from])?.from ??
    graph.edges.find(({ from, to }) => from === node && to !== node && to !== other && points[to])?.to;
  for (const node of points.keys()) {
    const neighbour = neighbourOf(node) ?? -1;
    const near = points[neighbour] ?? (placed[0] as Point);
    const earlier = points[neighbourOf(neighbour, node) ?? -1];
    const isReturning = earlier && Number.isFinite(width) && earlier[0] >= near[0] - 1 && earlier[1] <= near[1] + 1;
    for (let attempt = 0; !points[node]; attempt++) {
      const angle = radians((isReturning || graph.nodes[node]?.initial ? 180 : 0) + (TURNS[attempt % 8] as number));
      const place = shifted(near, angle, edgeLength(task) + 6 + 60 * Math.floor(attempt / 8));
      const isFree = points.every((other) => !other || distance(other, place) > widest(graph) + 50);
      if (isFree && (place[0] <= limit || attempt > 40)) points[node] = place;
    }
  }
  return points as Point[];
}
