// npm test: the core under the sanitizers, a short fuzzing run, then the API, the command and the page.
import { setUp } from "./setup.mjs";
import { cmake, jobs, run } from "./shell.mjs";

setUp("build", "test", "fuzz");
run(process.execPath, ["scripts/build.mjs"]);
const built = cmake("tests", [
  "-DCMAKE_CXX_COMPILER=clang++",
  "-DCMAKE_CXX_FLAGS=-O1",
  "-DAUTOMATA_TESTS=ON",
  "-DAUTOMATA_SANITIZE=ON",
]);
run("ctest", ["--test-dir", built, "--parallel", jobs, "--output-on-failure"], { stdio: "inherit" });
run(process.execPath, ["scripts/fuzz.mjs"]);
run(process.execPath, ["node_modules/vitest/vitest.mjs", "run"], { stdio: "inherit" });
