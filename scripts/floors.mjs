// Holds the source to the order of floors in docs/architecture.md, to the two front doors, and to 120 columns.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, posix, relative } from "node:path";
import { root } from "./shell.mjs";

const LONGEST_LINE = 120;
const DOORS = ["wasm/src/api.ts", "wasm/src/drawing/index.ts"];

/** From each house to its floors, the lowest first. */
function houses() {
  const text = readFileSync(join(root, "docs/architecture.md"), "utf8");
  const rows = [...text.matchAll(/^\| `([\w/]+)\/` \| ((?:`\w+` < )+`\w+`) \|$/gm)];
  if (rows.length === 0) throw new Error("docs/architecture.md has no table of floors.");
  return rows.map(([, house, floors]) => [house, floors.match(/\w+/g)]);
}

/** The paths from the root of the files that a source file includes or imports. */
function usedBy(path, text) {
  const included = [...text.matchAll(/^#include "(automata\/.*)"/gm)].map(([, name]) => `core/${name}`);
  const imported = [...text.matchAll(/(?:from|import\(?) ?"(\.[^"?]*)/g)].map(([, name]) =>
    posix.join(dirname(path), name),
  );
  return [...included, ...imported];
}

function faultsOf(house, floors, path) {
  const text = readFileSync(join(root, path), "utf8");
  const floorOf = (file) => {
    const [folder, ...rest] = relative(house, file).split(/[\\/]/);
    return rest.length === 0 ? floors.length : floors.indexOf(folder);
  };
  if (floorOf(path) < 0) return [`${path}: its folder is not in the table of floors.`];
  if (text.startsWith("// Its place is ")) return [];
  const isAllowed = (used) =>
    used.startsWith(`${house}/`)
      ? floorOf(used) <= floorOf(path)
      : !used.startsWith("wasm/") || house === "wasm/src" || DOORS.includes(used);
  const upwards = usedBy(path, text).filter(
    (used) => !isAllowed(used) || (house === "wasm/src" && used.startsWith("web/")),
  );
  const long = text
    .split("\n")
    .flatMap((line, at) => (path.endsWith(".ts") && [...line].length > LONGEST_LINE ? at + 1 : []));
  return [
    ...upwards.map((used) => `${path}: it may not use ${used}.`),
    ...long.map((line) => `${path}:${line}: this line has more than ${LONGEST_LINE} columns.`),
  ];
}

export const faults = () =>
  houses().flatMap(([house, floors]) =>
    readdirSync(join(root, house), { recursive: true })
      .filter((name) => /\.(hpp|ts)$/.test(name))
      .flatMap((name) => faultsOf(house, floors, posix.join(house, name.replaceAll("\\", "/")))),
  );
