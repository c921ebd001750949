/** `automata print SHEET`: a sheet for paper, as LaTeX or as a page. */
import { graphviz } from "../drawing/graphviz.ts";
import { layOut, sceneOfFigure } from "../drawing/index.ts";
import type { Engine } from "../engine/engine.ts";
import { decodeText } from "../formats/decode.ts";
import { pageOf } from "../formats/printable.ts";
import { copiesOf, type LayOut } from "../homework/paper/copies.ts";
import { paperLatex } from "../homework/paper/latex.ts";
import { paperPage } from "../homework/paper/page.ts";
import { readSheet } from "../homework/sheet.ts";
import { AutomataError } from "../model/requests.ts";
import type { OptionInfo } from "../model/results.ts";
import { parseArguments } from "./arguments.ts";
import { readBytes } from "./files.ts";
import { harmless } from "./print.ts";

const FORMATS = ["latex", "html"];

export const paperOptions: OptionInfo[] = [
  { name: "to", type: "text", choices: FORMATS, default: "latex", description: "What to write." },
  { name: "solutions", type: "flag", description: "Put the solutions in place of the room for answers." },
  { name: "variants", type: "number", default: 1, description: "So many numbered copies, each with other instances." },
];

const laidOut: LayOut = (shown) => sceneOfFigure(shown, (task) => layOut(task, graphviz));

export async function printSheet(engine: Engine, words: string[]): Promise<string> {
  const { inputs, options } = parseArguments(words, paperOptions);
  const [input, another] = inputs;
  if (!input || another || !("file" in input)) throw new AutomataError("invalid", "Expected one file, a sheet.");
  const { to = "latex", solutions, variants } = options;
  if (!FORMATS.includes(String(to))) throw new AutomataError("invalid", `--to should be ${FORMATS.join(" or ")} here.`);
  const sheet = readSheet(decodeText(readBytes(input.file)), "The sheet");
  const printing = { solutions: solutions === true, variants: variants as number | undefined };
  const copies = await copiesOf((request) => engine.request(request), sheet, printing);
  if (to === "html") return pageOf(await paperPage(copies, laidOut));
  const { text, warnings } = await paperLatex(copies, laidOut);
  for (const warning of warnings) console.error(`warning: ${harmless(warning)}`);
  return text;
}
