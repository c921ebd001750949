/** A scene for TikZ's automata library, as one would write it by hand: one line a state, one an edge. */
import { toLatex } from "../formats/spelling.ts";
import { OWN_TIKZ_MARK, PIXELS_PER_CM } from "../formats/tikz.ts";
import type { Point } from "./geometry.ts";
import type { Scene, SceneEdge } from "./scene.ts";
import type { Run } from "./typesetting.ts";

const SIDES: Record<number, string> = { [-90]: "above", 90: "below", 0: "right", 180: "left" };

export function runsLatex(runs: Run[]): string {
  const write = ({ text, style }: Run) => {
    const body = toLatex(text);
    return style === "subscript"
      ? `_{${body}}`
      : style === "plain" && /[A-Za-z]{2}/.test(text)
        ? `\\mathrm{${body}}`
        : body;
  };
  return runs
    .map(write)
    .join("")
    .trimEnd()
    .replace(/(?<!\\)((?:\\\\)*\\)$/, "$1 ");
}

const coordinates = ([x, y]: Point, origin: Point) =>
  `(${Number(((x - origin[0]) / PIXELS_PER_CM).toFixed(1))}, ${Number(((origin[1] - y) / PIXELS_PER_CM).toFixed(1))})`;

function edgeLine({ from, to, lines, label, route: { bend, curve } }: SceneEdge, origin: Point): string {
  const text = lines.map((parts) => `$${parts.map((part) => runsLatex(part.runs)).join(", ")}$`).join(",\\\\ ");
  const options = [
    !label.onLeft && "swap",
    from !== to && label.along !== 0.5 && `pos=${label.along}`,
    lines.length > 1 && "align=center",
  ].filter(Boolean);
  const node = `node${options.length > 0 ? `[${options.join(", ")}]` : ""} {${text}}`;
  const controls = [curve[1], curve.at(-2)].map((p) => coordinates(p as Point, origin)).join(" and ");
  if (bend === undefined) return `  \\draw[->] (s${from}) .. controls ${controls} .. ${node} (s${to});`;
  const loop = SIDES[bend] ? `loop ${SIDES[bend]}` : `out=${15 - bend}, in=${-15 - bend}, loop`;
  const shape = from === to ? `[${loop}]` : bend === 0 ? "" : `[bend ${bend > 0 ? "left" : "right"}=${Math.abs(bend)}]`;
  return `  \\path[->] (s${from}) edge${shape} ${node} (s${to});`;
}

/** The scene's lettering should be exact, so that the figure can be read again. */
export function writeTikz({ nodes, edges }: Scene, isBuchi = false): string {
  const origin = nodes[0]?.at ?? [0, 0];
  const states = nodes.map(({ at, runs, final, entry, stretch }, number) => {
    const side = SIDES[entry?.bend ?? 180] ?? ((entry?.bend ?? 0) < 0 ? "above" : "below");
    const options = [
      "state",
      entry && (side === "left" ? "initial" : `initial ${side}`),
      final && "accepting",
      stretch > 0 && "rounded rectangle",
    ].filter(Boolean);
    return `  \\node[${options.join(", ")}] (s${number}) at ${coordinates(at, origin)} {$${runsLatex(runs) || "{}"}$};`;
  });
  return [
    "% \\usepackage{tikz} \\usetikzlibrary{automata, arrows.meta, shapes.misc}",
    `${OWN_TIKZ_MARK}${isBuchi ? ", Buchi" : ""}`,
    "\\begin{tikzpicture}[auto, >={Stealth}, semithick, initial text={}]",
    ...states,
    ...edges.map((edge) => edgeLine(edge, origin)),
    "\\end{tikzpicture}\n",
  ].join("\n");
}
