// npm run lint: the formatters, the linters and the type checker. With --fix, what can be mended is.
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { faults } from "./floors.mjs";
import { setUp } from "./setup.mjs";
import { jobs, output, root, run } from "./shell.mjs";

setUp("build", "core", "lint");
await (await import("./build-engine.mjs")).buildEngine();
const fixes = process.argv.includes("--fix");
const sources = output("git", ["ls-files", "--cached", "--others", "--exclude-standard", "*.hpp", "*.cpp"])
  .trim()
  .split("\n");

run("clang-format", [...(fixes ? ["-i"] : ["--dry-run", "--Werror"]), ...sources]);
run("npx", ["biome", "check", "--error-on-warnings", ...(fixes ? ["--write"] : [])]);
run("npx", ["tsc"]);
const { slowPatterns } = await import("./patterns.mjs");
for (const fault of [...faults(), ...(await slowPatterns())]) {
  console.error(fault);
  process.exitCode = 1;
}

// Headers are checked through the files that include them. The bindings need Emscripten's own headers.
const emscripten = output("emcc", ["--cflags"])
  .trim()
  .split(/\s+/)
  .filter((flag) => /^(--sysroot|-target|wasm32|-D|-Xclang|-iwithsysroot)/.test(flag));
const flagsFor = (file) => [
  "-std=c++20",
  "-Icore",
  "-Iwasm/engine",
  ...(file.endsWith("bindings.cpp") ? emscripten : []),
];
// Most of the time goes into the headers, so the files of one program are checked a good many at a time.
const files = sources.filter((file) => file.endsWith(".cpp"));
const together = [/^wasm\/engine\/(?!bindings|native_main)/, /^tests\/core\/(?!main)/];
const waiting = [
  ...files.filter((file) => !together.some((pattern) => pattern.test(file))).map((file) => [file]),
  ...together.map((pattern) => files.filter((file) => pattern.test(file))),
];
async function tidy() {
  while (waiting.length > 0) {
    const [file, ...others] = waiting.pop();
    const included = others.flatMap((other) => ["-include", other]);
    const excused = others.length > 0 ? ["--checks=-bugprone-suspicious-include"] : [];
    await promisify(execFile)("clang-tidy", ["--quiet", ...excused, file, "--", ...flagsFor(file), ...included], {
      cwd: root,
      maxBuffer: 2 ** 28,
    }).catch(({ stdout, message }) => {
      console.error(stdout || message);
      process.exitCode = 1;
    });
  }
}
await Promise.all(Array.from({ length: Number(jobs) }, tidy));
