import { EVEN_AS, ONE_KIND, THREE_WORDS, TWO_STARTS } from "../../services/glossary/examples.ts";
import { apply, type Lesson, lesson, text } from "../lesson.ts";
import { ask, choose, doing, list, states, stepping, word } from "../tries.ts";
import { LOMBARDY } from "./sources.ts";

export const TOPIC = "Reversible and universal automata";

const backwards = lesson(TOPIC, {
  id: "backwards",
  title: "Running backwards",
  summary: "Automata in which every step can be undone, and languages that have none.",
  needs: ["minimal-dfa"],
  practice: "p-reversible",
  source: LOMBARDY,
  pages: {
    A: {
      title: "Undo a run",
      shows: EVEN_AS,
      says: `Can a machine work without ever forgetting, as a quantum circuit must? Then its state and the letter just
        read must tell the state before. Such an automaton is reversible: no two transitions with one letter leave a
        state, or enter one.`,
      task: doing(
        "walk back to the start, a letter at a time.",
        { kind: "walking-back", word: "abaa", from: "odd" },
        "This automaton is reversible.",
      ),
    },
    B: {
      title: "Get stuck",
      shows: ONE_KIND,
      says: "This minimal DFA accepts the words that have only a’s or only b’s.",
      task: doing(
        "walk back from q, as far as you can.",
        { kind: "walking-back", word: "aaa", from: "q" },
        `Two transitions with one letter that enter a state, or that leave one, are a sensitive pair. This automaton is
          not reversible.`,
      ),
    },
    C: {
      title: "Another automaton",
      shows: TWO_STARTS,
      says: `But this one is, and it accepts the same words. The price is a second initial state, which is allowed. A
        language is called reversible if some reversible automaton accepts it.`,
    },
    D: {
      title: "A path joins a cycle",
      shows: text("initial: 0", "final: 1 2 3", "0 a 1", "1 a 2", "2 a 3", "3 a 2"),
      says: `Is every language reversible, then? Take the words of one a or more. An automaton for them has few states
        and long words, so its a’s must come round to a state that they have seen.`,
      task: doing(
        "walk back from 3, as far as you can.",
        { kind: "walking-back", word: "aaaaa", from: "3" },
        "Wherever a path of a’s joins a cycle of a’s, one gets stuck.",
      ),
    },
    E: {
      title: "Close the cycle",
      shows: text("initial: 0", "final: 1 2 3", "0 a 1", "1 a 2", "2 a 3", "3 a 0"),
      says: `The only way out is to lead the a’s back to the very start, where nothing joins. This is reversible, but
        now aaaa ends in 0 and is refused.`,
      task: choose(
        "make 0 final, in your head. What goes wrong?",
        ["The empty word is accepted", "aaaa is still refused", "It is no longer reversible"],
        `With several cycles, a common multiple of their lengths has the same trouble. So this language is not
          reversible.`,
      ),
    },
    F: {
      title: "Two cycles",
      shows: text("initial: p", "final: p", "p a q", "q a p", "p b r", "r b p"),
      says: `There is just one other obstacle: take a*b*, which has words with very many a’s and b’s. As you saw, enough
        a’s bring a reversible automaton back to where they began, and so do enough b’s. So it has two cycles at one
        state, like this one.`,
      task: word(
        "give a word that it accepts, in which a b comes before an a.",
        "(aa+bb)*bbaa(aa+bb)*",
        "bbaa",
        "Cycles at one state can be taken in either order. So a*b* is not reversible.",
      ),
    },
    G: {
      title: "Your turn",
      shows: text("initial: p", "final: q", "p a q", "q b q"),
      says: `A regular language is reversible unless it has one of two obstacles: all long repetitions of some part are
        accepted but leaving it out is not, or two repeated parts side by side cannot be swapped. This is Pin’s test.
        The language drawn here, ab*, passes it.`,
      task: choose(
        "which of these is not reversible?",
        ["abb*", "a*b", "a*ba*"],
        "It has ab, abb, abbb and so on, but not a.",
      ),
    },
  },
});

const universal = lesson(TOPIC, {
  id: "universal",
  title: "The universal automaton",
  summary: "One NFA that holds a likeness of every other for its language.",
  needs: ["minimal-dfa"],
  cover: "D",
  source: LOMBARDY,
  pages: {
    A: {
      title: "Past and future",
      shows: THREE_WORDS,
      says: `This DFA for the three words aa, ab and bb is the only minimal one, but there are countless NFAs. Where
        should one look for the best of them? Begin with this: each state has a past, the words that lead to it, and a
        future, the words accepted from it.`,
      task: list(
        "which words are the future of q1, whose past is a?",
        "a, b",
        "A word of the past and then one of the future always make an accepted word.",
      ),
    },
    B: {
      title: "Grow a rectangle",
      shows: THREE_WORDS,
      says: `In this grid, a dot means that the word below and then the word on the left make an accepted word. So a
        state is a rectangle full of dots: its past against its future. The blue one is q2, with the past b and the
        future b.`,
      task: doing(
        "grow it until nothing more fits.",
        {
          kind: "grid",
          columns: ["ε", "a", "b", "aa", "ab", "bb"],
          rows: ["ε", "a", "b", "aa", "ab", "bb"],
          titles: ["Pasts", "Futures"],
          goal: "grow",
          from: [["b"], ["b"]],
        },
        "A rectangle that cannot grow is called a factorization. This one is no state of the DFA.",
      ),
    },
    C: {
      title: "Grow another",
      shows: THREE_WORDS,
      says: `Every dot lies in some such maximal rectangle, and this language has four. They may overlap, and their rows
        and columns need not be neighbours. Here is the beginning of another.`,
      task: doing(
        "grow this one too.",
        {
          kind: "grid",
          columns: ["ε", "a", "b", "aa", "ab", "bb"],
          rows: ["ε", "a", "b", "aa", "ab", "bb"],
          titles: ["Pasts", "Futures"],
          goal: "grow",
          from: [["aa"], ["ε"]],
        },
        "It is just the state q3.",
      ),
    },
    D: {
      title: "A state for each",
      shows: apply("universal", "A"),
      says: `The universal automaton has a state for each maximal rectangle, named after the DFA’s states in its past L.
        It is initial if L has ε, and final if its future R has. A letter joins two if the first’s past, the letter and
        the second’s future make only accepted words.`,
      task: choose(
        "which state is the rectangle that you grew first?",
        ["{q1,q2}", "{q0}", "{q1}", "{q3}"],
        "Its past is a or b, and its future is b.",
      ),
      isQuiet: true,
    },
    E: {
      title: "Any other NFA",
      shows: text("initial: p", "final: s", "p a q", "p a,b r", "q a s", "r b s"),
      says: `Here is some other NFA for the same three words. Its states are rectangles of dots too, so each can be
        grown to a maximal one.`,
      task: choose(
        "the past of q is a, and its future is a. To what does that grow?",
        ["Past a, future a or b", "Past a or b, future a", "It is maximal already"],
        "The word ab is accepted, and ba is not.",
      ),
    },
    F: {
      title: "It fits inside",
      shows: apply("morphism", "E"),
      says: `Grow each useful state’s future first, and then its past: that is its place in the universal automaton. Its
        transitions add no wrong word, so they are there too; such a map is a morphism. States with one place could be
        merged, so a smallest NFA lies inside the universal automaton.`,
      isQuiet: true,
    },
    G: {
      title: "Your turn",
      shows: text("initial: p", "final: s", "p a q", "p b r", "q a,b,c s", "r b,c s"),
      says: "This DFA accepts aa, ab, ac, bb and bc. The blue rectangle has the past b and the future c.",
      task: doing(
        "grow it to a state of the universal automaton.",
        {
          kind: "grid",
          columns: ["ε", "a", "b"],
          rows: ["ε", "a", "b", "c"],
          titles: ["Pasts", "Futures"],
          goal: "grow",
          from: [["b"], ["c"]],
        },
        "Its past is a or b, and its future is b or c.",
      ),
    },
  },
});

const construction = lesson(TOPIC, {
  id: "reversible-construction",
  title: "A reversible automaton from the universal one",
  summary: "Lombardy’s recipe: take every transition, then drop and copy.",
  cover: "E",
  needs: ["backwards", "universal"],
  practice: "p-reversible",
  source: LOMBARDY,
  pages: {
    A: {
      title: "What cannot be undone",
      shows: text("initial: q0", "final: q2 q3", "q0 a q1", "q0 b q2", "q1 a q1", "q1 b q3", "q2 a q2"),
      says: `This DFA accepts a*b + ba*: one b, with a’s before it or after it, but not both. We want a reversible
        automaton for that, in which every step can be undone. Pin’s test can say that there is one, but how is it
        found?`,
      task: states(
        "which state is entered twice by the same letter?",
        "q1",
        "It may have come from q0, or from q1 itself.",
      ),
    },
    B: {
      title: "A sensitive pair",
      shows: apply("is-reversible-automaton", "A"),
      says: `Two transitions by a enter q1: a sensitive pair. Neither can go, or words would be lost. We need an
        automaton with transitions to spare.`,
    },
    C: {
      title: "Transitions to spare",
      shows: apply("universal", "A"),
      says: `The universal automaton, which has a lesson of its own, has all the transitions that the language allows.
        It has even more sensitive pairs, but now many words have several paths.`,
      task: ask(
        "how many paths, from an initial state to a final one, read the word ab?",
        ["2", "two"],
        "So one of them can be spared.",
      ),
    },
    D: {
      title: "Drop the bridges",
      shows: apply("quasi-reversible", "A"),
      says: `If just one transition of a sensitive pair is a bridge, which means that it is on no cycle, drop it.
        Lombardy proved that a reversible language loses no word by this. Only pairs of bridges are left: the result is
        quasi-reversible.`,
      view: "steps",
      task: choose(
        "why does the bridge go, and not a loop that it competes with?",
        ["Long words need the loop", "A loop has fewer letters", "Only bridges are sensitive"],
        "Without the loop only finitely many words would be left, while the bridge can be spared.",
      ),
    },
    E: {
      title: "Two pieces",
      shows: apply("reversible", "A"),
      says: `Here the pairs that are left all share one transition by b, and no word needs it. Without it the automaton
        is reversible, and falls into two pieces: a’s and then b, or b and then a’s.`,
    },
    F: {
      title: "Two bridges",
      shows: THREE_WORDS,
      says: `It is not always so easy. This automaton has no cycles, so it is quasi-reversible already. But two bridges
        by b enter q3.`,
      task: ask(
        "which word is lost without the one from q2?",
        "bb",
        "And ab needs the other. So both must stay, but not together.",
      ),
    },
    G: {
      title: "Copies",
      shows: apply("reversible", "F"),
      says: `No path uses both bridges of a pair. So make two copies of the automaton, each without one of them and
        without what is then useless, and let a word begin in either. Doing that for every pair always ends in a
        reversible automaton.`,
      view: "steps",
      task: stepping(
        "step to the end, and see which copy accepts ab, and which bb.",
        "Each copy has only one of the two bridges.",
      ),
    },
    H: {
      title: "Your turn",
      shows: text("initial: p", "final: q", "p a q", "q a q"),
      says: `So there are three stages: take the universal automaton, for its spare transitions; drop each bridge that
        competes with a cycle; and part the pairs of bridges by copies. Here a bridge competes with a loop.`,
      task: choose(
        "why would two copies not do, each without one of the two?",
        ["The word aa needs both", "A loop cannot be copied", "They would have too many states"],
        "Nor can the bridge be spared here, since this language is not reversible.",
      ),
    },
  },
});

export const reversible: Lesson[] = [backwards, universal, construction];
