import { FORKED } from "../../services/glossary/examples.ts";
import { apply, type Lesson, lesson, text } from "../lesson.ts";
import { ask, change, choose, doing, setting, states } from "../tries.ts";
import { BRZOZOWSKI_SANTEAN } from "./sources.ts";

const TOPIC = "Look-ahead";

const predictor = lesson(TOPIC, {
  id: "look-ahead",
  title: "Determinism without determinization",
  summary: "Run an NFA along one path, by peeking at the next letters.",
  needs: ["subsets"],
  source: BRZOZOWSKI_SANTEAN,
  pages: {
    A: {
      title: "A fork",
      shows: FORKED,
      says: `Turning an NFA into a DFA can take very many states. Could we keep the NFA, and settle each choice by
        peeking at the letters to come? This one has a single choice, or fork: from p, the letter a leads to q or to
        r.`,
      task: states("to which state must the a lead, for the word abb?", "r", "From q, the second b could not be read."),
    },
    B: {
      title: "How far to peek",
      shows: apply("predictability", "A"),
      says: `One letter of look-ahead is too little, since q and r can both read b. But they share no word of two
        letters. So two letters after the a always settle the choice, and the automaton is called 2-predictable.`,
    },
    C: {
      title: "Selectors",
      shows: apply("selectors", "A"),
      says: `To learn which letters mean which way, follow both branches together, from the pair (q,r); ∅ marks a branch
        that has died. A word that leaves just one alive is a selector. Here ba selects q, and bb selects r.`,
      task: choose(
        "what does it mean that the letter a leads to (∅,∅)?",
        ["Neither branch can read a", "Both branches can read a", "The word a selects p"],
        "Then the word is refused, whichever way one goes.",
      ),
      isQuiet: true,
    },
    D: {
      title: "The predictor",
      shows: apply("predictor", "A"),
      says: `Write the selectors on the fork, and you have the predictor. Brackets here hold what is only peeked at:
        a[ba] means “read the letter a, and go this way if ba comes next”. Where there is no choice, [ε] asks for
        nothing.`,
      isQuiet: true,
    },
    E: {
      title: "One path",
      shows: apply("predict", "A", { word: "abbaba" }),
      says: `Now a single path is enough, until the word runs out, where the plain run of an NFA keeps a set of states.
        At each fork the selector that comes next on the tape, called the handle, shows the way.`,
      view: "steps",
      task: setting(
        "change the word to abbab. Why is the last choice left open?",
        "E",
        { word: "abbab" },
        "The word ends before a selector does.",
      ),
    },
    F: {
      title: "When it does not help",
      shows: text("initial: p", "final: s", "p a q", "p a r", "q b q", "r b r", "q a s", "r c s"),
      says: `Peeking does not always help. Here the right way after the first a depends on the last letter of the
        word.`,
      task: choose(
        "how far away can that letter be?",
        ["Any distance", "At most two letters", "At most four letters"],
        "Any number of b’s may come first.",
      ),
    },
    G: {
      title: "Two cycles",
      shows: apply("predictability", "F"),
      says: `While both branches have a loop by b, no fixed look-ahead is enough. That is the only way to fail: two
        branches go round cycles on the same word.`,
      task: change(
        "in F, delete the loop at r. How many letters are needed then?",
        { wants: { result: { k: 1 } }, solution: { F: ["r b r\n", ""] } },
        "One, since q and r no longer share a letter.",
      ),
    },
    H: {
      title: "Your turn",
      shows: text("initial: p", "final: p", "p a q", "p a r", "q b s", "r b t", "s b u", "t b p", "u b p", "t a p"),
      says: `Here is another fork. Find the longest word that both q and r can read: one letter more settles the
        choice.`,
      task: ask(
        "how many letters of look-ahead does it need?",
        ["3", "three"],
        "Both can read bb. After that, one branch needs b and the other a.",
      ),
    },
  },
});

const THREE_PAIRS = text("initial: 1", "final: 1 2 3", "1 a 1", "1 a 2", "1 b 1", "1 c 2", "2 b 3", "3 c 3");

const worst = lesson(TOPIC, {
  id: "worst-look-ahead",
  title: "The worst cases",
  summary: "How far ahead can an automaton of n states make you look?",
  needs: ["look-ahead"],
  source: BRZOZOWSKI_SANTEAN,
  pages: {
    A: {
      title: "A long doubt",
      shows: THREE_PAIRS,
      says: `Suppose that peeking at the next letters settles every choice of an NFA. How far might one have to peek,
        with n states? Here the letter a leaves a doubt between 1 and 2, and it lasts for as long as both branches can
        read on.`,
      task: states("between which states is the doubt if b comes next?", "1, 3", "Each branch has read the b."),
    },
    B: {
      title: "Two tokens",
      shows: THREE_PAIRS,
      says: `Put a token on each branch, ● and ▲. A letter moves both, and the doubt is over when one of them cannot
        move. Each pair of states that they stand on is ticked off.`,
      task: doing(
        "keep both tokens alive until all three pairs are ticked.",
        { kind: "tokens", from: ["1", "2"], pairs: 3 },
        "Three pairs take two letters, and one more decides: three letters of look-ahead.",
      ),
    },
    C: {
      title: "A pair comes twice",
      shows: text("initial: 1", "final: 1 2 3", "1 a 1", "1 a 2", "1 b 1", "1 c 2", "2 b 3", "3 c 3", "3 b 2"),
      says: `Could the doubt last longer? This automaton has one transition more, by b from 3 to 2. Now bb takes the
        tokens from {1,2} to {1,3}, and back to a pair that is ticked already.`,
      task: choose(
        "how far must one peek now?",
        ["No distance is enough", "Three letters", "Four letters"],
        "They can go round for ever. So if some look-ahead is enough, no pair ever comes twice.",
      ),
    },
    D: {
      title: "Four states",
      shows: apply("worst-case", "", { n: 4 }),
      says: `Two tokens on one state, or swapped, could also go on for ever. So the number of pairs is the most that can
        be needed. Four states have six pairs, and this automaton, with the letters a1 to a6, was built to visit them
        all.`,
      task: doing(
        "tick off all six pairs.",
        { kind: "tokens", from: ["1", "2"], pairs: 6 },
        "So four states can need six letters of look-ahead.",
      ),
    },
    E: {
      title: "Your turn",
      shows: apply("worst-case", "", { n: 3, unary: true }),
      says: `With n states there are n(n − 1)/2 pairs. That takes a large alphabet, though: with one letter, as
        here, the doubt lasts for at most n − 1.`,
      task: ask(
        "an NFA has 5 states and a large alphabet, and some look-ahead is enough. How much, at worst?",
        ["10", "ten"],
        "Five states have ten pairs.",
      ),
    },
  },
});

export const lookAhead: Lesson[] = [predictor, worst];
