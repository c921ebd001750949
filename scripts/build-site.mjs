// Writes dist/: the one script with all inside it, the site with the same in parts, and the single file.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { transform } from "esbuild";
import { asCommonJs, inParts, pastTheDoors } from "./bundling.mjs";
import { root, run, write } from "./shell.mjs";

/** Older than the browsers that the page needs, so that these get as far as the guard. */
const TARGET = ["chrome91", "firefox90", "safari15"];
const ENTRY = "web/src/playground.ts";
const WORKERS = Object.fromEntries(
  ["engine", "layout", "graphviz"].map((name) => [name, `web/src/services/${name}.worker.ts`]),
);
const UNPACKER = "web/src/services/unpacker.worker.ts";
/** What each page of the site shows first, beside the entry. */
const FIRST = { playground: "web/src/shell/index.ts", homework: "web/src/homework/teacher.ts" };
const BANNER = "/*! Automata Playground, MIT licence. It bundles other software and fonts: see NOTICES.txt. */\n";

/** The npm packages that went into a bundle, for the notices. */
const bundled = new Set();

const stylesAsText = {
  name: "styles as text",
  setup(builder) {
    builder.onLoad({ filter: /\.css$/ }, async ({ path }) => ({
      contents: (await transform(readFileSync(path), { loader: "css", minify: true })).code,
      loader: "text",
    }));
  },
};

async function partsOf(entryPoints, { define, ...settings } = {}) {
  const parts = await inParts({
    entryPoints,
    entryNames: "[name]-[hash]",
    target: TARGET,
    loader: { ".woff2": "base64" },
    define: { "import.meta.url": '"file:///"', ...define },
    external: ["node:*"],
    plugins: [pastTheDoors, stylesAsText],
    ...settings,
  });
  for (const { sources } of parts.values())
    for (const path of sources) bundled.add(/.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0]);
  return parts;
}

/** A classic script. */
async function whole(entry, define) {
  const [{ text }] = (await partsOf([entry], { splitting: false, format: "iife", define })).values();
  return text;
}

const hashOf = (...contents) =>
  contents
    .reduce((hash, content) => hash.update(content), createHash("sha256"))
    .digest("hex")
    .slice(0, 12);

const partFor = (parts, source) => [...parts].find(([, { entryPoint }]) => entryPoint === source)[0];

/** The parts for some sources, with all that they need at once, or `ever`. */
function neededFor(parts, sources, { ever = false } = {}) {
  const names = new Set(sources.map((source) => partFor(parts, source)));
  for (const name of names)
    for (const need of [...parts.get(name).needs, ...(ever ? parts.get(name).mayNeed : [])]) names.add(need);
  return [...names];
}

/** A script is read in its page's encoding, which may be any. esbuild leaves regular expressions and tagged templates as they are. */
const inAscii = (code) =>
  code.replace(/[\u0080-\uffff]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** The licence of each package, as the package itself gives it. */
function notices() {
  const entries = [...bundled]
    .filter(Boolean)
    .sort()
    .map((folder) => {
      const { name, version, license } = JSON.parse(readFileSync(resolve(root, folder, "package.json")));
      const file = readdirSync(resolve(root, folder)).find((each) => /^licen[cs]e/i.test(each));
      return `${name} ${version} (${license})\n\n${file ? readFileSync(resolve(root, folder, file), "utf8").trim() : ""}`;
    });
  return [readFileSync(join(root, "LICENSE"), "utf8"), readFileSync(join(root, "NOTICES.md"), "utf8"), ...entries].join(
    `\n\n${"-".repeat(80)}\n\n`,
  );
}

/** The files of web/site, with their pictures. The playground itself is baked as the example that it opens with. */
function bakedSite() {
  const [app, standIn] = ["<automata-playground app>", '<automata-playground app expression="(a+b)*abb">'];
  const names = readdirSync(join(root, "web/site"));
  for (const name of names)
    write(`build/site/${name}`, readFileSync(join(root, "web/site", name), "utf8").replace(app, standIn));
  run(process.execPath, ["lib/automata.js", "bake", "build/site"]);
  const read = (name) => readFileSync(join(root, "build/site", name), "utf8").replace(standIn, app);
  return Object.fromEntries(names.map((name) => [name, read(name)]));
}

/**
 * Each part and each long text stands in a function, which a browser only skims until it is called. Brackets make it
 * compile at once those that are sure to be. Through the outer function's name the script can read its own text.
 */
async function oneFile(binary) {
  const parts = await partsOf([ENTRY, UNPACKER, ...Object.values(WORKERS)]);
  const keyOf = (name) => `./${name}`;
  const asFunction = async (name, charset) =>
    `function(module,require){${await asCommonJs(parts.get(name), TARGET, charset)}}`;
  const carry = (bytes) => `()=>"${bytes.toString("base64")}"`;
  const xz = (input) => execFileSync("xz", ["--check=crc32", "--lzma2=preset=6,dict=2MiB,pb=0"], { input });
  const [first, graphviz] = [neededFor(parts, [ENTRY]), partFor(parts, WORKERS.graphviz)];
  const functions = [];
  for (const name of parts.keys()) {
    if (name === graphviz) continue;
    const code = await asFunction(name);
    functions.push(`"${keyOf(name)}":${first.includes(name) ? `(${code})` : code}`);
  }
  const programs = Object.entries({ ...WORKERS, page: ENTRY, unpacker: UNPACKER }).map(([name, source]) => [
    name,
    neededFor(parts, [source], { ever: true }).map(keyOf),
  ]);
  const packed = `binary:${carry(gzipSync(binary, { level: 9, memLevel: 9 }))},"${keyOf(graphviz)}":${carry(xz(await asFunction(graphviz, "utf8")))}`;
  const carried = `parts:{${functions}},programs:${JSON.stringify(Object.fromEntries(programs))},packed:{${packed}}`;
  const start = await whole("web/src/start-one-file.ts");
  return inAscii(`(function automataPlayground(){${BANNER}var automataDelivery,carried={${carried}};${start}})();\n`);
}

/** The files of the site's script. A part's name changes with its content, so that it can be kept for good. */
async function inFiles(binary) {
  const parts = await partsOf([ENTRY]);
  const workers = {};
  for (const [name, source] of Object.entries(WORKERS)) workers[name] = await whole(source);
  const pathOf = (name) => `parts/${name}`;
  const files = Object.fromEntries([...parts].map(([name, { text }]) => [pathOf(name), inAscii(text)]));
  const add = (name, content, ending) => {
    const path = pathOf(`${name}-${hashOf(content)}.${ending}`);
    files[path] = content;
    return path;
  };
  const first = Object.entries(FIRST).map(([page, source]) => [page, neededFor(parts, [ENTRY, source]).map(pathOf)]);
  const FILES = JSON.stringify({
    ...Object.fromEntries(Object.entries(workers).map(([name, text]) => [name, add(name, inAscii(text), "js")])),
    binary: add("engine", binary, "wasm"),
    entry: pathOf(partFor(parts, ENTRY)),
    first: Object.fromEntries(first),
  });
  return { ...files, "start.js": BANNER + (await whole("web/src/start-site.ts", { FILES })) };
}

export async function buildSite() {
  const binary = readFileSync(join(root, "wasm/generated/engine.wasm"));
  const script = await oneFile(binary);
  const site = bakedSite();
  const inline = script.replace(/<(\/script|!--|script)/gi, "\\x3C$1");
  const single = site["index.html"]
    .replace('href="icon.svg"', `href="data:image/svg+xml,${encodeURIComponent(site["icon.svg"])}"`)
    .replace('<link rel="stylesheet" href="page.css" />', `<style>${site["page.css"]}</style>`)
    .replace(/\s*<meta name="automata-site".*/, "")
    .replace(/\s*<script src=.*<\/script>/g, "")
    .replace(
      "</body>",
      () => `<script>${inline}</script>\n<script type="text/plain" id="notices">${notices()}</script>\n</body>`,
    );
  const { "service-worker.js": worker, ...files } = {
    ...site,
    ...(await inFiles(binary)),
    "automata-playground.js": script,
    "automata-playground.html": single,
    "NOTICES.txt": notices(),
  };
  const version = hashOf(...Object.values(files));

  rmSync(join(root, "dist"), { recursive: true, force: true });
  for (const [name, content] of Object.entries(files)) write(`dist/${name}`, content);
  write(
    "dist/service-worker.js",
    `const RELEASE = ${JSON.stringify({ version, files: Object.keys(files) })};\n${worker}`,
  );
}
