// Running other programs, for the scripts in this folder.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));
export const jobs = String(availableParallelism());

/** The path of a program on the PATH, or undefined. */
export const which = (name) =>
  (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);

/** Runs a program in the project's folder, and ends this script if it fails. Its output goes to stderr, so that `npm pack` keeps stdout to itself. */
export function run(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: ["inherit", 2, 2], ...options });
  if (status === 0) return;
  console.error(`Failed: ${program} ${args.join(" ")}${error ? ` (${error.message})` : ""}`);
  process.exit(status ?? 1);
}

/** What a program prints, or "" if it cannot be run. */
export const output = (program, args) => spawnSync(program, args, { cwd: root, encoding: "utf8" }).stdout ?? "";

/** The settings of a native build under ASan and UBSan. */
export const SANITIZED = ["-DCMAKE_CXX_COMPILER=clang++", "-DCMAKE_CXX_FLAGS=-O1", "-DAUTOMATA_SANITIZE=ON"];

/** Configures a CMake build in build/NAME, and builds it. */
export function cmake(name, settings, { wrapper, env, target = "all" } = {}) {
  const folder = join("build", name);
  const tools = [
    ...(which("ninja") ? ["-G", "Ninja"] : []),
    ...(which("ccache") ? ["-DCMAKE_CXX_COMPILER_LAUNCHER=ccache"] : []),
  ];
  const configure = [
    "-S",
    ".",
    "-B",
    folder,
    "--log-level=WARNING",
    ...(existsSync(join(root, folder, "CMakeCache.txt")) ? [] : tools),
    ...settings,
  ];
  run(wrapper ?? "cmake", wrapper ? ["cmake", ...configure] : configure, { env });
  run("cmake", ["--build", folder, "--parallel", jobs, "--target", target], { env });
  return join(root, folder);
}

/** Writes a file of the project, unless it has that content already. */
export function write(path, content) {
  const file = join(root, path);
  mkdirSync(dirname(file), { recursive: true });
  if (!existsSync(file) || !readFileSync(file).equals(Buffer.from(content))) writeFileSync(file, content);
}
