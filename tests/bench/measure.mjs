// Clocks and tables.
import { spawnSync } from "node:child_process";

export const RUNS = 3;
const PROCESSES = 5;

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

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Several whole processes: the median of their times and of their peak memory in MB, and what each printed. */
export function timed(program, args, runs = PROCESSES) {
  const all = Array.from({ length: runs }, () => {
    const start = performance.now();
    const ended = spawnSync("/usr/bin/time", ["-f", "%M", program, ...args], { encoding: "utf8", maxBuffer: 2 ** 28 });
    return { ...ended, seconds: (performance.now() - start) / 1000 };
  });
  return {
    seconds: median(all.map(({ seconds }) => seconds)),
    outputs: all.map(({ stdout }) => stdout),
    output: all[0].stdout,
    status: all.find(({ status }) => status !== 0)?.status ?? 0,
    megabytes: median(all.map(({ stderr }) => Number(stderr.trim().split("\n").at(-1)) / 1024)),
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

export const SLOWDOWNS = [1, 4];

/** A tab whose main thread is slowed, as DevTools does it. That leaves workers as fast as they were. */
export async function slowedPage(context, rate) {
  const page = await context.newPage();
  if (rate > 1) await (await context.newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate });
  return page;
}
