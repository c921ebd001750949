/**
 * What a teacher has decided, apart from what the machine has found, so that marking again loses none of it. Each
 * decision has its time. Where two copies of a marking differ, the later one holds.
 */
import { isRecord } from "../../model/values.ts";
import { isAbsentOr, isText } from "../../workspace/stored.ts";
import { isScoring, type Scoring } from "../points.ts";

export interface Given {
  points: number;
  /** What the exercise was worth then, and what the answer earned by itself. */
  outOf: number;
  credit?: number;
}

/** Each kind, by what it is about. */
interface Kinds {
  /** An answer, or a group of equal mistakes. */
  points: Given;
  comment: string;
  /** An owner: the key of the paper that counts. */
  attempt: string;
  /** An owner that no course system has named: whose its files are. */
  name: string;
  /** An owner: how a course system that did not name her takes her feedback back. */
  seat: string;
  /** A paper. */
  late: boolean;
  /** A batch of files. */
  withdrawn: boolean;
  /** The whole marking. */
  scoring: Scoring;
  due: string;
}

/** Under `KIND/ABOUT`. One without a value has been taken back. */
export type Decisions = Record<string, { at: number; value?: unknown }>;

const isFlag = (value: unknown) => typeof value === "boolean";
const isAmount = (value: unknown) => typeof value === "number" && value >= 0;
const isGiven = (given: unknown) =>
  isRecord(given) &&
  isAmount(given.points) &&
  isAmount(given.outOf) &&
  Number(given.points) <= Number(given.outOf) &&
  isAbsentOr(given.credit, isAmount);

const CHECKS: Record<keyof Kinds, (value: unknown) => boolean> = {
  points: isGiven,
  comment: isText,
  attempt: isText,
  name: isText,
  seat: isText,
  late: isFlag,
  withdrawn: isFlag,
  scoring: isScoring,
  due: isText,
};

export const areDecisions = (decisions: unknown): boolean =>
  isRecord(decisions) &&
  Object.entries(decisions).every(([key, decision]) => {
    const kind = key.split("/", 1)[0] as keyof Kinds;
    return (
      Object.hasOwn(CHECKS, kind) &&
      isRecord(decision) &&
      isAmount(decision.at) &&
      isAbsentOr(decision.value, CHECKS[kind])
    );
  });

/** Now, but later than all of `times`, whatever the clock says. */
export const timeAfter = (times: number[]): number => times.reduce((now, time) => Math.max(now, time + 1), Date.now());

export function decide<Kind extends keyof Kinds>(
  decisions: Decisions,
  kind: Kind,
  about: string,
  value?: Kinds[Kind],
): Decisions {
  return { ...decisions, [`${kind}/${about}`]: { at: timeAfter(Object.values(decisions).map(({ at }) => at)), value } };
}

/** The latest word on any of `abouts`. */
export function decided<Kind extends keyof Kinds>(
  decisions: Decisions,
  kind: Kind,
  abouts = [""],
): Kinds[Kind] | undefined {
  const said = abouts.flatMap((about) => decisions[`${kind}/${about}`] ?? []);
  return said.sort((x, y) => y.at - x.at)[0]?.value as Kinds[Kind] | undefined;
}

export const mergedDecisions = (first: Decisions, second: Decisions): Decisions => ({
  ...first,
  ...Object.fromEntries(Object.entries(second).filter(([key, { at }]) => at > (first[key]?.at ?? -1))),
});
