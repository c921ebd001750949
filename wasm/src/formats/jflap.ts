/** Reads JFLAP's finite automata, expressions and regular grammars, from version 4 to version 8. */
import { AutomataError } from "../model/requests.ts";
import { characters, freshName, type Label, labelOf, type Meant } from "../model/values.ts";
import { range } from "./classes.ts";
import type { Format } from "./format.ts";
import { quote } from "./names.ts";
import { cite, errorAt, type ReadFile, type Reading, refusal, warn } from "./reading.ts";
import { Sketch } from "./sketch.ts";
import { parseXml, type XmlElement } from "./xml.ts";

const NOT_FINITE: [RegExp, string][] = [
  [/^(pda|pushdown)/, "a pushdown automaton"],
  [/turing/, "a Turing machine"],
  [/^mealy/, "a Mealy machine, which is a transducer"],
  [/^moore/, "a Moore machine, which is a transducer"],
  [/l-?system/, "an L-system"],
  [/pumping/, "a game on the pumping lemma"],
];

interface RawState {
  id: string;
  name?: string;
  initial: boolean;
  final: boolean;
  point?: XmlElement;
}

interface RawTransition {
  from?: string;
  to?: string;
  read: string;
  line: number;
}

const named = (root: XmlElement, name: string) => root.all((element) => element.name === name);
const typed = (root: XmlElement, type: string) => root.all((element) => element.attributes.type === type)[0];

function readClassic(root: XmlElement): [RawState[], RawTransition[]] {
  const states = named(root, "state").map((state) => ({
    id: state.attributes.id?.trim() ?? "",
    name: state.attributes.name,
    initial: !!state.child("initial"),
    final: !!state.child("final"),
    point: state,
  }));
  return [
    states,
    named(root, "transition").map((t) => ({
      from: t.field("from"),
      to: t.field("to"),
      read: t.child("read")?.text ?? "",
      line: t.line,
    })),
  ];
}

function readVersion8(root: XmlElement): [RawState[], RawTransition[]] {
  const listed = (type: string) => typed(root, type)?.children ?? [];
  const ids = (type: string) => new Set(listed(type).map((state) => state.field("id")));
  const [initial, final] = [ids("start_state"), ids("final_states")];
  const points = new Map(named(root, "state_point").map((entry) => [entry.field("state"), entry.child("point")]));
  const states = listed("state_set").map((state) => {
    const id = state.field("id") ?? "";
    return { id, name: state.field("name"), initial: initial.has(id), final: final.has(id), point: points.get(id) };
  });
  const end = (t: XmlElement, side: string) => t.child(side)?.field("id");
  return [
    states.sort((x, y) => Number(x.id) - Number(y.id)),
    named(root, "fsa_trans").map((t) => ({
      from: end(t, "from"),
      to: end(t, "to"),
      read: t.child("input")?.text ?? "",
      line: t.line,
    })),
  ];
}

/** As JFLAP reads a label: letter for letter, unless it has a "[", which begins a range whatever else follows. */
function asJflapReads(text: string): Label[] {
  const open = text.indexOf("[");
  const [low, high] = [text[open + 1], text[open + 3]];
  if (open < 0 || low === undefined || high === undefined) return [labelOf(characters(text))];
  return low <= high && !/[\uD800-\uDFFF]/.test(low + high) ? range(low, high) : [];
}

/** As its author may have meant it. A string is a block here, as it is in JFLAP. */
function asMeant(text: string, reading: Reading): Meant[] {
  if (text.trim() === "" || text === "!") return [[]];
  if (characters(text).length < 2 && !/\P{ASCII}/u.test(text)) return asJflapReads(text);
  try {
    const { meant } = reading.labelsIn(text, "lists");
    return meant.length === 0
      ? asJflapReads(text)
      : meant.map((each) => (typeof each === "string" ? labelOf(characters(each)) : each));
  } catch {
    return asJflapReads(text);
  }
}

function labelsOf(read: string, reading: Reading): Meant[] {
  const text = /\n/.test(read) ? read.trim() : read;
  const [own, meant] = [asJflapReads(text), asMeant(text, reading)];
  if (reading.options.labels === "lists") return meant;
  if (reading.options.labels === "literal") return own;
  if (JSON.stringify(own) === JSON.stringify(meant)) {
    if (/[\w)][*+?]$|[\w)]\*[\w(]/.test(text))
      warn(reading, `JFLAP reads ${cite(text)} letter for letter, not as an expression, and so it is read here.`);
    return own;
  }
  const [only] = own;
  const letters = typeof only === "string" ? "an ordinary letter" : `a string of ${only?.length} characters`;
  const taken = only === undefined ? "an empty range" : own.length > 1 ? `the range ${only}–${own.at(-1)}` : letters;
  warn(reading, `JFLAP reads ${cite(text)} as ${taken}, and so it is read here. Its author may have meant otherwise.`, {
    labels: "lists",
  });
  return own;
}

function readAutomaton([states, transitions]: [RawState[], RawTransition[]], reading: Reading): ReadFile {
  const sketch = new Sketch(reading);
  const names = new Map<string | undefined, string>();
  for (const state of states) {
    const wanted = state.name?.trim() || `q${state.id}`;
    const name = freshName(wanted, sketch.states);
    if (name !== wanted) warn(reading, `Several states are called ${cite(wanted)}. The later ones get a prime.`);
    if (names.has(state.id)) throw errorAt(state.point?.line, `Two states have the id ${cite(state.id)}.`, "invalid");
    names.set(state.id, name);
    sketch.states.add(name);
    if (state.initial) sketch.initial.add(name);
    if (state.final) sketch.final.add(name);
    const [x = Number.NaN, y = Number.NaN] = ["x", "y"].map((axis) =>
      Number.parseFloat(state.point?.field(axis) ?? ""),
    );
    if (Number.isFinite(x + y)) sketch.positions.push([name, [x, y]]);
  }
  const labels = new Map<string, Meant[]>();
  for (const { from, to, read, line } of transitions) {
    const [source, target] = [from, to].map((id) => {
      if (names.has(id)) return names.get(id);
      throw errorAt(
        line,
        `This transition refers to the state with id ${cite(id ?? "")}, and there is none.`,
        "invalid",
      );
    }) as [string, string];
    if (!labels.has(read)) labels.set(read, labelsOf(read, reading));
    sketch.add(source, labels.get(read) as Meant[], target);
  }
  return sketch.finish();
}

/** JFLAP's notation is the textbook's, with ! for ε and every other sign a letter. */
function readExpression(text: string, reading: Reading): ReadFile {
  const [foreign] = /[?[{^]/.exec(text) ?? [];
  if (foreign && reading.options.labels === "lists")
    return { input: { expression: text.replaceAll("!", "ε"), options: { notation: "auto" } } };
  if (foreign && reading.options.labels !== "literal")
    warn(reading, `JFLAP reads ${cite(foreign)} as a letter, and so it is read here. It could be a sign.`, {
      labels: "lists",
    });
  const barIsUnion = reading.options.bar === "union";
  if (text.includes("|") && !barIsUnion)
    warn(reading, "JFLAP reads “|” as a letter, and so it is read here. Its author may have meant union.", {
      bar: "union",
    });
  const translate = (c: string) =>
    c === "!" ? "ε" : c === "|" && barIsUnion ? "+" : /[[\]{}?|^,\\"]/.test(c) ? `\\${c}` : c;
  return { input: { expression: [...text].map(translate).join("") || "ε", options: { notation: "textbook" } } };
}

/** A capital is a variable, and every other character a terminal. Each rule goes to the core on its own line. */
function readGrammar(root: XmlElement, reading: Reading): ReadFile {
  const symbol = (c: string) => {
    if (/\p{Lu}/u.test(c)) return `<${c}>`;
    if (!/[|ελ ]/.test(c)) return quote(c);
    if (reading.options.labels === "lists") return c;
    warn(reading, `JFLAP reads ${cite(c)} as a terminal, and so it is read here.`, { labels: "lists" });
    return quote(c);
  };
  const side = (rule: XmlElement, name: string) =>
    characters(rule.child(name)?.text.replace(/\s+/g, (blank) => (blank.includes("\n") ? "" : blank)) ?? "")
      .map(symbol)
      .join(" ");
  const lines: string[] = [];
  for (const rule of named(root, "production")) {
    if (!rule.child("left"))
      throw errorAt(rule.line, "Only the grammars of JFLAP 7 and before are read.", "unsupported");
    lines[Math.max(lines.length, rule.line - 1)] = `${side(rule, "left")} -> ${side(rule, "right")}`;
  }
  return { input: { text: Array.from(lines, (line) => line ?? "").join("\n"), options: { format: "grammar" } } };
}

function readJflap(text: string, reading: Reading): ReadFile {
  const root = parseXml(text);
  if (root.name !== "structure")
    throw new AutomataError(
      "unsupported",
      `This is XML, but not from JFLAP: its root is ${cite(root.name)}, not “structure”.`,
    );
  const classic = root.field("type");
  if (classic === "fa") return readAutomaton(readClassic(root), reading);
  if (classic === "re") return readExpression(root.field("expression") ?? "", reading);
  if (classic === "grammar") return readGrammar(root, reading);
  if (typed(root, "fsa")) return readAutomaton(readVersion8(root), reading);
  if (typed(root, "regex")) return readExpression(named(root, "exp")[0]?.text.trim() ?? "", reading);
  const types = [classic ?? "", ...named(root, "structure").map((element) => element.attributes.type ?? "")];
  const known = NOT_FINITE.find(([pattern]) => types.some((type) => pattern.test(type.toLowerCase())));
  throw refusal(`a JFLAP file with ${known?.[1] ?? `a structure of the type ${cite(types.find(Boolean) ?? "")}`}`);
}

export const jflap: Format = {
  name: "jflap",
  toldBy: "XML",
  fits: (_, start) => /^<(?:\?xml|!--|!DOCTYPE|structure|(\w+)[\s>][\s\S]*<\/\1>\s*$)/.test(start),
  read: readJflap,
};
