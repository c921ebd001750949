import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { automata, engine, scratch } from "../support/command.js";
import { properties, sameLanguage } from "../support/definitions.js";
import { REAL_DTDS, seeded, times } from "../support/inputs.js";

test.for(REAL_DTDS)("$name has only deterministic models", ({ path, elements }, { skip }) => {
  skip(!existsSync(path));
  const { status, stdout } = automata(["check-dtd", path]);
  expect([status, stdout.trim().split("\n").at(-1)]).toEqual([
    0,
    `${elements} of ${elements} content models are deterministic.`,
  ]);
});

test("modules come from the DTD's folder, and from nowhere else", () => {
  const folder = scratch();
  mkdirSync(join(folder, "dtd"));
  writeFileSync(join(folder, "outside.mod"), "<!ELEMENT secret EMPTY>");
  writeFileSync(join(folder, "dtd/inside.mod"), "<!ELEMENT choice (a | b | (a, b))>");
  writeFileSync(
    join(folder, "dtd/main.dtd"),
    '<!ENTITY % in SYSTEM "inside.mod"> %in; <!ENTITY % out SYSTEM "../outside.mod"> %out;',
  );
  const { status, stdout, stderr } = automata(["check-dtd", join(folder, "dtd/main.dtd")]);
  expect(status).toBe(1);
  expect(stdout).toContain("Write instead: ((a, b?) | b)");
  expect(stdout).not.toContain("secret");
  expect(stderr).toContain("“../outside.mod” is missing");
});

// libxml2 merges transitions that have the same name and target before it looks for a clash. So it lets some models
// pass that XML 1.0 forbids, such as (a | a). Each difference is checked to be of that kind: the model clashes by the
// definition, and yet the clashing positions accept the same continuations.
test("verdicts on random content models differ from xmllint's only where it is lenient", async () => {
  const below = seeded(7);
  const part = (depth) =>
    `${depth === 0 || below(3) === 0 ? "abc"[below(3)] : `(${times(2 + below(2), () => part(depth - 1)).join(below(2) ? ", " : " | ")})`}${["", "", "", "?", "*", "+"][below(6)]}`;
  const models = times(400, () => `(${part(2)})`);
  const dtd = `${models.map((model, at) => `<!ELEMENT e${at} ${model}>`).join("\n")}<!ELEMENT root ANY>`;
  const { stderr } = spawnSync("xmllint", ["--valid", "--noout", "--nonet", "-"], {
    input: `<!DOCTYPE root [${dtd}]><root>${times(400, (at) => `<e${at}/>`).join("")}</root>`,
    encoding: "utf8",
  });
  const refused = new Set([...stderr.matchAll(/Content model of (\w+) is not determinist/g)].map(([, name]) => name));
  const positionsOf = async (model) => (await engine.run("glushkov", [model], { notation: "dtd" })).automaton;
  const tally = { agreed: 0, lenient: 0 };
  for (const { name, model, holds, rewrite } of (await engine.run("check-dtd", [{ text: dtd }])).elements.slice(
    0,
    -1,
  )) {
    const a = await positionsOf(model);
    expect(holds, model).toBe(properties.deterministic(a));
    if (rewrite)
      expect(
        [properties.deterministic(await positionsOf(rewrite)), sameLanguage(await positionsOf(rewrite), a)],
        rewrite,
      ).toEqual([true, true]);
    tally[holds !== refused.has(name) ? "agreed" : "lenient"]++;
    if (holds !== refused.has(name)) continue;
    expect(holds, `xmllint alone refuses ${model}`).toBe(false);
    const { clash } = await engine.run("is-deterministic-expression", [model], { notation: "dtd" });
    expect(sameLanguage(...clash.map((position) => ({ ...a, initial: [String(position)] }))), model).toBe(true);
  }
  console.info("Against xmllint:", tally);
  expect(Math.min(refused.size, 400 - refused.size)).toBeGreaterThan(50);
});
