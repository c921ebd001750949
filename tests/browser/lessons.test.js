import { expect, test } from "vitest";
import { lessons } from "../../web/src/gallery/lessons/index.ts";
import { usePages } from "../support/pages.js";
import { LONG, SHARED, share } from "../support/sweep.js";

const open = usePages();

// What the notes claim is held against the engine in tests/api/gallery, and layout.test.js shows every page.
test("the gallery draws a picture for each lesson, once it comes into view", LONG, async () => {
  const p = await open(undefined, { viewport: { width: 1366, height: 650 } });
  await p.press("Learn");
  const cards = await p.page.locator(".lesson-card").all();
  expect(cards).toHaveLength(lessons.filter(({ workspace }) => !workspace.exercise).length);
  await cards[0].locator("svg text").first().waitFor();
  expect(await cards.at(-1).locator("svg").count()).toBe(0);
  for (const card of cards) {
    await card.scrollIntoViewIfNeeded();
    await card.locator("svg text").first().waitFor();
  }
  expect(await p.states(".gallery")).toEqual([]);
});

test("every exercise opens with something to answer", SHARED, async () => {
  const p = await open();
  for (const { title, exercise } of share(
    lessons.map(({ workspace }) => workspace).filter((each) => each.exercise),
    6,
  )) {
    await p.lesson(title);
    await expect.poll(() => p.page.locator(".task").textContent()).toContain(exercise.prompt);
    await p.page
      .locator(exercise.type === "build" ? "ap-object" : ".asking")
      .first()
      .waitFor();
    expect(await p.text(".status.error"), title).toBe("");
  }
});

test("a relation is painted, sliced, and its rectangles light their states", async () => {
  const p = await open();
  await p.lesson("Determinization is slicing");
  const rectangles = () => p.page.locator("[data-rectangle]").count();
  await expect.poll(rectangles).toBe(3);
  const grid = await p.page.locator(".grid").boundingBox();
  await p.drag([grid.x + 12, grid.y + 12], [grid.x + grid.width * 0.4, grid.y + 12]);
  await expect.poll(rectangles).toBe(4);
  await p.page.keyboard.press("Delete");
  await expect.poll(rectangles).toBe(3);
  await p.press("Rectangles");
  await p.press("det");
  await expect.poll(() => p.text(".narration")).toContain("4 rectangles. No two share a first component");
  await p.select("E");
  await p.page.locator('[data-state="q"] .name').hover();
  await expect.poll(() => p.page.locator(".rectangle.focus").getAttribute("data-rectangle")).toBe("q");
});

test("the predictor's tape shows its window and its handle", async () => {
  const p = await open();
  await p.lesson("Determinism without determinization");
  await p.select("E");
  await p.press("Next step");
  await expect.poll(() => p.page.locator(".tape > .handle").allTextContents()).toEqual(["b", "b"]);
});

test.each([
  ["Determinize by hand", "q", "look where a leads from p", ["p, q", "{p}"]],
  ["Minimize by hand", "1 2 3 4 5", "one is final and the other is not", ["1 2 3 | 4 5", "Yes", "{1} {2, 3} {4, 5}"]],
  ["Eliminate by hand", "bb", "bab also leads from 1 to 1", ["b a* b"]],
])("%s corrects each answer at once", async (title, wrong, correction, right) => {
  const p = await open();
  await p.lesson(title);
  await p.page.locator(".reply").fill(wrong);
  await p.press("Check");
  await expect.poll(() => p.text(".asking .verdict")).toContain(correction);
  for (const answer of right) {
    if (answer === "Yes") await p.press(answer);
    else
      await p.page
        .locator(".reply")
        .fill(answer)
        .then(() => p.page.keyboard.press("Enter"));
    await expect.poll(() => p.page.locator(".reply").evaluateAll((all) => all[0]?.value ?? "")).toBe("");
    expect(await p.text(".asking .verdict")).toContain("Right");
  }
});
