// npm test tries every part: the core under the sanitizers, then the API, the command and the page.
// npm run sweep, which gives this --sweep, has the long runs that it leaves out.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { setUp } from "./setup.mjs";
import { root, run } from "./shell.mjs";

const isSweep = process.argv.includes("--sweep");

async function succeeds(words) {
  const [status] = await once(spawn(process.execPath, words, { cwd: root, stdio: "inherit" }), "exit");
  return status === 0;
}

setUp("build", "core", "browser", "peers", "test");
// Each of the two has long stretches on one core.
const jobs = [
  ["scripts/test-core.mjs", ...process.argv.slice(2)],
  [isSweep ? "scripts/fuzz.mjs" : "scripts/build.mjs"],
];
if ((await Promise.all(jobs.map(succeeds))).includes(false)) process.exit(1);
if (isSweep) run(process.execPath, ["scripts/build.mjs"]);
run(
  process.execPath,
  ["node_modules/vitest/vitest.mjs", "run", `--tags-filter=${isSweep ? "long || shared" : "!long"}`],
  {
    stdio: "inherit",
    env: { ...process.env, AUTOMATA_TESTS: isSweep ? "sweep" : "quick" },
  },
);
