import { type Facts, nameOf, size, type Wording } from "./template.ts";

/** How an exploration ends its sentence about an edge. */
export const arrival = (f: Facts): string =>
  !f.isNew ? ", which is there already." : f.isFinal ? ". It is new, and final." : ". It is new.";

const THOMPSON: Record<string, string> = {
  empty: "For ∅: two states, and no way from one to the other.",
  epsilon: "For ε: two states and an ε-transition.",
  atom: "For {text}: two states and one transition.",
  star: "For {text}: new ends, an ε-transition back to repeat the piece, and one past it.",
  plus: "For {text}: new ends, and an ε-transition back to repeat the piece.",
  optional: "For {text}: new ends, and an ε-transition past the piece.",
  union: "For {text}: a new start that may enter either piece, and a new end that both lead to.",
  concat: "For {text}: an ε-transition from the end of the first piece to the start of the second.",
};

const ROUTES: Record<string, string> = {
  minimal: "eliminating from the minimal DFA, shown here,",
  mirror: "eliminating from this automaton, the minimal DFA of the mirror language turned round,",
  given: "simplifying the expression that was given",
};

const MOST_SPLITS_TOLD = 3;

function splitting({ by }: Facts): string {
  const told = (by as string[][]).slice(0, MOST_SPLITS_TOLD).map((letters, at) => {
    const cause = letters.length > 0 ? `{by.${at}}` : "a block or ε";
    return `{split.${at}:set} is split by ${cause}`;
  });
  return `Here ${told.join("; ")}${size(by) > told.length ? "; and so on" : ""}.`;
}

const opening = (f: Facts, side: Facts[string] | undefined) => nameOf(f, side, { opens: true });

const both = (f: Facts) => (f.firstName && f.secondName ? "{firstName} and {secondName}" : "The two");
const subject = (f: Facts) => (f.onTrees ? "trees" : "words");

export const classical: Wording = {
  "subset.start": (f) =>
    size(f.states)
      ? "Start with {toShown}: the set of states that the automaton can be in before it reads anything."
      : "There is no initial state, so there is no subset.",
  "subset.edge": (f) => `From {fromShown}, reading {label:word} leads to {toShown}${arrival(f)}`,
  "subset.rename": "From here on, the subsets go by short names.",
  "product.start": "Start with each pair of initial states: {toShown}.",
  "product.edge": (f) => `From {fromShown}, both automata read {label:word}, which leads to {toShown}${arrival(f)}`,
  "residual.start": "Start with {states}: every state whose words are all in the language.",
  "residual.edge": (f) => `After {from} and {label:word}, the states whose words may all follow are {to}${arrival(f)}`,
  "trim.accessible": (f) => (size(f.lost) ? "No word leads to {lost}." : "Every state can be reached."),
  "trim.coaccessible": (f) =>
    size(f.lost) ? "No final state can be reached from {lost}." : "Every state can reach a final state.",
  "trim.keep": "What passes both tests is kept: {count:#state}.",
  "blocks.expand": "Each block is spelled out letter by letter, through {states:#new state}.",
  "epsilon.state": (f) => {
    if (size(f.closure) === 1) return "No ε-transition leaves {state}, so it keeps what it has.";
    const final = f.becomesFinal ? ", and becomes final since one of them is" : "";
    return `The ε-closure of {state} is {closure:set}. It takes over their {count:#transition}${final}.`;
  },
  "complete.sink": "A sink {states} takes the {count:#missing transition}, and loops on every letter.",
  "reverse.arrows": "Every arrow is turned round, and initial and final states change places.",
  "partition.start": "Final states are told from the others by the empty word. That gives {classes:sets}.",
  "partition.stable":
    "No letter splits a class any more. That leaves {classes:#class} of states that no word tells apart.",
  "moore.round": (f) =>
    `Round {round}: states stay together only if each letter takes them to the same class. ${splitting(f)} ` +
    "That gives {classes:sets}.",
  "hopcroft.split":
    "The letter {label:word} takes {into:set} into {splitter:set}, but not {others:set}. Their class is split.",
  "quotient.class": "The class {members:set} becomes the state {state}.",
  "run.start": (f) =>
    size(f.states) ? "Before any letter, the automaton is in {states}." : "There is no initial state.",
  "run.letter": (f) =>
    size(f.states)
      ? "After {position:#letter}, it is in {states}."
      : "No transition reads this letter. The run is stuck, and the word is refused.",
  "run.end": (f) =>
    f.accepted
      ? "The word is read, and ends in the final {states}. It is accepted."
      : "The word is read, but ends only in {states}, not in a final state. It is refused.",
  "run.both": (f) => {
    if (!f.isEnd)
      return `After {position:#letter}, ${nameOf(f, 0)} is in {first:set} and ${nameOf(f, 1)} in {second:set}.`;
    const [first, second] = (f.accepted as string[]).map((accepted) => (accepted === "true" ? "accepts" : "refuses"));
    return `${opening(f, 0)} ${first} {word:word}, and ${nameOf(f, 1)} ${second} it.`;
  },
  "run.verdict": (f) => {
    if (f.accepted) return "{word:word} is accepted.";
    if (f.isForeign)
      return "{word:word} is refused: after {position:#letter} comes a symbol that is not in the alphabet.";
    return size(f.states)
      ? "{word:word} is refused: it ends in {states}, not in a final state."
      : "{word:word} is refused: the run is stuck after {position:#letter}.";
  },
  "finite.cycles": (f) =>
    size(f.states)
      ? "Every state here is used by some accepted word. Cycles go through {states}."
      : "No state that an accepted word uses lies on a cycle. So no such word has as many as {count:#letter}.",
  "finite.loop":
    "{u:word} leads to {state}, {v:word} goes round a cycle, and {w:word} leads on to a final state. " +
    "Each further round gives a longer word.",
  "finite.yes": "The language is finite: no accepted word goes round a cycle.",
  "finite.no":
    "The language is infinite: {v:word} can be repeated, as in {u+w:run}, {u+v+w:run}, {u+v+v+w:run} and so on.",
  "glushkov.positions": "The expression has {count:#position}. Each becomes a state, and state 0 is the start.",
  "glushkov.first": (f) =>
    (size(f.follow) ? "A word can begin at {follow}." : "No word begins with a letter.") +
    (f.isFinal ? " The empty word is accepted, so 0 is final." : ""),
  "glushkov.follow": (f) =>
    (size(f.follow) ? "Position {position} can be followed by {follow}." : "Nothing follows position {position}.") +
    (f.isFinal ? " A word can end there, so it is final." : ""),
  "thompson.piece": (f) => THOMPSON[String(f.kind)] as string,
  "eliminate.ends":
    "Add a new initial state {start} and a new final state {end}, joined to the old ones by ε. " +
    "Nothing enters the one or leaves the other.",
  "eliminate.merge": "Parallel edges are merged into one, labelled by their sum.",
  "eliminate.state": (f) =>
    size(f.edges) === 0
      ? "Eliminate {state}. No path goes through it."
      : "Eliminate {state}, which has {incoming:#way} in and {outgoing:#way} out. Each path through it is added " +
        (f.loop
          ? "to the edge between its ends, with the loop {loop} starred in the middle."
          : "to the edge between its ends."),
  "eliminate.end": "One edge is left. Its label denotes the language: {expression}.",
  "eliminate.shorter": (f) =>
    `That is right, but the answer comes from elsewhere: ${ROUTES[String(f.route)]} gives the shorter {expression}.`,
  "complement.swap":
    "In a complete DFA each word has exactly one path, so exchanging final and other states gives the complement.",
  "union.beside": "The two automata stand side by side, and a word may start in either.",
  "concatenate.link": (f) =>
    `ε-transitions lead from the final states of ${nameOf(f, 0)} to the initial states of ${nameOf(f, 1)}.`,
  "star.hub":
    "A new state {states}, initial and final, leads into the automaton, and every old final state leads back to it.",
  "prefixes.open":
    "In a trim automaton every path can be completed. So a word may now end anywhere: all states are final.",
  "suffixes.open":
    "In a trim automaton every state can be reached. So a word may now begin anywhere: all states are initial.",
  "factors.open": "In a trim automaton every path is part of an accepting one. So all states become initial and final.",
  "search.layer": (f) =>
    size(f.length)
      ? "Words of {length:#letter} reach {states} for the first time."
      : "The empty word reaches {states}.",
  "search.found": "{state} is final, so {word:word} is a shortest accepted word.",
  "search.exhausted": "Nothing more can be reached, and no final state was met. The language is empty.",
  "inclusion.plan": (f) =>
    `Is the language of ${nameOf(f, f.side)} part of that of ${nameOf(f, !f.side)}? ` +
    "It is, if it shares no word with the other's complement.",
  "empty.yes": "The language is empty: no final state can be reached.",
  "empty.no": "The language is not empty: it has {word:run}.",
  "compare.equal": (f) => `${both(f)} accept exactly the same ${subject(f)}.`,
  "compare.included": (f) => `All ${subject(f)} of ${nameOf(f, 0)} are accepted by ${nameOf(f, 1)}.`,
  "compare.differ": (f) =>
    `${opening(f, f.side)} accepts {word:run}, and ${nameOf(f, !f.side)} does not.` +
    (size(f.word) ? " No shorter word does that." : ""),
};
