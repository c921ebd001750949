import { expect, test } from "vitest";
import { rationalLessons } from "../../web/src/gallery/rational.ts";
import { researchLessons } from "../../web/src/gallery/research.ts";
import { usePages } from "../support/pages.js";

const open = usePages();

/** What must be on the page, for the objects where a lesson makes a claim. */
const CLAIMS = {
  "State elimination": { D: "Yes" },
  "Are two languages equal?": { C: "The first accepts ba" },
  "Determinism, a block at a time": {
    B: "matches two positions, 1 and 3",
    C: "leaves by b",
    E: "10 compact automata, of which 6 pass",
    F: "[aa]*(ba+[ab]b)b*",
    G: "No cycle is left",
  },
  Compaction: { B: "is substituted" },
  "Check a DTD": { A: "Write instead: ((a, b?) | b)" },
  "A reversible automaton from the universal one": {
    C: "is not reversible",
    D: "(ε+ba)b*",
    E: "Universal automaton",
    I: "the order could not matter",
  },
  "Determinism without determinization": { B: "k = 3", C: "a, ba, bb, bcb, c", D: "a[bcc]", E: "Case (b)" },
  "The worst cases": { B: "k = 6" },
  "Determinization is slicing": { B: "3 rectangles", C: "prefixes", F: "Multiplication" },
  "Algebras and ω-words": { B: "2 rectangles", C: "{0,2}", E: "Accepted", F: "1 rectangle." },
  "Tree automata": {
    B: "Accepted",
    C: "No rf-deterministic automaton",
    F: "contexts",
    G: "the fourth, f(b,b), is not",
  },
};

test.each([...rationalLessons, ...researchLessons].map(({ workspace }) => workspace))(
  "$title",
  async ({ title, items }) => {
    const p = await open();
    await p.lesson(title);
    for (const [at, { name, view }] of items.entries()) {
      if (at > 0) await p.press("Next in the lesson");
      await p.page.locator(".body :is(.state, .piece, .rule, .node, table, .report)").first().waitFor();
      if (view === "steps") await p.page.getByLabel("Step", { exact: true }).press("End");
      await expect.poll(() => p.page.locator("ap-object").textContent()).toContain(CLAIMS[title]?.[name] ?? name);
      expect(await p.text(".status.error"), name).toBe("");
    }
  },
);

test("a relation is painted, sliced, and its rectangles light their states", async () => {
  const p = await open();
  await p.lesson("Determinization is slicing");
  const rectangles = () => p.page.locator("[data-rectangle]").count();
  await expect.poll(rectangles).toBe(4);
  const grid = await p.page.locator(".grid").boundingBox();
  await p.drag([grid.x + 12, grid.y + 12], [grid.x + grid.width / 4, grid.y + 12]);
  await expect.poll(rectangles).toBe(5);
  await p.page.keyboard.press("Delete");
  await expect.poll(rectangles).toBe(4);
  await p.press("Rectangles");
  await p.press("det");
  await expect.poll(() => p.text(".narration")).toContain("5 rectangles. It is deterministic");
  await p.select("C");
  await p.page.locator('[data-state="q"] .name').hover();
  await expect.poll(() => p.page.locator(".rectangle.focus").getAttribute("data-rectangle")).toBe("q");
});

test("the predictor's tape shows its window and its handle", async () => {
  const p = await open();
  await p.lesson("Determinism without determinization");
  await p.select("E");
  await p.press("Next step");
  await expect.poll(() => p.page.locator(".tape > .handle").allTextContents()).toEqual(["b", "c", "c"]);
});

test.each([
  ["Determinize by hand", "q", "look where a leads from p", ["p, q", "{p}"]],
  ["Minimize by hand", "1 2 3 4 5", "one is final and the other is not", ["1 2 3 | 4 5", "{1} {2, 3} {4, 5}"]],
  ["Eliminate by hand", "bb", "bab also leads from 1 to 1", ["b a* b"]],
])("%s corrects each answer at once", async (title, wrong, correction, right) => {
  const p = await open();
  await p.lesson(title);
  await p.page.locator(".reply").fill(wrong);
  await p.press("Check");
  await expect.poll(() => p.text(".asking .verdict")).toContain(correction);
  for (const answer of right) {
    await p.page.locator(".reply").fill(answer);
    await p.page.keyboard.press("Enter");
    await expect.poll(() => p.page.locator(".reply").evaluateAll((all) => all[0]?.value ?? "")).toBe("");
    expect(await p.text(".asking .verdict")).toContain("Right");
  }
});
