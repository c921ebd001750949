/** The typefaces travel in the script, under names of their own, so that they meet none of the host's. */

import greekItalic from "@fontsource/stix-two-text/files/stix-two-text-greek-400-italic.woff2";
import greek from "@fontsource/stix-two-text/files/stix-two-text-greek-400-normal.woff2";
import serifItalic from "@fontsource/stix-two-text/files/stix-two-text-latin-400-italic.woff2";
import serif from "@fontsource/stix-two-text/files/stix-two-text-latin-400-normal.woff2";
import sans from "@fontsource-variable/inter/files/inter-latin-wght-normal.woff2";
import { bytesOf } from "#api";

const GREEK = "U+370-3FF";
const SERIF_FACES = [
  { data: serif, style: "normal", unicodeRange: "U+0-36F,U+2000-22FF" },
  { data: serifItalic, style: "italic", unicodeRange: "U+0-36F,U+2000-22FF" },
  { data: greek, style: "normal", unicodeRange: GREEK },
  { data: greekItalic, style: "italic", unicodeRange: GREEK },
];

const served = new WeakSet<Document>();

export function loadFonts({ document, FontFace } = window): void {
  if (served.has(document)) return;
  served.add(document);
  for (const { data, ...descriptors } of SERIF_FACES)
    document.fonts.add(new FontFace("Automata Serif", bytesOf(data), descriptors));
  document.fonts.add(new FontFace("Automata Sans", bytesOf(sans), { weight: "100 900" }));
}

const faceRule = ({ style, unicodeRange, data }: (typeof SERIF_FACES)[number]) => `@font-face {
  font-family: "STIX Two Text"; font-style: ${style}; unicode-range: ${unicodeRange};
  src: url(data:font/woff2;base64,${data});
}`;

/** CSS for a file that must look the same anywhere. */
export const embeddedFonts = (): string => SERIF_FACES.map(faceRule).join("\n");
