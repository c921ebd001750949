/** Writes Graphviz DOT. */
import { groupBy, type WordAutomaton } from "../values.ts";
import { writeLabel } from "./label-list.ts";

/** Graphviz gives a meaning to backslashes and to entities, even between quotes. */
const quote = (text: string) =>
  `"${text
    .replace(/&/g, "&amp;")
    .replace(/\\/g, "\\\\")
    .replace(/"/g, "&quot;")
    .replace(/[\n\r]/g, "\\n")}"`;

export function writeDot(a: WordAutomaton): string {
  const ids = new Map(a.states.map((q, at) => [q, `s${at}`]));
  const final = new Set(a.final);
  const edges = groupBy(a.transitions, ([from, , to]) => `${ids.get(from)} -> ${ids.get(to)}`);
  const lines = [
    'comment="automata-playground";',
    ...(a.kind === "buchi" ? ['label="Büchi";'] : []),
    "rankdir=LR;",
    "node [shape=circle];",
    ...a.states.map((q) => `${ids.get(q)} [label=${quote(q)}${final.has(q) ? ", shape=doublecircle" : ""}];`),
    ...a.initial.flatMap((q, at) => [`start${at} [shape=point, style=invis];`, `start${at} -> ${ids.get(q)};`]),
    ...[...edges].map(
      ([ends, transitions]) =>
        `${ends} [label=${quote(transitions.map(([, label]) => writeLabel(label)).join(", "))}];`,
    ),
  ];
  return `digraph {\n${lines.map((line) => `  ${line}\n`).join("")}}\n`;
}
