/** The placements that follow from what an automaton is: a grid, boxes within boxes, or a ring. */
import type { Piece } from "../model/steps.ts";
import { type Curve, type Point, shifted } from "./geometry.ts";
import type { Graph } from "./graph.ts";
import { spacings } from "./grids.ts";
import { type Candidate, edgeLength, type LayoutTask } from "./placements.ts";
import { latticeIn, ringIn } from "./placer.ts";

/** From a piece's box to what is in it. */
export const BOX_MARGIN = 5;
const LINK_GAP = 34;
const LABEL_HEIGHT = 22;
/** How far an edge that goes round a piece keeps from it. */
const ARCH = 13;
const LARGEST_RING = 12;

/** How far a piece reaches from its entry: to its exit, and above and below the line between them. */
interface Reach {
  length: number;
  above: number;
  below: number;
}

/** A product of several factors is one row of boxes, however it is bracketed. */
function factorsOf(pieces: Piece[], at: number): number[] {
  const [factors, todo]: [number[], number[]] = [[], [at]];
  for (let next = todo.pop(); next !== undefined; next = todo.pop()) {
    const { shape, parts } = pieces[next] as Piece;
    if (shape === "series") todo.push(...parts.toReversed());
    else factors.push(next);
  }
  return factors;
}

/** From left to right. Factors that would go beyond `width` go on in a further line, which runs back. */
function nested({ nodes, edges }: Graph, pieces: Piece[], width: number): Candidate {
  const radius = nodes[0]?.radius ?? 0;
  const step = 2 * radius + LINK_GAP;
  const edgeAt = (from: number, to: number) => edges.findIndex((edge) => edge.from === from && edge.to === to);
  const goesBack = ([from, to]: Point) => from > to;
  const skips = ({ ends }: Piece, [from, to]: Point) => from === ends[0] && to === ends[1];
  const reaches: Reach[] = [];
  const stackOf = (parts: number[]) =>
    parts.reduce((sum, part) => sum + (reaches[part] as Reach).above + (reaches[part] as Reach).below + 6, -6);
  for (const piece of pieces) {
    const parts = piece.parts.map((part) => reaches[part] as Reach);
    const most = (side: keyof Reach) => Math.max(...parts.map((part) => part[side]));
    const arch = (isThere: boolean) => (isThere ? ARCH + LABEL_HEIGHT : 0);
    const label = edges[edgeAt(...piece.ends)] ?? { width: 0, height: 0 };
    const sides: Point =
      parts.length > 1 ? [stackOf(piece.parts) / 2, stackOf(piece.parts) / 2] : [most("above"), most("below")];
    reaches.push(
      piece.shape === "link"
        ? {
            length: Math.max(step, 2 * radius + label.width + 20),
            above: Math.max(radius, label.height + 6) + BOX_MARGIN,
            below: radius + BOX_MARGIN,
          }
        : piece.shape === "series"
          ? {
              length: parts.reduce((sum, { length }) => sum + length, step + 4),
              above: most("above") + BOX_MARGIN,
              below: most("below") + BOX_MARGIN,
            }
          : {
              length: most("length") + 2 * step,
              above: sides[0] + arch(piece.edges.some(goesBack)) + BOX_MARGIN,
              below: sides[1] + arch(piece.edges.some((edge) => skips(piece, edge))) + BOX_MARGIN,
            },
    );
  }

  const points: Point[] = [];
  const curves: Curve[] = [];
  const arch = (from: number, to: number, height: number) => {
    const [start, end] = [points[from] as Point, points[to] as Point];
    const foot = ([x, y]: Point): Point => [x, y + Math.sign(height) * radius];
    const control = ([x, y]: Point): Point => [x, foot([x, y])[1] + (height - Math.sign(height) * radius) / 0.75];
    curves[edgeAt(from, to)] = [foot(start), control(start), control(end), foot(end)];
  };
  const put = (at: number, [x, y]: Point, way: number): void => {
    const [piece, { length }] = [pieces[at] as Piece, reaches[at] as Reach];
    points[piece.ends[0]] = [x, y];
    points[piece.ends[1]] = [x + way * length, y];
    let [along, top] = [0, y - stackOf(piece.parts) / 2];
    for (const part of piece.parts) {
      const own = reaches[part] as Reach;
      if (piece.shape === "series") put(part, [x + way * along, y], way);
      else put(part, [x + (way * (length - own.length)) / 2, piece.parts.length > 1 ? top + own.above : y], way);
      along += own.length + step + 4;
      top += own.above + own.below + 6;
    }
    const inner = reaches[piece.parts[0] ?? -1];
    for (const edge of inner && piece.shape === "parallel" ? piece.edges : []) {
      if (goesBack(edge)) arch(...edge, -(inner?.above ?? 0) - ARCH);
      if (skips(piece, edge)) arch(...edge, (inner?.below ?? 0) + ARCH);
    }
  };

  const lines: number[][] = [[]];
  const lengthOf = (line: number[]) =>
    line.reduce((sum, at) => sum + (reaches[at] as Reach).length + step + 4, -step - 4);
  for (const factor of factorsOf(pieces, pieces.length - 1)) {
    const line = lines.at(-1) as number[];
    if (line.length > 0 && lengthOf([...line, factor]) > width - 2 * radius - 60) lines.push([factor]);
    else line.push(factor);
  }
  let [x, y] = [0, 0];
  for (const [at, line] of lines.entries()) {
    const way = at % 2 ? -1 : 1;
    const most = (side: keyof Reach) => Math.max(...line.map((factor) => (reaches[factor] as Reach)[side]));
    if (at > 0) x = way > 0 ? Math.min(x, 0) : Math.max(x, lengthOf(line));
    y += most("above");
    for (const factor of line) {
      put(factor, [x, y], way);
      x += way * (lengthOf([factor]) + step + 4);
    }
    x -= way * (step + 4);
    y += most("below") + 26;
  }
  return { points, curves, handicap: 10 * (lines.length - 1) };
}

/** Clockwise from the left, where the tail arrives. A ring of three or four without a tail stands on a side. */
function round(task: LayoutTask, tail: number[], cycle: number[]): Candidate {
  const length = edgeLength(task) - (task.room ? 20 : 0);
  const radius = length / (2 * Math.sin(Math.PI / cycle.length));
  const turn = tail.length === 0 && cycle.length === 4 ? 0.25 : tail.length === 0 && cycle.length === 3 ? -1 / 6 : 0;
  const points: Point[] = [];
  for (const [at, node] of cycle.entries())
    points[node] = shifted([0, 0], Math.PI * (1 + turn + (2 * at) / cycle.length), radius).map(Math.round) as Point;
  for (const [at, node] of tail.entries()) points[node] = [Math.round(-radius - (tail.length - at) * length), 0];
  return { points, handicap: 0 };
}

/** None for an automaton that has no shape of its own. */
export function planned(task: LayoutTask, [width]: Point): Candidate[] {
  const { graph } = task;
  const { grid, pieces } = graph;
  if (pieces) return [Infinity, width].map((most) => nested(graph, pieces, most));
  if (grid) {
    const cells = grid.cells.map(([row, column]): Point => [column, row]);
    return [...spacings(task, cells), ...spacings(task, grid.cells, 25)];
  }
  const lattice = latticeIn(graph);
  if (lattice) return spacings(task, lattice);
  const ring = ringIn(graph);
  return ring && ring.cycle.length <= LARGEST_RING ? [round(task, ring.tail, ring.cycle)] : [];
}
