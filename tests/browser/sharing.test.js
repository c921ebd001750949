// Links, embed code, offline use and the security policy, each set up as the docs say.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../support/command.js";
import { built, hosting, SCRIPT, serve } from "../support/hosting.js";
import { usePages } from "../support/pages.js";

const open = usePages();
const host = hosting(open);
const isOffline = (p) =>
  p.page.evaluate(async () => (await navigator.serviceWorker.ready).active.state === "activated");

test("the embed code works in both forms, and an exercise reports from a sandboxed frame", async () => {
  const { address } = await serve();
  const author = await open(address);
  await author.select("B");
  const [element, frame] = await author.shared("Copy embed code");
  await author.select("A");
  await author.settle();
  const exercise = (await author.shared("Make an exercise")).at(-1);

  const p = await host(
    `<script>addEventListener("message", ({ data }) => { window.last = data; })</script>${exercise}${frame}${element}`,
    { viewport: { width: 1000, height: 2000 } },
  );
  for (const scope of [p.page.locator("automata-playground"), p.page.frameLocator("iframe >> nth=1")])
    await expect.poll(() => scope.locator(".narration").textContent()).toContain("Start with {0}");
  expect(element).toMatch(/<span slot="picture"><svg.*data-state="\{0\}"/);
  const student = p.page.frameLocator("iframe >> nth=0");
  await student.getByRole("button", { name: "Check my answer" }).click();
  await expect
    .poll(() => p.page.evaluate(() => window.last))
    .toMatchObject({ type: "automata-result", correct: false, counterexample: ["a", "b", "b"] });
  const save = student.getByRole("button", { name: "Save my answer" });
  const [file] = await Promise.all([p.page.waitForEvent("download"), save.click()]);
  expect(file.suggestedFilename()).toBe("answer.json");
  await student.getByRole("button", { name: "Add state" }).click();
  await student.locator('[data-state="q1"]').waitFor();
  await p.page.reload();
  await student.locator('[data-state="q1"]').waitFor();
});

test("after one visit the site works offline, from a sub-path, and an update keeps the work", async () => {
  const files = {};
  const site = await serve(files);
  const p = await open(site.address);
  const elsewhere = [];
  p.page
    .context()
    .on("request", (request) => request.url().includes(new URL(site.address).host) || elsewhere.push(request.url()));
  await p.type("(ab)*");
  const release = () =>
    p.page.evaluate(
      async () => (await navigator.serviceWorker.ready).active.state === "activated" && (await caches.keys()).join(),
    );
  await expect.poll(release).toContain("/some/course/");
  const { errors } = await (await p.page.context().newCDPSession(p.page)).send("Page.getAppManifest");

  files["index.html"] = String(built("index.html")).replace("<title>", "<title>New ");
  // Only the release before is kept, for the pages that are still open.
  for (const [version, kept] of [
    ["next", /^[^,]*,[^,]* next$/],
    ["last", /^[^,]* next,[^,]* last$/],
  ]) {
    files["service-worker.js"] = String(built("service-worker.js")).replace(
      /"version":"\w+"/,
      `"version":"${version}"`,
    );
    await p.page.evaluate(async () => (await navigator.serviceWorker.ready).update());
    await expect.poll(release).toMatch(kept);
    await expect
      .poll(() =>
        p.page.evaluate(async () => {
          const { installing, waiting, active } = await navigator.serviceWorker.ready;
          return !installing && !waiting && active.state;
        }),
      )
      .toBe("activated");
  }
  site.close();
  await p.page.reload();
  await expect.poll(() => p.states()).toHaveLength(3);
  expect([await p.page.title(), errors, elsewhere]).toEqual(["New Automata Playground", [], []]);
});

test("with the one script and no other file, a link opens what was shared", async () => {
  const whole = '<automata-playground size="full" expression="a"></automata-playground>';
  const files = { "index.html": null, "automata-playground.html": null };
  const p = await host(`${SCRIPT}<p style="height: 10px"></p>${whole}`, { files });
  await p.type("abba");
  const other = await open((await p.shared("Copy a link"))[0]);
  await expect.poll(() => other.states()).toHaveLength(5);
});

test("a teacher's edit reaches a returning student, and the sample page may be deleted", async () => {
  const files = { "course.js": null, "course.css": null };
  const site = await serve(files);
  const p = await open(site.address);
  await expect.poll(() => isOffline(p)).toBe(true);
  files["course.html"] = '<!doctype html><link rel="icon" href="icon.svg"><title>Week 4</title>';
  await p.page.goto(`${site.address}course.html`);
  expect(await p.page.title()).toBe("Week 4");
  site.close();
  await p.page.reload();
  expect(await p.page.title()).toBe("Week 4");
  await p.page.goto(site.address);
  await expect.poll(() => p.states()).toHaveLength(6);
});

test("under the documented policy, PNG export, the printed solution and offline use all work", async () => {
  const [, policy] = /^Content-Security-Policy: (.*)$/m.exec(readFileSync(join(root, "docs/embedding.md"), "utf8"));
  const site = await serve({}, { "content-security-policy": policy });
  const p = await open(site.address, {
    before: "window.print = () => { top.printed = getComputedStyle(document.body).fontSize; }",
  });
  await p.select("B");
  await p.settle();
  await p.choose("File", "Export B…");
  const [file] = await Promise.all([p.page.waitForEvent("download"), p.press("PNG picture")]);
  expect(readFileSync(await file.path()).length).toBeGreaterThan(20_000);
  await p.choose("File", "Export B…");
  await p.press("Print the worked solution");
  await expect.poll(() => p.page.evaluate(() => window.printed)).toBe("16px");
  expect(
    await p.page
      .frameLocator("iframe")
      .locator("li")
      .first()
      .evaluate((li) => getComputedStyle(li).breakInside),
  ).toBe("avoid");
  await expect.poll(() => isOffline(p)).toBe(true);
  site.close();
  await p.page.reload();
  await p.select("A");
  await expect.poll(() => p.states()).toHaveLength(6);
});
