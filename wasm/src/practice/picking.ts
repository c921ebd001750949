/** What a click on a state or a cell does to an answer that is being typed. */
import { splitList } from "../formats/names.ts";
import type { Question } from "./method.ts";
import { listed, statesIn } from "./replies.ts";

type Pick = NonNullable<Question["pick"]>;

/** Without a board's marks for an initial and a final state. */
export const unmarked = (text: string): string => text.replace(/^(?:[→*] ?){1,2}(?=.)/, "");

function attempt(text: string, known: string[]): string[] | undefined {
  try {
    return statesIn(text, known);
  } catch {
    return undefined;
  }
}

const toggled = (all: string[], name: string) =>
  all.includes(name) ? all.filter((other) => other !== name) : [...all, name];

/** A state goes in, or out again. A whole set takes the place of what is there. */
export const pickingSet =
  (known: string[]): Pick =>
  (entry, { text }) => {
    if (known.includes(text)) return listed(toggled(attempt(entry, known) ?? [], text));
    const set = attempt(unmarked(text).replace(/^\w+ = /, ""), known);
    return set && (listed(set) || "∅");
  };

/** For states whose names are sets or pairs themselves. */
export const pickingAmong =
  (meant: (text: string) => string | undefined): Pick =>
  (entry, { text }) => {
    const name = meant(unmarked(text));
    return (
      name &&
      listed(
        toggled(
          splitList(entry).filter((item) => item !== "∅"),
          name,
        ),
      )
    );
  };

export const pickingPairs =
  (known: string[]): Pick =>
  (entry, { text }) => {
    const before = entry.trim() ? `${entry.trim()}, ` : "";
    if (!known.includes(text)) return unmarked(text).startsWith("(") ? before + unmarked(text) : undefined;
    return /\([^()]*$/.test(entry) ? `${entry.trimEnd()} ${text})` : `${before}(${text},`;
  };

/** A state joins the class that is being written. */
export const pickingClasses =
  (known: string[]): Pick =>
  (entry, { text }) => {
    if (!known.includes(text)) return undefined;
    const at = entry.lastIndexOf("|") + 1;
    return `${entry.slice(0, at)} ${listed(toggled(attempt(entry.slice(at), known) ?? [], text))}`.trimStart();
  };

/** An expression on the board is copied, in brackets if it is a sum and no longer stands alone. */
export const pickingExpression: Pick = (entry, { text, place }) => {
  const copied = unmarked(text).replace(/^\S+ = /, "");
  return place && copied ? entry + (entry && copied.includes("+") ? `(${copied})` : copied) : undefined;
};
