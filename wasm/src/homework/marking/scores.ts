/** From a mark and the teacher's decisions to a score. */
import { earned, inPoints, sumOf } from "../points.ts";
import { decided } from "./decisions.ts";
import { exercisesOf, type Mark } from "./marker.ts";
import { type Marking, scoringOf } from "./marking.ts";

export interface Scored {
  mark: Mark;
  /** Counted from 0. */
  exercise: number;
  outOf: number;
  /** Nothing while a person has yet to decide. */
  score?: number;
  /** What a decision is about that is for this answer alone, and one that is for all with the same mistake. */
  about: { own: string; group?: string };
  /** Whether the teacher has set the score, and how. Her word on one answer goes before that on its group. */
  setFor?: "own" | "group";
  comments: { own?: string; group?: string };
  warnings: string[];
}

/** `owners` are the keys under which a student's files came. A decision goes with an answer from one to the other. */
export function scoredOf(marking: Marking, marks: Mark[], owners: string[]): Scored[] {
  const { decisions } = marking;
  const scoring = scoringOf(marking);
  return exercisesOf(marking.scheme).map(({ id, points: outOf }, exercise) => {
    const mark = marks[exercise] as Mark;
    const own = owners.map((owner) => `${owner}/${id}/${mark.of}`);
    const group = mark.verdict === "wrong" && mark.likeness ? [`group/${mark.likeness}`] : [];
    const forHer = decided(decisions, "points", own);
    const given = forHer ?? decided(decisions, "points", group);
    const found = mark.credit === undefined ? undefined : earned(outOf, mark.credit, scoring);
    const score = given ? inPoints(given.outOf && (given.points * outOf) / given.outOf) : found;
    const isOutdated = forHer && forHer.credit !== mark.credit && found !== undefined && found !== score;
    return {
      mark,
      exercise,
      outOf,
      score,
      about: { own: own[0] as string, group: group[0] },
      setFor: given && (forHer ? "own" : "group"),
      comments: { own: decided(decisions, "comment", own), group: decided(decisions, "comment", group) },
      warnings: [
        ...mark.warnings,
        ...(isOutdated ? [`Since you gave ${score}, it has come to earn ${found} by itself.`] : []),
      ],
    };
  });
}

export const commentsOn = ({ comments }: Scored): string[] =>
  [comments.group, comments.own].filter((text) => !!text) as string[];

/** Nothing until every exercise has a score, since a part of the sum would look like a low mark. */
export function totalOf(answers: Scored[]): number | undefined {
  const scores = answers.flatMap(({ score }) => score ?? []);
  return scores.length === answers.length ? sumOf(scores) : undefined;
}

export const fullPoints = ({ scheme }: Marking): number => sumOf(exercisesOf(scheme).map(({ points }) => points));
