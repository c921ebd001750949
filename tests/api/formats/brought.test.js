// Inputs as people type and save them. What each means is model-labelled.
import { expect, test } from "vitest";
import { engine, vectors } from "../../support/command.js";
import { sameLanguage } from "../../support/definitions.js";

const isRead = (response, language) => response.ok && sameLanguage(response.result.automaton, language);

const CHECKS = {
  language: (response, language, { expect: { orRefused } }) =>
    (isRead(response, language) || (orRefused && !response.ok)) && language,
  offers: async (response, language, { request, expect: { orRefused } }) => {
    if (orRefused && !response.ok) return language;
    const offered = (response.warnings ?? [response.error]).flatMap(({ alternative }) => alternative ?? []);
    const others = offered.map((other) => engine.request({ ...request, options: { ...request.options, ...other } }));
    return [response, ...(await Promise.all(others))].some((each) => isRead(each, language)) && language;
  },
  refused: (response) => !response.ok || response.result.holds === false,
  warnings: (response) => response.warnings.length,
  verdicts: (response) => Object.fromEntries(response.result.elements.map(({ name, holds }) => [name, holds])),
  holds: (response) => response.result?.holds,
};

test.each([
  ["brought", 128],
  ["typed", 58],
])("%s.jsonl", async (name, count) => {
  const cases = vectors(name);
  expect(cases).toHaveLength(count);
  for (const each of cases) {
    const response = await engine.request(each.request);
    const { orRefused: _, ...wanted } = each.expect;
    const where = `${JSON.stringify(each.request)} gave ${JSON.stringify(response.error ?? response.warnings)}`;
    for (const [key, value] of Object.entries(wanted))
      expect.soft(await CHECKS[key](response, value, each), where).toEqual(value);
  }
});
