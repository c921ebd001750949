// What a student hands in is what she meant, and there is no way round the task.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { forStudents, packSheet, writeSheet } from "../../wasm/src/homework/index.ts";
import { classroom, draw, faultsIn, field, saved, upload } from "../support/classroom.js";
import { ENDS_IN_B, exercise } from "../support/homework.js";

const { site, open } = classroom();
const plain = { require: ["plain"], alphabet: ["a", "b"] };
const sheetOf = (mode, ...exercises) => ({ id: "s", title: "Week 3", mode, exercises });
const linkTo = (sheet) => `${site.address}homework.html#sheet=${packSheet(forStudents(sheet))}`;
const handedIn = async (p, label = "Save my answers") =>
  JSON.parse(readFileSync(await saved(p, label), "utf8")).answers.map(({ answer }) => answer.source.text);

test("only an edit changes which answer counts, a typo is told, and a second tab is heard", async () => {
  const link = linkTo(
    sheetOf("hand-in", exercise("x", "(a+b)*b", plain), exercise("y", "a*", { ...plain, answerAs: "expression" })),
  );
  const p = await open(link);
  await field(p.page, "Your name").fill("Ann");
  await draw(p.page, ENDS_IN_B);
  await p.press("Type an expression");
  await p.type("(a+b)*b");
  await p.press("Draw an automaton");
  await expect.poll(() => p.text(".counting")).toContain("Your expression is the answer that counts");
  expect(await handedIn(p)).toEqual(["(a+b)*b"]);
  await p.press("Count the drawing instead");
  expect(await handedIn(p)).toEqual([ENDS_IN_B]);

  const second = await p.constructor.open(p.page.context(), link);
  await second.press("Exercise 2");
  await second.type("(a*");
  await expect.poll(() => second.text(".score")).toBe("1 of 2 answered");
  await p.press("Save my answers");
  await expect.poll(() => p.text(".handing [role=alert]")).toContain("In exercise 2, the answer cannot be read");
  await expect.poll(() => faultsIn(p)).toEqual([]);
  await second.type("a*");
  await expect.poll(() => p.text(".score")).toBe("2 of 2 answered");
  expect(await handedIn(p)).toEqual([ENDS_IN_B, "a*"]);
});

test("neither a complement nor a pasted expression solves a plain exercise", async () => {
  const p = await open(linkTo(sheetOf("practice", exercise("x", "(b+ab)*(a+ε)", plain))));
  await draw(p.page, "(b+ab)*(a+ε)");
  await expect.poll(() => p.text("ap-object")).toContain("This reads as an expression");
  expect(await p.states("ap-object")).toEqual(["q0"]);
  await p.press("Type an expression");
  await p.type("~(Σ*aaΣ*)");
  await p.press("Check my answer");
  await expect.poll(() => p.text(".verdict")).toContain("no complement");
  expect(await p.text(".score")).toBe("0 of 2 points");
});

test("a sheet is printed, and saved as LaTeX", async () => {
  const sheet = sheetOf(
    "hand-in",
    exercise("x", "(a+b)*{{w}}", {
      prompt: "Draw a DFA for $\\overline{\\Sigma^*} \\cup \\Sigma^*{{w}}$.",
      variants: [{ w: "a" }, { w: "b" }],
    }),
  );
  const p = await open(`${site.address}homework.html`);
  await upload(p, "Open a sheet", "a.sheet.json", writeSheet(sheet));
  await p.press("Take only an automaton");
  await p.press("Hand out…");
  await p.page.getByLabel("With solutions").check();
  expect(readFileSync(await saved(p, "Save as LaTeX"), "utf8")).toMatch(
    /Variant 1, Solutions.*tikzpicture.*Variant 2/s,
  );
  await p.page.context().addInitScript(() => {
    window.print = () => Object.assign(top, { printed: document.body.innerHTML });
  });
  await p.page.locator("dialog").getByRole("button", { name: "Print" }).click();
  await expect.poll(() => p.page.evaluate(() => window.printed)).toMatch(/Variant 1.*<math.*<svg.*Variant 2/s);
  await expect.poll(() => faultsIn(p)).toEqual([]);
});
