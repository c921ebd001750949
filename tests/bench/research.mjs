// The constructions that have no peer: their times, and how those grow.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { automata, batch, engine, root, vectors } from "../support/command.js";
import { automaton, REAL_DTDS, randomDfa, randomNfa, seeded, times } from "../support/inputs.js";
import { agree, count, duration, fastest, ratio, table } from "./measure.mjs";

let keys = 0;

/** The inputs are read beforehand. */
async function time(op, inputs, options = {}) {
  const kept = inputs.map((input) => ({ ...input, keep: `input ${keys++}` }));
  for (const input of kept) await engine.run("convert", [input], { summary: true });
  return fastest(() =>
    engine.run(
      op,
      kept.map(({ keep }) => ({ keep })),
      { summary: true, ...options },
    ),
  );
}

const slowest = (all) => duration(Math.max(...all.map(({ seconds }) => seconds)));

/** n copies of the language that needs blocks of two, one after the other. */
const blockChain = (n) => ({ expression: `((aa)*(abb+ba)b*c)^${n}` });
const shuffled = (below, n) =>
  times(n, (q) => [below(2 ** 30), q])
    .sort(([x], [y]) => x - y)
    .map(([, q]) => q);

/**
 * Minimal DFAs of 20 states on which Pin's test can take no short cut: they come from reversible automata with several
 * initial states, so neither pattern is found, and yet they are not quasi-reversible.
 */
async function hardReversibleDfas(wanted) {
  const below = seeded(1);
  const found = [];
  while (found.length < wanted) {
    const transitions = ["a", "b", "c"].flatMap((letter) => shuffled(below, 6).map((to, from) => [from, letter, to]));
    const value = automaton(
      6,
      [below(3), 3 + below(3)],
      transitions.filter(() => below(6) > 0),
      [0, 1, 2],
    );
    const { automaton: dfa } = await engine.run("minimize", [{ value }]);
    if (dfa.states.length === 20 && !(await engine.run("is-quasi-reversible", [{ value: dfa }])).holds) found.push(dfa);
  }
  return found;
}

/** Two cycles of coprime lengths that a fork enters, each with one gap: the search meets nearly every pair. */
function forkedCycles(n) {
  const [first, second] = [n / 2 - 1, n / 2];
  const cycle = (offset, length, gap) =>
    times(length, (q) =>
      ["a", "b"]
        .filter((letter) => q < length - 1 || letter !== gap)
        .map((letter) => [offset + q, letter, offset + ((q + 1) % length)]),
    ).flat();
  return automaton(
    n,
    [],
    [[0, "a", 1], [0, "a", 1 + first], ...cycle(1, first, "a"), ...cycle(1 + first, second, "b")],
  );
}

/** Trees by their number of leaves, modulo n, built by combs. */
const counting = (n) => ({
  value: {
    kind: "tree",
    final: ["0"],
    transitions: [
      ["a", [], "leaf"],
      ["b", [], "0"],
      ...times(n, (q) => [
        ["f", [q, "leaf"], (q + 1) % n],
        ["g", [q, q], q],
      ]).flat(),
    ],
  },
});

/** Languages of 15 to 20 factorizations. */
async function wideLanguages(wanted) {
  const below = seeded(4);
  const found = [];
  while (found.length < wanted) {
    const value = below(2) ? randomDfa(below, 4 + below(5)) : randomNfa(below, 6, 8);
    const options = { summary: true, factorizations: false, maxStates: 200 };
    const states = (await engine.request({ op: "universal", inputs: [{ value }], options })).result?.stateCount;
    if (states >= 15 && states <= 20) found.push({ value });
  }
  return found;
}

/** Words in which a and b occur equally often modulo 2^n. The star height is n. */
const balanced = (n) => ({
  value: automaton(
    2 ** n,
    [0],
    times(2 ** n, (q) => [
      [q, "a", (q + 1) % 2 ** n],
      [(q + 1) % 2 ** n, "b", q],
    ]).flat(),
  ),
});

/** Small inputs with very many blocks, exits or pieces, and the searches in the universal automaton. */
export async function searches() {
  const row = table("Searches that could explode", ["Work", "Time"]);
  for (const [expression, k] of [
    ["a*b(a+b)*c", 20],
    ["a*b(a+b)*c", 64],
    ["(a+(b+cb*a)a+cb*c)*(b+cb*a)", 5],
    ["(a+(b+cb*a)a+cb*c)*(b+cb*a)", 64],
  ]) {
    const { seconds } = await time("block-deterministic", [{ expression }], { k, expression: false });
    row(`Block decision on \`${expression}\`, k = ${k}`, duration(seconds));
  }
  for (const n of [4, 6, 8]) {
    const { seconds, value } = await time("reversible", [{ expression: `(aa+ab+bb)^${n}` }]);
    row(`A reversible automaton for \`(aa+ab+bb)^${n}\`: ${count(value.stateCount)} states`, duration(seconds));
  }
  const covers = [];
  for (const input of await wideLanguages(300))
    covers.push(await fastest(() => engine.run("smallest-nfa", [input], { summary: true }), 1));
  const exact = covers.filter(({ value }) => value.exact).length;
  row(
    `Smallest NFA: the slowest of ${covers.length} languages of 15 to 20 factorizations, ${exact} exact`,
    slowest(covers),
  );
  for (const n of [3, 4, 5]) {
    const { seconds, value } = await time("star-height", [balanced(n)]);
    agree("the star height", value.height, n);
    row(
      `Star height ${n}, on a reversible DFA of ${2 ** n} states${value.exact ? "" : ", not exact"}`,
      duration(seconds),
    );
  }
}

export async function research() {
  await searches();
  const row = table("The research constructions, in wasm", ["Work", "Time"]);
  const large = [];
  for (const { request, expect } of vectors("block-large")) {
    large.push(await time(request.op, request.inputs, request.options));
    agree("block-large", large.at(-1).value.holds, expect.holds);
  }
  row(`Block decision: the slowest of the ${large.length} large vectors, up to 300 states and k = 4`, slowest(large));
  for (const k of [2, 3]) {
    let copies = 0;
    const enumerate = () =>
      engine.request({
        op: "block-deterministic",
        inputs: [blockChain(++copies)],
        options: { k, method: "enumeration", expression: false },
      });
    while ((await enumerate()).ok);
    const { stateCount } = await engine.run("minimize", [blockChain(copies)], { summary: true });
    row(
      `Block decision, k = ${k}, at the ${stateCount} states where the enumeration runs out of budget`,
      duration((await time("block-deterministic", [blockChain(copies)], { k, expression: false })).seconds),
    );
  }
  for (const { name, path } of REAL_DTDS.filter((dtd) => existsSync(dtd.path)))
    row(
      `\`automata check-dtd\` on ${name}, the whole command`,
      duration((await fastest(() => automata(["check-dtd", path]))).seconds),
    );

  const pin = [];
  for (const value of [...(await hardReversibleDfas(20)), ...times(20, (seed) => randomDfa(seeded(seed), 20))])
    pin.push(await time("is-reversible", [{ value }]));
  const reversible = pin.filter(({ value }) => value.holds).length;
  row(`Pin's test: the slowest of ${pin.length} DFAs of 20 states, ${reversible} of them reversible`, slowest(pin));
  const ahead = await time("predictability", [{ value: forkedCycles(1000) }]);
  row(`Predictability of 1,000 states, k = ${count(ahead.value.k)}`, duration(ahead.seconds));

  const inclusions = join(root, "../shared/files/inclusions.tsv");
  if (existsSync(inclusions)) {
    const rows = readFileSync(inclusions, "utf8")
      .split("\n")
      .filter((line) => line.startsWith("timbuk/"))
      .map((line) => line.split("\t"));
    const requests = rows.map((names) => ({
      op: "is-subset",
      inputs: names.slice(0, 2).map((name) => ({ file: join(inclusions, "..", name) })),
    }));
    const { seconds, value } = await fastest(() => batch(requests));
    agree(
      "libVATA's inclusions",
      value.map(({ result }) => Number(result.holds)).join(),
      rows.map((cells) => cells[2].trim()).join(),
    );
    row(`All ${rows.length} of libVATA's tree inclusions, one \`automata batch\``, duration(seconds));
  }

  const growth = table("Ten times the input", ["Work", "Sizes", "Times", "Growth", "The algorithm must"]);
  const families = [
    [
      "Universal automaton of a cycle",
      200,
      "100×: n² intersections",
      (n) => time("universal", [{ expression: `(a^${n})*` }], { factorizations: false }),
    ],
    [
      "Block decision, k = 2, on a chain of orbits",
      1000,
      "10×: each orbit once",
      (n) => time("block-deterministic", [blockChain(n / 5)], { k: 2, expression: false }),
    ],
    [
      "Predictability of two forked cycles",
      200,
      "100×: n² pairs",
      (n) => time("predictability", [{ value: forkedCycles(n) }]),
    ],
    [
      "Inclusion of two counting tree automata",
      2000,
      "10×: n pairs",
      (n) => time("is-subset", [counting(n), counting(n / 2)]),
    ],
  ];
  for (const [work, size, bound, run] of families) {
    const [small, big] = [await run(size), await run(10 * size)];
    growth(
      work,
      `${count(size)}, ${count(10 * size)} states`,
      `${duration(small.seconds)}, ${duration(big.seconds)}`,
      ratio(big.seconds / small.seconds),
      bound,
    );
  }
}
