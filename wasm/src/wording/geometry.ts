/** Rectangles, algebras and ω-words, and then trees. */
import { arrival } from "./classical.ts";
import { type Facts, nameOf, size, type Wording } from "./template.ts";

const OMEGA_NOTE =
  " The residuals of an ω-language do not in general make an automaton for it: “infinitely many a” has just one.";

/** Each quality, and what two rectangles do that spoil it. */
const FAULTS = {
  deterministic: "share a first component",
  reduced: "have the same second components",
  codeterministic: "share a second component",
  coreduced: "have the same first components",
};

/** No name of a quality comes without its meaning. */
function properties(f: Facts): string {
  const said = ([name, fault]: [string, string]) =>
    size(f[name]) === 0 ? ` No two ${fault} (it is ${name}).` : ` {${name}} ${fault}.`;
  return Object.entries(FAULTS).map(said).join("");
}

/** The count, and why the picture may seem to have more. */
function tally(f: Facts): string {
  const count =
    f.distinct === f.count
      ? "{count:#rectangle}."
      : "{count:#rectangle} as given, {distinct} when equal ones count once.";
  if (size(f.scattered) === 0) return count;
  return `${count} {scattered} ${size(f.scattered) === 1 ? "is" : "are each"} drawn in several pieces.`;
}

const merged = (side: string) => (f: Facts) =>
  size(f.sources) === 1
    ? `No other rectangle has the ${side} components of {name}, so it stays.`
    : `{sources} have the same ${side} components, so they merge.`;
const sliced = (f: Facts) =>
  `{elements} ${size(f.elements) === 1 ? "lies" : "lie"} in exactly {sources}. ` +
  "That slice is cut out, and becomes the rectangle {name}.";

const EQUIVALENCES: Record<string, string> = {
  words:
    "Prefixes fall into {rows:#class} by what may follow them, suffixes into {columns} by what may precede them, " +
    "and words into {twoSided} by what may surround them.",
  omega:
    "Prefixes fall into {rows:#class} by the ω-words that may follow them, ω-words into {columns} by what may " +
    "precede them, and words into {twoSided} by what may surround them." +
    OMEGA_NOTE,
  trees:
    "Trees fall into {rows:#class} by the contexts that accept them. Contexts fall into {columns} by the trees " +
    "that they accept, and into {twoSided} when they may stand inside any other context too.",
  relation:
    "Rows fall into {rows:#class} by the columns that they are related to, and columns into {columns} by their rows.",
  algebra:
    "Elements fall into {rows:#class} by the linear operations that take them into the subset (∼). Linear " +
    "operations fall into {columns} by the elements that they take there (≈), and into {twoSided} when any other " +
    "may be applied afterwards (≃).",
};

const side = (f: Facts) => (f.isLeft ? "left" : "right");

export const geometry: Wording = {
  "rectangles.given": "The relation as it is given: {count:#rectangle}.",
  "rectangles.det": sliced,
  "rectangles.codet": sliced,
  "rectangles.red": merged("second"),
  "rectangles.cored": merged("first"),
  "rectangles.rename": "The rectangles get short names.",
  "rectangles.min": "The minimal decomposition has {count:#rectangle}.",
  "rectangles.comin": "The cominimal decomposition has {count:#rectangle}.",
  "rectangles.syntactic": "Their intersections are the syntactic decomposition: {count:#rectangle}.",
  "rectangles.result": (f) => `${tally(f)}${properties(f)}${f.isOmega ? OMEGA_NOTE : ""}`,
  "rectangles.coarser": (f) =>
    `${nameOf(f, 0, { opens: true })} is coarser (≪): every rectangle of ${nameOf(f, 1)} lies in one of its own.`,
  "rectangles.not-coarser": (f) =>
    `${nameOf(f, 0, { opens: true })} is not coarser: none of its rectangles holds {name} of ${nameOf(f, 1)}.`,
  "rectangles.automaton":
    "Each rectangle is a state. A letter leads from one to another when it moves all the prefixes forwards, and " +
    "all the suffixes back.",
  "rectangles.no-automaton": (f) =>
    "No automaton has these rectangles. {name} has the " +
    (f.isPrefix ? "prefix {shorter}·{letter}" : "suffix {letter}·{shorter}") +
    ", but {letter} moves no whole rectangle of {shorter} into it.",
  "monoid.element": (f) =>
    "Element {number}: the word {element:word} acts on the states as no shorter word does." +
    (f.isIdempotent ? " Read twice, it does the same as once: it is idempotent." : ""),
  "monoid.whole": (f) =>
    "The syntactic monoid has {size:#element}, counting the identity." +
    (f.hasTable ? "" : " That is too many for a table."),
  "equivalences.count": (f) => EQUIVALENCES[String(f.of)] as string,
  "quotient.relation":
    "A linear operation is a term in which x occurs once; this algebra has {count}. A cell is filled when the " +
    "operation takes the element into the subset.",
  "quotient.element": (f) => {
    const by = size(f.terms) ? "Exactly {terms} lead" : "No linear operation leads";
    const outcome =
      size(f.members) > 1 ? "Nothing tells them apart, so they become one element," : "It stays by itself, as";
    return `${by} from {members} into the subset. ${outcome} {name}.`;
  },
  "lasso.start": "The run starts in {states:set}.",
  "lasso.letter": (f) =>
    `${size(f.round) ? "In round {round} of the loop" : "Before the loop"}, read {letter}. ` +
    (size(f.states) ? "The run can be in {states:set}." : "No path goes on."),
  "lasso.again":
    "Round {round} began in {states:set} too, so the rounds now repeat. What remains is whether one single path " +
    "meets a final state again and again.",
  "lasso.accepted":
    "Accepted: on {stem:word} and then {loop:word} for ever, a path goes round the marked cycle through the " +
    "final state {state}.",
  "lasso.refused":
    "Refused: on {stem:word} and then {loop:word} for ever, no path meets a final state infinitely often. All " +
    "that can be followed is marked.",

  "tree.trim": (f) =>
    (size(f.withoutTree) ? "No tree has the state {withoutTree}. " : "") +
    (size(f.withoutContext) ? "No accepted tree uses {withoutContext}. " : "") +
    "What is useless goes, with its rules.",
  "tree.subset": (f) => `The marked rules together give {rule}${arrival(f)}`,
  "tree.product": (f) => `A rule of each automaton gives {rule}${arrival(f)}`,
  "tree.class": (f) =>
    size(f.members) === 1
      ? "No other state has the contexts of {members}. It becomes {state}."
      : "{members} have the same contexts. They become one state, {state}.",
  "tree.union": "The rules of both stand side by side, and a tree may use either.",
  "tree.complement": "Every tree now has exactly one state, so exchanging final and other states gives the complement.",
  "tree.empty": "The forest is empty: no tree has a final state.",
  "tree.not-empty": "The forest is not empty: a smallest tree is {tree}.",
  "tree.differ": (f) => `${nameOf(f, f.side, { opens: true })} accepts {tree}, and ${nameOf(f, !f.side)} does not.`,
  "treerun.up": (f) =>
    f.symbol === "□"
      ? "The hole is given {states}."
      : size(f.rules)
        ? "At this {symbol}: {rules}."
        : "No rule for {symbol} fits here, so this node has no state.",
  "treerun.root": "From the root down: the root takes the state {states}.",
  "treerun.down": (f) => {
    if (size(f.rules) === 0) return "No rule for {symbol} in the state {state} fits, so the tree is refused.";
    return size(f.choices) > 1
      ? "Of the {choices:#rule} for {symbol} in {state}, the subtrees choose {rules}."
      : "The one rule for {symbol} in {state} is {rules}.";
  },
  "treerun.end": (f) => {
    if (f.accepted)
      return size(f.states) === 1
        ? "The root can have the final state {states}. Accepted."
        : "The root can have {states}, and one of those is final. Accepted.";
    if (f.foreign !== undefined) return "The automaton has no symbol {foreign} with {arity:#argument}. Refused.";
    return size(f.states)
      ? "The root can have only {states}, and no final state. Refused."
      : "The root can have no state. Refused.";
  },
  "topdown.minimal": "First, the minimal bottom-up automaton. Each state of the result will be a set of its states.",
  "topdown.state": (f) =>
    (f.isRoot ? "The root has the final states, {state}. " : "") +
    "Each rectangle of the pairs of children that lead into {state} gives a rule, and so does each leaf: {rules}.",
  "topdown.homogeneous": "The forest is homogeneous. This is its minimal lr-deterministic automaton.",
  "topdown.inhomogeneous":
    "The forest is not homogeneous. In the context {context}, three corners of a rectangle under {symbol} are in " +
    "it, {accepted}, but the fourth, {refused}, is not.",
  "topdown.not-path-closed":
    "No rf-deterministic automaton accepts the forest. It has {accepted}. Such an automaton checks the two " +
    "children apart, so it would accept {refused} too.",
  "topdown.deterministic": "The automaton is {mode:plain}-deterministic.",
  "topdown.roots": "It is not {mode:plain}-deterministic: the root may have several states, {states}.",
  "topdown.two-rules": "It is not rf-deterministic: one state has two rules for one symbol, {rules}.",
  "topdown.same-trees": (f) =>
    `It is not {mode:plain}-deterministic: in {rules}, the ${side(f)} children have the same trees.`,
  "topdown.shared-tree": (f) =>
    `It is not {mode:plain}-deterministic: in {rules}, both ${side(f)} children have the tree {tree}.`,
};
