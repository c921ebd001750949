// Homework problems, step by step: all of each is in view, large enough, and still.
import { describe, expect, test } from "vitest";
import { usePages } from "../support/pages.js";
import { CLASSICS, METHODS, problem, seeded } from "../support/problems.js";
import { SCREENS, walked } from "../support/stage.js";
import { LONG, SHARED, share } from "../support/sweep.js";

const open = usePages();
const LAPTOP = { viewport: SCREENS.laptop.viewport };

describe.each(Object.entries(SCREENS))("on a %s", (_, screen) => {
  const seed = 1 + Object.values(SCREENS).indexOf(screen);

  async function expectWhole(problems) {
    const p = await open(undefined, { viewport: screen.viewport });
    const faults = [];
    for (const [name, workspace] of share(problems, 4, seed)) {
      const found = await walked(p, workspace, screen);
      const small =
        found.smallest < screen.least || !Number.isFinite(found.smallest) ? [`text of ${found.smallest} px`] : [];
      faults.push(...[...small, ...found.faults].map((fault) => `${name}: ${fault}`));
    }
    expect(faults).toEqual([]);
  }

  test("the problems that every course sets", SHARED, () => expectWhole(Object.entries(CLASSICS)));

  test("a seeded problem for each method", SHARED, async () =>
    expectWhole(await Promise.all(Object.keys(METHODS).map(async (name) => [name, await seeded(name, seed)]))),
  );
});

async function at(workspace, step) {
  const p = await open(undefined, LAPTOP);
  await walked(p, workspace, SCREENS.laptop);
  await p.page.locator("ap-stepper").evaluate((stepper, to) => stepper.go(to), step);
  await p.settle();
  return p;
}

test("the walk notices what does not fit", LONG, async () => {
  const large = problem([{ type: "expression", text: "(a+b)*a(a+b)^4" }], ["determinize"]);
  const { faults } = await walked(await open(undefined, LAPTOP), large, SCREENS.laptop);
  expect(faults.join()).toContain("a picture is cut off");
  expect(faults.join()).not.toContain("under its controls");
});

test("the box of Thompson's piece lights up with its subexpression", async () => {
  const p = await at(CLASSICS["Thompson's automaton"], 3);
  expect(await p.page.locator(".nest.lit > title").allTextContents()).toEqual(["(a+b)*"]);
  expect(await p.page.locator(".nest").count()).toBe(4);
});

test("a product is a grid, whose headings light up with the pair that is reached", async () => {
  const p = await at(CLASSICS["two counters"], 14);
  expect(await p.page.locator(".heading.lit").allTextContents()).toEqual(["p2", "q2"]);
});

test("subsets have short names, with the board as their key; without a board, the picture has it", async () => {
  const p = await at(CLASSICS["its subsets"], 1);
  const names = () => p.page.locator(".figures > ap-figure:last-child .name").allTextContents();
  expect([await names(), await p.page.locator("text.key").count()]).toEqual([["A", "B"], 0]);
  expect(await p.text(".board")).toContain("B = {1,2,3,4,6,7,8,9,10}");
  await p.press("Picture");
  await expect.poll(() => p.page.locator("text.key").allTextContents()).toContain("A = {0,1,2,4,7,8}");
});

test("pumping has its parts on the tape, and the tree of runs its letters", async () => {
  const language = [{ type: "expression", text: "(a+b)*ab" }];
  const pumped = await at(problem(language, ["pump", { word: "aaab", power: 2 }]), 5);
  expect(await pumped.page.locator(".tape").getAttribute("aria-label")).toBe("u = a, then 2 times v = a, then w = ab");
  const run = await at(problem(language, ["accepts", { word: "bab" }]), 1);
  expect(await run.page.locator(".figures > ap-figure:has(.node) .label").allTextContents()).toEqual([..."bab"]);
});

test.each([SCREENS.laptop, SCREENS.phone])(
  "a half-typed expression moves nothing, and blanks nothing",
  async ({ viewport }) => {
    const p = await open(undefined, { viewport });
    await p.type("(a+b)*abb");
    const seen = async () => {
      await p.settle();
      return [await p.page.locator(".figures").boundingBox(), await p.text("ap-portrait")];
    };
    await expect.poll(() => p.text("ap-portrait")).toContain("states");
    const before = await seen();
    await p.page.keyboard.press("(");
    await p.page.locator(".status.error").waitFor();
    expect(await seen()).toEqual(before);
  },
);

test("a drawn automaton is eliminated where it was drawn", async () => {
  const workspace = structuredClone(CLASSICS["multiples of five"]);
  const positions = [
    [0, 0],
    [150, -50],
    [300, -20],
    [290, 90],
    [140, 70],
  ].map((place, q) => [`q${q}`, place]);
  workspace.items[0].positions = positions;
  const p = await at(workspace, 1);
  const places = await p.page
    .locator(".figures > ap-figure")
    .first()
    .evaluate(({ scene }) => scene.nodes.map(({ name, at }) => [name, at]));
  expect(places).toEqual(expect.arrayContaining([...positions, ["i", [expect.toSatisfy((x) => x < 0), 0]]]));
});

test("what is made from subsets speaks of them as the picture does, and takes their short names", async () => {
  const made = (...last) => problem([{ type: "expression", text: "(a+b)*abb" }], ["thompson"], ["determinize"], last);
  const eliminating = await at(made("to-expression", { order: "C, B" }), 1);
  expect(await eliminating.text(".narration")).toMatch(/^Eliminate C,/);
  const counting = await at(made("count-words", { length: 4 }), 4);
  expect(await counting.text(".board")).toMatch(/^[^{]+A\s+1\s+B \+ C\s+1 \+ 1 = 2[^{]+$/);
});

test("where before and after do not both fit, one picture has the state that goes and the new edges", async () => {
  const p = await open(undefined, { viewport: SCREENS.phone.viewport });
  await walked(p, await seeded("sparse elimination", 3), SCREENS.phone);
  await p.page
    .locator("ap-stepper")
    .evaluate((stepper) => stepper.go(stepper.result.steps.findIndex(({ joint }) => joint)));
  await p.settle();
  const shown = p.page.locator(".figures > ap-figure:not([hidden])");
  const count = (selector) => shown.locator(selector).count();
  expect([await shown.count(), await count(".state.fault"), (await count(".edge.focus")) > 0]).toEqual([1, 1, true]);
});

test("closures are taken in natural order, and no arrow ends at a state that is not drawn yet", async () => {
  const text = "initial: q1\nfinal: q4\nq1 0 q1\nq1 1 q2\nq2 0,ε q3\nq3 1 q4\n";
  const p = await at(problem([{ type: "text", text }], ["remove-epsilon"]), 1);
  expect([await p.text(".narration"), (await p.states()).sort()]).toEqual([
    expect.stringContaining("of q2"),
    ["q1", "q2", "q3", "q4"],
  ]);
});
