/** From dropped, picked or pasted content to objects, or to a whole workspace. */

import {
  decodeText,
  deserialize,
  FORMAT,
  failureOf,
  MAX_FILE_BYTES,
  type Source,
  selectedItem,
  unwrap,
  type Workspace,
  withoutComments,
} from "#api";
import type { Desk } from "../desk/desk.ts";
import { ask } from "../services/engine.ts";
import { type Content, checksOf, completed, isDtd, isSchema } from "./checked-files.ts";

async function sourceFrom({ name, text }: Content): Promise<Source> {
  const response = await ask({ op: "convert", inputs: [{ text }], options: { summary: true } });
  if (!response.ok && response.error.alternative) return { type: "text", text, file: name };
  const { reading } = unwrap(response);
  const isXml = text.trimStart().startsWith("<");
  if (reading && !isXml && !text.trim().includes("\n")) return { type: "expression", text: text.trim() };
  // A file that can be read in two ways stays a file, so that the other way is still on offer.
  if (reading?.text && isXml && response.ok && response.warnings.length === 0)
    return { type: "expression", text: reading.text.replaceAll(" ∪ ", "+"), options: { notation: "textbook" } };
  // The text form and grammars are shown as they were typed, and other formats in the text form.
  const isTyped = /^(?:(?:kind|initial|states|alphabet) *:|\S+ *(?:->|→|::=))/.test(withoutComments(text).trimStart());
  return { type: "text", text, file: isTyped ? undefined : name };
}

/** What cannot be read is named in a notice, and does not stop the rest. */
export async function importFiles(desk: Desk, files: File[]): Promise<void> {
  let workspace: Workspace | undefined;
  const sources: Source[] = [];
  const remarks: string[] = [];
  const [dtd, schema] = [[], []] as [Content[], Content[]];
  for (const file of files) {
    try {
      if (file.size > MAX_FILE_BYTES) throw new Error(`A file may have at most ${MAX_FILE_BYTES / 2 ** 20} MB.`);
      const warnings: { message: string }[] = [];
      const content = { name: file.name, text: decodeText(new Uint8Array(await file.arrayBuffer()), warnings) };
      for (const { message } of warnings) remarks.push(`${file.name}: ${message}`);
      if (content.text.slice(0, 200).includes(FORMAT) || file.name.endsWith(".automata.json"))
        workspace = deserialize(content.text, "This file");
      else if (isSchema(content)) schema.push(content);
      else if (isDtd(content)) dtd.push(content);
      else sources.push(await sourceFrom(content));
    } catch (error) {
      const { line, message } = failureOf(error);
      remarks.push(`${file.name}${line ? `, line ${line}` : ""}: ${message}`);
    }
  }
  try {
    const whole = workspace ? undefined : completed(selectedItem(desk.workspace).source, [...dtd, ...schema]);
    if (whole) desk.edit({ source: whole });
    else {
      sources.push(...checksOf(dtd).slice(0, 1));
      sources.push(...checksOf(schema));
    }
  } catch (error) {
    remarks.push(failureOf(error).message);
  }
  if (workspace) desk.open(workspace);
  for (const notice of desk.notices) desk.dismiss(notice);
  for (const source of sources) desk.add({ source });
  for (const remark of remarks) desk.notify(remark);
}

export function pickFiles(desk: Desk): void {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple: true });
  input.onchange = () => importFiles(desk, [...(input.files ?? [])]);
  input.click();
}
