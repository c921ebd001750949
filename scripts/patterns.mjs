// Finds regular expressions that take more than linear time on some text. The page and the command run theirs on
// other people's files, where one such pattern can stall the marking of a whole class.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "acorn";
import { build, transformSync } from "esbuild";
import { check } from "recheck";
import { root, write } from "./shell.mjs";

const HOUSES = ["wasm/src", "web/src"];
const DOORS = ["wasm/src/api.ts", "wasm/src/drawing/index.ts", "wasm/src/homework/index.ts"];

/** The patterns that were found to be linear. */
const MEMORY = "build/patterns/linear.json";

function literalsIn(path) {
  const { code } = transformSync(readFileSync(join(root, path), "utf8"), { loader: "ts" });
  const found = [];
  const onToken = ({ type, value }) => type.label === "regexp" && found.push({ place: path, pattern: value.value });
  parse(code, { ecmaVersion: "latest", sourceType: "module", onToken });
  return found;
}

/** Those that are put together when a module is loaded. */
async function composed() {
  const outfile = join(root, "build/patterns/doors.mjs");
  await build({
    stdin: { contents: DOORS.map((door, at) => `export * as d${at} from "./${door}";`).join(""), resolveDir: root },
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    external: Object.keys(JSON.parse(readFileSync(join(root, "package.json"), "utf8")).devDependencies),
    define: { RegExp: "$Noted" },
    // The bundler does not see these names, so they must be unlike any in the source.
    banner: { js: "export const $all = []; function $Noted(...a) { return $all[$all.push(new RegExp(...a)) - 1]; }" },
    logLevel: "error",
  });
  const { $all: all } = await import(pathToFileURL(outfile));
  return all.map((pattern) => ({ place: "wasm/src, put together", pattern }));
}

/** How the time of a pattern grows, and on what text; nothing if it is linear. */
export async function slownessOf({ source, flags }) {
  // A sticky pattern is tried at one place only.
  const tried = flags.includes("y") ? `^(?:${source})` : source;
  const { status, complexity, attack, error } = await check(tried, flags.replace(/[dy]/g, ""), { timeout: 120_000 });
  if (status === "safe") return undefined;
  return status === "vulnerable" ? `${complexity.summary}, on ${attack.pattern}` : `not decided (${error.kind})`;
}

export async function slowPatterns() {
  const files = HOUSES.flatMap((house) =>
    readdirSync(join(root, house), { recursive: true })
      .filter((name) => name.endsWith(".ts") && !name.endsWith(".d.ts"))
      .map((name) => posix.join(house, name.replaceAll("\\", "/"))),
  );
  const known = new Set(existsSync(join(root, MEMORY)) ? JSON.parse(readFileSync(join(root, MEMORY), "utf8")) : []);
  const faults = [];
  for (const { place, pattern } of [...files.flatMap(literalsIn), ...(await composed())]) {
    const slowness = known.has(String(pattern)) ? undefined : await slownessOf(pattern);
    if (slowness) faults.push(`${place}: ${pattern} is ${slowness}.`);
    else known.add(String(pattern));
  }
  write(MEMORY, JSON.stringify([...known]));
  return faults;
}
