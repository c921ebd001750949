// What the tools that students draw with save. The pictures are painted here, as the Designer's source paints them.
import { expect, test } from "vitest";
import { read, sample, shape } from "../../support/formats.js";
import { automaton, seeded, times } from "../../support/inputs.js";
import { check } from "../../support/readings.js";

const RADIUS = 3;
const point = ([x, y]) => `(${+x.toFixed(2)},${+y.toFixed(2)})`;
const polar = ([x, y], radius, angle) => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
const angleOf = (from, to) => Math.atan2(to[1] - from[1], to[0] - from[0]);
const head = (tip) => `\\fill [black] ${point(tip)} -- ${point(polar(tip, 1, 3))} -- ${point(polar(tip, 1, 4))};`;
const arc = (centre, radius, from, to) =>
  `\\draw [black] ${point(polar(centre, radius, from))} arc (${(from * 180) / Math.PI}:${(to * 180) / Math.PI}:${radius});`;

/** An arc is always painted clockwise, so its head is at its start where it bends the other way. */
function edge(p, q, bend, label) {
  const text = `\\draw ${point([(p[0] + q[0]) / 2 + 7, p[1] + 7])} node [above] {$${label}$};`;
  if (p === q) {
    const centre = polar(p, 1.5 * RADIUS, bend);
    const end = bend - 0.8 * Math.PI;
    return [arc(centre, 0.75 * RADIUS, bend + 0.8 * Math.PI, end), text, head(polar(centre, 0.75 * RADIUS, end))];
  }
  const [start, end] = [polar(p, RADIUS, angleOf(p, q)), polar(q, RADIUS, angleOf(q, p))];
  if (bend === 0) return [`\\draw [black] ${point(start)} -- ${point(end)};`, head(end), text];
  const centre = polar([(p[0] + q[0]) / 2, (p[1] + q[1]) / 2], 12 * bend, angleOf(p, q) + Math.PI / 2);
  const radius = Math.hypot(p[0] - centre[0], p[1] - centre[1]);
  const turn = (Math.sign(bend) * RADIUS) / radius;
  const [from, to] = [angleOf(centre, p) + turn, angleOf(centre, q) - turn];
  return [
    bend > 0 ? arc(centre, radius, to, from) : arc(centre, radius, from, to),
    head(polar(centre, radius, to)),
    text,
  ];
}

test("the Designer's LaTeX is read with its positions", async () => {
  const below = seeded(4);
  for (let round = 0; round < 100; round++) {
    const places = times(2 + below(5), (q) => [15 + 20 * (q % 3) + below(5), -15 - 18 * Math.floor(q / 3) - below(5)]);
    const moves = times(6, () => [below(places.length), "ab"[below(2)], below(places.length)]);
    const value = automaton(places.length, [below(places.length)], moves);
    const lines = [
      ...places.flatMap((at, q) => [
        `\\draw [black] ${point(at)} circle (3);`,
        `\\draw ${point(at)} node {$q_${q}$};`,
        value.final.includes(`q${q}`) ? `\\draw [black] ${point(at)} circle (2.4);` : "",
      ]),
      ...moves.flatMap(([p, symbol, q]) => edge(places[p], places[q], below(5) - 2, symbol)),
      `\\draw [black] ${point(polar(places[0], 9, 3))} -- ${point(polar(places[0], 3, 3))};`,
      round % 2 ? `\\draw ${point(polar(places[0], 10, 3))} node [left] {$start$};` : "",
      head(polar(places[0], 3, 3)),
    ];
    const text = `\\begin{tikzpicture}[scale=0.2]\n${lines.join("\n")}\n\\end{tikzpicture}`;
    const { result, error } = await read(text);
    expect(error ?? shape(result.automaton), text).toEqual(shape(value));
    expect(result.positions).toEqual(places.map(([x, y], q) => [`q${q}`, [10 * x, -10 * y]]));
  }
});

test.each(["designer.tex", "designer.json", "automatarium.json", "simulator.json"])(
  "%s has its positions",
  async (name) => {
    const { result, warnings } = await read(sample(name));
    expect([warnings, result.positions.length]).toEqual([[], 2]);
    const [[, left], [, right]] = result.positions;
    expect(left[0]).toBeLessThan(right[0]);
  },
);

check(
  "the samples",
  sample,
  ["designer.tex", "designer.json", "automatarium.json", "simulator.json"]
    .map((name) => `${name} ## (a|b)c*|()`)
    .join("\n"),
);

check(
  "the Designer's labels",
  (label) => sample("designer.tex").replace(String.raw`a,\mbox{ }b`, () => label),
  String.raw`
    \epsilon ## c*
    $ ## \$c*|() !
    % ## %c*|()
    ab^* ## → ab*c*|()
    0,\mbox{ }Z\mbox{ }->\mbox{ }AZ ## ✗ pushdown
  `,
);

check(
  "Automatarium's read",
  (label) => sample("automatarium.json").replace('"ab"', JSON.stringify(label)),
  `
    [x-A]0 ## [xyzA0]c*|()
    !c ## [^c]c*|()
    !(a&b) ## [^ab]c*|()
    a,b ## → [ab]c*|()
  `,
);

check(
  "other machines",
  (name) =>
    sample(name)
      .replaceAll(/FSA|NFA/g, "PDA")
      .replace("nfa", "pda"),
  "automatarium.json ## ✗ pushdown\nsimulator.json ## ✗ pushdown",
);

check(
  "Mermaid's start nodes",
  (lines) => `flowchart LR\n${lines}\np((p)) -->|a| q(((q)))`,
  `
    start((Start)) --> p ## a
    s[Inicio] --> p ## a
    x(( )) -- start --> p ## a
    x[go] --> p⏎style x fill:none,stroke:none ## a
    x((x)) --> p⏎classDef gone opacity:0⏎class x gone ## a
    p:::initial ## a
    x((x)) --> p ## ? No state is marked as initial
  `,
);

check(
  "tables",
  (text) => text,
  String.raw`
    | | a | b |⏎|-|-|-|⏎| $\triangleright p$ | $p$ | $q$ |⏎| $\ast q$ | | | ## a*b
    state,a,b⏎▶p,p,q⏎*q,, ## a*b
    state;a⏎→{p};{r,p}⏎{p,r*};{r,p} ## a+
    name final? a⏎* p False q⏎q True q ## a+ !
    δ,p,q⏎a,p,⏎b,q,⏎start: p⏎final: q ## a*b
        a    b⏎->p p,q  -⏎*q  -    q ## a+b*
  `,
);

check(
  "split states",
  (keys) => String.raw`\begin{tikzpicture} \node[state with output,initial] (p) {p \nodepart{lower} 0};
    \node[state with output${keys}] (q) {q \nodepart{lower} 1}; \path[->] (p) edge node {a} (q); \end{tikzpicture}`,
  ", accepting ## a !\n, thick ## ✗ Moore",
);
