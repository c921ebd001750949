/** The formats that need a layout, for the API and the command line. The page writes them from its own scene. */
import { forLatex, ofKind, type Writers, type Writing, writers } from "../formats/write.ts";
import { AutomataError } from "../model/requests.ts";
import { isWordAutomaton, type Positions, type Value, type WordAutomaton } from "../model/values.ts";
import { graphOf, type Lettering } from "./graph.ts";
import { graphviz } from "./graphviz.ts";
import { layeredPositions } from "./layers.ts";
import { layOut, MAX_DRAWN_EDGES, MAX_DRAWN_STATES } from "./layout.ts";
import type { Scene } from "./scene.ts";
import type { Picture } from "./shapes.ts";
import { pictureOf } from "./shown.ts";
import { writeSvg } from "./svg.ts";
import { writeTikz } from "./tikz.ts";

const tooLarge = () =>
  new AutomataError(
    "limit",
    `This is too large to draw. The limit is ${MAX_DRAWN_STATES} states and ${MAX_DRAWN_EDGES} edges.`,
  );

async function sceneFor(a: WordAutomaton, lettering: Lettering, { plan, positions, bends }: Writing): Promise<Scene> {
  const graph = a.states.length <= MAX_DRAWN_STATES ? graphOf({ ...a, plan }, [], lettering) : undefined;
  if (!graph || graph.edges.length > MAX_DRAWN_EDGES) throw tooLarge();
  return layOut({ graph, positions, bends }, graphviz);
}

async function pictureFor(value: Value, writing: Writing): Promise<Picture> {
  if (value.kind === "algebra")
    throw new AutomataError("unsupported", "An algebra has no picture, but its rectangles do: use decompose.");
  const ofRelation = value.kind === "relation" ? [value.rectangles, value.rows ?? [], value.columns ?? []] : [];
  const parts = value.kind === "tree" ? [value.transitions] : ofRelation;
  if (parts.some(({ length }) => length > MAX_DRAWN_EDGES)) throw tooLarge();
  const scene = isWordAutomaton(value) ? await sceneFor(value, "whole", writing) : undefined;
  return pictureOf({ figure: { ...value, plan: writing.plan }, lettering: "whole" }, scene) as Picture;
}

export const drawingWriters: Writers = {
  svg: async (value, writing) => writeSvg(await pictureFor(value, writing)),
  tikz: async (value, writing) => {
    const a = forLatex(ofKind("tikz", value, "word", "buchi"), writing.warnings);
    return writeTikz(await sceneFor(a, "exact", writing), a.kind === "buchi");
  },
  jflap: async (value, writing) => {
    const a = ofKind("jflap", value, "word");
    const isSmall = a.states.length <= 40 && a.transitions.length <= MAX_DRAWN_EDGES;
    const laidOut = async (): Promise<Positions> =>
      isSmall ? (await sceneFor(a, "exact", writing)).nodes.map(({ name, at }) => [name, at]) : layeredPositions(a);
    return writers.jflap(a, { ...writing, positions: writing.positions ?? (await laidOut()) });
  },
};
