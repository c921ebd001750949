import { type Facts, size, type Wording } from "./template.ts";

const pair = (f: Facts) => `two transitions by {label:word} ${f.leaves ? "leave" : "enter"} {state}`;

export const reversible: Wording = {
  "universal.codeterminize":
    "Determinize backwards. For each suffix, this finds the set of states that accept it: {sets}.",
  "universal.intersect": "The intersection of {first} and {second} is new: {set}.",
  "universal.states":
    "The sets are closed under intersection, which gives {count:#state}. A set is initial if it holds the initial state, and final if all its states are.",
  "universal.edge":
    "The letter {label:word} takes {from} to {image}. So it leads to every set that includes that: {to}.",
  "state.past": "The past of {state}: the words that lead to it from an initial state.",
  "state.future": "The future of {state}: the words that lead from it to a final state.",
  "morphism.state": "{state} goes to {image}, the factorization with the least left factor that holds its past.",
  "morphism.whole": "Each state goes to a state of the universal automaton, and each transition to a transition.",
  "expansion.state": (f) =>
    `The antichain {state} ${f.isInitial ? "has a set of initial states, so it is initial" : "is not initial"}. ${f.isFinal ? "Each of its sets has a final state, so it is final." : "It is not final."}`,
  "expansion.universal": "The universal automaton, of {count:#state}, is marked inside the subset expansion.",
  "sensitive.none": "The automaton is reversible: no two transitions with one label leave, or enter, one state.",
  "sensitive.harmless":
    "The automaton is quasi-reversible: it has sensitive pairs in {count:#place}, but none of their transitions lies on a cycle.",
  "sensitive.pair": (f) => `The automaton is not reversible: ${pair(f)}. All the sensitive pairs are marked.`,
  "sensitive.cyclic": (f) => `The automaton is not quasi-reversible: ${pair(f)}, and one of them lies on a cycle.`,
  "quasi.compete": (f) =>
    `Several transitions by {label:word} ${f.leaves ? "leave" : "enter"} {state}, and one of them is on a cycle. That one stays, at the cost of {bridges:#transition} between components.`,
  "quasi.drop":
    "Between components, {count:#transition} with the label and an end of one inside a component can go. What is left still accepts the language.",
  "pin.no-loop": "No loop swallows a state while accepting more than it did. The first pattern is absent.",
  "pin.no-commute":
    "No two words, each repeated until it loops, end differently in the two orders. The second pattern is absent too.",
  "pin.reversible": "The language is reversible: its minimal DFA has neither of Pin's two patterns.",
  "pin.loop":
    "The language is not reversible. The word u = {u:word} leads from p = {p} to q = {q} and loops there. So {x+u+y:run} and {x+u+u+y:run} are accepted, with one u or more, but {x+y:run} is not. A reversible automaton could undo the loop.",
  "pin.commute":
    "The language is not reversible. From p = {p}, repeating u = {u:word} and then v = {v:word} ends in r = {r}, but v and then u ends in t = {t}. In a reversible automaton some power of each word moves no state, so the order could not matter.",
  "reversible.split": (f) =>
    `A sensitive pair: ${pair(f)}. ${f.copies === 1 ? "One of them can go without losing a word." : "No path uses both, so make two copies, each without one of them."}`,
  "reversible.piece": "This copy has no sensitive pair left. It is piece {number} of the result.",
  "pieces.redundant": "Piece {number} accepts nothing that the others do not. It is dropped.",
  "strings.chain": "String {number} enters at {from}, crosses {bridges:#bridge} between components, and ends at {to}.",
};

const critical = (f: Facts) => (f.from === undefined ? "the set {set:set}" : "the fork from {from} by {label:word}");

const choice = (f: Facts) => {
  if (size(f.to) === 0) return size(f.set) ? "What follows has no handle in {set:set}." : "There is no such fork.";
  if (size(f.open) > size(f.to)) return "The handle applies to {open}. Any will do, so follow {to}.";
  if (size(f.set) === 1) return "There is no choice: go to {to}.";
  return size(f.to) === 1
    ? "The handle, {handle:#letter} long, chooses {to} from {set:set}."
    : "The input ends before the choice is settled, so the handle applies to {to}.";
};

const STOPS: Record<string, string> = {
  a: "Case (a): the word has no handle in the initial states, so no path reads it.",
  b: "The word can be read. Case (b): the run gets to its end, in {states}.",
  c: "Case (c): after {position:#letter}, there is no fork for the next one, so no path reads the word.",
  d: "Case (d): after {position:#letter} there is a fork, but what follows has no handle in it, so no path reads the word.",
};

export const lookAhead: Wording = {
  "predictable.forks": (f) =>
    size(f.count)
      ? "There is a choice in {count:#place}."
      : "There is no choice anywhere: the semiautomaton is deterministic.",
  "predictable.deterministic": "There is no choice anywhere, so no look-ahead is needed: k = 0.",
  "predictable.set": (f) =>
    `In ${critical(f)}, the longest word that two states share is {shared:word}, read by {pair}. So it takes k = {k} to choose.`,
  "predictable.cycle": (f) =>
    `No look-ahead is enough. In ${critical(f)}, both {pair} can read ${size(f.shared) ? "{shared:word} and then " : ""}{cycle:word} again and again.`,
  "tuple.start": "Start with {states}: one set for each state to be told apart.",
  "tuple.edge": (f) =>
    `From {from}, the letter {label:word} moves each set, which gives {to}${f.isNew ? ". It is new." : ", as before."}`,
  "tuple.kinds":
    "For the set {set:set}. A state is plural if several of them can read the word so far, ultimate if one of those can read no extension of it, primary when first a single one is left, singular after that, and nullary if none is.",
  "tuple.selectors":
    "In the core of {set:set}, the paths to primary states are the minimal selectors, and those to ultimate states the maximal nonselectors.",
  "predictor.fork": (f) =>
    `For ${critical(f)}, the core gives the look-aheads that choose each of {set}: {choices:sets}.`,
  "predictor.whole":
    "With {k:#letter} of look-ahead. An edge a[u] is taken when u comes next. When the rest of the input is a prefix of u, both a[u] and a⌊u⌋ are taken.",
  "predict.start": (f) => `Choose among the initial states. ${choice(f)}`,
  "predict.letter": (f) => `Read a letter in {from}. ${choice(f)} The plain run is in {plain:set}.`,
  "predict.end": (f) =>
    `${STOPS[String(f.case)]}${f.case !== "b" || f.accepted === undefined ? "" : f.accepted ? " That includes a final state, so it is accepted." : " No final state is among them, so it is not accepted."}`,
};
