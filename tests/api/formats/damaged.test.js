// libFuzzer covers the readers in C++. This does the same, more simply, for those in TypeScript and for JSON values.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { engine, root } from "../../support/command.js";
import { seeded } from "../../support/inputs.js";
import { SHARED, share } from "../../support/sweep.js";

const ROUNDS = Number(process.env.ROUNDS ?? 400);
const SPLICES = [
  '"',
  "\\",
  "<",
  ">",
  "[",
  "]",
  "{",
  "}",
  ",",
  ";",
  "\n",
  "-1",
  "1e999",
  "null",
  "[]",
  "__proto__",
  "\ud800",
];
/** What the language or the runtime says when we did not foresee something. */
const UNFORESEEN = new RegExp(
  "Cannot read|is not a function|not iterable|undefined(?! entity)|Invalid (array|string|code)|" +
    "out of room|json\\.exception|vector|internal",
  "i",
);

const samples = readdirSync(join(root, "tests/samples")).map((name) => `samples/${name}`);

test.each(share([...samples, "stored/automaton-1.json", "stored/answered-1.automata.json"], 4))(
  "a damaged %s is read, or gets a message of ours",
  SHARED,
  async (name) => {
    const whole = readFileSync(join(root, "tests", name), "utf8");
    const below = seeded(whole.length);
    let refused = 0;
    for (let round = 0; round < ROUNDS; round++) {
      const pieces = whole.match(/"\w*"|\w+|\s+|./gs);
      for (let count = 1 + below(3); count > 0; count--)
        pieces.splice(
          below(pieces.length),
          below(3),
          ["", SPLICES[below(SPLICES.length)], pieces[below(pieces.length)]][below(3)],
        );
      const text = pieces.join("");
      const { error } = await engine.request({ op: "convert", inputs: [{ text }], options: { to: "json" } });
      expect(error?.message ?? "", text).not.toMatch(UNFORESEEN);
      refused += error ? 1 : 0;
    }
    expect(refused).toBeGreaterThan(0);
  },
);
