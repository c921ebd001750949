import { JUST_AB } from "../../services/glossary/examples.ts";
import { apply, type Lesson, lesson, text } from "../lesson.ts";
import { ask, choose, setting, stepping } from "../tries.ts";

export const TOPIC = "First steps";

export const allRuns: Lesson = lesson(TOPIC, {
  id: "all-runs",
  title: "All the runs of an NFA",
  summary: "What it means to guess: a tree with a branch for each choice.",
  needs: ["find-the-bug"],
  practice: "p-words",
  pages: {
    A: {
      title: "A choice",
      shows: text("initial: p", "final: r", "p a,b p", "p a q", "q a,b r"),
      says: `In p, the letter a leaves this NFA a choice: stay, or go to q. So one word can have several paths. When is
        it accepted, and how do we keep track of them all?`,
      task: ask("how many different paths from p read aa?", ["3", "three"], "They end in p, in q and in r."),
    },
    B: {
      title: "The tree of runs",
      shows: apply("accepts", "A", { word: "aab" }),
      says: `Draw a tree of runs, with a level for each letter and a branch for each choice. A branch that finds no
        transition just ends. The word is accepted if even one branch reads all of it and ends in a final state.`,
      view: "steps",
      task: stepping(
        "step to the end, and find the branch that dies.",
        "One branch ends in r after aab, and that is enough.",
      ),
    },
    C: {
      title: "Every branch fails",
      shows: apply("accepts", "A", { word: "abb" }),
      says: `To be refused, a word must fail on every branch. Here one branch does reach the final state r, but a letter
        too early, and the other never leaves p.`,
      view: "steps",
      task: choose(
        "run other words. Which ones are accepted?",
        ["Second letter from the end is a", "Last letter is a", "First letter is a"],
        "It guesses that a, and then counts one more letter.",
      ),
    },
  },
});

export const sinks: Lesson = lesson(TOPIC, {
  id: "sinks",
  title: "Where stuck words go",
  summary: "Missing transitions, the sink, and the empty subset.",
  cover: "B",
  needs: ["subsets"],
  practice: "p-exact",
  pages: {
    A: {
      title: "Missing transitions",
      shows: JUST_AB,
      says: `This automaton accepts only ab, and most of its transitions are missing. Why does your book draw one state
        more for the same thing? Many books want a DFA to have a transition for every state and letter.`,
      task: ask(
        "over a and b, how many transitions are missing?",
        ["4", "four"],
        "Three states and two letters would make six.",
      ),
    },
    B: {
      title: "The sink",
      shows: apply("complete", "A"),
      says: `They can all lead to one new state, the sink ⊥, which is not final and is never left. A word that was stuck
        now ends there, and is refused as before. This is a complete DFA.`,
    },
    C: {
      title: "The empty set",
      shows: apply("determinize", "A", { complete: true }),
      says: `The subset construction makes a sink by itself. When no state can read a letter, the next set of states is
        the empty set ∅, and nothing leads out of that.`,
      view: "steps",
      task: stepping("step to the end, and watch for ∅.", "It appears as soon as p is to read b."),
    },
    D: {
      title: "With or without it",
      shows: apply("minimize", "B"),
      says: `To keep pictures clear, minimization here leaves the sink out, and says so. That is why a minimal DFA may
        have one state fewer than your book’s.`,
      task: setting("tick “complete” to keep it.", "D", { complete: true }, "Now it has four states, as in your book."),
    },
  },
});
