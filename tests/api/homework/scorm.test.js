// Against scorm-again, which checks every name and value as a course system does.
import { strFromU8, unzipSync } from "fflate";
import { SaxesParser } from "saxes";
import { Scorm12API } from "scorm-again";
import { expect, test } from "vitest";
import { resumeFrom, ScormSession, scormPackage, suspendData } from "../../../wasm/src/homework/index.ts";
import { exercise, typed } from "../../support/homework.js";
import { randomDfa, seeded, times } from "../../support/inputs.js";

const sheet = { id: "s", title: "A <b> & c", mode: "practice", exercises: [exercise("x", "a"), exercise("y", "b")] };

function courseSystem(kept = "") {
  const api = new Scorm12API({ logLevel: 5 });
  api.loadFromJSON({ cmi: { suspend_data: kept, core: { student_id: "7", student_name: "Example, Zoë" } } });
  return api;
}

test("a visit reports its score, and the next resumes", () => {
  const api = courseSystem();
  const session = new ScormSession(api);
  const attempts = new Map([["x", { answer: typed("a+ε"), credit: 0.49 }]]);
  session.report(sheet, attempts);
  expect([api.cmi.core.score.raw, api.cmi.core.lesson_status]).toEqual(["24.5", "incomplete"]);
  session.report(sheet, attempts.set("y", { credit: 1 }));
  expect([api.cmi.core.score.raw, api.cmi.core.lesson_status]).toEqual(["74.5", "completed"]);
  session.finish();
  expect(api.LMSGetLastError()).toBe("0");
  expect(api.renderCMIToJSONObject().cmi.core.exit).toBe("suspend");
  expect(new ScormSession(courseSystem(api.cmi.suspend_data)).resume()).toEqual(attempts);
});

test("a commit that fails is told", () => {
  const session = new ScormSession(Object.assign(courseSystem(), { LMSCommit: () => "false" }));
  expect(() => session.report(sheet, new Map())).toThrow("has not taken");
});

test("after a failed commit the score gets through, though the system sends only what has changed", () => {
  const [values, server] = [{}, {}];
  let [counted, isOnline] = [{}, false];
  const session = new ScormSession({
    LMSInitialize: () => "true",
    LMSSetValue: (name, value) => String(!!Object.assign(values, { [name]: value })),
    LMSCommit() {
      const changed = Object.entries(values).filter(([name, value]) => counted[name] !== value);
      counted = { ...values };
      if (isOnline) Object.assign(server, Object.fromEntries(changed));
      return String(isOnline || changed.length === 0);
    },
  });
  const attempts = new Map([
    ["x", { credit: 1 }],
    ["y", { credit: 1 }],
  ]);
  for (const _ of [1, 2, 3]) expect(() => session.report(sheet, attempts)).toThrow("has not taken");
  isOnline = true;
  session.report(sheet, attempts);
  expect(server).toMatchObject({ "cmi.core.score.raw": "100", "cmi.core.lesson_status": "completed" });
  expect(resumeFrom(server["cmi.suspend_data"])).toEqual(attempts);
});

test("a hand-in sheet reports no score, and is not completed, since its file goes another way", () => {
  const api = courseSystem();
  new ScormSession(api).report(
    { ...sheet, mode: "hand-in" },
    new Map(["x", "y"].map((id) => [id, { answer: typed("a") }])),
  );
  expect([api.cmi.core.score.raw, api.cmi.core.lesson_status]).toEqual(["", "incomplete"]);
});

test.each([
  [10, false],
  [100, true],
])("%i drawings fit into 4,096 characters, with every credit", (count, isCut) => {
  const below = seeded(count);
  const drawn = () => {
    const value = randomDfa(below, 12);
    return {
      name: "A",
      source: { type: "value", value },
      positions: value.states.map((q) => [q, [below(999), below(999)]]),
    };
  };
  const attempts = new Map(
    times(count, (n) => [`${below(2 ** 30)}`, { answer: drawn(), credit: n % 2 || below(90) / 100 }]),
  );
  const { data, dropped } = suspendData(attempts);
  expect(data.length).toBeLessThanOrEqual(4096);
  const resumed = [...resumeFrom(data).values()];
  expect(resumed.map(({ credit }) => credit)).toEqual([...attempts.values()].map(({ credit }) => credit));
  expect([dropped > 0, resumed.filter(({ answer }) => !answer).length]).toEqual([isCut, dropped]);
  expect(resumed.some(({ answer, credit }) => answer && credit === 1)).toBe(!isCut);
  expect(resumed.some(({ answer }) => answer)).toBe(true);
});

test("the package has a well-formed manifest that names its page", () => {
  const files = unzipSync(scormPackage(sheet, "page"));
  const parser = new SaxesParser({ xmlns: true });
  const seen = [];
  parser.on("opentag", ({ attributes }) => seen.push(attributes.href?.value));
  parser.on("text", (text) => seen.push(text));
  parser.write(strFromU8(files["imsmanifest.xml"])).close();
  expect(seen).toEqual(expect.arrayContaining(["1.2", "A <b> & c", "index.html"]));
  expect(strFromU8(files["index.html"])).toBe("page");
});
