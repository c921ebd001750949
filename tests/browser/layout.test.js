// Every lesson page and every exercise, on every screen: nothing overlaps, nothing is cut off, and all can be read.
import { expect, test } from "vitest";
import { lessons } from "../../web/src/gallery/lessons/index.ts";
import { faultsOf } from "../support/audit.js";
import { hosting, SCRIPT } from "../support/hosting.js";
import { usePages } from "../support/pages.js";
import { SHARED, share } from "../support/sweep.js";

const open = usePages();
const host = hosting(open);

const SCREENS = [
  [1920, 1080],
  [1366, 650],
  [1024, 768],
  [360, 740],
];
const COLUMN = `${SCRIPT}<div style="width: 700px; margin: auto"><automata-playground size="full"></automata-playground></div>`;

/** Runs in the page. It shows a workspace, or with "last" its last step, and waits until that is drawn. */
async function show(element, [workspace, awaited]) {
  const has = (selector) => element.shadowRoot.querySelector(selector);
  if (workspace === "last") has('[aria-label="Last step"]').click();
  else if (workspace === "check") has(".exercise .primary").click();
  else element.desk.open(workspace);
  for (let calm = 0, frames = 0; calm < 3; frames++) {
    await new Promise(requestAnimationFrame);
    calm = has(awaited) && !has("progress, .figures:not([hidden], :has(*)), .drawing > g:empty") ? calm + 1 : 0;
    if (frames > 3000) throw new Error(`There is no ${awaited}.`);
  }
}

async function faultsInLessons(p, first) {
  const element = p.page.locator("automata-playground");
  const faults = {};
  const look = async (where, ...what) => {
    await element.evaluate(show, what);
    // A fault counts if it is still there once the page has come to rest.
    const audit = () => element.evaluate(faultsOf);
    const found = (await audit()).length > 0 ? await p.settle(500).then(audit) : [];
    found.push(...(await p.page.locator("ap-object > .status.error, ap-steps > .status.error").allTextContents()));
    if (found.length > 0) faults[where] = found;
  };
  await p.settle();
  for (const { workspace } of share(lessons, 12, first)) {
    const { title, exercise, items } = workspace;
    if (exercise) {
      await look(title, workspace, ".exercise .primary");
      await look(`${title}, checked`, "check", ".exercise");
      continue;
    }
    for (const { name, view, note } of items.filter(({ note }) => note)) {
      const awaited = view === "steps" ? ".stepper" : ".body :is(svg, table, .report)";
      await look(`${title}, ${name}`, { ...workspace, selected: name }, awaited);
      expect(await p.page.locator(".lesson-note > p").allTextContents()).toEqual(note.split("\n"));
      if (view === "steps") await look(`${title}, ${name}, last step`, "last", awaited);
    }
  }
  return faults;
}

test.each(SCREENS)("the lessons at %i×%i", SHARED, async (width, height) => {
  const p = await open(undefined, { viewport: { width, height }, reducedMotion: "reduce" });
  expect(
    await faultsInLessons(
      p,
      SCREENS.findIndex(([each]) => each === width),
    ),
  ).toEqual({});
});

test("the lessons in a column of 700 px", SHARED, async () => {
  expect(await faultsInLessons(await host(COLUMN, { reducedMotion: "reduce" }), SCREENS.length)).toEqual({});
});

test("the audit sees an overlap, a cut and small text", async () => {
  const p = await open();
  await p.settle();
  await p.page.locator(".tabs").evaluate((tabs) => Object.assign(tabs.style, { marginTop: "-40px" }) && undefined);
  await p.settle();
  await p.page
    .locator(".drawing > g")
    .evaluate((scene) => scene.setAttribute("transform", "translate(-60) scale(0.4)"));
  expect((await p.page.locator("automata-playground").evaluate(faultsOf)).join()).toMatch(/overlaps.*cut off.*text of/);
});
