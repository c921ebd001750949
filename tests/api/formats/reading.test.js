import { describe, expect, test } from "vitest";
import { engine } from "../../support/command.js";
import { sameLanguage } from "../../support/definitions.js";
import { automatonIn, read, sample } from "../../support/formats.js";
import { automaton } from "../../support/inputs.js";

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
    "definition.txt",
    "figure.tex",
    "states.mmd",
    "flowchart.mmd",
    "foma.att",
    "nfa.fado",
    "right.grammar",
    "left.grammar",
    "grammar.jff",
    "five-tuple.json",
    "aligned.txt",
    "table.md",
    "tabular.tex",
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
    const text = `<structure><type>fa</type><state id="0"><initial/></state>
      <transition><from>0</from><to>0</to><read>${label}</read></transition></structure>`;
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
    ["@NFA\n%Initial p & q\n", "unsupported", "alternating", 2],
    ["@NFA\n%Initial p\n%Accepting p\n", "unsupported", "“%Accepting” is not known", 3],
    ['{"kind": "word", "start": ["p"], "transitions": []}', "invalid", "“start”, which is not known"],
    ["state,final,a\n->p,maybe,p", "invalid", "“maybe”", 2],
    ['state,a\n->p,"q\nq,p"\n*r,p', "syntax", "not closed", 2],
    ["state,a,b\n->p,q/0,p/1\nq,p/1,q/0", "unsupported", "Mealy", 2],
    ["S -> aS\nS -> Sb | c", "unsupported", "both left-linear and right-linear", 2],
    ["S -> AB\nA -> a\nB -> b", "unsupported", "two variables", 1],
    ["S -> aA\naA -> b\nA -> c", "unsupported", "more than a variable on the left", 2],
    ['digraph { p -> p [label="a, Z → AZ"]; p -> q [label="b, A → ε"] }', "unsupported", "a pushdown automaton"],
    ['digraph { p -> p [label="0/1"]; p -> q [label="1/0"] }', "unsupported", "Mealy"],
    ["δ(q, a, Z) = (q, AZ)", "unsupported", "a pushdown automaton"],
    ['{"states": [], "stack_symbols": []}', "unsupported", "a pushdown automaton"],
    ["HOA: v1\nacc-name: Rabin 1\nAcceptance: 2 Fin(0) & Inf(1)\n--BODY--\n--END--", "unsupported", "“Rabin 1”", 4],
    ["stateDiagram\nstate A {\n}", "unsupported", "Composite", 2],
    ["\\begin{tikzpicture}\n\\foreach \\i in {1,2} \\node[state] {};", "unsupported", "\\foreach", 2],
    ["\\begin{tikzpicture}\\node[state] (p) {};\n\\path (p) edge node {a} (q);", "invalid", "no node called “q”", 2],
    ['<?xml version="1.0"?>\n<xs:schema xmlns:xs="x"></xs:schema>', "unsupported", "an XML Schema"],
    ["{\\rtf1\\ansi (a+b)*}", "unsupported", "RTF"],
    ["%PDF-1.7\n", "unsupported", "PDF"],
    ["PK\u0003\u0004", "unsupported", "zip"],
    ["<!DOCTYPE html>\n<html></html>", "unsupported", "a web page"],
  ])("%s is refused", async (text, code, words, line) => {
    const { error } = await read(text);
    expect([error.code, error.line]).toEqual([code, line]);
    expect(error.message).toContain(words);
  });
});

const isLanguage = async (text, expression, options) =>
  (
    await engine.run("equivalent", [
      { text, options },
      { expression, options: { notation: "textbook" } },
    ])
  ).holds;

describe("a label means the same in every format", () => {
  const formats = {
    text: (label) => `initial: p\nfinal: q\nx z x\np ${label} q`,
    dot: (label) =>
      `digraph { i [shape=point]; i -> p; q [shape=doublecircle]; p -> q [label="${label}"]; x -> x [label=z] }`,
    mermaid: (label) => `stateDiagram\n[*] --> p\np --> q : ${label}\nq --> [*]\nx --> x : z`,
    csv: (label) => `state\tz\t${label}\n->p\t\tq\n*q`,
    json: (label) => JSON.stringify({ start: "p", accept: "q", delta: { p: { [label]: "q" }, x: { z: "x" } } }),
  };
  test.each([
    ...["ε", "λ", "Λ", "ɛ", "eps", "epsilon", "\\varepsilon", "$\\epsilon$", "<eps>", "@0@"].map((label) => [
      label,
      "ε",
    ]),
    ["\\alpha", "α"],
    ["ａ", "a"],
    ["0|1", "0+1"],
    ["a∣ε", "a+ε"],
    ["a+b", "a+b"],
    ["a-c", "a+b+c"],
    ["a–c,0", "a+b+c+0"],
    ["[0-2]", "0+1+2"],
    ["[ab]", "ab"],
    ["[^a-c]", "[^a-c]"],
    ["Σ", "z"],
  ])("%s", async (label, expression) => {
    for (const [name, file] of Object.entries(formats))
      expect(await isLanguage(file(label), expression), name).toBe(true);
  });
});

test.each([
  ["a column of remarks", "state,a,why\n->*p,p,seen nothing yet", "a*"],
  ["flags in French", "état;initial;final;a\np;VRAI;FAUX;q\nq;FAUX;VRAI;p", "a(aa)*"],
  ["a list of edges", "from,symbol,to\n->p,a,*q\nq,b,q", "ab*"],
  ["sets without quotes", "state,a,b\n->p,{p,q},\n*q,,q", "aa*b*"],
  ["states across the top", "\t→p\t*q\na\tq\t\nb\t\tq", "ab*"],
  ["a box", "+---+---+\n| | a |\n+---+---+\n| ->p (final) | p |\n+---+---+", "a*"],
  [
    "transitions as objects",
    '{"start":0,"finals":[1],"edges":[{"from":0,"on":"","to":1},{"from":1,"on":"a","to":1}]}',
    "a*",
  ],
  ["labels last", '{"start":"p","accept":["q"],"transitions":[["p","q","a"]]}', "a"],
  ["rules on one line", "S -> aA, A -> bA, A -> λ", "ab*"],
  [
    "a grammar in LaTeX",
    "\\begin{align*}\nS &\\to a S_1 \\mid \\varepsilon \\\\\nS_1 &\\to bS\n\\end{align*}",
    "(ab)*",
  ],
  ["slashes for bars", "S -> aS / b", "a*b"],
  ["weights", "0 1 a 0.5\n1 1 b\n1 2.5", "ab*"],
  ["a Mata formula", "@DFA-explicit\n%Initial (p)\n%Final !(p | q) | \\false\np a q\nq b r", "ab"],
  [
    "TikZ with arrows for marks",
    "\\tikz{\\node[circle,draw] (a) {}; \\node[circle,draw,double] (b) at (2,0) {}; " +
      '\\draw[<-] (a) -- ++(-1,0); \\draw[<-] (b) edge["0,1"] (a);}',
    "0+1",
  ],
  ["displayed mathematics", "$$\n(a \\cup b)^*\n$$", "(a+b)*"],
  ["prose round a fence", "My answer:\n```\na*b\n```\nThanks!", "a*b"],
])("%s", async (_, text, expression) => {
  expect(await isLanguage(text, expression)).toBe(true);
});

test("TikZ's positions are kept", async () => {
  const [[, p], [, q], [, r]] = (await read(sample("figure.tex"))).result.positions;
  expect([q[1] - p[1], r[0] - q[0], r[1] - q[1]]).toEqual([0, q[0] - p[0], q[0] - p[0]]);
  expect(q[0] - p[0]).toBeGreaterThan(100);
});

test("HOA's accepting edges become accepting states", async () => {
  const accepts = async (loop) =>
    (await engine.run("accepts", [{ text: sample("often.hoa") }], { word: [], loop })).holds;
  expect([await accepts(["p&!q", "p&q"]), await accepts(["p&q", "!p&!q"])]).toEqual([true, false]);
});

test("the options initial and final mark a file that marks none, and leave the other input alone", async () => {
  const bare = "digraph { 1 -> 0 [label=a]; 0 -> 1 [label=b] }";
  expect((await read(bare)).warnings.map(({ alternative }) => alternative)).toEqual([{ initial: ["0"] }, undefined]);
  const options = { initial: "1", final: "0" };
  expect((await read(bare, options)).warnings).toEqual([]);
  expect(
    (await engine.run("equivalent", [{ text: bare }, { text: "initial: p\nfinal: q\np a q\nq b p" }], options)).holds,
  ).toBe(true);
});
