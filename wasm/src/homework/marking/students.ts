/** From papers to students: one row for each, whatever she has sent. */
import { groupBy } from "../../model/values.ts";
import { sumOf } from "../points.ts";
import { isCertain, type Owner } from "./course-systems.ts";
import { decided } from "./decisions.ts";
import { scrubbed, signedIn } from "./intake.ts";
import { unmarked } from "./judge.ts";
import { type Marking, type Paper, papersOf } from "./marking.ts";
import { baseOf, isGeneric, isSameName, lettersOf } from "./names.ts";
import { type Scored, scoredOf, totalOf } from "./scores.ts";

export interface Attempted {
  paper: Paper;
  answers: Scored[];
  total?: number;
  isLate: boolean;
}

/** With the attempt that counts. */
export interface Student extends Attempted {
  name: string;
  /** A course system's, if any has named her. */
  owner: Owner;
  /** All her files that could be an answer. */
  attempts: Attempted[];
  notes: string[];
}

export interface Roll {
  students: Student[];
  /** Files that are no answer. */
  asides: Paper[];
}

interface Filed {
  owner: Owner;
  papers: Paper[];
}

const isSpare = ({ isAside, marks }: Paper) => !!isAside && marks.every(({ verdict }) => verdict !== "correct");
const isRead = ({ marks }: Paper) => marks.some(({ credit, verdict }) => credit !== undefined && verdict !== "missing");

/**
 * Files that came by themselves join the one student who has their name. Within a batch, the paths tell students apart.
 */
function filed(marking: Marking, papers: Paper[]): Filed[] {
  const all = [...groupBy(papers, ({ owner }) => owner.key).values()].map((own): Filed & { isNamed: boolean } => {
    const { owner } = own.find(signedIn) ?? (own[0] as Paper);
    const name = isCertain(owner) ? undefined : decided(marking.decisions, "name", [owner.key]);
    return { owner: { ...owner, name: name ?? owner.name }, papers: own, isNamed: !!name };
  });
  const rank = ({ owner, isNamed }: (typeof all)[number]) => (isCertain(owner) ? 0 : isNamed ? 2 : 1);
  const byLetters = groupBy(all, ({ owner }) => lettersOf(owner.name));
  const bySigner = groupBy(papers, ({ signer }) => signer);
  const byKey = new Map(all.map((each) => [each.owner.key, each]));
  const kept = new Set<Filed>();
  for (const guest of all.toSorted((x, y) => rank(x) - rank(y))) {
    const { owner, isNamed, papers: own } = guest;
    const mayJoin = (host?: Filed): host is Filed =>
      !!host && kept.has(host) && (isNamed || isCertain(host.owner) || host.papers[0]?.batch !== own[0]?.batch);
    const isNameless = isCertain(owner) || (!isNamed && isGeneric(owner.name));
    const named = (byLetters.get(lettersOf(owner.name)) ?? []).filter((host) =>
      isSameName(host.owner.name, owner.name),
    );
    const signed = own.flatMap(({ signer }) => (signer && !isNamed ? (bySigner.get(signer) ?? []) : []));
    const [host, rival] =
      [named, signed.map((paper) => byKey.get(paper.owner.key))]
        .map((hosts) => (isNameless ? [] : [...new Set<Filed | undefined>(hosts)].filter(mayJoin)))
        .find((hosts) => hosts.length > 0) ?? [];
    if (host && !rival) host.papers = [...host.papers, ...own];
    else kept.add(guest);
  }
  return all.filter((each) => kept.has(each));
}

const savedAt = ({ content }: Paper) => ("handIn" in content ? content.handIn.savedAt : undefined);

/** Positive if the first is the later, and 0 if nothing tells. */
function compareTimes(first: Paper, second: Paper): number {
  const clocks = [
    ({ owner }: Paper) => owner.sentAt,
    ({ owner }: Paper) => owner.serial,
    savedAt,
    ({ batch }: Paper) => batch,
  ];
  for (const clock of clocks) {
    const [x, y] = [clock(first), clock(second)];
    if (x !== undefined && y !== undefined && x !== y) return x > y ? 1 : -1;
  }
  return 0;
}

export const timeOf = (paper: Paper): string | undefined => paper.owner.sentAt ?? savedAt(paper);

function isLate({ decisions }: Marking, paper: Paper): boolean {
  const isPastDue = Date.parse(timeOf(paper) ?? "") >= Date.parse(decided(decisions, "due") ?? "") + 60_000;
  return decided(decisions, "late", [paper.key]) ?? (!!paper.owner.isLate || isPastDue);
}

export const worthOf = ({ answers }: Attempted): number => sumOf(answers.map(({ score }) => score ?? -0.01));

/** The latest that can be read. Of several that came together, the best. */
function choose(attempts: Attempted[]): [Attempted, notes: string[]] {
  const read = attempts.filter(({ paper }) => isRead(paper));
  const pool = read.length > 0 ? read : attempts;
  const hasText = ({ paper }: Attempted) => Number(!("isFolder" in paper.content)) + Number("text" in paper.content);
  // The choice must not change under the teacher's hand, so it goes by the credit, and not by her marks.
  const credit = ({ answers }: Attempted) => sumOf(answers.map(({ mark, outOf }) => (mark.credit ?? 0) * outOf));
  const order = (x: Attempted, y: Attempted) =>
    compareTimes(x.paper, y.paper) || credit(x) - credit(y) || hasText(x) - hasText(y);
  const chosen = pool.reduce((best, each) => (order(each, best) > 0 ? each : best));
  const isLatest = pool.every((each) => each === chosen || compareTimes(chosen.paper, each.paper) > 0);
  const later = attempts.filter(
    ({ paper }) => !isRead(paper) && compareTimes(paper, chosen.paper) > 0 && paper.owner.serial === undefined,
  );
  const notes = [
    ...(read.length > 1 ? [`Of ${read.length} attempts, the ${isLatest ? "latest" : "best"} counts.`] : []),
    ...later.map(({ paper }) => `“${baseOf(paper.file)}” came later, but has no answer that can be read.`),
  ];
  return [chosen, notes];
}

function studentOf(marking: Marking, { owner, papers }: Filed): Student {
  const owners = [...new Set([owner.key, ...papers.map((paper) => paper.owner.key)])];
  const attempts = papers.map((paper): Attempted => {
    const answers = scoredOf(marking, paper.marks, owners);
    return {
      paper: owner.isBlind ? scrubbed(paper) : paper,
      answers,
      total: totalOf(answers),
      isLate: isLate(marking, paper),
    };
  });
  const key = decided(marking.decisions, "attempt", owners);
  const picked = attempts.find(({ paper }) => paper.key === key);
  const [usual, remarks] = choose(attempts);
  const chosen = picked ?? usual;
  const notes = picked && attempts.length > 1 ? [`You chose among ${attempts.length} files.`] : remarks;
  const unread = attempts.filter((each) => each !== chosen && "failure" in each.paper.content);
  if (unread.length > 0 && chosen.answers.some(({ mark }) => mark.verdict === "missing"))
    notes.push(`What is missing may be in “${baseOf(unread[0]?.paper.file ?? "")}”.`);
  const signed = signedIn(chosen.paper);
  const isByUserName = owner.by === "blackboard";
  if (signed && !isByUserName && lettersOf(signed) !== lettersOf(owner.name)) notes.push(`It is signed “${signed}”.`);
  return { ...chosen, name: owner.name, owner, attempts, notes };
}

const setAside = (paper: Paper, verdict: "ignored" | "unreadable"): Paper => ({
  ...paper,
  marks: paper.marks.map(() => ({
    ...unmarked(verdict, "By its name, this file is no answer."),
    of: paper.key,
    written: "text" in paper.content ? paper.content.text.slice(0, 2000) : undefined,
  })),
});

export function rollOf(marking: Marking): Roll {
  const asides: Paper[] = [];
  const isBlind = marking.papers.some(({ owner }) => owner.isBlind);
  let unnamed = 0;
  const masked = ({ owner, papers }: Filed): Filed => {
    const name = () => decided(marking.decisions, "name", [owner.key]) ?? `Added file ${++unnamed}`;
    return { owner: isBlind && !isCertain(owner) ? { ...owner, name: name(), isBlind } : owner, papers };
  };
  const students = filed(
    marking,
    papersOf(marking).filter(({ marks }) => marks.length > 0),
  )
    .map(masked)
    .flatMap(({ owner, papers }) => {
      const [answers, spare] = [papers.filter((paper) => !isSpare(paper)), papers.filter(isSpare)];
      // A student who has sent nothing else still has her row.
      if (answers.length === 0 && owner.by !== "file") answers.push(setAside(spare.shift() as Paper, "unreadable"));
      asides.push(...spare.map((paper) => setAside(owner.isBlind ? scrubbed(paper) : paper, "ignored")));
      return answers.length > 0 ? studentOf(marking, { owner, papers: answers }) : [];
    });
  for (const [signer, same] of groupBy(students, ({ paper }) => paper.signer))
    if (signer && same.length > 1)
      for (const { notes } of same) notes.push(`${same.length} hand-ins are signed with the same name.`);
  return { students, asides };
}
