/** From objects to requests. The engine keeps each value under a key that changes whenever its definition does. */
import { looksLikeSchema } from "../formats/dtd.ts";
import type { Input, Options, Request } from "../model/requests.ts";
import { type Item, inputsOf, itemNamed, type Source, type Workspace } from "./model.ts";

interface Recipe {
  inputs: Input[];
  input: Input;
}

const recipes = new WeakMap<Source, Recipe>();
let keys = 0;

const checkOf = ({ text, modules, self }: Extract<Source, { type: "dtd" }>): Request =>
  looksLikeSchema(text)
    ? { op: "check-schema", inputs: [{ text }], options: { modules, self } }
    : { op: "check-dtd", inputs: [{ text }], options: { modules, unbounded: true } };

/** The operations whose input is no value, but the text of a source of the type "dtd". */
export const isCheck = (op?: string): boolean => op === "check-dtd" || op === "check-schema";

/** The very same object, as long as neither the item's source nor anything that it is derived from changes. */
export function inputFor(workspace: Workspace, item: Item, seen = new Map<Item, Input>()): Input {
  const { source } = item;
  const inputs = seen.has(item)
    ? []
    : inputsOf(item).map((name) => inputFor(workspace, itemNamed(workspace, name) as Item, seen));
  const known = recipes.get(source);
  if (known && inputs.every((input, at) => input === known.inputs[at]))
    return seen.set(item, known.input).get(item) as Input;
  const keep = `object ${keys++}`;
  // What is kept must not depend on who asked first, so it does not take an operation's alphabet.
  const own = "options" in source ? source.options : undefined;
  const options = { ...own, alphabet: own?.alphabet ?? null };
  const input: Input =
    source.type === "derived"
      ? { op: source.op, inputs, options: source.options, keep }
      : source.type === "value"
        ? { value: source.value, keep }
        : source.type === "dtd"
          ? checkOf(source)
          : source.type === "text"
            ? { text: source.text, options, keep, reading: source.reading }
            : { expression: source.text, options, keep, reading: source.reading };
  recipes.set(source, { inputs, input });
  seen.set(item, input);
  return input;
}

/** The request that makes an input, with its warnings and evidence. It is never answered from what the engine keeps. */
export function requestFor(input: Input, options: Options): Request {
  if ("op" in input) return { ...input, options: { ...input.options, ...options } };
  const { keep, ...fresh } = input;
  return { op: "convert", inputs: [fresh as Input], options, keep: "expression" in input ? undefined : keep };
}
