/** The texts' figures were not at hand, so where an example rests on one, the automaton here is ours, built to fit the text. */
import { apply, expression, type Lesson, lesson, text } from "./lesson.ts";

const BLOCKS = "Block determinism";
const REVERSIBLE = "Reversible languages";
const LOOK_AHEAD = "Look-ahead";
const RECTANGLES = "Rectangles and trees";

const DTD = `<!ENTITY % inline "em | code">
<!ELEMENT article (title, (para | (para, note))*)>
<!ELEMENT para (#PCDATA | %inline;)*>
<!ELEMENT choice (a | b | (a, b))>
<!ELEMENT game ((white, black)*, white?)>
<!ELEMENT title (#PCDATA)>
`;

const MODULO_FOUR = [0, 1, 2, 3].flatMap((x) => [0, 1, 2, 3].map((y) => `plus(${x}, ${y}) = ${(x + y) % 4}`));

export const researchLessons: Lesson[] = [
  lesson(
    BLOCKS,
    "Determinism, a block at a time",
    "Caron, Mignot and Miklarz: the BW-test, compact automata, and the least block length.",
    [
      [
        "A",
        expression("(aa)*(abb+ba)b*"),
        "An expression is deterministic if, reading a word, one always knows which position comes next.",
      ],
      ["B", apply("is-deterministic-expression", "A"), "This one is not: two positions compete."],
      [
        "C",
        apply("one-unambiguous", "A"),
        "Nor is any other expression for the language. The BW-test on its minimal DFA finds two gates that disagree.",
      ],
      [
        "D",
        apply("transition-automaton", "A", { k: 2 }),
        "Now let an edge read up to two letters at once. These are all the blocks there could be.",
      ],
      [
        "E",
        apply("compact-automata", "A", { k: 2 }),
        "Ten trim parts of it are deterministic and accept the language. If one passes the BW-test, the language is 2-block deterministic.",
      ],
      [
        "F",
        apply("block-deterministic", "A", { k: 2 }),
        "The orbit search finds such an automaton without listing them, and it gives a deterministic block expression.",
      ],
      [
        "G",
        apply("bw-test", "F"),
        "Its BW-test is a tree: orbits, the cut in each, and the orbits of what is left.",
        "steps",
      ],
    ],
  ),
  lesson(BLOCKS, "Compaction", "How to merge equivalent states and still pass the BW-test.", [
    [
      "A",
      expression("([ab]c(b+c)d+[aa](b+c)d)*e"),
      "The Glushkov automaton of a deterministic block expression passes the BW-test, but has many equivalent states.",
    ],
    [
      "B",
      apply("compaction", "A"),
      "Each orbit with two equivalent states is extracted, cut, compacted and put back. Then the whole is slimmed.",
      "steps",
    ],
    ["C", expression("[ab]*c+bab[ab]*c"), "Here some states stop in the middle of the block that a loop reads."],
    [
      "D",
      apply("compaction", "C"),
      "Slimming keeps one maximal orbit, and completes it by the pathway function.",
      "steps",
    ],
  ]),
  lesson(BLOCKS, "Check a DTD", "XML asks for deterministic content models. Find those that are not, and mend them.", [
    [
      "A",
      { type: "dtd", text: DTD },
      "Edit this DTD, paste one content model, or drop a DTD on the page together with its modules.",
    ],
  ]),
  lesson(
    REVERSIBLE,
    "A reversible automaton from the universal one",
    "Lombardy: factorizations, quasi-reversibility and Pin's patterns.",
    [
      [
        "A",
        expression("b*ab((a+b)b*+ε)+b*(a+ε)"),
        "Lombardy's first example. An automaton is reversible if no two transitions with one label leave, or enter, one state.",
      ],
      ["B", apply("minimize", "A"), "Its minimal DFA."],
      [
        "C",
        apply("is-reversible-automaton", "B"),
        "That is not reversible. But another automaton, with several initial states, may be.",
      ],
      [
        "D",
        apply("universal", "B"),
        "The universal automaton has a state for each maximal pair (L, R) with L·R in the language. Tick “hide implied” for a lighter view.",
      ],
      [
        "E",
        apply("morphism", "B"),
        "Every trim automaton for the language maps into it. Point at a state on either side.",
      ],
      [
        "F",
        apply("quasi-reversible", "B"),
        "Without the bridges that compete with a loop, it still accepts the language.",
        "steps",
      ],
      ["G", apply("reversible", "B"), "Splitting at each sensitive pair that is left gives a reversible automaton."],
      ["H", expression("a*b*"), "Not every language is reversible."],
      ["I", apply("is-reversible", "H"), "Pin's test finds the pattern that forbids it."],
    ],
  ),
  lesson(
    LOOK_AHEAD,
    "Determinism without determinization",
    "Brzozowski and Santean: selectors, the predictor, and its run.",
    [
      [
        "A",
        text(
          "initial: p",
          "final: p",
          "p a p",
          "p a q",
          "p b r",
          "p c p",
          "q b s",
          "r a,b p",
          "r c t",
          "s c u",
          "t b p",
          "u c p",
        ),
        "In p, the letter a leaves a choice. Could the next few letters settle it? This automaton is ours, made to fit the paper's Example 14.",
      ],
      [
        "B",
        apply("predictability", "A"),
        "They can. It takes one letter more than the longest word that both branches can read.",
      ],
      [
        "C",
        apply("selectors", "A"),
        "The core semiautomaton follows both branches until one is left. Its paths are the selectors.",
      ],
      ["D", apply("predictor", "A"), "The predictor has them on its edges."],
      [
        "E",
        apply("predict", "A", { word: "abccabcbab" }),
        "It follows a single path where the plain run keeps a set, until the input is nearly over.",
        "steps",
      ],
    ],
  ),
  lesson(LOOK_AHEAD, "The worst cases", "The semiautomata of n states that need the most look-ahead.", [
    [
      "A",
      apply("worst-case", "", { n: 4 }),
      "The two branches of the fork pass through every pair of states. Change n, or tick “unary” for the family over one letter.",
    ],
    [
      "B",
      apply("predictability", "A"),
      "So k is (n² − n)/2, or n − 1 over one letter. Theorem 7 says that it is never more.",
    ],
  ]),
  lesson(
    RECTANGLES,
    "Determinization is slicing",
    "Courcelle, Niwinski and Podelski: a relation as rectangles, and an automaton as a relation.",
    [
      [
        "A",
        text(
          "kind: relation",
          "rows: 0 1 2 3 4 5 6 7 8 9 10",
          "columns: 0 1 2 3 4 5 6 7 8 9",
          "1 2 3 4 5 6 7 8 × 6 7",
          "4 5 × 3 4 5 6 7 8",
          "9 10 × 6 7",
          "4 5 6 7 8 9 × 1 2",
        ),
        "The relation of the paper's Figure 1, as a union of four rectangles. Drag across the grid to paint another.",
      ],
      [
        "B",
        apply("decompose", "A", { form: "min" }),
        "det slices the rectangles until no two stand above each other. Then red merges those with the same second components. Press play.",
        "steps",
      ],
      [
        "C",
        text("initial: p", "final: q r", "p a,b p", "p a q", "q a,b r"),
        "An automaton is such a picture too: each state is the rectangle of the prefixes that reach it and the suffixes that it accepts.",
        "rectangles",
      ],
      ["D", apply("decompose", "C", { form: "det" }), "Slicing them is the subset construction.", "steps"],
      [
        "E",
        apply("decompose", "C", { form: "brzozowski" }),
        "Slicing one way and then the other leaves nothing to merge. That is why Brzozowski's double reversal minimizes.",
        "steps",
      ],
      [
        "F",
        apply("syntactic-monoid", "C"),
        "The words act on the classes of prefixes. Those actions are the syntactic monoid.",
      ],
    ],
  ),
  lesson(RECTANGLES, "Algebras and ω-words", "The same rectangles, for a finite algebra and for a Büchi automaton.", [
    [
      "A",
      text("kind: algebra", "subset: 0 2", ...MODULO_FOUR),
      "Addition modulo 4, with the even numbers as the subset.",
    ],
    [
      "B",
      apply("decompose", "A", { form: "min" }),
      "An element is related to the linear operations that take it into the subset.",
    ],
    ["C", apply("quotient", "A"), "Elements with the same operations merge: parity is all that matters."],
    [
      "D",
      text("kind: buchi", "initial: p", "final: q", "p a,b p", "p b q", "q b q"),
      "A Büchi automaton for the ω-words with finitely many a.",
    ],
    ["E", apply("accepts", "D", { word: "aba", loop: "b" }), "It reads u and then v for ever. Try the loop ab."],
    [
      "F",
      apply("decompose", "D", { form: "min" }),
      "All prefixes have the same future, so there is one rectangle, and it makes no automaton.",
    ],
  ]),
  lesson(RECTANGLES, "Tree automata", "Runs from the leaves and from the root, and homogeneous forests.", [
    [
      "A",
      text("kind: tree", "final: r", "a -> p", "b -> q", "f(p, p) -> r", "f(q, q) -> r"),
      "Each card is a rule: a node with these children may have that state. This automaton accepts f(a,a) and f(b,b).",
    ],
    [
      "B",
      apply("accepts", "A", { tree: "f(b,b)" }),
      "A run goes from the leaves up. Write _ for a hole, to run a context.",
      "steps",
    ],
    [
      "C",
      apply("top-down", "A", { mode: "rf" }),
      "No automaton that chooses its children's states blindly, from the root down, accepts the forest.",
    ],
    [
      "D",
      apply("top-down", "A", { mode: "lr" }),
      "But the forest is homogeneous, so there is one in which either subtree settles the choice.",
    ],
    ["E", apply("accepts", "D", { tree: "f(a,a)", direction: "down" }), "Here is its run from the root.", "steps"],
    [
      "F",
      text("kind: tree", "final: r", "a -> p", "a -> q", "b -> q", "f(p, q) -> r", "f(q, p) -> r"),
      "This forest has f(a,a), f(a,b) and f(b,a). Its rectangles set trees against contexts.",
      "rectangles",
    ],
    ["G", apply("is-homogeneous", "F"), "Three corners of a rectangle, without the fourth: it is not homogeneous."],
  ]),
];
