import { expect, test } from "vitest";
import { usePages } from "../support/pages.js";
import { complexType, element, schemaOf, typeOf } from "../support/schemas.js";

const open = usePages();

test("a schema is opened with its module, mended with a click, and kept", async () => {
  const p = await open();
  const files = {
    "main.xsd": typeOf(element("a", 0) + element("a"), '<xs:include schemaLocation="parts/more.xsd"/>'),
    "more.xsd": schemaOf(`<xs:include schemaLocation="../main.xsd"/>${complexType(element("b"), "u")}`),
  };
  const [chooser] = await Promise.all([p.page.waitForEvent("filechooser"), p.choose("File", "Open or import…")]);
  await chooser.setFiles(
    Object.entries(files).map(([name, text]) => ({ name, mimeType: "text/xml", buffer: Buffer.from(text) })),
  );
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
