/** What lies beside the command, which is built into lib/command. */
import { readFileSync } from "node:fs";
import { join } from "node:path";

export const SITE = join(__dirname, "../../dist");

let compiled: Promise<WebAssembly.Module> | undefined;

export function installedModule(): Promise<WebAssembly.Module> {
  compiled ??= WebAssembly.compile(readFileSync(join(__dirname, "engine.wasm")));
  return compiled;
}
