/** Labels that show a machine to be more than a finite automaton: if all of them are so, or one surely is. */

/** A longer label is no such machine's. */
const LONGEST_ACTION = 200;

/** Whether a text has each of these signs in turn, with something before, between and after. */
function hasInTurn(text: string, ...signs: RegExp[]): boolean {
  let rest = text;
  for (const sign of signs) {
    const found = sign.exec(rest.slice(1));
    if (!found) return false;
    rest = rest.slice(1 + found.index + found[0].length);
  }
  return rest !== "";
}

function isOutput(text: string): boolean {
  const parts = text.split("/");
  return parts.length > 1 && !parts.includes("") && parts.slice(1, -1).every((part) => hasInTurn(part, /[,\n]/));
}

const MACHINES: [machine: string, isAction: (text: string) => boolean, surely?: RegExp][] = [
  [
    "a Turing machine",
    (text) => /[,;/ ][LRSN]$/.test(text) && hasInTurn(text.slice(0, -1), /→|->|[,/;]/),
    /^[^\s",] ?(?:→|->|\/) ?[^\s",] ?, ?[LRSN]$/m,
  ],
  [
    "a pushdown automaton",
    (text) => hasInTurn(text, /[,;]/, /→|->|[/;]/),
    /^[^\s",] ?, ?(?:[^\s",]{1,3} ?(?:→|->) ?[^\s",]+|[A-Zελ$][0₀]? ?[/;] ?[^\s",;/]+)$/m,
  ],
  ["a Mealy machine, which is a transducer", isOutput],
];

export function machineShownBy(labels: string[]): string | undefined {
  const mayBeActions = labels.length > 1 && labels.every((text) => text.length < LONGEST_ACTION && !text.includes('"'));
  const [machine] =
    MACHINES.find(
      ([, isAction, surely]) => (mayBeActions && labels.every(isAction)) || labels.some((text) => surely?.test(text)),
    ) ?? [];
  return machine;
}
