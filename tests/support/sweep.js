// The tests are run in two goes, which together try everything once. npm test tries every part, on a share of the
// cases, and npm run sweep has the rest. Vitest by itself runs both.

const GO = process.env.AUTOMATA_TESTS;

/** Options for a test that only the sweep runs, and for one that takes its cases from `share`. */
export const LONG = { tags: ["long"] };
export const SHARED = { tags: ["shared"] };

/** For npm test, one case in so many, counted from `first`. For the sweep, all the others. */
export const share = (cases, every, first = 0) =>
  GO ? cases.filter((_, at) => (at % every === first % every) === (GO === "quick")) : cases;
