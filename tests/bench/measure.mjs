// Clocks and tables.
import { spawnSync } from "node:child_process";

export const RUNS = 3;

const LEAST_TOTAL = 500;

/** The first and the fastest of a few runs, in seconds, with what the last one returned. Short work is run more often. */
export async function fastest(work, runs = RUNS) {
  const times = [];
  let value;
  for (const end = performance.now() + LEAST_TOTAL; times.length < runs || (runs > 1 && performance.now() < end); ) {
    const start = performance.now();
    value = await work();
    times.push((performance.now() - start) / 1000);
  }
  return { first: times[0], seconds: times.reduce((a, b) => Math.min(a, b)), value };
}

/** A whole process: its time, its output and its peak memory in MB. */
export async function timed(program, args, runs = RUNS) {
  const { seconds, value } = await fastest(
    () => spawnSync("/usr/bin/time", ["-f", "%M", program, ...args], { encoding: "utf8", maxBuffer: 2 ** 28 }),
    runs,
  );
  return {
    seconds,
    output: value.stdout,
    status: value.status,
    megabytes: Number(value.stderr.trim().split("\n").at(-1)) / 1024,
  };
}

export const duration = (seconds) =>
  seconds < 1 ? `${Number((seconds * 1000).toPrecision(seconds < 0.01 ? 2 : 3))} ms` : `${seconds.toPrecision(3)} s`;
export const ratio = (value) => `${value < 10 ? value.toFixed(1) : Math.round(value)}×`;
export const count = (value) => value.toLocaleString("en");

export function table(title, head) {
  const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
  console.log(`\n### ${title}\n`);
  row(...head);
  row(...head.map(() => "---"));
  return row;
}

export function agree(what, ours, theirs) {
  if (ours !== theirs) throw new Error(`${what}: we answer ${ours}, and the peer ${theirs}.`);
}
