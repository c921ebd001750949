/**
 * The DOT language, as Graphviz parses it. The parsers on npm each refuse some of it: lists of nodes, joined strings,
 * subgraphs as targets. The tests hold this one against Graphviz.
 */

import { AutomataError } from "../model/requests.ts";
import { grouped } from "../model/values.ts";
import { Cursor } from "./reading.ts";

const MAX_EDGES = 500_000;
const MAX_DEPTH = 50;

export interface Id {
  text: string;
  isHtml?: boolean;
}

export type Attributes = Map<string, Id>;

export interface DotGraph {
  name: string;
  attributes: Attributes;
  nodes: Map<string, Attributes>;
  edges: { from: string; to: string; attributes: Attributes; line: number }[];
}

interface Scope {
  node: Attributes;
  edge: Attributes;
  members: Set<string>;
  depth: number;
}

const BLANK = /(?:\s+|\/\/.*|#.*|\/\*[\s\S]*?\*\/)*/y;
const keyword = (words: string) => new RegExp(`(?:${words})(?![\\w\\u0080-\\uffff])`, "iy");
const [STRICT, GRAPH, SUBGRAPH, DEFAULTS] = ["strict", "digraph|graph", "subgraph", "node|edge|graph"].map(keyword) as [
  RegExp,
  RegExp,
  RegExp,
  RegExp,
];

class Parser extends Cursor {
  readonly graph: DotGraph = { name: "", attributes: new Map(), nodes: new Map(), edges: [] };
  readonly #subgraphs = new Map<string, Set<string>>();
  /** In a strict graph, the one edge between each pair of nodes. */
  #pairs?: Map<string, Attributes>;

  parse(): DotGraph {
    if (this.match(STRICT)) this.#pairs = new Map();
    if (this.match(GRAPH)?.[0].toLowerCase() !== "digraph")
      throw new AutomataError("unsupported", "This graph is undirected. An automaton is a “digraph”.");
    this.graph.name = this.#id()?.text ?? "";
    this.#body({ node: new Map(), edge: new Map(), members: new Set(), depth: 0 });
    this.take(";");
    if (!this.isDone) throw this.error("More follows the graph. Give each automaton its own file.", "unsupported");
    return this.graph;
  }

  override expected(what: string): AutomataError {
    return this.error(`This is not valid DOT. ${super.expected(what).message}`);
  }

  #id(): Id | undefined {
    if (this.sees("<")) return { text: this.#html(), isHtml: true };
    const bare = this.match(/[a-z_\u0080-\uffff][\w\u0080-\uffff]*|-?(?:\.\d+|\d+\.?\d*)/iy);
    if (bare || !this.sees('"')) return bare && { text: bare[0] };
    let text = "";
    do {
      const quoted = this.match(/"([^"\\]*(?:\\.[^"\\]*)*)"/sy);
      if (!quoted) throw this.expected("a string with its closing quotation mark");
      text += quoted[1]?.replace(/\\(.)/gs, (pair, c) => (c === '"' ? c : c === "\n" ? "" : pair));
    } while (this.take("+"));
    return { text };
  }

  #html(): string {
    const begin = this.at;
    for (let at = begin, open = 0; at < this.text.length; at++) {
      open += this.text[at] === "<" ? 1 : this.text[at] === ">" ? -1 : 0;
      if (open > 0) continue;
      this.at = at + 1;
      return this.text.slice(begin + 1, at);
    }
    throw this.error("This is not valid DOT. This “<” is never closed.");
  }

  #needId(what: string): Id {
    const id = this.#id();
    if (!id) throw this.expected(what);
    return id;
  }

  #attributes(into: Attributes): Attributes {
    while (this.take("[")) {
      while (!this.take("]")) {
        const key = this.#needId("an attribute or “]”").text;
        this.expect("=");
        into.set(key, this.#needId("a value"));
        this.match(/[,;]/y);
      }
    }
    return into;
  }

  #body(scope: Scope): void {
    if (scope.depth > MAX_DEPTH) throw this.error(`Subgraphs are nested more than ${MAX_DEPTH} deep.`, "limit");
    this.expect("{");
    while (!this.take("}")) if (!this.take(";")) this.#statement(scope);
  }

  #statement(scope: Scope): void {
    const own = scope.depth === 0 ? this.graph.attributes : new Map();
    const kind = this.match(DEFAULTS)?.[0].toLowerCase();
    if (kind) return void this.#attributes(kind === "graph" ? own : scope[kind as "node" | "edge"]);
    const begin = this.at;
    const key = this.#id();
    if (key && this.take("=")) return void own.set(key.text, this.#needId("a value"));
    this.at = begin;
    const { line } = this;
    const first = this.#ends(scope);
    const chain = [first.ids];
    while (this.take("->")) chain.push(this.#ends(scope).ids);
    const attributes = this.#attributes(new Map());
    for (const id of chain.length > 1 || first.isSubgraph ? [] : first.ids)
      for (const [name, value] of attributes) this.graph.nodes.get(id)?.set(name, value);
    for (const [at, targets] of chain.slice(1).entries())
      for (const from of chain[at] ?? []) for (const to of targets) this.#edge(from, to, scope, attributes, line);
  }

  /** A subgraph, or nodes with commas between. */
  #ends(scope: Scope): { ids: string[]; isSubgraph?: boolean } {
    if (this.match(SUBGRAPH) || this.sees("{")) {
      const name = this.#id()?.text;
      const members = this.#subgraphs.get(name ?? "") ?? new Set();
      if (name) this.#subgraphs.set(name, members);
      if (this.sees("{"))
        this.#body({ node: new Map(scope.node), edge: new Map(scope.edge), members, depth: scope.depth + 1 });
      for (const id of members) scope.members.add(id);
      return { ids: [...members], isSubgraph: true };
    }
    const ids: string[] = [];
    do {
      const { text } = this.#needId("a node");
      while (this.take(":")) this.#needId("a port");
      if (!this.graph.nodes.has(text)) this.graph.nodes.set(text, new Map(scope.node));
      scope.members.add(text);
      ids.push(text);
    } while (this.take(","));
    return { ids };
  }

  #edge(from: string, to: string, scope: Scope, given: Attributes, line: number): void {
    const pair = JSON.stringify([from, to]);
    const known = this.#pairs?.get(pair);
    const attributes = known ?? new Map(scope.edge);
    for (const [name, value] of given) attributes.set(name, value);
    this.#pairs?.set(pair, attributes);
    if (!known && this.graph.edges.push({ from, to, attributes, line }) > MAX_EDGES)
      throw this.error(`A DOT file may have at most ${grouped(MAX_EDGES)} edges.`, "limit");
  }
}

export const parseDot = (text: string): DotGraph => new Parser(text, BLANK).parse();
