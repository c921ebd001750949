/** When two ways to write a name are one person's. */
import { plainName } from "../instances.ts";

const MOST_ORDERED = 4;

export const wordsOf = (name: string): string[] =>
  name
    .replace(/['’]/g, "")
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .map(plainName)
    .filter(Boolean);

const ordersOf = (words: string[]): string[] =>
  words.length <= 1 || words.length > MOST_ORDERED
    ? [words.join("")]
    : words.flatMap((word, at) => ordersOf(words.toSpliced(at, 1)).map((rest) => word + rest));

/** Canvas writes "Ann Lee" as "leeann", and a list as "Lee, Ann". */
export function isSameName(first: string, second: string): boolean {
  const [x, y] = [wordsOf(first), wordsOf(second)];
  if (x.length === 0 || lettersOf(first) !== lettersOf(second)) return false;
  return (
    x.toSorted().join() === y.toSorted().join() || ordersOf(x).includes(y.join("")) || ordersOf(y).includes(x.join(""))
  );
}

/** The same for all ways to write a name, and for few other names. */
export const lettersOf = (name: string): string => [...wordsOf(name).join("")].sort().join("");

const GENERIC = new Set(
  `answer answers solution solutions submission homework hw assignment exercise ex task problem question q sheet week
   lab my final late new fixed copy v version file untitled automaton dfa nfa regex
   expression onlinetext hand in`.split(/\s+/),
);

/** The words of a file's name that could name a person. */
export const tellingWords = (stem: string): string[] =>
  wordsOf(stem.replace(/\d+/g, " ")).filter((word) => !GENERIC.has(word));

/** Such as "answer2", which anyone might call a file. A mere number may be a student's. */
export const isGeneric = (stem: string): boolean => /\p{L}/u.test(stem) && tellingWords(stem).length === 0;

export const baseOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

export const stemOf = (path: string): string =>
  baseOf(path).replace(/(?<=.)(?:\.hand-in(?: ?\(\d{1,3}\))?)?\.\w{1,5}$/, "");
