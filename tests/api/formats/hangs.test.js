// Texts on which a pattern that backtracks would never finish. The lint finds such patterns; these are the known cases.
import { expect, test } from "vitest";
import { slownessOf } from "../../../scripts/patterns.mjs";
import { read, sample } from "../../support/formats.js";
import { times } from "../../support/inputs.js";
import { SHARED, share } from "../../support/sweep.js";

test("the lint tells a pattern that backtracks from one that does not", async () => {
  expect(await slownessOf(/^(?:<[?!][\s\S]*?>\s*){0,8}<svg/)).toContain("polynomial");
  expect(await slownessOf(/^(?:#.*\s*)*x/)).toContain("exponential");
  expect(await slownessOf(/\s+$/)).toContain("polynomial");
  expect(await slownessOf(/\s+$/y)).toBeUndefined();
});

test("a JFLAP file is read whatever comments stand before its root", async () => {
  const whole = sample("version7.jff");
  const text = whole.replace("<structure>", `${"<!-- a > b -->\n".repeat(5000)}<structure>`);
  expect((await read(text)).result).toEqual((await read(whole)).result);
  expect((await read(`<?xml version="1.0"?>${"<!-- x -->".repeat(5000)}<svg></svg>`)).error.message).toContain("SVG");
});

test("a DTD is told at once", async () => {
  const { error } = await read(times(3000, (n) => `<!ELEMENT e${n} (a, b)>`).join("\n"));
  expect(error.message).toContain("check-dtd");
});

test("Mermaid's arrows are counted before they are made", async () => {
  const side = (letter) => times(4000, (n) => letter + n).join(" & ");
  const { error } = await read(`flowchart LR\n${side("a")} -->|x| ${side("b")}`);
  expect(error).toMatchObject({ code: "limit", line: 2 });
});

const OPENINGS = [
  "",
  "initial: p\n",
  "state,a\n",
  "digraph {",
  "graph LR\n",
  "stateDiagram\n",
  "S -> ",
  "δ(p,a) = ",
  "| a |\n|-|\n",
];
const FILLERS = [
  "<!",
  "// ",
  "#",
  " ",
  "\n",
  '\\"',
  "/*",
  "(",
  "{",
  "[",
  ",",
  "p -",
  "-->",
  "a,",
  "\\node ",
  "$",
  "*→",
  "'",
];

test.each(share(OPENINGS, 6))("after %j, a long run of any sign is read or refused", SHARED, async (opening) => {
  for (const filler of FILLERS) {
    const { error } = await read(`${opening}${filler.repeat(60_000 / filler.length)}!`, {
      summary: true,
      maxWork: 2e8,
    });
    expect(error?.message ?? "", filler).not.toMatch(/undefined|Invalid/);
  }
});

test.each([
  String.raw`\begin{tikzpicture}\node[state,initial] (p) {\texttt{U+D800}};\end{tikzpicture}`,
  String.raw`{"start": "p", "final": ["p"], "delta": [["p", "\ud800", "p"]]}`,
  String.raw`digraph { p -> p [label="[\u{D800}-\u{DFFF}]"] }`,
])("half a character is no internal error: %s", async (text) => {
  const { error } = await read(text);
  expect(error?.message ?? "read").toMatch(/^read$|half of a character|number of no character/);
});
