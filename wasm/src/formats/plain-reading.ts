/**
 * The first release wrote symbols bare that mean more today, such as 0-9 and lambda. A file that it may have written
 * is read its way too, and where the two readings differ, that one is offered.
 */
import { AutomataError, failureOf } from "../model/requests.ts";
import { isWordAutomaton } from "../model/values.ts";
import { cite, type ReadFile, type Reading } from "./reading.ts";

const LONGEST_COMPARED = 2 ** 20;
const OFFER = { alternative: { labels: "plain" }, isFormer: true };

const automatonIn = ({ input }: ReadFile) =>
  "value" in input && isWordAutomaton(input.value) ? input.value : undefined;

/** Nothing unless it reads as a file of ours does, in which every target has its row. */
function plainly(read: (reading: Reading) => ReadFile, reading: Reading) {
  const warnings: Reading["warnings"] = [];
  try {
    const found = automatonIn(read({ ...reading, options: { ...reading.options, labels: "plain" }, warnings }));
    return warnings.some(({ message }) => message.includes("no row")) ? undefined : found;
  } catch {
    return undefined;
  }
}

export const offeringPlain =
  (readText: (text: string, reading: Reading) => ReadFile, mayBeFirst: (text: string) => boolean) =>
  (text: string, reading: Reading): ReadFile => {
    const read = (each: Reading) => readText(text, each);
    const isCompared =
      text.length <= LONGEST_COMPARED && (reading.options.labels ?? "auto") === "auto" && mayBeFirst(text);
    const first = isCompared ? plainly(read, reading) : undefined;
    if (!first) return read(reading);
    try {
      const file = read(reading);
      const today = automatonIn(file);
      if (JSON.stringify(first) === JSON.stringify(today)) return file;
      const names = new Set([...(today?.alphabet ?? []), ...(today?.states ?? [])]);
      const lost = [...(first.alphabet ?? []), ...first.states].find((name) => !names.has(name));
      const subject = lost === undefined ? "Some text" : cite(lost);
      const message = `${subject} is read for what it spells. It could be meant just as it is written.`;
      const isSaid = ({ alternative }: Reading["warnings"][number]) => alternative?.labels === "literal";
      reading.warnings.splice(0, Infinity, ...reading.warnings.filter((warning) => !isSaid(warning)), {
        message,
        ...OFFER,
      });
      return file;
    } catch (error) {
      const failure = failureOf(error);
      throw new AutomataError(failure.code, failure.message, { ...failure, ...OFFER });
    }
  };
