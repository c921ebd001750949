/** The way through the lessons: where a reader is, what is done, and what comes next. */
import { type Item, itemNamed, type Workspace } from "#api";
import type { Lesson } from "./lesson.ts";
import { lessons } from "./lessons/index.ts";
import { allDone } from "./progress.ts";
import type { Try } from "./tries.ts";

export const lessonNamed = (id?: string | null): Lesson | undefined => lessons.find((lesson) => lesson.id === id);

/** The lessons proper, in the order of the path. */
export const path: Lesson[] = lessons.filter(({ workspace }) => !workspace.exercise);

export const pagesOf = ({ items }: Workspace): Item[] => items.filter(({ note }) => note);

/** Whether a page is still as the course has it. A saved copy may be from before the lesson was rewritten. */
const isCurrent = (lesson: Lesson, { name, note }: Item) => itemNamed(lesson.workspace, name)?.note === note;

export interface PageState {
  task?: Try;
  /** Under which it is remembered. */
  key: string;
  isMet: boolean;
  /** Whether the verdict is kept back. */
  isVeiled: boolean;
}

export function stateOf(workspace: Workspace, item: Item): PageState {
  const lesson = lessonNamed(workspace.lesson);
  const own = lesson && isCurrent(lesson, item) ? lesson : undefined;
  const [task, key] = [own?.tries[item.name], `${own?.id}/${item.name}`];
  const isMet = !!task && allDone().has(key);
  return {
    task,
    key,
    isMet,
    isVeiled: !!own?.quiet.includes(item.name) || (!!task && task.kind !== "change" && !isMet),
  };
}

/** The pages whose Try is still open. */
export const openPages = ({ id, tries }: Lesson, done = allDone()): string[] =>
  Object.keys(tries).filter((page) => !done.has(`${id}/${page}`));

export const isDone = (lesson: Lesson, done = allDone()): boolean =>
  done.has(lesson.id) && openPages(lesson, done).length === 0;

export const isBegun = ({ id }: Lesson, done = allDone()): boolean =>
  [...done].some((name) => name === id || name.startsWith(`${id}/`));

/** The first that is not done, after the given lesson or the one that ends in the given exercise. */
export function nextAfter(current?: Lesson): Lesson | undefined {
  const done = allDone();
  const ending = path.filter((each) => each === current || (current && each.practice === current.id));
  const from = ending.findLast((each) => each === current || isBegun(each, done)) ?? ending[0];
  const rest = [...path.slice(from ? path.indexOf(from) + 1 : 0), ...path];
  return rest.find((each) => each !== current && !isDone(each, done));
}

/** Where to go on: in the lesson that was last worked on if that is not done, and else after it. */
export function resumed(): Lesson | undefined {
  const last = lessonNamed([...allDone()].at(-1)?.split("/", 1)[0]);
  return last && path.includes(last) && !isDone(last) ? last : nextAfter(last);
}
