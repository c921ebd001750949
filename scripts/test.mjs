// npm test: the core under the sanitizers, a short fuzzing run, then the API, the command and the page.
import { setUp } from "./setup.mjs";
import { cmake, jobs, run, SANITIZED } from "./shell.mjs";

setUp("build", "test", "fuzz");
run(process.execPath, ["scripts/build.mjs"]);
const built = cmake("tests", [...SANITIZED, "-DAUTOMATA_TESTS=ON"]);
run("ctest", ["--test-dir", built, "--parallel", jobs, "--output-on-failure"], { stdio: "inherit" });
run(process.execPath, ["scripts/fuzz.mjs"]);
run(process.execPath, ["node_modules/vitest/vitest.mjs", "run"], { stdio: "inherit" });
