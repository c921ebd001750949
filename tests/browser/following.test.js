// What the view does by itself: it follows what is in play, keeps states in their places, and presents.
import { expect, test } from "vitest";
import { faultsOf } from "../support/audit.js";
import { usePages } from "../support/pages.js";

const open = usePages();
const LAPTOP = { viewport: { width: 1366, height: 650 } };

test("a construction that is too large for its box is followed, at a size that can be read", async () => {
  const p = await open(undefined, LAPTOP);
  await p.type("(a+b)*a(a+b)^5");
  await p.select("B");
  const made = p.page.locator(".figures > ap-figure").last();
  for (const step of ["0", "40", "130"]) {
    await p.page.getByLabel("Step", { exact: true }).fill(step);
    await p.settle();
    const [frame, state] = [await made.boundingBox(), await made.locator(".state.focus .name").boundingBox()];
    expect([state.x - frame.x, frame.x + frame.width - state.x, state.y - frame.y].every((gap) => gap > 0)).toBe(true);
    expect(await p.page.locator("automata-playground").evaluate(faultsOf)).toEqual([]);
    expect(await made.locator(".overview").count()).toBe(1);
  }
});

test("the states that survive a keystroke keep their places", async () => {
  const p = await open();
  await p.type("(a+b)*ab");
  const places = async () => {
    await p.settle();
    return p.page.locator("ap-result .name").evaluateAll((all) => all.map((name) => name.outerHTML));
  };
  let before = await places();
  for (const letter of "bab") {
    await p.page.keyboard.press(letter);
    const after = await places();
    expect([after.slice(0, -1), after.length]).toEqual([before, before.length + 1]);
    before = after;
  }
});

test("P presents, and a clicker's keys go through the steps and on to the next page", async () => {
  const p = await open(undefined, LAPTOP);
  await p.select("B");
  const width = async () => (await p.page.locator(".figures").boundingBox()).width;
  await p.settle();
  const before = await width();
  await p.page.keyboard.press("p");
  await p.settle();
  expect([await p.page.locator(".bar").isVisible(), (await width()) > before]).toEqual([false, true]);
  expect(await p.page.locator("automata-playground").evaluate(faultsOf)).toEqual([]);
  await p.page.keyboard.press("PageDown");
  await expect.poll(() => p.text(".controls .count")).toMatch(/^2 /);
  await p.page.keyboard.press("End");
  await p.page.keyboard.press("PageDown");
  await expect.poll(() => p.text(".turning .count")).toBe("3 / 4");
  await p.page.keyboard.press("PageUp");
  await expect.poll(() => p.text(".turning .count")).toBe("2 / 4");
  await p.page.keyboard.press("Escape");
  await p.page.locator(".bar").waitFor();
});

test("the subset table grows beside the construction, and minimization lists its classes", async () => {
  const p = await open();
  await p.select("B");
  const rows = () => p.page.locator(".board tbody tr:not(.later)").count();
  await expect.poll(rows).toBe(1);
  await p.press("Last step");
  await expect.poll(rows).toBe(5);
  await p.select("C");
  await p.press("Steps");
  await p.press("Next step");
  await p.press("Next step");
  await expect.poll(() => p.text(".narration")).toContain("Round 1");
  expect([await p.text(".narration, .board"), await p.text(".colour-key")]).toEqual([
    expect.not.stringContaining("{{"),
    expect.stringContaining("one colour, one class"),
  ]);
});

test("a cell of the triangle runs its word from both states", async () => {
  const p = await open();
  await p.select("C");
  await p.apply("distinguish");
  await p.page.locator(".triangle .word", { hasText: /^bb$/ }).first().click();
  await p.press("Last step");
  await expect.poll(() => p.text(".narration")).toBe("q1 accepts bb, and q0 refuses it.");
});

test("a large tree automaton is a table with pages", async () => {
  const p = await open();
  await p.choose("New", "Tree automaton");
  const rules = Array.from({ length: 200 }, (_, at) => `f(s${at}) -> s${at + 1}`);
  await p.page.getByLabel("Text", { exact: true }).fill(`kind: tree\nfinal: s200\na -> s0\n${rules.join("\n")}`);
  await p.press("Picture");
  await expect.poll(() => p.text("ap-table .count")).toBe("1–50 of 201");
  await p.page.getByLabel("Find a name").fill("s200");
  await expect.poll(() => p.text("ap-table tbody")).toMatch(/^f\s+s199\s+s200\s+✓$/);
});
