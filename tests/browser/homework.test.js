// Homework from start to finish: a sheet is written, answered, marked, and read back as CSV.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { fileAddress } from "../support/browser.js";
import { classroom, draw, faultsIn, field, saved, upload } from "../support/classroom.js";
import { root, scratch } from "../support/command.js";
import { ENDS_IN_B, HAS_B, rowsOf, zipOf } from "../support/homework.js";
import { times } from "../support/inputs.js";

const { pages, site, open } = classroom();

test("the whole way: write a sheet, answer it as three students, mark the zip, and read the CSV", async () => {
  const teacher = await open(`${site.address}homework.html`);
  await field(teacher.page, "Title").fill("Week 3");
  await teacher.page.getByRole("radio", { name: "Hand-in" }).check();
  await field(teacher.page, "Task").fill("Draw a DFA for $\\Sigma^* b$.");
  await field(teacher.page, "Solution").fill("(a+b)*b");
  await field(teacher.page, "deterministic").check();
  await field(teacher.page, "Points").fill("10");
  await expect
    .poll(() => teacher.text(".preview .task"))
    .toMatch(/^Draw a DFA for\s+Σ\s*∗\s*b\s*\.\s+It must be deterministic/);
  await teacher.press("Add an exercise");
  await field(teacher.page, "Task").fill("Write an expression for the words that end in {{w}}.");
  await field(teacher.page, "Solution").fill("(a+b)*{{w}}");
  await teacher.page.getByText("Differs by student", { exact: true }).click();
  await field(teacher.page, "Variants").fill("w = aa\nw = ab\nw = ba");
  await expect.poll(() => faultsIn(teacher)).toEqual([]);
  await teacher.page.reload();
  await teacher.press("Hand out…");
  const link = await teacher.page.locator(".copyable textarea").first().inputValue();
  const offline = pathToFileURL(await saved(teacher, "One offline file")).href;
  const ownCopy = readFileSync(await saved(teacher, "Your own copy"));

  const answer = async (name, address, automaton, viewport) => {
    const student = await open(address, viewport);
    await field(student.page, "Your name").fill(name);
    await student.press("Start");
    await draw(student.page, automaton);
    await student.press("Next");
    await student.type(`Σ*${/end in (\w+)/.exec(await student.text(".task"))[1]}`);
    await student.page.reload();
    await expect.poll(() => student.text(".score")).toBe("2 of 2 answered");
    expect(await student.button("Check my answer").count()).toBe(0);
    await expect.poll(() => faultsIn(student)).toEqual([]);
    return readFileSync(await saved(student, "Save my answers"));
  };
  const download = zipOf({
    "Ann Lee_1_assignsubmission_file/answers.json": await answer("Ann Lee", link, ENDS_IN_B),
    "Bo Diaz_2_assignsubmission_file/answers.json": await answer("Bo Diaz", offline, HAS_B, {
      width: 360,
      height: 740,
    }),
    "Cy Ng_3_assignsubmission_file/scan.pdf": "%PDF-1.7",
  });

  const marker = await open(`${fileAddress("homework.html")}#mark`);
  await upload(marker, "Open a sheet", "Week 3.sheet.json", ownCopy);
  await expect.poll(() => marker.text(".setting")).toContain("2 exercises, 11 points");
  await upload(marker, "Choose a zip or files", "download.zip", download);
  const marks = async () =>
    rowsOf(readFileSync(await saved(marker, "Save the marks"), "utf8")).map((row) => [
      row.student,
      row.score,
      row.remarks,
    ]);
  expect(await marks()).toEqual([
    ["Ann Lee", "11", ""],
    ["Bo Diaz", "6.2", ""],
    ["Cy Ng", "", expect.stringContaining("a PDF document")],
  ]);
  await expect.poll(() => faultsIn(marker)).toEqual([]);

  await marker.press("Common mistakes (1)");
  await expect.poll(() => marker.states("ap-answer")).toEqual(["p", "q"]);
  await marker.page.getByLabel("Points for each").fill("7");
  await marker.page.keyboard.press("Tab");
  expect((await marks())[1]).toEqual(["Bo Diaz", "8", ""]);
  const feedback = strFromU8(
    unzipSync(readFileSync(await saved(marker, "Feedback pages")))["Bo Diaz_2_assignsubmission_file/feedback.html"],
  );
  expect(feedback).toMatch(/8 \/ 11.*<img .*From q, let a lead to p instead of q/s);
});

test("a sheet from the problem set reports to a SCORM runtime, resumes there, and can be embedded", async () => {
  const teacher = await open(`${site.address}homework.html`);
  await teacher.press("Add from the problem set");
  for (const title of ["From a to b", "Exactly two b"]) await teacher.page.getByLabel(title).check();
  await teacher.press("Done");
  await teacher.press("Hand out…");
  const files = unzipSync(readFileSync(await saved(teacher, "SCORM package")));
  const [, element, frame] = await teacher.page
    .locator(".copyable textarea")
    .evaluateAll((all) => all.map((x) => x.value));
  pages["package.html"] = files["index.html"];
  pages["runtime.js"] = readFileSync(join(root, "node_modules/scorm-again/dist/scorm12.min.js"));

  const visit = (cmi) => {
    pages["system.html"] = `<script src="runtime.js"></script>
      <script>window.API = new Scorm12API({ logLevel: 5 }); API.loadFromJSON(${JSON.stringify({ cmi })});</script>
      <iframe src="package.html" width="1200" height="600"></iframe>`;
    return open(`${site.address}system.html`);
  };
  const core = { student_id: "7", student_name: "Lee, Ann" };
  const first = await visit({ core });
  await field(first.page.frameLocator("iframe"), "Expression").fill("a(a+b)*b");
  await first.page.keyboard.press("Enter");
  await expect.poll(() => first.page.evaluate(() => API.cmi.core.score.raw)).toBe("50");
  const kept = await first.page.evaluate(() => API.cmi.suspend_data);
  await first.page.evaluate(() => Object.assign(document.querySelector("iframe"), { src: "about:blank" }));
  await expect.poll(() => first.page.evaluate(() => API.isTerminated())).toBe(true);

  const second = (await visit({ core, suspend_data: kept })).page.frameLocator("iframe");
  await expect.poll(() => second.locator(".score").innerText()).toBe("1 of 2 points");
  await second.getByRole("button", { name: "Exercise 1, solved" }).click();
  await expect.poll(() => field(second, "Expression").inputValue()).toBe("a(a+b)*b");

  pages["host.html"] =
    `<script>addEventListener("message", ({ data }) => { window.last = data; })</script>${frame}${element}`;
  const { page } = await open(`${site.address}host.html`);
  await expect.poll(() => page.locator("automata-sheet .task").innerText()).toContain("begin with a");
  await field(page.frameLocator("iframe"), "Expression").fill("a(a+b)*b");
  await page.keyboard.press("Enter");
  await expect
    .poll(() => page.evaluate(() => window.last))
    .toMatchObject({ type: "automata-progress", score: 1, points: 2 });
});

test("a student works through the problem set alone, on a phone", async () => {
  const p = await open(`${site.address}homework.html#problems`, { width: 360, height: 740 });
  await draw(p.page, HAS_B);
  await p.press("Check my answer");
  await expect.poll(() => p.text(".score")).toBe("0.52 of 53 points");
  await p.press("Give me a hint");
  await p.page.locator(".hints .term").click();
  await expect.poll(() => p.text(".term-card")).toMatch(/final state/i);
  await p.page.keyboard.press("Escape");
  await draw(p.page, ENDS_IN_B);
  await p.press("Check my answer");
  await expect.poll(() => p.text(".score")).toBe("1 of 53 points");
  await expect.poll(() => faultsIn(p)).toEqual([]);
  await p.page.reload();
  await expect.poll(() => p.text(".task")).toContain("that begin with a");
  await p.page.goto(`${site.address}homework.html#sheet=1.cutshort`);
  await expect.poll(() => p.text("[role=alert]")).toContain("This link is damaged");
});

test("marking against one reference can be cancelled, and takes a dropped folder", async () => {
  const p = await open(`${site.address}homework.html#mark`);
  await p.press("One reference");
  await field(p.page, "Solution").fill("(a+b)*b");
  const slow = Object.fromEntries(times(500, (n) => [`${n}.txt`, `((a^1000)^1000)^${1000 + n}`]));
  await upload(p, "Choose a zip or files", "slow.zip", zipOf(slow));
  await expect.poll(() => p.text(".marking > .status")).toMatch(/Marking: \d+ of 500/);
  await p.press("Cancel");
  await expect.poll(() => p.text(".marking > .status")).toContain("Cancelled");
  await upload(p, "Choose a zip or files", "few.zip", zipOf({ "<b>ann.txt": "Σ*b", "bob.txt": "ab" }));
  await expect.poll(() => p.text(".marks tbody th")).toBe("<b>ann\nbob");

  const folder = scratch();
  for (const student of ["cy", "di"]) mkdirSync(join(folder, student));
  writeFileSync(join(folder, "cy/a.txt"), ENDS_IN_B);
  const { x, y, height } = await p.page.locator(".target").boundingBox();
  const pointer = await p.page.context().newCDPSession(p.page);
  const drag = { x: x + 20, y: y + height - 20, data: { items: [], files: [folder], dragOperationsMask: 1 } };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await pointer.send("Input.dispatchDragEvent", { type, ...drag });
  await expect.poll(() => p.text(".marks tbody :is(th, .total)")).toBe("<b>ann\n1\nbob\n0.25\ncy\n1\ndi\n0");
});

test("a drawn solution and a generated construction by hand, taken up again on another computer", async () => {
  const teacher = await open(`${site.address}homework.html`);
  await teacher.page.getByRole("radio", { name: "Hand-in" }).check();
  await field(teacher.page, "Task").fill("Ends in b.");
  await teacher.press("Draw it");
  await draw(teacher.page.locator("ap-exercise-form"), ENDS_IN_B);
  await teacher.press("Add an exercise");
  await teacher.page.locator(".fields .wide select").selectOption("subsets");
  await teacher.press("Generate one for each student");
  await teacher.press("Hand out…");
  const link = await teacher.page.locator(".copyable textarea").first().inputValue();
  await teacher.press("Close");

  const [home, library] = [await open(link), await open(link)];
  for (const student of [home, library]) {
    await field(student.page, "Your name").fill("Ann");
    await student.press("Start");
  }
  await home.press("Type an expression");
  await home.type("(a*b)(a*b)*");
  await home.press("Next");
  const first = (student) => student.page.locator(".blanks td input").first();
  await first(home).fill("q1");
  expect(await home.button("Show me").count()).toBe(0);
  await home.press("Save my answers");
  await expect.poll(() => home.text(".handing")).toContain("In exercise 2, it is not finished.");
  await upload(library, "Open saved answers", "a.json", readFileSync(await saved(home, "Save anyway")));
  await library.press("Exercise 2, begun");
  await expect.poll(() => first(library).inputValue()).toBe("q1");
  await library.press("Save my answers");

  await teacher.press("Mark");
  await upload(teacher, "Choose a zip or files", "a.json", readFileSync(await saved(library, "Save anyway")));
  await expect.poll(() => teacher.text(".marks tbody td")).toMatch(/^1\s+1\s+0\s*$/);
  expect([teacher, home, library].flatMap(({ errors }) => errors)).toEqual([]);
});

test("a drawing's reading, which comes late, does not undo what the teacher has done since", async () => {
  const teacher = await open(`${site.address}homework.html`);
  await field(teacher.page, "Task").fill("Ends in b.");
  await teacher.press("Draw it");
  await draw(teacher.page.locator("ap-exercise-form"), HAS_B);
  await teacher.page.locator("ap-exercise-form ap-text textarea").evaluate(async (area, text) => {
    const add = [...area.getRootNode().querySelectorAll("button")].find(
      (each) => each.textContent === "Add an exercise",
    );
    area.value = text;
    area.dispatchEvent(new Event("input", { bubbles: true }));
    await new Promise((resolve) => setTimeout(resolve));
    add.click();
  }, ENDS_IN_B);
  // The new exercise is inspected by the engine after the reading is made.
  await teacher.page.locator(".fields .wide select").selectOption("subsets");
  await teacher.press("Generate one for each student");
  await teacher.press("Hand out…");
  await teacher.page.locator(".copyable").first().waitFor();
  expect(await teacher.page.locator(".exercises > li").count()).toBe(2);
});

test("games on a hand-in sheet give no verdict, and are marked by the teacher", async () => {
  const teacher = await open(`${site.address}homework.html`);
  await teacher.page.getByRole("radio", { name: "Hand-in" }).check();
  await teacher.page.locator(".fields .wide select").selectOption("pumping");
  await field(teacher.page, "Language").fill("0^n 1^(2n)");
  await teacher.press("Add an exercise");
  await teacher.page.locator(".fields .wide select").selectOption("member");
  await field(teacher.page, "Instance").fill("(ab)*c");
  await teacher.press("Hand out…");
  const student = await open(await teacher.page.locator(".copyable textarea").first().inputValue());
  await teacher.press("Close");

  const enter = async (at, text) => {
    await student.page.locator(".blanks td input").nth(at).fill(text);
    await student.page.keyboard.press("Tab");
  };
  await field(student.page, "Your name").fill("Ann");
  await student.page.locator(".blanks select").selectOption("Not regular");
  await enter(0, "0^p 1^(2p)");
  await enter(1, "0");
  expect(await student.text(".exercise")).not.toMatch(/You win|Show me/);
  await student.press("Next");
  await expect.poll(() => student.text(".blanks")).not.toContain("Your claim");
  await enter(0, "abc");
  await enter(1, "c");
  const file = readFileSync(await saved(student, "Save my answers"));

  await teacher.press("Mark");
  await upload(teacher, "Choose a zip or files", "a.json", file);
  await expect.poll(() => teacher.text(".marks tbody td")).toMatch(/^1\.5\s+1\s+0\.5\s*$/);
  expect([teacher, student].flatMap(({ errors }) => errors)).toEqual([]);
});
