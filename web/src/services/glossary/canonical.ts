/** The automata that depend on a language alone, and what they measure. */
import { DRINKS, ENDS_IN_AB, EVEN_AS, ONE_KIND } from "./examples.ts";
import { drawn, made, type Term, text } from "./term.ts";

export const canonical: Term[] = [
  {
    name: "smallest NFA",
    alias: "minimal NFA",
    definition: `An NFA with the fewest states for a language. Unlike a minimal DFA, there can be several different
      ones, and they are hard to find.`,
    example: drawn(ENDS_IN_AB),
    caption: "No NFA of two states accepts just the words that end in ab.",
  },
  {
    name: "cover",

    definition: `Rectangles that together hold every filled cell of a grid. The states of an NFA cover the grid of
      prefixes and suffixes, so no NFA has fewer states than the least cover has rectangles.`,
    example: made("decompose", DRINKS, { form: "red" }),
    caption: "Two rectangles cover this relation, and one cannot.",
  },
  {
    name: "fooling set",
    definition: `For a DFA: prefixes of which any two are told apart by some suffix. For an NFA: filled cells of the
      grid of prefixes and suffixes, of which no two fit into one rectangle. The automaton needs a state for each.`,
    example: made("decompose", ENDS_IN_AB),
    caption: "The cells (ε, ab), (a, b) and (ab, ε) are one, so “ends in ab” needs three states.",
  },
  {
    name: "prime",
    definition: "A state of the minimal DFA is prime unless some other states together accept exactly its words.",
    example: drawn(ONE_KIND, "p"),
    caption: "p is not prime: it accepts just what q and r do together. Those two are prime.",
  },
  {
    name: "canonical residual automaton",
    alias: "RFSA, residual finite state automaton",
    definition: `The NFA made of the prime states of the minimal DFA. A transition leads to each of them whose words may
      all follow. It is never larger than the minimal DFA, and can be far smaller.`,
    example: made("residual-automaton", ENDS_IN_AB),
    caption: "For the words that end in ab.",
  },
  {
    name: "átomaton",
    spellings: ["átomaton", "Átomaton", "atom"],
    definition: `An atom is a class of words that exactly the same states of the minimal DFA accept. The átomaton is the
      NFA with a state for each. It is the minimal DFA of the mirror language, turned round.`,
    example: made("atomaton", ENDS_IN_AB),
    caption: "For the words that end in ab. No two transitions with one label enter a state.",
  },
  {
    name: "subset automaton of order 0",
    spellings: ["subset automaton"],
    definition: `An NFA with a state for every non-empty set of a DFA’s states. A letter leads from one set to another
      if it takes all states of the first into the second. The universal automaton is a part of it.`,
    example: made("subset-automaton", text("initial: p", "final: q", "p a q")),
    caption: "For a DFA with one transition, from p to q.",
  },
  {
    name: "star height",
    definition: `How deeply the stars of an expression are nested: 1 for a*b*, and 2 for (a*b)*. The star height of a
      language is the least that any of its expressions has.`,
    example: drawn(EVEN_AS),
    caption: "(b+ab*a)* has height 2, and no expression for an even number of a’s has less.",
  },
  {
    name: "cycle rank",
    definition: `How deeply the cycles of an automaton are nested: the number of rounds needed to destroy them all, if
      each round takes one state from each component. Some expression has no greater star height.`,
    example: drawn(EVEN_AS, "odd", "odd b odd"),
    caption: "Take even away, and the loop at odd is still left. The cycle rank is 2.",
  },
];
