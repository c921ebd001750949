import axe from "axe-core";
import { expect, test } from "vitest";
import { fileAddress } from "../support/browser.js";
import { usePages } from "../support/pages.js";
import { LONG } from "../support/sweep.js";

const open = usePages();

async function faultsOn(p) {
  await p.settle(200);
  await p.page.evaluate(`window.axe ?? ${axe.source.replace(/^\/\*.*?\*\//s, "")}`);
  const { violations } = await p.page.evaluate((options) => window.axe.run(options), { preload: false });
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html.slice(0, 140)} ${node.failureSummary.slice(0, 200)}`),
  );
}

const inLesson = (title, name) => async (p) => {
  await p.lesson(title);
  await p.select(name);
};

/** Each leads on from the one before. */
const VIEWS = {
  "an expression": () => {},
  "a mistake": (p) => p.type("a("),
  "a large automaton": async (p) => {
    await p.type("(a+b)*a(a+b)^7");
    await p.select("C");
  },
  "the operations": (p) => p.press("Apply…"),
  "the exercise maker": async (p) => {
    await p.press("Close");
    await p.choose("Share", "Make an exercise");
  },
  "the gallery": async (p) => {
    await p.press("Close");
    await p.press("Learn");
  },
  "the editor": async (p) => {
    await p.press("Close");
    await inLesson("State elimination", "A")(p);
    await p.press("Show the side panel");
    await p.page.getByLabel("Test words").fill("+ a\nb");
  },
  "the table": (p) => p.press("Table"),
  "the text": (p) => p.press("Text"),
  "the rectangles": (p) => p.press("Rectangles"),
  "the BW-test": inLesson("Orbits and the BW-test", "E"),
  "a clash": inLesson("Expressions that never", "B"),
  "compact automata": inLesson("Determinism, a block", "E"),
  "a DTD": inLesson("Check a DTD", "D"),
  "an XML Schema": inLesson("Check an XML Schema", "A"),
  "a grid to grow on": inLesson("The universal automaton", "C"),
  factorizations: (p) => p.select("D"),
  tokens: inLesson("The worst cases", "B"),
  "the predictor's run": inLesson("Determinism without", "E"),
  "a painted relation": inLesson("Determinization is slicing", "A"),
  "a monoid": inLesson("What words do", "C"),
  "a run on a tree": inLesson("Tree automata", "B"),
  "a wrong answer": async (p) => {
    await p.lesson("Build a DFA");
    await p.press("Check my answer");
  },
  practice: (p) => p.lesson("Minimize by hand"),
};

async function expectNoFaults(colorScheme) {
  const p = await open(undefined, { colorScheme });
  const faults = {};
  for (const [name, reach] of Object.entries(VIEWS)) {
    await reach(p);
    const found = await faultsOn(p);
    if (found.length > 0) faults[name] = found;
  }
  expect(faults).toEqual({});
}

test("axe finds nothing in any view", () => expectNoFaults("light"));
test("nor in the dark theme", LONG, () => expectNoFaults("dark"));

test("axe finds nothing in the sample course page", async () => {
  expect(await faultsOn(await open(fileAddress("course.html"), { viewport: { width: 900, height: 3600 } }))).toEqual(
    [],
  );
});

test.each([
  ["no-preference", true],
  ["reduce", false],
])("with reduced motion at %s, rectangles move: %s", async (reducedMotion, moves) => {
  const p = await open(undefined, { reducedMotion });
  await inLesson("Determinization is slicing", "B")(p);
  await p.settle();
  await p.page.locator(".drawing").evaluate((svg) => {
    window.changes = 0;
    new MutationObserver((records) => Object.assign(window, { changes: window.changes + records.length })).observe(
      svg,
      { subtree: true, attributeFilter: ["width"] },
    );
  });
  await p.press("Next step");
  await p.settle(700);
  expect((await p.page.evaluate(() => window.changes)) > 6).toBe(moves);
});
