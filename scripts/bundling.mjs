// What the library's build and the site's share: a program in parts that are loaded when they are needed.
import { readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { build, transform } from "esbuild";
import { root } from "./shell.mjs";

const { imports: DOORS } = JSON.parse(readFileSync(join(root, "package.json")));

/** From each name that a front door offers to the file that has it. */
async function homesBehind(door) {
  const lines = [...readFileSync(door, "utf8").matchAll(/^export (?:\*|\{([^}]*)\}) from "(.*)";/gm)];
  const homes = lines.map(async ([, listed, file]) => {
    const home = resolve(dirname(door), file);
    const built = listed
      ? undefined
      : await build({ entryPoints: [home], format: "esm", write: false, metafile: true });
    const names = listed?.match(/\w+/g) ?? Object.values(built.metafile.outputs)[0].exports;
    return names.map((name) => [name, home]);
  });
  return new Map((await Promise.all(homes)).flat());
}

const doors = new Map(Object.entries(DOORS).map(([name, file]) => [name, homesBehind(join(root, file))]));

/** esbuild puts all that stands behind one front door into one part. So each name is imported from its own file. */
export const pastTheDoors = {
  name: "past the front doors",
  setup(builder) {
    builder.onLoad({ filter: /web.src.*\.ts$/ }, async ({ path }) => {
      let contents = readFileSync(path, "utf8");
      for (const [door, known] of doors) {
        const homes = await known;
        const direct = (name) => `import { ${name} } from ${JSON.stringify(homes.get(name.split(" ")[0]) ?? door)};`;
        contents = contents.replace(new RegExp(`^import \\{([^}]*)\\} from "${door}";`, "gm"), (_, names) =>
          (names.match(/\w[\w ]*\w|\w/g) ?? []).map(direct).join(""),
        );
      }
      return { contents, loader: "ts" };
    });
  },
};

/** ES modules by their names: each with its `text`, its `entryPoint` if any, and the parts that it `needs` or `mayNeed`. */
export async function inParts(settings) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    outdir: "parts",
    bundle: true,
    splitting: true,
    format: "esm",
    write: false,
    metafile: true,
    minify: true,
    legalComments: "none",
    logLevel: "warning",
    ...settings,
  });
  const parts = outputFiles.map(({ path, text }) => {
    const { entryPoint, imports, inputs } = metafile.outputs[`parts/${basename(path)}`];
    const named = (wanted) =>
      imports.flatMap(({ kind, path, external }) => (kind === wanted && !external ? basename(path) : []));
    return [
      basename(path),
      {
        text,
        entryPoint,
        needs: named("import-statement"),
        mayNeed: named("dynamic-import"),
        sources: Object.keys(inputs),
      },
    ];
  });
  return new Map(parts);
}

/** A part that takes the others by `require`. */
export async function asCommonJs({ text }, target, charset) {
  const supported = { "dynamic-import": false };
  return (await transform(text, { format: "cjs", minify: true, target, supported, charset })).code;
}
