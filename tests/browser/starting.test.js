// What is loaded, and when: the site in its parts, and the one file in its place.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../support/command.js";
import { built, hosting, MINIMIZE, SCRIPT, serve } from "../support/hosting.js";
import { usePages } from "../support/pages.js";

const open = usePages();
const host = hosting(open);

const parts = readdirSync(join(root, "dist/parts")).map((name) => `parts/${name}`);
const partLike = (pattern) => parts.find((name) => pattern.test(name));
const fetched = (p) =>
  p.page.evaluate(() =>
    performance
      .getEntriesByType("resource")
      .map(({ name }) => name)
      .join(),
  );
const defined = (p) =>
  p.page.evaluate(() => ["ap-workbench", "ap-building", "ap-marker"].filter((name) => customElements.get(name)));
/** Too large to be placed without Graphviz. */
const LARGE = "(abc+bca+cab)*(abcabc)*(a+bb+ccc)*cbacbacba(ab+ba)*(a+b+c)(cc)*abab";

test("a figure evaluates neither the workbench, exercises nor homework, and starts Graphviz only if it needs it", async () => {
  const p = await host(SCRIPT + MINIMIZE);
  await expect.poll(() => p.states("automata-playground")).toHaveLength(4);
  expect([await defined(p), p.page.workers().length]).toEqual([[], 2]);
  const element = p.page.locator("automata-playground");
  await element.evaluate((each, expression) => Object.assign(each, { expression, operation: "glushkov" }) && 0, LARGE);
  await expect.poll(() => p.states("automata-playground")).toHaveLength(44);
  await element.evaluate((each) => each.setAttribute("size", "full"));
  await p.button("Learn").waitFor();
  expect([await defined(p), p.page.workers().length]).toEqual([["ap-workbench"], 3]);
});

test("the site fetches a part when it is used, and has them all offline after one visit", async () => {
  const site = await serve();
  const p = await open(site.address);
  await expect.poll(() => p.states()).toHaveLength(6);
  expect(await fetched(p)).not.toMatch(/automata-playground\.js|exercise|teacher|graphviz/);
  await p.page.evaluate(() => navigator.serviceWorker.ready);
  await expect.poll(() => p.page.evaluate(() => !!navigator.serviceWorker.controller)).toBe(true);
  site.close();
  await p.page.reload();
  await p.type(LARGE);
  await expect.poll(() => p.states()).toHaveLength(44);
  const [file] = await Promise.all([p.page.waitForEvent("download"), p.choose("File", "Download for offline use")]);
  expect(readFileSync(await file.path()).length).toBeGreaterThan(built("automata-playground.js").length);
  await p.lesson("Build a DFA");
  await p.button("Check my answer").waitFor();
  await p.page.goto(`${site.address}homework.html#problems`);
  await p.page.locator("ap-sheet").waitFor();
});

test("the site is not fetched for use offline until the page has started", async () => {
  let send;
  const site = await serve({ [partLike(/\.wasm$/)]: new Promise((resolve) => (send = resolve)) });
  const p = await open(site.address);
  await p.page.waitForTimeout(2500);
  expect(await p.page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length)).toBe(0);
  send();
  await expect.poll(() => p.states()).toHaveLength(6);
  await p.page.evaluate(() => navigator.serviceWorker.ready);
});

test.each([
  ["the engine is missing", { [partLike(/\.wasm$/)]: null }, {}],
  ["a part is missing", { [partLike(/shell/)]: null }, {}],
  [
    "the policy is the element's",
    {},
    { "content-security-policy": "script-src 'self' 'wasm-unsafe-eval'; worker-src blob:" },
  ],
])("where %s, the site runs from the one file", async (_, files, headers) => {
  const p = await open((await serve(files, headers)).address);
  await expect.poll(() => p.states()).toHaveLength(6);
  expect(await fetched(p)).toContain("automata-playground.js");
  p.errors.length = 0;
});

test("a part that cannot be fetched later is named, and the work stays", async () => {
  const site = await serve({ [partLike(/export-menu/)]: null });
  const p = await open(site.address);
  await p.type("abba");
  await p.settle();
  await p.choose("File", "Export A…");
  await expect.poll(() => p.text("dialog")).toContain("could not be fetched");
  await p.page.reload();
  await expect.poll(() => p.states()).toHaveLength(5);
  p.errors.length = 0;
});
