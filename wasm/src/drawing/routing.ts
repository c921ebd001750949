/**
 * Edges, once the states stand. Like someone drawing in TikZ, the router tries each edge straight and at a few bends,
 * and keeps what costs least: running into a state is dearest, then running along another edge, then crossing one.
 * Loops and the arrows into initial states then take the freest side of their state.
 */
import {
  angleBetween,
  angleTo,
  type Box,
  boundsOf,
  boxOf,
  type Curve,
  clearance,
  distance,
  exitPoint,
  type Outline,
  overlap,
  type Point,
  padded,
  radians,
  sample,
  segmentsCross,
  shifted,
} from "./geometry.ts";
import type { Graph, GraphEdge } from "./graph.ts";

export interface Route {
  curve: Curve;
  points: Point[];
  bounds: Box;
  /** Degrees to the left of the straight line; for a loop, its direction. Absent for any other curve. */
  bend?: number;
}

const BENDS = [0, 16, -16, 28, -28, 40, -40, 54, -54, 70, -70];
const LOOP_SIDES = [-90, 90, 0, 180, -45, -135, 45, 135, -68, -112, 68, 112, -22, -158, 22, 158];
const ENTRY_SIDES = [180, -90, 90, -135, 135, -45, 45, 0];
const ENTRY_LENGTH = 32;
const CROSSING = 16;

export function routeOf(curve: Curve, bend?: number): Route {
  const points = sample(curve);
  return { curve, points, bounds: padded(boundsOf(points), 10), bend };
}

export function arc(from: Outline, to: Outline, bend: number): Route {
  const direction = angleTo(from.at, to.at);
  const [out, back] = [direction - radians(bend), direction + Math.PI + radians(bend)];
  const [start, end] = [exitPoint(from, out), exitPoint(to, back)];
  const reach = distance(start, end) * (bend === 0 ? 1 / 3 : 0.36);
  // A wide state is left far from its centre, so the bend is taken from the line between the two exits.
  const chord = angleTo(start, end);
  return routeOf(
    [start, shifted(start, chord - radians(bend), reach), shifted(end, chord + Math.PI + radians(bend), reach), end],
    bend,
  );
}

export function loop({ at, radius, stretch }: Outline, side: number): Route {
  const direction = radians(side);
  const centre: Point = [at[0] + Math.sign(Math.round(Math.cos(direction) * 10)) * stretch, at[1]];
  const end = (turn: number) =>
    stretch > 0 && Math.abs(side) === 90
      ? shifted(shifted(centre, direction, radius), direction + Math.PI / 2, turn * 9)
      : shifted(centre, direction + turn * (9.5 / radius), radius);
  return routeOf(
    [end(-1), shifted(end(-1), direction - 0.52, 50), shifted(end(1), direction + 0.52, 50), end(1)],
    side,
  );
}

function entry(outline: Outline, side: number): Route {
  const end = exitPoint(outline, radians(side));
  const along = (by: number) => shifted(end, radians(side), by * ENTRY_LENGTH);
  return routeOf([along(1), along(2 / 3), along(1 / 3), end], side);
}

/** What it costs two routes to cross, or to run side by side. */
function friction(a: Route, b: Route): number {
  if (!overlap(a.bounds, b.bounds)) return 0;
  let cost = 0;
  for (let i = 1; i < a.points.length; i++) {
    const p = a.points[i - 1] as Point;
    const q = a.points[i] as Point;
    if (
      q[0] < b.bounds.left - 20 ||
      q[0] > b.bounds.right + 20 ||
      q[1] < b.bounds.top - 20 ||
      q[1] > b.bounds.bottom + 20
    )
      continue;
    let isNear = false;
    for (let j = 1; j < b.points.length; j++) {
      const r = b.points[j] as Point;
      const apart = (q[0] - r[0]) ** 2 + (q[1] - r[1]) ** 2;
      if (apart < 2500 && segmentsCross(p, q, b.points[j - 1] as Point, r)) cost += CROSSING;
      isNear ||= apart < 100;
    }
    if (isNear) cost += 4;
  }
  // Arrowheads need more room than lines.
  for (const p of [a.curve[0], a.curve.at(-1)] as Point[])
    for (const q of [b.curve[0], b.curve.at(-1)] as Point[]) cost += Math.max(0, 9 - distance(p, q)) * 1.6;
  return cost;
}

/** A route is made only if it could win. */
type Offer = [make: () => Route, preference: number];

export class Router {
  readonly edges: Route[] = [];
  readonly entries = new Map<number, Route>();
  readonly #graph: Graph;
  readonly #outlines: Outline[];
  readonly #costs = new Map<Route, number>();

  constructor(graph: Graph, outlines: Outline[]) {
    this.#graph = graph;
    this.#outlines = outlines;
  }

  get cost(): number {
    return [...this.edges, ...this.entries.values()].reduce((sum, route) => sum + (this.#costs.get(route) ?? 0), 0);
  }

  /** `splines` are further candidates, and `kept` routes are not looked at again. */
  run(splines: (Curve | undefined)[] = [], kept: (Route | undefined)[] = []): this {
    const { edges, nodes } = this.#graph;
    const length = ({ from, to }: GraphEdge) => distance(this.#outline(from).at, this.#outline(to).at);
    const open = [...edges.entries()].filter(([at]) => !kept[at]).sort(([, a], [, b]) => length(a) - length(b));
    for (const [at, route] of kept.entries()) if (route) this.edges[at] = route;
    const pairs = new Set(edges.map(({ from, to }) => `${from} ${to}`));
    for (let pass = 0; pass < (open.length <= 70 ? 2 : 1); pass++) {
      for (const [at, edge] of open)
        if (edge.from !== edge.to)
          this.edges[at] = this.#bestArc(at, edge, pairs.has(`${edge.to} ${edge.from}`), splines[at]);
      for (const [node, { initial }] of nodes.entries()) {
        if (initial)
          this.entries.set(
            node,
            this.#cheapest(
              ENTRY_SIDES.map((side, rank) => [() => entry(this.#outline(node), side), rank && 7 + rank]),
              [node],
              this.entries.get(node),
            ),
          );
      }
      for (const [at, edge] of open) if (edge.from === edge.to) this.edges[at] = this.#bestLoop(at, edge);
    }
    return this;
  }

  #outline(node: number): Outline {
    return this.#outlines[node] as Outline;
  }

  #bestArc(at: number, { from, to }: GraphEdge, hasReturn: boolean, spline?: Curve): Route {
    const [a, b] = [this.#outline(from), this.#outline(to)];
    const length = distance(a.at, b.at);
    // Of a two-way pair, each bends to its own left. A lone edge that goes back passes below.
    const preference = (bend: number) =>
      bend === 0
        ? hasReturn
          ? 14
          : 0
        : 2 + (Math.abs(bend) / 10) * (0.6 + length / 300) + (bend < 0 ? (hasReturn ? 8 : 0.4) : 0);
    const candidates = BENDS.map((bend): Offer => [() => arc(a, b, bend), preference(bend)]);
    if (spline) candidates.push([() => routeOf(spline), 16]);
    // It is for the loops of its own ends to give way, unless they have found nowhere to go.
    const loops = this.#graph.edges.flatMap((edge, other) => {
      const route = edge.from === edge.to && [from, to].includes(edge.from) ? this.edges[other] : undefined;
      return route && friction(route, this.edges[at] ?? route) < CROSSING ? route : [];
    });
    return this.#cheapest(candidates, [from, to], this.edges[at], ...loops);
  }

  #bestLoop(at: number, { from, width, height }: GraphEdge): Route {
    const outline = this.#outline(from);
    const used = [...this.#graph.edges.entries()].flatMap(([other, edge]) => {
      const curve = edge.from === edge.to ? undefined : this.edges[other]?.curve;
      return curve && (edge.from === from || edge.to === from)
        ? [angleTo(outline.at, (edge.from === from ? curve[0] : curve.at(-1)) as Point)]
        : [];
    });
    const candidates = LOOP_SIDES.map((side, rank): Offer => {
      const crowding = used.reduce((sum, angle) => sum + Math.max(0, 1 - angleBetween(angle, radians(side))) * 14, 0);
      const label = shifted(exitPoint(outline, radians(side)), radians(side), 36 + Math.max(width / 4, height / 2));
      const isBlocked = this.#outlines.some((other) => other !== outline && clearance(other, label) < 14);
      return [() => loop(outline, side), (rank < 8 ? Math.min(rank, 4) * 1.2 : 12) + crowding + (isBlocked ? 25 : 0)];
    });
    return this.#cheapest(candidates, [from], this.edges[at]);
  }

  #cheapest(candidates: Offer[], ends: number[], ...ignored: (Route | undefined)[]): Route {
    const others = [...this.edges, ...this.entries.values()].filter((other) => other && !ignored.includes(other));
    let best = { cost: Number.POSITIVE_INFINITY } as { route: Route; cost: number };
    for (const [make, preference] of candidates) {
      if (preference >= best.cost) continue;
      const route = make();
      let cost = preference;
      for (let node = 0; node < this.#outlines.length && cost < best.cost; node++) {
        const outline = this.#outline(node);
        if (ends.includes(node) || !overlap(padded(route.bounds, 8), boxOf(outline))) continue;
        const nearest = Math.min(...route.points.map((p) => clearance(outline, p)));
        cost += nearest < 3 ? 120 - nearest : Math.max(0, 15 - nearest) * 2;
      }
      for (let at = 0; at < others.length && cost < best.cost; at++) cost += friction(route, others[at] as Route);
      if (cost < best.cost || !best.route) best = { route, cost };
    }
    this.#costs.set(best.route, best.cost);
    return best.route;
  }
}
