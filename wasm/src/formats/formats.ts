/** Tells a format by its content: the first row that fits is taken, unless `format` names one. */
import { AutomataError } from "../model/requests.ts";
import { aligned } from "./aligned.ts";
import { att } from "./att.ts";
import { csv } from "./csv.ts";
import { definition } from "./definition.ts";
import { designer } from "./designer.ts";
import { dot } from "./dot.ts";
import { dtd, schema } from "./dtd.ts";
import { expression, namedExpression } from "./expression.ts";
import { fado } from "./fado.ts";
import { OTHER_DIAGRAMS, OTHER_MACHINES, OTHER_PROGRAMS } from "./foreign.ts";
import type { Format } from "./format.ts";
import { grammar } from "./grammar.ts";
import { hoa } from "./hoa.ts";
import { jflap } from "./jflap.ts";
import { json } from "./json.ts";
import { markdown } from "./markdown.ts";
import { mata } from "./mata.ts";
import { mermaid } from "./mermaid.ts";
import { blanked, type ReadFile, type Reading, warn, withoutComments } from "./reading.ts";
import { latex } from "./tabular.ts";
import { textForm } from "./text-form.ts";
import { tikz } from "./tikz.ts";
import { timbuk } from "./timbuk.ts";

/**
 * First come those that name themselves. Then the text form, before all that is told by its looks alone; `definition`
 * fits only where the text form would not.
 */
const FORMATS: Format[] = [
  namedExpression,
  schema,
  ...OTHER_PROGRAMS,
  ...[dtd, jflap, json(readFile), hoa, dot, mermaid, fado, mata, timbuk],
  ...[definition, textForm, designer, tikz, ...OTHER_DIAGRAMS, grammar, latex, ...OTHER_MACHINES],
  ...[att, markdown, csv, aligned, expression],
];

/** The formats that are read, in the order in which they are tried. */
export const formats: { name: string; toldBy: string }[] = FORMATS.filter(({ name }) => name !== "").map(
  ({ name, toldBy }) => ({ name, toldBy }),
);

/** Text that is copied from notes often has Markdown's fence around it. Line numbers stay as they are. */
function unfenced(text: string, reading: Reading): string {
  const [before = "", inside, ...after] = text.split(/^ *(?:```|~~~)\w*[ \t]*$/m);
  if (after.length > 1) warn(reading, "There are several blocks of code. The first is read.");
  return inside?.trim() ? blanked(before) + inside : text;
}

const startOf = (text: string) => withoutComments(text.slice(0, 50_000)).trimStart();

/** Of what fits nothing, the text form's reader can best say what is wrong. */
export const formatOf = (text: string, start = startOf(text)): Format =>
  FORMATS.find(({ fits }) => fits(text, start)) ?? textForm;

export function readFile(content: string, reading: Reading): ReadFile {
  const text = unfenced(content, reading);
  const start = startOf(text);
  if (start === "" && text.length <= 50_000 && !namedExpression.fits(text, start))
    throw new AutomataError("syntax", "There is nothing here to read.");
  const named = FORMATS.find(({ name }) => name === reading.options.format);
  const format = named ?? formatOf(text, start);
  const { name, megabytes = Number.POSITIVE_INFINITY } = format;
  if (text.length > megabytes * 2 ** 20)
    throw new AutomataError("limit", `A file in the format “${name}” may have at most ${megabytes} MB.`);
  return format.read(text, reading);
}
