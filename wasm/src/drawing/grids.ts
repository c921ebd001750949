/** From columns and rows to places: each as far from the next as its states and labels need. */
import { distance, type Point } from "./geometry.ts";
import { type Candidate, type LayoutTask, widest } from "./placements.ts";
import { searchCells } from "./placer.ts";

/** Between two states, in each direction: close, as usual, and with room for loops between the rows. */
const GAPS: Point[] = [
  [46, 46],
  [62, 56],
  [78, 82],
];
/** What arrows, loops and labels add round the states. */
const FRINGE: Point = [56, 84];
/** How many of the search's placements are routed, where a picture is laid out for one room of several. */
const MOST_TRIED = 3;

const offsets = (steps: number[]) => [0, ...steps].map((_, at) => steps.slice(0, at).reduce((a, b) => a + b, 0));

function spread({ graph, labelRoom = 0 }: LayoutTask, cells: Point[], gap: Point): Point[] {
  const { nodes, edges } = graph;
  const [columnOf, rowOf] = [(node: number) => cells[node]?.[0] ?? 0, (node: number) => cells[node]?.[1] ?? 0];
  const radius = nodes[0]?.radius ?? 0;
  const half = (column: number) =>
    Math.max(radius, ...nodes.map((node, at) => (columnOf(at) === column ? radius + node.stretch : 0)));
  const note = Math.max(...nodes.map(({ noteWidth }) => noteWidth));
  const between = (of: typeof columnOf, line: number) =>
    edges.filter(({ from, to }) => Math.min(of(from), of(to)) === line && Math.abs(of(from) - of(to)) === 1);
  const lines = (axis: 0 | 1) => [...Array(Math.max(...cells.map((cell) => cell[axis]))).keys()];
  const across = lines(0).map((column) => {
    const label = Math.max(labelRoom, ...between(columnOf, column).map(({ width }) => width));
    return Math.max(half(column) + half(column + 1) + Math.max(gap[0], label + gap[0] / 2), note + 12);
  });
  const down = lines(1).map((row) => {
    const label = Math.max(0, ...between(rowOf, row).map(({ height }) => height - 20));
    return 2 * radius + gap[1] + label + (note ? 12 : 0) + labelRoom / 5;
  });
  // Steps that differ only a little are made alike.
  const evened = (steps: number[]) => steps.map((step) => Math.max(...steps.filter((other) => other <= step + 24)));
  const [xs, ys] = [offsets(evened(across)), offsets(evened(down))];
  return cells.map(([column, row]) => [Math.round(xs[column] as number), Math.round(ys[row] as number)]);
}

/** The same cells at each spacing that may suit. Only a picture that is short of room is set close. */
export const spacings = (task: LayoutTask, cells: Point[], handicap = 0): Candidate[] =>
  GAPS.flatMap((gap, at) =>
    at > 0 || task.room ? { points: spread(task, cells, gap), handicap: handicap + (at === 1 ? 0 : 5) } : [],
  );

/** The core's best placements for a room. It also begins at `rough`, if that is given. */
export function searched(task: LayoutTask, room: Point, rough?: Point[]): Candidate[] {
  const { graph, labelRoom = 0 } = task;
  const [gap, radius] = [GAPS[task.room ? 0 : 1] as Point, graph.nodes[0]?.radius ?? 0];
  const labels = graph.edges.map(({ width }) => width).sort((a, b) => a - b);
  const label = Math.max(labelRoom, labels[labels.length >> 1] ?? 0);
  const sizes: Point = [widest(graph), 2 * radius];
  const steps: Point = [sizes[0] + Math.max(gap[0], label + gap[0] / 2), sizes[1] + gap[1] + labelRoom / 5];
  const cells = ([0, 1] as const).map((axis) =>
    Math.max(1, 1 + (room[axis] - sizes[axis] - FRINGE[axis]) / steps[axis]),
  );
  const sketchOf = (points: Point[]) => {
    const nearest = points.map((p) => Math.min(...points.map((q) => (p === q ? Infinity : distance(p, q)))));
    const unit = nearest.sort((a, b) => a - b)[points.length >> 1] || 1;
    return points.map(([x, y]): Point => [x / unit, y / unit]);
  };
  return searchCells(graph, cells as Point, rough && [sketchOf(rough)])
    .slice(0, task.room ? MOST_TRIED : undefined)
    .flatMap((found, _, [best]) => spacings(task, found.cells, 8 * (found.untidiness - (best?.untidiness ?? 0))));
}
