/** The core's search for a placement, core/automata/drawing, which is compiled apart. See wasm/placer/placer.cpp. */
import { placerBase64 } from "../../generated/placer.ts";
import { bytesOf } from "../engine/base64.ts";
import type { Point } from "./geometry.ts";
import type { Graph } from "./graph.ts";

interface Placer {
  memory: WebAssembly.Memory;
  _initialize(): void;
  numbers(count: number): number;
  place(): number;
  ring(): number;
  lattice(): number;
}

/** With more, a search would take too long to be thorough. */
export const canSearch = ({ nodes, edges }: Graph): boolean => nodes.length <= 40 && edges.length <= 130;

let placer: Placer | undefined;

function started(): Placer {
  const instance = new WebAssembly.Instance(new WebAssembly.Module(bytesOf(placerBase64)), {
    wasi_snapshot_preview1: {
      proc_exit() {
        throw new Error("The search for a placement failed.");
      },
    },
  });
  const exports = instance.exports as unknown as Placer;
  exports._initialize();
  return exports;
}

function ask(question: "place" | "ring" | "lattice", { nodes, edges }: Graph, rest: number[] = []): number[] {
  placer ??= started();
  const { memory, numbers } = placer;
  const buffer = (count: number) => new Float32Array(memory.buffer, numbers(count), count);
  const given = [
    nodes.length,
    ...nodes.map(({ initial }) => Number(initial)),
    ...nodes.map(({ final }) => Number(final)),
    edges.length,
    ...edges.flatMap(({ from, to }) => [from, to]),
    ...rest,
  ];
  buffer(given.length).set(given);
  return [...buffer(placer[question]())];
}

interface Found {
  untidiness: number;
  /** A column and a row for each state. */
  cells: Point[];
}

/** The tidiest first. In a sketch, neighbours are about 1 apart. */
export function searchCells(graph: Graph, room: Point, sketches: Point[][] = []): Found[] {
  const answer = ask("place", graph, [...room, sketches.length, ...sketches.flat(2)]);
  const found: Found[] = [];
  while (answer.length > 0)
    found.push({ untidiness: answer.shift() as number, cells: graph.nodes.map(() => answer.splice(0, 2) as Point) });
  return found;
}

/** If the automaton is a lattice: a column and a row for each state. */
export function latticeIn(graph: Graph): Point[] | undefined {
  const answer = ask("lattice", graph);
  return answer.length > 0 ? graph.nodes.map(() => answer.splice(0, 2) as Point) : undefined;
}

/** If the automaton is one cycle, perhaps after a chain: the states of each, in order. */
export function ringIn(graph: Graph): { tail: number[]; cycle: number[] } | undefined {
  const [length = 0, ...states] = ask("ring", graph);
  return states.length > 0 ? { tail: states.slice(0, length), cycle: states.slice(length) } : undefined;
}
