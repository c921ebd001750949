/** The lines in which people type an automaton without a look at the docs. definition.ts puts them together. */
import { partNamed } from "./five-tuple.ts";
import { splitList } from "./names.ts";
import { fromLatex, isLatex, plainCharacter } from "./spelling.ts";
import {
  around,
  arrow,
  call,
  hasSpacedSet,
  isName,
  type Move,
  severalMoves,
  threeWords,
  triple,
  worded,
  wordsOf,
} from "./typed-moves.ts";

export interface Part {
  key: string;
  value: string;
  /** `own` is a header of the text form. `weak` could be one of its transitions, such as `final q r` and `F = q`. */
  form: "own" | "weak" | "other";
}

export type Statement = Move | Part | { tuple: string[]; form: "other" };

const OWN_HEADER = /^(?:initial|start|final|accept|states|alphabet)$/i;
const TITLE = /^(?:an? |the )?(?:ε-)?[DN]FA(?::?$| (?:for|that|which|accepting|over) )/i;
const COLUMNS = /^(?:from|source|state) (?:input|symbol|label|read|on) (?:to|target|next|next state)$/i;
const REMARK: Part = { key: "comment", value: "", form: "other" };

function part(text: string): Statement | undefined {
  const [key = "", value = ""] = around(text, ":=");
  const items = /^[(⟨].+[)⟩]$/.test(value || text) ? splitList((value || text).slice(1, -1)) : [];
  if (items.length === 5 && /^\w{0,20}$/.test(key)) return { tuple: items, form: "other" };
  if (/^[\p{L}\d _]{1,30}$/u.test(key) && partNamed(key) && !/^\S+ ?→/.test(value.replace(/^\(.*/, ""))) {
    const isOwn = OWN_HEADER.test(key) && text.replace(key, "").trimStart().startsWith(":") && !hasSpacedSet(value);
    return { key, value, form: isOwn ? "own" : /^\S+ = [^\s{]+$/.test(text) ? "weak" : "other" };
  }
  const [, word, names] = /^((?:start|initial|final|accept(?:ing)?)(?: states?)?) (?:is |are )?(.+)$/i.exec(text) ?? [];
  return word && names ? { key: word, value: names, form: wordsOf(text).length === 3 ? "weak" : "other" } : undefined;
}

/** The parts that words such as "the start state" and "start and accept" name, if they say nothing else. */
function rolesIn(words: string, value: string): Part[] | undefined {
  const keys = words.split(/[ ,/&]+/).filter((word) => !/^(?:|an?|the|and|only|both|states?)$/i.test(word));
  const areRoles = keys.length > 0 && keys.every((key) => /^(?:start|initial|final|accept)(?:ing)?$/i.test(key));
  return areRoles ? keys.map((key) => ({ key, value, form: "other" })) : undefined;
}

/** "p is the start state", and "start and accept: p". */
function roles(text: string): Part[] | undefined {
  const verb = / (?:is|are) /.exec(text);
  if (verb) return rolesIn(text.slice(verb.index + verb[0].length), text.slice(0, verb.index));
  const [words = "", names = ""] = around(text, ":=");
  const found = rolesIn(words, names);
  return found && found.length > 1 ? found : undefined;
}

const statement = (text: string) =>
  call(text) ?? part(text) ?? worded(text) ?? arrow(text) ?? triple(text) ?? threeWords(text);

/** With one kind of arrow, of space and of index, and without the punctuation at its end. */
function plain(line: string): string {
  const typeset = isLatex(line) ? fromLatex(line.replaceAll("&", "")) : line;
  const respelled = (found: string) => (/[₀-₉]/.test(found) ? found.normalize("NFKC") : "→");
  return typeset
    .replace(/\s+/g, " ")
    .replace(/(?<!\\)"(?:[^"\\]|\\.)*"|[：，；（）＝｛｝]/g, plainCharacter)
    .replace(/(?<!\\)"(?:[^"\\]|\\.)*"|--?>|=>|[⟶⇒↦]|[₀-₉]/g, (found) => (found[0] === '"' ? found : respelled(found)))
    .trim()
    .replace(/^[-•] (?=\S)/, "")
    .replace(/(?<=\S) ?[,;.]$/, "");
}

function bareStatements(text: string): Statement[] | undefined {
  if (/^[{}]?$/.test(text)) return [];
  if (TITLE.test(text) || COLUMNS.test(text)) return [REMARK];
  const lists = [text.split(";"), splitList(text.replaceAll(";", ","))]
    .filter((pieces) => pieces.length > 1)
    .map((pieces) => pieces.map((piece) => statement(piece.trim())))
    .filter((list) => list.every((each) => each !== undefined));
  const found =
    roles(text) ??
    lists.find((list) => list.every(({ form }) => form !== "own")) ??
    severalMoves(text) ??
    statement(text);
  if (!found) return foreign(lists[0]);
  if (!("key" in found) || partNamed(found.key) !== "transitions") return [found].flat();
  const listed = splitList(found.value.replace(/^\{|\}$/g, "")).map(statement);
  return listed.every((each) => each !== undefined) ? [{ ...found, value: "" }, ...listed] : undefined;
}

/** The same statements, on a line that the text form cannot read. */
const foreign = (statements?: Statement[]) =>
  statements?.map((each): Statement => (each.form === "own" ? { ...each, form: "other" } : each));

/** Nothing if the line is in no form that is known. It may have a number before it, and a remark after it. */
export function statementsIn(line: string): Statement[] | undefined {
  const text = plain(line);
  const { 1: sign, index: end = 0 } = / (#|\/\/|%) \S/.exec(text) ?? { 1: "", index: 0 };
  const [before, after] = [plain(text.slice(0, end)), text.slice(end)];
  const isRemark = sign && (wordsOf(after).length > 2 || wordsOf(before).length > 2 || sign === "//");
  const remarked = isRemark ? bareStatements(before) : undefined;
  if (remarked) return sign === "#" ? remarked : foreign(remarked);
  const found = bareStatements(text);
  // The text form's own arrow has no spaces round its label.
  const isOwnArrow = /^[^\s>]+ --?[^\s>]+(?:, [^\s>]+)*-> [^\s,]+$/.test(line.trim().replace(/\s+/g, " "));
  if (isOwnArrow && found?.[0] && "from" in found[0]) return [{ ...found[0], form: "own" }];
  return found ?? foreign(bareStatements(text.replace(/^\d{1,3}[.)] /, "").replace(/ \([^()]+\)$/, "")));
}

/** What a line such as `p:` or `p (start): a → q` says. A bare name must be among `named`, or it is some heading. */
function groupHead(text: string, named: Set<string>): { state: string; said?: Statement[] } | undefined {
  const [head = "", rest] = around(text, ":");
  const [, state = "", words] = /^(?:state )?([^\s(]+)(?: ?\(([^()]+)\))?$/i.exec(head) ?? [];
  const marks = words === undefined ? undefined : rolesIn(words, state);
  const isBare = words === undefined && rest === "" && named.has(state) && !OWN_HEADER.test(state);
  if (!isName(state) || !(marks || isBare)) return undefined;
  const moves = rest ? statementsIn(`${state}: ${rest}`) : [];
  return { state, ...(moves && { said: [REMARK, ...(marks ?? []), ...moves] }) };
}

/** The statements of each line. Lines such as `a → q` belong to the state that heads their group. */
export function statementsOf(typed: string[]): (Statement[] | undefined)[] {
  // Where some lines are LaTeX, q_0 is q0 in all.
  const hasLatex = typed.some((line) => isLatex(line) || line.includes("\\{"));
  const lines = hasLatex ? typed.map((line) => line.replace(/_\{(\d+)\}|_(\d)|\\([{}])/g, "$1$2$3")) : typed;
  const texts = lines.map(plain);
  const named = new Set(texts.flatMap((text) => text.split(/[ ,{}→]/).slice(1)));
  let owner: string | undefined;
  return texts.map((text, at) => {
    const head = text.includes(":") ? groupHead(text, named) : undefined;
    owner = head?.state ?? owner;
    if (head) return head.said;
    const [, entry] = /^(?:on )?([^\s→]+ ?→.*)/.exec(text.replaceAll(", ", ",")) ?? [];
    return (owner && entry ? statementsIn(`${owner}: ${entry}`) : undefined) ?? statementsIn(lines[at] as string);
  });
}
