import { ALTERNATING, TWINS } from "../../services/glossary/examples.ts";
import { apply, type Lesson, lesson, text } from "../lesson.ts";
import { change, choose, doing, list, states, stepping, word } from "../tries.ts";
import { TOPIC } from "./deterministic-expressions.ts";
import { CARON } from "./sources.ts";

const search = lesson(TOPIC, {
  id: "blocks",
  title: "Determinism, a block at a time",
  summary: "Where one letter leaves doubt, read two at once.",
  needs: ["bw-test"],
  cover: "B",
  source: CARON,
  pages: {
    A: {
      title: "A doubtful letter",
      shows: text("initial: p", "final: r", "p a q", "q a p", "q b r", "p c r"),
      says: `This minimal DFA accepts some pairs aa, and then ab or c. It fails the BW-test: its gates p and q have
        different ways out, so no deterministic expression has its words. Would it help to read several letters at a
        time?`,
    },
    B: {
      title: "Split it into blocks",
      shows: text("initial: p", "final: r", "p [aa] p", "p [ab] r", "p c r"),
      says: `Here are the same words, without q. A transition now reads a block, such as [aa], in one go. No block from
        p is the beginning of another, so there is only one way to split a word.`,
      task: doing(
        "split the words into blocks, by a click on the last letter of each.",
        { kind: "cutting", words: ["aaab", "aaaac"] },
        "You never stopped in the middle of a pair, so q was not needed.",
      ),
    },
    C: {
      title: "Now it passes",
      shows: apply("bw-test", "B"),
      says: `With q gone, the orbit has one gate, which cannot disagree with itself. The test passes, and gives a
        deterministic expression of blocks. Its longest has two letters, so the language is called 2-block
        deterministic.`,
    },
    D: {
      title: "Skip a state",
      shows: text("initial: p", "final: p s", "p a q", "q a r", "r a p", "r b s"),
      says: `So the recipe is to skip gates that disagree: join each transition into such a state to each one from it,
        as one block. In this DFA the gates p and r disagree. Skipping r makes q a gate, so skip both, and leave only p
        and s.`,
      task: list("which two blocks then leave p?", "aaa, aab", "This language needs blocks of three letters."),
    },
    E: {
      title: "The program’s search",
      shows: apply("least-block-length", "D"),
      says: `The program tries blocks of one letter, then two, and so on, and looks for states to skip so that the test
        passes. The first length that works, here 3, is the least block length. You see what it found, with its own
        names for the states.`,
      isQuiet: true,
    },
    F: {
      title: "What cannot be skipped",
      shows: ALTERNATING,
      says: `Will long enough blocks always do? Here a and b take turns, and a word may stop anywhere. Suppose that q is
        skipped, so that p has just a loop by [ab].`,
      task: word(
        "give a word that would be lost.",
        "a(ba)*",
        "a",
        "It ends in q. So a final state can never be skipped.",
      ),
    },
    G: {
      title: "No block to cut",
      shows: ALTERNATING,
      says: `So p and q both stay, as gates, whatever the blocks. To pass the test, some block would have to be cut: one
        that takes both gates to one same state. But look at the first letter of any block from p, and of any from q.`,
      task: choose(
        "can one block be read from both?",
        ["No, whatever its length", "Yes, [ab]", "Yes, if it is long enough"],
        "One begins with a, and the other with b. So no block length will ever do for this language.",
      ),
    },
    H: {
      title: "Your turn",
      shows: text("initial: p", "final: r", "p a q", "q b p", "q c r", "p b r"),
      says: "This minimal DFA fails the BW-test too. Find its gates, and skip one of them.",
      task: choose(
        "which blocks from p make it pass?",
        ["ab, ac, b", "a, ab, b", "ab, b, c"],
        "They skip q, and none is the beginning of another.",
      ),
    },
  },
});

const compaction = lesson(TOPIC, {
  id: "compaction",
  title: "Compaction",
  summary: "Why a short list of block automata is enough to search.",
  needs: ["blocks"],
  cover: "B",
  source: CARON,
  pages: {
    A: {
      title: "Twins",
      shows: TWINS,
      says: `A language has infinitely many block automata, so how can a search for one that passes the BW-test ever
        end? Twins are two states from which the same words are accepted. Automata without twins are called compact, and
        are only finitely many for each block length.`,
      task: states(
        "find the twins here.",
        "q, r",
        "From both, just c is accepted. To be rid of one, lead the transitions into it to the other.",
      ),
    },
    B: {
      title: "Twins in two orbits",
      shows: text(
        "initial: p",
        "final: q s",
        "p x q",
        "p y r",
        "q [ab] q",
        "q [ac] t",
        "t d q",
        "s a r",
        "r b s",
        "r c u",
        "u d s",
      ),
      says: `So we must be sure that removing twins never spoils the test. This automaton passes it. It has two orbits
        that do the same work, one with blocks and one with single letters: q and s are twins.`,
      task: states("which state is the twin of u?", "t", "Both read d, and come to the twins q and s."),
    },
    C: {
      title: "Just redirect?",
      shows: text(
        "initial: p",
        "final: q s",
        "p x q",
        "p y r",
        "q [ab] q",
        "q [ac] t",
        "t d q",
        "s a r",
        "r b s",
        "r c t",
      ),
      says: `Let us remove u in the obvious way: the transition by c now leads to its twin t. The words are the same as
        before. But the orbit of r and s has gained a way out.`,
      task: states(
        "which states of that orbit are gates now?",
        "r, s",
        "The state s is final, and r has the new way out.",
      ),
    },
    D: {
      title: "It fails",
      shows: apply("bw-test", "C"),
      says: `The gates r and s disagree, so the test fails. Removing one twin at a time can break an orbit. So
        compaction removes that whole orbit at once, and keeps the one of q and t.`,
      isQuiet: true,
    },
    E: {
      title: "Halfway through a block",
      shows: text("states: p q t h", "initial: p", "final: q", "p x q", "p y h", "q [ab] q", "q [ac] t", "t d q"),
      says: `That orbit is gone, but y led into it, to a state without a twin: the one that came after an a. From q, an
        a is only the beginning of [ab] or [ac]. So we make a state h for being halfway through those blocks: it must
        finish each of them.`,
      task: change(
        "draw the two transitions of h, by dragging from its rim.",
        {
          wants: { language: "(x+y(b+cd))(ab+acd)*", result: { transitionCount: 7 } },
          solution: { E: ["t d q", "t d q\nh b q\nh c t"] },
        },
        "Nothing in the orbit of q leads to h, so that orbit and its gates are just as they were.",
      ),
    },
    F: {
      title: "Compaction does the same",
      shows: apply("compaction", "B"),
      says: `That is the method: of orbits that do the same work keep one, and build halfway states for what led into
        the others. Twins within one orbit get the same cure, after a cut as in the BW-test. The test still passes, so a
        search need only try compact automata.`,
      task: stepping(
        "step to the end, and find which state is your h.",
        "It is called r′. Unlike r, it is on no cycle.",
      ),
      view: "steps",
      isQuiet: true,
    },
    G: {
      title: "Your turn",
      shows: text("initial: p", "final: q", "p x q", "q [abc] q", "q [ad] t", "q [ba] t", "t c q"),
      says: `This orbit is to stay. Another that goes had a state for having just read the letter a from the twin of q.
        A halfway state must take its place.`,
      task: choose(
        "which transitions does it get?",
        ["[bc] to q, and d to t", "b to q, and d to t", "[bc] to q, d to t, and a to t"],
        "They finish the two blocks that begin with a.",
      ),
    },
  },
});

export const blocks: Lesson[] = [search, compaction];
