// How long a small command takes, beside Node doing nothing.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, scratch } from "../support/command.js";
import { duration, median, ratio, table } from "./measure.mjs";

const RUNS = 21;

/** They take turns, so that all meet the same machine. */
function mediansOf(commands, env) {
  const times = commands.map(() => []);
  for (let run = 0; run < RUNS; run++) {
    for (const [at, words] of commands.entries()) {
      const start = performance.now();
      if (spawnSync(process.execPath, words, { env }).status !== 0) throw new Error(`${words.join(" ")} failed.`);
      times[at].push((performance.now() - start) / 1000);
    }
  }
  return times.map(median);
}

export function command() {
  const program = join(root, JSON.parse(readFileSync(join(root, "package.json"))).bin.automata);
  const file = join(scratch(), "a.txt");
  writeFileSync(file, "initial: p\nfinal: q\np a,b p\np a q\n");
  const commands = {
    "minimize -e '(a+b)*abb'": ["minimize", "-e", "(a+b)*abb"],
    "determinize FILE": ["determinize", file],
  };
  const all = [["-e", "0"], ...Object.values(commands).map((words) => [program, ...words])];
  // Where this is set, Node reads the certificates at every start, which flatters the ratio.
  const { NODE_EXTRA_CA_CERTS: certificates, ...bare } = process.env;
  const columns = [bare, ...(certificates ? [process.env] : [])].map((env) => mediansOf(all, env));
  const row = table("A small command", [
    "Command",
    "Against `node -e 0`",
    ...(certificates ? ["With `NODE_EXTRA_CA_CERTS`"] : []),
  ]);
  for (const [at, name] of Object.keys(commands).entries())
    row(
      `\`automata ${name}\``,
      ...columns.map(([idle, ...own]) => `${duration(own[at])}: **${ratio(own[at] / idle)}** of ${duration(idle)}`),
    );
}
