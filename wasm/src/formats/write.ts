/** The formats that are written here, by name. The core writes some more, and those that need a layout are drawn. */
import { AutomataError, type Warning } from "../model/requests.ts";
import type { Plan } from "../model/steps.ts";
import { type Bends, isWordAutomaton, type Positions, type Value, type WordAutomaton } from "../model/values.ts";
import { writeCsv } from "./csv.ts";
import { writeDot } from "./dot.ts";
import { writeHoa } from "./hoa.ts";
import { writeJflap, writeJflapGrammar } from "./jflap-writer.ts";
import { writeJson } from "./json.ts";
import { writeMarkdown } from "./markdown.ts";
import { writeMermaid } from "./mermaid.ts";
import type { PLAIN_FORMATS } from "./outputs.ts";
import { cite } from "./reading.ts";
import { isTypesettable } from "./spelling.ts";
import { cellsOf } from "./table-writer.ts";
import { writeTabular } from "./tabular.ts";

export interface Writing {
  positions?: Positions;
  bends?: Bends;
  plan?: Plan;
  warnings: Warning[];
}

export type Writers = Record<string, (value: Value, writing: Writing) => string | Promise<string>>;

export function ofKind(format: string, value: Value, ...kinds: WordAutomaton["kind"][]): WordAutomaton {
  if (isWordAutomaton(value) && kinds.includes(value.kind)) return value;
  throw new AutomataError("unsupported", `The format “${format}” cannot hold a value of the kind “${value.kind}”.`);
}

export function forLatex(a: WordAutomaton, warnings: Warning[]): WordAutomaton {
  const odd = [...[...a.states, ...(a.alphabet ?? [])].join("")].find((c) => !isTypesettable(c));
  if (odd) warnings.push({ message: `pdfLaTeX cannot set ${cite(odd)}, so its Unicode number stands in for it.` });
  return a;
}

export const writers = {
  json: (value, { positions, bends }) => writeJson(value, positions, bends),
  dot: (value) => writeDot(ofKind("dot", value, "word", "buchi")),
  mermaid: (value) => writeMermaid(ofKind("mermaid", value, "word", "buchi")),
  hoa: (value) => writeHoa(ofKind("hoa", value, "buchi")),
  csv: (value) => writeCsv(cellsOf(ofKind("csv", value, "word"), false)),
  markdown: (value) => writeMarkdown(cellsOf(ofKind("markdown", value, "word"), true)),
  latex: (value, { warnings }) => writeTabular(cellsOf(forLatex(ofKind("latex", value, "word"), warnings), true)),
  jflap: (value, { positions, warnings }) => writeJflap(ofKind("jflap", value, "word"), positions, warnings),
  "jflap-grammar": (value, { warnings }) => writeJflapGrammar(ofKind("jflap-grammar", value, "word"), warnings),
} satisfies Record<(typeof PLAIN_FORMATS)[number], Writers[string]>;
