// Finishing a figure in the editor: bends, arrows moved, copies and the grid.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { usePages } from "../support/pages.js";

const open = usePages();
const value = {
  kind: "word",
  states: ["p", "q", "r"],
  initial: ["p"],
  final: ["r"],
  transitions: [
    ["p", "a", "q"],
    ["q", "b", "r"],
    ["q", "c", "q"],
  ],
};
const positions = [
  ["p", [3, 7]],
  ["q", [170, 0]],
  ["r", [335, 12]],
];

async function editor() {
  const p = await open(undefined, { permissions: ["clipboard-read", "clipboard-write"] });
  const element = p.page.locator("automata-playground");
  await p.settle();
  const workspace = {
    title: "Figure",
    items: [{ name: "A", source: { type: "value", value }, positions }],
    selected: "A",
  };
  await element.evaluate((host, opened) => host.desk.open(opened), workspace);
  await expect.poll(() => p.states()).toEqual(value.states);
  const centre = async (selector) => {
    await p.settle(150);
    const { x, y, width, height } = await p.page.locator(selector).boundingBox();
    return [x + width / 2, y + height / 2];
  };
  return Object.assign(p, {
    centre,
    state: (name) => centre(`[data-state="${name}"] .outline`),
    item: () => element.evaluate((host) => host.desk.workspace.items[0]),
    moves: async () => (await p.item()).source.value.transitions.map((t) => t.join(" ")).sort(),
  });
}

async function exported(p, title) {
  await p.choose("File", "Export");
  const [file] = await Promise.all([
    p.page.waitForEvent("download"),
    p.page.locator("dialog").getByRole("button", { name: title }).click(),
  ]);
  await p.page.keyboard.press("Escape");
  return readFileSync(await file.path(), "utf8");
}

test("a bend and a turned loop are kept through edits and a reload, and reach SVG and TikZ", async () => {
  const p = await editor();
  const [x, y] = await p.centre('.edge[data-edge="0"] .line');
  await p.drag([x, y], [x, y + 45]);
  const [qx, qy] = await p.state("q");
  await p.drag(await p.centre('.edge[data-edge="2"] .label'), [qx + 2, qy + 90]);
  const { bends } = await p.item();
  expect(bends).toEqual([
    ["p", "q", expect.toSatisfy((bend) => bend < -25)],
    ["q", "q", 90],
  ]);
  expect((await p.centre('.edge[data-edge="0"] .label'))[1]).toBeGreaterThan(y + 40);

  await p.page.mouse.dblclick(qx, qy);
  await p.page.locator(".prompt input").fill("s");
  await p.page.keyboard.press("Enter");
  await p.settle();
  await p.page.reload();
  await p.settle();
  const tikz = await exported(p, "TikZ");
  expect([tikz.includes(`(s0) edge[bend right=${-bends[0][2]}]`), tikz.includes("edge[loop below]")]).toEqual([
    true,
    true,
  ]);
  expect(await exported(p, "SVG")).toContain(await p.page.locator('.edge[data-edge="0"] .line').getAttribute("d"));
  await p.press("Tidy");
  expect((await p.item()).bends).toBeUndefined();
});

test("an arrow is dragged to another state by its head or its tail, and dropped on paper it stays", async () => {
  const p = await editor();
  const grip = (edge, end) => p.centre(`.grip[data-edge="${edge}"][data-end="${end}"]`);
  await p.drag(await grip(0, "head"), [700, 300]);
  expect(await p.moves()).toEqual(["p a q", "q b r", "q c q"]);
  await p.drag(await grip(0, "head"), await p.state("r"));
  expect(await p.moves()).toEqual(["p a r", "q b r", "q c q"]);
  await p.drag(await grip(0, "tail"), await p.state("q"));
  expect(await p.moves()).toEqual(["q a r", "q b r", "q c q"]);
});

test("by keyboard, an edge is bent and redirected; and a cleared label is ε", async () => {
  const p = await editor();
  await p.page.locator(".surface").focus();
  const press = async (...keys) => {
    for (const key of keys) await p.page.keyboard.press(key);
    await p.settle(150);
  };
  await press(...Array(4).fill("ArrowRight"), "Shift+ArrowUp", "Shift+ArrowUp");
  expect((await p.item()).bends).toEqual([["p", "q", 30]]);
  await press("t", "ArrowLeft", "Enter");
  expect([await p.moves(), (await p.item()).bends]).toEqual([["p a r", "q b r", "q c q"], undefined]);
  await press("Enter", "Backspace", "Enter");
  expect(await p.moves()).toEqual(["p  r", "q b r", "q c q"]);
});

test("states are copied with their edges, under new names and onto free paper", async () => {
  const p = await editor();
  await p.page.mouse.click(...(await p.state("p")));
  await p.page.keyboard.press("Control+a");
  for (const key of ["c", "v", "v"]) await p.page.keyboard.press(`Control+${key}`);
  await expect.poll(async () => (await p.states()).length).toBe(9);
  const item = await p.item();
  expect([item.source.value.initial, item.source.value.final]).toEqual([["p"], ["r", "q2", "q5"]]);
  expect(await p.moves()).toEqual(expect.arrayContaining(["q0 a q1", "q1 c q1", "q4 b q5"]));
  expect(new Set(item.positions.map(([, at]) => String(at))).size).toBe(9);
  await p.page.keyboard.press("Control+x");
  await expect.poll(async () => (await p.states()).length).toBe(6);
  await p.page.mouse.click(...(await p.state("q")));
  await p.press("Duplicate");
  expect(await p.moves()).toContain("q3 c q3");
});

test("with Snap, states stand on the grid, and stay on it", async () => {
  const p = await editor();
  await p.press("Snap");
  const [x, y] = await p.state("r");
  await p.drag([x, y], [x + 7, y + 93]);
  await p.page.mouse.dblclick(x - 313, y + 111);
  const { positions: placed, snaps } = await p.item();
  expect([snaps, placed.length, placed.flatMap(([, at]) => at).filter((length) => length % 40 !== 0)]).toEqual([
    true,
    4,
    [],
  ]);
  expect(placed[2]).toEqual(["r", [320, 80]]);
});

test("a stored figure opens with its bends and its grid", async () => {
  const p = await open();
  const text = readFileSync(new URL("../stored/figure-2.automata.json", import.meta.url), "utf8");
  await p.settle();
  await p.page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
  await expect.poll(() => p.states()).toEqual(["p", "q"]);
  expect(await p.button("Snap").getAttribute("aria-pressed")).toBe("true");
  expect((await exported(p, "TikZ")).match(/edge\[.*?\]/g)).toEqual(["edge[bend right=30]", "edge[loop right]"]);
});
