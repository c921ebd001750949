/**
 * A lesson is a workspace whose objects carry notes, to be read in order. Every example in it can be edited.
 *
 * The first page asks a question, and each later one brings one idea. A note shares a phone's screen with its picture,
 * so it has at most four sentences. It asks for an edit only where no later page rests on what is edited, so that the
 * notes stay true for a reader who does as they say.
 */
import type { Item, Source, Workspace } from "#api";
import { inOneLine } from "../services/glossary/term.ts";
import type { Try } from "./tries.ts";

export { apply, expression, text } from "../services/glossary/term.ts";

export interface Lesson {
  /** It stands in addresses and in stored progress, so it must never change. */
  id: string;
  topic: string;
  summary: string;
  /** The ids of the lessons to take first. */
  needs: string[];
  /** The id of the exercise that it ends in. Without one, its last page is a new instance. */
  practice?: string;
  workspace: Workspace;
  /** By the names of the pages. */
  tries: Record<string, Try>;
  /** The pages whose verdict would say more than the reader has met. */
  quiet: string[];
  /** The gallery shows the object that is selected in this. */
  cover: Workspace;
}

export interface Page extends Pick<Item, "view" | "tests"> {
  title: string;
  shows: Source;
  says: string;
  task?: Try;
  isQuiet?: boolean;
}

interface Outline extends Pick<Lesson, "id" | "summary" | "needs" | "practice"> {
  title: string;
  /** The page whose picture stands for the lesson. By default, the first. */
  cover?: string;
  source?: string;
  /** By the names of their objects. */
  pages: Record<string, Page>;
}

export function lesson(topic: string, { title, cover = "A", source, pages, ...rest }: Outline): Lesson {
  const all = Object.entries(pages);
  const items = all.map(([name, { shows, says, task, isQuiet, ...page }], at): Item => {
    const paragraphs = [says, task && `Try: ${task.task}`, source && at === all.length - 1 && `Source: ${source}.`];
    const note = paragraphs.flatMap((paragraph) => (paragraph ? inOneLine(paragraph) : [])).join("\n");
    return { name, source: shows, note, ...page };
  });
  const workspace = { title, items, selected: "A", lesson: rest.id };
  return {
    ...rest,
    topic,
    workspace,
    tries: Object.fromEntries(all.flatMap(([name, { task }]) => (task ? [[name, task]] : []))),
    quiet: all.flatMap(([name, { isQuiet }]) => (isQuiet ? name : [])),
    cover: { ...workspace, selected: cover },
  };
}
