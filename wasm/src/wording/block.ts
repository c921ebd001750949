import { type Facts, size, type Wording } from "./template.ts";

const structural = (f: Facts) =>
  f.isStructural ? " This is about the automaton: unless it is a minimal DFA, it says nothing about the language." : "";

const inOrbit = (f: Facts) =>
  f.outer
    ? "Once the orbit {outer:set} is cut, {orbit:set} is an orbit of what is left. There,"
    : "In the orbit {orbit:set},";

/** A dead end of the orbit search, as a step or as the reason for a "no". */
const deadEnd = (cause: string) => (f: Facts) => {
  if (!f.within) return `Dead end: ${cause}`;
  const verdict = f.isBound
    ? "No block length up to {k} will do; longer ones are not ruled out. At {k}, the orbit {within:set} fails."
    : "With blocks of up to {k:#letter}, the orbit {within:set} fails.";
  return `${verdict} ${size(f.cuts) ? "In the attempt that got furthest, after {cuts:#cut}, " : "In the best attempt, "}${cause}`;
};

export const block: Wording = {
  "clash.found": (f) => {
    const where = size(f.word) ? "After {word:word}" : "At the very start";
    return String(f.first) === String(f.second)
      ? `${where}, {first:word} matches two positions, {positions}. One cannot tell which without looking ahead.`
      : `${where}, the positions {positions} compete: {first:word} is a prefix of {second:word}.`;
  },
  "clash.none": (f) =>
    `The expression is deterministic: at every point, the next ${size(f.k) > 1 ? "{k} letters or fewer single" : "letter singles"} out one position.`,
  "block.starts": "The automaton is not deterministic: it has several initial states, {states}.",
  "block.prefix":
    "The automaton is not deterministic: in {state}, the label {first:word} is a prefix of the label {second:word}.",
  "block.deterministic":
    "The automaton is deterministic: it has one start, and no label is a prefix of another that leaves the same state.",
  "block.twins": "The automaton is not compact: {states} have the same right language.",
  "block.compact": "The automaton is compact: no two states have the same right language.",
  "block.pathway": (f) =>
    size(f.labels)
      ? "From {state}, the word {word:word} is completed by {labels:words}, which lead to {targets}."
      : "No path from {state} begins with {word:word}.",
  "orbits.alike":
    "The automaton has the orbit property: in each orbit, all gates are final alike and have the same exits.",
  "orbits.cut": (f) =>
    size(f.labels)
      ? "Every final state loses its transitions by {labels:words}."
      : "The final states have no transition in common, so there is nothing to cut.",
  "bw.orbits": (f) =>
    size(f.orbits)
      ? "The orbits with a cycle are {orbits:sets}. In each, all gates agree, so each is tested in turn."
      : "No cycle is left, so this part passes.",
  "bw.cut":
    "In the orbit {orbit:set}, with gates {gates}, every gate has the same transitions by {labels:words}. They are cut.",
  "bw.exits-differ": (f) =>
    `${inOrbit(f)} the gate {has} leaves by {label:word} to {to}, but the gate {lacks} does not.${structural(f)}`,
  "bw.finality-differs": (f) => `${inOrbit(f)} the gate {has} is final, but the gate {lacks} is not.${structural(f)}`,
  "bw.inconsistent": (f) =>
    `${inOrbit(f)} no label takes all the gates, {gates}, to one same state. So there is nothing to cut.${structural(f)}`,
  "bw.passes": (f) =>
    f.isDeterministic
      ? `The automaton passes the BW-test, so its language is ${size(f.k) > 1 ? "{k}-block deterministic" : "one-unambiguous"}.`
      : "The automaton passes the BW-test. It is not deterministic, so no deterministic expression follows from that.",
  "block.yes": (f) =>
    f.k === 1
      ? "The language is one-unambiguous: its minimal DFA passes the BW-test."
      : "The language is {k}-block deterministic: this compact automaton is deterministic and passes the BW-test.",
  "blocks.from": (f) =>
    size(f.labels)
      ? "From {state}, the paths of up to {k:#letter} that pass through no final state are {labels:words}."
      : "Nothing leaves {state}.",
  "compact.candidate": (f) => `Compact automaton number {number} ${f.passes ? "passes" : "fails"} the BW-test.`,
  "compact.none":
    "None of the compact deterministic {k}-block automata passes the BW-test. The orbit search names the orbit at fault.",
  "compaction.extract":
    "In the orbit {orbit:set}, some of {twins} have the same right language. The orbit is extracted.",
  "compaction.cut":
    "Every gate goes to {to} by {labels:words}. Those transitions are cut, and what is left is compacted first.",
  "compaction.add": "Every final state gets a transition to {to} by {labels:words}.",
  "compaction.substitute":
    "The compact automaton is substituted for the orbit {orbit:set}. Its final states get the orbit's exits.",
  "slim.select":
    "Each orbit is compact. Among those that stand for one orbit of the minimal DFA, a maximal one is selected; {dropped} will go.",
  "slim.complete":
    "The selected orbit has no state like {like}. From {from}, the word {word:word} stops inside a block, and the pathway function finishes it by {labels:words}. That makes {state}.",
  "slim.link":
    "The selected orbits are linked: what led to a state that goes ({count:#transition}) now leads to an equivalent one that stays.",
  "slim.drop": "Without {dropped}, no two states are equivalent.",
  "search.length": "Try blocks of up to {k:#letter}.",
  "search.gates": (f) =>
    `In the orbit {orbit:set}, take {gates:set} as the gates. ${size(f.labels) ? "They share the exits {labels:words}." : "They need no exits."}`,
  "search.synchronize":
    "By {labels:words}, all of the gates {gates:set} meet in one state. That is cut, and what is left is solved.",
  "search.no-word": deadEnd(
    "no word of up to {k:#letter} takes all of the gates {gates:set} to one state where a block may end.",
  ),
  "search.exits-differ": deadEnd("the gate {has} leaves by {labels:words} to {to}, and the gate {lacks} cannot."),
  "search.stray-exit": deadEnd(
    "the orbit {orbit:set} is left for {to} by a way that is no exit of the gates {gates:set}.",
  ),
};
