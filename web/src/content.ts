/** The workspace that an element's attributes, child or `src` describe. */
import { operations } from "../../wasm/generated/operations.ts";
import { decodeText } from "../../wasm/src/formats/decode.ts";
import { readRequirements } from "../../wasm/src/grading.ts";
import type { Options } from "../../wasm/src/requests.ts";
import type { Content } from "./element.ts";
import { deserialize, FORMAT, unpack } from "./workspace/format.ts";
import { EXERCISE_TYPES, type Source, single, VIEWS, type Workspace, withChange, withItem } from "./workspace/model.ts";

export function oneOf<Name extends string>(attribute: string, names: readonly Name[], given: string): Name {
  const found = names.find((name) => name === given);
  if (!found) throw new Error(`The attribute “${attribute}” should be one of ${names.join(", ")}, but is “${given}”.`);
  return found;
}

async function fetchText(address: string): Promise<string> {
  const response = await fetch(address).catch(() => {
    throw new Error(
      `“${address}” could not be fetched.${location.protocol === "file:" ? " A page opened from a file cannot read others: put the content inside the element." : ""}`,
    );
  });
  if (!response.ok) throw new Error(`“${address}” could not be fetched: the server said ${response.status}.`);
  return decodeText(new Uint8Array(await response.arrayBuffer()));
}

function optionsOf({ options, word }: Content): Options {
  try {
    return { ...(typeof options === "string" ? JSON.parse(options) : options), ...(word != null && { word }) };
  } catch {
    throw new Error('The attribute “options” should be a JSON object, such as {"k": 2}.');
  }
}

async function base(content: Content, childText: string): Promise<Workspace | undefined> {
  const { expression, notation, value, src, workspace } = content;
  if (workspace) return unpack(workspace);
  if (value) return single({ type: "value", value });
  if (expression != null)
    return single(
      content.operation === "check-dtd"
        ? { type: "dtd", text: expression }
        : { type: "expression", text: expression, options: { notation } },
    );
  const text = content.text ?? (src ? await fetchText(src) : childText.trim());
  if (text.slice(0, 200).includes(FORMAT)) return deserialize(text, "This file");
  const source: Source =
    content.operation === "check-dtd"
      ? { type: "dtd", text }
      : { type: "text", text, options: { notation }, file: src ?? undefined };
  return text ? single(source) : undefined;
}

/** Nothing if the element says nothing. */
export async function workspaceOf(content: Content, childText: string): Promise<Workspace | undefined> {
  const { second, notation, exercise, view } = content;
  const op = content.operation ?? (content.word != null ? "accepts" : undefined);
  const arity = operations.find(({ name }) => name === op)?.inputs.length ?? 1;
  let workspace =
    (await base(content, childText)) ?? (arity === 0 ? { title: "Untitled", items: [], selected: "" } : undefined);
  if (!workspace && (op || exercise))
    throw new Error("There is nothing to work on: give an “expression”, a “src”, or an automaton inside the element.");
  if (!workspace) return undefined;
  const inputs = [workspace.selected];
  if (second != null) {
    workspace = withItem(workspace, { source: { type: "expression", text: second, options: { notation } } });
    inputs.push(workspace.selected);
  }
  if (op && op !== "check-dtd")
    workspace = withItem(workspace, {
      source: { type: "derived", op, inputs: inputs.slice(0, arity), options: optionsOf(content) },
    });
  if (view) workspace = withChange(workspace, workspace.selected, { view: oneOf("view", VIEWS, view) });
  if (exercise == null) return workspace;
  const details = {
    prompt: content.prompt ?? "",
    require: readRequirements(content.require ?? ""),
    mostStates: content.within ?? undefined,
  };
  return {
    ...workspace,
    exercise: { type: oneOf("exercise", EXERCISE_TYPES, exercise || "build"), subject: workspace.selected, ...details },
  };
}
