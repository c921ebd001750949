// Seeded inputs, for the tests and the benchmark.

/** Returns `below(n)`, by Marsaglia's xorshift. */
export function seeded(seed) {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * bound);
  };
}

export const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

export const automaton = (count, final, transitions, initial = [0]) => ({
  kind: "word",
  states: times(count, (q) => `q${q}`),
  initial: initial.map((q) => `q${q}`),
  final: final.map((q) => `q${q}`),
  transitions: transitions.map(([from, label, to]) => [`q${from}`, label, `q${to}`]),
});

/** The NFA of (a+b)*a(a+b)^(n-2), with n states. */
export const nthFromEnd = (n) =>
  automaton(
    n,
    [n - 1],
    [
      [0, "a", 0],
      [0, "b", 0],
      [0, "a", 1],
      ...times(n - 2, (q) => ["a", "b"].map((letter) => [q + 1, letter, q + 2])).flat(),
    ],
  );

export const chain = (n) =>
  automaton(
    n,
    [n - 1],
    times(n - 1, (q) => [q, "a", q + 1]),
  );

export const randomDfa = (below, n) =>
  automaton(
    n,
    times(n, (q) => q).filter(() => below(2)),
    times(2 * n, (at) => [at >> 1, "ab"[at % 2], below(n)]),
  );

export const randomNfa = (below, n, edges) =>
  automaton(
    n,
    times(n, (q) => q).filter(() => below(2)),
    times(2 * edges, (at) => [below(n), "ab"[at % 2], below(n)]),
  );

/** Names that mean something in one format or another. */
export const AWKWARD = [
  "<b>",
  'say "hi"',
  "back\\slash",
  "100%",
  "$x^2$",
  "=1+1",
  "@home",
  "-",
  "{p,q}",
  "a, b",
  "x -> y",
  "#1",
  "&amp;",
  "ε",
  "_",
  "é",
  "日本",
  "__proto__",
  "final:",
  "[ab]",
  "*",
  "a;b",
  "'q",
  "start",
  "(p",
  "∅",
  "\\N",
  "x;=1+1",
  "eps",
  "a-c",
  "a|b",
  "a b",
  "α",
  "λ",
  "Σ",
  "q₁",
  "q_1",
  "a′",
  "\\alpha",
  "[^a]",
  "a:b",
  "!x",
  "`x`",
  "**",
  "state",
  "--",
  "0",
  "S",
];

/** A small automaton with such names, ε-transitions and blocks. */
export function awkwardAutomaton(below, { symbols = AWKWARD, labels = "any", initials = 2 } = {}) {
  const pick = (items) => items[below(items.length)];
  const states = [...new Set(times(1 + below(5), () => pick(AWKWARD)))];
  const label = () =>
    labels === "letters" || below(3) ? pick(symbols) : below(2) ? [] : [pick(symbols), pick(symbols)];
  const some = (count) => [...new Set(times(count, () => pick(states)))];
  return {
    kind: "word",
    states,
    initial: some(below(initials + 1)),
    final: some(below(3)),
    transitions: times(below(8), () => [pick(states), label(), pick(states)]),
  };
}

/** From Debian's w3c-sgml-lib and docbook-xml. */
export const REAL_DTDS = [
  {
    name: "XHTML 1.0 Strict",
    path: "/usr/share/xml/w3c-sgml-lib/schema/dtd/REC-xhtml1-20020801/xhtml1-strict.dtd",
    elements: 77,
  },
  { name: "SVG 1.1", path: "/usr/share/xml/w3c-sgml-lib/schema/dtd/REC-SVG11-20110816/svg11.dtd", elements: 80 },
  { name: "DocBook 4.5", path: "/usr/share/xml/docbook/schema/dtd/4.5/docbookx.dtd", elements: 406 },
];

export const DOCBOOK_SCHEMA = "/usr/share/xml/docbook/schema/xsd/5.0/docbook.xsd";
