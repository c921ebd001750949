// npm run docs
import { reference } from "./reference.mjs";
import { write } from "./shell.mjs";

write("docs/operations.md", reference());
