/** What lies beside the command, which is built into lib/command. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fullEngine } from "../drawing/full-engine.ts";

export const SITE = join(__dirname, "../../dist");

let compiled: WebAssembly.Module | undefined;

export const engine = fullEngine(() => {
  compiled ??= new WebAssembly.Module(readFileSync(join(__dirname, "engine.wasm")));
  return compiled;
});
