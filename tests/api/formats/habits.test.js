// Drawings, tables, JSON and grammars with the habits of their authors. What each means is model-labelled.
import { check } from "../../support/readings.js";

const STATES = String.raw`\node[state,initial] (p) {}; \node[state,accepting,right of=p] (q) {};`;
check(
  "TikZ",
  (paths) => String.raw`\begin{tikzpicture} ${STATES} ${paths} \end{tikzpicture}`,
  String.raw`
    \draw[{Stealth[length=2mm]}-] (q) to node{a} (p); ## a
    \path[->] (p) edge node{a} (q) (q) edge[loop above] node{b} (p); ## ab* !
    \path[->] (p) edge node{a} (q); \node (n) at (3,3) {accepting}; \draw[->] (n) -- (q); ## a !
    \path[->] (p) edge node{a} (q); \draw[->,dashed] (3,2) -- (q); ## a !
    \path[->] (p) edge node{a} (q); \begin{comment} \path (p) edge node{b} (q); \end{comment} ## a
    \path[->] (p) edge node{a} (q); \iffalse \path (p) edge node{b} (q); \fi ## a
    \path[->] (p) edge node[label=above:a]{} (q); ## a
    \path[->] (p) edge node{\_} (q); ## _
    \path<2->[->] (p) edge node{a} (q); \draw (1,0) ellipse (2 and 1) (0,0) circle (3); ## a
    \path[->] (p) edge node{a} (q); \draw (p) circle (0.35); ## a !
    \path[->] (p) edge[edge label=a] (q) edge[edge node={node{b}}] (q); ## a|b
    \path[->] (p) edge node{$\substack{a\\b}$} (q); ## a|b
    \draw[->] (p) -- (1,1) -- node{a} (q); ## a
    \draw[->] (p) -- node{a} ++(0,1) -| (q); ## a
    \path[->] (p) edge node{$a,\varepsilon\to A$} (q); ## ✗ pushdown
  `,
);

check(
  "DOT",
  (rest) => `digraph { i [shape=point]; q [shape=doublecircle]; i -> p; p -> q ${rest} }`,
  String.raw`
    [label="", xlabel="a"] ## a
    [label=a]; n [shape=plaintext, label="accepting state"]; n -> q ## a !
    [label=a]; n [shape=plaintext, label="start here"]; p -> n ## a !
    [label="a-zA-Z"] ## [a-zA-Z]
    [label="a-z0-9_"] ## [a-z0-9_]
    [label="'a', ',', “b”"] ## a|b|\,
    [label="'0'..'9'"] ## [0-9]
    [label="a，b"] ## a|b
    [label="\d"] ## [0-9]
    [label="∅"] ## ∅ !
    [label="a, Z/AZ"] ## ✗ pushdown
    [label="a,Z;AZ"] ## ✗ pushdown
    [label="0→1,R"] ## ✗ Turing
  `,
);

check(
  "the heads of a table",
  (heads) => `State;${heads}\n→p;p;q\n*q;;`,
  `
    Input a;Input b ## a*b
    δ(q,a);δ(q,b) ## a*b
    x=a;x=b ## a*b !
    on a;on b ## a*b
    Next state for input a;Next state for input b ## a*b
    'a';'b' ## a*b
    a;ε-closure ## ∅ !
  `,
);

check(
  "five-tuples",
  (rest) => `{"start": "p", ${rest}}`,
  `
    "states": ["p","q"], "final": ["Q"], "delta": [["p","a","q"]] ## ✗ “Q”, in the final states
    "final": ["Q"], "delta": [["p","a","q"]] ## ? final state “Q”
    "final": ["q"], "delta": {"p": {"a": "p,q"}} ## a+
    "final": "q,r", "delta": {"p": {"a": "q", "b": "r"}} ## a|b
    "final": ["q"], "alphabet": ["a"], "delta": {"p": {"#": "q", "_": "q", "null": "q"}} ## () !
    "final": ["q"], "alphabet": ["a"], "delta": {"p": {"b": "q"}} ## b !
    "final": ["q"], "delta": {"p": {"a": "p", "a": "q"}} ## ✗ given twice
    "final": ["q"], "delta": {"p": {"a": ["q","X","R"]}} ## ✗ Turing
  `,
);

check(
  "JFLAP",
  (label) =>
    `<structure><type>fa</type><state id="0"><initial/><final/></state>
    <transition><from>0</from><to>0</to><read>${label.replace("␣", " ")}</read></transition></structure>`,
  `
    ␣ ## ? may have meant
    ! ## ? may have meant
    a* ## ? not as an expression
  `,
);

check(
  "grammars",
  (text) => text,
  String.raw`
    S -> aS | b. ## a*b !
    S -> aS | b // base ## a*b
    S -> aS | b # base ## a*b
    S -> a·S | b ## a*b
    S -> a.S | b ## a*b !
    S -> 0S | 1.F⏎F -> 0F | ε ## 0*1\.0* !
    S -> aS | bA⏎A -> null ## a*b !
    S: a S | b ; ## a*b !
    S -> aS + b ## a*b
    S -> aS, b ## a*b
    S -> aS or b ## a*b
    S → aS / b ## a*b
    E -> E+a⏎E -> a ## a(\+a)* !
    S -> aS (1)⏎S -> b (2) ## a*b
    S -> aS_1⏎S_{1} -> b ## ab
    S -> aA1 | b ## ? “A1” is read as a variable, but has no rule
    1. S -> aS⏎2. S -> b ## a*b
    - S → aS⏎- S → b ## a*b
    P = {S -> aS, S -> b} ## a*b
    G = ({S,A},{a,b},P,S)⏎A -> b⏎S -> aS | A ## a*b
    S -> aS |⏎ b ## a*b
    \begin{align*} S &\to aS \mid bA \\ A &\to \varepsilon \end{align*} ## a*b
    S -> (A | a⏎A -> ) ## \(\)|a
    S -> aA⏎A -> (b|c)A | ε ## ✗ EBNF
    N -> 0N | [0-9] ## ✗ EBNF
    S -> {a} b ## ✗ EBNF
    D -> 0 | 1 | ... | 9 ## ✗ Dots
  `,
);

check(
  "whole files",
  (text) => text,
  String.raw`
    stateDiagram⏎[*] --> p⏎q --> [*]⏎p --> q : a\nb ## a|b
    stateDiagram⏎[*] --> p⏎q --> [*]⏎p --> q : a; ## a
    state,∅⏎→p,final:⏎final:,q⏎*q, ## \∅\∅ !
    from,to,symbol⏎→p,*q,a ## a
    source,target,label⏎→p,*q,a ## a
    state,a,b⏎-q0,q0,q1⏎+q1,, ## a*b
    state,a,b⏎±1,1,2⏎2,, ## a*
    state,a,b⏎→q0,q0,q1⏎(q1),, ## a*b
    state,a,b⏎→*0,+1,-1⏎+1,,0⏎-1,0, ## (ab|ba)*
    state,a,b,Type⏎q0,q0,q1,start⏎q1,,,final ## a*b
    state,a,b⏎→q₀,q0,q1⏎*q₁,, ## a*b
    state,a,b⏎q0,q0,q1⏎q1,,⏎start: q0⏎final: q1 ## a*b
    initial: p⏎final: q⏎p --a--> q ## a
    initial: p⏎final: {q, r}⏎p a q⏎p b r ## a|b
    initial: p⏎final: {q,r}⏎p a q⏎p b r ## ? without braces
    initial: p⏎final: q⏎p q a ## ? source, label and target
    initial: p⏎final: q.⏎p a q ## ? “q.” and “q”
    initial: p⏎final: q⏎p a q; ## ? “q;” and “q”
    δ(q0,a)=q0⏎δ(q0,b)=q1 ## ? No state is marked as final
    Q={q0,q1}⏎Σ={a,b}⏎δ(q0,a)=q0⏎δ(q0,b)=q1⏎F={q1} ## a*b !
    start: p⏎δ(p,a) = {p, q}, δ(q,b) = ∅⏎F = {q} ## a+
    {"start":0,"final":[1],"alphabet":["a","b","c"],"transitions":[[0,1,2],[2,2,2],[2,2,2]]} ## a*b
    {"states":[{"name":"p","initial":true},{"name":"q","accepting":true}],"transitions":[["p","a","q"]]} ## a
    {'start': 'p', 'final': {'p'}} ## ✗ Python
    <structure><type>re</type><expression>a?b</expression></structure> ## a\?b !
    \xymatrix{p \ar[r]^a & q} ## ✗ Xy-pic
    \begin{equation}⏎a^*b⏎\end{equation} ## a*b
    \tikz{\draw (0,0) circle (3); \draw (0,0) node {$p$};} ## ✗ without state nodes
  `,
);
