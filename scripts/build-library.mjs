// Writes lib/: the API, the command and their types.
import { chmodSync, cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { asCommonJs, inParts } from "./bundling.mjs";
import { root, run, write } from "./shell.mjs";

const SETTINGS = { target: "es2023", external: ["node:*"] };
const HASHBANG = "#!/usr/bin/env node\n";

/** Node starts CommonJS sooner than it does a module. lib/automata.js is the same command, by its other path. */
async function buildCommand() {
  for (const [name, part] of await inParts({
    ...SETTINGS,
    entryPoints: ["wasm/src/cli/main.ts"],
    define: { "import.meta.url": '"file:///"' },
  }))
    write(`lib/command/${name}`, (name === "main.js" ? HASHBANG : "") + (await asCommonJs(part, SETTINGS.target)));
  write("lib/command/package.json", '{ "type": "commonjs" }\n');
  cpSync(join(root, "wasm/generated/engine.wasm"), join(root, "lib/command/engine.wasm"));
  const load = 'import { createRequire } from "node:module";\ncreateRequire(import.meta.url)("./command/main.js");\n';
  write("lib/automata.js", HASHBANG + load);
  for (const path of ["lib/automata.js", "lib/command/main.js"]) chmodSync(join(root, path), 0o755);
}

export async function buildLibrary() {
  rmSync(join(root, "lib"), { recursive: true, force: true });
  for (const [name, { text }] of await inParts({ ...SETTINGS, entryPoints: ["wasm/src/index.ts"], minify: false }))
    write(`lib/${name}`, text);
  await buildCommand();
  const declarations = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--outDir", "lib/types"];
  run(process.execPath, ["node_modules/typescript/bin/tsc", ...declarations, "--rootDir", "."]);
  cpSync(join(root, "wasm/generated/engine.d.ts"), join(root, "lib/types/wasm/generated/engine.d.ts"));
}
