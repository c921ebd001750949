// node tests/releases/compare.mjs [--freeze FILE] FOLDER…
// Holds this build against built checkouts of releases, on seeded texts and on what each of them prints and exports.
// It lists the texts whose released meaning is neither read nor offered. With --freeze, it writes them all down.
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { engine, vectors } from "../support/command.js";
import { randomNfa, seeded, times } from "../support/inputs.js";
import { areSame, meaningOf, standingOf } from "../support/meanings.js";
import { HEADERS, MOVES, oddAutomaton, randomExpression, typedAutomaton } from "../support/texts.js";

const FORMATS = "text csv dot jflap mata timbuk markdown latex mermaid tikz grammar att".split(" ");
const MOST_FROZEN_EDGES = 40;

const { values, positionals } = parseArgs({ options: { freeze: { type: "string" } }, allowPositionals: true });
const load = async (folder) => (await import(pathToFileURL(resolve(folder, "lib/index.js")))).createEngine();
const releases = await Promise.all(positionals.map(load));
const below = seeded(19);

async function writtenBy(writer) {
  const inputs = [];
  for (let round = 0; round < 40; round++) {
    const value = oddAutomaton(below);
    for (const to of FORMATS) {
      const { result } = await writer.request({ op: "convert", inputs: [{ value }], options: { to } });
      if (result) inputs.push({ text: result.text });
    }
  }
  for (let round = 0; round < 200; round++) {
    const options = { output: round % 4 ? "programmer" : "textbook" };
    const { expression } = await writer.run("to-expression", [{ value: randomNfa(below, 3, 2) }], options);
    inputs.push({ expression });
  }
  return inputs;
}

const brought = [...vectors("brought"), ...vectors("typed")].map(({ request }) => request);
const small = {
  initial: ["q0"],
  final: ["q1"],
  states: ["q0", "q1"],
  transitions: [
    ["q0", "a", "q1"],
    ["q1", "b", "q0"],
  ],
};
const inputs = [
  ...brought
    .filter(({ op, options }) => op === "convert" && Object.keys(options).length === 0)
    .map((each) => each.inputs[0]),
  ...times(3000, () => ({ expression: randomExpression(below) })),
  ...HEADERS.flatMap((header) => MOVES.map((move) => ({ text: typedAutomaton(small, header, move) }))),
];
for (const writer of [...releases, engine]) inputs.push(...(await writtenBy(writer)));

const counts = releases.map(() => ({ read: 0, offered: 0, lost: 0 }));
const frozen = [];
for (const input of new Map(inputs.map((each) => [JSON.stringify(each), each])).values()) {
  const means = await meaningOf(engine, input);
  const offers = [];
  for (const [at, release] of releases.entries()) {
    const released = await meaningOf(release, input);
    if (!released) continue;
    const standing = await standingOf(engine, input, released);
    counts[at][standing ?? "lost"]++;
    if (standing === "offered" && !offers.some((known) => areSame(known, released))) offers.push(released);
    if (!standing) console.log(`${positionals[at]}: ${JSON.stringify(input)}`);
  }
  if (means && [means, ...offers].every(([, edges]) => edges.length <= MOST_FROZEN_EDGES))
    frozen.push(JSON.stringify({ ...input, means, ...(offers.length > 0 && { offers }) }));
}
console.table(Object.fromEntries(positionals.map((folder, at) => [folder, counts[at]])));
if (values.freeze) writeFileSync(values.freeze, `${frozen.join("\n")}\n`, { flag: "wx" });
