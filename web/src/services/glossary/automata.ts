/** Words, automata, and the two constructions that every course begins with. */
import { ENDS_IN_A, ENDS_IN_AB, EVEN_AS, HAS_AA, IN_ORDER, JUST_AB, ONE_GATE, PAIRS_THEN_C } from "./examples.ts";
import { drawn, made, type Term, text } from "./term.ts";

const UNTIDY = text("initial: p", "final: q", "p a q", "p b r", "s a q");

export const automata: Term[] = [
  {
    name: "word",
    spellings: [],
    alias: "string",
    definition: "A finite row of letters, such as abb. A letter, or symbol, is one member of the alphabet.",
    example: drawn(JUST_AB, "p a q", "q b r"),
    caption: "The labels along this path spell the word ab.",
  },
  {
    name: "alphabet",
    alias: "Σ",
    definition: "The letters that words may use. It can have more than those that stand on the transitions.",
    example: drawn(ENDS_IN_A),
    caption: "An automaton over the alphabet of a and b.",
  },
  {
    name: "empty word",
    spellings: ["empty word", "ε"],
    alias: "epsilon, λ, lambda, the empty string",
    definition: "The word with no letters, written ε. It is not the empty language ∅, which has no words at all.",
    example: drawn(EVEN_AS, "even"),
    caption: "The initial state is final, so this automaton accepts ε.",
  },
  {
    name: "language",
    spellings: [],
    definition: "A set of words, finite or not. The language of an automaton is the set of all words that it accepts.",
    example: drawn(ENDS_IN_A),
    caption: "Its language is a, aa, ba, aaa, aba and every other word that ends in a.",
  },
  {
    name: "5-tuple",
    spellings: ["5-tuple", "five-tuple", "quintuple"],
    alias: "formal definition, (Q, Σ, δ, q0, F)",
    definition: `An automaton written as (Q, Σ, δ, q0, F): its states, its alphabet, its transition function, its
      initial state and its final states.`,
    example: drawn(ENDS_IN_A),
    caption: "Q = {p, q}, Σ = {a, b}, q0 = p and F = {q}. The arrows are δ.",
  },
  {
    name: "transition function",
    alias: "δ, delta, next-state function",
    definition: `The rule δ that gives, for a state and a letter, the next state; in an NFA, a set of them. The Table
      view lists it, and each arrow of the picture is one entry.`,
    example: drawn(ENDS_IN_A, "p a q"),
    caption: "This arrow says that δ(p, a) = q.",
  },
  {
    name: "initial state",
    alias: "start state",
    definition: "A state in which reading may begin. An NFA can have several, and a word may begin in any of them.",
    example: drawn(JUST_AB, "p"),
    caption: "The arrow from nowhere marks p as initial.",
  },
  {
    name: "final state",
    alias: "accepting state",
    definition: "A state in which a word may end. A word is accepted if it leads from an initial state to a final one.",
    example: drawn(JUST_AB, "r"),
    caption: "The double circle marks r as final.",
  },
  {
    name: "run",
    spellings: ["plain run"],
    alias: "computation, path",
    definition: `The reading of a word, one letter at a time. A DFA follows a single path. An NFA may have several, so
      its plain run keeps the set of all states that it could be in.`,
    example: drawn(ENDS_IN_AB, "p", "q"),
    caption: "After the letter a, this NFA could be in p or in q.",
  },
  {
    name: "DFA",
    alias: "deterministic finite automaton",
    definition: `An automaton that never has a choice. It has one initial state, no ε-transition, and at most one
      transition for each state and letter.`,
    example: drawn(ENDS_IN_A),
    caption: "A DFA for the words that end in a.",
  },
  {
    name: "NFA",
    spellings: ["NFA", "nondeterministic", "nondeterminism"],
    alias: "nondeterministic finite automaton",
    definition: `An automaton that may have choices: several initial states, or several transitions for one state and
      letter. It accepts a word if at least one path for it ends in a final state.`,
    example: drawn(ENDS_IN_AB, "p a p", "p a q"),
    caption: "In p, the letter a leaves a choice.",
  },
  {
    name: "deterministic",
    definition: `Never faced with a choice, like a DFA. The idea returns in the deterministic expression, the block
      automaton, the deterministic decomposition and the tree automaton.`,
    example: drawn(ENDS_IN_A, "p a q", "p b p"),
    caption: "In p, the next letter alone says where to go.",
  },
  {
    name: "partial DFA",
    spellings: ["partial DFA", "missing transition"],
    alias: "incomplete DFA",
    definition: "A DFA in which some state has no transition for some letter. A word that needs one is refused.",
    example: drawn(JUST_AB),
    caption: "Nothing reads b in p, so every word that begins with b is refused.",
  },
  {
    name: "complete DFA",
    alias: "total DFA",
    definition: "A DFA with a transition for every state and letter. Each word then has exactly one path.",
    example: drawn(ENDS_IN_A),
    caption: "Both states have a transition for a and one for b.",
  },
  {
    name: "sink",
    spellings: ["sink", "⊥"],
    alias: "dead state, trap state",
    definition: `A state that is not final and that no letter leaves. Sending every missing transition to one makes a
      complete DFA, and changes no answer.`,
    example: made("complete", text("initial: p", "final: q", "p a q", "q b q"), {}, "⊥"),
    caption: "The sink is called ⊥ here.",
  },
  {
    name: "unreachable state",
    spellings: ["unreachable state", "unreachable", "inaccessible"],
    alias: "inaccessible state",
    definition: "A state to which no word leads from an initial state. It can go, and the language stays the same.",
    example: drawn(UNTIDY, "s"),
    caption: "No path leads to s.",
  },
  {
    name: "trim",
    spellings: ["trim", "useful state"],
    definition: `An automaton is trim if every state is useful: it lies on a path from an initial state to a final
      state. Removing the others changes no answer.`,
    example: drawn(UNTIDY, "r", "s"),
    caption: "Not trim: r leads nowhere, and nothing leads to s.",
  },
  {
    name: "subautomaton",
    definition: "A part of an automaton: some of its states, and some of the transitions between them.",
    example: drawn(PAIRS_THEN_C, "p", "r", "p c r"),
    caption: "The part that is lit accepts just c.",
  },
  {
    name: "cycle",
    definition: "A path that ends in the state where it began. A loop is a cycle of one transition.",
    example: drawn(PAIRS_THEN_C, "p a q", "q b p"),
    caption: "The word ab goes round a cycle.",
  },
  {
    name: "component",
    alias: "strongly connected component, orbit",
    definition: `A largest group of states that can all reach each other. A state on no cycle is a component by itself.
      A path that has left a component never comes back.`,
    example: drawn(ONE_GATE, "p", "q"),
    caption: "p and q are one component, and r is another.",
  },
  {
    name: "ε-transition",
    spellings: ["ε-transition", "ε-NFA"],
    alias: "epsilon move, λ-transition, spontaneous transition",
    definition: "A transition that reads no letter. The automaton may take it at any moment, or not take it.",
    example: drawn(IN_ORDER, "p ε q", "q ε r"),
    caption: "The word ac is accepted: read a, slide from p to r, read c.",
  },
  {
    name: "ε-closure",
    definition: "The states that a state can reach by ε-transitions alone, itself among them.",
    example: drawn(IN_ORDER, "q", "r"),
    caption: "The ε-closure of q is {q, r}.",
  },
  {
    name: "subset construction",
    spellings: ["subset construction", "determinization", "determinize", "determinizing"],
    alias: "determinization, powerset construction",
    definition: `The way from an NFA to a DFA. Each state of the DFA is a set of states that the NFA can be in after
      some word. It is final if one of its members is.`,
    example: made("determinize", ENDS_IN_AB),
    caption: "Made from an NFA with the states p, q and r, for the words that end in ab.",
  },
  {
    name: "future",
    spellings: ["future", "right language"],
    alias: "right language",
    definition: "The future of a state is the set of words that lead from it to a final state.",
    example: drawn(ONE_GATE, "q"),
    caption: "The future of q is c, bac, babac and so on.",
  },
  {
    name: "past",
    spellings: ["past", "left language"],
    alias: "left language",
    definition: "The past of a state is the set of words that lead to it from an initial state.",
    example: drawn(ONE_GATE, "q"),
    caption: "The past of q is a, aba, ababa and so on.",
  },
  {
    name: "residual",
    alias: "left quotient by a word",
    definition: `What may still follow a given beginning: the residual of a language by u has the words v for which uv
      is in it. In a DFA, that is the future of the state to which u leads. An automaton is called residual if each
      state’s future is one.`,
    example: drawn(JUST_AB, "q"),
    caption: "The residual of this language by the word a has just the word b.",
  },
  {
    name: "equivalent states",
    spellings: ["equivalent state", "equivalent"],
    alias: "indistinguishable states",
    definition: `Two states from which exactly the same words are accepted. One can do the work of both. Two automata or
      expressions are equivalent if they have the same language.`,
    example: drawn(HAS_AA, "r", "s"),
    caption: "Every word is accepted from r, and from s too.",
  },
  {
    name: "class",
    spellings: ["class", "partition"],
    alias: "equivalence class",
    definition: `A group of things that count as alike. A partition puts each thing into exactly one class. In
      minimization, a class holds states that no word has told apart so far.`,
    example: drawn(HAS_AA, "r", "s"),
    caption: "The classes of equivalent states are {p}, {q} and {r, s}.",
  },
  {
    name: "minimal DFA",
    spellings: ["minimal DFA", "minimization", "minimize", "minimizing", "minimal automaton"],
    definition: `The DFA with the fewest states for a language. There is only one, but for the names of its states.
      Minimization finds it by merging equivalent states; a sink is not counted here.`,
    example: made("minimize", HAS_AA),
    caption: "The words with aa in them need three states.",
  },
  {
    name: "Moore’s method",
    spellings: ["Moore’s method", "Moore"],
    alias: "partition refinement",
    definition: `Minimization in rounds. The final states are one class, and the rest another. In each round, states
      stay together only if every letter takes them to the same class.`,
    example: drawn(HAS_AA, "p a q", "q a r"),
    caption: "The first round parts p from q: the letter a takes only q to a final state.",
  },
  {
    name: "Hopcroft’s method",
    spellings: ["Hopcroft’s method", "Hopcroft"],
    definition: `A fast way of minimization. It takes one class at a time, looks at the transitions that enter it, and
      splits every class of which only a part leads there.`,
    example: drawn(HAS_AA, "r", "s", "q a r"),
    caption: "The letter a takes q into {r, s}, and not p. So p and q are parted.",
  },
  {
    name: "double reversal",
    spellings: ["double reversal", "Brzozowski’s method"],
    definition: `Brzozowski’s way of minimization: turn all arrows round, determinize, turn them round again, and
      determinize once more. What comes out is always the minimal DFA.`,
    example: made("minimize", HAS_AA, { method: "brzozowski" }),
    caption: "Its result for the words with aa in them.",
  },
];
