// The built command and API, as the tests reach them.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createEngine } from "../../lib/index.js";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const engine = createEngine();
export const scratch = () => mkdtempSync(join(tmpdir(), "automata-"));

export const automata = (args, input) =>
  spawnSync(process.execPath, [join(root, "lib/automata.js"), ...args], {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 29,
  });

export const jsonLines = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
export const batch = (requests) =>
  jsonLines(automata(["batch"], requests.map((request) => JSON.stringify(request)).join("\n")).stdout);
export const vectors = (name) => jsonLines(readFileSync(join(root, "tests/vectors", `${name}.jsonl`), "utf8"));
