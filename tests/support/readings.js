// What an input is read as, and what its warnings offer instead.
import { describe, expect, test } from "vitest";
import { engine } from "./command.js";
import { read } from "./formats.js";

/** Lines of the form "text ## what it means", with ⏎ for a line end. */
export const rowsOf = (table) =>
  table
    .trim()
    .split("\n")
    .map((line) => line.split(" ## ").map((cell) => cell.trim().replaceAll("⏎", "\n")));

export async function readings(input) {
  const convert = (options) => engine.request({ op: "convert", inputs: [input], options });
  const first = await convert({});
  if (!first.ok) throw new Error(first.error.message);
  const others = await Promise.all(
    first.warnings.flatMap(({ alternative }) => (alternative ? convert(alternative) : [])),
  );
  const is = async ({ ok, result }, expression) => {
    const inputs = ok && [{ value: result.automaton }, { expression, options: { notation: "programmer" } }];
    return ok && (await engine.run("equivalent", inputs)).holds;
  };
  /** `expression` is in the programmer's notation. */
  const of = async (expression) => ({
    taken: await is(first, expression),
    warnings: first.warnings.length,
    offered: (await Promise.all(others.map((other) => is(other, expression)))).includes(true),
  });
  return { of };
}

/**
 * A row ends in a language, with ! if there is a warning; in → and a language that is offered but not taken; in ? and a
 * warning's words; or in ✗ and an error's.
 */
export function check(name, file, table) {
  describe(name, () => {
    test.each(rowsOf(table))("%s", async (part, outcome) => {
      const text = file(part);
      const { error, warnings } = await read(text);
      const words = outcome.slice(2);
      if (outcome.startsWith("✗ ")) expect(error?.message).toContain(words);
      else if (outcome.startsWith("? ")) expect(warnings?.map(({ message }) => message).join()).toContain(words);
      else if (outcome.startsWith("→ "))
        expect(await (await readings({ text })).of(words)).toMatchObject({ taken: false, offered: true });
      else {
        const { taken } = await (await readings({ text })).of(outcome.replace(/ !$/, ""));
        expect([taken, warnings.length > 0], JSON.stringify(warnings)).toEqual([true, outcome.endsWith(" !")]);
      }
    });
  });
}
