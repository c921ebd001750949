// The least block length with no bound: how long it takes, and how great it can be.
import { automata, engine } from "../support/command.js";
import { automaton, DOCBOOK_SCHEMA, seeded, times } from "../support/inputs.js";
import { count, duration, fastest, table } from "./measure.mjs";

const OPTIONS = { unbounded: true, expression: false, summary: true };
const leastOf = (value, more) =>
  engine.request({ op: "least-block-length", inputs: [{ value }], options: { ...OPTIONS, ...more } });

/** With an end mark, no orbit has a final state, and all gates must be chosen. Most states then have the mark. */
function randomDfa(below, n, hasMark) {
  const [letters, percent] = [below(2) ? "ab" : "abc", below(2) ? 100 : 60 + below(41)];
  const moves = times(n, (q) => [...letters].map((letter) => [q, letter, below(n)]))
    .flat()
    .filter(() => below(100) < percent);
  const ends = times(n, (q) => q).filter(() => below(10) < (hasMark ? 8 : 4));
  return hasMark ? automaton(n + 1, [n], [...moves, ...ends.map((q) => [q, "z", n])]) : automaton(n, ends, moves);
}

async function outcomes() {
  const row = table("The least block length of random DFAs", [
    "DFAs",
    "Least k",
    "Greatest",
    "Never",
    "Neither",
    "Median",
    "Slowest",
  ]);
  for (const [name, size, least, hasMark] of [
    ["of 3 to 8 states", 3000, 3, false],
    ["of 3 to 8 states and an end mark", 3000, 3, true],
  ]) {
    const [below, found] = [seeded(16), []];
    for (let at = 0; at < size; at++) {
      const dfa = randomDfa(below, least + below(9 - least), hasMark);
      const start = performance.now();
      found.push({ ...(await leastOf(dfa)).result, seconds: (performance.now() - start) / 1000 });
    }
    const [lengths, never] = [found.flatMap(({ k }) => k ?? []), found.filter((each) => each.never).length];
    const seconds = found.map((each) => each.seconds).sort((a, b) => a - b);
    row(
      `${count(size)} ${name}`,
      count(lengths.length),
      Math.max(...lengths),
      count(never),
      size - lengths.length - never,
      duration(seconds[size >> 1]),
      duration(seconds.at(-1)),
    );
  }
}

/** A seeded climb over DFAs of four letters: a change is kept unless the least k falls, and now and then all starts anew. */
async function greatest() {
  const row = table("The greatest least k that a search finds", ["States", "k", "Final", "Transitions"]);
  for (let n = 2; n <= 8; n++) {
    const below = seeded(n);
    const anew = () => ({
      k: 0,
      cells: [...times(4 * n, () => below(n + 2)), ...times(n, (q) => Number(q === n - 1))],
    });
    const movesOf = (cells) =>
      cells.slice(0, 4 * n).flatMap((to, at) => (to < n ? [[at >> 2, "abcd"[at % 4], to]] : []));
    const finalsOf = (cells) => times(n, (q) => q).filter((q) => cells[4 * n + q]);
    let [now, best] = [anew(), { k: 0 }];
    for (let step = 1; step <= 6000; step++) {
      const at = below(5 * n);
      const cells = now.cells.with(at, at < 4 * n ? below(n + 2) : 1 - now.cells[at]);
      const dfa = automaton(n, finalsOf(cells), movesOf(cells));
      const k = (await leastOf(dfa, { maxWork: 10_000_000 })).result?.k ?? 0;
      if (k >= now.k) now = { k, cells };
      if (k > best.k && (await engine.run("minimize", [{ value: dfa }])).stateCount === n) best = { k, cells };
      if (step % 1500 === 0) now = anew();
    }
    row(
      n,
      best.k,
      finalsOf(best.cells).join(" "),
      `\`${movesOf(best.cells)
        .map((move) => move.join(""))
        .join(" ")}\``,
    );
  }
}

export async function lengths() {
  await outcomes();
  await greatest();
  const { seconds } = await fastest(() => automata(["check-schema", DOCBOOK_SCHEMA]));
  table("XML Schema", ["Work", "Time"])("`automata check-schema` on DocBook 5.0, the whole command", duration(seconds));
}
