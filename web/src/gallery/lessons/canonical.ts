import { EVEN_AS, NOT_ONE_A } from "../../services/glossary/examples.ts";
import { apply, expression, type Lesson, lesson, text } from "../lesson.ts";
import { ask, change, choose, doing, expressing, type Question, states } from "../tries.ts";
import { TOPIC } from "./reversible.ts";

const comparison = lesson(TOPIC, {
  id: "five-automata",
  title: "One language, five automata",
  summary: "The minimal DFA, three canonical NFAs, and a smallest one.",
  needs: ["universal"],
  cover: "F",
  practice: "p-small-nfa",
  pages: {
    A: {
      title: "The minimal DFA",
      shows: NOT_ONE_A,
      says: `Which is the smallest automaton for a language? Take (ε+aaa*)(a+b): no a’s or at least two, and then one a
        or b. Its minimal DFA has five states, and we shall see how far guessing can lower that.`,
      task: states(
        "to which state does aaa lead?",
        "q4",
        "The words ε, a, b, aa and aaa lead to the five states, one each.",
      ),
    },
    B: {
      title: "States are columns",
      shows: NOT_ONE_A,
      says: `As for the universal automaton, a dot means that past and future make an accepted word. Each state of the
        DFA is one column. It needs five because no two columns are alike.`,
      task: doing(
        "check two pairs of them.",
        {
          kind: "grid",
          columns: ["ε", "a", "b", "aa", "aaa"],
          rows: ["ε", "a", "b", "aa", "aaa"],
          titles: ["Pasts", "Futures"],
          goal: "tell-apart",
          pairs: [
            ["ε", "aa"],
            ["aa", "aaa"],
          ],
        },
        "But see: the column aaa is just the columns a and aa laid over each other.",
      ),
    },
    C: {
      title: "Drop a column",
      shows: apply("residual-automaton", "A"),
      says: `An NFA need not keep such a state; the others are called prime. Where the DFA goes to a column, the NFA
        guesses any prime column whose dots lie within that one. This is the residual automaton.`,
      task: ask("how many states has it?", ["4", "four"], "One fewer than the DFA."),
      isQuiet: true,
    },
    D: {
      title: "States as rows",
      shows: apply("atomaton", "A"),
      says: `Or give each different row a state, in place of each column. That is the átomaton, which is deterministic
        when read backwards. Its states are named after the columns that have a dot in their row, and it has four too.`,
      isQuiet: true,
    },
    E: {
      title: "Cover the dots",
      shows: NOT_ONE_A,
      says: `But a state need be neither a column nor a row: any rectangle of dots will do, and they may overlap. An NFA
        must cover every dot by some state. So the fewest rectangles that cover them are the fewest states that we can
        hope for.`,
      task: doing(
        "cover all the dots with three rectangles.",
        {
          kind: "grid",
          columns: ["ε", "a", "b", "aa", "aaa"],
          rows: ["ε", "a", "b", "aa", "aaa"],
          titles: ["Pasts", "Futures"],
          goal: "cover",
          solution: [
            [
              ["ε", "aa", "aaa"],
              ["a", "b", "aaa"],
            ],
            [["a", "b", "aaa"], ["ε"]],
            [
              ["a", "aa", "aaa"],
              ["aa", "aaa"],
            ],
          ],
        },
        "Two would not do: no rectangle holds two of the dots ε·a, a·aa and b·ε.",
      ),
    },
    F: {
      title: "A smallest NFA",
      shows: apply("smallest-nfa", "A"),
      says: `Three such rectangles do make an NFA, a smallest one. The fifth automaton, the universal one, has all seven
        maximal rectangles, and so holds it. The language fixes the other four automata, but it may have several
        smallest NFAs, and they are hard to find.`,
      isQuiet: true,
    },
    G: {
      title: "Your turn",
      shows: text("initial: p", "final: t", "p a q", "p b r", "p c s", "q a t", "r b t", "s a,b t"),
      says: "This DFA accepts aa, bb, ca and cb. The grid shows only its three middle states.",
      task: doing(
        "show that two states can do their work.",
        {
          kind: "grid",
          columns: ["a", "b", "c"],
          rows: ["a", "b"],
          titles: ["Pasts", "Futures"],
          goal: "cover",
          solution: [
            [["a", "c"], ["a"]],
            [["b", "c"], ["b"]],
          ],
        },
        "After a c, the NFA guesses which of the two to go to.",
      ),
    },
  },
});

/** A star after a bracket that holds a star. */
const isShallow: Question["judge"] = (expression) => {
  const starred = [false];
  for (const [sign] of expression.matchAll(/\)\s?\*|[()*]/g)) {
    const inner = sign.startsWith(")") && starred.pop();
    if (inner && sign.endsWith("*")) return "Its words are right, but it has a star inside another.";
    if (sign === "(") starred.push(false);
    else if (inner || sign.endsWith("*")) starred.splice(-1, 1, true);
  }
  return true;
};

const height = lesson(TOPIC, {
  id: "star-height",
  title: "Stars within stars",
  summary: "How deeply must repetition be nested?",
  cover: "C",
  needs: ["backwards", "elimination"],
  practice: "p-shallow",
  pages: {
    A: {
      title: "A star within a star",
      shows: expression("(a*b)*"),
      says: `A star means “any number of times”, and a star within a star is hard to read, like a loop within a loop.
        Can that always be avoided? This regular expression has the empty word and all words that end in b.`,
      task: expressing("say the same with no star inside another.", "ε+(a+b)*b", "One star is enough.", isShallow),
    },
    B: {
      title: "Star height",
      shows: apply("star-height", "A"),
      says: `Here it can. The least depth of stars that will do for a language is its star height, and this one’s is
        1.`,
    },
    C: {
      title: "Cycles within cycles",
      shows: EVEN_AS,
      says: `Stars come from cycles. In this DFA for an even number of a’s, take either state away, and a cycle is still
        left. Its cycles are nested two deep, which is called its cycle rank.`,
      task: choose(
        "is a cycle left without the state odd?",
        ["Yes, the loop at even", "No"],
        "And without even, the loop at odd is left.",
      ),
    },
    D: {
      title: "A lower bound",
      shows: apply("star-height", "C"),
      says: `No expression for this language is shallower: its star height is 2. That can be proved because the
        automaton is reversible. For languages that are not, this program often gives only an upper bound.`,
      task: change(
        "in C, delete the loop at odd.",
        { wants: { result: { height: 1 } }, solution: { C: ["odd b odd\n", ""] } },
        "Without even there is no cycle now, so one star is deep enough.",
      ),
    },
  },
});

export const canonical: Lesson[] = [comparison, height];
