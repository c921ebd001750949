/** Reads JFLAP's finite automata and expressions, from version 4 to version 8. */
import { AutomataError, type Options, type Warning } from "../requests.ts";
import { characters, freshName, type Label, labelOf, type Positions, type WordAutomaton } from "../values.ts";
import { cite, isEpsilon, type ReadFile, readingOption, warnOnce } from "./reading.ts";
import { parseXml, type XmlElement } from "./xml.ts";

const NOT_FINITE: [RegExp, string][] = [
  [/^(pda|pushdown)/, "a pushdown automaton"],
  [/turing/, "a Turing machine"],
  [/^mealy/, "a Mealy machine, which is a transducer"],
  [/^moore/, "a Moore machine, which is a transducer"],
  [/grammar/, "a grammar"],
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

function range(low: string, high: string): string[] {
  const first = low.charCodeAt(0);
  return Array.from({ length: Math.min(1000, Math.max(0, high.charCodeAt(0) - first + 1)) }, (_, at) =>
    String.fromCharCode(first + at),
  );
}

/** The labels of one transition. JFLAP reads a string letter for letter, but for a range such as [0-9]. */
function labelsOf(read: string, asLists: boolean, warnings: Warning[]): Label[] {
  const text = /\n/.test(read) ? read.trim() : read;
  if (/^\[.-.\]$/.test(text)) return range(text.charAt(1), text.charAt(3));
  const ranges = /^\[(.-.)+\]$/.test(text)
    ? text.slice(1, -1).match(/.../g)
    : /^.\.\..$/.test(text)
      ? [`${text[0]}-${text[3]}`]
      : null;
  const items = text.split(",").map((item) => item.trim());
  const isList = items.length > 1 && items.every((item) => item !== "");
  if (!ranges && !isList && !isEpsilon(text)) return [labelOf(characters(text))];
  if (asLists)
    return ranges
      ? ranges.flatMap((r) => range(r.charAt(0), r.charAt(2)))
      : items.map((item) => (isEpsilon(item) ? [] : labelOf(characters(item))));
  const meant = ranges ? "a range" : isList ? "a list of symbols" : "the empty word";
  const taken = isEpsilon(text) ? "an ordinary letter" : `a string of ${characters(text).length} characters`;
  if (warnings.length < 4)
    warnOnce(warnings, {
      message: `JFLAP reads ${cite(text)} as ${taken}, and so it is read here. Its author may have meant ${meant}.`,
      alternative: { labels: "lists" },
    });
  return [labelOf(characters(text))];
}

function readAutomaton(
  [states, transitions]: [RawState[], RawTransition[]],
  options: Options,
  warnings: Warning[],
): ReadFile {
  const value: WordAutomaton = { kind: "word", states: [], initial: [], final: [], transitions: [] };
  const positions: Positions = [];
  const names = new Map<string | undefined, string>();
  const taken = new Set<string>();
  for (const state of states) {
    const wanted = state.name?.trim() || `q${state.id}`;
    const name = freshName(wanted, taken);
    if (name !== wanted)
      warnOnce(warnings, { message: `Several states are called ${cite(wanted)}. The later ones get a prime.` });
    if (names.has(state.id))
      throw new AutomataError("invalid", `Two states have the id ${cite(state.id)}.`, { line: state.point?.line });
    taken.add(name);
    names.set(state.id, name);
    value.states.push(name);
    if (state.initial) value.initial.push(name);
    if (state.final) value.final.push(name);
    const [x = Number.NaN, y = Number.NaN] = ["x", "y"].map((axis) =>
      Number.parseFloat(state.point?.field(axis) ?? ""),
    );
    if (Number.isFinite(x + y)) positions.push([name, [x, y]]);
  }
  const asLists = readingOption(options, "labels") === "lists";
  for (const { from, to, read, line } of transitions) {
    const [source, target] = [from, to].map((id) => {
      const name = names.get(id);
      if (name === undefined)
        throw new AutomataError(
          "invalid",
          `This transition refers to the state with id ${cite(id ?? "")}, and there is none.`,
          { line, column: 1 },
        );
      return name;
    }) as [string, string];
    for (const label of labelsOf(read, asLists, warnings)) value.transitions.push([source, label, target]);
  }
  if (value.initial.length === 0 && states.length > 0)
    warnings.push({ message: "No state is initial in this file, so nothing is accepted until one is marked." });
  const areApart = new Set(positions.map(([, at]) => String(at))).size === states.length;
  return { input: { value }, positions: areApart && states.length > 0 ? positions : undefined };
}

/** JFLAP's notation is the textbook's, with ! for ε and every other sign a letter. */
function readExpression(text: string, options: Options, warnings: Warning[]): ReadFile {
  const barIsUnion = readingOption(options, "bar") === "union";
  if (text.includes("|") && !barIsUnion)
    warnings.push({
      message: "JFLAP reads “|” as a letter, and so it is read here. Its author may have meant union.",
      alternative: { bar: "union" },
    });
  const translate = (c: string) =>
    c === "!" ? "ε" : c === "|" && barIsUnion ? "+" : /[[\]{}?|^,\\"]/.test(c) ? `\\${c}` : c;
  return { input: { expression: [...text].map(translate).join("") || "ε", options: { notation: "textbook" } } };
}

export function readJflap(text: string, options: Options, warnings: Warning[]): ReadFile {
  const root = parseXml(text);
  if (root.name !== "structure")
    throw new AutomataError(
      "unsupported",
      `This is XML, but not from JFLAP: its root is ${cite(root.name)}, not “structure”.`,
    );
  const classic = root.field("type");
  if (classic === "fa") return readAutomaton(readClassic(root), options, warnings);
  if (classic === "re") return readExpression(root.field("expression") ?? "", options, warnings);
  if (typed(root, "fsa")) return readAutomaton(readVersion8(root), options, warnings);
  if (typed(root, "regex")) return readExpression(named(root, "exp")[0]?.text.trim() ?? "", options, warnings);
  const types = [classic ?? "", ...named(root, "structure").map((element) => element.attributes.type ?? "")];
  const what =
    NOT_FINITE.find(([pattern]) => types.some((type) => pattern.test(type.toLowerCase())))?.[1] ??
    `a structure of the type ${cite(types.find(Boolean) ?? "")}`;
  throw new AutomataError(
    "unsupported",
    `This JFLAP file holds ${what}. Only finite automata and expressions are read.`,
  );
}
