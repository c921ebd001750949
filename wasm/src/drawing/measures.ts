/** The two counts by which a drawing is held against an author's. */
import { overlap, type Point, segmentsCross } from "./geometry.ts";
import type { Scene } from "./scene.ts";

const doCross = (a: Point[], b: Point[]) =>
  a.some((p, i) => i > 0 && b.some((q, j) => j > 0 && segmentsCross(a[i - 1] as Point, p, b[j - 1] as Point, q)));

/** The pairs of edges that cross. */
export const crossingsIn = ({ edges }: Scene): number =>
  edges.reduce(
    (sum, { route }, at) =>
      sum +
      edges
        .slice(0, at)
        .filter((other) => overlap(route.bounds, other.route.bounds) && doCross(route.points, other.route.points))
        .length,
    0,
  );

/** The states that share a row or a column with another, give or take `slack`. */
export const inLineIn = ({ nodes }: Scene, slack = 2): number =>
  nodes.filter(({ at: p }) =>
    nodes.some(({ at: q }) => p !== q && Math.min(Math.abs(p[0] - q[0]), Math.abs(p[1] - q[1])) <= slack),
  ).length;
