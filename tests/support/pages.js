import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { launch, Playground } from "./browser.js";

/**
 * One browser for a file of tests. `open` makes a page in a new profile, or in that of another page. A test fails if
 * one of its pages has thrown or logged an error.
 */
export function usePages() {
  let browser;
  let opened = [];
  beforeAll(async () => {
    browser = await launch();
  });
  afterEach(async () => {
    const errors = opened.flatMap((each) => each.errors);
    for (const { page } of opened) await page.context().close();
    opened = [];
    expect(errors).toEqual([]);
  });
  afterAll(() => browser.close());
  return async (address, { beside, before, ...settings } = {}) => {
    const context =
      beside?.page.context() ?? (await browser.newContext({ viewport: { width: 1440, height: 900 }, ...settings }));
    if (before) await context.addInitScript(before);
    opened.push(await Playground.open(context, address));
    return opened.at(-1);
  };
}
