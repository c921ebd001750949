// What the notes of the lessons on the research texts state, and the answers to what they ask.
import { expect } from "vitest";
import { having, on, replacing, testClaims } from "../../support/lessons.js";

const verdicts = (...all) => all.map((holds) => ({ holds }));
const SAME = "(x+y(b+cd))(ab+acd)*";
const MERGED = ["a × a,aa", "aa,aaa × a,aa,ε", "ε × aa"];

testClaims({
  "Expressions that never hesitate": [
    ["B", { holds: false, clash: [1, 3] }],
    ["C", on("is-deterministic-expression", { holds: true })],
    ["A", on("one-unambiguous", { expression: "a(b+c)" })],
    ["E", { expression: "b*a(b*a)*" }],
    ["E", { holds: false }, { D: "(a+b)*a(a+b)" }],
  ],
  "Orbits and the BW-test": [
    ["B", { orbits: [{ states: ["p", "q"], gates: ["q"], consistent: [["b"]] }] }],
    ["C", { final: "q", edges: ["p a q", "q b p"] }],
    ["D", { edges: ["p a q"] }],
    ["E", { holds: true, expression: "a(ba)*c" }],
    ["G", { because: "bw.exits-differ" }],
    ["I", { because: "bw.inconsistent" }],
    ["I", { holds: true, expression: "(ab)*" }, { H: replacing("final: p q", "final: p") }],
    ["J", on("bw-test", { because: "bw.inconsistent" })],
  ],
  "Check a DTD": [
    ["B", { elements: [{ holds: false, rewrite: "(name, (phone | mail))" }] }],
    ["C", { elements: [{ holds: false, obstacle: { type: "bw.inconsistent" } }] }],
    ["C", { holds: true }, { C: "<!ELEMENT game (white, black?)*>" }],
    ["D", { elements: verdicts(false, true, false) }],
  ],
  "Check an XML Schema": [
    [
      "A",
      { elements: [{ holds: false, witness: ["title", "author"], rewrite: expect.stringContaining('maxOccurs="2"') }] },
    ],
    ["B", { elements: [{ holds: false, witness: ["point", "point", "point"] }] }],
    ["C", { elements: [{ holds: false, witness: ["note"], hasExpression: true }] }],
    ["E", { elements: [{ holds: false, witness: ["verse", "verse"] }] }],
  ],
  "Determinism, a block at a time": [
    ["B", { language: "(aa)*(ab+c)" }],
    ["A", { language: "(aa)*(ab+c)" }],
    ["A", on("bw-test", { because: "bw.exits-differ" })],
    ["C", { holds: true }],
    ["E", { k: 3, edges: ["q0 aaa q0", "q0 aab q3"] }],
    ["G", on("least-block-length", { never: true })],
    ["H", on("bw-test", { holds: false })],
    ["H", on("bw-test", { holds: true }), { H: "initial: p\nfinal: r\np [ab] p\np [ac] r\np b r" }],
  ],
  Compaction: [
    ["A", on("is-compact", { facts: { states: ["q", "r"] } })],
    ["B", on("bw-test", { holds: true })],
    ["B", { language: SAME }],
    ["C", { language: SAME }],
    ["C", on("orbits", { orbits: having(expect.objectContaining({ gates: having("r", "s") })) })],
    ["D", { holds: false }],
    ["F", { edges: ["p x q", "p y r′", "q ab q", "q ac t", "r′ b q", "r′ c t", "t d q"] }],
    ["G", on("pathway", { words: [["b", "c"], ["d"]] }, { state: "q", word: "a" })],
  ],
  "Running backwards": [
    ["A", on("is-reversible-automaton", { holds: true })],
    ["B", { language: "a*+b*" }],
    ["C", { language: "a*+b*", initial: "p q" }],
    ["D", { language: "aa*" }],
    ["D", on("is-reversible", { because: "pin.loop" })],
    ["E", on("is-reversible-automaton", { holds: true })],
    ["F", { language: "(aa+bb)*" }],
    ...["ab*", "a*b", "a*ba*", "abb*", "a*b*"].map((G, at) => ["G", on("is-reversible", { holds: at < 3 }), { G }]),
  ],
  "The universal automaton": [
    ["D", { size: 4, factorizations: having({ state: "{q1,q2}", left: "a+b", right: "b" }) }],
    ["E", { language: "aa+ab+bb" }],
    ["F", { morphism: { q: "{q1}", r: "{q1,q2}" } }],
    ["G", on("universal", { factorizations: having(expect.objectContaining({ left: "a+b", right: "b+c" })) })],
  ],
  "A reversible automaton from the universal one": [
    ["B", { sensitive: [expect.anything()], facts: { state: "q1", label: ["a"] } }],
    ["C", { language: "a*b+ba*", transitionCount: 7, initial: "{q0,q1} {q0}" }],
    ["D", { language: "a*b+ba*", transitionCount: 5 }],
    ["E", { edges: ["{q0,q1} a {q0,q1}", "{q0,q1} b {q2,q3}", "{q0} b {q2}", "{q2} a {q2}"] }],
    ["G", { language: "aa+ab+bb", initial: "q0₁ q0₂" }],
  ],
  "One language, five automata": [
    ["A", { size: 5, language: "(aaa*)*(a+b)" }],
    ["A", on("universal", { size: 7 })],
    ["C", { size: 4 }],
    ["D", { size: 4 }],
    ["F", { size: 3, exact: true, leastCover: 3 }],
    ["G", on("smallest-nfa", { size: 4 })],
  ],
  "Stars within stars": [
    ["B", { height: 1, exact: true, language: "ε+(a+b)*b" }],
    ["D", { height: 2, exact: true }],
    ["D", { height: 1 }, { C: replacing("odd b odd\n", "") }],
  ],
  "Determinism without determinization": [
    ["B", { k: 2, shared: ["b"] }],
    ["C", { selectors: { q: [["b", "a"]], r: [["b", "b"]] } }],
    ["D", { edges: having("p a[ba] q", "q b[ε] s") }],
    ["E", { reached: ["p"], accepted: true }],
    ["E", { reached: ["s", "t"] }, { E: { word: "abbab" } }],
    ["G", { holds: false, cycle: ["b"] }],
    ["G", { k: 1 }, { F: replacing("r b r\n", "") }],
    ["H", on("predictability", { k: 3 })],
  ],
  "The worst cases": [
    ["A", on("predictability", { k: 3 })],
    ["C", on("predictability", { holds: false })],
    ["D", { size: 4 }],
    ["D", on("predictability", { k: 6 })],
    ["D", on("predictability", { k: 10 }), { D: { n: 5 } }],
    ["E", { edges: ["1 a 1", "1 a 2", "2 a 3"] }],
  ],
  "Determinization is slicing": [
    ["B", { covered: ["Ann × milk,tea", "Bo × milk,soda,tea", "Cy × milk,soda", "Di × milk,soda"] }],
    ["C", { rectangleCount: 3, covered: having("Cy,Di × milk,soda") }],
    ["E", { covered: ["a × b", "a,ab,ε × ab", "ab × ε"] }],
    ["F", { rectangles: [{ name: "{p}" }, { name: "{p,q}", left: ["a"] }, { name: "{p,r}" }] }],
    ["G", on("decompose", { rectangleCount: 4 }, { form: "det" })],
  ],
  "Minimization is merging": [
    ["B", { reduced: true, covered: MERGED }],
    ["C", { codeterministic: true, covered: having("a,aa,aaa × a") }],
    ["A", on("decompose", { covered: MERGED }, { form: "brzozowski" })],
    ["E", on("minimize", { size: 3 })],
  ],
  "What words do: the syntactic monoid": [
    ["B", { representatives: [[], ["a"], ["b"]] }],
    ["C", { table: [expect.anything(), [1, 1, 2], [2, 1, 2]] }],
    ["E", { representatives: [[], ["a"]], table: [expect.anything(), [1, 0]] }],
    ["F", on("syntactic-monoid", { representatives: [[], ["a"], ["a", "a"]] })],
  ],
  "Minimizing an algebra": [
    ["B", { linearOperations: ["x", "plus(x,1)", "plus(x,2)", "plus(x,3)"].map((term) => ({ term })) }],
    ["C", { rectangles: [{ left: ["0", "2"] }, { left: ["1", "3"] }] }],
    ["D", { algebra: { elements: ["{0,2}", "{1,3}"] } }],
    [
      "D",
      { algebra: { elements: expect.objectContaining({ length: 4 }) } },
      { A: replacing("subset: 0 2", "subset: 0") },
    ],
    ["E", on("quotient", { algebra: { elements: having("{1,2}") } })],
  ],
  "Words that never end": [
    ["B", { holds: true }],
    ["B", { holds: false }, { B: { loop: "ab" } }],
    ["C", { rectangleCount: 1 }],
    ["D", on("accepts", { holds: true }, { word: "", loop: "ab" })],
    ["D", on("accepts", { holds: false }, { word: "aa", loop: "b" })],
  ],
  "Tree automata": [
    ["C", { holds: true, holeStates: ["T"] }],
    ["D", on("accepts", { reached: having("T", "F") }, { tree: "and(x,1)" })],
    ["E", on("accepts", { holds: false }, { tree: "f(f(a,b),f(a,a))" })],
  ],
  "Trees from the root": [
    ["A", on("top-down", { holds: false }, { mode: "rf" })],
    ["D", { automaton: { transitions: having(["or", ["{q0}", "{q1}"], "{q0}"], ["1", [], "{q0}"]) } }],
    ["E", on("top-down", { holds: false, witness: { refused: "f(a,b)" } }, { mode: "rf" })],
  ],
});
