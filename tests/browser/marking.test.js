// A teacher's marking: from an untidy download, through her own changes, back to the course system.
import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { classroom, faultsIn, field, saved, upload } from "../support/classroom.js";
import { ENDS_IN_B, exercise, HAS_B, handIn, rowsOf, typed, zipOf } from "../support/homework.js";
import { times } from "../support/inputs.js";

const { site, open } = classroom();

const sheet = {
  format: "automata-playground/sheet",
  version: 1,
  id: "w3",
  title: "Week 3",
  mode: "hand-in",
  exercises: [exercise("x", "(a+b)*b", { require: ["deterministic"] }), exercise("y", "a*b*", { points: 3 })],
};
const nameOf = (n) =>
  `${["Ann", "Bö", "Cy", "Dí", "Ed"][n % 5]} ${["Lee", "O'Neil", "Ng", "de Roy", "Wu", "Fox", "Kim", "Ito", "Paz"][Math.floor(n / 5)]}`;
const answers = (n, x = ENDS_IN_B, y = "a*b*", more = {}) =>
  JSON.stringify({
    ...JSON.parse(handIn(sheet, nameOf(n), { x: { name: "A", source: { type: "text", text: x } }, y: typed(y) })),
    ...more,
  });

/** What a student has sent, and the total that it comes to in the end. The sheet is worth 5. */
function submission(n) {
  if (n < 11) return [{ "a.json": answers(n, HAS_B) }, 4.5];
  if (n < 15) return [{ "a.json": answers(n), "scan.pdf": "%PDF-1.7", ".DS_Store": "x" }, 5];
  if (n < 18) return [{ "work.zip": zipOf({ "hw/a.json": answers(n), "__MACOSX/hw/._a.json": "x" }) }, 5];
  const untidy = [
    [{ "a.json": answers(n, ENDS_IN_B, "(a*b*") }, 4.25],
    [{ "photo.pdf": "%PDF-1.7" }, undefined],
    [{ "": "" }, 0],
    [
      {
        "a.json": answers(n, ENDS_IN_B, "a*b*", { savedAt: "2030-01-01T10:00:00Z" }),
        "a (1).json": answers(n, ENDS_IN_B, "∅", { savedAt: "2030-01-02T10:00:00Z" }),
      },
      5,
    ],
    [{ "a.json": answers(n).slice(0, 200) }, undefined],
    [{ "a.json": Buffer.from(`\uFEFF${answers(n)}`, "utf16le"), "comments.txt": "Sorry!" }, 5],
  ];
  return untidy[n - 18] ?? [{ [`${nameOf(n)} - Week 3.hand-in.json`]: answers(n) }, 5];
}

const folderOf = (n) => `${nameOf(n)}_${700 + n}_assignsubmission_file`;
const download = zipOf(
  Object.fromEntries(
    times(40, (n) =>
      Object.entries(submission(n)[0]).map(([name, content]) => [`${folderOf(n)}/${name}`, content]),
    ).flat(),
  ),
);
const worksheet = [
  "ID,Vollständiger Name,Status,Bewertung,Bestwertung,Bewertung kann geändert werden",
  ...times(42, (n) => `Teilnehmer/in${700 + n},"${nameOf(n)}",Abgegeben,,"10,00",Ja`),
].join("\n");

async function marking(viewport) {
  const p = await open(`${site.address}homework.html#mark`, viewport);
  await upload(p, "Open a sheet", "Week 3.sheet.json", JSON.stringify(sheet));
  await expect.poll(() => p.text(".setting")).toContain("2 exercises, 5 points");
  await upload(p, "Choose a zip or files", "download.zip", download);
  await expect.poll(() => p.text(".summary")).toContain("40 students, 3 of them waiting");
  return p;
}

async function give(scope, label, points) {
  await scope.getByLabel(label).fill(points);
  await scope.getByLabel(label).press("Enter");
}

const totalOf = (p, n) =>
  p.page
    .locator("tr", { has: p.button(nameOf(n)) })
    .locator(".total")
    .innerText();
const card = (p, at) => p.page.locator(".mark-cards > li").nth(at);

test("from a Moodle download of 40, through changed marks, a reload and a late file, to the filled worksheet", async () => {
  const p = await marking();
  await p.press("Common mistakes (2)");
  await give(card(p, 0), "Points for each", "15");
  await expect.poll(() => p.text(".mark-cards [role=alert]")).toContain("15 is not between 0 and 2");
  await give(card(p, 0), "Points for each", "1,5");
  await card(p, 0).getByLabel("Comment for each").fill("What about $ba$?");
  await p.press("To look at (3)");
  await p.press(nameOf(18));
  await expect.poll(() => p.text(".written")).toBe("(a*b*");
  await give(card(p, 1), "Points", "2.25");
  await p.press("Students");
  await p.press(nameOf(21));
  await p.page.getByRole("radio", { name: /^a\.json/ }).check();
  await expect.poll(() => faultsIn(p)).toEqual([]);

  await p.page.reload();
  await expect.poll(() => p.text(".summary")).toContain("40 students, 2 of them waiting");
  await p.press("Mark again");
  await p.page.locator("progress").waitFor({ state: "detached" });
  await upload(p, "Choose a zip or files", "from my mail.json", answers(40, HAS_B));
  await expect.poll(() => p.text(".summary")).toContain("41 students");
  await p.press(nameOf(40));
  await p.page.getByLabel("Late", { exact: true }).check();

  const [file] = await Promise.all([
    p.page.waitForEvent("download"),
    upload(p, "Choose a zip or files", "Bewertungen.csv", worksheet),
  ]);
  const totals = [...times(40, (n) => submission(n)[1]), 4.5, undefined];
  expect(rowsOf(readFileSync(await file.path(), "utf8")).map((row) => row.Bewertung)).toEqual(
    totals.map((total) => (total === undefined ? "" : String(2 * total).replace(".", ","))),
  );
  expect(await p.text("ap-way-back")).toMatch(/39 of 42 rows.*waiting for your mark: .*name alone: Ann Paz/s);
  const pages = unzipSync(readFileSync(await saved(p, "Feedback pages")));
  expect(Object.keys(pages).sort()).toEqual(times(41, (n) => `${folderOf(n)}/feedback.html`).sort());
  expect(strFromU8(pages[`${folderOf(40)}/feedback.html`])).toMatch(/handed in late.*What about <i>ba<\/i>/s);
  await expect.poll(() => faultsIn(p)).toEqual([]);
});

test("two tabs and a saved file lose nothing, and a mended sheet is marked again", async () => {
  const p = await marking();
  const second = await p.constructor.open(p.page.context(), p.page.url());
  await second.press(nameOf(0));
  await give(card(second, 0), "Points", "0");
  await p.press(nameOf(1));
  await give(card(p, 0), "Points", "2");
  for (const tab of [p, second])
    await expect.poll(async () => [await totalOf(tab, 0), await totalOf(tab, 1)]).toEqual(["3", "5"]);

  await p.page.getByText("This marking", { exact: true }).click();
  const kept = readFileSync(await saved(p, "Save as a file"));
  const home = await open(`${site.address}homework.html#mark`, { width: 360, height: 740 });
  await upload(home, "Open a marking", "cut.marking.json", kept.subarray(0, 5000));
  await expect.poll(() => home.text("[role=alert]")).toContain("damaged");
  await upload(home, "Open a marking", "Week 3.marking.json", kept);
  await expect.poll(() => totalOf(home, 0)).toBe("3");
  await home.press("Write a sheet");
  await field(home.page, "Points").fill("4");
  await home.press("Mark");
  await expect.poll(() => home.text(".marking > .warning")).toContain("The sheet has changed");
  await home.press("Mark again");
  await expect
    .poll(async () => [await totalOf(home, 0), await totalOf(home, 1), await totalOf(home, 2)])
    .toEqual(["3", "7", "5.08"]);
  await home.page.locator("ap-marks").getByLabel("Scoring").selectOption("All or nothing");
  await expect.poll(() => totalOf(home, 2)).toBe("3");
  await upload(home, "Choose a zip or files", "other.json", handIn({ ...sheet, id: "w4", title: "Week 4" }, "Zed", {}));
  await expect.poll(() => home.text(".marking > [role=alert]")).toContain("another sheet, “Week 4”");
  await expect.poll(() => faultsIn(home)).toEqual([]);
});

test("files that are dropped while others are being marked wait their turn", async () => {
  const p = await open(`${site.address}homework.html#mark`);
  await upload(p, "Open a sheet", "Week 3.sheet.json", JSON.stringify(sheet));
  await expect.poll(() => p.text(".setting")).toContain("2 exercises");
  await upload(p, "Choose a zip or files", "download.zip", download);
  await upload(p, "Choose a zip or files", "late.json", answers(40));
  await upload(p, "Choose a zip or files", "later.json", answers(41));
  await expect.poll(() => p.text(".summary")).toContain("42 students");
  expect(p.errors).toEqual([]);
});
