// The page in Chromium: how soon it draws, beside a page that only loads Graphviz, and how soon it answers.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { fileAddress, launch, launchProfile, Playground, serveSite } from "../support/browser.js";
import { automata, root, scratch } from "../support/command.js";
import { count, duration, median, ratio, SLOWDOWNS, slowedPage, table } from "./measure.mjs";

const VISITS = 5;
/** In milliseconds: for the browser to have finished starting itself. */
const CALM = 1500;

/** Runs in the page: the time of the first frame in which `test` holds of the playground, or of the page without one. */
const WATCH = `window.when = (test) => new Promise((resolve, reject) => {
  setTimeout(() => reject(new Error("Nothing was drawn.")), 15_000);
  const look = () => (test(document.querySelector("automata-playground")?.shadowRoot ?? document) ? resolve(performance.now()) : requestAnimationFrame(look));
  requestAnimationFrame(look);
});
window.drawn = (states) => when((root) => root.querySelectorAll(root === document ? "#yardstick .node" : "[data-state]").length === states);
addEventListener("keydown", (event) => { window.pressed = event.timeStamp; }, true);`;

/** Runs in the page: the longest gap between ticks. */
const PAUSES = `longest = 0; last = performance.now();
setInterval(() => {
  longest = Math.max(longest, performance.now() - last);
  last = performance.now();
}, 4);`;

const DFA = `digraph { rankdir=LR; node [shape=circle]; q3 [shape=doublecircle];
  q0 -> q1 [label=a]; q0 -> q0 [label=b]; q1 -> q1 [label=a]; q1 -> q2 [label=b];
  q2 -> q1 [label=a]; q2 -> q3 [label=b]; q3 -> q1 [label=a]; q3 -> q0 [label=b] }`;
const YARDSTICK = `<!doctype html><meta charset="utf-8"><script src="viz.js"></script><div id="yardstick"></div>
<script>Viz.instance().then((viz) => yardstick.append(viz.renderSVGElement(\`${DFA}\`)))</script>`;
const EMBED = `<!doctype html><script src="${fileAddress("automata-playground.js")}"></script>
<automata-playground expression="(a+b)*abb" operation="minimize"></automata-playground>`;

const ms = (milliseconds) => duration(milliseconds / 1000);

/** From navigation to the frame that has the drawing, in a new tab. */
async function visit(context, slowdown, address, states) {
  const page = await slowedPage(context, slowdown);
  await page.addInitScript(`${WATCH} first = drawn(${states})`);
  await page.waitForTimeout(CALM);
  await page.goto(address, { waitUntil: "commit" });
  return { page, time: await page.evaluate("first") };
}

/** The visits take turns, so that all meet the same machine. */
export async function starts(_, slowdown) {
  const folder = scratch();
  const files = {
    "viz.js": readFileSync(join(root, "node_modules/@viz-js/viz/dist/viz-global.js")),
    "viz.html": YARDSTICK,
  };
  for (const [name, content] of Object.entries({ ...files, "embed.html": EMBED }))
    writeFileSync(join(folder, name), content);
  const site = await serveSite(files, { "cache-control": "max-age=600" });
  const onDisk = (name) => pathToFileURL(join(folder, name)).href;
  const pages = {
    yardstick: [onDisk("viz.html"), 4],
    embed: [onDisk("embed.html"), 4],
    served: [`${site.address}viz.html`, 4],
    site: [site.address, 6],
  };
  const times = { yardstick: [], embed: [], served: [], site: [], "served again": [], "site again": [] };
  for (let run = 0; run < VISITS; run++) {
    for (const [name, where] of Object.entries(pages)) {
      // On a disk, as a real profile is, so that a second visit finds what the first has compiled.
      const context = await launchProfile(scratch());
      const { page, time } = await visit(context, slowdown, ...where);
      times[name].push(time);
      if (name === "site") await page.evaluate("navigator.serviceWorker.ready.then(() => {})");
      await page.goto("about:blank");
      times[`${name} again`]?.push((await visit(context, slowdown, ...where)).time);
      await context.close();
    }
  }
  site.close();
  const beside = (ours, theirs) => {
    const [own, other] = [median(times[ours]), median(times[theirs])];
    return `${ms(own)}: **${ratio(own / other)}** of ${ms(other)}`;
  };
  return {
    "The two-line embed from a file, to its first live drawing in a new profile": beside("embed", "yardstick"),
    "The site's own page, in a new profile": beside("site", "served"),
    "The site on a second visit, against Graphviz's first": beside("site again", "served"),
    "The same, against Graphviz's second": beside("site again", "served again"),
  };
}

async function bakedPaint(browser, slowdown) {
  const file = join(scratch(), "baked.html");
  writeFileSync(file, EMBED.replace("<script src", "<script defer src"));
  automata(["bake", file]);
  const paints = [];
  for (let run = 0; run < 3; run++) {
    const { page } = await visit(await browser.newContext(), slowdown, pathToFileURL(file).href, 4);
    paints.push(await page.evaluate(() => performance.getEntriesByName("first-contentful-paint")[0].startTime));
    await page.context().close();
  }
  return { "The embed baked, with the script deferred, to its first paint": ms(median(paints)) };
}

/** From a key to the first frame in which `awaited` is met. */
async function delayOf(p, key, awaited) {
  await p.page.evaluate(`void (next = ${awaited})`);
  await p.page.keyboard.press(key);
  const delay = await p.page.evaluate("next.then((time) => time - pressed)");
  await p.settle();
  return delay;
}

export async function answers(browser, slowdown) {
  const page = await slowedPage(await browser.newContext({ viewport: { width: 1440, height: 900 } }), slowdown);
  await page.addInitScript(WATCH);
  const p = await Playground.open({ newPage: () => page });
  const spread = (delays) => [median(delays), Math.max(...delays)].map(ms).join(", ");

  await p.type("(a+b)*");
  await p.settle();
  const typing = [];
  for (const [at, letter] of [..."abbabaab"].entries()) typing.push(await delayOf(p, letter, `drawn(${4 + at})`));

  await p.type("(a+b)*a(a+b)(a+b)");
  await p.select("B");
  await p.press("Steps");
  await p.press("Next step");
  await p.settle();
  const stepping = [];
  const isAt = (step) => `root.querySelector(".controls .count").textContent.trim().startsWith("${step} /")`;
  const isDrawn = `!root.querySelector("[aria-busy=true]")`;
  for (let step = 3; step < 15; step++)
    stepping.push(await delayOf(p, "ArrowRight", `when((root) => ${isAt(step)} && ${isDrawn})`));

  await p.select("A");
  await p.type("(a+b)*a(a+b)^19");
  await p.settle(1000);
  await page.evaluate(PAUSES);
  await page.evaluate(`document.querySelector("automata-playground").shadowRoot.querySelectorAll(".item")[2].click()`);
  const counts = `document.querySelector("automata-playground").shadowRoot.querySelector(".big-figures")`;
  await page.waitForFunction(`${counts}?.textContent.includes("1,048,576")`, undefined, { polling: 100 });
  await p.settle();
  const pause = await page.evaluate("longest");
  await page.context().close();
  return {
    "A keystroke to the redrawn picture, typing `abbabaab` after `(a+b)*`: median, worst": spread(typing),
    "One step forward in a subset construction of 9 states: median, worst": spread(stepping),
    "The longest pause of the main thread while 1,048,576 states are made, minimized and shown": ms(pause),
  };
}

export async function inThePage() {
  const browser = await launch();
  const columns = [];
  for (const slowdown of SLOWDOWNS) {
    const found = {};
    for (const measure of [starts, bakedPaint, answers]) Object.assign(found, await measure(browser, slowdown));
    columns.push(found);
  }
  await browser.close();
  const row = table("The page, in Chromium", ["Measure", "As it is", "Slowed four times"]);
  for (const name of Object.keys(columns[0])) row(name, ...columns.map((column) => column[name]));
  const script = readFileSync(join(root, "dist/automata-playground.js"));
  row("The embed script, gzipped", `${count(gzipSync(script, { level: 9 }).length)} bytes`, "");
}
