// npm run docs
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { reference, withFormats, withResultKeys } from "./reference.mjs";
import { root, write } from "./shell.mjs";

write("docs/operations.md", reference());
write("docs/api.md", withResultKeys(readFileSync(join(root, "docs/api.md"), "utf8")));
write("docs/formats.md", withFormats(readFileSync(join(root, "docs/formats.md"), "utf8")));
