// Catch2 under the sanitizers, with long loops cut short. With --sweep, the topics that have such loops run in full.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setUp } from "./setup.mjs";
import { cmake, jobs, root, run, SANITIZED } from "./shell.mjs";

setUp("build", "core");
// To optimize the suites would take longer than it saves in running them.
const built = cmake("tests", [...SANITIZED, "-DCMAKE_CXX_FLAGS=-O0", "-DAUTOMATA_TESTS=ON"]);
const isSweep = process.argv.includes("--sweep");
const long = readdirSync(join(root, "tests/core"))
  .filter((name) => name.endsWith(".cpp") && readFileSync(join(root, "tests/core", name), "utf8").includes("rounds("))
  .map((name) => name.split(/[_.]/)[0]);
run(
  "ctest",
  [
    "--test-dir",
    built,
    "--parallel",
    jobs,
    "--output-on-failure",
    "--no-tests=error",
    ...(isSweep ? ["-R", long.join("|")] : []),
  ],
  {
    stdio: "inherit",
    env: { ...process.env, ...(!isSweep && { AUTOMATA_QUICK: "1" }) },
  },
);
