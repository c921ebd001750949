import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { fileAddress } from "../support/browser.js";
import { root, scratch } from "../support/command.js";
import { built, hosting, MINIMIZE, SCRIPT } from "../support/hosting.js";
import { usePages } from "../support/pages.js";

const open = usePages();
const host = hosting(open);

test("the two-line embed draws from a file, with no network and no other file", async () => {
  const folder = scratch();
  copyFileSync(join(root, "dist/automata-playground.js"), join(folder, "automata-playground.js"));
  writeFileSync(join(folder, "page.html"), `${SCRIPT}\n${MINIMIZE}`);
  const p = await open(pathToFileURL(join(folder, "page.html")).href, { offline: true });
  await expect.poll(() => p.states("automata-playground")).toEqual(["q0", "q1", "q2", "q3"]);
  expect(gzipSync(built("automata-playground.js"), { level: 9 }).length).toBeLessThanOrEqual(2_000_000);
});

test("the single file is the whole playground", async () => {
  const folder = scratch();
  copyFileSync(join(root, "dist/automata-playground.html"), join(folder, "alone.html"));
  const p = await open(pathToFileURL(join(folder, "alone.html")).href, { offline: true });
  await p.select("D");
  await expect.poll(() => p.text(".answer")).toBe("(a+b)*abb");
});

test("under a strict policy and hostile styles, it draws and leaves the host alone", async () => {
  const headers = {
    "content-security-policy":
      "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; worker-src blob:; style-src 'self'; img-src 'self'",
  };
  const files = {
    "host.css":
      "* { font: 50px cursive; color: red; text-transform: uppercase; letter-spacing: 9px } html { font-size: 3px } svg, button { display: none } body { height: 4000px }",
  };
  const p = await host(
    `<link rel="stylesheet" href="host.css">${SCRIPT}<automata-playground size="steps" expression="(aa)*b" operation="bw-test"></automata-playground>`,
    { files, headers },
  );
  await p.press("Next step");
  await expect.poll(() => p.text(".narration")).toContain("In the orbit");
  expect(
    await p.page
      .locator(".narration p")
      .evaluate((each) => ["fontSize", "color", "letterSpacing"].map((name) => getComputedStyle(each)[name])),
  ).toEqual(["17px", "rgb(29, 33, 41)", "normal"]);
  await p.page.locator(".drawing").first().hover();
  await p.page.mouse.wheel(0, 200);
  await expect.poll(() => p.page.evaluate(() => scrollY)).toBeGreaterThan(100);
  await p.page.evaluate(() => document.activeElement.blur());
  await p.page.mouse.click(5, 850);
  await p.page.keyboard.press("ArrowRight");
  expect([await p.text(".controls .count"), await p.page.evaluate(() => [location.hash, localStorage.length])]).toEqual(
    ["2 / 10", ["", 0]],
  );
});

test("twenty share one engine, and start as they come into view", async () => {
  const p = await host(`${SCRIPT}${`${MINIMIZE}<p style="height: 300px"></p>`.repeat(20)}`);
  await expect.poll(() => p.states("automata-playground:first-of-type")).toHaveLength(4);
  expect(await p.states("automata-playground:last-of-type")).toEqual([]);
  await p.page.locator("automata-playground").last().scrollIntoViewIfNeeded();
  await expect.poll(() => p.states("automata-playground:last-of-type")).toHaveLength(4);
  expect(p.page.workers()).toHaveLength(2);
});

test("content by src and by property, with events and errors", async () => {
  const listen =
    "<script>events = []; for (const name of ['change', 'error']) addEventListener('automata-' + name, (event) => events.push([event.target.id, event.detail]))</script>";
  const p = await host(
    `${SCRIPT}${listen}<automata-playground id="file" src="a.jff"></automata-playground><automata-playground id="bad" expression="a("></automata-playground>`,
    {
      files: { "a.jff": readFileSync(join(root, "tests/samples/version7.jff")) },
    },
  );
  await expect.poll(() => p.states("#file")).toEqual(["start", "middle", "end"]);
  await p.page.evaluate(() =>
    Object.assign(document.querySelector("#file"), {
      value: { kind: "word", states: ["p", "q"], initial: ["p"] },
      operation: "complete",
    }),
  );
  await expect.poll(() => p.states("#file")).toEqual(["p", "q"]);
  const events = Object.fromEntries(await p.page.evaluate(() => events));
  expect([events.file.result.stateCount, events.bad.code]).toEqual([2, "syntax"]);
});

test("the sample course page: a wrong answer is run, and a right one reaches the host", async () => {
  const p = await open(fileAddress("course.html"));
  await expect.poll(() => p.states("#figure")).toEqual(["p", "r", "q"]);
  const build = p.page.locator("#build");
  await build.scrollIntoViewIfNeeded();
  await build.getByRole("button", { name: "Type an expression" }).click();
  await build.getByLabel("Expression", { exact: true }).fill("a*b");
  await p.press("Check my answer");
  await expect.poll(() => p.text("#build .asking")).toMatch(/bb\s+should be accepted, but is refused/);
  await p.press("Give me a hint");
  await build.getByRole("button", { name: "Last step" }).click();
  await expect.poll(() => p.text("#build .narration")).toContain("The run is stuck");
  await build.getByLabel("Expression", { exact: true }).fill("(a*b)(a*b)*");
  await p.press("Check my answer");
  await expect.poll(() => p.text("#score")).toBe("You have finished 1 of 2 exercises.");
});
