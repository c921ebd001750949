import { ENDS_IN_AB, PAIRS_THEN_C } from "../../services/glossary/examples.ts";
import { apply, type Lesson, lesson, text } from "../lesson.ts";
import { ask, change, choose, stepping, word } from "../tries.ts";
import { POMMELLET } from "./sources.ts";

export const TOPIC = "New languages from old";

const boolean = lesson(TOPIC, {
  id: "complement-product",
  title: "Complement and product",
  summary: "Automata for “not” and for “and”.",
  cover: "C",
  needs: ["sinks"],
  practice: "p-product",
  source: POMMELLET,
  pages: {
    A: {
      title: "A tempting mistake",
      shows: ENDS_IN_AB,
      says: `Rules for passwords say “not this” and “both of those”; can automata do that? This NFA accepts the words
        that end in ab. To get all other words, it is tempting to exchange final and other states.`,
      task: choose(
        "after that exchange, would ab be refused?",
        ["No, since a path for it ends in p", "Yes, since a path for it ends in r"],
        "One accepting path is enough, so ab would be accepted before and after.",
      ),
    },
    B: {
      title: "Exchange in a DFA",
      shows: apply("complement", "A"),
      says: `The exchange works only if each word has exactly one path. So first make a complete DFA, and then exchange.
        The result accepts the complement: all words that do not end in ab.`,
      view: "steps",
      task: choose(
        "which state will be the only one that is not final at the end?",
        ["{p,r}", "{p}", "{p,q}"],
        "It is where the words that end in ab lead.",
      ),
    },
    C: {
      title: "A second rule",
      shows: text("initial: 0", "final: 0", "0 a 1", "1 a 0", "0 b 0", "1 b 1"),
      says: `Now for “and”, which needs a second rule. This DFA accepts the words with an even number of a’s. We want
        the words that both A and C accept.`,
    },
    D: {
      title: "Two fingers",
      shows: apply("intersect", "A C"),
      says: `Run both at once, with a finger on each. A state of this synchronized product is a pair of states, and a
        letter moves both fingers. A pair is final if both of its states are.`,
      view: "steps",
      task: ask("what is the shortest word that leads to the final pair?", "aab", "It ends in ab, and has two a’s."),
    },
  },
});

const parts = lesson(TOPIC, {
  id: "prefixes",
  title: "Prefixes, factors and the mirror",
  summary: "New languages from the same states.",
  cover: "C",
  needs: ["all-runs"],
  practice: "p-mirror",
  source: POMMELLET,
  pages: {
    A: {
      title: "So far, so good",
      shows: PAIRS_THEN_C,
      says: `This automaton accepts c, abc, ababc and so on. A form that checks your typing must answer another
        question: can what you have typed so far still become such a word?`,
      task: choose("which of aba and abb can?", ["Only aba", "Only abb", "Both"], "It can go on to ababc."),
    },
    B: {
      title: "Prefixes",
      shows: apply("prefixes", "A"),
      says: `The beginnings of a word are its prefixes. From each state here a final state can still be reached, so any
        path is the beginning of an accepted word. Just make every state final.`,
    },
    C: {
      title: "Factors",
      shows: apply("factors", "A"),
      says: `A factor is a stretch from anywhere inside a word, as ba is in ababc. Each state here can also be reached
        from the start. So make every state initial as well.`,
      task: word(
        "find a word of two letters that is not a factor.",
        "aa+bb+ac+c(a+b+c)",
        "aa",
        "No path at all reads it.",
      ),
    },
    D: {
      title: "The mirror",
      shows: apply("reverse", "A"),
      says: `The mirror has every word backwards: c, cba, cbaba and so on. Turn all arrows round, and let initial and
        final states change places.`,
      task: change(
        "in A, draw a transition by b from r to p. Is the mirror still a DFA?",
        { wants: { language: "c(ba+bc)*" }, solution: { A: ["p c r", "p c r\nr b p"] } },
        "It is not: two transitions by b now leave p.",
      ),
    },
  },
});

const equality = lesson(TOPIC, {
  id: "equality",
  title: "Are two languages equal?",
  summary: "How to check infinitely many words in a moment.",
  needs: ["complement-product"],
  practice: "p-fault",
  source: POMMELLET,
  pages: {
    A: {
      title: "The old automaton",
      shows: text("initial: p", "final: p", "p a p", "p b q", "q a p"),
      says: `You have rewritten an automaton, and want to be sure that it still accepts the same words. How can you be?
        Here is the old one, in which every b needs an a right after it.`,
    },
    B: {
      title: "The new one",
      shows: text("initial: 0", "final: 0 1", "0 a 1", "1 a 1", "1 b 0"),
      says: `Here is the new one, in which every b needs an a right before it. Both accept infinitely many words, so
        trying them all is out of the question.`,
      task: word(
        "find a word that only one of them accepts.",
        "((a+ba)*&~((ab+a)*))+((ab+a)*&~((a+ba)*))",
        "ba",
        "So they differ. But what if you had found none?",
      ),
    },
    C: {
      title: "One but not the other",
      shows: apply("difference", "A B"),
      says: `Build one automaton for the words of A that are not in B. It runs A together with the complement of B, in
        which ⊥ means that B is stuck. If A has nothing that B lacks, this accepts no word at all.`,
    },
    D: {
      title: "Is anything left?",
      shows: apply("is-empty", "C"),
      says: `Whether an automaton accepts anything is easy to see: search from the start for a final state, nearest
        states first. Here the search finds one, by the word ba.`,
      view: "steps",
      task: stepping("go through the steps of the search.", "It meets a final state, so the language is not empty."),
    },
    E: {
      title: "Both ways",
      shows: apply("equivalent", "A B"),
      says: `They are equal if neither “A but not B” nor “B but not A” has a word. Otherwise it gives a shortest
        counterexample.`,
      task: ask(
        "which is the shortest word that B accepts and A does not?",
        "ab",
        "That is what the other direction would find.",
      ),
    },
  },
});

export const rational: Lesson[] = [boolean, parts, equality];
