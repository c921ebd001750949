// npm run fuzz [SECONDS]: libFuzzer and the sanitizers on each reader. Without a time it is the repeatable run of npm run sweep.
import { mkdtempSync, readdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setUp } from "./setup.mjs";
import { cmake, root, run, SANITIZED } from "./shell.mjs";

setUp("build", "core");
const built = cmake("fuzz", [...SANITIZED, "-DAUTOMATA_FUZZERS=ON"]);
const length = process.argv[2] ? [`-max_total_time=${process.argv[2]}`] : ["-seed=1", "-runs=20000"];
const seeds = join(root, "tests/fuzz/seeds");
for (const reader of readdirSync(seeds)) {
  const settings = [
    ...length,
    "-max_len=400",
    "-timeout=20",
    "-verbosity=0",
    "-print_funcs=0",
    `-artifact_prefix=${built}/${reader}-`,
  ];
  run(
    join(built, "tests/fuzz/fuzz_readers"),
    [...settings, mkdtempSync(join(tmpdir(), "corpus-")), join(seeds, reader)],
    { env: { ...process.env, READER: reader } },
  );
  console.log(`Fuzzed the ${reader} reader: no fault.`);
}
