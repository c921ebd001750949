import { HAS_AA, NO_BB, ONE_CYCLE } from "../../services/glossary/examples.ts";
import { apply, type Lesson, lesson, text } from "../lesson.ts";
import { ask, change, choose, setting, states, stepping, word } from "../tries.ts";

const TOPIC = "Proving and counting";

const table = lesson(TOPIC, {
  id: "table-filling",
  title: "Table filling",
  summary: "For each pair of states, a word that tells them apart.",
  needs: ["minimal-dfa"],
  practice: "p-table",
  pages: {
    A: {
      title: "Telling states apart",
      shows: HAS_AA,
      says: `Two states of a DFA can be merged if the same words are accepted from both. But there are infinitely many
        words, so how can one ever be sure? It is easier to look for the opposite: one word that tells them apart.`,
      task: word("find such a word for p and q.", "a", "a", "It is accepted from q, and not from p."),
    },
    B: {
      title: "A separating word",
      shows: apply("distinguish", "A", { pair: "p, q" }),
      says: `The word a does it: from q it leads to a final state, and from p it does not. It is a separating word for p
        and q, and proves that they cannot be merged.`,
      view: "steps",
      task: setting(
        "change the pair to q, r, for which an even shorter word will do.",
        "B",
        { pair: "q, r" },
        "The empty word tells a final state from one that is not.",
      ),
    },
    C: {
      title: "The table",
      shows: apply("distinguish", "A"),
      says: `Make a table with a cell for each pair, and first mark those in which just one state is final. Then mark
        each pair that some letter takes to a marked pair: that letter, and then that pair’s word, tells it apart.`,
      view: "steps",
      task: states(
        "before you step: the cell of which two states will stay blank?",
        "r, s",
        "Both letters only take them to each other.",
      ),
    },
    D: {
      title: "Merge what is blank",
      shows: apply("minimize", "A", { method: "table" }),
      says: `When no more can be marked, a blank cell means that no word of any length separates its pair. Here that is
        r and s. Merging them gives the minimal DFA.`,
      task: change(
        "in A, make s not final, and see how many states are needed then.",
        { wants: { result: { stateCount: 4 } }, solution: { A: ["final: r s", "final: r"] } },
        "Now every pair is marked, and all four are needed.",
      ),
    },
  },
});

const nerode = lesson(TOPIC, {
  id: "nerode",
  title: "Myhill–Nerode: no smaller DFA",
  summary: "How to prove that a language needs so many states.",
  cover: "C",
  needs: ["table-filling"],
  practice: "p-fooling",
  pages: {
    A: {
      title: "Could two states do?",
      shows: text("initial: p", "final: r", "p a q", "p b p", "q a q", "q b r", "r a q", "r b p"),
      says: `This DFA for the words that end in ab has three states. Could somebody cleverer do it with two? To rule
        that out we must argue about the words, and not about this drawing.`,
      task: ask(
        "find an ending that makes an accepted word after a, but not after b.",
        "b",
        "The word ab is accepted, and bb is not.",
      ),
    },
    B: {
      title: "A suffix that tells",
      shows: apply("accepts", "A", { word: "bb" }),
      says: `The ending, or suffix, b will do: ab is accepted, and bb is not. So no DFA for this language can take the
        words a and b to one state. From there on it would have to treat them alike.`,
      task: setting("change the word to ab.", "B", { word: "ab" }, "The same suffix, and another verdict."),
    },
    C: {
      title: "The classes",
      shows: apply("nerode", "A"),
      says: `Put two words into one class if no suffix tells them apart. There are three such Myhill–Nerode classes
        here, those of the empty word ε, of a and of ab. The table shows that any two of these words differ on some
        suffix, so they need three states.`,
      view: "steps",
      task: choose(
        "with which of the three is the word b in one class?",
        ["ε", "a", "ab"],
        "After either, a whole ab is still needed.",
      ),
    },
    D: {
      title: "Brackets",
      shows: text("initial: 0", "final: 0", "0 a 1", "1 a 2", "2 b 1", "1 b 0"),
      says: `Read the letter a as an opening bracket and b as a closing one. This automaton checks that they match, up
        to a depth of two.`,
      task: word(
        "give a suffix that tells a from aa.",
        "(b+bb)(a(ab)*b)*+ab(ab)*b(a(ab)*b)*+b(ab)*b(a(ab)*b)*",
        "b",
        "With it, just one of the two is balanced.",
      ),
    },
    E: {
      title: "Infinitely many classes",
      shows: apply("nerode", "D"),
      says: `Each depth is a class, and one more holds the words that have gone wrong. With no limit on the depth, a,
        aa, aaa and so on would be infinitely many classes. So no finite automaton can match brackets to every depth.`,
      task: change(
        "in D, allow a depth of three, and count the classes here.",
        { wants: { result: { stateCount: 5 } }, solution: { D: ["2 b 1", "2 b 1\n2 a 3\n3 b 2"] } },
        "Each further depth is one more class.",
      ),
    },
  },
});

const pumping = lesson(TOPIC, {
  id: "pumping-lemma",
  title: "The pumping lemma",
  summary: "A long word goes round a cycle, and so proves what automata cannot do.",
  needs: ["find-the-bug"],
  practice: "p-pumping",
  pages: {
    A: {
      title: "A state comes twice",
      shows: ONE_CYCLE,
      says: `How can one prove that no automaton at all accepts some language? By finding a habit that all automata
        share. This one has four states, so a word of four letters, which visits five, must visit one twice.`,
      task: states("which state does abcd visit twice?", "q", "Between the two visits lies a cycle."),
    },
    B: {
      title: "Split at the cycle",
      shows: apply("pump", "A", { word: "abcd" }),
      says: `Split the word at the first state that comes again: u leads there, v goes round the cycle, and w is the
        rest. Here u is a, v is bc and w is d.`,
      view: "steps",
      task: stepping("step on to the end, and see q come again.", "The cycle is the part v."),
    },
    C: {
      title: "Go round again",
      shows: apply("pump", "A", { word: "abcd", power: 3 }),
      says: `The automaton cannot tell how often it has gone round. So v can be repeated, or left out, and the word is
        still accepted. That is the pumping lemma: in a regular language, every long enough word has such a part near
        its start.`,
      task: setting("set the power to 0.", "C", { power: 0 }, "Without v it is ad, which is accepted too."),
    },
    D: {
      title: "A false claim",
      shows: text("initial: p", "final: p q", "p a p", "p b q", "q b q"),
      says: `Now suppose that an automaton is claimed to accept some a’s followed by equally many b’s. This one tries,
        and does accept ab, aabb and all the others. It has two states, so we catch it out with two a’s: aabb.`,
    },
    E: {
      title: "Caught",
      shows: apply("pump", "D", { word: "aabb" }),
      says: `A state must repeat among the a’s, so v has only a’s. Pumping gives aaabb, which is accepted and should not
        be. The same trap works on any automaton, so that language is not regular.`,
      task: choose(
        "which word catches out an automaton with 5 states?",
        ["aaaaabbbbb", "aabb", "ababababab"],
        "Five a’s visit six states, so one comes twice among the a’s.",
      ),
    },
  },
});

const counting = lesson(TOPIC, {
  id: "counting",
  title: "Counting words",
  summary: "How many words of each length, without listing one.",
  needs: ["subsets"],
  practice: "p-member",
  pages: {
    A: {
      title: "How many words?",
      shows: NO_BB,
      says: `A code forbids two b’s in a row, as this DFA does. How many words of ten letters does that leave? Listing
        them would be slow, and for a hundred letters hopeless.`,
      task: ask(
        "how many words of three letters does it accept?",
        ["5", "five"],
        "They are aaa, aab, aba, baa and bab.",
      ),
    },
    B: {
      title: "Count paths",
      shows: apply("count-words", "A", { length: 4 }),
      says: `In a DFA each word has one path, so count paths. The number of words accepted from a state is the sum, over
        its transitions, of the numbers for one letter less. So each length takes just a few additions.`,
      view: "steps",
      task: ask(
        "before you step: how many words of four letters are there?",
        ["8", "eight"],
        "It is the sum of the two counts before, 3 and 5.",
      ),
    },
    C: {
      title: "Large numbers",
      shows: apply("count-words", "A", { length: 10 }),
      says: `There are 144 words of ten letters, and the counts are the Fibonacci numbers. The same counts let one draw
        a word at random, with the same chance for each.`,
      task: setting("set the length to 100.", "C", { length: 100 }, "That took a few hundred additions."),
    },
  },
});

export const proofs: Lesson[] = [table, nerode, pumping, counting];
