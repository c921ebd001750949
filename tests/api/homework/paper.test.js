// Sheets on paper, and the mathematics in a task.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "parse5";
import { expect, test } from "vitest";
import * as homework from "../../../wasm/src/homework/index.ts";
import { automata, scratch } from "../../support/command.js";
import { ask, exercise } from "../../support/homework.js";

const { copiesOf, faultyFormulas, GAMES, METHODS, PROBLEM_SET, partsOf, promptMarkup, writeSheet } = homework;

test.each([
  ["Take $a^n$, \\(b\\) and $$c$$\\[d\\]", "Take math(a^n), math(b) and display(c)display(d)"],
  ["From $5 to $6, over \\$ and <b>", "From $5 to $6, over $ and <b>"],
  ["$a$$b$ or $\\text{if $x$}$", "math(a)math(b) or math(\\text{if $x$})"],
  ["over $w, {a, b}$ with $x_{i,j}$", "over math(w, \\{a, b\\}) with math(x_{i,j})"],
  ["$(a+b)*b^*$, $#_a(w) % 2$", "math((a+b){}^*b^*), math(\\#_a(w) \\% 2)"],
  ["\\texttt{a\\_b} is \\emph{not} \\textbf{it", "code(a_b) is emph(not) \\textbf{it"],
])("the parts of %j", (prompt, parts) =>
  expect(
    partsOf(prompt)
      .map(({ text, style }) => (style === "text" ? text : `${style}(${text})`))
      .join(""),
  ).toBe(parts),
);

const nodesIn = (node) => [node, ...(node.childNodes ?? []).flatMap(nodesIn)];

test("a task's mathematics is set, and can neither link, load nor run anything", () => {
  const usual = "$n \\equiv 1 \\pmod 3$, \\(\\overline{L}\\), $\\texttt{ab}$";
  expect([faultyFormulas(usual), promptMarkup(usual).includes("\\")]).toEqual([[], false]);
  expect(PROBLEM_SET.exercises.flatMap(({ prompt }) => faultyFormulas(prompt))).toEqual([]);
  const hostile = String.raw`<script> $\href{javascript:x}{y}$ $\includegraphics{x}$ $\text{<img src=x>}$ $\def\a{\a\a}\a$ $\color{red" onclick="x}y$ $\ref{x}$ $\label{x}\eqref{"><a>}$`;
  const nodes = nodesIn(parse(promptMarkup(hostile)));
  expect(nodes.filter(({ tagName }) => ["script", "img", "a"].includes(tagName)).length).toBe(0);
  expect(nodes.flatMap(({ attrs = [] }) => attrs).filter(({ name }) => /^on|href|src/.test(name))).toEqual([]);
});

const AWKWARD = String.raw`100% of #1 & a_b ~ ^ <x> "q" \input{x} [é, ß, ą] Σ* ∈ ℕ 王 $é Σ^ε \pmod 3 \overline{L} \lt \N$
$\input{/etc/passwd}$ $^^5cinput$ $a^$ \[\begin{cases} a & b \\ c & d \end{cases}\] $\text{für Σ}$ }{`;

const sheet = {
  id: "s",
  title: "Exam #1 & more",
  mode: "hand-in",
  exercises: [
    exercise("v", "(a+b)*{{w}}", {
      prompt: "Draw a DFA for $\\Sigma^*{{w}}$.",
      variants: [{ w: "ab" }, { w: "bba" }],
      require: ["minimal"],
    }),
    exercise("e", 'initial: p_1\nfinal: "q&%"\np_1 a "q&%"', { prompt: AWKWARD, answerAs: "expression" }),
    ...Object.keys({ ...METHODS, ...GAMES }).map((type) => exercise(type, "", { type, isGenerated: true, prompt: "" })),
  ],
};

function printed(whole, ...flags) {
  const path = join(scratch(), "a.sheet.json");
  writeFileSync(path, writeSheet(whole));
  return automata(["print", path, ...flags]);
}

test.each([
  ["an exam", sheet, ["--variants", "2"]],
  ["its solutions", sheet, ["--variants", "2", "--solutions"]],
  ["the problem set's solutions", PROBLEM_SET, ["--solutions"]],
])("LaTeX compiles %s", (_, whole, flags) => {
  const folder = scratch();
  const { stdout: text, stderr } = printed(whole, ...flags);
  writeFileSync(join(folder, "a.tex"), text);
  const { status, stdout } = spawnSync("pdflatex", ["-halt-on-error", "-no-shell-escape", "a.tex"], {
    cwd: folder,
    encoding: "utf8",
  });
  expect(status, stdout.slice(-900)).toBe(0);
  expect(readFileSync(join(folder, "a.log"), "utf8")).not.toContain("Missing character");
  expect(text).not.toMatch(/\\input|\^\^|not the form/);
  expect(stderr.match(/^warning/gm)?.length).toBe(whole === sheet ? 5 : undefined);
});

test("numbered copies differ, come out the same again, and have no solution unless it is asked for", async () => {
  const [copies, solved] = [
    await copiesOf(ask, sheet, { variants: 3 }),
    await copiesOf(ask, sheet, { variants: 3, solutions: true }),
  ];
  expect(copies.map(({ label, exercises }) => `${label} ${exercises[0].prompt.slice(-5)}`)).toEqual([
    "Variant 1 *ab$.",
    "Variant 2 bba$.",
    "Variant 3 *ab$.",
  ]);
  const given = (all) => all.map(({ exercises }) => JSON.stringify(exercises[5].blocks[0]));
  expect([new Set(given(copies)).size, given(solved)]).toEqual([3, given(copies)]);
  expect(copies[0].exercises.slice(0, 2).map(({ blocks }) => blocks.at(-1).kind)).toEqual(["room", "room"]);
  expect(solved[1].exercises[0].blocks.at(-1).pictures[0].figure.states.length).toBe(4);
  expect(solved[0].exercises[1].blocks).toEqual([{ kind: "expression", text: "a" }]);
  expect(printed(homework.forStudents(sheet), "--solutions").stderr).toContain("students' copy");
  expect(printed(sheet, "--to", "html").stdout).toMatch(/<h1><span>Exam #1 &(amp|#38); more.*<math.*<svg/s);
});
