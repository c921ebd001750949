// Seeded texts as people type them: expressions in the documented notations, and automata in many spellings.
import { times } from "./inputs.js";

const picker = (below) => (items) => items[below(items.length)];

const ALPHABETS = "ab ab ab 01 01 abc xyz aeu AUC pq∧∨¬ ○● æøå αβΛΓ a=< a-/ 01#$ a&~! a':; абв ★☆ eps a_@%"
  .split(" ")
  .map((letters) => [...letters]);

const SIGNS = {
  textbook: { union: ["+", "+", "∪"], postfix: ["*", "*", "*", "^+", "^2", "^*"], constants: ["ε", "λ", "\\e", "∅"] },
  programmer: { union: ["|"], postfix: ["*", "+", "+", "?", "{2}", "{0,1}", "{1,}"], constants: ["()", "ε", "\\z"] },
};

/** In the syntax that the first release documented. */
export function randomExpression(below) {
  const pick = picker(below);
  const notation = pick(["textbook", "programmer"]);
  const { union, postfix, constants } = SIGNS[notation];
  const letters = pick(ALPHABETS);
  const space = () => (below(6) ? "" : " ");
  const brackets = () => `[${pick(letters)}${pick(letters)}]`;
  const leaves = [
    () => pick(['"if"', '"."', '"+"', '"a b"', '"<="', '"-"', '"x1"']),
    () => pick(["\\+", "\\*", "\\(", "\\.", "\\|", "\\{", "\\-"]),
    () => pick(constants),
    brackets,
    () => (notation === "textbook" ? brackets() : pick(["[0-2]", "[a-c]", "[a-c ]", "[+-]"])),
  ];
  const make = (depth) => {
    if (depth === 0 || below(6) === 0) return leaves[below(22)]?.() ?? pick(letters);
    const [x, y, gap] = [make(depth - 1), make(depth - 1), space()];
    const shapes = [`${x}${gap}${y}`, `(${x}${gap}${pick(union)}${gap}${y})`];
    return shapes[below(4)] ?? shapes[below(3) + 1] ?? (x.length > 1 ? `(${x})` : x) + pick(postfix);
  };
  return make(1 + below(4));
}

/** Symbols and names that some reader gives a meaning to. */
const SYMBOLS = String.raw`e ∧ ∨ ○ 0-9 lambda eps {p,q} $x^2$ a|b a+b ¬a !a a/b Σ ^ \d α \alpha − if , = * a–z $ 'a'
  comment end x=1 (0,1) a:b Λ ∈ _ - aa ∅ -> a* a..c null Є →`.split(/\s+/);
const NAMES = String.raw`q0 q_0 0 1 {p,q} (p,q) α \alpha F Q start final state -p +q q* none $q$ ∅ d(p,a)`.split(" ");

/** Every state can be reached, and the last is final. */
export function oddAutomaton(below) {
  const pick = picker(below);
  const states = [...new Set(times(2 + below(3), () => pick(below(3) ? ["p", "q", "r"] : NAMES)))];
  const alphabet = [...new Set([pick(["a", "b", "1"]), pick(SYMBOLS)])];
  const label = () => (below(8) ? pick(alphabet) : below(2) ? [] : [pick(alphabet), pick(alphabet)]);
  const path = states.slice(1).map((q, at) => [states[at], label(), q]);
  const transitions = [...path, [states.at(-1), alphabet.at(-1), pick(states)]];
  return { kind: "word", states, initial: [states[0]], final: [states.at(-1)], transitions };
}

/** P is the source, A the symbol and T the target. */
export const MOVES = [
  "P A T",
  "P -A-> T",
  "P --A--> T",
  "P-A->T",
  "P -- A --> T",
  "P —A→ T",
  "P,A,T",
  "P, A, T",
  "(P, A, T)",
  "(P,A,T),",
  "P, A -> T",
  "P,A->T;",
  "P A -> T",
  "P: A -> T",
  "P on A → T",
  "(P, A) -> T",
  "(P,A) = T",
  "P -> T : A",
  "P --> T: A",
  "P -> T on A",
  "P → T [A]",
  "δ(P, A) = T",
  "d(P,A) = T",
  "delta(P,A)=T",
  "f(P, A) = {T}",
];

/** I, F, Q and S are the initial state, the final ones, all states and the symbols. */
export const HEADERS = [
  "initial: I⏎final: F",
  "start: I⏎accept: F",
  "Initial state: I⏎Final states: F",
  "Start state: I⏎Accepting states: {F}",
  "start = I⏎final = {F}",
  "start_state = I⏎accept_states = {F}",
  "start I⏎accept F",
  "states: Q⏎alphabet: S⏎initial: I⏎final: F⏎transitions:",
  "Q = {Q}⏎Σ = {S}⏎s = I⏎F = {F}",
  "M = ({Q}, {S}, δ, I, {F})",
  "A = ⟨K, Σ, δ, I, F⟩⏎F = {F}",
];

export function typedAutomaton(a, header, move, separator = ", ") {
  const alphabet = [...new Set(a.transitions.map(([, label]) => label))].sort();
  const parts = { I: a.initial, F: a.final, Q: a.states, S: alphabet };
  const head = header
    .replace(/(?<=[ {])[IFQS](?=[},⏎]|$)/g, (part) => parts[part].join(separator))
    .replaceAll("⏎", "\n");
  const lines = a.transitions.map(([P, A, T]) => move.replace(/[PAT]/g, (part) => ({ P, A, T })[part]));
  return `${[head, ...lines].join("\n")}\n`;
}
