/**
 * A workspace as it is stored: in a file, in the browser and, compressed, in a link. docs/saving.md has the format.
 * A change to it needs a new version, a migration here, and a new frozen sample in tests/stored.
 */
import { ANSWER_FORMS, type Conditions, REQUIREMENTS } from "../model/conditions.ts";
import { isFixedReading } from "../model/readings.ts";
import { isBend, isPlace, isRecord } from "../model/values.ts";
import { packText, unpackText } from "./link.ts";
import { EXERCISE_TYPES, type Item, inputsOf, VIEWS, type Workspace } from "./model.ts";
import { damaged as damage, isAbsentOr, isListOf, isText, openStored } from "./stored.ts";

export const FORMAT = "automata-playground/workspace";
/** Version 1 had no readings, and needs no other change. */
const VERSION = 2;
export const MAX_ITEMS = 500;

export const serialize = (workspace: Workspace, indent = 0): string =>
  JSON.stringify({ format: FORMAT, version: VERSION, ...workspace }, null, indent);

const isObject = (value: unknown): boolean => isRecord(value);

/** `earlier` has the names of the items before this one, and gains its own. */
export function isSound(item: Item, earlier = new Set<string>()): boolean {
  if (!isObject(item) || !isText(item.name) || earlier.has(item.name) || !isObject(item.source)) return false;
  const { source } = item;
  const hasContent =
    source.type === "value"
      ? isObject(source.value)
      : source.type === "derived"
        ? isText(source.op) && isListOf(source.inputs, isText) && inputsOf(item).every((name) => earlier.has(name))
        : ["expression", "text", "dtd"].includes(source.type) && isText(source.text);
  earlier.add(item.name);
  return (
    hasContent &&
    isAbsentOr("options" in source ? source.options : undefined, isObject) &&
    isAbsentOr("reading" in source ? source.reading : undefined, isFixedReading) &&
    isAbsentOr(item.positions, (positions) => isListOf(positions, isPlace)) &&
    isAbsentOr(item.bends, (bends) => isListOf(bends, isBend)) &&
    isAbsentOr(item.tests, isText) &&
    [item.note, item.title].every((text) => isAbsentOr(text, isText)) &&
    isAbsentOr(item.view, (view) => VIEWS.includes(view))
  );
}

/** `what` names the thing in messages: "This file", "This link". */
export function deserialize(text: string, what: string): Workspace {
  const damaged = (how: string) => damage(what, how);
  const parsed = openStored<Workspace>(text, what, { format: FORMAT, version: VERSION, noun: "a workspace" });
  const { title, items, selected, exercise, answer, lesson } = parsed;
  if (!Array.isArray(items) || items.length === 0) throw damaged("it has no objects");
  if (items.length > MAX_ITEMS) throw new Error(`${what} has more than ${MAX_ITEMS} objects. Nothing was changed.`);
  const names = new Set<string>();
  const faulty = items.findIndex((item) => !isSound(item, names));
  if (faulty >= 0) throw damaged(`object number ${faulty + 1} cannot be read`);
  const isExercise = () =>
    exercise &&
    EXERCISE_TYPES.includes(exercise.type) &&
    names.has(exercise.subject) &&
    isText(exercise.prompt) &&
    areConditions(exercise);
  if (exercise !== undefined && !isExercise()) throw damaged("its exercise cannot be read");
  if (answer !== undefined && !isSound(answer)) throw damaged("its answer cannot be read");
  return {
    title: isText(title) ? title : "Untitled",
    items,
    selected: names.has(selected) ? selected : (items[0] as Item).name,
    ...(exercise && { exercise }),
    ...(answer && { answer }),
    ...(isText(lesson) && { lesson }),
  };
}

export const pack = (workspace: Workspace): string => packText(serialize(workspace), "This workspace");

export const unpack = (packed: string): Workspace => deserialize(unpackText(packed), "This link");

export const areConditions = ({ require, mostStates, answerAs }: Conditions): boolean =>
  isAbsentOr(require, (list) => isListOf(list, (name) => REQUIREMENTS.includes(name))) &&
  isAbsentOr(mostStates, Number.isInteger) &&
  isAbsentOr(answerAs, (form) => ANSWER_FORMS.includes(form));
