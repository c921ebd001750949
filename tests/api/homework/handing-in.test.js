// What is marked is what was answered: the variant, the form of the answer, and a construction by hand.
import { expect, test } from "vitest";
import * as homework from "../../../wasm/src/homework/index.ts";
import { ask, ENDS_IN_B, entriesOf, exercise, handIn, typed } from "../../support/homework.js";
import { times } from "../../support/inputs.js";

const { dealOf, handInOf, markAll, METHODS, variantFor, variantOf, Worksheet, writeHandIn } = homework;
const sheetOf = (...exercises) => ({ id: "s", title: "", mode: "hand-in", exercises });
const marksOf = async (sheet, texts) =>
  (
    await markAll(ask, { sheet }, entriesOf(Object.fromEntries(texts.map((text, at) => [`${100 + at}.json`, text]))))
  ).papers.map(({ marks }) => marks[0]);

const varied = (words, prompt = "Ends in {{w}}.") =>
  sheetOf(exercise("x", "(a+b)*{{w}}", { prompt, variants: words.map((w) => ({ w })) }));
const before = varied(["aa", "ab", "ba", "bb"]);
const classOf = (isDealt) =>
  times(21, (n) => {
    const [each] = before.exercises;
    const variant = variantFor(before, each, `Student ${n}`);
    const attempt = {
      answer: typed(`Σ*${each.variants[variant].w}`),
      dealt: isDealt ? dealOf(each, variant) : undefined,
    };
    return writeHandIn(handInOf(before, `Student ${n}`, new Map([["x", attempt]])));
  });

test.each([true, false])(
  "variants may be added, moved and reworded after the sheet has gone out (dealt: %s)",
  async (isDealt) => {
    for (const after of [
      varied(["aa", "ab", "ba", "bb", "aba"]),
      varied(["bab", "bb", "ba", "ab", "aa"], "Its end is {{w}}!"),
    ])
      expect((await marksOf(after, classOf(isDealt))).map(({ verdict }) => verdict)).toEqual(
        times(21, () => "correct"),
      );
    const verdicts = (await marksOf(varied(["aa", "ab", "ba"]), classOf(isDealt))).map(({ verdict }) => verdict);
    expect(new Set(verdicts)).toEqual(new Set(["correct", "ambiguous"]));
  },
);

test("an answer keeps its task under another name", () => {
  const [each] = before.exercises;
  for (const handed of classOf(false).map((text) => homework.readHandIn(text))) {
    const again = handInOf(before, "Lee, Ann", homework.attemptsIn(handed, before));
    expect(variantOf(each, again.answers[0].dealt.variant).prompt).toBe(handed.answers[0].prompt);
  }
});

const written = (text) => ({ name: "A", source: { type: "text", text } });

test.each([
  [typed("~(Σ*a+ε)"), 0],
  [typed("Σ*b&Σ*"), 0],
  [written("(a+b)*b"), 0],
  [written("initial: p\nfinal: q\np (a+b)*b q"), 0],
  [written('digraph { start [shape=point]; q [shape=doublecircle]; start -> p; p -> q [label="(a+b)*b"] }'), 0],
  [written("S -> aS | bS | b"), 0],
  [written(ENDS_IN_B), 1],
  [typed("(a*b){1,}"), 1],
])("plain leaves no way round the task: %j", async (answer, credit) => {
  const sheet = sheetOf(exercise("x", "(a+b)*b", { require: ["plain"] }));
  expect((await marksOf(sheet, [handIn(sheet, "Ann", { x: answer })]))[0].credit ?? 0).toBe(credit);
});

test.each(Object.keys(METHODS))("by hand, on the teacher's machine: %s", async (type) => {
  const each = exercise("x", "", { type, isGenerated: true, subject: undefined });
  const sheet = sheetOf(each);
  for (const name of ["Ann", "Bob", "Cy"]) {
    const worksheet = await Worksheet.of(ask, type, variantOf(each, variantFor(sheet, each, name)).subject);
    const solution = await worksheet.solution(ask);
    const entries = Object.entries(solution);
    const forms = [entries, entries.slice(0, -1), entries.slice(0, 1), entries.map(([id]) => [id, "(("])];
    const handed = forms.map((form) =>
      writeHandIn(handInOf(sheet, name, new Map([["x", { written: Object.fromEntries(form) }]]))),
    );
    const [all, most, one, garbled] = (await marksOf(sheet, handed)).map(({ credit }) => credit);
    expect([all, garbled], JSON.stringify(solution)).toEqual([1, 0]);
    expect(most).toBeLessThan(1);
    expect(one).toBeLessThanOrEqual(most);
    expect(one).toBeGreaterThan(0);
  }
});

test("a slip of spelling is read, and a mistake costs once", async () => {
  const each = exercise("x", "initial: p\nfinal: r\np a,b p\np a q\nq b r", { type: "subsets" });
  const worksheet = await Worksheet.of(ask, "subsets", variantOf(each, 0).subject);
  const fill = async (spell) => {
    const entries = {};
    for (;;) {
      const { lines } = await worksheet.filled(ask, entries);
      const open = lines.find(({ entry }) => entry === undefined);
      if (!open) return lines.filter(({ isRight }) => !isRight).map(({ place }) => place);
      entries[open.blank.id] = spell(await open.blank.solution(), open.place);
    }
  };
  expect(await fill((set) => set.replace(/[{}, ]/g, ""))).toEqual([]);
  expect(await fill((set) => set.replace(/,/g, ";"))).toEqual([]);
  expect(await fill((set, place) => (place === "{p}, a" ? "q" : set))).toEqual(["{p}, a"]);
});

test.each(Object.keys(homework.GAMES))(
  "a game is played on a form, and marked on the teacher's machine: %s",
  async (type) => {
    const each = exercise("x", "", { type, isGenerated: true, subject: undefined });
    const sheet = sheetOf(each);
    for (const name of ["Ann", "Bob", "Cy", "Di"]) {
      const worksheet = await Worksheet.of(ask, type, variantOf(each, variantFor(sheet, each, name)).subject);
      const solution = await worksheet.solution(ask);
      expect((await worksheet.position(ask, type, solution)).ending, JSON.stringify(solution)).toMatchObject({
        isWon: true,
      });
      const forms = [solution, { ...solution, [Object.keys(solution).at(-1)]: "((" }];
      const handed = forms.map((written) => writeHandIn(handInOf(sheet, name, new Map([["x", { written }]]))));
      expect((await marksOf(sheet, handed)).map(({ verdict }) => verdict)).toEqual(["correct", "wrong"]);
    }
  },
);
