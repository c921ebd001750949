// Automata typed by hand, and the check for misreadings that follows every reader.
import { describe, expect, test } from "vitest";
import { engine } from "../../support/command.js";
import { read, shape, write } from "../../support/formats.js";
import { automaton, seeded, times } from "../../support/inputs.js";
import { check } from "../../support/readings.js";
import { HEADERS, MOVES, oddAutomaton, typedAutomaton } from "../../support/texts.js";

const below = seeded(3);

function someAutomaton() {
  const [count, letters] = [2 + below(3), below(2) ? "ab" : "01"];
  const path = times(count - 1, (q) => [q, letters[below(2)], q + 1]);
  const more = times(3, () => [below(count), letters[below(2)], below(count)]);
  return automaton(count, [...new Set([count - 1, below(count)])], [...path, ...more]);
}

describe.each(HEADERS)("under %s", (header) => {
  test("every spelling of a transition is read without a doubt", async () => {
    for (const move of MOVES) {
      const value = someAutomaton();
      const text = typedAutomaton(value, header, move, below(2) ? ", " : ",").replace(
        /: \{(\w+(?:,\w+)*)\}/g,
        ": { $1 }",
      );
      const { result, warnings, error } = await read(text);
      expect([error, warnings], text).toEqual([undefined, []]);
      expect(shape(result.automaton), text).toEqual(shape(value));
    }
  });
});

check(
  "lines",
  (lines) => `initial: p\nfinal: q\n${lines}`,
  String.raw`
    p -a,b-> q ## a|b
    p --a, b--> q ## a|b
    p - a,b -> q ## a|b
    p -> q : a, b ## a|b
    p a p,q ## a+
    p a {p, q} ## a+
    p, a -> {p, q} ## a+
    p: a -> p, b -> q ## a*b
    (p,a,p), (p,b,q) ## a*b
    p,a->p; p,b->q ## a*b
    delta = {(p,a,p), (p,b,q)} ## a*b
    δ = {⏎(p,a,p),⏎(p,b,q)⏎} ## a*b
    p, ε -> q ## ()
    p, a -> q  # the only move ## a
    p a q⏎q b p⏎p -> q : c ## (a|c)(b(a|c))*
    p, a -> q⏎and so on for ever ## ✗ Expected a transition
    p a q⏎F = q ## a
    p q a⏎q q b ## → ab*
    p q a,b⏎q p ε ## → (a|b)+
    p a {p,q} ## → a+
    p a/b q ## → a|b
    p !a q⏎q a,b q ## → b[ab]*
    p {a,b} q ## → a|b
    p ab q⏎q a,b q ## → ab[ab]*
    p a*b q ## → a*b
    p (a|b)* q ## → [ab]*
    p e q ## → ()
    p ∧ q⏎q a q ## → a*
    p lambda q ## → "lambda"
    p ∧,∨ q ## \∧|\∨
    p a r⏎q b q ## ? No final state can be reached
    p a-> q ## a
    q <-a- p ## a
    p <-a-> q ## a(aa)*
    p a<-b q ## ? holds an arrow
    p -a-> r -b-> q ## ab
    p -> a -> q ## a
    p -> q, a ## a
    p -> q, a, b ## a|b
    p -> q ## → ()
    p ^ q⏎q a q ## → a*
    p null q ## → ()
    p ^,+ q ## \^|\+
    p a q // loop ## a
    p % q ## %
    p a q (the first letter) ## a
    1. p a q⏎2) q b q ## ab*
    p a q, q b q ## ab*
    p, a -> p or q ## a+
    p + a = q ## a
    from p on a go to q ## a
    δ = {((p,a),q), ((q,b),q)} ## ab*
    δ(p,a) = δ(q,a) = q ## a+
    p:⏎  a -> p⏎  b, c -> q⏎q:⏎  on a -> q ## a*[bc]a*
    Moves:⏎p,a -> q ## ✗ Expected a transition
    DFA for a⏎from input to⏎p a q⏎dead: r ## a
    my first try⏎p a q ## ? If it is a remark
    p a: q ## ? one symbol
    p: a q ## ✗ Expected
    p a q} ## ? list states without braces
    alphabet: "a*"⏎p a* q ## "a*"
  `,
);

check(
  "whole definitions",
  (text) => text,
  `
    q0,a,q1⏎q1,b,q1⏎final: q1 ## ab* !
    ->p, a -> *q⏎q, b -> q ## ab*
    ->p a q*⏎q* b q* ## ab*
    ->p -a-> r -b-> ((q)) ## ab
    p (start): a -> q, b -> p⏎q (accept): a -> q ## b*a+
    start and accept: p⏎p a p ## a*
    p is the start state⏎q and r are accepting⏎p a q⏎p b r ## a|b
    Startzustand: z0⏎Endzustände: z1⏎z0 -a-> z1 ## a
    Estado inicial: p⏎Estados finales: q⏎Transiciones:⏎(p, a) -> q ## a
    Начальное состояние: p⏎Конечные состояния: q⏎p a q ## a
    初始状态：p⏎接受状态：q⏎δ(p，a)=q ## a
    start = q_0⏎F = \\{q_1\\}⏎\\delta(q_0, a) = q_1 ## a
    A = ({p, q}, {a, b}, δ, p, {q})⏎| δ | a | b |⏎|---|---|---|⏎| p | p or q | p |⏎| q | | | ## [ab]*a
    Q = {p, q}⏎start = p⏎F = {q}⏎state,a⏎p,q⏎q,q ## a+
    moves = {('p','a'): 'q'}⏎start = 'p' ## ✗ Python
    M = ({p,q}, {a,b}, {(p,a,q), (q,b,q)}, p, {q}) ## ab*
    M = (Q, Σ, p, δ, {q})⏎δ(p,a) = q ## a
    start: {p,q}⏎F = {{q}}⏎δ({p,q}, a) = {q}⏎δ({q}, b) = {q} ## ab*
    Q = {q0, ..., q9}⏎Σ = {a-c}⏎start: q0⏎F = {q1}⏎δ(q0, [^a]) = q1 ## b|c
    Σ = {a,b}⏎start: p⏎F = {q}⏎δ(p, a) = p⏎δ(p, ⟨other⟩) = q ## a*b
    alphabet: a-c⏎initial: p⏎final: q⏎p [^a] q ## b|c
    alphabet: {a,b}⏎initial: p⏎final: q⏎p Σ q ## a|b
    Q = {p}⏎start: p⏎F = {p}⏎δ(p,a) = r ## ✗ “r”, in a transition
    start: p⏎final: q⏎state,a,b⏎p,p,q⏎q,, ## a*b
    (START) |- 1⏎1 x 2⏎2 -| (FINAL) ## ✗ Grail
    #import "@preview/finite:0.5.0": automaton ## ✗ Typst
    from automata.fa.dfa import DFA ## ✗ automata-lib
  `,
);

test.each([
  ["final: r\na -> x\nf(x, x) -> r", "tree"],
  ["a -> x\nd(x, x) -> x\nfinal: x", "tree"],
  ["plus(0,0) = 0\nplus(0,1) = 1\nplus(1,0) = 1\nplus(1,1) = 0", "algebra"],
  ["1 2 × a b\n2 3 × b c", "relation"],
])("our own documented forms come first: %j", async (text, kind) => {
  expect((await read(text)).result.kind).toBe(kind);
});

test("a fault in a typed transition names its line", async () => {
  expect((await read("Q = {p}\nstart: p\nF = {p}\n\nδ(p,a) = r")).error).toMatchObject({ line: 5 });
});

test("a definition may list hundreds of states", async () => {
  const value = automaton(
    500,
    [499],
    times(499, (q) => [q, "a", q + 1]),
  );
  const text = typedAutomaton(value, "Q = {Q}⏎start: I⏎F = {F}", "δ(P, A) = T");
  expect(shape((await read(text)).result.automaton)).toEqual(shape(value));
});

test.each(["text", "csv", "markdown", "latex", "dot", "mermaid", "tikz", "grammar"])(
  "what we write as %s is read back with no doubt",
  async (format) => {
    for (let round = 0; round < 150; round++) {
      const value = oddAutomaton(below);
      const text = await write(value, format);
      const { result, warnings, error } = await read(text);
      // The text form does not declare a plain name, which may look like a word.
      const isDoubt = ({ alternative }) => alternative && !(format === "text" && alternative.labels === "words");
      expect([error, warnings?.filter(isDoubt)], text).toEqual([undefined, []]);
      expect((await engine.run("equivalent", [{ value }, { value: result.automaton }])).holds, text).toBe(true);
    }
  },
);
