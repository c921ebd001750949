// Writes lib/: the API, the command and their types.
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { root, run } from "./shell.mjs";

export async function buildLibrary() {
  rmSync(join(root, "lib"), { recursive: true, force: true });
  await build({
    absWorkingDir: root,
    entryPoints: { index: "wasm/src/index.ts", automata: "wasm/src/cli/main.ts" },
    outdir: "lib",
    bundle: true,
    splitting: true,
    format: "esm",
    target: "es2023",
    external: ["node:*"],
    logLevel: "warning",
  });
  run(process.execPath, [
    "node_modules/typescript/bin/tsc",
    "--noEmit",
    "false",
    "--declaration",
    "--emitDeclarationOnly",
    "--outDir",
    "lib/types",
    "--rootDir",
    ".",
  ]);
  cpSync(join(root, "wasm/generated/engine.d.ts"), join(root, "lib/types/wasm/generated/engine.d.ts"));
}
