/** Deterministic expressions, the BW-test, and the search for blocks. */
import { type Facts, size, type Wording } from "./template.ts";

const structural = (f: Facts) =>
  f.isStructural ? " This is about the automaton: unless it is a minimal DFA, it says nothing about the language." : "";

const inOrbit = (f: Facts) =>
  f.outer
    ? "Once the orbit {outer:set} is cut, {orbit:set} is an orbit of what is left. There,"
    : "In the orbit {orbit:set},";

/** A dead end of the orbit search, as a step or as the reason for a "no". */
const deadEnd = (cause: string | ((f: Facts) => string)) => (f: Facts) => {
  const why = typeof cause === "string" ? cause : cause(f);
  if (!f.within) return `Dead end: ${why}`;
  const longer = f.isOpen ? "; longer ones are not ruled out" : ", but a greater one will";
  const verdict = f.isBound
    ? `No block length up to {k} will do${longer}. At {k}, the orbit {within:set} fails.`
    : "With blocks of up to {k:#letter}, the orbit {within:set} fails.";
  const attempt = size(f.cuts) ? "In the attempt that got furthest, after {cuts:#cut}," : "In one attempt,";
  return `${verdict} ${attempt} ${why}`;
};

/** A proof that no block length will do, or the end of one case in such a proof. */
const never = (cause: (f: Facts) => string) => (f: Facts) => {
  const start = f.isVerdict ? "No block length will do, however great. " : "";
  const why = f.isVerdict ? ", since a final state is always a gate" : "";
  const place = f.isCut
    ? "Even when all that can be cut is cut, the gates {gates:set} stay on cycles in {orbit:set}."
    : `The orbit {orbit:set} has the gates {gates:set} whatever the blocks are${why}.`;
  return `${start}${f.tried === undefined ? `${place} ` : ""}${cause(f)}`;
};

const search: Wording = {
  "search.length": "Try blocks of up to {k:#letter}.",
  "search.gates": (f) =>
    "In the orbit {orbit:set}, let the gates, the states where one may stop or leave, be {gates:set}. " +
    (size(f.labels) ? "Each leaves by the blocks {labels:words}." : "No way out is needed."),
  "search.synchronize":
    "By {labels:words}, all of the gates {gates:set} meet in one state. That is cut, and what is left is solved.",
  "search.no-word": deadEnd(
    "no word of up to {k:#letter} takes all of the gates {gates:set} to one state where a block may end.",
  ),
  "search.exits-differ": deadEnd(
    "the gate {has} needs a way out that begins with {labels:words}, and the gate {lacks} cannot have the same one.",
  ),
  "search.long-exit": deadEnd(
    (f) =>
      "the gate {has} needs a way out that begins with {labels:words}, but " +
      (size(f.gates) > 1
        ? "no block can be long enough to take all of {gates:set} to one state outside the orbit."
        : "no block can be long enough to end outside the orbit."),
  ),
  "search.endless-exits": deadEnd(
    "the gate {has} needs a way out that begins with {labels:words}. That word goes round a loop which could be " +
      "repeated for ever, so there would be infinitely many ways out.",
  ),
  "search.no-gates": deadEnd("no states of the orbit {orbit:set} can be gates that all leave by the same blocks."),
  "never.start": "These blocks are too short. Before longer ones are tried, see whether any length could do.",
  "never.split": (f) =>
    "Cut blocks, as long as you like, that take all of the gates {gates:set} to one state. " +
    (size(f.groups) ? "Cycles then still join {groups:sets}." : "No cycle through a gate is left."),
  "never.gates": (f) =>
    "In the orbit {orbit:set}, the gates {gates:set} could all leave by the same blocks. But " +
    (f.hasLoop ? "a loop that avoids them then fails." : "whichever those are, the gates stay on cycles for good."),
  "never.no-word": never(
    () =>
      "No word takes them all to one state without passing through a gate or a final state. So nothing can ever " +
      "be cut there.",
  ),
  "never.knot": never(
    () =>
      "Only blocks that take them all to one state can be cut, and however many of those go, other paths still " +
      "lead from each gate to each. So the orbit never comes apart.",
  ),
  "never.exit": never(
    () =>
      "All gates must leave by the same blocks. But {has} leaves for {to}, as by {word:word}, and no finite set of " +
      "blocks that they all share covers every such path.",
  ),
  "never.loop": never(
    () =>
      "But {state} lies on a loop without a gate, which no block can skip, and leads out to {to}. So the orbit " +
      "would be left from a state that is no gate.",
  ),
  "never.no-gates": never(
    (f) =>
      "The states {orbit:set} lie on cycles without a final state, so some of them must be gates that all leave " +
      "by the same blocks. " +
      (size(f.tried)
        ? "There are such gates ({tried:#choice}), but with each the orbit never comes apart."
        : "No choice of gates has a finite set of such blocks."),
  ),
};

const verdicts: Wording = {
  "clash.found": (f) => {
    const where = size(f.word) ? "After {word:word}" : "At the very start";
    return String(f.first) === String(f.second)
      ? `${where}, {first:word} matches two positions, {positions}. One cannot tell which without looking ahead.`
      : `${where}, the positions {positions} compete: {first:word} is a prefix of {second:word}.`;
  },
  "clash.particles": (f) => {
    const where =
      f.before === undefined ? "After a very long sequence" : f.before ? "After {before:plain}" : "At the very start";
    const isAny = String(f.contested).endsWith("}*");
    const namespace = f.contested === "{⟨other⟩}*" ? "of a namespace that neither names" : "such as {contested:plain}";
    const element = isAny ? `an element ${namespace}` : "the element {contested:plain}";
    return `${where}, ${element} matches both of these particles.`;
  },
  "clash.none": (f) =>
    "The expression is deterministic: at every point, the next " +
    `${size(f.k) > 1 ? "{k} letters or fewer single" : "letter singles"} out one position.`,
  "block.starts": "The automaton is not deterministic: it has several initial states, {states}.",
  "block.prefix":
    "The automaton is not deterministic: in {state}, the label {first:word} is a prefix of the label {second:word}.",
  "block.deterministic":
    "The automaton is deterministic: it has one start, and no label is a prefix of another that leaves the same state.",
  "bw.orbits": (f) =>
    size(f.orbits)
      ? "The orbits, groups of states that all lead to one another, are {orbits:sets}. In each, the gates (the " +
        "states where one may stop or leave) are alike, so each is tested in turn."
      : "No cycle is left, so this part passes.",
  "bw.cut":
    "In the orbit {orbit:set}, with gates {gates}, every gate has the same transitions by {labels:words}. They " +
    "begin a new round of a star, so they are cut.",
  "bw.star":
    "Put the transitions by {labels:words} back into {orbit:set}. A round takes one of them and goes on to a gate. " +
    "Any number of rounds is {star}.",
  "bw.exits": (f) => {
    const ending = !f.exits ? "ends" : f.isFinal ? "ends or takes a way out" : "takes a way out";
    const before = f.isInOrbit ? "goes to a gate, makes any number of rounds, and then " : "";
    return `From {state}, a word ${before}${ending}. That is {expression}.`;
  },
  "bw.expression": (f) =>
    f.isGiven
      ? "The expression that was given is deterministic too, and shorter, so it is the answer: {expression}."
      : "Every star is back, and the expression is deterministic: {expression}.",
  "bw.exits-differ": (f) =>
    `${inOrbit(f)} the gate {has} leaves by {label:word} to {to}, but the gate {lacks} does not.${structural(f)}`,
  "bw.finality-differs": (f) => `${inOrbit(f)} the gate {has} is final, but the gate {lacks} is not.${structural(f)}`,
  "bw.inconsistent": (f) =>
    `${inOrbit(f)} no label takes all the gates, {gates}, to one same state. Nothing can be cut, so the test fails.` +
    structural(f),
  "bw.passes": (f) =>
    f.isDeterministic
      ? "The automaton passes the BW-test, so its language is " +
        (size(f.k) > 1 ? "{k}-block deterministic." : "one-unambiguous.")
      : "The automaton passes the BW-test. It is not deterministic, so no deterministic expression follows from that.",
  "block.yes": (f) =>
    f.k === 1
      ? "The language is one-unambiguous: its minimal DFA passes the BW-test."
      : "The language is {k}-block deterministic: this compact automaton is deterministic and passes the BW-test." +
        (f.isLeast ? " No shorter blocks will do." : ""),
  "blocks.from": (f) =>
    size(f.labels)
      ? "From {state}, the paths of up to {k:#letter} that pass through no final state are {labels:words}."
      : "Nothing leaves {state}.",
  "compact.candidate": (f) => `Compact automaton number {number} ${f.passes ? "passes" : "fails"} the BW-test.`,
  "compact.none":
    "None of the compact deterministic {k}-block automata passes the BW-test. The orbit search names the orbit at " +
    "fault.",
};

export const block: Wording = { ...verdicts, ...search };
