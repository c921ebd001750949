/** An automaton as something to draw: sized states, and one edge for all the transitions between two of them. */
import { labelParts, writeLabels } from "../formats/label-writing.ts";
import type { Plan } from "../model/steps.ts";
import { groupBy, showLabel, type WordAutomaton } from "../model/values.ts";
import { expressionRuns, LINE_HEIGHT, mathRuns, type Run, runsOf, shortened, widthOfRuns } from "./typesetting.ts";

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
  grid?: Plan["grid"];
  pieces?: Plan["pieces"];
}

export type Planned = WordAutomaton & { plan?: Plan };

const LINE_WIDTH = 150;
const MOST_LINES = 5;
const LONGEST_NAME = 30;

/** How much of a name or a label is set: what fits a screen, all of it, or all of it as it can be read back. */
export type Lettering = "short" | "whole" | "exact";

function partsOf(a: Planned, parallel: number[], lettering: Lettering): LabelPart[] {
  const labels = parallel.map((at) => a.transitions[at]?.[1] ?? []);
  const short = lettering !== "exact" && a.plan?.labels?.find(([, label]) => label === labels[0])?.[0];
  if (short) return [{ runs: runsOf(short), transitions: parallel }];
  return labelParts(labels, a.alphabet, lettering === "exact" ? (label) => writeLabels([label]) : showLabel).map(
    ({ text, places, isClass }) => {
      const shown =
        lettering === "exact"
          ? text
          : text === "[^]"
            ? "any"
            : shortened(text, lettering === "short" ? 60 : text.length);
      const isSymbols = a.plan?.hasExpressions || (isClass && shown !== "any") || /^[a-z]{2,3}$|.[+*]|\(./.test(text);
      return {
        runs: isSymbols ? expressionRuns(shown) : runsOf(shown),
        transitions: places.map((at) => parallel[at] as number),
      };
    },
  );
}

/** Long names lose their middle, but only as much of it as leaves them all different. */
function shortNames(names: string[]): string[] {
  for (let most = LONGEST_NAME; ; most *= 2) {
    const short = names.map((name) => {
      const letters = [...name];
      return letters.length <= most
        ? name
        : `${letters.slice(0, most / 2).join("")}…${letters.slice(1 - most / 2).join("")}`;
    });
    if (new Set(short).size === new Set(names).size) return short;
  }
}

const lineWidth = (line: LabelPart[]) => line.reduce((sum, part) => sum + widthOfRuns(part.runs) + 9, -9);

function wrap(parts: LabelPart[], lettering: Lettering): LabelPart[][] {
  const lines: LabelPart[][] = [];
  for (const part of parts) {
    const line = lines.at(-1);
    if (line && lineWidth([...line, part]) <= LINE_WIDTH) line.push(part);
    else lines.push([part]);
  }
  if (lines.length <= MOST_LINES || lettering !== "short") return lines;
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

export function graphOf(
  a: Planned,
  noteWidths: number[] = [],
  lettering: Lettering = "short",
  leastRadius = 20,
): Graph {
  const [initial, final] = [new Set(a.initial), new Set(a.final)];
  const { grid, pieces, names = a.states } = a.plan ?? {};
  const runs = (lettering === "exact" ? a.states : lettering === "short" ? shortNames(names) : names).map((name) =>
    /.[+*]/.test(name) ? mathRuns(name) : runsOf(name),
  );
  const halves = runs.map((name) => widthOfRuns(name) / 2 + 9);
  // States look best all of one size, so every circle grows with the longest name that a circle can hold.
  const radius = Math.max(leastRadius, ...halves.filter((half) => half <= 31));
  const nodes = a.states.map((name, at) => ({
    name,
    runs: runs[at] as Run[],
    initial: initial.has(name),
    final: final.has(name),
    radius,
    stretch: (halves[at] as number) <= 31 ? 0 : (halves[at] as number) + 3 - radius,
    noteWidth: noteWidths[at] ?? 0,
  }));
  const index = new Map(a.states.map((name, at) => [name, at]));
  const transitions = a.transitions.map(([from, , to], at) => ({
    from: index.get(from) ?? 0,
    to: index.get(to) ?? 0,
    index: at,
  }));
  const edges = [...groupBy(transitions, ({ from, to }) => from * nodes.length + to).values()].map(
    (parallel): GraphEdge => {
      const lines = wrap(
        partsOf(
          a,
          parallel.map((t) => t.index),
          lettering,
        ),
        lettering,
      );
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
  return { nodes, edges, grid, pieces };
}
