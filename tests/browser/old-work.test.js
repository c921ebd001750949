// Work that an earlier release stored, and read otherwise. It opens with its meaning, or with a notice that offers it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { afterAll, beforeAll, expect, test } from "vitest";
import { serveSite } from "../support/browser.js";
import { root } from "../support/command.js";
import { usePages } from "../support/pages.js";

const open = usePages();
const files = {};
let site;
beforeAll(async () => {
  site = await serveSite(files);
});
afterAll(() => site.close());

/** The first release read + as "one or more" here, and later ones read the first as union. */
const DOUBTFUL = "(b*a+b)*b+";
const FIRST = "(b*aa*b)*bb*";
const TODAY = "(b*a∪b)*bb*";

const stored = (name) => readFileSync(join(root, "tests/stored", name), "utf8");
const unpacked = (link) => JSON.parse(inflateRawSync(Buffer.from(link.replace(/.*w=2\./, ""), "base64url")));
function oldLink(items, more) {
  const whole = {
    format: "automata-playground/workspace",
    version: 1,
    title: "Old",
    items,
    selected: items.at(-1).name,
    ...more,
  };
  return `${site.address}#w=1.${deflateRawSync(JSON.stringify(whole)).toString("base64url")}`;
}
const typed = (text) => ({ name: "A", source: { type: "expression", text } });
const minimal = { name: "B", source: { type: "derived", op: "minimize", inputs: ["A"] } };

function embed(markup) {
  files["page.html"] = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
    <script src="automata-playground.js"></script>${markup}`;
  return open(`${site.address}page.html`);
}

async function verdictOn(p, expression) {
  await p.type(expression);
  await p.press("Check my answer");
  await expect.poll(() => p.text(".asking .verdict")).not.toBe("");
  return p.text(".asking .verdict");
}

test("a link that opens on a result offers the old reading of its input, and keeps offering it once saved", async () => {
  const p = await open(oldLink([typed(DOUBTFUL), minimal]));
  await expect.poll(() => p.text("ap-offers")).toContain("In A:");
  await expect.poll(p.states).toHaveLength(2);
  await p.choose("File", "Rename workspace");
  await p.page.getByLabel("Name", { exact: true }).fill("Kept");
  await p.press("Rename");
  await expect.poll(() => p.page.evaluate(() => Object.values(localStorage).join())).toContain('"reading"');
  await p.page.reload();
  await p.press("Read it the other way");
  await expect.poll(async () => (await p.states()).length).toBeGreaterThan(2);
  expect(await p.text("ap-offers")).toBe("");
  await p.select("A");
  await expect.poll(() => p.text(".subtitle")).toContain("in the programmer notation");
});

test("a text's other reading is offered, shown as chosen, and can be taken back", async () => {
  const p = await open(oldLink([{ name: "A", source: { type: "text", text: "initial: p\nfinal: q\np lambda q" } }]));
  await p.press("Read it the other way");
  await expect.poll(() => p.text(".chip")).toBe("labels: literal");
  await expect.poll(() => p.page.locator("ap-editor svg").first().textContent()).toContain("lambda");
  await p.press("Forget labels");
  await expect.poll(() => p.text(".status.warning")).toContain("the empty word");
});

test.each(["", 'operation="minimize"', 'size="steps" operation="determinize"'])(
  "an embed offers it: %s",
  async (more) => {
    const p = await embed(`<automata-playground expression="${DOUBTFUL}" ${more}></automata-playground>`);
    const count = () =>
      p.page.evaluate(() => JSON.stringify(document.querySelector("automata-playground").result?.automaton));
    await expect.poll(count).toBeDefined();
    const before = await count();
    await expect.poll(() => p.button("Read it the other way").count()).toBe(1);
    await p.press("Read it the other way");
    await expect.poll(count).not.toBe(before);
    expect(await p.text(".status.warning")).toBe("");
  },
);

test("embed code carries its reading, and an attribute can settle a doubt", async () => {
  const p = await open(site.address);
  await p.type(DOUBTFUL);
  const [code] = await p.shared("Copy embed code");
  const settled = `<automata-playground reading='{"labels": "literal"}'>initial: p\nfinal: q\np 0-9 q</automata-playground>`;
  const page = await embed(code.replace(/<script.*<\/script>/, "") + settled);
  await expect.poll(() => page.page.locator("ap-figure [data-state]").count()).toBeGreaterThan(6);
  await page.settle();
  expect(await page.text(".status.warning")).toBe("");
});

test("in an old exercise either reading counts, after saving too", async () => {
  const exercise = { type: "build", subject: "A", prompt: "Give an expression." };
  const p = await open(oldLink([typed(DOUBTFUL)], { exercise }));
  expect(await verdictOn(p, "b")).toContain("should be accepted");
  expect(await verdictOn(p, TODAY)).toContain("Correct");
  await p.settle();
  await p.page.reload();
  expect(await verdictOn(p, FIRST)).toContain("Correct");
});

test.each([
  ["Yes, accept it", TODAY, FIRST],
  ["No, refuse it", FIRST, TODAY],
])("a teacher is asked what a doubtful solution means: %s", async (reply, right, wrong) => {
  const p = await open(site.address);
  await p.type(DOUBTFUL);
  await p.choose("Share", "Make an exercise");
  await p.page.getByLabel("What the student reads").fill("Give an expression.");
  await expect.poll(() => p.text(".reading-question")).toContain("be accepted?");
  expect(await p.page.locator(".copyable").count()).toBe(0);
  await p.press(reply);
  const link = await p.page.getByLabel("Link to the exercise").inputValue();
  expect(unpacked(link).items[0].source.reading).toMatchObject({ strict: expect.any(String) });
  const student = await open(link);
  expect(await verdictOn(student, right)).toContain("Correct");
  expect(await verdictOn(student, wrong)).not.toContain("Correct");
});

test("a sheet does not go out while its solution is in doubt", async () => {
  const p = await open(`${site.address}homework.html`);
  await p.page.getByLabel("Task").first().fill("Give an expression.");
  await p.page.getByLabel("Solution", { exact: true }).fill("1(e+0)");
  await p.press("Hand out…");
  await expect.poll(() => p.text("[role=alert]")).toContain("Exercise 1 can be read in two ways");
  await expect.poll(() => p.text(".reading-question")).toContain("Should 1 be accepted?");
  await p.press("Yes, accept it");
  await expect.poll(() => p.text(".examples summary")).toContain("1, 10, and no more");
  await p.press("Hand out…");
  await p.page.getByLabel("Link for students").waitFor();
});

test("the student's editor reads over the exercise's alphabet, and keeps the reading with the answer", async () => {
  const p = await embed(
    '<automata-playground exercise="build" expression="(a+b)*aa(a+b)*" prompt="Give an expression."></automata-playground>',
  );
  await p.type("Σ*aaΣ*");
  await expect.poll(() => p.text(".subtitle")).toContain("(a ∪ b)*aa(a ∪ b)*");
  expect(await p.text(".status.warning")).toBe("");
  await expect.poll(() => p.page.evaluate(() => Object.values(localStorage).join())).toContain('"strict":"mixed"');

  await p.page.getByText("Draw an automaton").click();
  await p.page.locator("ap-editor [data-state]").click();
  for (const key of ["t", "Enter"]) await p.page.keyboard.press(key);
  await p.page.locator(".prompt input").fill("[^a]");
  await p.page.keyboard.press("Enter");
  await expect.poll(() => p.page.evaluate(() => Object.values(localStorage).join())).toContain('[["q0","b","q0"]]');
});

test("version 2 opens whole from a link and the browser's storage", async () => {
  const fromLink = await open(`${site.address}#w=${stored("link-2.txt").trim()}`);
  const fromStorage = await open(site.address, { before: `Object.assign(localStorage, ${stored("storage-2.json")})` });
  for (const p of [fromLink, fromStorage]) {
    await expect.poll(() => p.text(".verdict")).toContain("Yes");
    const [file] = await Promise.all([p.page.waitForEvent("download"), p.choose("File", "Save as a file")]);
    expect(JSON.parse(readFileSync(await file.path(), "utf8"))).toEqual(
      JSON.parse(stored("workspace-2.automata.json")),
    );
  }
});
