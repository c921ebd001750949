/** The front door to the course, Help, and <ap-definitions>. */
import "./definitions.ts";
import "./try.ts";

export { activityView } from "./activities/index.ts";
export { withSolution } from "./changes.ts";
export { isDone, lessonNamed, pagesOf, path, resumed, stateOf } from "./course.ts";
export { endingView } from "./ending.ts";
export { gallery } from "./gallery.ts";
export { help } from "./help.ts";
export type { Lesson } from "./lesson.ts";
export { firstExample } from "./lessons/index.ts";
export { noteView } from "./note.ts";
export { allDone, noteDone } from "./progress.ts";
export type { TryView } from "./try.ts";
