import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { usePages } from "../support/pages.js";

const open = usePages();

test("from a typed expression to a counterexample", async () => {
  const p = await open();
  await expect.poll(() => p.states()).toHaveLength(6);
  await p.choose("File", "New workspace");
  await p.type("");
  await p.page.keyboard.type("(a+b)*abb");
  await expect.poll(() => p.text(".subtitle")).toContain("Read as (a ∪ b)*abb in the textbook notation");

  await p.apply("determinize");
  await p.press("Steps");
  await expect.poll(() => p.states()).toEqual(["{0}"]);
  const place = () => p.page.locator('[data-state="{0}"] .name').boundingBox();
  await p.settle();
  const first = await place();
  await p.press("Next step");
  await expect.poll(() => p.text(".narration")).toBe("From {0}, reading a leads to {1,3}. It is new.");
  expect(await p.states()).toEqual(["{0}", "{1,3}"]);
  await p.page.keyboard.press("End");
  await expect.poll(() => p.states()).toHaveLength(5);
  expect(await place()).toEqual(first);

  await p.apply("minimize");
  await expect.poll(() => p.states()).toEqual(["q0", "q1", "q2", "q3"]);
  await p.page.locator('[data-state="q0"] .name').hover();
  await expect.poll(() => p.page.locator(".inset .state.focus title").allTextContents()).toEqual(["{0}", "{2}"]);
  await p.apply("to-expression");
  await expect.poll(() => p.text(".answer")).toBe("(a+b)*abb");

  await p.choose("New", "Expression");
  await p.type("(a+b)*ab");
  await p.apply("equivalent");
  await p.page.getByLabel("Input 2").selectOption("D");
  await expect.poll(() => p.page.locator(".verdict").textContent()).toContain("E accepts ab, and D does not.");
  await p.page.locator(".verdict .word").click();
  await p.press("Last step");
  await expect.poll(() => p.text(".narration")).toBe("E accepts ab, and D refuses it.");
});

test("a mistake is underlined, the last picture stays, and what is derived follows the mending", async () => {
  const p = await open();
  await expect.poll(() => p.states()).toHaveLength(6);
  await p.type("ab+*c");
  await p.page.getByLabel("Notation").selectOption("textbook");
  await expect.poll(() => p.text(".status.error")).toContain("Expected a symbol");
  expect([await p.text(".backdrop u"), (await p.states()).length > 0]).toEqual(["*", true]);
  await p.type("ab+c");
  await expect.poll(() => p.text("ap-portrait")).toMatch(/c\s+ab\s+Size\s+finite\s+Minimal DFA\s+3 states/);
  await p.select("D");
  await expect.poll(() => p.text(".answer")).toBe("ab+c");
});

test("a large result is shown by its figures, and an explosion ends in a message", async () => {
  const p = await open();
  await p.type("(a+b)*a(a+b)^15");
  await p.select("C");
  await expect.poll(() => p.text(".big-figures")).toContain("65,536 states");
  await p.page.getByLabel("State number").fill("40000");
  await p.page.keyboard.press("Enter");
  await expect.poll(() => p.states()).toContain("q40000");
  await p.select("A");
  await p.type("(a+b)*a(a+b)^40");
  await p.select("C");
  await expect
    .poll(() => p.text(".status.error"), { timeout: 60_000 })
    .toContain("too large: it needs more than 3,000,000 states");
});

test("long work can be cancelled, and nothing is lost", async () => {
  const p = await open();
  await p.type("(a+b)*a(a+b)^13");
  await p.apply("universal");
  await p.press("Cancel");
  await expect.poll(() => p.text(".status")).toContain("Cancelled");
  await p.select("C");
  await expect.poll(() => p.text(".big-figures")).toContain("16,384 states");
});

test("exports hold what is on screen, and a name stays text", async () => {
  const p = await open();
  await p.choose("New", "Automaton, typed");
  await p.page
    .getByLabel("Text", { exact: true })
    .fill('initial: "<img src=x onerror=alert(1)>"\nfinal: q\n"<img src=x onerror=alert(1)>" a,b q\nq a q');
  await expect.poll(() => p.states()).toEqual(["<img src=x onerror=alert(1)>", "q"]);
  const save = async (title) => {
    await p.choose("More", "Export…");
    const [file] = await Promise.all([p.page.waitForEvent("download"), p.press(title)]);
    return readFileSync(await file.path(), "latin1");
  };
  expect(await save("SVG picture")).toMatch(/@font-face.*data-state="&#60;img/s);
  expect(await save("PNG picture")).toMatch(/^.PNG/);
  expect(await save("TikZ for LaTeX")).toContain("edge[loop above] node {$a$}");
  expect(await save("JFLAP 7")).toContain("<read>b</read>");
  await p.apply("determinize");
  await p.settle();
  const solution = await save("Worked solution as a web page");
  expect([solution.match(/<li>/g).length, solution.match(/<svg/g).length, solution.includes("<img")]).toEqual([
    4,
    9,
    false,
  ]);
  expect(solution).toMatch(/<h2>Given<\/h2><p>E = automaton<\/p>\s*<div><svg.*<h2>Steps.*<table>/s);
  expect(await p.page.locator("img").count()).toBe(0);
});

test("a new object takes the focus, but not from a menu that was opened before it was drawn", async () => {
  const p = await open();
  await p.choose("New", "Expression");
  await p.page.locator("ap-object input:focus").waitFor();
  await p.page.locator(".objects .menu").evaluate((menu) => {
    [...menu.querySelectorAll("button")].find(({ textContent }) => textContent === "Tree automaton").click();
    menu.querySelector("summary").focus();
    menu.querySelector("summary").click();
  });
  await p.page.locator("ap-object textarea").waitFor();
  await p.settle();
  expect(await p.page.locator(".objects .menu[open]").count()).toBe(1);
});

test("the keys, the search and a second input do what a newcomer expects", async () => {
  const p = await open();
  await p.select("B");
  await p.press("Steps");
  await expect.poll(() => p.text(".controls .count")).toBe("1 / 11");
  await p.page.keyboard.press("ArrowRight");
  await expect.poll(() => p.text(".controls .count")).toBe("2 / 11");

  await p.press("Apply…");
  await p.page.getByLabel("Search the operations").fill("nfa to dfa");
  expect(await p.page.locator("[data-op]").first().getAttribute("data-op")).toBe("determinize");
  await p.press("Close");

  for (const starter of ["Tree automaton", "Tree automaton", "Algebra"]) await p.choose("New", starter);
  await p.select("E");
  await p.apply("equivalent");
  await expect.poll(() => p.text(".verdict")).toContain("exactly the same trees");
  expect(await p.page.getByLabel("Input 2").inputValue()).toBe("F");
});
