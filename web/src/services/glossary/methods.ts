/** The methods of a first course. */
import { ENDS_IN_AB, HAS_AA, JUST_AB, NO_BB, ONE_CYCLE, TWO_UNKNOWNS } from "./examples.ts";
import { drawn, expression, made, type Term, text } from "./term.ts";

const JUST_A = text("initial: 0", "final: 1", "0 a 1");
const JUST_B = text("initial: 0", "final: 1", "0 b 1");
const GRAMMAR = text("initial: S", "final: A", "S a S", "S b A");

export const methods: Term[] = [
  {
    name: "tree of runs",
    spellings: ["tree of runs", "tree of all runs"],
    alias: "computation tree",
    definition: `All paths of an NFA for one word, with a level for each letter and a branch for each choice. The word
      is accepted if some branch reads all of it and ends in a final state.`,
    example: drawn(ENDS_IN_AB, "p a p", "p a q"),
    caption: "For ab, the tree branches at the a. One branch is p, p, p, and the other p, q, r.",
  },
  {
    name: "separating word",
    alias: "distinguishing word",
    definition: "A word that is accepted from just one of two states. It proves that they are not equivalent states.",
    example: drawn(HAS_AA, "p a q", "q a r"),
    caption: "The word a separates p and q: only from q does it reach a final state.",
  },
  {
    name: "table filling",
    spellings: ["table filling", "table of pairs"],
    alias: "the marking algorithm",
    definition: `Minimization with a cell for each pair of states. Mark the pairs in which just one state is final,
      and then each pair that some letter takes to a marked pair. The pairs that stay blank are equivalent states.`,
    example: drawn(HAS_AA, "r", "s"),
    caption: "Every pair gets marked but r and s.",
  },
  {
    name: "Myhill–Nerode class",
    spellings: ["Myhill–Nerode class", "Myhill–Nerode"],
    definition: `Two words are in one class if every suffix makes both accepted or neither. A complete DFA needs a state
      for each class, and no more. A language with infinitely many classes is not regular.`,
    example: made("nerode", ENDS_IN_AB),
    caption: "“Ends in ab” has three classes. Each state is named by a shortest word of its class.",
  },
  {
    name: "pumping lemma",
    spellings: ["pumping lemma", "pumping", "pump", "pumped"],
    definition: `In a regular language, every long enough word is uvw with a part v, not empty and near the start, that
      can be repeated or left out. The reason is that a long path goes round a cycle.`,
    example: drawn(ONE_CYCLE, "q b r", "r c q"),
    caption: "In abcd, v is bc. So ad and abcbcd are accepted too.",
  },
  {
    name: "pumping length",
    definition: `A number p such that every accepted word of p letters or more can be pumped within its first p letters.
      The number of states of an automaton always is one, but a smaller number may do.`,
    example: drawn(ONE_CYCLE),
    caption: "The least is 3 here. It is not 2, since ad cannot be pumped.",
  },
  {
    name: "Arden’s lemma",
    definition: `The equation X = AX + B between languages has just one solution, X = A*B, if A lacks the empty word.
      With an unknown for the future of each state, it turns an automaton into a regular expression.`,
    example: drawn(text("initial: 1", "final: 2", "1 a 1", "1 b 2")),
    caption: "From state 1, X = aX + b. So X = a*b.",
  },
  {
    name: "unknown",
    definition: `In the equations of an automaton, each state has an unknown for the words that are accepted from it.
      Its equation has a term for each transition that leaves the state, and ε if the state is final.`,
    example: drawn(TWO_UNKNOWNS),
    caption: "X₁ = aX₁ + bX₂, and X₂ = aX₁ + ε.",
  },
  {
    name: "derivative",
    alias: "Brzozowski derivative",
    definition: `The derivative of an expression by a letter is an expression for what may follow that letter. The
      derivatives are the states of a DFA, and those that have the empty word are final.`,
    example: made("derivatives", expression("(ab)*")),
    caption: "The derivative of (ab)* by the letter a is b(ab)*.",
  },
  {
    name: "partial derivative",
    alias: "Antimirov derivative",
    definition: `One of the alternatives of which a derivative is the union. They are the states of an NFA, which has at
      most one state more than the expression has letters.`,
    example: made("partial-derivatives", expression("ab+ac")),
    caption: "By the letter a, ab+ac has the partial derivatives b and c.",
  },
  {
    name: "regular grammar",
    spellings: ["regular grammar", "grammar", "right-linear", "left-linear"],
    definition: `Rules such as S → aS, which replace a variable, here S, by letters and at most one variable. It is
      right-linear if that always stands last, and left-linear if first. Its variables are the states of an automaton.`,
    example: drawn(GRAMMAR),
    caption: "The rules S → aS, S → bA and A → ε, as an automaton.",
  },
  {
    name: "derivation",
    definition: `The writing of a word by a grammar: begin with the start variable, and apply rules until no variable is
      left.`,
    example: drawn(GRAMMAR, "S a S", "S b A"),
    caption: "S, aS, abA, ab is a derivation of ab. It follows this path.",
  },
  {
    name: "left quotient",
    definition: `What is left of the words of one language when a word of another is taken off their beginning. Only the
      initial states change.`,
    example: made("left-quotient", [JUST_AB, JUST_A]),
    caption: "ab without the beginning a is b.",
  },
  {
    name: "right quotient",
    definition: `What is left of the words of one language when a word of another is taken off their end. Only the final
      states change.`,
    example: made("right-quotient", [JUST_AB, JUST_B]),
    caption: "ab without the ending b is a.",
  },
  {
    name: "shuffle",
    spellings: ["shuffle", "interleaving"],
    alias: "interleaving",
    definition: `All ways to mix a word of one language with a word of another, so that each keeps its letters in
      order.`,
    example: made("shuffle", [JUST_A, JUST_B]),
    caption: "The shuffle of a and b has ab and ba. Each letter moves one half of the pair.",
  },
  {
    name: "symmetric difference",
    alias: "exclusive or, XOR",
    definition: "The words that are in just one of two languages. It is empty exactly if the two are equal.",
    example: drawn(text("initial: p", "final: q", "p a,b q")),
    caption: "That of {a, ab} and {b, ab} has the words a and b.",
  },
  {
    name: "homomorphism",
    definition: "A code that replaces each letter by a fixed word, which may be empty. It is written like a=0, b=10.",
    example: made("image", JUST_AB, { map: "a=0, b=10" }),
    caption: "With a=0 and b=10, the word ab becomes 010.",
  },
  {
    name: "image",
    definition: "The image of a language under a homomorphism has the encodings of all its words.",
    example: made("image", NO_BB, { map: "a=0, b=10" }),
    caption: "The words without bb, with a=0 and b=10.",
  },
  {
    name: "preimage",
    alias: "inverse image, inverse homomorphism",
    definition: "The preimage of a language under a homomorphism has all words whose encodings are in it.",
    example: made("preimage", JUST_AB, { map: "x=a, y=b, z=ab" }),
    caption: "With x=a, y=b and z=ab, both xy and z are encoded as ab.",
  },
];
