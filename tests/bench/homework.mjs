// Homework: the search for a repair, and the marking of a whole class, by the command and in the page.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileAddress, launch } from "../support/browser.js";
import { automata, engine, scratch } from "../support/command.js";
import { exercise, handIn, rowsOf, zipOf } from "../support/homework.js";
import { randomDfa, seeded, times } from "../support/inputs.js";
import { duration, fastest, SLOWDOWNS, slowedPage, table } from "./measure.mjs";

const CLASS = 500;
const below = seeded(15);

/** With so many transitions redirected at random. */
function slipped(dfa, edits) {
  const transitions = [...dfa.transitions];
  for (let edit = 0; edit < edits; edit++) {
    const at = below(transitions.length);
    transitions[at] = transitions[at].with(2, dfa.states[below(dfa.states.length)]);
  }
  return { ...dfa, transitions };
}

async function minimalDfa(states) {
  for (;;) {
    const value = randomDfa(below, states);
    if ((await engine.run("minimize", [{ value }])).stateCount === states) return value;
  }
}

/** The slowest of 20 answers that need just so many edits. */
async function slowestRepair(states, edits) {
  const found = [];
  while (found.length < 20) {
    const right = await minimalDfa(states);
    const inputs = [{ value: slipped(right, edits) }, { value: right }];
    const { first, value } = await fastest(() => engine.run("repair", inputs), 1);
    if ((value.editCount ?? edits) === edits) found.push({ first, isSpent: value.editCount === null });
  }
  const spent = found.filter(({ isSpent }) => isSpent).length;
  return duration(Math.max(...found.map(({ first }) => first))) + (spent > 0 ? `; the budget ends on ${spent}` : "");
}

/** Nearly all answers are wrong, and hardly two are the same. */
export async function writeClass(exerciseCount) {
  const solutions = [];
  for (let at = 0; at < exerciseCount; at++) solutions.push(await minimalDfa(10 - at));
  const exercises = solutions.map((value, at) =>
    exercise(`${at}`, "", { subject: { type: "value", value }, require: ["deterministic"] }),
  );
  const sheet = { format: "automata-playground/sheet", version: 1, id: "b", title: "B", mode: "hand-in", exercises };
  const drawn = (value, at) => [at, { name: "A", source: { type: "value", value: slipped(value, 1 + below(3)) } }];
  const files = times(CLASS, (n) => [`${n}/a.json`, handIn(sheet, `S ${n}`, Object.fromEntries(solutions.map(drawn)))]);
  const paths = ["b.sheet.json", "class.zip"].map((name) => join(scratch(), name));
  writeFileSync(paths[0], JSON.stringify(sheet));
  writeFileSync(paths[1], zipOf(Object.fromEntries(files)));
  return paths;
}

async function byCommand(paths) {
  const { first, value } = await fastest(() => automata(["grade", ...paths, "--by-student"]), 1);
  if (rowsOf(value.stdout).filter(({ score }) => score).length !== CLASS) throw new Error("Not all were marked.");
  return duration(first);
}

export async function inThePage(browser, [sheet, download], slowdown) {
  const page = await slowedPage(await browser.newContext(), slowdown);
  await page.goto(`${fileAddress("homework.html")}#mark`);
  await page.getByLabel("Open a sheet").setInputFiles(sheet);
  await page.locator("option", { hasText: /^B$/ }).waitFor({ state: "attached" });
  const { first } = await fastest(async () => {
    await page.getByLabel("Choose a zip or files").setInputFiles(download);
    await page.locator(".summary", { hasText: `${CLASS} students.` }).waitFor({ timeout: 300_000 });
  }, 1);
  await page.context().close();
  return duration(first);
}

export async function homework() {
  const row = table("Homework", ["Work", "Time"]);
  row("`repair`, 10 states and 3 edits, the slowest of 20", await slowestRepair(10, 3));
  row("`repair`, 20 states and 6 edits, the slowest of 20", await slowestRepair(20, 6));
  const browser = await launch();
  try {
    for (const [count, what] of [
      [1, "one DFA of 10 states"],
      [5, "five DFAs of 6 to 10 states"],
    ]) {
      const paths = await writeClass(count);
      row(`Marking ${CLASS} hand-ins of ${what}, by the command`, await byCommand(paths));
      const found = [];
      for (const slowdown of SLOWDOWNS) found.push(await inThePage(browser, paths, slowdown));
      row("The same in the page, until the table shows; and slowed four times", found.join("; "));
    }
  } finally {
    await browser.close();
  }
}
