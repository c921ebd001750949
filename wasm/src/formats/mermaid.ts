/** Mermaid's state diagrams and flowcharts. */
import type { WordAutomaton } from "../model/values.ts";
import { type Diagram, type DiagramNode, trace } from "./diagram.ts";
import type { Format } from "./format.ts";
import { edgesOf } from "./label-writing.ts";
import { Looks, markByLooks } from "./mermaid-looks.ts";
import {
  blanked,
  Cursor,
  cite,
  errorAt,
  type Line,
  linesOf,
  type ReadFile,
  type Reading,
  warn,
  withoutPadding,
} from "./reading.ts";
import { MAX_TRANSITIONS, Sketch, tooManyTransitions } from "./sketch.ts";
import { fromEntity, fromLatex, isLatex, withoutEntities, withoutTags } from "./spelling.ts";

const OWN_MARK = "%% automata-playground";
const HEAD = /^[ \t]*(?:(stateDiagram)(?:-v2)?|(?:flowchart|graph)(?:[ \t]+(?:LR|RL|TB|TD|BT))?)[ \t]*(?:;|$)/m;
const LOOKS =
  /^\s*(?:(?:[dD]irection|classDef|class|style|linkStyle|click|subgraph|hide|scale)\s|acc(?:Title|Descr)|end\s*$)/;
const ID = /(?:[\p{L}\p{N}_′'+*#$!?/,]|[-.](?=[\p{L}\p{N}]))+/uy;

const withoutPreamble = (text: string) => text.replace(/^\s*--- *\n[\s\S]*?\n---|%%.*/g, blanked);

const looksLikeMermaid = (text: string): boolean =>
  HEAD.exec(withoutPreamble(text.slice(0, 10_000)).trimStart())?.index === 0;

/** What is drawn for a text. */
function drawn(text: string): string {
  const bare = text.trim().replace(/^"`?(.*?)`?"$/s, "$1");
  const plain = isLatex(bare) ? fromLatex(bare) : withoutEntities(withoutTags(bare.replaceAll("\\n", "\n")));
  return plain.replace(/#(\w{1,8});/g, (whole, name) => fromEntity(name) ?? whole);
}

function nodeIn({ nodes }: Diagram, id: string, unless: DiagramNode = {}): DiagramNode {
  if (!nodes.has(id)) nodes.set(id, unless);
  return nodes.get(id) as DiagramNode;
}

function stateLine({ text, line }: Line, diagram: Diagram, looks: Looks): void {
  for (const [, id = "", name = ""] of text.matchAll(/(?<![^\s>])([^\s:>]+)::: ?([\w-]+)/g)) looks.add(id, name);
  const statement = text
    .replace(/::: ?[\w-]+/g, "")
    .trim()
    .replace(/(?<=[\w"])(?<![#&]\w{1,8});$/, "");
  if (/^state\b.*\{$|^--$|<<(?:fork|join)>>/.test(statement))
    throw errorAt(line, "Composite and concurrent states are not read.", "unsupported");
  const [, ends = "", label] = /^([^:]*)(?::(.*))?$/.exec(statement) ?? [];
  const [from = "", to = "", extra] = ends.split("-->").map((id) => id.trim());
  if (extra === undefined && [from, to].every((id) => /^\S+$/.test(id))) {
    const [source, target] = [from === "[*]" ? "[start]" : from, to === "[*]" ? "[end]" : to];
    for (const id of [source, target]) nodeIn(diagram, id, { isUnseen: id.startsWith("[") });
    const isMark = from === "[*]" || to === "[*]";
    if (isMark && label?.trim() && !/^\s*(start|end|accept\w*|final|initial)\s*$/i.test(label))
      throw errorAt(line, `An arrow to or from [*] cannot read ${cite(label.trim())}.`, "invalid");
    diagram.arrows.push({
      from: source,
      to: target,
      label: isMark || label === undefined ? undefined : drawn(label),
      line,
    });
    return;
  }
  const named = /^state\s+(?<name>".*")\s+as\s+(?<id>\S+)$/.exec(statement);
  const described = /^(?:state\s+)?(?<id>[^\s:]+)\s*(?:<<choice>>|:(?<name>.*))?$/.exec(statement);
  const { id, name } = (named ?? described)?.groups ?? {};
  if (id === undefined || id.includes("->"))
    throw errorAt(line, "Expected a state, or a transition such as p --> q : a.");
  const node = nodeIn(diagram, id);
  node.text ??= name && drawn(name);
}

const SHAPE = /(\({1,3}\[?|\[{1,2}[(/\\]?|\{{1,2}|>)(\s*"[^"]*"\s*[/\\]?|[^()[\]{}]*)[)\]}]{1,3}/y;
const ARROW = /-{2,9}>|={2,9}>|-?\.{1,9}->|-{3,9}|={3,9}|-?\.{1,9}-|~{3,9}/y;

/** An arrow, which may have its label in the middle: `-- a -->`. */
function linkAt(cursor: Cursor): { back: boolean; between?: string; link?: string } {
  const [start, back] = [cursor.at, cursor.take("<")];
  const plain = cursor.match(ARROW)?.[0];
  const between =
    !plain && cursor.match(/(?:--|==|-\.)(?![-=.>])/y)
      ? (cursor.match(/"[^"]*"(?=\s*[-=.~])/y) ?? cursor.match(/(?:(?!--[->]|==[=>]|-?\.{1,3}-|~~~).)*/y))?.[0]
      : undefined;
  const link = plain ?? (between === undefined ? undefined : cursor.match(ARROW)?.[0]);
  if (!link) cursor.at = start;
  return { back, between, link };
}

function flowNode(cursor: Cursor, diagram: Diagram, looks: Looks): string {
  const id = cursor.match(ID)?.[0];
  if (id === undefined) throw cursor.expected("a node");
  const node = nodeIn(diagram, id, { isUnseen: /^_*(start|begin|init|entry|hidden|invis|end|exit)/i.test(id) });
  const [, shape, inner] = cursor.match(SHAPE) ?? [];
  const text = inner?.replace(/(?<=["\s\w])[/\\]$/, "").trim();
  const settings = cursor.match(/@\{([^}]*)\}/y)?.[1];
  if (shape) Object.assign(node, { text: drawn(text ?? ""), isFinal: shape === "(((" });
  const isRound = shape?.startsWith("((");
  if (shape)
    node.isUnseen = isRound
      ? !text?.replaceAll('"', " ").trim() && text !== '""'
      : node.isUnseen || /^(start)?$/i.test(node.text?.trim() ?? "");
  if (settings) {
    node.isFinal = /dbl-circ|double-circle/.test(settings);
    node.isUnseen = /shape:\s*"?(sm-circ|small-circle|start|f-circ|fr-circ|stop|text)/.test(settings);
    node.text = /label:\s*"([^"]*)"/.exec(settings)?.[1];
  }
  looks.add(id, cursor.match(/:::(\w+(?:-\w+)*)/y)?.[1] ?? "");
  return id;
}

function flowLine({ text, line }: Line, diagram: Diagram, looks: Looks, reading: Reading): void {
  const cursor = new Cursor(text, undefined, line);
  const nodes = () => {
    const ids = [flowNode(cursor, diagram, looks)];
    while (cursor.take("&")) ids.push(flowNode(cursor, diagram, looks));
    return ids;
  };
  while (!cursor.isDone) {
    for (let sources = nodes(); !cursor.isDone && !cursor.take(";"); ) {
      const { back, between, link } = linkAt(cursor);
      if (!link) throw cursor.expected("an arrow such as -->|a|");
      const written = cursor.match(/\|(\s*"[^"]*"\s*|[^|]*)\|/y)?.[1] ?? between;
      const label = written === undefined ? undefined : drawn(written);
      const targets = nodes();
      if (!link.endsWith(">") && label)
        warn(reading, `The link labelled ${cite(label)} has no arrowhead, so it is no transition.`);
      if (diagram.arrows.length + sources.length * targets.length * (back ? 2 : 1) > MAX_TRANSITIONS)
        throw tooManyTransitions(line);
      for (const from of link.endsWith(">") ? sources : [])
        for (const to of targets)
          diagram.arrows.push({ from, to, label, line }, ...(back ? [{ from: to, to: from, label, line }] : []));
      sources = targets;
    }
  }
}

function readMermaid(text: string, reading: Reading): ReadFile {
  const source = withoutPreamble(text);
  const isStateDiagram = !!HEAD.exec(source)?.[1];
  const body = source.replace(HEAD, blanked).replace(/^ *note [^:\n]*\n[\s\S]*?end note|^ *note .*/gm, blanked);
  const diagram: Diagram = { nodes: new Map(), arrows: [] };
  const looks = new Looks();
  for (const line of linesOf(withoutPadding(body))) {
    if (LOOKS.test(line.text)) looks.read(line.text);
    else if (isStateDiagram) stateLine(line, diagram, looks);
    else flowLine(line, diagram, looks, reading);
  }
  const sketch = new Sketch(reading, text.includes(OWN_MARK));
  markByLooks(diagram, looks, sketch.isOwn);
  if (text.includes(`${OWN_MARK}, Büchi`)) sketch.kind = "buchi";
  trace(diagram, sketch);
  return sketch.finish();
}

export const mermaid: Format = {
  name: "mermaid",
  toldBy: "`stateDiagram`, `flowchart` or `graph` as the first line",
  fits: looksLikeMermaid,
  read: readMermaid,
  megabytes: 1,
};

/** Between quotes, Mermaid still reads HTML, Markdown, mathematics and its own entities. */
const quote = (text: string) => `"${text.replace(/[^\p{L}\p{N}, ′–{}()]|^ | $/gu, (c) => `#${c.codePointAt(0)};`)}"`;

/** A flowchart, since a state diagram has no double circles. */
export function writeMermaid(a: WordAutomaton): string {
  const final = new Set(a.final);
  const lines = [
    `${OWN_MARK}${a.kind === "buchi" ? ", Büchi" : ""}`,
    "classDef hidden display: none",
    ...a.states.map((q, at) => (final.has(q) ? `s${at}(((${quote(q)})))` : `s${at}((${quote(q)}))`)),
    ...a.initial.map((q, at) => `start${at}:::hidden --> s${a.states.indexOf(q)}`),
    ...edgesOf(a).map(({ from, to, label }) => `s${from} -->|${quote(label)}| s${to}`),
  ];
  return `flowchart LR\n${lines.map((line) => `  ${line}\n`).join("")}`;
}
