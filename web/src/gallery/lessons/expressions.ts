import { NO_BB, THIRDS, TWO_UNKNOWNS } from "../../services/glossary/examples.ts";
import { apply, expression, type Lesson, lesson } from "../lesson.ts";
import { ask, change, choose, expressing, setting, states } from "../tries.ts";
import { POMMELLET } from "./sources.ts";

const TOPIC = "Expressions and grammars";

const elimination = lesson(TOPIC, {
  id: "elimination",
  title: "State elimination",
  summary: "From an automaton to an expression, and why the order matters.",
  needs: ["round-trip"],
  practice: "p-elimination",
  source: POMMELLET,
  pages: {
    A: {
      title: "Multiples of three",
      shows: THIRDS,
      says: `Read the letter a as 1 and b as 0, and this DFA accepts the multiples of three in binary: each state is the
        remainder so far. A search box wants a regular expression, though, and one for this is hard to guess. Is there a
        recipe?`,
      task: states("where does aab end, which is 110, or six?", "0", "Six leaves the remainder 0."),
    },
    B: {
      title: "Take a state out",
      shows: apply("to-expression", "A"),
      says: `Let transitions carry expressions, and take the states out one by one. A way into a state by x, round its
        loop y any number of times, and out by z becomes one transition, xy*z. The last transition’s label is the
        answer.`,
      view: "steps",
      task: expressing(
        "state 2 goes first; what loop will that leave on 1?",
        "ba*b",
        "In by b, round the loop, and out by b.",
      ),
    },
    C: {
      title: "The order matters",
      shows: apply("to-expression", "A", { order: "0, 1, 2" }),
      says: `Any order works, but this one gives a far longer expression. Each way into a state is joined to each way
        out, so it pays to begin with states that have few.`,
      task: setting(
        "change the order to 1, 0, 2.",
        "C",
        { order: "1, 0, 2" },
        "Another order, and another expression.",
      ),
    },
    D: {
      title: "Always the same words",
      shows: apply("equivalent", "B C"),
      says: `The two expressions look nothing alike, but they have exactly the same words. A language has one minimal
        DFA, and many expressions.`,
    },
  },
});

const arden = lesson(TOPIC, {
  id: "arden",
  title: "Arden’s lemma",
  summary: "An automaton is a system of equations. Solve it.",
  needs: ["elimination"],
  practice: "p-arden",
  pages: {
    A: {
      title: "Equations",
      shows: TWO_UNKNOWNS,
      says: `Can one find a regular expression for an automaton by solving equations? Let X₁ be the words accepted from
        state 1, and X₂ those from 2. A word of X₁ is an a and then a word of X₁, or a b and then one of X₂: X₁ = aX₁ +
        bX₂.`,
      task: choose(
        "what is X₂, with ε for “stop here”?",
        ["aX₁ + ε", "aX₁", "bX₁ + ε"],
        "State 2 has one transition, and is final.",
      ),
    },
    B: {
      title: "The lemma",
      shows: apply("to-expression", "A", { method: "arden" }),
      says: `Substitute as at school, until an unknown stands on both sides, as in X = AX + B. That says “A any number
        of times, and at last B”, so X = A*B: this is Arden’s lemma, which needs A to be without the empty word.`,
      view: "steps",
      task: expressing("put X₂ into X₁, to get X₁ = AX₁ + B. What is A?", "a+ba", "And B is b, so X₁ = (a+ba)*b."),
    },
    C: {
      title: "Three states",
      shows: THIRDS,
      says: "With more states there is nothing new to learn. This DFA gives three equations.",
      task: choose(
        "the equation of state 2 is X₂ = aX₂ + bX₁. What does the lemma make of it?",
        ["a*bX₁", "b*aX₁", "(a+b)*X₁"],
        "A is a, and B is bX₁.",
      ),
    },
    D: {
      title: "One after the other",
      shows: apply("to-expression", "C", { method: "arden" }),
      says: `Solve one equation, put the result into the others, and go on until only the initial state’s is left. It is
        the same work as state elimination, in writing instead of drawing.`,
      view: "steps",
      task: setting(
        "give the order 1, 2, and compare the answers.",
        "D",
        { order: "1, 2" },
        "It looks different, and has the same words.",
      ),
    },
  },
});

const derivatives = lesson(TOPIC, {
  id: "derivatives",
  title: "Derivatives of an expression",
  summary: "A DFA whose states say what may still be read.",
  cover: "B",
  needs: ["round-trip"],
  practice: "p-derivatives",
  pages: {
    A: {
      title: "What may still come",
      shows: expression("ab+ac"),
      says: `How can one match a word against a regular expression, without first building an automaton like the one
        drawn here? Just keep track of what may still be read. This expression means “ab or ac”.`,
      task: expressing(
        "write an expression for what may follow an a.",
        "b+c",
        "That is all one needs to know after the a.",
      ),
    },
    B: {
      title: "Expressions as states",
      shows: apply("derivatives", "A"),
      says: `After an a, it is b+c: the derivative by the letter a. After a b or c more, only the empty word ε is left,
        so the word may end. Take the expressions as states, counting b+c and c+b as one, and you have a DFA for free.`,
    },
    C: {
      title: "Unrolling a star",
      shows: expression("(ab)*"),
      says: `A star, which means “any number of times”, is unrolled once. To read a letter of (ab)*, begin one round of
        ab, finish it, and then have the whole star again.`,
      task: expressing(
        "what is left of (ab)* after the letter a?",
        "b(ab)*",
        "Finish the round, and then any number more.",
      ),
    },
    D: {
      title: "They come round",
      shows: apply("derivatives", "C"),
      says: `After the letter a comes b(ab)*, and after ab we are back at (ab)*. Tidied by a few laws, such as εE = E,
        the derivatives always come round like this. A state is final if its expression has the empty word.`,
      view: "steps",
      task: change(
        "change C to (a+b)*ab, and predict each derivative.",
        { wants: { language: "(a+b)*ab" }, solution: { C: "(a+b)*ab" } },
        "It has three derivatives.",
      ),
    },
  },
});

const partial = lesson(TOPIC, {
  id: "partial-derivatives",
  title: "Partial derivatives",
  summary: "Keep the alternatives apart, and get a small NFA.",
  cover: "C",
  needs: ["derivatives"],
  practice: "p-small-nfa",
  pages: {
    A: {
      title: "Two things may follow",
      shows: expression("(a+b)*ab"),
      says: `A derivative of an expression says what may still be read after a letter, and the derivatives make a DFA.
        But a DFA can be huge. Does the same idea give a small NFA, here for the words that end in ab?`,
      task: expressing(
        "write an expression for what may follow a first a.",
        "(a+b)*ab+b",
        "Either that a was the one of ab, or it was not.",
      ),
    },
    B: {
      title: "Sums of few terms",
      shows: apply("derivatives", "A"),
      says: `After an a, either the whole expression is still to come, or just b. The derivative joins the two by a +,
        which means “or”. Every state here is such a sum, made from the same three terms.`,
      task: choose(
        "two of the terms are (a+b)*ab and b. What is the third?",
        ["ε", "a", "ab"],
        "It is left when ab has just been read.",
      ),
    },
    C: {
      title: "Terms as states",
      shows: apply("partial-derivatives", "A"),
      says: `So let each term be a state, and let the automaton guess among them. These terms are the partial
        derivatives. There is at most one for each letter written, and one for the start.`,
      view: "steps",
      task: change(
        "change A to (a+b)*a(a+b)(a+b), and count the states here and in B.",
        { wants: { language: "(a+b)*a(a+b)(a+b)" }, solution: { A: "(a+b)*a(a+b)(a+b)" } },
        "Four here, and eight in B.",
      ),
    },
  },
});

const RULES = "S -> aS | bA; A -> aS | b";

const grammars = lesson(TOPIC, {
  id: "grammars",
  title: "Regular grammars",
  summary: "Rules that write words, and automata that read them, are one thing.",
  needs: ["all-runs"],
  practice: "p-grammar",
  pages: {
    A: {
      title: "Reading and writing",
      shows: NO_BB,
      says: `An automaton reads words, and this one accepts those without bb. Programming languages, though, are defined
        by grammars, whose rules write words. How are the two related?`,
    },
    B: {
      title: "States as variables",
      shows: apply("to-grammar", "A"),
      says: `Each state becomes a variable, which stands for the words accepted from it. A transition becomes a rule:
        write its letter, and go on with its target’s variable. A final state gets a rule to stop, with the empty word
        ε.`,
      view: "steps",
      task: ask(
        "before you step: how many rules will this regular grammar have?",
        ["5", "five"],
        "Three transitions, and two final states.",
      ),
    },
    C: {
      title: "A derivation",
      shows: apply("to-grammar", "A", { word: "bab" }),
      says: `To write a word, begin with the initial state’s variable, and keep replacing the variable by one of its
        rules. That is a derivation. The one variable at its end is just the state that the automaton is in.`,
      view: "steps",
      task: setting("change the word to abb.", "C", { word: "abb" }, "It has no derivation, just as it has no path."),
    },
    D: {
      title: "And back",
      shows: apply("from-grammar", "", { rules: RULES }),
      says: `It works the other way too, for any grammar whose rules have at most one variable, at the end. A bar parts
        the rules of one variable. The rule A → b has no variable to go on with, so it leads to an extra final state.`,
      view: "steps",
      task: setting("give the word abb, and see its derivation.", "D", { word: "abb" }, "Each rule is one transition."),
    },
  },
});

export const expressions: Lesson[] = [elimination, arden, derivatives, partial, grammars];
