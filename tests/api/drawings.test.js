// The pictures that the API writes follow the construction, as the page's do; and what steps say of their work.
import { expect, test } from "vitest";
import { engine } from "../support/command.js";
import { counter } from "../support/problems.js";

/** Where TikZ puts each state, by its name. */
async function placesIn(op, inputs) {
  const { text, automaton } = await engine.run(op, inputs, { to: "tikz" });
  const places = [...text.matchAll(/\) at \((\S+), (\S+)\)/g)].map(([, x, y]) => [Number(x), Number(y)]);
  return new Map(automaton.states.map((name, at) => [name, places[at]]));
}

test("a product is exported as a grid", async () => {
  const places = await placesIn(
    "intersect",
    [counter(3, "a", "b", "p"), counter(4, "b", "a", "q")].map(({ value }) => ({ value })),
  );
  for (const [name, [x, y]] of places) {
    const [, p, q] = /\((.*),(.*)\)/.exec(name);
    expect([x, y]).toEqual([places.get(`(p0,${q})`)[0], places.get(`(${p},q0)`)[1]]);
  }
  expect(new Set([...places.values()].map(String)).size).toBe(12);
});

test("a cycle is a ring", async () => {
  const places = [...(await placesIn("minimize", ["(aaaaaaa)*"])).values()];
  const middle = [0, 1].map((axis) => places.reduce((sum, at) => sum + at[axis] / 7, 0));
  const radii = places.map(([x, y]) => Math.hypot(x - middle[0], y - middle[1]));
  expect(Math.max(...radii) - Math.min(...radii)).toBeLessThan(0.15);
});

test("Thompson's automaton runs from left to right, in its boxes", async () => {
  const xs = [...(await placesIn("thompson", ["(a+b)*abb"])).values()].map(([x]) => x).toSpliced(4, 2);
  expect(xs).toEqual([...new Set(xs)].sort((a, b) => a - b));
  const result = await engine.run("thompson", ["(a+b)*abb"], { to: "svg" });
  expect([result.text.match(/<title>\(a\+b\)\*<\/title>/g).length, result.figures]).toEqual([1, undefined]);
});

test("bends go with a JSON file into TikZ, and those that are none are passed over", async () => {
  const { automaton } = await engine.run("minimize", ["ab*"]);
  const positions = [
    ["q0", [0, 0]],
    ["q1", [150, 0]],
  ];
  const bends = [["q0", "q1", 40], ["q1", "q1", 0], ["q0", "q1", "steep"], ["q0", "nowhere", 5], null];
  const { text } = await engine.run("convert", [{ text: JSON.stringify({ ...automaton, positions, bends }) }], {
    to: "tikz",
  });
  expect(text.match(/edge\[.*?\]/g)).toEqual(["edge[bend left=40]", "edge[loop right]"]);
});

const sentences = async (op, input, options) =>
  (await engine.run(op, [input], { ...options, steps: true })).steps.map(({ text }) => text);

test("a round names the letter that splits each class, in natural order", async () => {
  const text = "initial: q10\nfinal: q1\nq10 a q2\nq10 b q10\nq2 a q2\nq2 b q1\nq1 a q2\nq1 b q10\n";
  expect(await sentences("minimize", { text }, { method: "moore" })).toContainEqual(
    expect.stringContaining("Here {q2, q10} is split by b. That gives {q1}, {q2} and {q10}."),
  );
  expect((await engine.run("convert", [{ text }])).automaton.states[0]).toBe("q10");
});

test("counting gives its sums", async () => {
  const { steps, workings } = await engine.run("count-words", ["(a+ba)*(ε+b)"], { length: 6, steps: true });
  expect(steps.at(-1).text).toContain("13 + 8 = 21");
  const lines = workings
    .flatMap(({ rows }) => rows.map((cells) => cells[3].text.split(" = ")))
    .filter((sides) => sides.length > 1);
  expect(lines.length).toBeGreaterThan(5);
  for (const [sum, total] of lines) expect(sum.split(" + ").reduce((a, b) => a + Number(b), 0)).toBe(Number(total));
});

test("a shorter answer from another automaton comes with that automaton", async () => {
  const dfa = { op: "minimize", inputs: [{ expression: "(a+b)*abb" }] };
  const { steps, figures } = await engine.run("to-expression", [dfa], { steps: true });
  const { text, panels } = steps.at(-1);
  expect(text).toMatch(/comes from elsewhere.*mirror/);
  expect(
    (await engine.run("equivalent", [{ value: { ...figures[panels[0].figure], sources: undefined } }, dfa])).holds,
  ).toBe(true);
});
