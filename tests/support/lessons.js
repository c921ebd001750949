// Evaluates the pages of lessons, as they stand or after a reader's edits.
import { expect, test } from "vitest";
import { inputFor, requestFor } from "../../wasm/src/workspace/recipes.ts";
import { lessons } from "../../web/src/gallery/lessons/index.ts";
import { engine } from "./command.js";

export const labelOf = (label) => [label].flat().join("") || "ε";

/** The response for one object of a workspace. */
export const evaluate = (workspace, name = workspace.selected, options = {}) =>
  engine.request(
    requestFor(
      inputFor(
        workspace,
        workspace.items.find((item) => item.name === name),
      ),
      options,
    ),
  );

/** An edit is a new text, a function of the old text, or some options. */
function edited(workspace, edits) {
  const change = (source, edit) =>
    typeof edit === "object"
      ? { ...source, options: { ...source.options, ...edit } }
      : { ...source, text: typeof edit === "string" ? edit : edit(source.text) };
  const items = workspace.items.map((item) =>
    item.name in edits ? { ...item, source: change(item.source, edits[item.name]) } : item,
  );
  return { ...workspace, items };
}

/** A result with its automaton in a form that is short to write: `size`, `initial`, `final` and `edges`. */
function digest(result) {
  const { states, initial, final, transitions } = result.automaton ?? {};
  return {
    ...result,
    size: states?.length,
    initial: initial?.toSorted().join(" "),
    final: final?.toSorted().join(" "),
    edges: transitions?.map(([from, label, to]) => `${from} ${labelOf(label)} ${to}`).toSorted(),
    because: result.reason?.type,
    facts: result.reason?.facts,
    witnessed: Array.isArray(result.witness) ? result.witness.join("") : undefined,
    covered: result.rectangles?.map(({ left, right }) => `${left.toSorted()} × ${right.toSorted()}`).toSorted(),
  };
}

async function hold(workspace, name, { language, applied, ...claim }) {
  const further = { name: "Z", source: { type: "derived", inputs: [name], ...applied } };
  const response = await evaluate({ ...workspace, items: [...workspace.items, further] }, applied ? "Z" : name);
  expect(response, name).toMatchObject({ ok: true, warnings: [] });
  expect(digest(response.result), name).toMatchObject(claim);
  if (language === undefined) return;
  const { automaton, expression } = response.result;
  const shown = automaton ? { value: automaton } : { expression };
  expect((await engine.run("equivalent", [shown, { expression: language }])).witness, name).toBeUndefined();
}

/**
 * A test for each lesson, by its title. A row is the name of a page, what must hold of its result, and perhaps the
 * edits that its task asks for. `language` is an expression for what the page accepts. Each derived page needs a row.
 */
export function testClaims(claims) {
  test.each(Object.entries(claims))("what “%s” says is so", async (title, rows) => {
    const { workspace } = lessons.find((lesson) => lesson.workspace.title === title);
    const isClaimed = ({ name }) => rows.some(([page, , edits]) => page === name && !edits);
    const derived = workspace.items.filter(({ source }) => source.type === "derived");
    expect(derived.filter((item) => !isClaimed(item)).map(({ name }) => name)).toEqual([]);
    for (const [name, claim, edits = {}] of rows) await hold(edited(workspace, edits), name, claim);
  });
}

/** A claim about what an operation makes of the page. */
export const on = (op, claim, options) => ({ ...claim, applied: { op, options } });
export const adding = (lines) => (text) => `${text}${lines}\n`;
export const replacing = (old, fresh) => (text) => text.replace(old, fresh);
export const having = (...items) => expect.arrayContaining(items);
