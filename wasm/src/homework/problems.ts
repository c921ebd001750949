/** The problem set, in order of difficulty. The tests hold each solution against the words of its prompt. */
import type { Conditions } from "../model/conditions.ts";
import type { Sheet, SheetExercise } from "./sheet.ts";

export interface Chapter {
  title: string;
  exercises: SheetExercise[];
}

type Kind = [asked: string, conditions: Conditions];

const DFA: Kind = ["Draw a DFA for", { require: ["deterministic", "plain"] }];
const MINIMAL: Kind = ["Draw the minimal DFA for", { require: ["minimal", "plain"] }];
const EXPRESSION: Kind = ["Write an expression for", { require: ["plain"], answerAs: "expression" }];
const nfa = (mostStates: number): Kind => ["Draw an NFA for", { require: ["plain"], mostStates }];

/** Ids are stored with a student's progress, and stay as they are. */
const over =
  (letters: string, things: string) =>
  (id: string, title: string, [asked, conditions]: Kind, which: string, text: string): SheetExercise => ({
    id,
    type: "build",
    title,
    prompt: `${asked} the ${things} ${which}`,
    points: 1,
    subject: { type: "text", text },
    alphabet: [...letters],
    ...conditions,
  });

const ab = over("ab", "words over $\\{a, b\\}$");
const abc = over("abc", "words over $\\{a, b, c\\}$");
const bits = over("01", "binary numerals");

const GAME_PROMPTS = {
  pumping: "Is this language regular? Win the pumping game for your side.",
  fooling: "Show by a fooling set that no small DFA accepts this language.",
};

const game = (id: string, title: string, type: keyof typeof GAME_PROMPTS, text: string): SheetExercise => ({
  id,
  type,
  title,
  prompt: GAME_PROMPTS[type],
  points: 1,
  subject: { type: "text", text },
});

/** A DFA whose states are numbers, with 0 as the initial one. Each row has the targets of a state, letter by letter. */
function table(letters: string, final: number[], rows: string): string {
  const transitions = rows
    .split(" ")
    .flatMap((row, from) => [...row].map((to, at) => `q${from} ${letters[at]} q${to}`));
  return ["initial: q0", `final: ${final.map((q) => `q${q}`).join(" ")}`, ...transitions].join("\n");
}

const NUMERALS = "Leading zeros are allowed, and the empty word counts as 0.";

// biome-ignore format: one problem a row or two
export const CHAPTERS: Chapter[] = [
  {
    title: "First automata",
    exercises: [
      ab("ends-b", "Ends in b", DFA, "that end in $b$.", "(a+b)*b"),
      ab("begins-a", "Begins with a", DFA, "that begin with $a$.", "a(a+b)*"),
      ab("some-a", "At least one a", DFA, "that have at least one $a$.", "b*a(a+b)*"),
      ab("even-length", "Even length", DFA, "of even length. The empty word is one of them.", "((a+b)(a+b))*"),
      ab("one-b", "Exactly one b", DFA, "that have exactly one $b$.", "a*ba*"),
      ab("odd-a", "An odd number of a", DFA, "that have an odd number of $a$.", "b*a(b+ab*a)*"),
      ab("two-a", "At most two a", DFA, "that have at most two $a$.", "b*(a+ε)b*(a+ε)b*"),
      ab("second-b", "The second letter", DFA, "whose second letter is $b$.", "(a+b)b(a+b)*"),
    ],
  },
  {
    title: "Looking for a pattern",
    exercises: [
      ab("has-ab", "Contains ab", DFA, "that contain $ab$.", "(a+b)*ab(a+b)*"),
      ab("no-bb", "Never bb", DFA, "that do not contain $bb$.", "(a+ba)*(b+ε)"),
      ab("ends-ab", "Ends in ab", DFA, "that end in $ab$.", "(a+b)*ab"),
      abc("sorted", "In order", DFA, "whose letters are in alphabetical order, such as $aac$ and $ε$.", "a*b*c*"),
      ab("a-then-b", "Each a has its b", DFA, "in which every $a$ is directly followed by $b$.", "(b+ab)*"),
      ab("alternate", "Taking turns", DFA, "in which no letter is directly followed by itself.", "(b+ε)(ab)*(a+ε)"),
      ab("has-aba", "Contains aba", DFA, "that contain $aba$.", "(a+b)*aba(a+b)*"),
      ab("same-ends", "The same at both ends", DFA,
        "that begin and end with the same letter. A single letter does, and the empty word does not.",
        "a+b+a(a+b)*a+b(a+b)*b"),
    ],
  },
  {
    title: "Expressions",
    exercises: [
      ab("e-a-to-b", "From a to b", EXPRESSION, "that begin with $a$ and end in $b$.", "a(a+b)*b"),
      ab("e-two-b", "Exactly two b", EXPRESSION, "that have exactly two $b$.", "a*ba*ba*"),
      ab("e-double", "A double letter", EXPRESSION, "that contain $aa$ or $bb$.", "(a+b)*(aa+bb)(a+b)*"),
      ab("e-threes", "Length in threes", EXPRESSION, "whose length is a multiple of 3.", "((a+b)(a+b)(a+b))*"),
      ab("e-even-b", "An even number of b", EXPRESSION, "that have an even number of $b$.", "(a+ba*b)*"),
      ab("e-no-aa", "Never aa", EXPRESSION, "that do not contain $aa$.", "(b+ab)*(a+ε)"),
      ab("e-not-ab", "Does not end in ab", EXPRESSION, "that do not end in $ab$.", "ε+b+(a+b)*(a+bb)"),
      abc("e-no-ab", "Never ab", EXPRESSION, "that do not contain $ab$.", "(b+a*c)*a*"),
    ],
  },
  {
    title: "Guessing",
    exercises: [
      ab("n-ends-abb", "Ends in abb", nfa(4), "that end in $abb$.", "(a+b)*abb"),
      ab("n-third", "Third from the end", nfa(4), "whose third letter from the end is $a$.", "(a+b)*a(a+b)(a+b)"),
      ab("n-gap", "Two a, two apart", nfa(5), "in which some two $a$ have exactly two letters between them.",
        "(a+b)*a(a+b)(a+b)a(a+b)*"),
      ab("n-pieces", "Made of pieces", nfa(3), "that can be cut into pieces $ab$ and $aba$. The empty word can.",
        "(ab+aba)*"),
      abc("n-lacking", "A letter is lacking", nfa(4), "that lack at least one of the three letters.",
        "(a+b)*+(a+c)*+(b+c)*"),
      abc("n-repeat", "The last is no news", nfa(5), "whose last letter occurs earlier in the word too.",
        "(a+b+c)*(a(a+b+c)*a+b(a+b+c)*b+c(a+b+c)*c)"),
    ],
  },
  {
    title: "Counting and dividing",
    exercises: [
      ab("a-in-threes", "The a come in threes", DFA, "in which the number of $a$ is a multiple of 3.",
        table("ab", [0], "10 21 02")),
      ab("even-odd", "Even and odd", DFA, "that have an even number of $a$ and an odd number of $b$.",
        table("ab", [2], "12 03 30 21")),
      bits("by-4", "Divisible by 4", DFA, `that are divisible by 4. ${NUMERALS}`, table("01", [0], "01 21 01")),
      ab("difference", "A difference", DFA, "with $|w|_a \\equiv |w|_b$ modulo 3, where $|w|_a$ counts the $a$ in $w$.",
        table("ab", [0], "12 20 01")),
      bits("by-3", "Divisible by 3", DFA, `that are divisible by 3. ${NUMERALS}`, table("01", [0], "01 20 12")),
      bits("by-5", "Divisible by 5", DFA, `that are divisible by 5. ${NUMERALS}`, table("01", [0], "01 23 40 12 34")),
    ],
  },
  {
    title: "As small as can be",
    exercises: [
      ab("ab-ba", "As many ab as ba", MINIMAL, "in which $ab$ occurs as often as $ba$.", "ε+a+b+a(a+b)*a+b(a+b)*b"),
      ab("second-last", "Second from the end", MINIMAL, "whose second letter from the end is $a$.", "(a+b)*a(a+b)"),
      ab("balanced", "Never far apart", MINIMAL,
        "in which, in every prefix, the numbers of $a$ and of $b$ differ by at most 2.",
        table("ab", [0, 1, 2, 3, 4], "13 20 51 04 35 55")),
      bits("by-6", "Divisible by 6", MINIMAL, `that are divisible by 6. ${NUMERALS}`,
        table("01", [0], "01 23 45 01 23 45")),
      ab("third-last", "Third from the end, for sure", MINIMAL, "whose third letter from the end is $a$.",
        "(a+b)*a(a+b)(a+b)"),
    ],
  },
  {
    title: "Regular or not",
    exercises: [
      game("p-equal", "As many b after the a", "pumping", "a^n b^n"),
      game("p-twice", "The same letter twice over", "pumping", "a^n a^n"),
      game("p-more", "More a than b, in order", "pumping", "a^i b^j : i > j"),
      game("p-sum", "An even sum", "pumping", "a^i b^j : i + j is even"),
      game("p-mixed", "As many a as b, in any order", "pumping", "w : #a = #b"),
      game("p-turns", "As many turns each way", "pumping", "w : #ab = #ba"),
      game("p-palindromes", "Palindromes", "pumping", "palindromes"),
      game("p-mirror", "A mirror at both ends", "pumping", "w x w^R : |w| > 0"),
      game("p-squares", "A word twice", "pumping", "squares"),
      game("f-double", "Twice as many b", "fooling", "a^n b^(2n)"),
      game("f-brackets", "Matching brackets", "fooling", "balanced brackets"),
      game("f-unequal", "Never equal", "fooling", "a^i b^j : i != j"),
    ],
  },
];

export const PROBLEM_SET: Sheet = {
  id: "problem-set",
  title: "Problem set",
  mode: "practice",
  exercises: CHAPTERS.flatMap(({ exercises }) => exercises),
};

/** Whether anyone can look its solution up. */
export const isFromProblemSet = ({ title, prompt, subject }: SheetExercise): boolean =>
  PROBLEM_SET.exercises.some(
    (problem) =>
      (problem.prompt === prompt && problem.type === "build") ||
      (problem.title === title && JSON.stringify(problem.subject) === JSON.stringify(subject)),
  );
