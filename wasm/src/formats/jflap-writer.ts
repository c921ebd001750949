/** Writes JFLAP 7. */
import { layeredPositions } from "../drawing/layers.ts";
import type { Warning } from "../requests.ts";
import { characters, freshName, lettersOf, type Positions, type WordAutomaton } from "../values.ts";
import { escapeXml } from "./escape-xml.ts";
import { cite } from "./reading.ts";

/** JFLAP knows one initial state, so several are reached by ε from a new one. */
function withOneInitial(a: WordAutomaton): WordAutomaton {
  if (a.initial.length < 2) return a;
  const start = freshName("start", new Set(a.states));
  return {
    ...a,
    states: [start, ...a.states],
    initial: [start],
    transitions: [...a.initial.map((q): [string, [], string] => [start, [], q]), ...a.transitions],
  };
}

export function writeJflap(given: WordAutomaton, positions: Positions | undefined, warnings: Warning[]): string {
  const a = withOneInitial(given);
  if (a !== given) warnings.push({ message: "JFLAP allows one initial state, so a new one leads to the others by ε." });
  const long = a.transitions.flatMap(([, label]) => lettersOf(label)).find((symbol) => characters(symbol).length > 1);
  if (long)
    warnings.push({ message: `JFLAP's symbols are single characters, so it will read ${cite(long)} as several.` });

  const known = new Map(positions);
  const places = a.states.every((q) => known.has(q)) ? known : new Map(layeredPositions(a));
  const corner = [0, 1].map((axis) =>
    [...places.values()].reduce((least, at) => Math.min(least, at[axis] ?? 0), Number.POSITIVE_INFINITY),
  );
  const coordinate = (q: string, axis: number) =>
    ((places.get(q)?.[axis] ?? 0) + Math.max(0, 60 - (corner[axis] ?? 0))).toFixed(1);
  const ids = new Map(a.states.map((q, id) => [q, id]));
  const [initial, final] = [new Set(a.initial), new Set(a.final)];
  const states = a.states.map((q, id) => {
    const marks = `${initial.has(q) ? "<initial/>" : ""}${final.has(q) ? "<final/>" : ""}`;
    return `\t\t<state id="${id}" name="${escapeXml(q)}"><x>${coordinate(q, 0)}</x><y>${coordinate(q, 1)}</y>${marks}</state>\n`;
  });
  const transitions = a.transitions.map(([from, label, to]) => {
    const read = escapeXml(lettersOf(label).join(""));
    return `\t\t<transition><from>${ids.get(from)}</from><to>${ids.get(to)}</to>${read ? `<read>${read}</read>` : "<read/>"}</transition>\n`;
  });
  return `<?xml version="1.0" encoding="UTF-8" standalone="no"?>\n<structure>\n\t<type>fa</type>\n\t<automaton>\n${states.join("")}${transitions.join("")}\t</automaton>\n</structure>\n`;
}
