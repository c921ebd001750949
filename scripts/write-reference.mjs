// npm run docs
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { reference, withFormats } from "./reference.mjs";
import { root, write } from "./shell.mjs";

write("docs/operations.md", reference());
write("docs/formats.md", withFormats(readFileSync(join(root, "docs/formats.md"), "utf8")));
