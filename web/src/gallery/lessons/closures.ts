import { JUST_AB, NO_BB, PAIRS_THEN_C } from "../../services/glossary/examples.ts";
import { apply, type Lesson, lesson, text } from "../lesson.ts";
import { ask, change, list, setting, states, stepping, word } from "../tries.ts";
import { TOPIC } from "./rational.ts";

const quotients = lesson(TOPIC, {
  id: "quotients",
  title: "Quotients: taking an end off",
  summary: "Strip a beginning or an ending, and keep every transition.",
  cover: "C",
  needs: ["prefixes"],
  practice: "p-quotient",
  pages: {
    A: {
      title: "File names",
      shows: PAIRS_THEN_C,
      says: `Take the folder off the front of some file names, or the extension off the back: can an automaton still
        accept what is left? Our names are c, abc, ababc and so on.`,
    },
    B: {
      title: "A beginning",
      shows: text("initial: 0", "final: 1", "0 a 1"),
      says: "First we take off a beginning. This automaton says which: just the letter a.",
      task: word(
        "take a word of A that begins so. What is left of it?",
        "b(ab)*c",
        "bc",
        "It is the rest of a path, from q on.",
      ),
    },
    C: {
      title: "The left quotient",
      shows: apply("left-quotient", "A B"),
      says: `What is left is bc, babc and so on: the left quotient of A by B. Just start where the words of B would have
        led, which is q. No transition changes.`,
      view: "steps",
    },
    D: {
      title: "An ending",
      shows: text("initial: 0", "final: 2", "0 b 1", "1 c 2"),
      says: "Now we take off an ending, the word bc.",
      task: states("from which state of A is bc accepted?", "q", "So a word may now stop there."),
    },
    E: {
      title: "The right quotient",
      shows: apply("right-quotient", "A D"),
      says: `For the right quotient, stop early: make final the states from which a word of D would be accepted. That is
        q again, and the words left are a, aba and so on.`,
      view: "steps",
      task: change(
        "in D, lead from 0 to 2 by c as well, and see which states are final here.",
        { wants: { language: "(ab)*(a+ε)" }, solution: { D: ["1 c 2", "1 c 2\n0 c 2"] } },
        "From p, the ending c is accepted, so p is final too.",
      ),
    },
  },
});

const shuffle = lesson(TOPIC, {
  id: "shuffle",
  title: "Shuffle: two things at once",
  summary: "All the ways in which two programs can take turns.",
  cover: "C",
  needs: ["complement-product"],
  practice: "p-shuffle",
  pages: {
    A: {
      title: "One program",
      shows: JUST_AB,
      says: `Two programs run side by side and write to one log. What can the log look like? The first writes an a and
        then a b.`,
    },
    B: {
      title: "Another",
      shows: text("initial: 0", "final: 1", "0 c 1"),
      says: "The second writes a c, at any moment.",
      task: list("list the possible logs.", "cab, acb, abc", "The a always comes before the b."),
    },
    C: {
      title: "Taking turns",
      shows: apply("shuffle", "A B"),
      says: `They are cab, acb and abc: the shuffle of the two languages. Keep a pair of states, one of each automaton,
        and let each letter move just one of them while the other waits.`,
      view: "steps",
      task: change(
        "in B, add a loop by c on 1, so that it may write more.",
        { wants: { language: "cc*ac*bc*+acc*bc*+abcc*" }, solution: { B: ["0 c 1", "0 c 1\n1 c 1"] } },
        "The loop appears once for each state of A.",
      ),
    },
  },
});

const either = lesson(TOPIC, {
  id: "symmetric-difference",
  title: "Where two automata disagree",
  summary: "The symmetric difference has every counterexample.",
  cover: "C",
  needs: ["complement-product"],
  practice: "p-either",
  pages: {
    A: {
      title: "The old filter",
      shows: NO_BB,
      says: `You replace one filter by another; which words will now be treated differently? The old one accepts the
        words without bb.`,
    },
    B: {
      title: "The new filter",
      shows: text("initial: 0", "final: 0", "0 a 0", "0 b 1", "1 a 0", "1 b 1"),
      says: "The new one accepts the words that do not end in b.",
      task: word("find a word that only B accepts.", "(a+b)*bb(a+b)*a", "bba", "It has bb, and does not end in b."),
    },
    C: {
      title: "Just one of the two",
      shows: apply("symmetric-difference", "A B"),
      says: `Run both at once on pairs of states, where ⊥ means that A is stuck. Make a pair final if just one of its
        states is. This accepts the symmetric difference, which is empty only if the two languages are equal.`,
      view: "steps",
      task: ask("what is the shortest word that leads to a final pair?", "b", "A accepts it, and B does not."),
    },
  },
});

const images = lesson(TOPIC, {
  id: "homomorphisms",
  title: "Encoding and decoding",
  summary: "Replace each letter by a word: the image and the preimage.",
  cover: "B",
  needs: ["all-runs"],
  practice: "p-image",
  pages: {
    A: {
      title: "A code",
      shows: NO_BB,
      says: `These words, without bb, are to be sent in binary: 0 for each a, and 10 for each b. Such a code, with a
        fixed word for each letter, is a homomorphism. Can an automaton check the encoded messages?`,
      task: ask("encode aba.", "0100", "It is 0, then 10, then 0."),
    },
    B: {
      title: "The image",
      shows: apply("image", "A", { map: "a=0, b=10" }),
      says: `Yes: replace each transition by a path that spells its letter’s code. The result accepts the image of the
        language, the encodings of all its words.`,
      view: "steps",
      task: stepping("step to the end, and follow 0100 through it.", "The transition by b has become a path of two."),
    },
    C: {
      title: "A receiver",
      shows: text("initial: even", "final: even", "even 0 odd", "odd 0 even", "even 1 even", "odd 1 odd"),
      says: "Now the other way round. A receiver accepts only messages with an even number of 0s.",
      task: word(
        "with the same code, give a word of a’s and b’s, not the empty one, that gets through.",
        "(a+b)(a+b)((a+b)(a+b))*",
        "ab",
        "Its code has an even number of 0s.",
      ),
    },
    D: {
      title: "The preimage",
      shows: apply("preimage", "C", { map: "a=0, b=10" }),
      says: `Keep the receiver’s states, and let each letter go wherever its whole code would. This accepts the
        preimage, the words whose encodings get through. Both codes have one 0, so they are the words of even length.`,
      view: "steps",
      task: setting("change the code of b to 11.", "D", { map: "a=0, b=11" }, "Now only the a’s count."),
    },
  },
});

export const closures: Lesson[] = [quotients, shuffle, either, images];
