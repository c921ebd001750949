/** The sentences, captions and tables of the textbook methods. */
import type { Result } from "../model/results.ts";
import { showWord, type Word } from "../model/values.ts";
import { arrival } from "./classical.ts";
import type { Table } from "./tables.ts";
import { type Facts, nameOf, size, type Wording } from "./template.ts";

const isInOrder = (f: Facts) => (f.side ? "second" : "first");

const tableFilling: Wording = {
  "table.start": (f) =>
    f.count
      ? "The empty word tells the final {finals} from every other state. That marks {count:#pair}."
      : "The empty word tells no two states apart, since all are final or none is.",
  "table.mark":
    "Round {round}: the letter {label:word} takes {pair} to {after}, which are marked already. " +
    "So {separator:word} tells {pair} apart.",
  "table.end": (f) =>
    size(f.classes)
      ? "No more pairs can be marked. No word tells the states within {classes:sets} apart, so they are equivalent."
      : "Every pair is marked, so no two states are equivalent.",
  "table.whole": (f) =>
    size(f.classes)
      ? "The states within {classes:sets} are equivalent. Every other pair has a word that tells it apart."
      : "Every two states have a word that tells them apart.",
  "table.dead": "No word is accepted from {states}. That class is the sink, which is left out.",
  "table.follow": (f) => {
    const where = size(f.position) ? "After {position:#letter}, the two runs are in {pair}." : "Start in {pair}.";
    return f.isEnd ? `${where} The word is read, and just one of the two is final.` : where;
  },
  "table.differ": (f) => `{separator:word} tells {pair} apart: it is accepted only from the ${isInOrder(f)} of them.`,
  "table.alike": "No word tells {pair} apart. They are equivalent.",
  "minimize.partial": (f) =>
    size(f.count) === 1
      ? "No word is accepted, so no state is left. As a complete DFA, it would be a sink alone."
      : "The sink is left out, so some transitions are missing. With it, the complete DFA has {count:#state}.",
  "nerode.class": (f) =>
    f.isFirst
      ? "Two words are in one class when the same suffixes complete them. The empty word is in the class {state}."
      : "{member:word} is the first word that is in none of the classes so far. Its class is {state}.",
  "nerode.suffix":
    "The suffix {suffix:word} tells {inside:word} from {outside:word}: " +
    "{inside+suffix:word} is in the language, and {outside+suffix:word} is not.",
  "nerode.proof": (f) =>
    size(f.count) === 1
      ? "All words are in one class, so one state is enough."
      : "Some suffix tells any two of these {count} words apart, so no DFA takes two of them to one state. " +
        "A complete DFA needs {count:#state}.",
};

const equation = (f: Facts) => {
  if (!f.count)
    return f.isFinal ? "It is final, and no transition leaves it" : "It is not final, and no transition leaves it";
  return `There is a term for each way out${f.isFinal ? ", and ε since the state is final" : ""}`;
};

const LONGEST_TOLD = 40;

const derivativeArrival = (f: Facts) => {
  if (!size(f.to)) return "No word is left, so there is no transition.";
  const name = f.toShort ? " {toShort}" : "";
  if (!f.isNew) return `That state${name} is there already.`;
  return `That is a new state${name}${f.isFinal ? ", and final since it accepts ε" : ""}.`;
};

const expressions: Wording = {
  "arden.equation": (f) =>
    `{unknown} stands for the words that are accepted from {state}. ${equation(f)}: {unknown} = {right}.`,
  "arden.goal": "The language {unknown} is the sum of the initial states' unknowns.",
  "arden.solve":
    "{unknown} stands on both sides. By Arden's lemma, X = AX + B has the one solution A*B. " +
    "Here A is {loop} and B is {rest}.",
  "arden.substitute": "Put what {solved} equals into the equation of {unknown}, and collect the terms.",
  "arden.end": "No unknown is left on the right of {unknown}, which is the language: {expression}.",
  "derivative.start": (f) =>
    "Each state is an expression for what may still be read. At the start that is all of {toShown}" +
    (f.isFinal ? ", which accepts ε and so is final." : "."),
  "derivative.edge": (f) => {
    // What has a short name, and is long, is left to the board.
    const isLong = (text: unknown) => f.fromShort && String(text).length > LONGEST_TOLD;
    const result = isLong(f.derivative) ? "{toShort} on the board" : "{derivative}";
    const shortened =
      f.raw === f.derivative ? "" : size(f.laws) ? ` By {laws}, that is ${result}.` : ` That is ${result}.`;
    const from = isLong(f.from) ? "{fromShort}" : "{fromShown}";
    return `The rules derive ${from} by {label:word} to {raw}.${shortened} ${derivativeArrival(f)}`;
  },
  "derivative.partial": (f) => {
    if (!size(f.to)) return "No word of {fromShown} begins with {label:word}, so there is no transition.";
    if (size(f.to) === 1)
      return `After {label:word}, what is left of {fromShown} is {toShown}. ${derivativeArrival(f)}`;
    return "After {label:word}, what is left of {fromShown} has the terms {toShown}. Each gets a transition.";
  },
};

const grammars: Wording = {
  "grammar.variables": (f) => {
    const end = f.isLeft ? "final" : "initial";
    if (f.fromGrammar) return `Each variable becomes a state, and the start {start} is the ${end} one.`;
    const meaning = f.isLeft ? "lead to it" : "are accepted from it";
    const start = f.isNew ? `A new start {start} stands for all ${end} states.` : `The start is the ${end} {start}.`;
    return `Each state becomes a variable, which derives the words that ${meaning}. ${start}`;
  },
  "grammar.rule": (f) => {
    if (!f.fromGrammar) return "The transition {part} becomes the rule {rule}.";
    const extra = f.isLast ? " It has no variable on its right, so it takes a state that is added for such rules." : "";
    return `The rule {rule} becomes the transition {part}.${extra}`;
  },
  "grammar.end": (f) => {
    const end = f.isInitial ? "initial" : "final";
    return f.fromGrammar ? `The rule {rule} makes {part} ${end}.` : `{part} is ${end}, which gives the rule {rule}.`;
  },
  "grammar.whole": (f) =>
    `The ${f.isLeft ? "left" : "right"}-linear grammar has {count:#rule}, and its start is {start}.`,
  "grammar.apply": "The rule {rule} gives {form}.",
  "grammar.derived": "{word:run} is derived in {count:#step}, which follow a path of the automaton.",
  "grammar.underivable": "The grammar does not derive {word:run}.",
};

const pumpingAndCounting: Wording = {
  "pump.visit": (f) =>
    size(f.position)
      ? "After {position:#letter}, the path is in {state} for the first time."
      : "Follow a path that accepts the word, until a state comes again. It starts in {state}.",
  "pump.repeat": (f) =>
    `After {position:#letter}, the path is in {state} again, as ${f.earlier ? "after {earlier}" : "at the start"}.`,
  "pump.split":
    "{u+v+w:run} splits into u = {u:word}, v = {v:word} and w = {w:word}. " +
    "As v leads from {state} back to {state}, it can be repeated or left out.",
  "pump.power": (f) =>
    size(f.power)
      ? "With v read {power:#time}, {pumped:run} is accepted."
      : "With v left out, {pumped:run} is accepted.",
  "pump.length": (f) =>
    size(f.less)
      ? "The least pumping length is {length}. With {less}, no split of {stubborn:run} could be pumped."
      : "The least pumping length is 1: every accepted word that has a first letter can be pumped there.",
  "pump.refused": "{word:run} is not accepted, so there is nothing to pump.",
  "pump.short": "The path of {word:run} repeats no state. That of any accepted word of {count:#letter} or more does.",
  "pump.finite": "The language is finite, so no accepted word has a loop.",
  "count.start": "Count the words of each length that are accepted from each state. A final state accepts one, ε.",
  "count.length": (f) =>
    "For {length:#letter}, each state adds up the last counts at the ends of its transitions. " +
    `The initial state has ${f.sum && f.sum !== f.count ? "{sum} = " : ""}{count}.`,
};

const closures: Wording = {
  "either.start": "Run both complete DFAs at once, from {states}. A pair is final when just one of its states is.",
  "either.edge": (f) =>
    `From {fromShown}, both automata read {label:word}, which leads to {toShown}${
      f.isNew && f.isFinal ? ". It is new, and final since just one of its states is." : arrival(f)
    }`,
  "shuffle.start": "Start with each pair of initial states: {states}. A pair is final when both of its states are.",
  "shuffle.edge": (f) =>
    `From {fromShown}, one automaton reads {label:word} while the other waits, which leads to {toShown}${arrival(f)}`,
  "strip.initial": (f) =>
    `{stripped:word} is a word of ${nameOf(f, 1)}, and leads ${nameOf(f, 0)} to {state}. So {state} is initial.`,
  "strip.final": (f) =>
    `{stripped:word} is a word of ${nameOf(f, 1)}, and ${nameOf(f, 0)} accepts it from {state}. So {state} is final.`,
  "strip.done": (f) => {
    const end = f.isLeft ? "initial" : "final";
    return size(f.states)
      ? `The transitions stay as they are, and the ${end} states are now just {states}.`
      : `No word of ${nameOf(f, 1)} can be taken off, so no state is ${end}, and the quotient is empty.`;
  },
  "image.letter": "{letter} is replaced by {image:word}, on {count:#transition}.",
  "image.inverse": (f) =>
    size(f.to)
      ? "The letter {letter} stands for {image:word}, which leads from {from} to {to}. So the letter leads there now."
      : "The letter {letter} stands for {image:word}, which leads nowhere from {from}. So there is no transition.",
};

/** What a student is asked, when a method is practised. */
const questions: Wording = {
  "ask.word": "Is {word:word} accepted?",
  "ask.closure": "What is the ε-closure of {state}?",
  "ask.targets": "Without ε-transitions, to which states does {label:word} lead from {state}?",
  "ask.finals": "Which states are final now?",
  "ask.subset": "From {fromShown}, which set of states does the letter {label:word} lead to?",
  "ask.pair": "From {fromShown}, where does the letter {label:word} lead?",
  "ask.found-finals": "The table is complete. Which of its states are final?",
  "ask.stop": "The classes are {classes:sets}. Would another round split any of them?",
  "ask.wiring": "The piece for {text} is entered at {entry} and left at {exit}. Which ε-transitions does it add?",
  "ask.first-split": "Into which classes does the empty word divide the states?",
  "ask.split": "The classes are {classes:sets}. What are they after one more round?",
  "ask.mark": "A cross marks two states that differ. Which pair can be marked next, and by which letter?",
  "ask.alike": "The table is finished. Which states are equivalent?",
  "ask.edge": "When {state} is eliminated, what is the label of the edge from {from} to {to}?",
  "ask.equation": "{unknown} stands for the words that are accepted from {state}. What is its equation?",
  "ask.solve": "Solve the equation of {unknown} by Arden's lemma. What is {unknown}?",
  "ask.substitute": "Put what {solved} equals into the equation of {unknown}. What is {unknown} then?",
  "ask.derivative": "What is the derivative of {fromShown} by {label:word}?",
};

export const textbook: Wording = {
  ...tableFilling,
  ...expressions,
  ...grammars,
  ...pumpingAndCounting,
  ...closures,
  ...questions,
};

export const courseCaptions: Record<string, string> = {
  before: "Before",
  after: "After",
  during: "What goes, and what takes its place",
  first: "First",
  second: "Second",
  minimal: "Minimal DFA",
  complete: "Complete minimal DFA",
  mirror: "Minimal DFA of the mirror, turned round",
  glushkov: "Glushkov automaton",
  round: "Where each letter leads",
  bypasses: "Old + in · loop* · out, then simplified",
  runs: "All runs",
  subsets: "Subsets",
  transitions: "Transitions",
  names: "Short names",
  partition: "Partition",
  pairs: "Pairs that differ",
  nerode: "Words and suffixes",
  equations: "Equations",
  derivatives: "Derivatives",
  rules: "Rules",
  derivation: "Derivation",
  counts: "Words accepted from each state",
  samples: "Words",
};

/** Where the reason has a board, that says the same. */
function unlessOnBoard(r: Result): (Table | false | undefined)[] {
  if (r.reason?.writing) return [];
  const numbered = (title: string, head: string, words?: Word[]) =>
    words && { title, head: ["Number", head], rows: words.map((word, at) => [String(at + 1), showWord(word)]) };
  const rules = (r.grammar ?? "").split("\n").filter((line) => line.includes(" -> "));
  return [
    r.separated && {
      title: "Pairs that differ",
      head: ["State", "State", "Word"],
      rows: r.separated.map(({ states, word }) => [...states, showWord(word)]),
    },
    numbered("Classes", "First member", r.members),
    numbered("Suffixes that tell them apart", "Suffix", r.suffixes),
    rules.length > 0 && {
      title: "Rules",
      head: ["Variable", "Right sides"],
      rows: rules.map((line) => line.split(/ -> (.*)/, 2)),
    },
    r.derivation && {
      title: "Derivation",
      head: ["Step", "Form"],
      rows: r.derivation.map((form, at) => [String(at), form]),
    },
  ];
}

export function courseTables(r: Result): Table[] {
  const verdicts = Array.isArray(r.accepted) ? r.accepted : undefined;
  const tables = [
    r.words && {
      title: "Words",
      head: ["Number", "Word", verdicts ? "Accepted" : "Length"],
      rows: r.words.map((word, at) => [
        String(at + 1),
        showWord(word),
        verdicts ? (verdicts[at] ? "yes" : "no") : String(word.length),
      ]),
    },
    ...unlessOnBoard(r),
    r.pumpingLength != null && {
      title: "Pumping length",
      head: ["Least", "Word that rules out less"],
      rows: [[String(r.pumpingLength), r.stubborn ? showWord(r.stubborn) : "–"]],
    },
    r.counts && {
      title: "Accepted words",
      head: ["Length", "Count"],
      rows: r.counts.map((count, length) => [String(length), count]),
    },
    r.counts &&
      r.word && {
        title: "Drawn at random",
        head: ["Length", "Word"],
        rows: [[String(r.word.length), showWord(r.word)]],
      },
  ];
  return tables.filter((table) => !!table);
}
