import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { usePages } from "../support/pages.js";
import { complexType, element, group, schemaOf, typeOf } from "../support/schemas.js";

const open = usePages();

async function bring(p, files) {
  const [chooser] = await Promise.all([p.page.waitForEvent("filechooser"), p.choose("File", "Open or import…")]);
  await chooser.setFiles(
    Object.entries(files).map(([name, text]) => ({ name, mimeType: "text/xml", buffer: Buffer.from(text) })),
  );
}

test("a schema is opened with its module, mended with a click, and kept", async () => {
  const p = await open();
  const files = {
    "main.xsd": typeOf(element("a", 0) + element("a"), '<xs:include schemaLocation="parts/more.xsd"/>'),
    "more.xsd": schemaOf(`<xs:include schemaLocation="../main.xsd"/>${complexType(element("b"), "u")}`),
  };
  await bring(p, files);
  await expect
    .poll(() => p.text(".report"))
    .toMatch(/Of 2 content models, 1 is not.*At the very start, the element a matches both/s);
  await p.page.locator(".particle button").first().click();
  const selected = await p.page
    .getByLabel("XML Schema")
    .evaluate((area) => area.value.slice(area.selectionStart, area.selectionEnd));
  expect(selected).toBe(files["main.xsd"].split("\n")[1]);
  await p.press("Put it in");
  await expect.poll(() => p.text(".report")).toContain("2 of 2 content models are deterministic");
  await p.page.reload();
  await expect.poll(() => p.page.getByLabel("XML Schema").inputValue()).toContain('maxOccurs="2"');
  await expect.poll(() => p.text(".report")).toContain("2 of 2");
  await p.page.getByLabel("XML Schema").fill(typeOf(element("a", 3, 2)));
  await expect.poll(() => p.text(".status.error")).toContain("minOccurs is 3");
});

test("a module that comes later joins its schema, is mended once for two types, and is downloaded", async () => {
  const p = await open();
  const use = '<xs:group ref="g"/>';
  await bring(p, { "main.xsd": typeOf(use, `<xs:include schemaLocation="mod/g.xsd"/>${complexType(use, "u")}`) });
  await expect.poll(() => p.text(".report")).toMatch(/Incomplete.*mod.g.xsd and the group g are missing.*Drop/s);
  await bring(p, {
    "g.xsd": schemaOf(`<xs:group name="g">${group("sequence", element("a", 0) + element("a"))}</xs:group>`),
  });
  await expect
    .poll(() => p.text(".report"))
    .toMatch(/Of 2 content models, 2 are not.*The rewrite for . mends this too/s);
  await p.press("Put it in");
  await expect.poll(() => p.text(".report")).toContain("2 of 2 content models are deterministic");
  const [download] = await Promise.all([p.page.waitForEvent("download"), p.choose("More", "Download")]);
  const files = unzipSync(readFileSync(await download.path()));
  expect(Object.keys(files).sort()).toEqual(["g.xsd", "main.xsd"]);
  expect(strFromU8(files["g.xsd"])).toContain('maxOccurs="2"');
});
