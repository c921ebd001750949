/** The workspace that an element's attributes, child or `src` describe. */
import { operations } from "../../generated/operations.ts";
import { ANSWER_FORMS, readRequirements } from "../model/conditions.ts";
import type { Options } from "../model/requests.ts";
import type { Value } from "../model/values.ts";
import { deserialize, FORMAT, unpack } from "./format.ts";
import { EXERCISE_TYPES, type Source, single, VIEWS, type Workspace, withChange, withItem } from "./model.ts";
import { describing, isOnDescription } from "./practice-types.ts";
import { isCheck } from "./recipes.ts";

/** What the element shows. Each but `value` is also an attribute. */
export interface Content {
  expression?: string;
  notation?: string;
  /** The options that settle a doubt about the content, as a warning offers them. */
  reading?: Options | string;
  text?: string;
  value?: Value;
  src?: string;
  workspace?: string;
  second?: string;
  operation?: string;
  options?: Options | string;
  word?: string;
  view?: string;
  exercise?: string;
  prompt?: string;
  require?: string;
  within?: number;
  answer?: string;
}

/** The text at an address. */
export type Fetch = (address: string) => Promise<string>;

export function oneOf<Name extends string>(attribute: string, names: readonly Name[], given: string): Name {
  const found = names.find((name) => name === given);
  if (!found) throw new Error(`The attribute “${attribute}” should be one of ${names.join(", ")}, but is “${given}”.`);
  return found;
}

function objectIn(attribute: string, given: Options | string | undefined, example: string): Options {
  try {
    return { ...(typeof given === "string" ? JSON.parse(given) : given) };
  } catch {
    throw new Error(`The attribute “${attribute}” should be a JSON object, such as ${example}.`);
  }
}

const optionsOf = ({ options, word }: Content): Options => ({
  ...objectIn("options", options, '{"k": 2}'),
  ...(word != null && { word }),
});

async function base(content: Content, childText: string, fetchText: Fetch): Promise<Workspace | undefined> {
  const { expression, notation, value, src, workspace } = content;
  const options = { notation, ...objectIn("reading", content.reading, '{"labels": "literal"}') };
  if (workspace) return unpack(workspace);
  if (isOnDescription(content.exercise))
    return single({ type: "derived", ...describing(expression ?? content.text ?? childText.trim()) });
  if (value) return single({ type: "value", value });
  if (expression != null)
    return single(
      isCheck(content.operation)
        ? { type: "dtd", text: expression }
        : { type: "expression", text: expression, options },
    );
  const text = content.text ?? (src ? await fetchText(src) : childText.trim());
  if (text.slice(0, 200).includes(FORMAT)) return deserialize(text, "This file");
  const source: Source = isCheck(content.operation)
    ? { type: "dtd", text }
    : { type: "text", text, options, file: src ?? undefined };
  return text ? single(source) : undefined;
}

/** Nothing if the element says nothing. */
export async function workspaceOf(
  content: Content,
  childText: string,
  fetchText: Fetch,
): Promise<Workspace | undefined> {
  const { second, notation, exercise, view } = content;
  const implied = exercise === "counterexample" && second != null ? "symmetric-difference" : undefined;
  const op = content.operation ?? (content.word != null ? "accepts" : implied);
  const arity = operations.find(({ name }) => name === op)?.inputs.length ?? 1;
  let workspace =
    (await base(content, childText, fetchText)) ??
    (arity === 0 ? { title: "Untitled", items: [], selected: "" } : undefined);
  if (!workspace && (op || exercise))
    throw new Error("There is nothing to work on: give an “expression”, a “src”, or an automaton inside the element.");
  if (!workspace) return undefined;
  const inputs = [workspace.selected];
  if (second != null) {
    workspace = withItem(workspace, { source: { type: "expression", text: second, options: { notation } } });
    inputs.push(workspace.selected);
  }
  if (op && !isCheck(op))
    workspace = withItem(workspace, {
      source: { type: "derived", op, inputs: inputs.slice(0, arity), options: optionsOf(content) },
    });
  if (view) workspace = withChange(workspace, workspace.selected, { view: oneOf("view", VIEWS, view) });
  if (exercise == null) return workspace;
  const details = {
    prompt: content.prompt ?? "",
    require: readRequirements(content.require ?? ""),
    mostStates: content.within ?? undefined,
    answerAs: content.answer ? oneOf("answer", ANSWER_FORMS, content.answer) : undefined,
  };
  return {
    ...workspace,
    exercise: { type: oneOf("exercise", EXERCISE_TYPES, exercise || "build"), subject: workspace.selected, ...details },
  };
}
