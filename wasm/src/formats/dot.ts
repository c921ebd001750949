/** Reads an automaton from Graphviz DOT, by the conventions that docs/formats.md lists. */
import {
  type ClusterStatementASTNode,
  type DotASTNode,
  type EdgeTargetASTNode,
  type LiteralASTNode,
  parse,
} from "@ts-graphviz/ast";
import { AutomataError, type Options, type Warning } from "../requests.ts";
import { freshName, type Label, type WordAutomaton } from "../values.ts";
import { readLabels } from "./label-list.ts";
import { type ReadFile, readingOption, warnOnce } from "./reading.ts";

type Attributes = Map<string, string>;

interface Graph {
  attributes: Attributes;
  nodes: Map<string, Attributes>;
  edges: { from: string; to: string; attributes: Attributes }[];
}

/** Graphviz's default label. */
const OWN_ID = "\\N";
const MAX_BYTES = 5 * 2 ** 20;
const MAX_EDGES = 500_000;
const MAX_DEPTH = 50;
const ENTITIES: Record<string, string> = {
  lt: "<",
  gt: ">",
  amp: "&",
  quot: '"',
  nbsp: " ",
  epsilon: "ε",
  lambda: "λ",
};

export function looksLikeDot(text: string): boolean {
  const start = text.slice(0, 100_000).replace(/\/\*[\s\S]*?\*\/|(\/\/|#).*/g, "");
  return /^\s*(strict\s+)?(di)?graph\b[^\n{]*\s*\{/i.test(start);
}

const decodeEntities = (text: string) =>
  text.replace(/&(#x?)?(\w{1,7});/g, (whole, numeric, name) => {
    const code = Number.parseInt(name, numeric === "#" ? 10 : 16);
    return numeric
      ? code > 0 && code <= 0x10ffff
        ? String.fromCodePoint(code)
        : whole
      : Object.hasOwn(ENTITIES, name)
        ? (ENTITIES[name] as string)
        : whole;
  });

function textOf({ value, quoted }: LiteralASTNode): string {
  const plain =
    quoted === "html"
      ? value
          .replace(/<br[^<>]*>/gi, "\n")
          .replace(/<[^<>]*>/g, "")
          .trim()
      : value.replace(/\\([\\nlr])/g, (_, c) => (c === "\\" ? c : "\n"));
  return decodeEntities(plain);
}

function collect(
  statements: ClusterStatementASTNode[],
  graph: Graph,
  defaults: { Node: Attributes; Edge: Attributes },
  isRoot: boolean,
): void {
  const touch = (id: LiteralASTNode) => {
    if (!graph.nodes.has(textOf(id))) graph.nodes.set(textOf(id), new Map(defaults.Node));
    return textOf(id);
  };
  const ends = (target: EdgeTargetASTNode) =>
    (target.type === "NodeRef" ? [target] : target.children).map((node) => touch(node.id));
  const assign = (into: Attributes, list: ClusterStatementASTNode[]) => {
    for (const item of list)
      if (item.type === "Attribute") into.set(item.key.value, item.value.value === OWN_ID ? "" : textOf(item.value));
    return into;
  };
  for (const statement of statements) {
    if (statement.type === "Subgraph")
      collect(statement.children, graph, { Node: new Map(defaults.Node), Edge: new Map(defaults.Edge) }, false);
    if (statement.type === "Attribute" && isRoot) assign(graph.attributes, [statement]);
    if (statement.type === "AttributeList")
      assign(
        statement.kind !== "Graph" ? defaults[statement.kind] : isRoot ? graph.attributes : new Map(),
        statement.children,
      );
    if (statement.type === "Node") assign(graph.nodes.get(touch(statement.id)) as Attributes, statement.children);
    if (statement.type !== "Edge") continue;
    const attributes = assign(new Map(defaults.Edge), statement.children);
    statement.targets.map(ends).reduce((sources, targets) => {
      if (graph.edges.length + sources.length * targets.length > MAX_EDGES)
        throw new AutomataError("limit", `A DOT file may have at most ${MAX_EDGES.toLocaleString("en")} edges.`);
      for (const from of sources) for (const to of targets) graph.edges.push({ from, to, attributes });
      return targets;
    });
  }
}

/** Graphviz allows a semicolon after a closing brace, and our parser does not. Every place stays as it is. */
const withoutStraySemicolons = (text: string) =>
  text.replace(/"(?:[^"\\]|\\.)*"|\/\/[^\n]*|\/\*.*?(?:\*\/|$)|(\}\s*);/gs, (whole, brace) =>
    brace ? `${brace} ` : whole,
  );

function parseGraph(text: string): Graph {
  if (text.length > MAX_BYTES)
    throw new AutomataError("limit", `A DOT file may have at most ${MAX_BYTES / 2 ** 20} MB.`);
  let depth = 0;
  for (const [brace] of text.replace(/"(?:[^"\\]|\\.)*"/gs, "").matchAll(/[{}]/g)) {
    depth += brace === "{" ? 1 : -1;
    if (depth > MAX_DEPTH) throw new AutomataError("limit", `Subgraphs are nested more than ${MAX_DEPTH} deep.`);
  }
  let root: DotASTNode;
  try {
    root = parse(withoutStraySemicolons(text), { maxASTNodes: 0 });
  } catch (error) {
    const start = (error as { cause?: { location?: { start: { line: number; column: number } } } }).cause?.location
      ?.start;
    throw new AutomataError(
      "syntax",
      `This is not valid DOT. ${(error as Error).message}`,
      start && { line: start.line, column: start.column },
    );
  }
  const top = root.children.find((child) => child.type === "Graph");
  if (!top?.directed) throw new AutomataError("unsupported", "This graph is undirected. An automaton is a “digraph”.");
  const graph: Graph = { attributes: new Map(), nodes: new Map(), edges: [] };
  collect(top.children, graph, { Node: new Map(), Edge: new Map() }, true);
  return graph;
}

/** The nodes that only hold an arrow into, or out of, a state. */
function helpersOf({ nodes, edges }: Graph): Set<string> {
  const labelled = new Set(
    edges
      .filter(({ attributes }) => !/^(start)?$/i.test(attributes.get("label")?.trim() ?? ""))
      .flatMap(({ from, to }) => [from, to]),
  );
  const isUnseen = (id: string, a: Attributes) =>
    id === "" || a.get("shape") === "point" || /invis/.test(a.get("style") ?? "");
  const helpers = [...nodes].filter(
    ([id, a]) => isUnseen(id, a) || (!labelled.has(id) && /^(none|plain|plaintext)$/.test(a.get("shape") ?? "")),
  );
  const starts = edges.filter(
    ({ from, attributes }) => /^start$/i.test(attributes.get("label") ?? "") && !labelled.has(from),
  );
  return new Set([...helpers.map(([id]) => id), ...starts.map(({ from }) => from)]);
}

function labelsOf(text: string | undefined, literal: boolean, warnings: Warning[]): Label[] {
  if (text === undefined) warnOnce(warnings, { message: "Some edges have no label. They are read as ε-transitions." });
  if (!text?.trim() || text === "_") return [[]];
  if (literal) return [text];
  const labels = text.split("\n").flatMap(readLabels);
  if (labels.some((label) => Array.isArray(label) && label.length > 1))
    warnOnce(warnings, {
      message: "A label in square brackets is read as a block of letters.",
      alternative: { labels: "literal" },
    });
  return labels.length > 0 ? labels : [text];
}

export function readDot(text: string, options: Options, warnings: Warning[]): ReadFile {
  const graph = parseGraph(text);
  const helpers = helpersOf(graph);
  const states = [...graph.nodes].filter(([id]) => !helpers.has(id));
  const labels = states.map(([, a]) => (a.get("label") ?? "").trim());
  const isStart = (id: string, a: Attributes) => /^start$/i.test(a.get("label") ?? id) || a.get("root") === "true";
  const areNames = new Set(labels.filter(Boolean)).size === labels.filter(Boolean).length;
  const taken = new Set<string>();
  const names = new Map<string, string>();
  for (const [at, [id]] of states.entries()) {
    const label = labels[at] as string;
    names.set(id, freshName(areNames && label && !label.includes("\n") ? label : id, taken));
    taken.add(names.get(id) as string);
  }

  const isBuchi = /b[üu]e?chi/i.test(graph.attributes.get("label") ?? "");
  const value: WordAutomaton = {
    kind: isBuchi ? "buchi" : "word",
    states: [...taken],
    initial: [],
    final: [],
    transitions: [],
  };
  const literal = readingOption(options, "labels") === "literal";
  for (const { from, to, attributes } of graph.edges) {
    const [source, target] = [names.get(from), names.get(to)];
    if (source === undefined && target !== undefined) value.initial.push(target);
    if (source !== undefined && target === undefined) value.final.push(source);
    if (source === undefined || target === undefined || /invis/.test(attributes.get("style") ?? "")) continue;
    for (const label of labelsOf(attributes.get("label"), literal, warnings))
      value.transitions.push([source, label, target]);
  }
  const named = (test: (id: string, a: Attributes) => boolean) =>
    states.filter(([id, a]) => test(id, a)).map(([id]) => names.get(id) as string);
  value.final = value.final.concat(
    named((_, a) => /^double/.test(a.get("shape") ?? "") || Number(a.get("peripheries")) >= 2),
  );
  // In our own files, what is not marked is not meant.
  if (graph.attributes.get("comment") !== "automata-playground") {
    if (value.initial.length === 0) value.initial = named(isStart);
    if (value.initial.length === 0)
      warnings.push({ message: "No state is marked as initial in this file. Mark one, or nothing is accepted." });
    if (value.final.length === 0)
      warnings.push({ message: "No state is marked as final in this file. Mark them, or nothing is accepted." });
    if (isBuchi)
      warnings.push({
        message: "This is read as a Büchi automaton. A label that is a formula is taken as one symbol.",
      });
  }
  return { input: { value } };
}
