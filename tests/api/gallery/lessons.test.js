// The form that every lesson keeps.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runnerOf } from "../../../wasm/src/engine/grading.ts";
import { deserialize, serialize } from "../../../wasm/src/workspace/format.ts";
import { isMade, withSolution } from "../../../web/src/gallery/changes.ts";
import { lessons } from "../../../web/src/gallery/lessons/index.ts";
import { readDone } from "../../../web/src/gallery/progress.ts";
import { stretchesOf, topics } from "../../../web/src/services/glossary/index.ts";
import { engine, root } from "../../support/command.js";
import { evaluate } from "../../support/lessons.js";

const workspaces = lessons.map(({ workspace }) => workspace);
const sentencesIn = (text) => text.split(/(?<=[\p{L}\p{N})\]}*′][.?]|[.?]”)\s+(?=\p{Lu}|f\()/u);

const ask = (request) => engine.request(request);
const path = lessons.filter(({ workspace }) => !workspace.exercise);
const named = (id) => lessons.find((lesson) => lesson.id === id);

test.each(path)("$id asks, lets one try, follows what it needs, and ends in practice", (lesson) => {
  const { items } = lesson.workspace;
  const notes = items.map(({ note }) => note);
  expect(notes[0].split("\n")[0]).toContain("?");
  expect(Object.keys(lesson.tries).length).toBeGreaterThanOrEqual(2);
  expect(new Set(items.map(({ title }) => title)).size).toBe(items.length);
  expect(lesson.needs.filter((id) => !path.slice(0, path.indexOf(lesson)).includes(named(id)))).toEqual([]);
  expect(lesson.practice ? named(lesson.practice).workspace.exercise : items.at(-1).title === "Your turn").toBeTruthy();
  for (const note of notes.map((each) => each.replace(/\nSource: .*/, ""))) {
    expect(sentencesIn(note).length, note).toBeLessThanOrEqual(4);
    expect(note.length, note).toBeLessThanOrEqual(330);
  }
});

test.each(workspaces)("$title is small, raises no warning, and can be saved", async (workspace) => {
  for (const { name, view } of workspace.items) {
    const response = await evaluate(workspace, name, { steps: true });
    expect(response, name).toMatchObject({ ok: true, warnings: [] });
    // The solution of an exercise in building is never drawn.
    if (workspace.exercise?.type !== "build") expect(response.result.stateCount ?? 0, name).toBeLessThanOrEqual(7);
    if (view === "steps") expect(response.result.steps.length, name).toBeGreaterThan(1);
  }
  expect(deserialize(serialize(workspace), "The lesson")).toEqual(workspace);
});

test("no title stands on another card of the gallery, so that each names one lesson", () => {
  const titles = workspaces.map(({ title }) => title.toLowerCase());
  const cards = lessons.map(({ workspace, summary }) => `${workspace.title} ${summary}`.toLowerCase());
  expect(titles.filter((title) => cards.filter((other) => other.includes(title)).length > 1)).toEqual([]);
});

test.each(path)("in $id, each Try is open at first, and is met by its solution", async ({ workspace, tries }) => {
  for (const [page, task] of Object.entries(tries)) {
    if (task.kind === "steps") expect(workspace.items.find(({ name }) => name === page).view).toBe("steps");
    if (task.kind === "change") {
      const made = (each) => isMade(ask, each, page, task);
      expect([await made(workspace), await made(withSolution(workspace, workspace, task.solution))], page).toEqual([
        false,
        true,
      ]);
    }
    if (task.kind !== "question") continue;
    const judge = (entry) => task.judge(entry, runnerOf(ask));
    expect([await judge(task.solution), await judge("abbabbabbd")], page).toEqual([true, expect.any(String)]);
  }
});

const RESEARCH = new Set(topics.slice(3).flatMap(({ terms }) => terms));
const termsIn = (text = "") => stretchesOf(text).flatMap(({ term }) => (RESEARCH.has(term) ? term.name : []));
const metBefore = ({ needs }) =>
  needs
    .map(named)
    .flatMap((each) => [...metBefore(each), ...each.workspace.items.flatMap(({ note }) => termsIn(note))]);

test.each(path)("in $id, no verdict has a term of research before a note has", async (lesson) => {
  const met = new Set(metBefore(lesson));
  const early = [];
  for (const { name, note } of lesson.workspace.items) {
    for (const term of termsIn(note)) met.add(term);
    const { result } = await evaluate(lesson.workspace, name);
    if (!lesson.quiet.includes(name))
      early.push(
        ...termsIn(result.reason?.text)
          .filter((term) => !met.has(term))
          .map((term) => `${name}: ${term}`),
      );
  }
  expect(early).toEqual([]);
});

test("the frozen progress opens, and all that it names is still in the course", () => {
  const known = lessons.flatMap(({ id, tries }) => [id, ...Object.keys(tries).map((page) => `${id}/${page}`)]);
  expect(known).toEqual(
    expect.arrayContaining(readDone(readFileSync(join(root, "tests/stored/course-1.json"), "utf8"))),
  );
});
