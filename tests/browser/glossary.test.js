import { expect, test } from "vitest";
import { glossary } from "../../web/src/services/glossary/index.ts";
import { usePages } from "../support/pages.js";
import { LONG } from "../support/sweep.js";

const open = usePages();
const PHONE = { viewport: { width: 360, height: 740 } };

/** Of the card that is open, once its picture is there: how far it sticks out of the window, and its smallest text. */
async function measure(p) {
  await p.page.locator(".term-card svg[role=img] text").first().waitFor();
  return p.page.locator(".term-card").evaluate(async (card) => {
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    const { left, top, right, bottom } = card.getBoundingClientRect();
    const sizeOf = (text) => Number.parseFloat(getComputedStyle(text).fontSize) * text.ownerSVGElement.getScreenCTM().a;
    return {
      beyond: Math.max(0, -left, -top, right - innerWidth, bottom - innerHeight, card.scrollWidth - card.clientWidth),
      smallest: Math.min(...[...card.querySelectorAll("text")].map(sizeOf)),
    };
  });
}

test("a term opens by keyboard, leads to another and back, and returns the focus", async () => {
  const p = await open();
  const term = p.page.locator(".lesson-note .term", { hasText: "regular expression" });
  await term.waitFor();
  await term.press("Enter");
  await expect.poll(() => p.text(".term-card h2")).toBe("regular expression");
  await p.page.locator(".term-card .term", { hasText: "star" }).press("Enter");
  await expect.poll(() => p.text(".term-card h2")).toBe("star");
  await measure(p);
  expect(await p.states(".term-card")).toEqual([]);
  await p.press("Back to regular expression");
  await expect.poll(() => p.text(".term-card h2")).toBe("regular expression");
  await p.page.keyboard.press("Escape");
  await expect.poll(() => p.page.locator(".term-card").count()).toBe(0);
  expect(await term.evaluate((button) => button.matches(":focus"))).toBe(true);
});

test("Help finds a term by another book's name, and stays open under its card", async () => {
  const p = await open();
  await p.press("Help");
  await p.page.getByLabel("Search the glossary").fill("<b>zebra");
  await expect.poll(() => p.text("ap-help [role=status]")).toContain("No term matches “<b>zebra”");
  await p.page.getByLabel("Search the glossary").fill("trap");
  await p.page.locator("ap-help dt .term", { hasText: "sink" }).click();
  await expect.poll(() => p.text(".term-card")).toContain("dead state");
  await p.page.mouse.click(5, 5);
  await expect.poll(() => p.page.locator(".term-card").count()).toBe(0);
  expect(await p.page.locator("ap-help").isVisible()).toBe(true);
});

test("on a phone, every card lies within the window and its picture can be read", LONG, async () => {
  const p = await open(undefined, PHONE);
  const faults = {};
  for (const { name } of glossary) {
    await p.page
      .locator(".lesson-note")
      .evaluate((note, detail) => note.dispatchEvent(new CustomEvent("define", { detail, bubbles: true })), name);
    const { beyond, smallest } = await measure(p);
    if (beyond > 0 || smallest < 11) faults[name] = { beyond, smallest };
    await p.page.keyboard.press("Escape");
    await p.page.locator(".term-card").waitFor({ state: "detached" });
  }
  expect(faults).toEqual({});
});

test("in a small frame, the card scrolls", async () => {
  const p = await open(undefined, { viewport: { width: 300, height: 220 } });
  await p.page.locator(".lesson-note .term").first().dispatchEvent("click");
  expect((await measure(p)).beyond).toBe(0);
});
