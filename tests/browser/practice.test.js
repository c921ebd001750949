// Methods by hand, in an embedded exercise.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { generated } from "../../wasm/src/homework/index.ts";
import { METHOD_TYPES } from "../../wasm/src/workspace/practice-types.ts";
import { serveSite } from "../support/browser.js";
import { root } from "../support/command.js";
import { usePages } from "../support/pages.js";
import { LONG } from "../support/sweep.js";

const open = usePages();
const NFA = "initial: p\nfinal: r\np a,b p\np a q\nq b r";
const DFA = "initial: 1\nfinal: 4\n1 a 2\n1 b 3\n2 a 4\n2 b 1\n3 a 4\n3 b 1\n4 a,b 4";
const CYCLE = "initial: q1\nfinal: q3\nq1 a q2\nq2 b q2\nq2 a q3\nq3 b q1";

/** The page keeps the last progress and result that the exercise emits. */
async function practise(type, subject) {
  const element = `<automata-playground exercise="subsets">${NFA}</automata-playground>`;
  const site = await serveSite({
    "host.html": `<!doctype html><link rel="icon" href="icon.svg"><script src="automata-playground.js"></script>${element}`,
  });
  onTestFinished(site.close);
  const p = await open(`${site.address}host.html`);
  await p.page.locator(".reply").waitFor();
  const set = async (properties) => {
    await p.page.locator("ap-practice").evaluate((practice, given) => void Object.assign(practice, given), properties);
    await p.settle(150);
  };
  await p.page.locator("ap-practice").evaluate((practice) => {
    for (const name of ["answer", "result"])
      practice.addEventListener(name, (event) => {
        event.stopPropagation();
        window[name] = event.detail;
        window.heard = (window.heard ?? 0) + 1;
      });
  });
  await set({ type, subject: typeof subject === "string" ? { text: subject } : subject });
  const heard = () => p.page.evaluate(() => window.heard);
  /** Does something, and returns what the exercise says to it. */
  const after = async (action) => {
    const before = await heard();
    await action();
    await expect.poll(heard, { interval: 10 }).not.toBe(before);
    return (await p.text(".asking .verdict")).replace(/\s+/g, " ");
  };
  const answer = (text) =>
    after(async () => {
      if (["Yes", "No"].includes(text)) return p.press(text);
      await p.page.locator(".reply").fill(text);
      await p.page.keyboard.press("Enter");
    });
  const asked = async () => (await p.text(".asking label")).replace(/\s+/g, " ");
  return Object.assign(p, { set, after, answer, asked, last: (name) => p.page.evaluate((key) => window[key], name) });
}

test("in each method, every answer that is shown is right when it is typed", LONG, async () => {
  const p = await practise("subsets", NFA);
  for (const type of METHOD_TYPES) {
    await p.set({ type, subject: generated(type, 3, 1) });
    await expect.poll(p.asked).toContain("Question 1");
    const solutions = [];
    do {
      await p.after(() => p.press("Show me"));
      solutions.push(await p.page.locator(".asking .verdict .math").textContent());
    } while (!(await p.last("result")).finished);
    await p.press("Start again");
    for (const solution of solutions) expect(await p.answer(solution), `${type}: ${solution}`).toMatch(/^Right/);
    expect(await p.last("result")).toMatchObject({ finished: true, mistakes: 0, revealed: 0 });
  }
});

test("in the table, any pair that can be marked is right, and no other", async () => {
  const p = await practise("table", DFA);
  expect(await p.answer("2 3 a")).toContain("takes both to 4");
  expect(await p.answer("1 3 b")).toContain("which are not marked");
  expect(await p.answer("1 4 a")).toContain("marked already");
  expect(await p.answer("3, 1 by a")).toContain("1 and 3 differ");
  expect(await p.answer("∅")).toContain("can still be marked");
  // The recorded step marks this pair by a. The student's own first mark allows b.
  expect(await p.answer("(1, 2): b")).toContain("1 and 2 differ");
  expect(await p.answer("none")).toMatch(/^Right/);
  expect(await p.answer("1 2 3")).toContain("they differ");
  expect(await p.answer("{2,3}")).toMatch(/^Right/);
  expect(await p.last("result")).toMatchObject({ finished: true, mistakes: 5 });
});

test("Arden's equations are solved in the student's order, however they are written", async () => {
  const p = await practise("arden", CYCLE);
  await p.page.locator(".reply").fill("aX7");
  await p.page.keyboard.press("Enter");
  await expect.poll(() => p.text(".asking .verdict")).toContain("no unknown X7");
  expect(await p.last("answer")).toBeUndefined();
  expect(await p.answer("X1 = a X_2")).toMatch(/^Right/);
  expect(await p.answer("bX1")).toContain("lacks the term ε");
  expect(await p.answer("\\e + bX1")).toMatch(/^Right/);
  expect(await p.answer("aX3+bX2")).toMatch(/^Right/);
  await p.page.locator(".order").getByRole("button", { name: "q2" }).click();
  await expect.poll(p.asked).toContain("Solve the equation");
  expect(await p.answer("aX3 + bb*aX3")).toMatch(/^Right/);
});

test("the targets of a letter may be closed under ε, or not", async () => {
  for (const targets of ["q", "q r"]) {
    const p = await practise("epsilon", "initial: s\nfinal: r\ns ε p\np a q\nq ε r");
    const closures = { s: "s p", p: "p", q: "q, r", r: "{r}" };
    for (const _ of Object.keys(closures)) await p.answer(closures[/of (\w)/.exec(await p.asked())[1]]);
    expect(await p.answer("r")).toContain("A state is missing");
    await p.answer("q r");
    expect(await p.answer("p q")).toContain("does not lead to p");
    expect(await p.answer(targets)).toMatch(/^Right/);
  }
});

test("subsets are followed in any order, and the table shows no answer before its time", async () => {
  const p = await practise("subsets", NFA);
  expect(await p.text(".board")).not.toContain("q");
  await p.answer("p q");
  await p.page
    .locator(".other-move")
    .selectOption({ label: "From {p,q}, which set of states does the letter b lead to?" });
  expect(await p.answer("p, r")).toMatch(/^Right/);
  const rows = await p.page.locator(".board tbody tr").allTextContents();
  expect(rows.map((row) => row.trim())).toEqual(["→ {p}{p,q}", "{p,q}{p,r}", "{p,r}"]);
});

test("stored progress is resumed, but not on another subject, nor when it is damaged", async () => {
  const saved = JSON.parse(readFileSync(join(root, "tests/stored/practice-1.json"), "utf8"));
  const p = await practise("arden", CYCLE);
  await p.set({ saved });
  expect(await p.asked()).toContain("5 of");
  await p.set({ subject: { text: DFA } });
  expect(await p.asked()).toContain("1 of");
  await p.set({ subject: { text: CYCLE }, saved: { ...saved, task: { ...saved.task, done: "all" } } });
  expect(await p.asked()).toContain("1 of");
});

test("another instance leaves the set one as it was, and reports no result", async () => {
  const p = await practise("derivatives", { expression: "(a+b)*ab" });
  expect(await p.answer("b")).toContain("so its derivative has ab");
  expect(await p.answer("(ε+(a+b)*a)b")).toMatch(/^Right/);
  const [asked, result] = [await p.asked(), await p.last("result")];
  await p.choose("Another one", "Hard");
  await expect.poll(p.asked).toContain("1 of 10");
  await p.after(() => p.press("Show me"));
  expect((await p.last("answer")).extra).toMatchObject({ level: 3, attempt: { revealed: 1 } });
  expect(await p.last("result")).toEqual(result);
  await p.press("Back to the exercise");
  await expect.poll(p.asked).toBe(asked);
});
