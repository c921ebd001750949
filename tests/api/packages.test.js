// The package and the core, installed somewhere else.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { root, scratch } from "../support/command.js";
import { LONG } from "../support/sweep.js";

const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(lifecycle|package|command|config_local_prefix)|NODE_ENV|GIT_)/.test(name),
  ),
);
const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, env, encoding: "utf8", stdio: "pipe" });

const USER = `import { createEngine } from "automata-playground";
import type { AutomataPlayground } from "automata-playground/element";
export const show = (element: AutomataPlayground): number | undefined => element.result?.stateCount;
// @ts-expect-error: there is no such method
export const wrong = () => createEngine().run("minimize", ["a"], { method: "magic" });
export const count: number = (await createEngine().run("minimize", ["a"], { method: "moore" })).stateCount;
export const initial: string[] = (await createEngine().run("star", ["a"])).automaton.initial;
// @ts-expect-error: a summary has no automaton
export const states = (await createEngine().run("star", ["a"], { summary: true })).automaton.states;
// @ts-expect-error: a construction gives no verdict
export const holds: boolean = (await createEngine().run("minimize", ["a"])).holds;
`;

async function expectUsable(specifier, ...flags) {
  const folder = scratch();
  writeFileSync(join(folder, "package.json"), '{"type": "module"}');
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...flags, specifier);
  const command = join(folder, "node_modules/.bin/automata");
  expect(run(folder, command, "minimize", "-e", "(a+b)*abb", "--summary")).toBe("4 states, 8 transitions\n");
  expect(
    run(
      folder,
      "node",
      "--input-type=module",
      "-e",
      'const { createEngine } = await import("automata-playground"); console.log((await createEngine().run("to-expression", ["b+aa*b"])).expression, import.meta.resolve("automata-playground/element"))',
    ),
  ).toMatch(/^a\*b file:.*automata-playground.js/);
  writeFileSync(join(folder, "user.ts"), USER);
  run(
    folder,
    join(root, "node_modules/.bin/tsc"),
    "--strict",
    "--noEmit",
    "--module",
    "nodenext",
    "--target",
    "es2023",
    "user.ts",
  );

  const server = spawn(command, ["serve", "--port", "0"]);
  onTestFinished(() => server.kill());
  const address = /http\S+/.exec(await once(server.stdout, "data"))[0];
  expect(await (await fetch(address)).text()).toContain("<automata-playground app>");
  expect([
    (await fetch(`${address}automata-playground.js`)).status,
    (await fetch(`${address}..%2fpackage.json`)).status,
  ]).toEqual([200, 404]);
}

/** The project's files, with the engine as it is already compiled, which saves compiling it again. */
function copyOfProject() {
  const folder = scratch();
  for (const path of [
    ...run(root, "git", "ls-files", "--cached", "--others", "--exclude-standard").trim().split("\n"),
    "wasm/generated",
  ]) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    cpSync(join(root, path), join(folder, path), { recursive: true });
  }
  return folder;
}

test("from npm pack, with no script run at installation", { timeout: 400_000 }, async () => {
  const project = copyOfProject();
  await expectUsable(
    join(project, run(project, "npm", "pack", "--silent").trim().split("\n").at(-1)),
    "--ignore-scripts",
  );
});

test("from a git URL", LONG, async () => {
  const project = copyOfProject();
  run(project, "git", "init", "--quiet");
  run(project, "git", "add", "--force", ".");
  run(project, "git", "-c", "user.name=test", "-c", "user.email=test@localhost", "commit", "--quiet", "-m", "Copy");
  await expectUsable(`git+file://${project}`);
});

test("the core is a CMake package", () => {
  const folder = scratch();
  run(folder, "cmake", "-S", root, "-B", "core", `-DCMAKE_INSTALL_PREFIX=${folder}/installed`);
  run(folder, "cmake", "--install", "core");
  run(folder, "cmake", "-S", join(root, "tests/outside"), "-B", "user", `-DCMAKE_PREFIX_PATH=${folder}/installed`);
  run(folder, "cmake", "--build", "user");
  expect(run(folder, "user/count")).toBe("4\n");
});
