// Our pictures against those of authors: the JFLAP files of ../shared/files, each with its author's positions.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { createEngine } from "../../lib/index.js";
import { root } from "../../scripts/shell.mjs";
import { table } from "./measure.mjs";

const FOLDER = join(root, "../shared/files/jflap");
/** States that were dragged by hand count as in line within so many pixels. */
const BY_EYE = 10;

export async function loadDrawing() {
  const outfile = join(root, "build/bench/drawing.mjs");
  const contents = ["index", "graphviz", "measures"].map((name) => `export * from "./${name}.ts";`).join("");
  const stdin = { contents, resolveDir: join(root, "wasm/src/drawing") };
  await build({ stdin, outfile, bundle: true, format: "esm", platform: "node", packages: "external" });
  return import(pathToFileURL(outfile));
}

/** For each file: its scene as the author placed it, and ours. */
export async function againstAuthors({ graphOf, layOut, graphviz }) {
  const engine = createEngine();
  const all = [];
  for (const name of readdirSync(FOLDER).filter((each) => each.startsWith("fa"))) {
    const { automaton, positions } = await engine.run("convert", [{ text: readFileSync(join(FOLDER, name)) }]);
    if (!positions || automaton.states.length < 3) continue;
    const graph = graphOf(automaton);
    let usedGraphviz = false;
    const start = performance.now();
    const ours = await layOut({ graph }, () => {
      usedGraphviz = true;
      return graphviz();
    });
    all.push({ name, ours, usedGraphviz, time: performance.now() - start, theirs: await layOut({ graph, positions }) });
  }
  return all;
}

/** JFLAP draws edges straight unless they were bent, and our router bends round crossings. The author gets the better. */
export function crossingsOfAuthor(scene, { crossingsIn, boundsOf }) {
  const straight = scene.edges.map(({ from, to }) => {
    const [p, q] = [scene.nodes[from].at, scene.nodes[to].at];
    const points = [0.02, 0.98].map((t) => [p[0] + (q[0] - p[0]) * t, p[1] + (q[1] - p[1]) * t]);
    return { from, to, route: { points: from < to ? points : points.reverse(), bounds: boundsOf([p, q]) } };
  });
  const apart = (a, b) => new Set([a.from, a.to, b.from, b.to]).size === 4;
  const pairs = straight.flatMap((a, at) => straight.slice(0, at).flatMap((b) => (apart(a, b) ? [[a, b]] : [])));
  return Math.min(crossingsIn(scene), pairs.filter((edges) => crossingsIn({ edges }) > 0).length);
}

export async function drawing() {
  if (!existsSync(FOLDER))
    return console.log("There is no ../shared/files, so pictures are not compared with authors'.");
  const tools = await loadDrawing();
  await tools.graphviz();
  const all = await againstAuthors(tools);
  const sum = (count) => all.reduce((total, each) => total + count(each), 0);
  const states = sum(({ ours }) => ours.nodes.length);
  const share = (count) => `${Math.round((100 * count) / states)}%`;
  const [ours, theirs] = [(each) => tools.crossingsIn(each.ours), (each) => crossingsOfAuthor(each.theirs, tools)];
  const times = all.map(({ time }) => time).sort((a, b) => a - b);
  const row = table(`${all.length} public figures, with ${states} states`, ["Measure", "Ours", "The authors'"]);
  row("Crossings", sum(ours), sum(theirs));
  row(
    "Figures with more crossings than the other",
    sum((each) => ours(each) > theirs(each)),
    sum((each) => ours(each) < theirs(each)),
  );
  row(
    "States in line with another",
    share(sum((each) => tools.inLineIn(each.ours))),
    share(sum((each) => tools.inLineIn(each.theirs, BY_EYE))),
  );
  row(
    "Figures that needed Graphviz",
    sum(({ usedGraphviz }) => usedGraphviz),
    "",
  );
  row(
    "Time for a figure: median, worst",
    `${times[times.length >> 1].toFixed(0)} ms, ${times.at(-1).toFixed(0)} ms`,
    "",
  );
}
