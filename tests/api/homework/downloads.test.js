// Untidy downloads: nobody is marked wrong for what we could not read, and nobody vanishes.
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { markAll, rollOf } from "../../../wasm/src/homework/index.ts";
import { ask, bytesOf, entriesOf, zipOf } from "../../support/homework.js";
import { seeded, times } from "../../support/inputs.js";

const RIGHT = "(a+b)*b";
const scheme = (expression = RIGHT) => ({ standard: { reference: { expression } }, points: 1 });
const papersOf = async (files, reference) => {
  const { students, asides } = rollOf(await markAll(ask, scheme(reference), entriesOf(files)));
  const own = students.flatMap(({ name, attempts }) => attempts.map(({ paper }) => ({ ...paper, student: name })));
  return [...own, ...asides.map((paper) => ({ ...paper, student: paper.owner.name }))];
};
const verdicts = async (files) =>
  (await papersOf(files)).map(({ student, marks }) => `${student}: ${marks[0].verdict}`);

const rtf = (body) => `{\\rtf1\\ansi{\\fonttbl\\f0\\fswiss Helvetica;}{\\*\\expandedcolortbl;;}\n\\f0\\fs24 ${body}}`;
const jflap = (label) => `<structure><type>fa</type><state id="0" name="p"><initial/></state>
  <state id="1" name="q"><final/></state><transition><from>0</from><to>0</to><read>${label}</read></transition>
  <transition><from>0</from><to>1</to><read>b</read></transition></structure>`;

test.each([
  ["answer.rtf", rtf("(a+b){\\super *}b"), "correct"],
  ["answer.rtf", rtf("(a\\u8746?b)*b\\par"), "correct"],
  ["answer.rtf", rtf("a*b"), "unreadable"],
  ["onlinetext.html", "<html><head><title>x</title></head><body><p>(a&#43;b)<sup>*</sup>b&nbsp;</p></body>", "correct"],
  [
    "answer.docx",
    zipOf({ "word/document.xml": "<w:body><w:p><w:t>(a+b)*</w:t><w:t>b</w:t></w:p></w:body>" }),
    "correct",
  ],
  ["answer.odt", zipOf({ mimetype: "x" }), "unreadable"],
  ["late.txt", "Sorry that this is late", "unreadable"],
  ["late.txt", "see my email", "unreadable"],
  ["late.txt", "not a clue", "unreadable"],
  ["answer.txt", "", "unreadable"],
  ["answer.txt", "(0+1)*1", "wrong"],
  ["answer.txt", "ok", "unreadable"],
  ["answer.txt", "I think (a+b)*b will do", "unreadable"],
  ["answer.txt", "initial: p\nfinal: p\np x,y,z p", "wrong"],
  ["answer.txt", "(a+c)*b", "wrong"],
  ["answer.dot", "digraph { p -> q [label=b] }", "unreadable"],
  ["answer.jff", jflap("a,b"), "correct"],
  ["answer.jff", jflap("a"), "wrong"],
  ["answer.txt", "(a+b+e)*b", "correct"],
  ["answer.txt", "(a+b+e)*a", "wrong"],
  ["answer.txt", "[ab]*b", "correct"],
  ["answer.txt", "(a*b)+", "correct"],
  ["answer.txt", "a*b+(a+b+)*", "correct"],
  ["answer.txt", "((a^1000)^1000)^1000", "too large"],
  ["comments.txt", RIGHT, "correct"],
  ["comments.txt", "bad", "unreadable"],
])("case %#, %s", async (name, content, verdict) => {
  const [{ marks }] = await papersOf({ [`ann/${name}`]: content, "bob/answer.txt": RIGHT });
  expect(marks[0].verdict, marks[0].message).toBe(verdict);
  expect(marks[0].credit === undefined).toBe(verdict !== "correct" && verdict !== "wrong");
});

test("an answer that is right only if + means once or more is left to the teacher", async () => {
  const [{ marks }] = await papersOf({ "answer.txt": "a+b" }, "aa*b");
  expect([marks[0].verdict, marks[0].credit]).toEqual(["ambiguous", undefined]);
});

test("clutter goes, asides are listed, and every student keeps a row", async () => {
  const download = zipOf({
    "__MACOSX/ann/._a.txt": "x",
    "ann/a.txt": RIGHT,
    "ann/comments.txt": "Thanks",
    "ann/desktop.ini": "[.ShellClassInfo]",
    "bob/work.zip": zipOf({ "deep/a.txt": "a*b" }),
    "cy/": "",
    "di/.DS_Store": "x",
    "ed/Thumbs.db": "x",
    "flo.zip": "PK\x03\x04 cut short",
    "gus.zip": zipOf({}),
  });
  expect(await verdicts({ "all.zip": download })).toEqual([
    "ann: correct",
    "bob: wrong",
    "cy: missing",
    "di: missing",
    "ed: unreadable",
    "flo: unreadable",
    "gus: missing",
    "ann: ignored",
    "ann: ignored",
  ]);
});

/** Changes an archive where `text` stands in it for the last time, which for a name is in the directory. */
function tampered(archive, text, change) {
  const bytes = Buffer.from(archive);
  change(bytes, bytes.lastIndexOf(text));
  return bytes;
}

test("one bad file in an archive stops nothing", async () => {
  const two = zipOf({ "ann.txt": "a*b", "bob.txt": RIGHT }, { level: 0 });
  const cases = [
    [tampered(two, "a*b", (bytes, at) => bytes.write("b*b", at)), "damaged"],
    [tampered(two, "ann.txt", (bytes, at) => bytes.writeUInt16LE(1, at - 38)), "password"],
    [tampered(two, "ann.txt", (bytes, at) => bytes.writeUInt16LE(14, at - 36)), "method 14"],
    [tampered(two, "ann.txt", (bytes, at) => bytes.writeUInt32LE(0xa1ff0000, at - 8)), "symbolic link"],
  ];
  for (const [archive, cause] of cases) {
    const marks = (await papersOf({ "all.zip": archive })).map((paper) => paper.marks[0]);
    expect(marks).toMatchObject([{ verdict: "unreadable", message: expect.stringContaining(cause) }, { credit: 1 }]);
  }
  const renamed = (name) => tampered(two, "ann.txt", (bytes, at) => bytes.write(name, at, "latin1"));
  expect(await verdicts({ "all.zip": renamed("bob") })).toEqual(["bob: wrong", "bob: correct"]);
  expect(await verdicts({ "all.zip": renamed("Zo\x89") })).toEqual(["Zoë: wrong", "bob: correct"]);
});

test("archives have limits of size, count and nesting", async () => {
  const nested = (depth) => (depth === 0 ? zipOf({ "a.txt": RIGHT }) : zipOf({ "in.zip": nested(depth - 1) }));
  const huge = zipOf({ "a.txt": new Uint8Array(11 * 2 ** 20) });
  const download = zipOf({
    "deep.zip": nested(2),
    "fine.zip": nested(1),
    "huge.zip": huge,
    "lying.zip": tampered(huge, "a.txt", (bytes, at) => bytes.writeUInt32LE(7, at - 22)),
    "many.zip": zipOf(Object.fromEntries(times(501, (n) => [`${n}.txt`, "a"]))),
  });
  expect(await verdicts({ "all.zip": download })).toEqual([
    "deep: too large",
    "fine: correct",
    "huge: too large",
    "lying: unreadable",
    "many: too large",
  ]);
});

test("an archive in the 64-bit form, as course systems stream it", async () => {
  const sizes = Buffer.alloc(16);
  for (const at of [0, 8]) sizes.writeBigUInt64LE(BigInt(RIGHT.length), at);
  const archive = zipSync({ "ann.txt": [bytesOf(RIGHT), { level: 0, extra: { 2: sizes } }] });
  const wide = tampered(archive, "ann.txt", (bytes, at) => bytes.fill(0xff, at - 26, at - 18).writeUInt16LE(1, at + 7));
  expect(await verdicts({ "all.zip": wide })).toEqual(["ann: correct"]);
});

test("damage anywhere in an archive never makes a right answer wrong", async () => {
  const below = seeded(4);
  const archive = zipOf({ "ann/a.txt": RIGHT, "bob.zip": zipOf({ "a.txt": `${RIGHT}+${RIGHT}` }) });
  const seen = new Set();
  for (let round = 0; round < 200; round++) {
    const papers = await papersOf({ "all.zip": archive.with(below(archive.length), below(256)) });
    expect(papers.length).toBeGreaterThan(0);
    for (const { marks } of papers) seen.add(marks[0].verdict);
  }
  expect(seen).toContain("unreadable");
  expect(seen).not.toContain("wrong");
});
