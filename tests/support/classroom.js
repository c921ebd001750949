// What the browser tests of homework share: a site, a browser for each person, and their moves.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { launch, Playground, serveSite } from "./browser.js";
import { root, scratch } from "./command.js";

/** `pages` may be added to at any time. */
export function classroom() {
  const [pages, site] = [{}, {}];
  let browser;
  beforeAll(async () => {
    browser = await launch();
    Object.assign(site, await serveSite(pages));
  });
  afterAll(() => Promise.all([browser.close(), site.close()]));
  /** Each person has a browser of their own. */
  async function open(address, viewport = { width: 1366, height: 650 }) {
    const context = await browser.newContext({ viewport });
    onTestFinished(() => context.close());
    return Playground.open(context, address);
  }
  return { pages, site, open };
}

export const field = (scope, label) => scope.getByLabel(label, { exact: true }).filter({ visible: true }).first();

export async function saved(p, label) {
  const [file] = await Promise.all([
    p.page.waitForEvent("download"),
    p.page.getByRole("button", { name: label }).click(),
  ]);
  const path = join(scratch(), file.suggestedFilename());
  await file.saveAs(path);
  return path;
}

export const upload = (p, label, name, content) =>
  field(p.page, label).setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });

export async function draw(scope, text) {
  await scope.getByRole("button", { name: "Text", exact: true }).click();
  await scope.locator("ap-text textarea").fill(text);
}

const AXE = readFileSync(join(root, "node_modules/axe-core/axe.min.js"), "utf8");

/** It is polled, since a view is dimmed for as long as the engine is at work on it. */
export async function faultsIn({ page, errors }) {
  await page.evaluate(AXE);
  const found = await page.evaluate(async () => [
    ...(await axe.run({ preload: false, runOnly: ["wcag2a", "wcag2aa"] })).violations.map(
      ({ id, nodes }) => `${id}: ${nodes[0].html}`,
    ),
    ...(document.documentElement.scrollWidth > innerWidth ? ["It is wider than the window."] : []),
  ]);
  return [...found, ...errors];
}
