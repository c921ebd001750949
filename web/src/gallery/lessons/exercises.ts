import { type Conditions, describing, type Exercise, isGame, type Source } from "#api";
import { ENDS_IN_A, EVEN_AS, NO_BB, ONE_CYCLE, THIRDS } from "../../services/glossary/examples.ts";
import { lastOf } from "../../services/glossary/term.ts";
import { apply, expression, type Lesson, text } from "../lesson.ts";

/** The last of the objects is the subject. The gallery shows the first, or `cover` where that would be the solution. */
function exercise(
  name: string,
  title: string,
  objects: Source | Source[],
  details: Omit<Exercise, "subject">,
  cover?: Source,
): Lesson {
  const own = lastOf(...[objects].flat());
  const id = `p-${name}`;
  const workspace = { ...own, title, lesson: id, exercise: { ...details, subject: own.selected } };
  return {
    id,
    needs: [],
    tries: {},
    quiet: [],
    topic:
      details.type === "build" ? "Build one" : isGame(details.type) ? "Find a word, win a game" : "Methods by hand",
    summary: details.prompt,
    workspace,
    cover: cover ? lastOf(cover) : { ...own, selected: "A" },
  };
}

const building = (
  name: string,
  title: string,
  solution: string,
  prompt: string,
  { require = [], ...rest }: Conditions,
) =>
  exercise(
    name,
    title,
    expression(solution),
    { type: "build", prompt, require: ["plain", ...require], ...rest },
    text("initial: q0", 'q0 a "?"'),
  );

const game = (name: string, title: string, type: "pumping" | "fooling", language: string, prompt: string) =>
  exercise(name, title, { type: "derived", ...describing(language) }, { type, prompt }, ONE_CYCLE);

const ENDS_IN_ABB = text("initial: p", "final: s", "p a,b p", "p a q", "q b r", "r b s");
const FIVE = text(
  "initial: 1",
  "final: 4 5",
  "1 a 2",
  "1 b 3",
  "2 a 4",
  "2 b 1",
  "3 a 5",
  "3 b 1",
  "4 a,b 5",
  "5 a,b 4",
);

export const exercises: Lesson[] = [
  exercise(
    "dfa",
    "Build a DFA",
    expression("(a+b)*ab(a+b)*"),
    {
      type: "build",
      prompt: "Draw an automaton for the words over a and b that contain ab.",
      require: ["deterministic", "minimal"],
    },
    text("initial: q0", 'q0 a "?"'),
  ),
  exercise(
    "expression",
    "Write an expression",
    EVEN_AS,
    {
      type: "build",
      prompt: "Give an expression, or an automaton, for the words over a and b with an even number of a.",
    },
    text("initial: p", "final: q", 'p "?" q'),
  ),
  exercise("words", "Accepted or not?", text("initial: p", "final: r", "p a,b p", "p b q", "q a r", "r b q"), {
    type: "words",
    prompt: "Say of each word whether this NFA accepts it.",
  }),
  exercise("epsilon", "Remove ε by hand", text("initial: p", "final: r", "p a q", "p ε q", "q b p", "q ε r", "r a r"), {
    type: "epsilon",
    prompt: "Find each ε-closure, and then the transitions that replace the ε-transitions.",
  }),
  exercise("subsets", "Determinize by hand", ENDS_IN_ABB, {
    type: "subsets",
    prompt: "Carry out the subset construction, one transition at a time.",
  }),
  exercise("product", "Build a product by hand", [EVEN_AS, ENDS_IN_A, apply("intersect", "A B")], {
    type: "product",
    prompt: "Run both automata at once, one pair of states at a time.",
  }),
  exercise("splits", "Minimize by hand", FIVE, {
    type: "splits",
    prompt: "Find the classes of equivalent states, round by round.",
  }),
  exercise("table", "Fill the table by hand", FIVE, {
    type: "table",
    prompt: "Mark every pair of states that some word tells apart.",
  }),
  exercise("elimination", "Eliminate by hand", THIRDS, {
    type: "elimination",
    prompt: "Turn this automaton into an expression, one edge at a time.",
  }),
  exercise("arden", "Solve equations by hand", NO_BB, {
    type: "arden",
    prompt: "Write an equation for each state, and solve them one by one.",
  }),
  exercise("derivatives", "Derive by hand", expression("a*b(a+b)"), {
    type: "derivatives",
    prompt: "Take derivatives until no new one appears.",
  }),
  exercise("thompson", "Join pieces by hand", expression("(a+b)*b"), {
    type: "thompson",
    prompt: "Build the NFA of this expression, from the inside out.",
  }),
  exercise("member", "In or out?", expression("(ab+b)*(a+ε)"), {
    type: "member",
    prompt: "Give a word that this expression has, and one that it lacks.",
  }),
  exercise("fault", "Catch it out", expression("(a+b)*aba"), {
    type: "counterexample",
    prompt: "This DFA is meant to accept the words that end in aba, and has one wrong transition.",
  }),
  game(
    "pumping",
    "Play the pumping game",
    "pumping",
    "a^i b^j : i < j",
    "Is this language regular? Take a side, and win.",
  ),
  game("fooling", "Fool every DFA", "fooling", "a^n b^n", "Give prefixes that no DFA could take to one same state."),
  building("exact", "Just two words", "ab+ba", "Draw a DFA that accepts ab and ba, and nothing else.", {
    require: ["deterministic"],
  }),
  building(
    "small-nfa",
    "Guess, and save states",
    "(a+b)*b(a+b)(a+b)",
    "Draw an NFA for the words over a and b whose third letter from the end is b.",
    { mostStates: 4 },
  ),
  building(
    "grammar",
    "From rules to states",
    "(ab+b)*a",
    "Draw an automaton for the grammar S → aA | bS | a, A → bS.",
    { answerAs: "automaton" },
  ),
  building("mirror", "Read it backwards", "b*a(a+b)", "Draw an automaton for the mirror of (a+b)ab*.", {
    answerAs: "automaton",
  }),
  building(
    "quotient",
    "Take a letter off",
    "b*c+c*",
    "Draw an automaton for the left quotient of a(b*c+c*)+bb by the word a.",
    { answerAs: "automaton" },
  ),
  building(
    "shuffle",
    "Two writers",
    "aabb+abab",
    "Two programs each write ab. Draw an automaton for the possible logs.",
    { answerAs: "automaton" },
  ),
  building(
    "either",
    "One but not both",
    "a(a+b)*b+b(a+b)*a",
    "Draw an automaton for the words over a and b that begin with a or end in a, but not both.",
    { answerAs: "automaton" },
  ),
  building(
    "image",
    "Encode a language",
    "(0110)*",
    "Draw an automaton for the image of (ab)* when a is sent as 01, and b as 10.",
    { answerAs: "automaton" },
  ),
  building(
    "unambiguous",
    "Put off the choice",
    "a*a(b+c)",
    "Write a deterministic expression for the words of a*ab+a*ac.",
    { require: ["one-unambiguous"] },
  ),
  building(
    "reversible",
    "Make it undoable",
    "a*b+ba*+b*",
    "Draw a reversible automaton for a*b+ba*+b*. It may have several initial states.",
    { require: ["reversible"] },
  ),
  building(
    "shallow",
    "Another way to say it",
    "ε+a(a+b)*",
    "Give an expression for the words of (ab*)*, and see whether one star will do.",
    { answerAs: "expression" },
  ),
];
