/** An object as a file: drawn as it is on screen, or written in a format. */

import {
  forLatex,
  type Input,
  type Item,
  inNaturalOrder,
  isWordAutomaton,
  type Kind,
  unwrap,
  valueIn,
  type Warning,
  writeBoard,
} from "#api";
import { type Picture, panelsOf, pictureOf, positionsIn, type Shown, writeSvg, writeTikz } from "#drawing";
import { layOutFigure } from "../figures/pictures.ts";
import { ask, run } from "../services/engine.ts";
import { embeddedFonts } from "../services/fonts.ts";
import type { Evaluation } from "../views/object-view.ts";
import { stepsOf } from "../views/steps-view.ts";
import { toPng } from "./png.ts";

const ON_WORDS: Kind[] = ["word", "expression"];
const ANY: Kind[] = [...ON_WORDS, "buchi", "tree", "relation", "algebra"];
const DRAWN: Kind[] = [...ON_WORDS, "buchi", "tree", "relation"];

export const EXPORTS = {
  svg: { title: "SVG picture", ending: "svg", kinds: DRAWN },
  png: { title: "PNG picture", ending: "png", kinds: DRAWN },
  tikz: { title: "TikZ for LaTeX", ending: "tex", kinds: [...ON_WORDS, "buchi"] },
  dot: { title: "Graphviz DOT", ending: "dot", kinds: [...ON_WORDS, "buchi"] },
  mermaid: { title: "Mermaid", ending: "mmd", kinds: [...ON_WORDS, "buchi"] },
  jflap: { title: "JFLAP 7", ending: "jff", kinds: ON_WORDS },
  "jflap-grammar": { title: "JFLAP grammar", ending: "jff", kinds: ON_WORDS },
  grammar: { title: "Regular grammar", ending: "txt", kinds: ON_WORDS },
  csv: { title: "CSV table", ending: "csv", kinds: ON_WORDS },
  markdown: { title: "Markdown table", ending: "md", kinds: ON_WORDS },
  latex: { title: "LaTeX table", ending: "tex", kinds: ON_WORDS },
  att: { title: "AT&T text, for OpenFst and foma", ending: "att", kinds: ON_WORDS },
  hoa: { title: "HOA", ending: "hoa", kinds: ["buchi"] },
  timbuk: { title: "Timbuk", ending: "tmb", kinds: [...ON_WORDS, "tree"] },
  mata: { title: "Mata", ending: "mata", kinds: ON_WORDS },
  json: { title: "JSON", ending: "json", kinds: ANY },
  text: { title: "Text", ending: "txt", kinds: ANY },
};
export type Format = keyof typeof EXPORTS;

/** The object's own figure, with its states where they stand on screen. */
async function subjectOf(
  { input, result }: Evaluation,
  { positions, bends, source }: Item,
): Promise<Shown | undefined> {
  const own = result.kind === "expression" ? await run("convert", [input], { summaryAbove: 80 }) : result;
  const [shown] = panelsOf({ ...own, reason: undefined }, positions, bends);
  return shown && positions && (source.type === "value" || source.type === "text")
    ? { ...shown, positions, bends }
    : shown;
}

export async function exported(
  format: Format,
  evaluation: Evaluation,
  item: Item,
): Promise<{ content: Blob | string; remarks: string[] }> {
  const shown = await subjectOf(evaluation, item);
  const isDrawing = format === "svg" || format === "png" || format === "tikz";
  const lettering =
    format === "svg" || format === "png" ? "whole" : shown?.figure.plan?.key || isDrawing ? "exact" : "short";
  const isPlaced = isDrawing || format === "jflap" || format === "json";
  const scene = shown && isPlaced ? await layOutFigure({ ...shown, lettering }) : undefined;
  if (isDrawing) {
    if (!shown) throw new Error("This is too large to draw. The other formats can hold it.");
    if (scene && isWordAutomaton(shown.figure) && format === "tikz") {
      const warnings: Warning[] = [];
      const content = writeTikz(scene, forLatex(shown.figure, warnings).kind === "buchi");
      return { content, remarks: warnings.map(({ message }) => message) };
    }
    const picture = pictureOf({ ...shown, lettering }, scene) as Picture;
    return { content: format === "svg" ? writeSvg(picture, embeddedFonts()) : await toPng(picture), remarks: [] };
  }
  const value = valueIn(evaluation.result);
  const placed =
    scene && isWordAutomaton(value)
      ? { text: JSON.stringify({ ...value, positions: positionsIn(scene), bends: scene.bends }) }
      : undefined;
  const response = await ask({
    op: "convert",
    inputs: [placed ?? evaluation.input],
    options: { to: format, summary: true },
  });
  const { notation } = evaluation.result;
  const heading = format === "text" && evaluation.result.kind === "expression" ? `# notation: ${notation}\n` : "";
  const text =
    evaluation.result.expression && heading
      ? `${heading}${evaluation.result.expression}\n`
      : (unwrap(response).text ?? "");
  const isNew = (message: string) => !evaluation.warnings.some((known) => known.message === message);
  // Without the mark, a spreadsheet reads the arrows and ε in a legacy encoding.
  return {
    content: format === "csv" ? `\uFEFF${text}` : text,
    remarks: response.ok ? response.warnings.map(({ message }) => message).filter(isNew) : [],
  };
}

/** The boards of a construction, each as it stands at the end. */
export async function exportedBoards(input: Input, format: "latex" | "markdown"): Promise<string> {
  const { boards = [], workings = [] } = await stepsOf(input);
  const all = [...boards, ...workings].filter(({ rows }) => rows.length > 0);
  if (all.length === 0) throw new Error("These steps have no table and no equations.");
  return all.map((board) => writeBoard(inNaturalOrder([board, { stage: 0, used: [] }])[0], format)).join("\n");
}
