export default {
  test: {
    include: ["tests/{api,browser}/*.test.js"],
    testTimeout: 120_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 20_000 } },
  },
};
