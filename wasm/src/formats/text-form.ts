/** Our own text form, which the core reads. */
import { inCore } from "./format.ts";
import { firstLines } from "./reading.ts";
import { beginsAsTable, withoutEnds } from "./table-layout.ts";

const HEADER =
  /^[ \t]*(?:kind|initial|start|final|accept|states|subset|rows|columns|elements|symbols)[ \t]*:(?![,;])/im;

/** A table may have `start:` and `final:` above or below it. */
const hasHeader = (start: string) => HEADER.test(beginsAsTable(start) ? withoutEnds(start) : start);

function isRelation(start: string): boolean {
  const lines = firstLines(start);
  return lines.length > 1 && lines.every((line) => /^[^×]+×[^×]+$/.test(line) && !/->|→|\\|^\|/.test(line));
}

export const textForm = inCore({
  name: "text",
  toldBy: "A header such as `initial:` or `kind:`, or a `×` in every line. And whatever fits no other row",
  fits: (_, start) => hasHeader(start) || isRelation(start),
});
