/** Graphviz DOT, by the conventions that docs/formats.md lists. */
import { type Meant, OTHER, type WordAutomaton } from "../model/values.ts";
import { type Arrow, type DiagramNode, trace } from "./diagram.ts";
import { type Attributes, type DotGraph, parseDot } from "./dot-syntax.ts";
import type { Format } from "./format.ts";
import { edgesOf } from "./label-writing.ts";
import { offeringPlain } from "./plain-reading.ts";
import { cite, type ReadFile, type Reading, refusal, warn } from "./reading.ts";
import { Sketch } from "./sketch.ts";
import { fromLatex, isEpsilon, isLatex, withoutEntities, withoutTags } from "./spelling.ts";

const OWN_MARK = "automata-playground";
/** The first release had the same mark, and no ranges. */
const HAS_CLASSES = "// Labels may be ranges.";

function looksLikeDot(text: string): boolean {
  const start = text.slice(0, 100_000).replace(/\/\*[\s\S]*?(?:\*\/|$)|(\/\/|#).*/g, "");
  return /^(?:strict\s+)?(?:di)?graph\b\s*(?:(?:"[^"]*"|[^\s{]+)\s*)?\{/i.test(start.trimStart());
}

const setting = (attributes: Attributes, name: string) => attributes.get(name)?.text.toLowerCase() ?? "";
const isInvisible = (attributes: Attributes) => setting(attributes, "style").includes("invis");

/** The first of these attributes that has a text, as it is drawn. LaTeX, which dot2tex sets, is left alone. */
function textOf(attributes: Attributes, ...names: string[]): string | undefined {
  const given = names.flatMap((name) => attributes.get(name) ?? []);
  const id = given.find((each) => each.text.trim() !== "") ?? given[0];
  if (!id || id.text === "\\N") return undefined;
  if (id.isHtml) return withoutEntities(isEpsilon(`<${id.text}>`) ? "ε" : withoutTags(id.text).trim());
  const escapes = isLatex(id.text) ? /\\(\\)/g : /\\([\\nlr])/g;
  return withoutEntities(id.text.replace(escapes, (_, c) => (c === "\\" ? c : "\n")));
}

function nodeOf(id: string, attributes: Attributes, isOwn: boolean): DiagramNode {
  const shape = setting(attributes, "shape");
  const text = textOf(attributes, "texlbl", "label") ?? withoutEntities(id);
  const style = setting(attributes, "style");
  return {
    text: !isOwn && isLatex(text) ? fromLatex(text) : text,
    isInitial: style.includes("initial"),
    isFinal:
      shape.startsWith("double") || Number(setting(attributes, "peripheries")) >= 2 || style.includes("accepting"),
    isUnseen: id === "" || isInvisible(attributes) || /^(point|none|plain|plaintext)$/.test(shape),
    isSilent: isInvisible(attributes) || shape === "point" || text === id,
  };
}

/** An edge counts in each direction in which it has a head. */
function arrowsOf({ from, to, attributes, line }: DotGraph["edges"][number], reading: Reading): Arrow[] {
  if (isInvisible(attributes)) return [];
  const label = textOf(attributes, "texlbl", "label", "xlabel", "taillabel", "headlabel");
  const dir = setting(attributes, "dir") || "forward";
  const hasHead = (end: string, way: string) => (dir === way || dir === "both") && setting(attributes, end) !== "none";
  const arrows = [
    ...(hasHead("arrowhead", "forward") ? [{ from, to, label, line }] : []),
    ...(hasHead("arrowtail", "back") ? [{ from: to, to: from, label, line }] : []),
  ];
  if (arrows.length === 0 && label?.trim())
    warn(reading, `The edge labelled ${cite(label)} has no arrowhead, so it is no transition.`);
  return arrows;
}

/** OpenFst's fstdraw writes input:output/weight. */
function fstLabel({ label, line }: Arrow, reading: Reading): Meant[] {
  const [, pair = "", weight] = /^(.+?)(?:\/(-?[\d.]+(?:e[-+]?\d+)?))?$/s.exec(String(label ?? "<eps>")) ?? [];
  const half = pair.slice(0, pair.length / 2);
  const input = half && pair === `${half}:${half}` ? half : pair;
  if (input === pair && pair.slice(1, -1).includes(":")) throw refusal("a transducer", line);
  if (weight) warn(reading, "The weights are left out.");
  return [isEpsilon(input) ? [] : input];
}

/** foma writes each symbol with a space after it, 0 for ε, @ for any other symbol, and <a:b> for a pair. */
function fomaLabel({ label, line }: Arrow): Meant[] {
  return [
    ...String(label)
      .replaceAll("\n", "")
      .matchAll(/( |[^ ]+) /gy),
  ].map(([, symbol = ""]) => {
    if (/^<.+>$/.test(symbol) && symbol.slice(2, -2).includes(":")) throw refusal("a transducer", line);
    return symbol === "0" ? [] : symbol === "@" ? OTHER : symbol.replace(/^"([0?])"$/, "$1");
  });
}

function readDot(text: string, reading: Reading): ReadFile {
  const graph = parseDot(text);
  const sketch = new Sketch(reading, setting(graph.attributes, "comment") === OWN_MARK);
  const nodes = new Map([...graph.nodes].map(([id, attributes]) => [id, nodeOf(id, attributes, sketch.isOwn)]));
  const arrows = graph.edges.flatMap((edge) => arrowsOf(edge, reading));
  const where = (test: (attributes: Attributes, id: string) => boolean) =>
    [...graph.nodes].filter(([id, attributes]) => test(attributes, id)).map(([id]) => id);
  const isFromFst = graph.name === "FST";
  const isFromFoma =
    graph.name === "A" && where((a, id) => setting(a, "style") !== "filled" || !/^\d+$/.test(id)).length === 0;
  for (const arrow of isFromFst || isFromFoma ? arrows : [])
    arrow.label = isFromFst ? fstLabel(arrow, reading) : fomaLabel(arrow);
  for (const node of isFromFst ? nodes.values() : []) node.text = node.text?.replace(/\/[-\d.e+]+$/, "");
  if (/b[üu]e?chi/i.test(textOf(graph.attributes, "label") ?? "")) sketch.kind = "buchi";
  if (sketch.kind === "buchi" && !sketch.isOwn) {
    sketch.mode = sketch.mode === "auto" ? "exact" : sketch.mode;
    warn(reading, "This is read as a Büchi automaton. A label that is a formula is taken as one symbol.");
  }

  const names = trace({ nodes, arrows }, sketch);
  if (sketch.initial.size === 0 && !sketch.isOwn && reading.options.initial == null) {
    const called = where((a, id) => /^start$/i.test(nodes.get(id)?.text ?? "") || setting(a, "root") === "true");
    const bold = where((a) => setting(a, "style").includes("bold"));
    const starts = isFromFoma ? ["0"] : called.length > 0 || !isFromFst ? called : bold;
    for (const id of starts) if (names.has(id)) sketch.initial.add(names.get(id) as string);
  }
  return sketch.finish();
}

export const dot: Format = {
  name: "dot",
  toldBy: "`digraph` or `graph` at the start, and a brace",
  fits: looksLikeDot,
  read: offeringPlain(
    readDot,
    (text) => text.includes(`"${OWN_MARK}"`) && !text.includes(HAS_CLASSES) && !text.includes("[^"),
  ),
  megabytes: 5,
};

/** Graphviz gives a meaning to backslashes and to entities, even between quotes. */
const quote = (text: string) =>
  `"${text
    .replace(/&/g, "&amp;")
    .replace(/\\/g, "\\\\")
    .replace(/"/g, "&quot;")
    .replace(/[\n\r]/g, "\\n")}"`;

export function writeDot(a: WordAutomaton): string {
  const final = new Set(a.final);
  const initial = a.initial.map((q) => a.states.indexOf(q));
  const edges = edgesOf(a);
  const lines = [
    `comment="${OWN_MARK}";`,
    ...(edges.some(({ label }) => /–|\[\\s/.test(label)) ? [HAS_CLASSES] : []),
    ...(a.kind === "buchi" ? ['label="Büchi";'] : []),
    "rankdir=LR;",
    "node [shape=circle];",
    ...a.states.map((q, at) => `s${at} [label=${quote(q)}${final.has(q) ? ", shape=doublecircle" : ""}];`),
    ...initial.flatMap((q, at) => [`start${at} [shape=point, style=invis];`, `start${at} -> s${q};`]),
    ...edges.map(({ from, to, label }) => `s${from} -> s${to} [label=${quote(label)}];`),
  ];
  return `digraph {\n${lines.map((line) => `  ${line}\n`).join("")}}\n`;
}
