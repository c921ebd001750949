// Real Chromium, and the moves that a person makes in the page.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { root, which } from "../../scripts/shell.mjs";

export const fileAddress = (name) => pathToFileURL(join(root, "dist", name)).href;

/** The headless shell is the same engine without the browser's own windows, which take most of the time of a test. */
const SETTINGS = {
  executablePath:
    process.env.CHROMIUM ??
    ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"].map(which).find(Boolean),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-quic", "--disable-sync"],
};

export const launch = () => chromium.launch(SETTINGS);
export const launchProfile = (folder) => chromium.launchPersistentContext(folder, SETTINGS);

const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".wasm": "application/wasm",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** Serves dist/ below a sub-path. `files` adds to it, stands in for it or with null deletes from it, at any time. */
export async function serveSite(files = {}, headers = {}) {
  const server = createServer(async (request, response) => {
    const name = request.url.replace(/\?.*/, "").replace("/some/course/", "") || "index.html";
    try {
      if (files[name] === null) throw new Error(`${name} is deleted.`);
      const body = (await files[name]) ?? readFileSync(join(root, "dist", name));
      response.writeHead(200, { "content-type": TYPES[extname(name)] ?? "text/plain", ...headers }).end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => server.close().closeAllConnections();
  return { address: `http://127.0.0.1:${server.address().port}/some/course/`, close };
}

export class Playground {
  /** `errors` collects whatever the page throws or logs as an error. */
  static async open(context, address = fileAddress("index.html")) {
    const page = await context.newPage();
    const playground = Object.assign(new Playground(), { page, errors: [] });
    page.setDefaultTimeout(20_000);
    page.on("pageerror", (error) => playground.errors.push(error.stack));
    page.on("console", (message) => message.type() === "error" && playground.errors.push(message.text()));
    await page.goto(address);
    return playground;
  }

  button = (name) => this.page.getByRole("button", { name, exact: true });
  press = (name) => this.button(name).first().click();
  text = async (selector) => (await this.page.locator(selector).allInnerTexts()).join("\n");
  states = (scope = ".figures > ap-figure:last-child, ap-editor") =>
    this.page
      .locator(scope)
      .locator("[data-state]")
      .evaluateAll((all) => all.map((each) => each.dataset.state));
  type = (expression) => this.page.getByLabel("Expression", { exact: true }).fill(expression);
  select = (name) =>
    this.page.locator(".item", { has: this.page.locator(".math", { hasText: new RegExp(`^${name}$`) }) }).click();

  async choose(menu, entry) {
    await this.page.locator(menu === "More" ? ".actions summary" : `summary:text-is("${menu}")`).click();
    await this.page.locator("details[open]").getByRole("button", { name: entry }).click();
  }

  async drag(from, to) {
    await this.page.mouse.move(...from);
    await this.page.mouse.down();
    await this.page.mouse.move(...to, { steps: 6 });
    await this.page.mouse.up();
  }

  /** The text that the menu Share offers for copying. */
  async shared(entry) {
    await this.choose("Share", entry);
    await this.page.locator(".copyable").first().waitFor();
    const texts = await this.page.locator(".copyable textarea").evaluateAll((all) => all.map((each) => each.value));
    await this.press("Close");
    return texts;
  }

  async apply(op) {
    await this.press("Apply…");
    await this.page.locator(`[data-op="${op}"]`).click();
  }

  async lesson(title) {
    await this.press("Learn");
    const card = this.page.locator("dialog .lesson-card", { has: this.page.locator("b", { hasText: title }) });
    await this.page.locator("dialog .lesson-card").first().waitFor();
    if ((await card.count()) === 0) await this.press("Practice");
    await card.click();
  }

  /** Waits until nothing on the page has changed for a while, and nothing says that it is at work. */
  settle = (quiet = 300) =>
    this.page.evaluate(
      (pause) =>
        new Promise((resolve) => {
          const roots = [...document.querySelectorAll("automata-playground")].map((element) => element.shadowRoot);
          const isBusy = () =>
            roots.some((shadow) => shadow.querySelector("progress, [aria-busy=true], .drawing > g:empty, .waiting"));
          let timer;
          const wait = () => {
            clearTimeout(timer);
            timer = setTimeout(() => (isBusy() ? wait() : resolve()), pause);
          };
          for (const shadow of roots)
            new MutationObserver(wait).observe(shadow, { subtree: true, childList: true, attributes: true });
          wait();
        }),
      quiet,
    );
}
