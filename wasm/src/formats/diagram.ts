/** From a drawing in DOT, Mermaid or TikZ to the automaton that it shows. */
import { freshName, groupBy, type Meant } from "../model/values.ts";
import { cite, warn } from "./reading.ts";
import type { Sketch } from "./sketch.ts";

export interface DiagramNode {
  /** The text that is drawn in it. */
  text?: string;
  isInitial?: boolean;
  isFinal?: boolean;
  /** It has no outline, or is a point. Unless labelled arrows touch it, it then only holds an arrow. */
  isUnseen?: boolean;
  /** Its text is not drawn, or is only its id. */
  isSilent?: boolean;
  at?: [x: number, y: number];
}

export interface Arrow {
  from: string;
  to: string;
  /** As it was written, or as it is meant. */
  label?: string | Meant[];
  line?: number;
}

export interface Diagram {
  nodes: Map<string, DiagramNode>;
  arrows: Arrow[];
}

/** What is written at the arrow into an initial state, and at the one out of a final state. */
export const START = /^(?:start|begin|init|initial|entry|in[ií]cio|inizio|début|départ|anfang|начало|开始)$/i;
export const END = /^(?:end|accept|accepting|final)$/i;

/** Our states are larger than most, so a picture is spread until they are this many pixels apart. */
const LEAST_APART = 115;

/** The nodes that only hold an arrow into a state, or out of one. */
function helpersOf({ nodes, arrows }: Diagram): Set<string> {
  const [leaving, entering] = [groupBy(arrows, ({ from }) => from), groupBy(arrows, ({ to }) => to)];
  const says = (word: RegExp) => (arrow: Arrow) => typeof arrow.label === "string" && word.test(arrow.label.trim());
  const isBare = (word: RegExp) => (arrow: Arrow) =>
    arrow.label === undefined || says(/^$/)(arrow) || says(word)(arrow);
  const helpers = [...nodes].filter(([id, { isUnseen, isInitial, isFinal }]) => {
    const [out = [], into = []] = [leaving.get(id), entering.get(id)];
    if (isInitial || isFinal || (out.length > 0 && into.length > 0)) return false;
    if (isUnseen) return out.every(isBare(START)) && into.every(isBare(END));
    return out.length > 0 && out.every(says(/^start$/i));
  });
  return new Set(helpers.map(([id]) => id));
}

/**
 * An arrow between a helper and a state marks the state. But it is a remark if the helper says something else, or if
 * the picture has another way to mark initial states. A remark counts only where nothing else does.
 */
function mark(part: "initial" | "final", ends: [helper: DiagramNode, state: string][], sketch: Sketch): void {
  const marked = sketch[part];
  const hasOwnMarks = part === "initial" && marked.size > 0;
  const isRemark = ({ text = "", isSilent }: DiagramNode) =>
    isSilent || !/[\p{L}\d]/u.test(text) ? hasOwnMarks : !(part === "initial" ? START : END).test(text.trim());
  for (const [helper, state] of ends) if (!isRemark(helper)) marked.add(state);
  const doubtful = [...new Set(ends.map(([, state]) => state).filter((state) => !marked.has(state)))];
  if (doubtful.length === 0 || sketch.reading.options[part] != null) return;
  const arrow = `The arrow at ${cite(doubtful.join(", "))}`;
  if (marked.size > 0) {
    const message = `${arrow} is taken as a remark. It could make the state ${part}.`;
    warn(sketch.reading, message, { [part]: [...marked, ...doubtful] });
  } else {
    warn(sketch.reading, `${arrow} makes the state ${part}, since nothing else marks one.`);
    for (const state of doubtful) marked.add(state);
  }
}

/** Fills the sketch, and returns each state's name by its id. A state is called by its text if all texts differ. */
export function trace(diagram: Diagram, sketch: Sketch): Map<string, string> {
  const helpers = helpersOf(diagram);
  const states = [...diagram.nodes].filter(([id]) => !helpers.has(id));
  const texts = states.map(([, { text = "" }]) => (sketch.isOwn ? text : text.trim()));
  const areNames = new Set(texts.filter(Boolean)).size === texts.filter(Boolean).length;
  const names = new Map<string, string>();
  for (const [number, [id, { isInitial, isFinal, at }]] of states.entries()) {
    const text = texts[number] as string;
    const name = freshName(areNames && text && !text.includes("\n") ? text : id, sketch.states);
    names.set(id, name);
    sketch.states.add(name);
    if (isInitial) sketch.initial.add(name);
    if (isFinal) sketch.final.add(name);
    if (at) sketch.positions.push([name, at]);
  }
  const ends: Record<"initial" | "final", [DiagramNode, string][]> = { initial: [], final: [] };
  for (const { from, to, label, line } of diagram.arrows) {
    const [source, target] = [names.get(from), names.get(to)];
    if (source === undefined && target !== undefined) ends.initial.push([diagram.nodes.get(from) ?? {}, target]);
    if (source !== undefined && target === undefined) ends.final.push([diagram.nodes.get(to) ?? {}, source]);
    if (source === undefined || target === undefined) continue;
    if (label === undefined) warn(sketch.reading, "Some edges have no label. They are read as ε-transitions.");
    if (typeof label === "string" && label.trim() === "∅" && sketch.mode === "auto") {
      warn(sketch.reading, "“∅” is read as no transition. It could be an ordinary symbol.", { labels: "literal" });
      continue;
    }
    const isBlank = label === undefined || (typeof label === "string" && /^_?$/.test(label.trim()));
    sketch.add(source, isBlank ? [[]] : typeof label === "string" ? sketch.label(label, line) : label, target);
  }
  mark("initial", ends.initial, sketch);
  mark("final", ends.final, sketch);
  return names;
}

/** Scales the positions to pixels. A negative `down` says that they count upwards. */
export function spread(sketch: Sketch, pixelsPerUnit = 1, down = 1): void {
  const points = sketch.positions.map(([, at]) => at);
  let nearest = Number.POSITIVE_INFINITY;
  for (const [number, [x, y]] of points.slice(0, 300).entries())
    for (const other of points.slice(0, number)) nearest = Math.min(nearest, Math.hypot(x - other[0], y - other[1]));
  const scale = sketch.isOwn ? pixelsPerUnit : Math.max(pixelsPerUnit, LEAST_APART / nearest);
  const pixels = (length: number) => Math.round(length * scale) + 0;
  for (const entry of sketch.positions) entry[1] = [pixels(entry[1][0]), pixels(down * entry[1][1])];
  if (!sketch.positions.every(([, [x, y]]) => Math.abs(x) + Math.abs(y) < 20_000)) sketch.positions.length = 0;
}
