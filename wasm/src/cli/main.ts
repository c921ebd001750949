/** Starts the command. Another thread compiles the engine while this one loads the rest. */
import { installedModule } from "./installed.ts";

const words = process.argv.slice(2);
if (!/^(-|help$|serve$)/.test(words[0] ?? "-")) installedModule();

import("./commands.ts").then(async ({ exitStatusOf }) => {
  process.exitCode = await exitStatusOf(words);
});
