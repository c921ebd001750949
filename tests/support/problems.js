// Homework problems of a textbook's size: some that every course sets, and seeded ones for each method.
import { createEngine } from "../../lib/index.js";

const engine = createEngine();
const MOST_GIVEN = 14;
const MOST_MADE = 10;
const LEAST_MADE = 6;

function dice(seed) {
  let state = seed * 7919 + 17;
  return (sides) => {
    state = (state * 48271) % 2147483647;
    return Math.floor(state / 64) % sides;
  };
}

const drawn = (states, final, transitions) => ({
  type: "value",
  value: { kind: "word", states, initial: [states[0]], final, transitions },
});
const typed = (text) => ({ type: "expression", text });

export function counter(count, letter, other, name) {
  const states = Array.from({ length: count }, (_, at) => `${name}${at}`);
  const moves = (q, at) => [[q, letter, states[(at + 1) % count]], ...(other ? [[q, other, q]] : [])];
  return drawn(states, [states[0]], states.flatMap(moves));
}

/** Every state is reached, and the last is final. With `choices`, so many transitions are added to a tree. */
function automaton(roll, count, { choices, letters = "ab", name = "q" } = {}) {
  const states = Array.from({ length: count }, (_, at) => `${name}${at}`);
  const free = [];
  const transitions = [];
  for (const q of states) {
    if (free.length > 0) transitions.push([...free.splice(-1 - roll(Math.min(4, free.length)), 1)[0], q]);
    free.push(...[...letters].map((letter) => [q, letter]));
  }
  const further =
    choices === undefined
      ? free
      : Array.from({ length: choices }, () => [states[roll(count)], letters[roll(letters.length)]]);
  transitions.push(...further.map(([q, letter]) => [q, letter === "ε" ? [] : letter, states[roll(count)]]));
  const final = states.filter((_, at) => at === count - 1 || roll(4) === 0);
  return drawn(
    states,
    final,
    transitions.map(([p, letter, q]) => [p, letter === "ε" ? [] : letter, q]),
  );
}

function expression(roll, size) {
  if (size === 1) return "ab"[roll(2)];
  const left = 1 + roll(size - 1);
  const [x, y] = [expression(roll, left), expression(roll, size - left)];
  return [`${x}${y}`, `${x}${y}`, `(${x}+${y})`, `(${x}+${y})*`, `(${x}${y})*`][roll(5)];
}

/** A workspace that shows the steps of the last of `ops`, each of which is applied to the one before. */
export function problem(sources, ...ops) {
  const items = sources.map((source, at) => ({ name: "AB"[at], source }));
  for (const [at, [op, options]] of ops.entries()) {
    const inputs = (at === 0 ? items : items.slice(-1)).map(({ name }) => name);
    items.push({ name: "CDE"[at], source: { type: "derived", op, inputs, options }, view: "steps" });
  }
  return { title: "Homework", items, selected: items.at(-1).name };
}

export const CLASSICS = {
  "Thompson's automaton": problem([typed("(a+b)*abb")], ["thompson"]),
  "its subsets": problem([typed("(a+b)*abb")], ["thompson"], ["determinize"]),
  "two counters": problem([counter(3, "a", "b", "p"), counter(3, "b", "a", "q")], ["intersect"]),
  "the third letter from the end": problem([typed("(a+b)*a(a+b)(a+b)")], ["derivatives"]),
  "multiples of five": problem(
    [
      drawn(
        ["q0", "q1", "q2", "q3", "q4"],
        ["q0"],
        [0, 1, 2, 3, 4].flatMap((q) => [0, 1].map((bit) => [`q${q}`, String(bit), `q${(2 * q + bit) % 5}`])),
      ),
    ],
    ["to-expression"],
  ),
};

const dfa = (least, most) => (roll) => [automaton(roll, least + roll(most - least + 1))];
const nfa = (least, most, letters) => (roll) => [
  automaton(roll, least + roll(most - least + 1), { choices: 2 + roll(4), letters }),
];
const formula = (least, most) => (roll) => [typed(expression(roll, least + roll(most - least + 1)))];
const pair = (roll) => [automaton(roll, 2 + roll(3), { name: "p" }), automaton(roll, 2 + roll(2))];

/** For each method: its inputs, and its operation. */
export const METHODS = {
  glushkov: [formula(5, 9), "glushkov"],
  thompson: [formula(3, 5), "thompson"],
  closures: [nfa(5, 10, "abε"), "remove-epsilon"],
  subsets: [nfa(4, 9), "determinize"],
  "large subsets": [nfa(12, 14), "determinize"],
  product: [pair, "intersect"],
  shuffle: [(roll) => [typed(expression(roll, 2)), counter(2 + roll(2), "c", undefined, "p")], "shuffle"],
  complement: [dfa(6, 10), "complement"],
  moore: [dfa(6, 14), "minimize", { method: "moore" }],
  hopcroft: [dfa(6, 14), "minimize", { method: "hopcroft" }],
  table: [dfa(6, 14), "minimize", { method: "table" }],
  elimination: [dfa(4, 6), "to-expression"],
  "sparse elimination": [nfa(7, 14), "to-expression"],
  arden: [dfa(3, 6), "to-expression", { method: "arden" }],
  derivatives: [formula(5, 8), "derivatives"],
  "partial derivatives": [formula(6, 9), "partial-derivatives"],
  nerode: [dfa(4, 8), "nerode"],
  run: [nfa(3, 6), "accepts", { word: "abaab" }],
  pumping: [dfa(4, 10), "pump"],
  counting: [dfa(4, 14), "count-words"],
  "the BW-test": [formula(4, 7), "one-unambiguous"],
};

/** The first problem from `seed` on whose automata are no larger than a blackboard has to hold. */
export async function seeded(method, seed) {
  const [make, op, options] = METHODS[method];
  for (let attempt = 0; ; attempt++) {
    const sources = make(dice(seed * 1000 + attempt));
    const inputs = sources.map(({ value, text }) => (value ? { value } : { expression: text }));
    const { automaton: made, steps } = await engine.run(op, inputs, { ...options, steps: true });
    const size = made?.states.length ?? LEAST_MADE;
    if (
      (steps.length > 5 || op === "complement") &&
      size >= LEAST_MADE &&
      size <= (op === "thompson" ? MOST_GIVEN : MOST_MADE)
    )
      return problem(sources, [op, options]);
  }
}
