import { type Printable, pageOf } from "#api";
import { embeddedFonts, loadFonts } from "./fonts.ts";

export const asFile = (page: Printable): string => pageOf({ ...page, style: `${embeddedFonts()}\n${page.style}` });

/** The frame inherits the page's security policy, so its style and fonts come by script. */
export function print(page: Printable): void {
  const frame = Object.assign(document.createElement("iframe"), {
    srcdoc: pageOf({ ...page, style: "" }),
    title: page.title,
  });
  Object.assign(frame.style, { position: "fixed", width: "0", height: "0", border: "0" });
  frame.onload = () => {
    const inner = frame.contentWindow as typeof window;
    const sheet = new inner.CSSStyleSheet();
    sheet.replaceSync(page.style);
    inner.document.adoptedStyleSheets = [sheet];
    loadFonts(inner);
    inner.addEventListener("afterprint", () => frame.remove());
    inner.print();
  };
  document.body.append(frame);
}
