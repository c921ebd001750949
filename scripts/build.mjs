// npm run build: installs what is missing, then writes dist/ (the site) and lib/ (the API and the command).
import { setUp } from "./setup.mjs";

setUp("build");
// These need npm packages, which may only just have been installed.
await (await import("./build-engine.mjs")).buildEngine();
await (await import("./build-library.mjs")).buildLibrary();
await (await import("./build-site.mjs")).buildSite();
