/**
 * The bare text of a document in RTF, Word's format or HTML, where students type an expression. Formatting may carry
 * meaning that is lost here, so such a text can show that an answer is right, but never that it is wrong.
 */
import { characterEntitiesHtml4 } from "character-entities-html4";
import { decodeText } from "../../formats/decode.ts";
import { LIMITS } from "./download.ts";
import { filesInZip, isZip } from "./zip.ts";

const RTF_TOKEN = /\\([a-z]+)(-?\d+)? ?|\\'([\da-f]{2})|\\([\s\S])|([{}])|([^\\{}\r\n]+)/gi;
const RTF_HIDDEN = /^(fonttbl|colortbl|stylesheet|info|pict|header|footer|strike|deleted|v)$/;

function fromRtf(rtf: string): string {
  const isHidden = [false];
  let text = "";
  let standIns = 0;
  for (const [, word, number, hex, sign, brace, plain] of rtf.matchAll(RTF_TOKEN)) {
    if (brace === "{") isHidden.push(isHidden.at(-1) ?? false);
    else if (brace) isHidden.pop();
    else if (sign === "*" || (RTF_HIDDEN.test(word ?? "") && number !== "0")) isHidden[isHidden.length - 1] = true;
    else if (isHidden.at(-1)) continue;
    else if (word === "u") text += String.fromCharCode(Number(number));
    else if (word) text += /^(par|line)$/.test(word) ? "\n" : word === "tab" ? " " : "";
    else text += (hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (sign ?? plain ?? "")).slice(standIns);
    // A character beyond the code page is followed by a stand-in for old readers, unless the document says otherwise.
    standIns = word === "u" && !rtf.includes("\\uc0") ? 1 : 0;
  }
  return text;
}

function entity(whole: string, name: string): string {
  const code = name.startsWith("#") ? Number(name.replace("#", "0")) : Number.NaN;
  if (code <= 0x10ffff) return String.fromCodePoint(code);
  return Object.hasOwn(characterEntitiesHtml4, name) ? (characterEntitiesHtml4[name] as string) : whole;
}

const fromMarkup = (markup: string) =>
  markup
    .replace(/^[\s\S]*<(?:w:)?body\b/i, "<")
    .replace(/<(?:\/(?:w:)?p|\/div|(?:w:)?br)\b[^<>]*>/gi, "\n")
    .replace(/<[^<>]*>/g, "")
    .replace(/&(#?\w+);/g, entity);

const LONGEST = 2 ** 20;

/** Nothing for any other file. */
export function bareText(path: string, bytes: Uint8Array): string | undefined {
  const tidy = (text: string) => text.replaceAll("\u00a0", " ").trim();
  if (isZip(bytes)) {
    const main = filesInZip(bytes, LIMITS.innerArchive.files).find(({ name }) => name === "word/document.xml");
    return main && main.size <= LONGEST ? tidy(fromMarkup(decodeText(main.read()))) : undefined;
  }
  if (bytes.length > LONGEST) return undefined;
  const raw = new TextDecoder().decode(bytes);
  if (/^\s*\{\\rtf/.test(raw)) return tidy(fromRtf(raw));
  const isHtml = /\.html?$/i.test(path) || /^\s*<(!doctype html|html|p>|div>)/i.test(raw);
  return isHtml ? tidy(fromMarkup(decodeText(bytes))) : undefined;
}
