/** The JSON that two simulators on the web save, with their positions: Automatarium's and Automaton Simulator's. */
import { isRecord, type Meant } from "../model/values.ts";
import { type Diagram, spread, trace } from "./diagram.ts";
import { cite, errorAt, type ReadFile, type Reading, refusal, warn } from "./reading.ts";
import { Sketch } from "./sketch.ts";

type Json = Record<string, unknown>;

const recordIn = (value: unknown): Json => (isRecord(value) ? value : {});

function refuseMachines(type: unknown): void {
  if (type === "PDA" || type === "TM") throw refusal(type === "PDA" ? "a pushdown automaton" : "a Turing machine");
}

function finished(diagram: Diagram, sketch: Sketch): ReadFile {
  const stray = diagram.arrows.flatMap(({ from, to }) => [from, to]).find((id) => !diagram.nodes.has(id));
  if (stray !== undefined)
    throw errorAt(undefined, `A transition has the state ${cite(stray)}, and there is none.`, "invalid");
  trace(diagram, sketch);
  spread(sketch);
  return sketch.finish();
}

/** The order of Automatarium's ranges. */
const ORDER = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

const lettersIn = (read: string) => [
  ...read
    .replace(/\[(\w)-(\w)\]/g, (_, low, high) => ORDER.slice(ORDER.indexOf(low), ORDER.indexOf(high) + 1))
    .replace(/\s/g, ""),
];

/** Automatarium reads any one of the characters and ranges, or after a ! any other. */
function labelsOf(read: string, sketch: Sketch): Meant[] | string {
  if (read.trim() === "") return [[]];
  if (sketch.mode === "lists") return read;
  if (read.length > 1 && read.startsWith("!") && sketch.mode !== "literal")
    return [
      { except: lettersIn(read.slice(1).replace(/^\((.+)\)$/, (_, inner) => inner.replaceAll("&", ""))), isOpen: true },
    ];
  if (/.[,|].|[ελ]/.test(read) && sketch.mode === "auto") {
    const message = `Automatarium reads each character of ${cite(read)} as a symbol, and so it is read here.`;
    warn(sketch.reading, `${message} Its author may have meant otherwise.`, { labels: "lists" });
  }
  return lettersIn(read);
}

export const isAutomatarium = (json: Json): boolean =>
  Array.isArray(json.states) &&
  Array.isArray(json.transitions) &&
  "initialState" in json &&
  ("projectType" in json || "statePrefix" in recordIn(json.config));

export function readAutomatarium(json: Json, reading: Reading): ReadFile {
  const { type, statePrefix = "q" } = recordIn(json.config);
  refuseMachines(json.projectType ?? type);
  const sketch = new Sketch(reading);
  const diagram: Diagram = { nodes: new Map(), arrows: [] };
  const idOf = (id: unknown) => `${statePrefix}${id}`;
  for (const { id, name, x, y, isFinal } of (json.states as unknown[]).map(recordIn)) {
    const at: [number, number] = [Number(x), Number(y)];
    diagram.nodes.set(idOf(id), {
      text: String(name ?? ""),
      isInitial: id === json.initialState,
      isFinal: !!isFinal,
      at,
    });
  }
  for (const { from, to, read } of (json.transitions as unknown[]).map(recordIn)) {
    if (typeof read !== "string") throw errorAt(undefined, "Each transition needs a text under “read”.", "invalid");
    diagram.arrows.push({ from: idOf(from), to: idOf(to), label: labelsOf(read, sketch) });
  }
  return finished(diagram, sketch);
}

const machineIn = (json: Json) => json[String(json.type).toLowerCase()];

export const isSimulator = (json: Json): boolean =>
  ["DFA", "NFA", "PDA"].includes(String(json.type)) && "startState" in recordIn(machineIn(json));

/** Its start state may have no place of its own, and then stands to the left of the others. */
export function readSimulator(json: Json, reading: Reading): ReadFile {
  refuseMachines(json.type);
  const { transitions, startState, acceptStates } = recordIn(machineIn(json));
  const final = new Set([acceptStates ?? []].flat().map(String));
  const arrows = Object.entries(recordIn(transitions)).flatMap(([from, row]) =>
    Object.entries(recordIn(row)).flatMap(([symbol, targets]) =>
      [targets ?? []].flat().map((to) => ({ from, to: String(to), label: [symbol || []] })),
    ),
  );
  const looks = new Map(Object.entries(recordIn(json.states)).map(([id, look]) => [id, recordIn(look)]));
  const places = [...looks.values()].map(({ left, top }): [number, number] => [Number(left), Number(top)]);
  const [left, top] = places.filter(([x, y]) => Number.isFinite(x + y)).sort((p, q) => p[0] - q[0])[0] ?? [0, 0];
  const diagram: Diagram = { nodes: new Map(), arrows };
  for (const id of [String(startState), ...looks.keys(), ...final, ...arrows.flatMap(({ from, to }) => [from, to])]) {
    const isInitial = id === String(startState);
    const { displayId = "", left: x = isInitial ? left - 140 : Number.NaN, top: y = top } = looks.get(id) ?? {};
    diagram.nodes.set(id, { text: String(displayId), isInitial, isFinal: final.has(id), at: [Number(x), Number(y)] });
  }
  return finished(diagram, new Sketch(reading));
}
