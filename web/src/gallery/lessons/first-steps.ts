import { ENDS_IN_AB, HAS_AA, IN_ORDER } from "../../services/glossary/examples.ts";
import { apply, expression, type Lesson, lesson, text } from "../lesson.ts";
import { ask, change, choose, list, setting, states, stepping, word } from "../tries.ts";
import { allRuns, sinks, TOPIC } from "./runs.ts";

const drawing = lesson(TOPIC, {
  id: "find-the-bug",
  title: "Find the bug in an automaton",
  summary: "Test words, watch a run, and draw what is missing.",
  needs: [],
  practice: "p-fault",
  pages: {
    A: {
      title: "A program to test",
      shows: text("initial: p", "final: q", "p a p", "p b q", "q b q"),
      says: `An automaton is a program small enough to draw, and like any program it can be wrong. This one is meant to
        accept the words of a’s and b’s that end in b. Does it?`,
      tests: "b\nab\nba",
      task: word(
        "find a word that ends in b and is refused. “Test words” judges any that you list.",
        "(a+b)*ba(a+b)*b",
        "bab",
        "It ends in b, so the automaton has a bug.",
      ),
    },
    B: {
      title: "Watch a run",
      shows: apply("accepts", "A", { word: "bab" }),
      says: `To see why a word is refused, watch it being read. The word bab gets as far as q. There no transition reads
        the letter a, so it is stuck.`,
      view: "steps",
      task: stepping("go through the steps, with the buttons or the arrow keys.", "A word that is stuck is refused."),
    },
    C: {
      title: "Say what is meant",
      shows: expression("(a+b)*b"),
      says: `Tests can never try every word, so let us say exactly what we meant, in a regular expression. The sign +
        means “or”, and * means “any number of times”. So (a+b)*b is any row of a’s and b’s, and then a b.`,
      task: word(
        "give a word of three letters that this expression has.",
        "(a+b)(a+b)b",
        "aab",
        "Any two letters, and then a b.",
      ),
    },
    D: {
      title: "Compare on all words",
      shows: apply("equivalent", "A C"),
      says: `Now the drawing A and the expression C can be compared on all words at once. Where they differ, you get a
        shortest counterexample.`,
      task: change(
        "go back to A, draw a transition by a from q to p, and look here again.",
        { wants: { result: { holds: true } }, solution: { A: ["q b q", "q b q\nq a p"] } },
        "Now they agree on every word.",
      ),
    },
  },
});

export const firstExample = lesson(TOPIC, {
  id: "round-trip",
  title: "From an expression to a minimal DFA",
  summary: "The round trip that a search tool makes with a pattern, and back again.",
  cover: "C",
  needs: ["minimal-dfa", "epsilon"],
  practice: "p-thompson",
  pages: {
    A: {
      title: "A pattern",
      shows: expression("(a+b)*abb"),
      says: `How does a pattern become a machine? This regular expression has the words that end in abb: + means “or”,
        and * means “any number of times”. Its NFA has a state for each letter written, and one to start in.`,
    },
    B: {
      title: "Its DFA",
      shows: apply("determinize", "A"),
      says: `A program should not have to guess. So the subset construction makes a DFA, in which each state is the set
        of all states that the NFA could be in.`,
      view: "steps",
      task: stepping(
        "go through the steps with the arrow keys, and watch the DFA grow.",
        "Five sets of states are reached.",
      ),
    },
    C: {
      title: "Its minimal DFA",
      shows: apply("minimize", "B"),
      says: `Two of those five states accept the same words, so one can do the work of both. What is left is the minimal
        DFA: four states, for having just seen nothing useful, a, ab or abb.`,
      task: states("in which state is it after reading aab?", "q2", "That state stands for having just seen ab."),
    },
    D: {
      title: "And back again",
      shows: apply("to-expression", "C"),
      says: `There is a way back too, from any automaton to an expression, and here it finds the one that we began with.
        Patterns and machines describe exactly the same languages.`,
      task: change(
        "type (ab+b)* in A, and see all four pages follow.",
        { wants: { language: "(ab+b)*" }, solution: { A: "(ab+b)*" } },
        "Each page is worked out anew from the one before.",
      ),
    },
  },
});

const subsets = lesson(TOPIC, {
  id: "subsets",
  title: "From an NFA to a DFA",
  summary: "How to do without guessing, and what that costs.",
  cover: "C",
  needs: ["all-runs"],
  practice: "p-subsets",
  pages: {
    A: {
      title: "An NFA that guesses",
      shows: ENDS_IN_AB,
      says: `This NFA accepts the words that end in ab. It waits in p, and guesses which a is the last one. NFAs are
        easy to write, but how can a computer, which does not guess, run one?`,
    },
    B: {
      title: "Follow all guesses",
      shows: apply("accepts", "A", { word: "aab" }),
      says: `It follows all guesses at once, and keeps the set of states that the NFA could be in. The word is accepted
        if the last set has a final state.`,
      view: "steps",
      task: states(
        "before you step: in which states can it be after aa?",
        "p, q",
        "It has stayed in p, or has guessed that the second a is the last.",
      ),
    },
    C: {
      title: "The sets as states",
      shows: apply("determinize", "A"),
      says: `The next set depends only on the present set and the letter. So the sets can be worked out beforehand, and
        be the states of a DFA. This is the subset construction.`,
      view: "steps",
      task: ask(
        "of the eight sets of p, q and r, how many are ever reached?",
        ["3", "three"],
        "They are {p}, {p,q} and {p,r}.",
      ),
    },
    D: {
      title: "The second from the end",
      shows: text("initial: p", "final: r", "p a,b p", "p a q", "q a,b r"),
      says: `What does that cost? This NFA accepts the words whose second letter from the end is an a. It just guesses
        which a that is, and then counts one more letter.`,
    },
    E: {
      title: "What it costs",
      shows: apply("determinize", "D"),
      says: `A DFA must remember both of the last two letters, which takes four states. Each letter further from the end
        adds one state to the NFA, and doubles the DFA.`,
      task: change(
        "in D, lead from r to a new state by a and b, and make that the only final state.",
        { wants: { result: { stateCount: 8 } }, solution: { D: ["final: r", "final: s\nr a,b s"] } },
        "One state more in the NFA, and the DFA has eight.",
      ),
    },
  },
});

const minimization = lesson(TOPIC, {
  id: "minimal-dfa",
  title: "The smallest DFA",
  summary: "Which states can be merged, and why the result is always the same.",
  needs: ["subsets"],
  practice: "p-splits",
  pages: {
    A: {
      title: "Are all states needed?",
      shows: HAS_AA,
      says: `This DFA accepts the words with aa in them. Every state costs memory, in a program or on a chip. Are all
        four needed?`,
      task: states(
        "find two states from which exactly the same words are accepted.",
        "r, s",
        "From both, every word is accepted.",
      ),
    },
    B: {
      title: "The future of a state",
      shows: apply("future", "A", { state: "r" }),
      says: `The words that are accepted from a state are its future. The future of r is all words, written (a+b)*, and
        so is that of s. Such equivalent states can be merged.`,
      task: ask(
        "with p and then q as the state, which word of one letter is in only one of their futures?",
        "a",
        "So p and q cannot be merged.",
      ),
    },
    C: {
      title: "Split until nothing splits",
      shows: apply("minimize", "A", { method: "moore" }),
      says: `To find all equivalent states, begin with two classes: the final states and the rest. Split a class
        whenever some letter takes its states to different classes. When nothing splits any more, each class becomes one
        state.`,
      view: "steps",
      task: choose(
        "which letter will part p from q?",
        ["a", "b", "Neither"],
        "It takes q to a final state, and p not.",
      ),
    },
    D: {
      title: "Another automaton",
      shows: text("initial: x", "final: z", "x a,b x", "x a y", "y a z", "z a,b z"),
      says: `Here is quite another automaton for the words with aa in them. It is an NFA, which guesses where aa
        begins.`,
    },
    E: {
      title: "Always the same result",
      shows: apply("minimize", "D"),
      says: `Yet it leads to the very same three states as the DFA did. A language has only one minimal DFA: the
        language alone settles which futures there must be, and each gets one state.`,
      task: setting(
        "change the method to brzozowski.",
        "E",
        { method: "brzozowski" },
        "The steps differ, and the result does not.",
      ),
    },
  },
});

const epsilon = lesson(TOPIC, {
  id: "epsilon",
  title: "Moves that read nothing",
  summary: "ε-transitions make automata easy to join, and can always be removed.",
  needs: ["subsets"],
  practice: "p-epsilon",
  pages: {
    A: {
      title: "Three loops in a row",
      shows: IN_ORDER,
      says: `How does one join small automata into a larger one? An ε-transition reads no letter, and may be taken at
        any moment. Here two of them join three loops: first a’s, then b’s, then c’s.`,
      task: choose(
        "which of ac and ca is accepted?",
        ["Only ac", "Only ca", "Both"],
        "Nothing leads back from r to p.",
      ),
    },
    B: {
      title: "The ε-closure",
      shows: apply("accepts", "A", { word: "ac" }),
      says: `Before it has read anything, the automaton may already have slid from p to q or r. The states that a state
        reaches for free, itself among them, are its ε-closure.`,
      view: "steps",
      task: states("before you step: what is the ε-closure of q?", "q, r", "A state is always in its own closure."),
    },
    C: {
      title: "Doing without them",
      shows: apply("remove-epsilon", "A"),
      says: `So ε-transitions add no power. Let each state take over the transitions of its whole ε-closure, and make it
        final if one of those states is. Then they can go.`,
      view: "steps",
      task: list("by which letters will p get new transitions?", "b, c", "It takes over the loops of q and of r."),
    },
    D: {
      title: "An expression",
      shows: expression("a*b"),
      says: `Their best use is in turning a regular expression into an automaton. This one means any number of a’s and
        then a b.`,
    },
    E: {
      title: "Thompson’s pieces",
      shows: apply("thompson", "D"),
      says: `Thompson’s construction has a ready-made piece for each letter and each operator, and glues them together
        with ε-transitions. It wastes states, but takes no thought.`,
      view: "steps",
      task: change(
        "change D to a+b, which means “a or b”, to see the piece for +.",
        { wants: { language: "a+b" }, solution: { D: "a+b" } },
        "A new start leads into both pieces, and both lead to a new end.",
      ),
    },
  },
});

export const firstSteps: Lesson[] = [drawing, allRuns, subsets, sinks, minimization, epsilon, firstExample];
