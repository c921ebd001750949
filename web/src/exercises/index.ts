/** The front door to exercises, which are loaded when one is first shown. */
import type { Exercise } from "#api";
import type { Desk } from "../desk/desk.ts";
import { Part } from "../widgets/part.ts";

const exercises = new Part(() => import("./exercise.ts"));

export const exerciseView = (desk: Desk, exercise: Exercise): unknown =>
  exercises.view((part) => (desk.workspace.exercise === exercise ? part.exerciseView(desk, exercise) : undefined));
