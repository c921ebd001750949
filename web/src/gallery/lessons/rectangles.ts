import {
  DRINKS,
  ENDS_IN_A,
  ENDS_IN_AB,
  EVEN_AS,
  FINITELY_MANY_AS,
  HAS_AA,
  MODULO_FOUR,
} from "../../services/glossary/examples.ts";
import { apply, type Lesson, lesson, text } from "../lesson.ts";
import { ask, choose, doing, list, setting, states, stepping } from "../tries.ts";
import { COURCELLE } from "./sources.ts";

const TOPIC = "Rectangles";

const slicing = lesson(TOPIC, {
  id: "slicing",
  title: "Determinization is slicing",
  summary: "An automaton as a picture made of rectangles.",
  needs: ["subsets"],
  source: COURCELLE,
  pages: {
    A: {
      title: "Who likes what",
      shows: DRINKS,
      says: `Can one picture explain both determinizing and minimizing? It begins without automata: the dots of this
        relation say who likes which drink. Three rectangles cover them, and in each, every person likes every drink.`,
      task: ask("who lies in two rectangles?", "Bo", "Bo likes all three drinks."),
    },
    B: {
      title: "Slicing",
      shows: apply("decompose", "A", { form: "det" }),
      says: `Suppose that we want each person, or first component, in one rectangle only. Then slice: people who lay in
        exactly the same rectangles get a new one, with all their drinks. The result is a deterministic decomposition.`,
      view: "steps",
      task: stepping(
        "step to the end, and watch what happens to Bo.",
        "Bo gets a rectangle of his own, with the drinks of both.",
      ),
      isQuiet: true,
    },
    C: {
      title: "Merging",
      shows: apply("decompose", "A", { form: "min" }),
      says: `Slicing left Cy and Di apart, though they have the same drinks, or second components. Merging such
        rectangles gives the minimal decomposition, with one for each taste, and still each person in only one.`,
      isQuiet: true,
    },
    D: {
      title: "Prefixes and suffixes",
      shows: ENDS_IN_AB,
      says: `Now take an NFA, this one for the words that end in ab. In the place of people put beginnings of words, or
        prefixes, and in the place of drinks put endings, or suffixes. A prefix “likes” a suffix if together they make
        an accepted word.`,
      task: choose(
        "which of the prefixes a and ab likes the suffix b?",
        ["Only a", "Only ab", "Both"],
        "The word ab is accepted, and abb is not.",
      ),
    },
    E: {
      title: "States as rectangles",
      shows: apply("decompose", "D"),
      says: `Each state is then a rectangle: the prefixes that lead to it, against the suffixes accepted from it. Words
        that the NFA treats alike share a line of the grid. The prefix a lies in two rectangles, since it leads to both
        p and q.`,
      task: states(
        "in the rectangles of which states does the prefix ab lie?",
        "p, r",
        "They are the states that ab leads to.",
      ),
      isQuiet: true,
    },
    F: {
      title: "Subsets are slices",
      shows: apply("decompose", "D", { form: "det" }),
      says: `In a DFA, each prefix leads to one state only. So slice as before: the prefixes that lie in exactly p and q
        get the new rectangle {p,q}. That is the subset construction, without a single transition.`,
      view: "steps",
      task: ask("before you step: how many slices will there be?", ["3", "three"], "They are {p}, {p,q} and {p,r}."),
      isQuiet: true,
    },
    G: {
      title: "Your turn",
      shows: text(
        "kind: relation",
        "rows: Ann Bo Cy Di Ed",
        "columns: tea milk soda",
        "Ann Bo Cy × tea",
        "Bo Cy Di × milk",
        "Di Ed × soda",
      ),
      says: `Here are other tastes, in three rectangles. People who lie in exactly the same rectangles make one slice.`,
      task: ask(
        "into how many rectangles does slicing turn them?",
        ["4", "four"],
        "They are Ann; Bo and Cy; Di; and Ed.",
      ),
    },
  },
});

const merging = lesson(TOPIC, {
  id: "merging",
  title: "Minimization is merging",
  summary: "And why determinizing backwards, then forwards, minimizes.",
  needs: ["slicing", "minimal-dfa"],
  cover: "B",
  source: COURCELLE,
  pages: {
    A: {
      title: "Four slices",
      shows: HAS_AA,
      says: `Where in the picture is minimization? This DFA accepts the words with aa in them. Each state is a slice, a
        column of the grid: ε leads to p, a to q, aa to r, and aaa to s; any other suffix repeats one of the three
        rows.`,
      task: doing(
        "for each two columns, find a row that tells them apart.",
        {
          kind: "grid",
          columns: ["ε", "a", "aa", "aaa"],
          rows: ["ε", "a", "aa"],
          titles: ["Prefixes", "Suffixes"],
          goal: "tell-apart",
          pairs: [
            ["ε", "a"],
            ["a", "aa"],
            ["aa", "aaa"],
          ],
        },
        "To minimize is to merge the slices that no row tells apart.",
      ),
    },
    B: {
      title: "Merged",
      shows: apply("decompose", "A", { form: "red" }),
      says: `Here r and s have become one rectangle, and three are left. They are the minimal DFA. But there is a
        strange recipe that never merges anything: turn the automaton round, so that its final states are the initial
        ones, and determinize; then do both again.`,
      isQuiet: true,
    },
    C: {
      title: "Slice the other way",
      shows: apply("decompose", "A", { form: "codet" }),
      says: `Turning round lets prefixes and suffixes change places, so the first half of the recipe slices across, in
        rows. Now each suffix lies in one rectangle only, which is named after the states that accept it. The automaton
        is drawn turned back again.`,
      task: choose(
        "which rectangle holds the prefix a, and not the prefix ε?",
        ["The one in the row a", "The one in the row ε", "The one in the row aa"],
        "So the suffix a tells those two prefixes apart.",
      ),
      isQuiet: true,
    },
    D: {
      title: "Slice again",
      shows: text("initial: p", "final: r", "p a q", "p b p", "q a r", "q b p", "r a,b r"),
      says: `The second half slices those rows into columns: prefixes stay together if they lie in the same rows. So of
        any two new slices, one lies in a row that the other lacks. That row tells them apart, and nothing is left to
        merge.`,
      task: doing(
        "find the row for each two of the new slices.",
        {
          kind: "grid",
          columns: ["ε", "a", "aa"],
          rows: ["ε", "a", "aa"],
          titles: ["Prefixes", "Suffixes"],
          goal: "tell-apart",
          pairs: [
            ["ε", "a"],
            ["ε", "aa"],
            ["a", "aa"],
          ],
        },
        "That is why this double reversal always gives the minimal DFA.",
      ),
    },
    E: {
      title: "Your turn",
      shows: text("initial: p", "final: s", "p a q", "p b r", "q b s", "r b s", "s a s"),
      says: "Here is another DFA. The prefixes ε, a, b and ab lead to its four states.",
      task: doing(
        "find out which of its slices merge.",
        {
          kind: "grid",
          columns: ["ε", "a", "b", "ab"],
          rows: ["ε", "a", "b", "ab"],
          titles: ["Prefixes", "Suffixes"],
          goal: "tell-apart",
          pairs: [
            ["ε", "b"],
            ["a", "b"],
            ["b", "ab"],
          ],
        },
        "So q and r merge, and the minimal DFA has three states.",
      ),
    },
  },
});

const monoid = lesson(TOPIC, {
  id: "monoid",
  title: "What words do: the syntactic monoid",
  summary: "Infinitely many words, and a small multiplication table.",
  needs: ["minimal-dfa"],
  source: COURCELLE,
  pages: {
    A: {
      title: "A word moves all states",
      shows: ENDS_IN_A,
      says: `Two computers each get half of a long word: what can the second do before it knows the state in the middle?
        It can work out where its half takes every state. In this DFA, the word ba takes both p and q to q.`,
      task: states("to which state does the word ab take both?", "p", "Only its last letter matters."),
    },
    B: {
      title: "Three ways to move",
      shows: apply("syntactic-monoid", "A"),
      says: `There are infinitely many words, but only a few ways to move the states. Here there are three: ε moves
        nothing, a takes all to q, and b takes all to p. For a minimal DFA, these are the elements of the syntactic
        monoid.`,
      view: "steps",
    },
    C: {
      title: "A multiplication table",
      shows: apply("syntactic-monoid", "A"),
      says: `To put two halves together, look them up in this table: the row’s word, and then the column’s. Row a and
        column b give b, since ab moves the states just as b does.`,
      task: choose(
        "work out abba from the table, as ab times ba.",
        ["a", "b", "ε"],
        "The word ab acts as b, and ba as a, and b times a is a.",
      ),
    },
    D: {
      title: "Counting",
      shows: EVEN_AS,
      says: "The table also shows what kind of language one has. This DFA counts: it accepts an even number of a’s.",
      task: ask("in how many ways can a word move its two states?", ["2", "two"], "It swaps them, or it does not."),
    },
    E: {
      title: "To and fro",
      shows: apply("syntactic-monoid", "D"),
      says: `Here a times a is ε, so repeating a goes to and fro for ever, which is the mark of counting. In the first
        table, every element was idempotent: twice was the same as once.`,
    },
    F: {
      title: "Your turn",
      shows: text("initial: 0", "final: 0", "0 a 1", "1 a 2", "2 a 0", "0 b 0", "1 b 1", "2 b 2"),
      says: "This minimal DFA counts the a’s in threes.",
      task: ask(
        "how many elements has its syntactic monoid?",
        ["3", "three"],
        "A word turns the states by none, one or two places.",
      ),
    },
  },
});

const algebras = lesson(TOPIC, {
  id: "algebras",
  title: "Minimizing an algebra",
  summary: "The same rectangles shrink a table of arithmetic.",
  cover: "C",
  needs: ["merging"],
  source: COURCELLE,
  pages: {
    A: {
      title: "Adding round the clock",
      shows: MODULO_FOUR,
      says: `Can things other than automata be minimized? This algebra adds the numbers 0 to 3, and wraps round at 4.
        Its elements are like states, and its subset {0, 2} is like the final ones: it accepts the sums that come out
        even.`,
      task: choose("is plus(3, plus(1, 2)) accepted?", ["Yes", "No"], "It comes to 6, which wraps round to 2."),
    },
    B: {
      title: "In place of words",
      shows: apply("linear-operations", "A"),
      says: `A word takes a state to a state. Likewise, a formula with one x, such as plus(x, 1), takes an element to an
        element: a linear operation. However long the formula, it does one of these four things.`,
      isQuiet: true,
    },
    C: {
      title: "The same rectangles",
      shows: apply("decompose", "A", { form: "min" }),
      says: `Put a dot where an operation takes an element into the subset. The elements 0 and 2 have the same dots, so
        they are like equivalent states: nothing that can happen tells them apart.`,
      task: ask("which element has the same dots as 3?", "1", "Both are odd."),
      isQuiet: true,
    },
    D: {
      title: "The quotient",
      shows: apply("quotient", "A"),
      says: "So they can be merged. This quotient algebra has two elements, even and odd, and accepts the same sums.",
    },
    E: {
      title: "Your turn",
      shows: text(
        "kind: algebra",
        "elements: 0 1 2",
        "subset: 0",
        "max(0, 0) = 0",
        "max(0, 1) = 1",
        "max(0, 2) = 2",
        "max(1, 0) = 1",
        "max(1, 1) = 1",
        "max(1, 2) = 2",
        "max(2, 0) = 2",
        "max(2, 1) = 2",
        "max(2, 2) = 2",
      ),
      says: "This algebra takes the larger of two numbers, and accepts the formulas that come to 0.",
      task: list("which two elements can be merged?", "1, 2", "No formula takes either of them back to 0."),
    },
  },
});

const omega = lesson(TOPIC, {
  id: "omega-words",
  title: "Words that never end",
  summary: "Büchi automata, and where minimization stops working.",
  needs: ["merging"],
  source: COURCELLE,
  pages: {
    A: {
      title: "A log without end",
      shows: FINITELY_MANY_AS,
      says: `A server never stops, so its log is an infinite word, or ω-word. How can an automaton check that errors (a)
        one day cease, and only good steps (b) follow? A Büchi automaton accepts if some path meets a final state
        infinitely often.`,
    },
    B: {
      title: "A beginning and a loop",
      shows: apply("accepts", "A", { word: "aa", loop: "b" }),
      says: `We can write down an ω-word as a beginning and a loop that repeats for ever. This one is aabbb…, and it is
        accepted. The path waits in p, guesses that the last a has gone by, and then stays in q.`,
      task: setting(
        "change the loop to ab, and see why no guess works.",
        "B",
        { loop: "ab" },
        "Whenever the path goes to q, another a is still to come.",
      ),
    },
    C: {
      title: "One rectangle",
      shows: apply("decompose", "A", { form: "min" }),
      says: `For finite words, a minimal DFA has a state for each set of endings that a beginning allows. Here all
        beginnings allow the same endings, so there is just one rectangle. Yet no one state accepts this language: for
        ω-words, that way to minimize fails.`,
      task: choose(
        "what does one final state with both loops accept?",
        ["All ω-words", "Those with finitely many a", "None"],
        "It cannot tell one ω-word from another.",
      ),
      isQuiet: true,
    },
    D: {
      title: "Your turn",
      shows: text("kind: buchi", "initial: p", "final: q", "p b p", "p a q", "q a q", "q b p"),
      says: "Here is another Büchi automaton. A path must meet q again and again.",
      task: choose(
        "which ω-word does it accept?",
        ["ababab…", "aabbbb…", "bbbbbb…"],
        "It accepts those with infinitely many a’s.",
      ),
    },
  },
});

export const rectangles: Lesson[] = [slicing, merging, monoid, algebras, omega];
