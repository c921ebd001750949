import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { engine, root, scratch } from "../support/command.js";
import { sameLanguage } from "../support/definitions.js";
import { AWKWARD, automaton, awkwardAutomaton, seeded, times } from "../support/inputs.js";

const write = async (value, to) => (await engine.run("convert", [{ value }], { to })).text;
const read = (text, options) => engine.request({ op: "convert", inputs: [{ text }], options });
const automatonIn = async (text, options) => (await engine.run("convert", [{ text }], options)).automaton;
const sample = (name) => readFileSync(join(root, "tests/samples", name), "utf8");
const sorted = (items) => [...new Set(items.map((item) => JSON.stringify(item)))].sort();
const shape = ({ kind, states, initial = [], final, transitions }) => [
  kind,
  ...[states, initial, final, transitions].map(sorted),
];

describe("what is written reads back the same", () => {
  const oneCharacter = ["a", "<", '"', "\\", "%", "$", "=", "&", ",", " ", "é"];
  test.each([
    ["json"],
    ["text"],
    ["dot"],
    ["csv"],
    ["mata", { labels: "letters" }],
    ["jflap", { symbols: oneCharacter, initials: 1 }],
  ])("%s", async (format, settings) => {
    const below = seeded(1);
    for (let round = 0; round < 300; round++) {
      const value = awkwardAutomaton(below, settings);
      const text = await write(value, format);
      expect(await automatonIn(text).then(shape, String), text).toEqual(shape(value));
    }
  });

  test("timbuk, which renames the states that it cannot hold", async () => {
    const below = seeded(2);
    for (let round = 0; round < 200; round++) {
      const value = awkwardAutomaton(below, { symbols: ["<b>", "100%", "=1+1", "back\\slash", '"', "$"] });
      expect(sameLanguage(await automatonIn(await write(value, "timbuk")), value)).toBe(true);
    }
    await expect(write(automaton(1, [], [[0, "a b", 0]]), "timbuk")).rejects.toThrow("cannot write the symbol “a b”");
  });

  test.each([
    ["json", AWKWARD],
    ["text", AWKWARD],
    ["timbuk", ["p", "[1|2]", "<q>", "%", "=r"]],
  ])("a tree automaton in %s", async (format, names) => {
    const below = seeded(3);
    const pick = () => names[below(names.length)];
    for (let round = 0; round < 200; round++) {
      const value = {
        kind: "tree",
        states: names,
        final: [pick()],
        transitions: times(below(6), () => [pick(), times(below(4), pick), pick()]),
      };
      const text = await write(value, format);
      expect(shape(await automatonIn(text)), text).toEqual(shape(value));
    }
  });

  test.each(["json", "text"])("a Büchi automaton, a relation and an algebra in %s", async (to) => {
    for (const text of [
      "kind: buchi\ninitial: p\nfinal: p\np a p",
      '1 "×" × x "a b"\n2 × x',
      "subset: 1\nnot(0) = 1\nnot(1) = 0\none = 1",
    ]) {
      const first = await engine.run("convert", [{ text }], { to });
      expect(await engine.run("convert", [{ text: first.text }], { to })).toEqual(first);
    }
  });
});

describe("other programs take what is written", () => {
  const value = {
    kind: "word",
    states: AWKWARD,
    initial: ["<b>"],
    final: ["=1+1"],
    transitions: AWKWARD.map((name, at) => [name, name, AWKWARD[at + 1] ?? name]),
  };

  test("Graphviz draws each name as it is", async () => {
    const { stdout, stderr } = spawnSync("dot", ["-Tjson"], { input: await write(value, "dot"), encoding: "utf8" });
    expect(stderr).toBe("");
    expect(
      JSON.parse(stdout).objects.flatMap((node) => node._ldraw_?.filter((op) => op.text).map((op) => op.text) ?? []),
    ).toEqual(AWKWARD);
  });

  test("LaTeX compiles the TikZ", async () => {
    const folder = scratch();
    const pictures = [await write(value, "tikz"), (await engine.run("universal", ["(a+b)*ab"], { to: "tikz" })).text];
    writeFileSync(
      join(folder, "a.tex"),
      `\\documentclass{article}${/^% (.*)/.exec(pictures[0])[1]}\\begin{document}\n${pictures.join("\n")}\\end{document}`,
    );
    const { status, stdout } = spawnSync("pdflatex", ["-halt-on-error", "-no-shell-escape", "a.tex"], {
      cwd: folder,
      encoding: "utf8",
    });
    expect(status, stdout.slice(-900)).toBe(0);
    expect(pictures[1]).toMatch(/\\node\[state, initial.*\] \(s\d\) at \(-?[\d.]+, 0\) \{\$\\\{q_\{\d\}/);
  });

  test("the SVG is well formed, and holds each name as text", async () => {
    const svg = await write(value, "svg");
    expect(
      spawnSync("xmllint", ["--xpath", "count(//*[@data-state])", "-"], { input: svg, encoding: "utf8" }).stdout.trim(),
    ).toBe(String(AWKWARD.length));
    expect(svg).not.toMatch(/<b>|var\(/);
  });

  test("no cell of the CSV begins like a formula", async () => {
    expect(await write(value, "csv")).not.toMatch(/(^|,|\n)"?[=+\-@]/);
  });
});

describe("files as people write them", () => {
  const endsInAb = automaton(
    3,
    [2],
    [
      [0, "a", 0],
      [0, "b", 0],
      [0, "a", 1],
      [1, "b", 2],
    ],
  );
  const encodings = {
    "as it is": (text) => text,
    "with a byte-order mark and CRLF": (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`),
    "in UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
    "in UTF-16, big end first, unmarked": (text) => Buffer.from(text, "utf16le").swap16(),
    "with CR and blank lines": (text) => `\n\n${text.replaceAll("\n", " \r\r")}`,
  };
  test.each([
    "version4.jff",
    "version7.jff",
    "version8.jflap",
    "expression.jff",
    "helper-node.dot",
    "clusters.dot",
    "table.csv",
    "spreadsheet.tsv",
    "words.tmb",
    "explicit.mata",
    "typed.txt",
  ])("%s", async (name) => {
    for (const [how, encode] of Object.entries(encodings))
      expect(sameLanguage(await automatonIn(encode(sample(name))), endsInAb), how).toBe(true);
  });

  test.each([
    ["under a title", "Exercise 3,,\n\nstate,a,b\n->p,p q,p\nq,,r\n*r,,"],
    ["with the states last", "a;b;State\np,q;p;->p\n;r;q\n;;*r"],
    ["in Markdown", "| | a | b |\n|---|:---:|---|\n| ->p | p, q | p |\n| q | | r |\n| *r | | |"],
    ["in a fence", "```csv\nstate,a,b\n->p,p q,p\nq,,r\n*r,,\n```\n"],
  ])("a table %s", async (_, text) => {
    expect(sameLanguage(await automatonIn(text), endsInAb)).toBe(true);
  });

  test("JFLAP's positions, and a declared legacy encoding", async () => {
    const { result } = await read(
      Buffer.from(sample("version7.jff").replace("UTF-8", "ISO-8859-1").replace('"start"', '"début"'), "latin1"),
    );
    expect(result.positions[0]).toEqual(["début", [60, 100]]);
  });

  test.each([
    ["a,b", [[["a", ",", "b"]]], ["a", "b"]],
    ["λ", [["λ"]], [[]]],
  ])("the label %s gets JFLAP's reading, and the other is offered", async (label, [own], meant) => {
    const text = `<structure><type>fa</type><state id="0"><initial/></state><transition><from>0</from><to>0</to><read>${label}</read></transition></structure>`;
    const { result, warnings } = await read(text);
    expect(result.automaton.transitions.map((t) => t[1])).toEqual(own);
    expect((await automatonIn(text, warnings[0].alternative)).transitions.map((t) => t[1])).toEqual(meant);
  });

  test.each([
    ["<structure><type>pda</type></structure>", "unsupported", "a pushdown automaton"],
    ["<structure>\n<type>fa</type>\n<state id='0'>\n</structure>", "syntax", "not well-formed", 4],
    ["<structure><type>fa</type>\n<transition><from>7</from></transition></structure>", "invalid", "id “7”", 2],
    ["digraph {\n a -> }", "syntax", "not valid DOT", 2],
    ["state,a\np,q\np,r", "invalid", "two rows", 3],
    ['{"states": ["p"], "transitions": [["p", "a", "q"]]}', "invalid", "value.transitions[0][2] is “q”"],
    ['{"version": 2, "states": []}', "unsupported", "newer release"],
    ["@NFA-bits\n", "unsupported", "@NFA-bits", 1],
  ])("%s is refused", async (text, code, words, line) => {
    const { error } = await read(text);
    expect([error.code, error.line]).toEqual([code, line]);
    expect(error.message).toContain(words);
  });
});
