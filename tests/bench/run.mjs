// npm run bench [peers|course|research|lengths|homework|command|page|drawing]: prints the tables of docs/speed.md.
import { cpus } from "node:os";
import { setUp } from "../../scripts/setup.mjs";
import { command } from "./command.mjs";
import { course } from "./course.mjs";
import { drawing } from "./drawing.mjs";
import { homework } from "./homework.mjs";
import { lengths } from "./lengths.mjs";
import { inThePage } from "./page.mjs";
import { againstPeers } from "./peers.mjs";
import { research } from "./research.mjs";

setUp("build", "browser", "peers", "bench");
console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}.`);
for (const [name, part] of Object.entries({
  peers: againstPeers,
  course,
  research,
  lengths,
  homework,
  command,
  page: inThePage,
  drawing,
})) {
  if (process.argv.length === 2 || process.argv.includes(name)) await part();
}
