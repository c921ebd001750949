/** `automata bake FILE…` puts the finished picture inside each element of HTML files, and changes nothing else. */
import { readdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type DefaultTreeAdapterTypes as Html, parse } from "parse5";
import { BAKED_SLOT, baked, type Oven } from "../drawing/baked.ts";
import { graphviz } from "../drawing/graphviz.ts";
import { layOut } from "../drawing/layout.ts";
import type { Engine } from "../engine/engine.ts";
import { decodeText } from "../formats/decode.ts";
import { AutomataError, failureOf } from "../model/requests.ts";
import { workspaceOf } from "../workspace/content.ts";
import { parseArguments } from "./arguments.ts";
import { pathIn, readBytes } from "./files.ts";
import { harmless } from "./print.ts";

const TAG = "automata-playground";
/** The text inside an element is its content, and must not show beside the picture. */
const HIDING = "<span hidden data-content>";

const attributesOf = ({ attrs }: Html.Element) => Object.fromEntries(attrs.map(({ name, value }) => [name, value]));
const isPicture = (node: Html.Node) => "attrs" in node && attributesOf(node).slot === BAKED_SLOT;

function elementsIn(document: Html.Document): Html.Element[] {
  const found: Html.Element[] = [];
  const todo: Html.Node[] = [document];
  for (let node = todo.pop(); node; node = todo.pop()) {
    if (node.nodeName === TAG) found.push(node as Html.Element);
    else if ("childNodes" in node) for (const child of node.childNodes.toReversed()) todo.push(child);
  }
  return found;
}

const textIn = (node: Html.Node): string =>
  "value" in node ? node.value : "childNodes" in node && !isPicture(node) ? node.childNodes.map(textIn).join("") : "";

async function fileBeside(page: string, address: string): Promise<string> {
  if (/^(\/|\w+:)/.test(address))
    throw new AutomataError("unsupported", `Only an address that is relative to the page is baked, not “${address}”.`);
  return decodeText(readBytes(join(dirname(page), pathIn(address.replace(/[?#].*/, "")))));
}

/** Nothing for an element that has no content of its own. */
async function pictureFor(element: Html.Element, file: string, oven: Oven): Promise<string> {
  const { within, step, app, size, theme, value: _, ...content } = attributesOf(element);
  const given = { ...content, within: within ? Number(within) : undefined };
  const workspace = await workspaceOf(given, textIn(element), (address) => fileBeside(file, address));
  const ofApp = app === undefined ? {} : { size: "full", theme: "auto" };
  const settings = { size: size ?? ofApp.size, theme: theme ?? ofApp.theme, step: Number(step) || 0 };
  return workspace ? baked(workspace, settings, oven) : "";
}

/** The markup between an element's tags, less what an earlier baking put there. */
function ownMarkup(element: Html.Element, html: string, begin: number, end: number): string {
  const picture = element.childNodes.find(isPicture)?.sourceCodeLocation;
  const own = picture
    ? html.slice(begin, picture.startOffset) + html.slice(picture.endOffset, end)
    : html.slice(begin, end);
  return own.startsWith(HIDING) && own.endsWith("</span>") ? own.slice(HIDING.length, -"</span>".length) : own;
}

/** Returns the number of pictures. An element that fails is reported, and left without one. */
async function bakeFile(file: string, oven: Oven, report: (fault: string) => void): Promise<number> {
  const bytes = Buffer.from(readBytes(file));
  // Whatever is not UTF-8 goes through byte for byte.
  const encoding = Buffer.from(bytes.toString()).equals(bytes) ? "utf8" : "latin1";
  const html = bytes.toString(encoding);
  let [result, done, count] = ["", 0, 0];
  for (const element of elementsIn(parse(html, { sourceCodeLocationInfo: true }))) {
    const { startTag, endTag, startLine } = element.sourceCodeLocation ?? {};
    const fail = (message: string) => report(`${file}:${startLine}: ${message}`);
    if (!startTag || !endTag || startTag.endOffset < done) {
      fail(`The element is not closed by </${TAG}>, or a paragraph ends inside it.`);
      continue;
    }
    const picture = await pictureFor(element, file, oven).catch((error) => fail(failureOf(error).message));
    const own = ownMarkup(element, html, startTag.endOffset, endTag.startOffset);
    result += html.slice(done, startTag.endOffset) + (picture && own.trim() ? `${HIDING}${own}</span>` : own);
    result += picture ?? "";
    done = endTag.startOffset;
    if (picture) count++;
  }
  result += html.slice(done);
  if (result !== html) writeFileSync(file, result, encoding);
  return count;
}

function pagesIn(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  const names = readdirSync(path, { recursive: true, encoding: "utf8" });
  return names.filter((name) => /\.html?$/i.test(name)).map((name) => join(path, name));
}

/** Resolves to the exit status. */
export async function bake(engine: Engine, words: string[]): Promise<number> {
  const paths = parseArguments(words, []).inputs.map((input) => ("file" in input ? input.file : "-"));
  if (paths.length === 0 || paths.includes("-"))
    throw new AutomataError("invalid", "Expected HTML files, or folders of them, which are rewritten in place.");
  const oven: Oven = { ask: (request) => engine.request(request), sceneFor: (task) => layOut(task, graphviz) };
  let [pictures, faults] = [0, 0];
  const report = (fault: string) => {
    faults++;
    console.error(harmless(`error: ${fault}`));
  };
  for (const file of paths.flatMap(pagesIn))
    pictures += (await bakeFile(file, oven, report).catch((error) => report(failureOf(error).message))) ?? 0;
  console.error(`${pictures} ${pictures === 1 ? "picture is" : "pictures are"} baked.`);
  return faults > 0 ? 2 : 0;
}
