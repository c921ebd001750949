// The way through the course: the first screen, addresses, what is remembered, and the activities.
import { expect, test } from "vitest";
import { classroom, faultsIn } from "../support/classroom.js";
import { SHARED, share } from "../support/sweep.js";

const { site, open } = classroom();
const at = (address, viewport) => open(`${site.address}index.html${address}`, viewport);
const hashOf = (p) => new URL(p.page.url()).hash;
const outcome = (p) => expect.poll(() => p.text(".outcome"));
const clickState = (p, name) =>
  p.page.locator(`.centre [data-state="${name}"] .name, .exercise [data-state="${name}"] .name`).first().click();

async function answer(p, text) {
  await p.page.getByLabel("Your answer").fill(text);
  await p.page.keyboard.press("Enter");
}

test("the first screen offers to type, to draw and to learn", async () => {
  const p = await at("");
  await p.page.locator(".welcome").getByRole("button", { name: "Draw" }).click();
  await expect.poll(() => p.states()).toEqual(["q0"]);
  await p.page.reload();
  await p.page.locator(".welcome").getByRole("button", { name: "Type" }).click();
  await expect
    .poll(() => p.page.getByLabel("Expression", { exact: true }).evaluate((field) => field.matches(":focus")))
    .toBe(true);
  await p.page.keyboard.type("ab");
  await expect.poll(() => p.text(".side")).toMatch(/3 states, 4 with the sink/);
  await p.page.reload();
  await expect.poll(() => p.page.getByLabel("Expression", { exact: true }).inputValue()).toBe("ab");
  expect([hashOf(p), p.errors]).toEqual(["", []]);
});

test("a lesson is gone through, keeps its place, ends in its practice, and is remembered", async () => {
  const p = await at("");
  await p.press("Learn");
  await p.press("Begin with lesson 1");
  await answer(p, "ab");
  await outcome(p).toContain("Not yet");
  await answer(p, "abab");
  await p.press("Go on");
  await p.press("Next step");
  await expect.poll(() => hashOf(p)).toBe("#lesson=find-the-bug&page=2&step=2");
  expect([await p.page.title(), (await p.text(".findings")).trim()]).toEqual([
    expect.stringContaining("Watch a run"),
    "",
  ]);
  const step = () => expect.poll(() => p.text(".controls .count"));
  await p.page.reload();
  await step().toMatch(/^2 /);
  await p.press("Picture");
  await p.press("Steps");
  await step().toMatch(/^2 /);
  await p.select("A");
  await p.page.goBack();
  await step().toMatch(/^2 /);
  await p.press("Last step");
  await expect.poll(() => p.text(".findings")).toContain("Refused");

  await p.select("A");
  await p.press("Text");
  await p.page.locator("ap-text textarea").fill("initial: p\nfinal: q\np a p\np b q\nq b q\nq a p");
  await p.select("D");
  await outcome(p).toContain("agree on every word");
  await p.page.reload();
  await expect.poll(() => p.text(".findings")).toContain("Yes");
  await p.press("Still to try: Say what is meant");
  await p.press("Show me");
  await p.press("Go on");
  await expect.poll(() => faultsIn(p)).toEqual([]);
  await p.press("Practise: Catch it out");
  await p.page.locator(".reply").fill("b");
  await p.press("Check");
  await expect.poll(() => p.text(".running .narration")).toMatch(/refused/i);
  await p.press("Show me");
  await p.press("Next lesson: All the runs of an NFA");
  await p.page.goBack();
  await p.page.goBack();
  await expect.poll(() => p.text(".findings")).toContain("Yes");
  await p.press("Learn");
  expect(await p.text(".way-in")).toMatch(/Go on with lesson 2\s+1 of \d+ lessons done/);
  await expect.poll(() => faultsIn(p)).toEqual([]);
  await p.page.goto(`${site.address}index.html#lesson=nonsense`);
  await expect.poll(() => p.text(".notice")).toContain("does not exist");
});

test("a state that is clicked answers a Try", async () => {
  const p = await at("#lesson=minimal-dfa");
  for (const name of ["r", "q", "s", "q"]) await clickState(p, name);
  await p.press("Check");
  await outcome(p).toContain("every word is accepted");
});

const KEEP = (count, all) => `Keep rectangle ${count} of ${all}`;
const lines = (columns, rows) => [...columns.map((x) => `Column ${x}`), ...rows.map((y) => `Row ${y}`)];

// Each row has a wrong move, what is said of it, and then the moves that meet the goal.
// biome-ignore format: one activity a row
test.each(share([
  ["blocks&page=2", "Split after a", "reads the block a.", ["Split after aa", "Split after ab", "Split after aa", "Split after aa", "Split after c"]],
  ["backwards", "I cannot tell", "just one transition", ["even", "odd", "odd", "even"]],
  ["backwards&page=2", "p", "the only way", ["I cannot tell"]],
  ["backwards&page=4", "0", "No transition", ["2", "I cannot tell"]],
  ["universal&page=2", "Row a", "hold ba,", ["Column a"]],
  ["universal&page=3", "Column a", "hold a,", ["Column ab", "Column bb"]],
  ["universal&page=7", "Row a", "hold ba,", ["Column a", "Row b"]],
  ["five-automata&page=2", "Row a", "alike", ["Row aa", "Row ε"]],
  ["five-automata&page=7", "Column b", "", ["Column c", "Row b", KEEP(1, 2), ...lines(["a", "c"], ["a"]), KEEP(2, 2)]],
  ["five-automata&page=5", "Column ε", "", [...lines(["aa", "aaa"], ["a", "b", "aaa"]), KEEP(1, 3), ...lines(["a", "b", "aaa"], ["ε"]), KEEP(2, 3), ...lines(["a", "aa", "aaa"], ["aa", "aaa"]), KEEP(3, 3)]],
  ["worst-look-ahead&page=2", "c", "▲ in 2 cannot read c", ["b", "c"]],
  ["worst-look-ahead&page=4", "a1", "cannot read", ["a2", "a3", "a4", "a5", "a6"]],
  ["merging", "No row does", "There is a row", ["Row a", "Row ε", "No row does"]],
  ["merging&page=4", "Row aa", "alike", ["Row a", "Row ε", "Row ε"]],
  ["merging&page=5", "Row a", "alike", ["Row b", "No row does", "Row ε"]],
  ["trees&page=2", "T", "No rule gives T to 0", [..."FTTTFFTTT"]],
  ["trees&page=5", "even", "No rule", ["odd", "even", "odd", "odd", "odd", "even", "odd"]],
  ["top-down", "T, T", "", ["T, F", "Take back the last move", "F, T", "T, F", "F, T"]],
  ["top-down&page=3", "Column 0", "", ["Column 1", "Row 1", KEEP(1, 2), "Column 1", "Row 0", KEEP(2, 2)]],
], 3))("the activity of %s", SHARED, async (address, wrong, said, moves) => {
  const p = await at(`#lesson=${address}`, { width: 360, height: 740 });
  const press = (name) => p.page.locator(".activity").getByRole("button", { name, exact: true }).click();
  await press(wrong);
  expect(await p.text(".doing .verdict")).toContain(said);
  for (const move of moves) {
    expect(await p.text(".outcome")).toBe("");
    await press(move);
  }
  await outcome(p).toContain("Done");
  await expect.poll(() => faultsIn(p)).toEqual([]);
  await p.page.evaluate(() => localStorage.clear());
  await p.page.reload();
  await p.press("Show me");
  await expect.poll(() => p.text(".doing .verdict")).toContain("Done");
});

const reply = async (p, text) => {
  await p.page.locator(".reply").fill(text);
  await p.page.keyboard.press("Enter");
};
const asked = (p) => expect.poll(() => p.text(".asking"));

test("the pumping game is lost on the wrong side, and won on the right one", async () => {
  const p = await at("#lesson=p-pumping", { width: 360, height: 740 });
  await p.press("Regular");
  await p.press("2");
  await p.page.locator(".cutting .cell").nth(1).click();
  await p.page.locator(".cutting .cell").nth(2).click();
  await p.press("Check");
  await asked(p).toContain("at most 2 letters. This does not count as a mistake");
  await p.page.locator(".cutting .cell").nth(1).click();
  await p.press("Check");
  await asked(p).toMatch(/You lose.*wrong side/s);
  await p.press("Play again");
  await p.press("Not regular");
  await reply(p, "a^p b^p");
  await asked(p).toContain("must be in the language");
  await reply(p, "a^p b^(p+1)");
  await asked(p).toContain("I split it");
  await p.page.reload();
  await reply(p, "3");
  await asked(p).toMatch(/You win.*no proof/s);
  await expect.poll(() => faultsIn(p)).toEqual([]);
});

test("a fooling set is lost with prefixes that are alike, and won with others", async () => {
  const p = await at("#lesson=p-fooling");
  await reply(p, "a, aa, aaa, b, ba");
  await asked(p).toMatch(/just one of\s+b\s+and\s+ba/);
  await reply(p, "b");
  await p.press("Play again");
  await reply(p, "a, aa, a^3, a^4, a^5");
  await asked(p).toContain("just one of");
  await reply(p, "b");
  await asked(p).toContain("Neither");
  for (const count of [2, 3, 4]) {
    await p.press("Show me");
    await expect.poll(() => p.page.locator(".played > li").count()).toBe(count);
  }
  await asked(p).toMatch(/You win.*at least 5 states.*no proof/s);
});

test("practice is done on the picture, and asks for the final states", async () => {
  const p = await at("#lesson=p-subsets");
  for (const name of ["p", "q"]) await clickState(p, name);
  await p.press("Check");
  await asked(p).toContain("Question 2");
  await p.page.locator('.board [data-cell="0 0"]').click();
  await p.press("Check");
  for (let number = 3; number < 9; number++) {
    await asked(p).toContain(`Question ${number}`);
    await p.press("Show me");
  }
  await asked(p).toContain("Which of its states are final?");
  expect(await p.text(".board")).not.toContain("*");
  await reply(p, "{q,p}");
  await asked(p).toContain("has no final state");
  await reply(p, "");
  await p.page.locator(".board th", { hasText: "{p,s}" }).click();
  await p.press("Check");
  await asked(p).toContain("Finished, with 1 mistake");
  expect(await p.text(".board")).toContain("*");
});

test("pieces may be wired in any way that works, and an unknown that remains is named", async () => {
  const p = await at("#lesson=p-thompson");
  await reply(p, "1 2, 1 4, 3 6");
  await asked(p).toContain("has the word b");
  await reply(p, "1→2, 1→4, 3→6, 5→6");
  await asked(p).toContain("Question 2");
  await reply(p, "0 1, 6 0, 0 7");
  await asked(p).toContain("nothing may lead into 0");
  await reply(p, "0 1, 6 1, 1 7");
  await asked(p).toContain("Question 3");
  await p.page.goto(`${site.address}index.html#lesson=p-arden`);
  while (!(await p.text(".asking label")).includes("Solve")) await p.press("Show me").then(() => p.settle(100));
  const unknown = /equation of (\S+)/.exec(await p.text(".asking label"))[1];
  await reply(p, `a*b${unknown}`);
  await asked(p).toContain("is still on the right side");
});
