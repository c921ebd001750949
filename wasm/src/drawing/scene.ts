/** A whole drawing of an automaton: its states in place, its edges routed, and its labels where they touch least. */
import type { Bends } from "../model/values.ts";
import {
  angleTo,
  type Box,
  boxAround,
  boxOf,
  type Curve,
  distance,
  distanceToBox,
  exitPoint,
  type Outline,
  overlap,
  type Point,
  padded,
  passesThrough,
  pointOn,
  radians,
  shifted,
  unionOf,
} from "./geometry.ts";
import type { Graph, GraphEdge, GraphNode } from "./graph.ts";
import { arc, loop, type Route, Router } from "./routing.ts";
import { extentOf, type Scaffold, scaffoldOf } from "./scaffold.ts";

export interface SceneNode extends GraphNode, Outline {
  entry?: Route;
  noteAt?: Point;
}

export interface SceneEdge extends GraphEdge {
  route: Route;
  label: LabelPlace;
}

export interface LabelPlace {
  at: Point;
  /** How far along the edge it stands, from 0 to 1, and on which side of it. */
  along: number;
  onLeft: boolean;
}

export interface Scene extends Graph {
  nodes: SceneNode[];
  edges: SceneEdge[];
  scaffold: Scaffold;
  bends?: Bends;
  bounds: Box;
  /** How untidy it is, to choose between layouts. */
  cost: number;
  /** Whether its states stand where they stood before an edit. */
  isContinued?: boolean;
  /** Whether it has the shape that its construction gave it. */
  isPlanned?: boolean;
}

const NOTE_HEIGHT = 17;
/** How far along its edge a label may stand. */
const ON_ARCS = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.12, 0.86];
const GAPS = [5, 12, 26];
const ON_LOOPS = [0.5, 0.3, 0.7, 0.4, 0.6];

/** The centre of a box that stands `gap` clear of `from`, in the direction `angle`. */
function beside(from: Point, angle: number, width: number, height: number, gap: number): Point {
  return shifted(from, angle, gap + (Math.abs(Math.cos(angle)) * width + Math.abs(Math.sin(angle)) * height) / 2);
}

class Labeller {
  readonly boxes: Box[] = [];
  cost = 0;

  constructor(
    readonly outlines: Outline[],
    readonly routes: Route[],
  ) {}

  /** Takes the cheapest candidate, and keeps later labels off it. */
  place<Place extends { at: Point }>(
    candidates: [make: () => Place, preference: number][],
    width: number,
    height: number,
    own?: Route,
  ): Place {
    let best = { cost: Number.POSITIVE_INFINITY } as { place: Place; cost: number };
    for (const [make, preference] of candidates) {
      if (preference >= best.cost) continue;
      const place = make();
      const box = boxAround(place.at, width, height);
      const halo = padded(box, 9);
      let cost = preference + 40 * this.boxes.filter((other) => overlap(padded(box, 3), other)).length;
      for (const outline of this.outlines) {
        if (
          overlap(box, boxOf(outline)) &&
          distanceToBox({ ...box, left: box.left - outline.stretch, right: box.right + outline.stretch }, outline.at) <
            outline.radius + 2
        )
          cost += 60;
      }
      for (const route of this.routes) {
        if (!overlap(halo, route.bounds)) continue;
        if (!passesThrough(route.points, halo)) continue;
        if (passesThrough(route.points, padded(box, route === own ? 1 : 3))) cost += 34;
        else if (route !== own) cost += 6;
      }
      if (cost < best.cost || !best.place) best = { place, cost };
    }
    this.cost += best.cost;
    this.boxes.push(boxAround(best.place.at, width, height));
    return best.place;
  }

  label({ from, to, width, height }: GraphEdge, route: Route): LabelPlace {
    const [start, middle, end] = [0, 0.5, 1].map((along) => pointOn(route.curve, along)) as [Point, Point, Point];
    const bend = route.bend ?? Math.trunc(8 * Math.sin(angleTo(start, end) - angleTo(start, middle)));
    const candidates = (from === to ? ON_LOOPS : ON_ARCS).flatMap((along) => {
      const direction = angleTo(pointOn(route.curve, along - 0.01), pointOn(route.curve, along + 0.01));
      // The outside of a bend is best, and above a straight edge.
      const prefersLeft = from === to || (bend ? bend > 0 : Math.cos(direction) > -0.01);
      const candidate = (onLeft: boolean, gap: number): [() => LabelPlace, number] => {
        const at = () =>
          beside(pointOn(route.curve, along), direction + (onLeft ? -1 : 1) * (Math.PI / 2), width, height, gap);
        const side = onLeft === prefersLeft ? 0 : bend ? 4 : 1;
        return [() => ({ at: at(), along, onLeft }), Math.abs(along - 0.5) * 14 + side + (gap - 5) * 1.1];
      };
      return (from === to ? [true] : [true, false]).flatMap((onLeft) => GAPS.map((gap) => candidate(onLeft, gap)));
    });
    return this.place(candidates, width, height, route);
  }

  note(outline: Outline, width: number): Point {
    const at = (side: number) => beside(exitPoint(outline, radians(side)), radians(side), width, NOTE_HEIGHT, 5);
    return this.place(
      [90, -90, 55, 125, -55, -125, 0, 180].map((side, rank) => [() => ({ at: at(side) }), rank]),
      width,
      NOTE_HEIGHT,
    ).at;
  }
}

interface Given {
  splines?: (Curve | undefined)[];
  /** These routes are not looked for again; nor, with a `previous` scene, those whose states have stayed. */
  kept?: (Route | undefined)[];
  previous?: Scene;
  bends?: Bends;
}

export function sceneOf(
  graph: Graph,
  points: Point[],
  { splines, previous, kept, bends = previous?.bends }: Given = {},
): Scene {
  const outlines = graph.nodes.map(
    ({ radius, stretch }, node): Outline => ({ at: points[node] as Point, radius, stretch }),
  );
  const hasStayed = (node: number) =>
    previous && distance(previous.nodes[node]?.at ?? [0, 0], points[node] as Point) === 0;
  const settled = graph.edges.map(({ from, to }, at) => {
    const bend = bends?.find(([p, q]) => p === graph.nodes[from]?.name && q === graph.nodes[to]?.name)?.[2];
    const [start, end] = [outlines[from] as Outline, outlines[to] as Outline];
    if (bend !== undefined) return from === to ? loop(start, bend) : arc(start, end, bend);
    return kept?.[at] ?? (hasStayed(from) && hasStayed(to) ? previous?.edges[at]?.route : undefined);
  });
  const router = new Router(graph, outlines).run(splines, settled);
  const routes = [...router.edges, ...router.entries.values()];
  const labeller = new Labeller(outlines, routes);

  const labels: LabelPlace[] = [];
  const freedom = (at: number) =>
    graph.edges[at]?.from === graph.edges[at]?.to ? 0 : (router.edges[at]?.points.length ?? 0);
  for (const at of [...graph.edges.keys()].sort((x, y) => freedom(x) - freedom(y)))
    labels[at] = labeller.label(graph.edges[at] as GraphEdge, router.edges[at] as Route);
  const nodes = graph.nodes.map((node, at) => {
    const outline = outlines[at] as Outline;
    return {
      ...node,
      ...outline,
      entry: router.entries.get(at),
      noteAt: node.noteWidth > 0 ? labeller.note(outline, node.noteWidth) : undefined,
    };
  });
  const edges = graph.edges.map((edge, at) => ({
    ...edge,
    route: router.edges[at] as Route,
    label: labels[at] as LabelPlace,
  }));
  const inner = unionOf([
    ...outlines.map((outline) => padded(boxOf(outline), 6)),
    ...routes.map((route) => padded(route.bounds, -8)),
    ...labeller.boxes,
  ]);
  const drawn = { nodes, edges, grid: graph.grid, pieces: graph.pieces, bends };
  const scaffold = scaffoldOf(drawn, padded(inner, 6));
  return {
    ...drawn,
    scaffold,
    bounds: unionOf([padded(inner, 5), ...extentOf(scaffold)]),
    cost: router.cost + labeller.cost,
  };
}
