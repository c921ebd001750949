import { ALTERNATING, ONE_GATE, TWO_GATES } from "../../services/glossary/examples.ts";
import { apply, expression, type Lesson, lesson, text } from "../lesson.ts";
import { change, choose, expressing, type Question, states, stepping } from "../tries.ts";
import { CARON } from "./sources.ts";

export const TOPIC = "Deterministic expressions";

const isDeterministic: Question["judge"] = async (expression, run) =>
  (await run("is-deterministic-expression", [{ expression }])).holds ||
  "Its words are right, but the finger must guess.";

const positions = lesson(TOPIC, {
  id: "deterministic-expressions",
  title: "Expressions that never hesitate",
  summary: "Follow a word through an expression with one finger.",
  needs: ["round-trip"],
  practice: "p-unambiguous",
  source: CARON,
  pages: {
    A: {
      title: "One finger",
      shows: expression("ab+ac"),
      says: `Can you follow a word through a regular expression with one finger, and never guess? XML demands that of
        its patterns. This one means “ab or ac”: the finger starts at 0, and the states 1 to 4 are its positions, the
        four letters from left to right.`,
      task: states("after a first a, on which positions could the finger be?", "1, 3", "It has to guess."),
    },
    B: {
      title: "A clash",
      shows: apply("is-deterministic-expression", "A"),
      says: `Here you cannot. The first a of a word could be position 1 or position 3, and only the next letter would
        tell. An expression in which that never happens is a deterministic expression.`,
      task: expressing(
        "write the same two words with only one a.",
        "a(b+c)",
        "The choice is put off until the letter that decides it.",
        isDeterministic,
      ),
      isQuiet: true,
    },
    C: {
      title: "The language is not at fault",
      shows: expression("a(b+c)"),
      says: `The fault lay in the expression, and not in its language. Here is a(b+c), with the same words and no clash.
        A language that has at least one deterministic expression is called one-unambiguous.`,
    },
    D: {
      title: "A harder one",
      shows: expression("(a+b)*a"),
      says: "This one is harder: any letters, and then an a. On reading an a, you cannot know whether it is the last.",
      task: expressing(
        "find a deterministic expression for it. Think of the word as pieces that each end in a.",
        "b*a(b*a)*",
        "In that expression, each letter has just one place to go.",
        isDeterministic,
      ),
    },
    E: {
      title: "Not always",
      shows: apply("one-unambiguous", "D"),
      says: `So (a+b)*a can be rewritten: some b’s and an a, once or more often. But while every NFA has a DFA, not
        every expression has a deterministic one: the BW-test decides that.`,
      task: change(
        "change D to (a+b)*a(a+b).",
        { wants: { result: { holds: false } }, solution: { D: "(a+b)*a(a+b)" } },
        "This one has none. The next lesson explains the test.",
      ),
    },
  },
});

const test = lesson(TOPIC, {
  id: "bw-test",
  title: "Orbits and the BW-test",
  summary: "How to see in a DFA whether its language has a deterministic expression.",
  cover: "B",
  needs: ["deterministic-expressions", "minimal-dfa"],
  source: CARON,
  pages: {
    A: {
      title: "Look at the DFA",
      shows: ONE_GATE,
      says: `Has a language a deterministic expression, one that can be followed without guessing? We cannot try all
        expressions, but the shape of the minimal DFA gives the answer away. This one accepts ac, abac, ababac and so
        on.`,
    },
    B: {
      title: "Orbits and gates",
      shows: apply("orbits", "A"),
      says: `Only cycles make trouble, since they must come from a star (*). States that can all reach each other form
        an orbit, here p and q. A state of an orbit is a gate if it is final or has a way out of the orbit.`,
      task: states(
        "which state of this orbit is a gate?",
        "q",
        "It has a way out, by c. The other is not final, and has none.",
      ),
      isQuiet: true,
    },
    C: {
      title: "An orbit by itself",
      shows: apply("orbit-automaton", "A", { state: "p" }),
      says: `Look at the orbit by itself, with its gate made final. In an expression, a gate is where the starred part
        may either repeat or stop. From q, the letter b begins the next round.`,
    },
    D: {
      title: "The cut",
      shows: apply("cut", "C"),
      says: `A letter that takes every gate to one same state of the orbit means “go round again”, and can be cut: its
        transitions from the gates are removed. That undoes the star. Here b is cut, and no cycle is left.`,
    },
    E: {
      title: "The whole test",
      shows: apply("bw-test", "A"),
      says: `That is the BW-test, named after its two authors: find the orbits, cut each, and test what is left. If the
        gates of each orbit have the same ways out and all cycles go, putting the stars back gives a deterministic
        expression, here a(ba)*c.`,
      view: "steps",
      task: stepping(
        "go through the steps, and find the cut b in that expression.",
        "It stands at the beginning of the starred part.",
      ),
    },
    F: {
      title: "Two gates",
      shows: TWO_GATES,
      says: "The test can fail in two ways. In this minimal DFA, p and q are an orbit again, but now both are gates.",
      task: choose(
        "do they have the same ways out?",
        ["No: p leaves by c, and q by b", "Yes: both lead to r"],
        "A way out is a letter together with its target.",
      ),
    },
    G: {
      title: "Gates must agree",
      shows: apply("bw-test", "F"),
      says: `What follows a star in an expression is the same, however the last round ended. So all gates of an orbit
        must agree: the same ways out, and all final or none. These two do not, so this language has no deterministic
        expression.`,
    },
    H: {
      title: "Taking turns",
      shows: ALTERNATING,
      says: `This minimal DFA fails in the second way: a and b take turns, and a word may stop anywhere. The gates p and
        q agree, since both are final and neither has a way out.`,
      task: choose(
        "which letter takes both gates to one same state of the orbit?",
        ["Neither", "a", "b"],
        "Each gate can read only one of them.",
      ),
    },
    I: {
      title: "Nothing to cut",
      shows: apply("bw-test", "H"),
      says: `While p and q are both gates, p goes on only by a, and q only by b. No letter means “go round again” at
        both, so no star fits.`,
      task: change(
        "in H, make q not final. Which letter is cut now?",
        { wants: { result: { holds: true } }, solution: { H: ["final: p q", "final: p"] } },
        "Now p is the only gate, and its letter a is cut.",
      ),
    },
    J: {
      title: "Your turn",
      shows: text("initial: p", "final: r", "p a q", "q b p", "p c r", "q c r"),
      says: "Here is a minimal DFA that you have not seen. Find its orbit and its gates.",
      task: choose(
        "does it pass the BW-test?",
        ["No: there is nothing to cut", "No: its gates disagree", "Yes"],
        "Both gates leave by c to r, so they agree. But p goes on only by a, and q only by b.",
      ),
    },
  },
});

const GAME = "<!ELEMENT game ((white, black)*, white?)>\n";
const BOOK = `<!ELEMENT book (title, (para | (para, note))*)>
<!ELEMENT list (item+)>
<!ELEMENT pair (a | b | (a, b))>
`;

const dtd = lesson(TOPIC, {
  id: "dtd",
  title: "Check a DTD",
  summary: "XML wants deterministic patterns. Find those that are not, and mend them.",
  needs: ["deterministic-expressions"],
  source: CARON,
  pages: {
    A: {
      title: "A content model",
      shows: expression("((name, phone) | (name, mail))", { notation: "dtd" }),
      says: `Why does an XML tool refuse a rule that looks harmless? A DTD says what may stand inside each element by a
        content model: a regular expression with a comma for “then” and a bar for “or”. This one allows a name and a
        phone, or a name and a mail.`,
    },
    B: {
      title: "Say it once",
      shows: { type: "dtd", text: "<!ELEMENT card ((name, phone) | (name, mail))>\n" },
      says: `XML wants to know at once which place in the model an element matches. On seeing name, it cannot. The cure
        is to write name only once, and choose afterwards.`,
      task: change(
        "type the suggested model in place of the old one.",
        {
          wants: { result: { holds: true } },
          solution: { B: ["((name, phone) | (name, mail))", "(name, (phone | mail))"] },
        },
        "Now each element has one place.",
      ),
    },
    C: {
      title: "No cure",
      shows: { type: "dtd", text: GAME },
      says: `Some models have no cure. In a game, white and black take turns and either may move last (* means “any
        number of times”, and ? “at most once”). No deterministic expression says that, so one must allow more.`,
      task: change(
        "change the model to (white, black?)*, which also lets white move twice.",
        { wants: { result: { holds: true } }, solution: { C: ["((white, black)*, white?)", "(white, black?)*"] } },
        "It is deterministic, and allows more than was meant.",
      ),
    },
    D: {
      title: "Your turn",
      shows: { type: "dtd", text: BOOK },
      says: "A whole DTD is checked at once, with a verdict for each element. Two of these three need mending.",
      task: change(
        "mend both. Then try a DTD of your own: paste it, or drop it on the page.",
        {
          wants: { result: { holds: true } },
          solution: {
            D: "<!ELEMENT book (title, (para, note?)*)>\n<!ELEMENT list (item+)>\n<!ELEMENT pair ((a, b?) | b)>\n",
          },
        },
        "Each model now decides only when it must.",
      ),
    },
  },
});

export const deterministicExpressions: Lesson[] = [positions, test, dtd];
