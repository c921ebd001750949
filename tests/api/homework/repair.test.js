import { expect, test } from "vitest";
import { engine, vectors } from "../../support/command.js";
import { sameLanguage } from "../../support/definitions.js";
import { HAS_B } from "../../support/homework.js";
import { randomDfa, seeded } from "../../support/inputs.js";

/** Carries the edits out as a student would. */
function edited(a, edits) {
  const [states, final] = [[...a.states], new Set(a.final)];
  let { transitions } = a;
  for (const { type, state, letter, to } of edits) {
    if (type === "add-state") states.push(state);
    else if (type === "make-final") final.add(state);
    else if (type === "make-non-final") final.delete(state);
    else transitions = [...transitions.filter(([p, x]) => p !== state || x !== letter), [state, letter, to]];
  }
  return { ...a, states, final: [...final], transitions };
}

test("repairs.jsonl", async () => {
  for (const [at, { request, expect: wanted }] of vectors("repairs").entries()) {
    const { editCount, edits, automaton } = (await engine.request(request)).result;
    expect([editCount, edits.length], `line ${at + 1}`).toEqual([wanted.editCount, wanted.editCount]);
    expect(sameLanguage(automaton, wanted.language)).toBe(true);
    expect(sameLanguage(edited(request.inputs[0].value, edits), wanted.language)).toBe(true);
  }
});

test("the edits are stepped, and a new state gets a name that is free", async () => {
  const stepped = await engine.run("repair", [{ text: HAS_B }, "(a+b)*b"], { steps: true });
  expect(stepped.steps.at(-1).text).toBe("From q, let a lead to p instead of q.");
  const { edits } = await engine.run("repair", [{ text: "initial: q1" }, "a"]);
  expect(edits).toEqual([
    { type: "add-state", state: "q1′" },
    { type: "add-transition", state: "q1", letter: "a", to: "q1′" },
    { type: "make-final", state: "q1′" },
  ]);
});

test("on request, a transition is removed", async () => {
  const inputs = [{ text: "initial: p\nfinal: p q\np a p\np b q\nq b q\nq a p" }, "a*b*"];
  expect((await engine.run("repair", inputs)).editCount).toBe(2);
  const { edits, steps } = await engine.run("repair", inputs, { remove: true, steps: true });
  expect(edits).toEqual([{ type: "remove-transition", state: "q", letter: "a", was: "p" }]);
  expect(steps.at(-1).text).toBe("Remove the transition from q to p on a.");
});

test("it says so when its budget ends", async () => {
  const below = seeded(3);
  const inputs = [{ value: randomDfa(below, 40) }, { value: randomDfa(below, 30) }];
  const spent = await engine.run("repair", inputs, { maxWork: 2_000_000 });
  expect(spent.editCount).toBeNull();
  expect(spent.reason.text).toBe(
    `It takes at least ${spent.leastEdits} edits. The search ran out of its budget there.`,
  );
  expect(await engine.run("repair", inputs, { maxEdits: 2 })).toMatchObject({ editCount: null, leastEdits: 3 });
});
