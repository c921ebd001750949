/** An automaton as something to draw: sized states, and one edge for all the transitions between two of them. */
import { groupBy, showLabel, type WordAutomaton } from "../values.ts";
import { expressionRuns, LINE_HEIGHT, type Run, runsOf, shortened, widthOfRuns } from "./typesetting.ts";

export interface GraphNode {
  name: string;
  runs: Run[];
  initial: boolean;
  final: boolean;
  radius: number;
  stretch: number;
  /** The width of a note to keep room for, or 0. */
  noteWidth: number;
}

/** A stretch of a label, and the transitions that it stands for. */
export interface LabelPart {
  runs: Run[];
  transitions: number[];
}

export interface GraphEdge {
  from: number;
  to: number;
  transitions: number[];
  lines: LabelPart[][];
  width: number;
  height: number;
}

export interface Graph {
  nodes: GraphNode[];
  edges: GraphEdge[];
}

const LINE_WIDTH = 150;
const MOST_LINES = 5;
const LONGEST_NAME = 30;

/** Four or more characters in a row become a range, such as a–z. */
function partsOf(labels: { text: string; index: number }[]): LabelPart[] {
  const parts: LabelPart[] = [];
  const code = (at: number) =>
    /^[\p{L}\d]$/u.test(labels[at]?.text ?? "") ? (labels[at]?.text.codePointAt(0) ?? 0) : Number.NaN;
  for (let begin = 0; begin < labels.length; ) {
    let end = begin + 1;
    while (code(end) === code(end - 1) + 1) end++;
    const run = labels.slice(begin, end - begin >= 5 ? end : begin + 1);
    const text = run.length > 1 ? `${run[0]?.text}–${run.at(-1)?.text}` : shortened(run[0]?.text ?? "", 60);
    parts.push({
      runs: /^[a-z]{2,3}$|.[+*]|\(./.test(text) ? expressionRuns(text) : runsOf(text),
      transitions: run.map(({ index }) => index),
    });
    begin += run.length;
  }
  return parts;
}

const lineWidth = (line: LabelPart[]) => line.reduce((sum, part) => sum + widthOfRuns(part.runs) + 9, -9);

function wrap(parts: LabelPart[]): LabelPart[][] {
  const lines: LabelPart[][] = [];
  for (const part of parts) {
    const line = lines.at(-1);
    if (line && lineWidth([...line, part]) <= LINE_WIDTH) line.push(part);
    else lines.push([part]);
  }
  if (lines.length <= MOST_LINES) return lines;
  const rest = lines.splice(MOST_LINES - 1).flat();
  return [
    ...lines,
    [
      {
        runs: [{ text: `and ${rest.length} more`, style: "plain" }],
        transitions: rest.flatMap((part) => part.transitions),
      },
    ],
  ];
}

export function graphOf(a: WordAutomaton, noteWidths: number[] = []): Graph {
  const [initial, final] = [new Set(a.initial), new Set(a.final)];
  const runs = a.states.map((name) => runsOf(shortened(name, LONGEST_NAME)));
  const halves = runs.map((name) => widthOfRuns(name) / 2 + 10);
  // States look best all of one size, so every circle grows with the longest name that a circle can hold.
  const radius = Math.max(22, ...halves.filter((half) => half <= 31));
  const nodes = a.states.map((name, at) => ({
    name,
    runs: runs[at] as Run[],
    initial: initial.has(name),
    final: final.has(name),
    radius,
    stretch: (halves[at] as number) <= 31 ? 0 : (halves[at] as number) + 5 - radius,
    noteWidth: noteWidths[at] ?? 0,
  }));
  const index = new Map(a.states.map((name, at) => [name, at]));
  const transitions = a.transitions.map(([from, label, to], at) => ({
    from: index.get(from) ?? 0,
    to: index.get(to) ?? 0,
    text: showLabel(label).replace(/^ $/, "␣"),
    index: at,
  }));
  const edges = [...groupBy(transitions, ({ from, to }) => from * nodes.length + to).values()].map(
    (parallel): GraphEdge => {
      const lines = wrap(partsOf(parallel));
      const { from = 0, to = 0 } = parallel[0] ?? {};
      return {
        from,
        to,
        transitions: parallel.map((t) => t.index),
        lines,
        width: Math.max(...lines.map(lineWidth)),
        height: lines.length * LINE_HEIGHT - 4,
      };
    },
  );
  return { nodes, edges };
}
