// The constructions that have no peer: their times, and how those grow.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { automata, batch, engine, root, vectors } from "../support/command.js";
import { automaton, REAL_DTDS, randomDfa, seeded, times } from "../support/inputs.js";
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

/** Two cycles of coprime lengths that a fork enters, each with one gap: the search meets nearly every pair of states. */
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

export async function research() {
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
  row(
    `Pin's test: the slowest of ${pin.length} DFAs of 20 states, ${pin.filter(({ value }) => value.holds).length} of them reversible`,
    slowest(pin),
  );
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
