import { BaseSequencer } from "vitest/node";

/** The longest files start first, so that no worker is left to finish alone. */
const LONGEST = /layout|limits|packages|accessibility/;

class LongestFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ moduleId }) => (LONGEST.test(moduleId) ? 0 : moduleId.includes("/browser/") ? 1 : 2);
    return files.toSorted((a, b) => rank(a) - rank(b));
  }
}

export default {
  test: {
    include: ["tests/{api,browser}/**/*.test.js"],
    tags: [{ name: "long" }, { name: "shared" }],
    maxWorkers: 2,
    sequence: { sequencer: LongestFirst },
    testTimeout: 400_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 20_000 } },
  },
};
