/** An automaton in JSON as other programs and courses have it: the keys vary, and so do the transitions. */
import { AutomataError, failureOf } from "../model/requests.ts";
import { isRecord, labelOf, type Meant } from "../model/values.ts";
import { cite, errorAt, meansEpsilon, type ReadFile, type Reading, refusal, warn } from "./reading.ts";
import { Sketch } from "./sketch.ts";
import { isEpsilon } from "./spelling.ts";

/** Keys are compared in small letters, without their underscores. */
const PARTS = {
  states: /^(?:states|q|k|nodes)$/,
  symbols: /^(?:(?:input)?(?:alphabet|symbols)|sigma|σ|letters|inputs)$/,
  initial: /^(?:(?:initial|start|starting|init)(?:states?)?|q0|s0?|i)$/,
  final: /^(?:(?:final|accept|accepting|accepted|end|terminal|acceptance)(?:s|states?)?|f)$/,
  transitions: /^(?:transitions?(?:function|func|table|map)?|delta|δ|edges|trans)$/,
  remarks:
    /^(?:name|title|id|type|description|comments?|allowpartial|positions|(?:dead|trap|sink|rejecting)(?:states?)?)$/,
};

/** The headers of courses in German, Spanish, Portuguese, French, Italian, Russian and Chinese. */
const ABROAD = {
  states: "zustände zustandsmenge estados états stati состояния 状态 状态集",
  symbols: "eingabealphabet alfabeto алфавит 字母表",
  initial:
    "startzustand anfangszustand estadoinicial étatinitial étatsinitiaux statoiniziale начальноесостояние 初始状态",
  final: `endzustand endzustände akzeptierendezustände estadofinal estadosfinales estadosfinais estadosdeaceptación
    étatfinal étatsfinaux étatsacceptants statofinale statifinali конечноесостояние конечныесостояния 接受状态 终止状态`,
  transitions: "übergänge transiciones transições transizioni переходы 转移函数",
};
const TRANSLATED = new Map(
  Object.entries(ABROAD).flatMap(([part, words]) => words.split(/\s+/).map((word) => [word, part] as const)),
);

function plainKey(key: string): string {
  const plain = key.toLowerCase().replace(/[-_ ]/g, "");
  return TRANSLATED.get(plain) ?? plain;
}

/** The part of an automaton that a key or a header names. */
export const partNamed = (key: string): keyof typeof PARTS | undefined =>
  (Object.keys(PARTS) as (keyof typeof PARTS)[]).find((part) => PARTS[part].test(plainKey(key)));

const ENDS = {
  from: /^(?:(?:from|source|src|start|current|origin)(?:state)?|state)$/,
  label: /^(?:symbols?|labels?|inputs?|read|on|letter|char|character|event|inputsymbol)$/,
  to: /^(?:to|target|dst|dest|destination|end|next)(?:s|states?)?$/,
};

const STATE = {
  name: /^(?:name|id|state)$/,
  initial: /^(?:is)?(?:initial|start|starting)(?:state)?$/,
  final: /^(?:is)?(?:final|accept|accepting)(?:state)?$/,
  remarks: /^(?:label|x|y|position|description|comment)$/,
};
const MAY_BE_EPSILON = /^(?:[#_$eE&-]|null|none|nil|empty)$/i;

const invalid = (message: string) => new AutomataError("invalid", message);

/** The entries of an object by the parts that they give, and the keys that give none. */
function sorted<Part extends string>(object: Record<string, unknown>, parts: Record<Part, RegExp>) {
  const found: Partial<Record<Part, unknown>> = {};
  const unknown: string[] = [];
  for (const [key, value] of Object.entries(object)) {
    const plain = plainKey(key);
    if (/stack|^push$|^pop$/.test(plain)) throw refusal("a pushdown automaton");
    if (/tape|blank|^move$|^write$/.test(plain)) throw refusal("a Turing machine");
    if (/^output/.test(plain)) throw refusal("a transducer");
    const part = (Object.keys(parts) as Part[]).find((each) => parts[each].test(plain));
    if (part && part !== "remarks" && part in found)
      throw invalid(`The key ${cite(key)} gives again what another has.`);
    if (part) found[part] = value;
    else unknown.push(key);
  }
  return { found, unknown };
}

function namesIn(value: unknown, where: string): string[] {
  return [value ?? []].flat().map((item) => {
    if (typeof item === "string" || Number.isInteger(item)) return String(item);
    throw invalid(`Expected a name in ${where}, but found ${cite(JSON.stringify(item))}.`);
  });
}

type Triple = [from: unknown, label: unknown, to: unknown];

/** Triples, objects, a map of maps, or a map from "state,symbol". */
function triplesIn(transitions: unknown, reading: Reading): Triple[] {
  if (Array.isArray(transitions)) {
    return transitions.map((item, at): Triple => {
      if (Array.isArray(item) && item.length === 3) return item as Triple;
      const { found, unknown } = sorted(isRecord(item) ? item : {}, ENDS);
      if (Object.keys(found).length < 3)
        throw invalid(`Transition ${at + 1} should have a source, a symbol and a target.`);
      if (unknown[0]) warn(reading, `The key ${cite(unknown[0])} of a transition is not known, and is passed over.`);
      return [found.from, found.label, found.to];
    });
  }
  if (!isRecord(transitions)) throw invalid("Expected the transitions, as a list or a map.");
  return Object.entries(transitions).flatMap(([key, row]): Triple[] => {
    if (isRecord(row)) return Object.entries(row).map(([label, to]) => [key, label, to]);
    const pair = key.replace(/^\(|\)$/g, "");
    const comma = pair.lastIndexOf(",");
    const [from, label] = [pair.slice(0, comma), pair.slice(comma + 1)].map((part) =>
      part.trim().replace(/^'|'$/g, ""),
    );
    if (comma < 1) throw invalid(`Expected a map from symbols to targets under ${cite(key)}.`);
    return [[from, label, row]];
  });
}

type Parts = Partial<Record<keyof typeof PARTS, unknown>>;

/** States may be objects with their own flags. */
function withPlainStates(found: Parts, reading: Reading): Parts {
  if (!Array.isArray(found.states) || !found.states.some(isRecord)) return found;
  const states = found.states.map((state) => {
    const { found: own, unknown } = sorted(isRecord(state) ? state : { name: state }, STATE);
    if (unknown[0]) warn(reading, `The key ${cite(unknown[0])} of a state is not known, and is passed over.`);
    if (own.name === undefined) throw invalid("A state that is an object needs a “name” or an “id”.");
    if ([own.initial, own.final].some((flag) => flag != null && ![true, false, 0, 1].includes(flag as boolean)))
      throw invalid(`The flags of the state ${cite(String(own.name))} should be true or false.`);
    return own;
  });
  const marked = (part: "initial" | "final") =>
    [found[part] ?? [], states.filter((state) => state[part]).map(({ name }) => name)].flat();
  return { ...found, states: states.map(({ name }) => name), initial: marked("initial"), final: marked("final") };
}

/** A row for each state with a target for each symbol, unless the rows are triples that name those symbols. */
function fromMatrix(rows: unknown, states: string[], symbols: string[]): Triple[] | undefined {
  const isRow = (row: unknown) => Array.isArray(row) && row.length === symbols.length;
  if (!Array.isArray(rows) || rows.length === 0 || !rows.every(isRow)) return undefined;
  const namesSymbol = (row: unknown[]) => row.slice(1).some((item) => symbols.includes(String(item)));
  if ((symbols.length === 3 && rows.some(namesSymbol)) || (states.length > 0 && states.length !== rows.length))
    return undefined;
  return rows.flatMap((row, at) => symbols.map((symbol, column): Triple => [states[at] ?? at, symbol, row[column]]));
}

/** Holds the names of states to their list, if there is one. "p,q" is two states if both are known and it is not. */
function stateReader(declared: Set<string>, known: Set<string>) {
  return (value: unknown, where: string): string[] =>
    namesIn(value, where).flatMap((name) => {
      const parts = name.replace(/^\{(.*)\}$/, "$1").split(",");
      const areKnown = parts.length > 1 && parts.some((part) => known.has(part.trim()));
      const names = !known.has(name) && areKnown ? parts.map((part) => part.trim()) : [name];
      const stranger = names.find((each) => declared.size > 0 && !declared.has(each));
      if (stranger !== undefined) throw invalid(`${cite(stranger)}, in ${where}, is not among the states.`);
      return names;
    });
}

/** Holds a label to the alphabet, if there is one. */
function labelReader(sketch: Sketch) {
  const declared = new Set(sketch.symbols);
  return (text: string): Meant[] => {
    if (text === "" || declared.has(text)) return [text || []];
    if (declared.size === 0) return sketch.label(text);
    if (MAY_BE_EPSILON.test(text)) return [meansEpsilon(sketch.reading, text, true) ? [] : text];
    const meant = sketch.label(text);
    const stranger = meant.find((each) => typeof each === "string" && !declared.has(each));
    if (stranger) warn(sketch.reading, `${cite(String(stranger))} is not in the alphabet, and is added to it.`);
    return meant;
  };
}

/** `lines` has the line of each transition, if they were typed. */
export function readFiveTuple(object: Record<string, unknown>, reading: Reading, lines: number[] = []): ReadFile {
  const [only, ...others] = Object.entries(object);
  if (only && others.length === 0 && /^(?:[dn]fa|fsm|fsa)$/i.test(only[0]) && isRecord(only[1]))
    return readFiveTuple(only[1], reading);
  const { found: given, unknown } = sorted(object, PARTS);
  const found = withPlainStates(given, reading);
  const missing = (["transitions", "initial", "final"] as const).find((part) => !(part in found));
  if (missing === "transitions" || (missing && unknown.length > 0)) {
    const keys = unknown.length > 0 ? ` These keys are not known: ${unknown.slice(0, 6).map(cite).join(", ")}.` : "";
    throw invalid(`This JSON has no key for the ${missing === "transitions" ? missing : `${missing} states`}.${keys}`);
  }
  if (unknown[0]) warn(reading, `The key ${cite(unknown[0])} is not known, and is passed over.`);

  const sketch = new Sketch(reading);
  for (const part of ["states", "symbols"] as const) {
    const isRow = part === "symbols" && typeof found[part] === "string";
    const names = isRow ? [...String(found[part]).replace(/[\s,]/g, "")] : namesIn(found[part], `the ${part}`);
    for (const name of names) if (part !== "symbols" || (name && !isEpsilon(name))) sketch[part].add(name);
  }
  sketch.close();
  const triples =
    fromMatrix(found.transitions, [...sketch.states], [...sketch.symbols]) ?? triplesIn(found.transitions, reading);
  const sources = [...sketch.states, ...triples.map(([from]) => String(from))];
  const known = new Set([...sources, ...[found.initial ?? [], found.final ?? []].flat().map(String)]);
  const isAction = (to: unknown) =>
    Array.isArray(to) && to.length === 3 && /^[LRSN]$/.test(to[2]) && !known.has(to[2]) && !known.has(to[1]);
  if (triples.some(([, , to]) => isAction(to))) throw refusal("a Turing machine");
  const areStates = (place: 1 | 2) => triples.every((t) => [t[place]].flat().every((name) => known.has(String(name))));
  const hasLabelsLast =
    reading.options.labelAt !== "last" && Array.isArray(found.transitions) && areStates(1) && !areStates(2);
  if (hasLabelsLast) warn(reading, "The triples are read as source, target and symbol.");
  const listed = new Set(sketch.states);
  const statesIn = stateReader(listed, known);
  const labelsIn = labelReader(sketch);
  const add = ([source, second, third]: Triple) => {
    const [label, targets] = hasLabelsLast ? [third, second] : [second, third];
    const texts = namesIn(label, "a label");
    const meant = texts.flatMap(labelsIn);
    const isBlock = texts.length > 1 && reading.options.labels !== "lists";
    if (isBlock)
      warn(reading, "A label that is an array is read as a block. It could be a choice.", { labels: "lists" });
    for (const from of statesIn(source, "a transition"))
      for (const to of statesIn(targets, "a transition"))
        sketch.add(from, isBlock || texts.length === 0 ? [labelOf(texts)] : meant, to);
  };
  for (const [at, triple] of triples.entries()) {
    try {
      add(triple);
    } catch (error) {
      throw lines[at] ? errorAt(lines[at], failureOf(error).message, failureOf(error).code) : error;
    }
  }
  const endsIn = stateReader(listed, sketch.states);
  for (const part of ["initial", "final"] as const)
    for (const name of endsIn(found[part], `the ${part} states`)) sketch[part].add(name);
  return sketch.finish();
}
