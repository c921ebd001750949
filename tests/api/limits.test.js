// Past a limit comes a `limit` error, and the next request works. Below them, nothing overflows the stack.
import { expect, test } from "vitest";
import { createEngine, operations } from "../../lib/index.js";
import { automata, engine, jsonLines } from "../support/command.js";
import { automaton, chain, nthFromEnd, randomDfa, randomNfa, seeded, times } from "../support/inputs.js";
import { element, group, schemaOf, typeOf } from "../support/schemas.js";
import { LONG, SHARED, share } from "../support/sweep.js";

/** An error of the engine's own. A trap is reported as a limit too, but must not happen. */
const isOrderly = ({ error }) => error.code === "limit" && !/ran out of room|not enough memory/.test(error.message);

const nested = (open, middle, close, depth) => open.repeat(depth) + middle + close.repeat(depth);
const doubling = `<!ENTITY % e0 "a|a">${times(40, (n) => `<!ENTITY % e${n + 1} "%e${n};|%e${n};">`).join("")}<!ELEMENT x (%e40;)>`;

test.each([
  ["200,000 nested brackets", "minimize", { expression: nested("(", "a", ")", 200_000) }],
  ["a billion letters", "minimize", { expression: "((a^1000)^1000)^1000" }],
  ["2^41 subsets", "minimize", { expression: "(a+b)*a(a+b)^40" }],
  ["a billion transitions", "glushkov", { expression: "((a*)^40000)" }],
  ["deep JSON", "convert", { text: `{"states":${nested("[", "", "]", 100_000)}}` }],
  ["deep XML", "convert", { text: nested("<structure>", "", "</structure>", 100_000) }],
  ["deep DOT", "convert", { text: `digraph ${nested("{", "", "}", 100_000)}` }],
  [
    "self-doubling groups",
    "check-schema",
    {
      text: schemaOf(
        `${times(40, (n) => `<xs:group name="g${n}">${group("sequence", `<xs:group ref="g${n + 1}"/>`.repeat(2))}</xs:group>`).join("")}<xs:complexType name="t"><xs:group ref="g0"/></xs:complexType>`,
      ),
    },
  ],
  ["self-doubling entities", "check-dtd", { text: doubling }],
  [
    "a smallest tree of 2^60 nodes",
    "is-empty",
    { text: `final: q60\na -> q0\n${times(60, (n) => `f(q${n}, q${n}) -> q${n + 1}`).join("\n")}` },
  ],
])("%s", async (_, op, input) => {
  const response = await engine.request({ op, inputs: [input] });
  expect(isOrderly(response), response.error?.message).toBe(true);
  expect((await engine.run("minimize", ["(a+b)*abb"])).stateCount).toBe(4);
});

test("entities in an XML file are never expanded, and a deep line of a batch is refused", async () => {
  expect(
    (
      await engine.request({
        op: "convert",
        inputs: [{ text: '<!DOCTYPE structure [<!ENTITY a "aa">]><structure>&a;</structure>' }],
      })
    ).error.code,
  ).toBe("syntax");
  expect(
    jsonLines(automata(["batch"], `{"op":"trim","inputs":${nested("[", "", "]", 100_000)}}`).stdout)[0].error.code,
  ).toBe("limit");
});

const below = seeded(9);
const denseForest = {
  kind: "tree",
  final: ["0"],
  transitions: [
    ...times(12, (n) => [`c${n}`, [], String(n)]),
    ...times(500, () => ["f", times(2, () => String(below(40))), String(below(40))]),
  ],
};
const transformations = {
  kind: "algebra",
  subset: ["0"],
  operations: times(11, (x) => [
    ["turn", [x], (x + 1) % 11],
    ["swap", [x], x < 2 ? 1 - x : x],
    ["join", [x], Math.max(1, x)],
  ]).flat(),
};
const clique = automaton(
  40,
  [39],
  times(1600, (at) => [at % 40, `s${at}`, Math.floor(at / 40)]),
);
const eitherOf = (least, most) => group("choice", element("a") + element("b"), least, most);
const EXPLOSIVE = {
  word: [nthFromEnd(40), randomDfa(below, 60), randomNfa(below, 5, 9), clique].map((value) => ({ value })),
  expression: [{ expression: "(a+b)^30a(a+b)*" }],
  buchi: [{ value: { ...randomNfa(below, 25, 45), kind: "buchi" } }],
  tree: [{ value: denseForest }],
  algebra: [{ value: transformations }],
  relation: [
    {
      value: {
        kind: "relation",
        rectangles: times(3000, (n) => ({ left: [n, below(3000)], right: times(20, () => below(3000)) })),
      },
    },
  ],
  dtd: [{ expression: `((a | b)*, a${", (a | b)".repeat(30)})` }],
  schema: [
    { text: typeOf(eitherOf(0, "unbounded") + element("a") + eitherOf(30, 30)) },
    { text: typeOf(element("a", 0, 99_999).repeat(2000)) },
  ],
};
const HARDEST = {
  k: 12,
  maxK: 12,
  n: 100_000,
  count: 100,
  word: "ab".repeat(500),
  loop: "ab",
  tree: "f(c0,_)",
  label: "a",
};

test.each(share(operations, 6))(
  "$name stays within its budget on inputs made to explode",
  SHARED,
  async ({ name, inputs: kinds, options }) => {
    const own = createEngine();
    const settings = Object.fromEntries(
      options.filter((option) => option.name in HARDEST).map((option) => [option.name, HARDEST[option.name]]),
    );
    for (const input of kinds[0]?.flatMap((kind) => EXPLOSIVE[kind]) ?? [undefined]) {
      const response = await own.request({
        op: name,
        inputs: kinds.map(() => input),
        options: { ...settings, summary: true, maxWork: 100_000_000 },
      });
      expect(response.ok || response.error.code === "invalid" || isOrderly(response), response.error?.message).toBe(
        true,
      );
    }
    expect((await own.memory()).size).toBeLessThan(2 ** 30);
  },
);

test("a 100,000-letter expression and a 100,000-state chain go through", SHARED, async () => {
  const long = [{ expression: "ab".repeat(50_000) }, { value: chain(100_000) }];
  await engine.request({ op: "convert", inputs: [long[1]], options: { summary: true }, keep: "chain" });
  long[1] = { keep: "chain" };
  const mayRunOut = new RegExp(
    [
      "universal|reversible$|^string-like|^morphism|subset-expansion|subset-automaton|residual-automaton",
      "monoid|equivalences|decompose|is-coarser|compact-automata|distinguish|nerode|shuffle|spoil|surplus",
    ].join("|"),
  );
  const onExpressions = operations.filter(
    ({ inputs }) => inputs.length > 0 && inputs.every((each) => each.includes("expression")),
  );
  for (const { name, inputs: kinds, options } of share(onExpressions, 10)) {
    for (const input of long.filter((each) => each.expression || kinds[0].includes("word"))) {
      const settings = {
        ...(options.some((option) => option.name === "word") && { word: "ab" }),
        ...(name === "add" && { label: "a" }),
      };
      const response = await engine.request({
        op: name,
        inputs: kinds.map(() => input),
        options: { ...settings, summary: true, maxWork: mayRunOut.test(name) ? 5e7 : null },
      });
      expect(response.ok || (mayRunOut.test(name) && isOrderly(response)), `${name}: ${response.error?.message}`).toBe(
        true,
      );
    }
  }
  expect((await engine.run("minimize", [nested("(a", "", ")*", 1000)], { summary: true })).stateCount).toBe(1);
  expect((await engine.run("thompson", [nested("(", "a", ")*", 9000)], { summary: true })).stateCount).toBe(18_002);
});

test("ten thousand requests leave the heap no larger", LONG, async () => {
  const own = createEngine();
  const requests = ["minimize", "to-expression", "universal", "least-block-length", "decompose"].flatMap((op) =>
    [{ expression: "(a+b)*ab" }, { expression: "a(" }, { expression: "(a+b)*a(a+b)^9" }].map((input) => ({
      op,
      inputs: [input],
      options: { steps: op === "minimize", maxStates: 50 },
    })),
  );
  const after = async (count) => {
    for (let at = 0; at < count; at++) await own.request(requests[at % requests.length]);
    return own.memory();
  };
  const settled = await after(150);
  expect(await after(10_005)).toEqual(settled);
});

test("each of many nested stars gets a name of its own", async () => {
  const nestedStars = times(30, () => "star").reduce((input, op) => ({ op, inputs: [input] }), {
    text: "initial: s\nfinal: s\ns a s",
  });
  expect((await engine.request(nestedStars)).result.automaton.states).toEqual(
    times(31, (primes) => `s${"′".repeat(primes)}`),
  );
});
