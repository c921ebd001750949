/** Where states and edges go when they are dragged: the grid that states snap to, and the bend of an edge. */
import type { Positions } from "#api";
import { angleTo, distance, type Point, type Scene, type SceneEdge, type SceneNode } from "#drawing";

export const GRID = 40;
const MOST_BEND = 100;
/** A bend of less is none, and a loop this near to a main direction takes it. */
const PULL = 7;

export const onGrid = ([x, y]: Point): Point => [Math.round(x / GRID) * GRID + 0, Math.round(y / GRID) * GRID + 0];

/** No two states come to stand on each other. */
export function allOnGrid(positions: Positions): Positions {
  const taken: Point[] = [];
  return positions.map(([name, at]) => {
    const place = onGrid(at);
    while (taken.some((other) => distance(other, place) < 1.5 * GRID)) place[0] += GRID;
    taken.push(place);
    return [name, place];
  });
}

export const withinReach = (degrees: number, isLoop: boolean): number =>
  isLoop ? 180 - ((540 - degrees) % 360) : Math.max(-MOST_BEND, Math.min(MOST_BEND, degrees));

/** The bend that takes an edge through a point, or the direction that points a loop at it. */
export function bendThrough({ nodes }: Scene, { from, to }: SceneEdge, point: Point, snaps = false): number {
  const [a, b] = [nodes[from], nodes[to]] as [SceneNode, SceneNode];
  const degrees = (angle: number) => (angle * 180) / Math.PI;
  if (from === to) {
    const exact = degrees(angleTo(a.at, point));
    const main = Math.round(exact / 45) * 45;
    return withinReach(snaps || Math.abs(exact - main) < PULL ? main : Math.round(exact), true);
  }
  const length = distance(a.at, b.at);
  const aside = distance(a.at, point) * Math.sin(angleTo(a.at, b.at) - angleTo(a.at, point));
  // The middle of an arc stands off by this much, times the sine of its bend.
  const reach = a.radius + 0.27 * Math.max(length - a.radius, 1);
  const exact = degrees(Math.asin(Math.max(-1, Math.min(1, aside / reach))));
  return Math.abs(exact) < PULL ? 0 : Math.round(exact / (snaps ? 15 : 1)) * (snaps ? 15 : 1) + 0;
}
