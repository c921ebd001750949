// Every row of the table, on ordinary and on degenerate inputs.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { operations } from "../../lib/index.js";
import { reference, withFormats } from "../../scripts/reference.mjs";
import { keysOf } from "../../scripts/table-source.mjs";
import { wording } from "../../wasm/src/wording/index.ts";
import { engine, root } from "../support/command.js";
import { automaton, randomNfa, seeded, times } from "../support/inputs.js";
import { element, schemaOf, typeOf } from "../support/schemas.js";

const below = seeded(5);
const tree = (final, transitions) => ({ value: { kind: "tree", final, transitions } });
const INPUTS = {
  word: [
    automaton(0, [], [], []),
    automaton(1, [0], []),
    automaton(2, [1], [[0, "a", 1]], []),
    automaton(1, [], [[0, "a", 0]]),
    ...times(12, () => randomNfa(below, 3, 3)),
  ].map((value) => ({ value })),
  expression: [
    "∅",
    "ε",
    "a∅+ε*",
    "(a+b)*abb",
    "[aa]*([ab]b+ba)b*",
    "[ab]*c+bab[ab]*c",
    "(a(b+c)d)*",
    "a*b*",
    "(a+b)*a(a+b)",
    "(ab)*(a+ε)",
  ].map((expression) => ({ expression })),
  buchi: [
    { value: { ...automaton(0, [], [], []), kind: "buchi" } },
    {
      value: {
        ...automaton(
          2,
          [1],
          [
            [0, "a", 0],
            [0, "b", 1],
            [1, "b", 1],
          ],
        ),
        kind: "buchi",
      },
    },
  ],
  tree: [
    tree([], []),
    tree(["p"], []),
    tree(["p"], [["a", [], "p"]]),
    tree(
      ["r", "s"],
      [
        ["a", [], "p"],
        ["a", [], "q"],
        ["b", [], "q"],
        ["f", ["p", "q"], "r"],
        ["f", ["q", "p"], "r"],
        ["b", [], "u"],
      ],
    ),
  ],
  relation: [{ value: { kind: "relation", rectangles: [] } }, { text: "1 2 × a\n2 × b" }],
  algebra: [
    { value: { kind: "algebra", elements: [], subset: [], operations: [] } },
    { text: "subset: 1\nnot(0) = 1\nnot(1) = 0" },
  ],
  dtd: [{ text: "<!-- nothing -->" }, { expression: "((a, b)*, a?)" }],
  schema: [{ text: schemaOf("") }, { text: typeOf(`${element("a", 0)}${element("a")}`) }],
};
const SETTINGS = { word: "ab", length: 2, loop: "b", tree: "f(a,_)", label: "a", map: "a=ab, b=ε" };

/** The few that ask more of their input than its kind. */
const MAY_REFUSE =
  /word must have|no state to choose|is not consistent|is not vacant|single letters|up to 5 states|do not cover|no word of the language|cannot write the empty language/;

test.each(operations)(
  "$name answers, and words every step, on every kind of input",
  async ({ name, inputs: kinds, options, result: stated }) => {
    const [sure, perhaps] = keysOf(stated);
    const needed = Object.fromEntries(
      options.filter((option) => option.name in SETTINGS).map((option) => [option.name, SETTINGS[option.name]]),
    );
    const variants = [
      {},
      ...options.flatMap((option) =>
        (option.choices ?? (option.type === "flag" ? [!option.default] : [])).map((value) => ({
          [option.name]: value,
        })),
      ),
    ];
    let answered = 0;
    for (const input of kinds[0]?.flatMap((kind) => INPUTS[kind]) ?? [undefined]) {
      for (const variant of variants) {
        const second =
          name === "automaton-of" ? { op: "decompose", inputs: [input], options: { form: "syntactic" } } : input;
        const request = {
          op: name,
          inputs: [input, second].slice(0, kinds.length),
          options: { ...needed, ...variant },
        };
        const [plain, stepped] = [
          await engine.request(request),
          await engine.request({ ...request, options: { ...request.options, steps: true } }),
        ];
        expect(stepped.error, JSON.stringify(request)).toEqual(plain.error);
        if (plain.error) {
          expect(plain.error.message, JSON.stringify(request)).toMatch(MAY_REFUSE);
          continue;
        }
        answered++;
        expect(
          Object.keys(plain.result)
            .filter((key) => !perhaps.includes(key))
            .sort(),
        ).toEqual(sure.toSorted());
        expect([undefined, ...stated.kinds]).toContain(plain.result.kind);
        const { reason: _, ...result } = plain.result;
        expect(stepped.result).toMatchObject(result);
        if (result.holds === false && !result.elements) expect(plain.result.reason.text).toMatch(/\w/);
        for (const { figure, marks } of stepped.result.steps.flatMap((step) => step.panels)) {
          const shown = stepped.result.figures[figure];
          expect(
            marks
              .flatMap((mark) => mark.items)
              .filter((item) => item >= (shown.states ?? shown.nodes ?? shown.spans ?? shown.rectangles).length),
          ).toEqual([]);
        }
      }
    }
    expect(answered).toBeGreaterThan(0);
  },
);

test("every type of step in the source has a sentence", () => {
  const sources = ["core", "wasm/engine"].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true })
      .filter((name) => name.endsWith("pp"))
      .map((name) => readFileSync(join(root, folder, name), "utf8")),
  );
  const types = sources
    .flatMap((source) => [...source.matchAll(/"([a-z]+\.[a-z-]+)"/g)].map(([, type]) => type))
    .filter((type) => !type.endsWith(".hpp"));
  expect(types.length).toBeGreaterThan(100);
  expect(types.filter((type) => !wording[type])).toEqual([]);
});

test("no type of step is worded twice", () => {
  const folder = join(root, "wasm/src/wording");
  const types = readdirSync(folder)
    .flatMap((name) => [...readFileSync(join(folder, name), "utf8").matchAll(/^ {2}"([a-z]+\.[a-z-]+)":/gm)])
    .map(([, type]) => type);
  expect(types.length).toBeGreaterThan(100);
  expect(types.filter((type, at) => types.indexOf(type) < at)).toEqual([]);
});

test("the tables of operations and results are what `npm run docs` writes", () => {
  const formats = readFileSync(join(root, "docs/formats.md"), "utf8");
  expect(formats).toBe(withFormats(formats));
  expect(formats).toContain("| `designer` |");
  expect(readFileSync(join(root, "docs/operations.md"), "utf8")).toBe(reference());
});
