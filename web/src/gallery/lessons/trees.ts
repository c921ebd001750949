import { EQUAL_LEAVES } from "../../services/glossary/examples.ts";
import { apply, type Lesson, lesson, text } from "../lesson.ts";
import { choose, doing, list } from "../tries.ts";
import { COURCELLE } from "./sources.ts";

const TOPIC = "Trees";

/** The formulas of “and” and “or” that are true. */
const TRUTH = text(
  "kind: tree",
  "final: T",
  "0 -> F",
  "1 -> T",
  ...["and(T, T) -> T", "and(T, F) -> F", "and(F, T) -> F", "and(F, F) -> F"],
  ...["or(T, T) -> T", "or(T, F) -> T", "or(F, T) -> T", "or(F, F) -> F"],
);

const bottomUp = lesson(TOPIC, {
  id: "trees",
  title: "Tree automata",
  summary: "Automata that work out a formula, from its leaves up.",
  needs: ["subsets"],
  source: COURCELLE,
  pages: {
    A: {
      title: "Rules for a formula",
      shows: TRUTH,
      says: `Can an automaton read a formula, which is a tree and not a word? A tree automaton gives each node a state,
        from the states of its children; each card here is one rule. This one has the states T and F, for true and
        false, and T is final.`,
      task: choose(
        "which state does an “and” get, above a T and an F?",
        ["F", "T"],
        "The children’s states are at the foot of the card, and the arrow points to the new one.",
      ),
    },
    B: {
      title: "From the leaves up",
      shows: TRUTH,
      says: `The leaves get their states first, and then each node whose children have theirs. The tree is accepted if
        its root gets a final state.`,
      task: doing(
        "give each lit node its state.",
        { kind: "evaluating", tree: "and(or(0,1),or(and(1,0),1))" },
        "It accepts just the formulas that are true.",
      ),
    },
    C: {
      title: "A tree with a hole",
      shows: apply("accepts", "A", { tree: "and(1,or(0,_))" }),
      says: `After part of a word, the rest is a word. After a subtree, the rest is a tree with a hole, which is called
        a context. Two states can be merged if no context tells them apart, just as in a DFA.`,
      task: choose(
        "which state in the hole makes this one accepted?",
        ["Only T", "Only F", "Both"],
        "So this context tells T from F, and the automaton is minimal.",
      ),
      isQuiet: true,
    },
    D: {
      title: "Guessing",
      shows: text(
        "kind: tree",
        "final: T",
        "0 -> F",
        "1 -> T",
        "x -> T",
        "x -> F",
        "and(T, T) -> T",
        "and(T, F) -> F",
        "and(F, T) -> F",
        "and(F, F) -> F",
      ),
      says: `A tree automaton can guess too. Here a leaf x may get T or F, and a tree is accepted if some guesses give
        its root a T. The subset construction works as for words: give each node the set of all states that it could
        have.`,
      task: list(
        "which states could an “and” have, above an x and a 1?",
        "T, F",
        "So from the leaves up, guessing is never needed.",
      ),
    },
    E: {
      title: "Your turn",
      shows: text(
        "kind: tree",
        "final: even",
        "a -> odd",
        "b -> even",
        "f(even, even) -> even",
        "f(even, odd) -> odd",
        "f(odd, even) -> odd",
        "f(odd, odd) -> even",
      ),
      says: `This automaton has the leaves a and b, and one symbol f with two children. Its final state is “even”.`,
      task: doing(
        "run it on this tree.",
        { kind: "evaluating", tree: "f(f(a,b),f(a,a))" },
        "It accepts the trees with an even number of leaves a.",
      ),
    },
  },
});

const topDown = lesson(TOPIC, {
  id: "top-down",
  title: "Trees from the root",
  summary: "Why reading downwards is weaker, and how a look at one child helps.",
  needs: ["trees"],
  cover: "D",
  source: COURCELLE,
  pages: {
    A: {
      title: "From the root down",
      shows: TRUTH,
      says: `A program usually meets a tree at its root: can the automaton for true formulas work from there? Then the
        rules are read the other way. The root starts with T, each node hands states to its children, and each leaf must
        fit the one that it gets.`,
      task: doing(
        "hand states down until every leaf fits.",
        { kind: "evaluating", tree: "and(or(0,1),or(and(1,0),1))", isTopDown: true },
        "At an “and” with T you had no choice. At an “or” you had to guess, or to look below.",
      ),
    },
    B: {
      title: "The square of “and”",
      shows: TRUTH,
      says: `Could cleverer states do without guessing? Put the four trees and(0,0) to and(1,1) in a square, with a dot
        for those that are true. A rule hands a state to each child separately, so it accepts a rectangle: some left
        leaves against some right ones.`,
      task: doing(
        "cover the dots with one rectangle.",
        {
          kind: "grid",
          columns: ["0", "1"],
          rows: ["0", "1"],
          titles: ["Left leaf", "Right leaf"],
          tree: "and(_,_)",
          goal: "cover",
          solution: [[["1"], ["1"]]],
        },
        "So one rule is enough for an “and” that has T.",
      ),
    },
    C: {
      title: "The square of “or”",
      shows: TRUTH,
      says: `Here is the square for “or”. An automaton that never guesses has only one rule for each state and
        symbol, and so only one rectangle.`,
      task: doing(
        "cover the dots with two rectangles, and see why one will not do.",
        {
          kind: "grid",
          columns: ["0", "1"],
          rows: ["0", "1"],
          titles: ["Left leaf", "Right leaf"],
          tree: "or(_,_)",
          goal: "cover",
          solution: [
            [["0", "1"], ["1"]],
            [["1"], ["0"]],
          ],
        },
        `One rectangle round three corners has the fourth too, or(0,0). So from the root, guessing cannot be avoided.`,
      ),
    },
    D: {
      title: "A look at one child",
      shows: apply("top-down", "A", { mode: "l" }),
      says: `But let a node have its right subtree worked out first: beside a true one, the left may be anything. In
        these rules q0 means true and q1 false. What the left gets is then no guess: the automaton is l-deterministic,
        and every one can be rebuilt so.`,
      task: choose(
        "what does an “or” with {q0} hand to the left, beside a false child?",
        ["{q0}", "{q1}", "{q0,q1}"],
        "The left one must then be true.",
      ),
      isQuiet: true,
    },
    E: {
      title: "Your turn",
      shows: EQUAL_LEAVES,
      says: "This automaton accepts just f(a,a) and f(b,b). Think of its square.",
      task: choose(
        "can some automaton accept these two from the root, with no guess and no look?",
        ["No", "Yes"],
        "The two dots lie on a diagonal, and a rectangle round them is the whole square, with f(a,b) too.",
      ),
    },
  },
});

export const trees: Lesson[] = [bottomUp, topDown];
