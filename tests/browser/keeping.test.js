// The files in tests/stored are what earlier releases wrote. They never change, and must always open.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { deflateRawSync } from "node:zlib";
import { afterAll, beforeAll, expect, test } from "vitest";
import { serveSite } from "../support/browser.js";
import { automata, engine, root } from "../support/command.js";
import { usePages } from "../support/pages.js";

const open = usePages();
const stored = (name) => readFileSync(join(root, "tests/stored", name), "utf8");
const link = (text) => `1.${deflateRawSync(text).toString("base64url")}`;
const saved = (p) => p.page.evaluate(() => ({ ...localStorage }));
const typed = (p) => p.page.getByLabel("Expression", { exact: true }).inputValue();

let site;
beforeAll(async () => {
  site = await serveSite();
});
afterAll(() => site.close());

async function pick(p, name, text) {
  const [picker] = await Promise.all([p.page.waitForEvent("filechooser"), p.choose("File", "Open or import")]);
  await picker.setFiles({ name, mimeType: "application/json", buffer: Buffer.from(text) });
}

async function expectWhole(p) {
  await expect.poll(() => p.text(".verdict")).toContain("Yes");
  const [file] = await Promise.all([p.page.waitForEvent("download"), p.choose("File", "Save as a file")]);
  const bare = (key, value) => (key === "reading" ? undefined : value);
  const whole = { ...JSON.parse(stored("workspace-1.automata.json")), version: 2 };
  expect(JSON.parse(readFileSync(await file.path(), "utf8"), bare)).toEqual(whole);
  await p.select("E");
  await expect.poll(() => p.text(".report")).toContain("(a, a?)");
}

test("version 1 opens whole from a file, a link and the browser's storage", async () => {
  const p = await open(site.address);
  await pick(p, "old.automata.json", stored("workspace-1.automata.json"));
  await expectWhole(p);
  await expectWhole(await open(`${site.address}#w=${stored("link-1.txt").trim()}`));
  await expectWhole(await open(site.address, { before: `Object.assign(localStorage, ${stored("storage-1.json")})` }));

  expect((await engine.run("to-expression", [{ text: stored("answered-1.automata.json") }])).expression).toBe("a*");
  const exercise = await open(`${site.address}#w=${stored("exercise-link-1.txt").trim()}`);
  await expect
    .poll(() => exercise.text(".task"))
    .toMatch(/Only a\.\s+It must be deterministic, and have at most 1 state/);
  expect((await engine.run("convert", [{ text: stored("automaton-1.json") }], { to: "json" })).text).toBe(
    stored("automaton-1.json"),
  );
});

test("a link never replaces saved work, and a bad link or file changes nothing", async () => {
  const p = await open(site.address);
  await p.type("mine*");
  await expect.poll(async () => Object.values(await saved(p)).join()).toContain('"reading":');
  const before = await saved(p);
  const newer = stored("workspace-1.automata.json").replace('"version": 1', '"version": 99');
  const bad = [
    [stored("link-1.txt").slice(0, 90), "link is damaged"],
    ["7.abc", "link version 7"],
    [link(newer), "format version 99"],
    [link(" ".repeat(2 ** 28)), "more than 8 MB"],
    [link(stored("workspace-1.automata.json").replace('["A", "B"]', '["A", "F"]')), "object number 6"],
  ];
  for (const [packed, message] of bad) {
    await p.page.goto(`${site.address}#w=${packed}`);
    await expect.poll(() => p.text(".notice")).toContain(message);
  }
  await pick(p, "cut.automata.json", newer.slice(0, 300));
  await expect.poll(() => p.text(".notice")).toContain("This file is damaged");
  expect([await typed(p), await saved(p)]).toEqual(["mine*", before]);

  await p.page.goto(`${site.address}#w=${stored("link-1.txt").trim()}`);
  await p.select("A");
  await p.type("theirs*");
  expect(await saved(p)).toMatchObject(before);
  await p.choose("File", "Workspaces…");
  await p.page.getByRole("button", { name: /^From an expression/ }).click();
  await expect.poll(() => typed(p)).toBe("mine*");
});

test("two tabs keep their own work", async () => {
  const first = await open(site.address);
  await first.type("a");
  const second = await open(site.address, { beside: first });
  await second.type("second");
  await expect.poll(async () => JSON.stringify(await saved(first))).toContain("second");
  await first.type("first");
  await expect.poll(() => first.text(".notice")).toContain("Both versions are kept");
  for (const p of [first, second]) await p.page.reload();
  expect([await typed(first), await typed(second)]).toEqual(["first", "second"]);
});

test.each([
  [
    "full",
    "storage is full",
    () => {
      Storage.prototype.setItem = () => {
        throw new DOMException("", "QuotaExceededError");
      };
    },
  ],
  [
    "forbidden",
    "does not let the page store",
    () =>
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("", "SecurityError");
        },
      }),
  ],
  ["damaged", "saved workspace is damaged", () => localStorage.setItem("automata-playground/workspace/x", "{oops")],
])("storage that is %s is reported, and the page goes on", async (state, message, before) => {
  const p = await open(site.address, { before });
  await p.type("ab");
  await expect.poll(() => p.states()).toHaveLength(3);
  expect(await p.text(".notice")).toContain(message);
  if (state === "damaged") expect(Object.values(await saved(p))).toContain("{oops");
});

test("an answer to an exercise survives a reload, and can be handed in", async () => {
  const p = await open();
  await p.lesson("Build a DFA");
  await p.press("Add state");
  await expect.poll(() => p.states()).toEqual(["q0", "q1"]);
  await p.page.reload();
  await expect.poll(() => p.states()).toEqual(["q0", "q1"]);
  for (const save of [() => p.press("Save my answer"), () => p.choose("File", "Save as a file")]) {
    const [file] = await Promise.all([p.page.waitForEvent("download"), save()]);
    expect(automata(["convert", await file.path(), "--summary"]).stdout).toBe("2 states, 0 transitions\n");
  }
});

test("one's own work is not saved under an example's title, and is listed with its picture", async () => {
  const p = await open(site.address);
  await p.choose("New", "Automaton, drawn");
  await p.choose("File", "Workspaces…");
  expect(await p.text(".saved b")).toBe("My automaton (open)");
  await p.page.locator(".saved ap-thumbnail .outline").waitFor();
});

test("the notice that storage is full goes once there is room", async () => {
  const p = await open(site.address);
  await p.page.evaluate(() => {
    const { setItem } = Storage.prototype;
    window.isFull = true;
    Storage.prototype.setItem = function (...entry) {
      if (window.isFull) throw new DOMException("", "QuotaExceededError");
      setItem.apply(this, entry);
    };
  });
  await p.type("a");
  await expect.poll(() => p.text(".notice")).toContain("storage is full");
  await p.page.evaluate(() => Object.assign(window, { isFull: false }) && undefined);
  await p.type("ab");
  await expect.poll(() => p.text(".notice")).toBe("");
});
