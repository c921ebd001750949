// Compiles the engine to WebAssembly: whole, or else only the files of operations that a change has reached.
//
// Such a file gives the rest of the engine nothing but its table. If no other file includes a header that has changed,
// then no other file has code from it, and the old units are as good as new ones.
import { createHash } from "node:crypto";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { basename, delimiter, dirname, join } from "node:path";
import { cmake, jobs, output, root, write } from "./shell.mjs";

const WHOLE = "build/wasm/whole";
const SETTINGS = ["CMakeLists.txt", "core/CMakeLists.txt", "wasm/engine/CMakeLists.txt", "wasm/placer/CMakeLists.txt"];

/** A hash of some files and of all that they include. */
export function hashOf(...files) {
  const [hash, all] = [createHash("sha256"), new Set(files.map((file) => join(root, file)))];
  for (const file of all) {
    const text = readFileSync(file, "utf8");
    hash.update(text);
    for (const [, name] of text.matchAll(/^#include "(.*)"/gm)) {
      const places = [dirname(file), join(root, "core"), join(root, "wasm/engine")].map((folder) => join(folder, name));
      all.add(places.find(existsSync) ?? file);
    }
  }
  return hash.digest("hex");
}

/** A hash for each file of operations, and under `rest` one for all else. */
export function fingerprints() {
  const sourcesIn = (folder) =>
    readdirSync(join(root, folder))
      .filter((name) => name.endsWith(".cpp"))
      .sort()
      .map((name) => `${folder}/${name}`);
  return {
    ...Object.fromEntries(sourcesIn("wasm/engine/operations").map((file) => [file, hashOf(file)])),
    rest: hashOf(...SETTINGS, "wasm/engine/preamble.hpp", ...sourcesIn("wasm/engine"), ...sourcesIn("wasm/placer")),
  };
}

/** Nothing if a whole build is needed, or would be as quick. */
function changedSinceWhole(now) {
  const record = join(root, WHOLE, "sources.json");
  const then = existsSync(record) ? JSON.parse(readFileSync(record, "utf8")) : {};
  const changed = Object.keys({ ...then, ...now }).filter((file) => then[file] !== now[file]);
  return changed.includes("rest") || changed.length > 2 * Number(jobs) ? undefined : changed;
}

/** The path of the engine, without its ending: .js for the glue, and .wasm. */
export function compileEngine(now) {
  // Debian's Emscripten finds its acorn only under Debian's own Node, unless it is told where to look.
  const acorn = output("dpkg", ["-L", "node-acorn"])
    .split("\n")
    .find((path) => path.endsWith("/nodejs/acorn"));
  const NODE_PATH = [process.env.NODE_PATH, acorn && dirname(acorn)].filter(Boolean).join(delimiter);
  const changed = changedSinceWhole(now);
  const folder = join(root, "build/wasm/wasm/engine");
  const build = (target) => {
    const list = `-DAUTOMATA_CHANGED=${(changed ?? []).map((file) => join(root, file)).join(";")}`;
    cmake("wasm", ["-DCMAKE_BUILD_TYPE=Release", list], {
      wrapper: "emcmake",
      env: { ...process.env, NODE_PATH },
      target,
    });
  };
  if (changed?.length) {
    console.error(`Compiling ${changed.map((file) => basename(file)).join(", ")}.`);
    build("patched");
    return join(folder, "patched");
  }
  if (!changed) {
    console.error("Compiling the whole engine. This takes two minutes or more.");
    rmSync(join(root, WHOLE), { recursive: true, force: true });
    build("all");
    const objects = readdirSync(folder, { recursive: true }).filter((name) => /engine\.dir.*\.o$/.test(name));
    for (const name of objects) cpSync(join(folder, name), join(root, WHOLE, basename(name)));
    write(`${WHOLE}/sources.json`, JSON.stringify(now));
  }
  return join(folder, "engine");
}
