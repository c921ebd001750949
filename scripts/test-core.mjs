// Catch2 under the sanitizers, with long loops cut short. With --sweep, it runs what that leaves out.
import { setUp } from "./setup.mjs";
import { cmake, jobs, run, SANITIZED } from "./shell.mjs";

setUp("build", "core");
// To optimize the suites would take longer than it saves in running them.
const built = cmake("tests", [...SANITIZED, "-DCMAKE_CXX_FLAGS=-O0", "-DAUTOMATA_TESTS=ON"]);
const isSweep = process.argv.includes("--sweep");
const settings = ["--test-dir", built, "--parallel", jobs, "--output-on-failure", "--no-tests=error"];
run("ctest", [...settings, isSweep ? "-R" : "-E", "^sweep-"], {
  stdio: "inherit",
  env: { ...process.env, ...(!isSweep && { AUTOMATA_QUICK: "1" }) },
});
